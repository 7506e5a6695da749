"""Tells a file's format, and hands it to its reader."""

from pathlib import Path

from archipel.documents.document import Document
from archipel.documents.encodings import Encoding, decode
from archipel.documents.limits import MAX_TEXT, refuse_past
from archipel.documents.plain import PlainDocument
from archipel.errors import ArchipelError

SUFFIXES = (".txt", ".md", ".tex", ".html", ".docx", ".odt")
REFUSED_SUFFIXES = (".pdf", ".doc")


def read_document(path: Path | str) -> Document:
    try:
        with Path(path).open("rb") as file:
            return parse_document(file.read(MAX_TEXT + 1), str(path))
    except OSError as error:
        raise ArchipelError(f"{path}: {error.strerror}") from None


def parse_document(data: bytes, name: str) -> Document:
    if data.startswith((b"%PDF-", b"\xd0\xcf\x11\xe0")):
        raise ArchipelError(f"{name}: a PDF or .doc cannot be checked; save it as .docx")
    refuse_past(MAX_TEXT, len(data), name, "the text")
    text, encoding = decode(data, name)
    return PlainDocument(text, name, encoding)


def text_document(text: str, name: str) -> Document:
    return PlainDocument(text, name, Encoding())
