"""Bytes to text and back, in the form that the file came in.

A byte-order mark decides. Without one, zero bytes in every other place mean UTF-16; then comes UTF-8, which other
encodings almost never pass for; then what the file declares; then Windows-1252. That last one decodes nearly any
bytes, so its result must look like Western text: a wrong guess would garble words in silence.
"""

import codecs
import re
from typing import NamedTuple

from archipel.core.errors import ArchipelError
from archipel.documents.lines import line_of

MARKS = {  # UTF-32 first: its little-endian mark begins like that of UTF-16
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
GUESSED = "windows-1252"
SAMPLE = 4096
_CONTROL = re.compile(r"[\x01-\x08\x0e-\x1a\x1c-\x1f]")
_UTF8_SEQUENCE = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]")
# What accents of old Mac and DOS files, and the words and quotation marks of other scripts, turn into.
_NOT_WESTERN = re.compile(r"[a-z][ŽÕŠ‡ˆƒ]|[a-z]‚|[À-ÖØ-öø-ÿ]{5}|¡[®-±]|[À-ÿ][¢-¨¬¯¶¸¼-¾]|[¢-¨¬¯¶¸¼-¾][À-ÿ]")


class Encoding(NamedTuple):
    codec: str = "utf-8"
    mark: bytes = b""

    def encode(self, text: str) -> bytes:
        # An editor's buffer may hold half of a surrogate pair.
        return self.mark + text.encode(self.codec, "surrogatepass")


def decode(data: bytes, name: str, declared: str | None = None) -> tuple[str, Encoding]:
    """The text without its byte-order mark. Encoding it again gives `data`."""
    encoding = _marked(data) or _unmarked_utf16(data[:SAMPLE])
    if encoding:
        text = _strictly(data[len(encoding.mark) :], encoding.codec, name)
        _refuse_binary(text, name)
        return text, encoding
    _refuse_binary(data.decode("latin-1"), name)
    try:
        return data.decode(), Encoding()
    except UnicodeDecodeError:
        codec = _legacy_codec(data, declared)
    text = _strictly(data, codec, name)
    if not declared and (garbled := _NOT_WESTERN.search(text)):
        raise _unknown_encoding(name, line_of(text, garbled.start()))
    return text, Encoding(codec)


def _marked(data: bytes) -> Encoding | None:
    return next((Encoding(codec, mark) for mark, codec in MARKS.items() if data.startswith(mark)), None)


def _unmarked_utf16(sample: bytes) -> Encoding | None:
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 4 and min(even, odd) < len(sample) / 50:
        return Encoding("utf-16-le" if odd > even else "utf-16-be")
    return None


def _legacy_codec(data: bytes, declared: str | None) -> str:
    try:
        codec = codecs.lookup(declared or "cp1252").name
        # Browsers read Latin-1 as Windows-1252 too, and files rely on it.
        if codec not in ("iso8859-1", "ascii", "cp1252") and data.decode(codec).encode(codec) == data:
            return codec
    except (LookupError, ValueError):
        pass
    # UTF-8 that is damaged, or pasted together with another encoding: decoding it will name the line.
    return "utf-8" if _UTF8_SEQUENCE.search(data) else GUESSED


def _strictly(data: bytes, codec: str, name: str) -> str:
    try:
        return data.decode(codec)
    except UnicodeDecodeError as error:
        before = data[: error.start].decode(codec)
        line = line_of(before, len(before))
        if codec == GUESSED:
            raise _unknown_encoding(name, line) from None
        raise ArchipelError(
            "stray-byte",
            "{name}:{line}: the file is {codec}, but the byte 0x{byte} on this line is not; retype that "
            "character and save the file as UTF-8",
            name=name,
            line=line,
            codec=codec.upper(),
            byte=f"{data[error.start]:02X}",
        ) from None


def _unknown_encoding(name: str, line: int) -> ArchipelError:
    return ArchipelError(
        "unknown-encoding",
        "{name}:{line}: the encoding is not UTF-8, UTF-16 or Windows-1252; save the file as UTF-8",
        name=name,
        line=line,
    )


def _refuse_binary(text: str, name: str) -> None:
    sample = text[:SAMPLE]
    if "\0" in text or len(_CONTROL.findall(sample)) > 2 + len(sample) / 50:
        raise ArchipelError(
            "binary-file",
            "{name}: not a text file; save it as plain text, Markdown, LaTeX, HTML, .docx or .odt",
            name=name,
        )
