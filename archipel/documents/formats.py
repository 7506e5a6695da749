"""Tells a file's format, and hands it to its reader. A reader is imported only when its format is met."""

import re
from collections.abc import Callable
from importlib import import_module
from pathlib import Path, PurePath

from archipel.core.errors import ArchipelError, Phrase, placed
from archipel.documents.document import Document
from archipel.documents.encodings import SAMPLE, Encoding, decode
from archipel.documents.limits import MAX_ARCHIVE, MAX_TEXT, refuse_past

TEXT_FORMATS = {
    **dict.fromkeys((".txt", ".text"), "plain"),
    **dict.fromkeys((".md", ".markdown", ".mdown", ".mkd", ".rmd", ".qmd"), "markdown"),
    **dict.fromkeys((".tex", ".latex", ".ltx"), "latex"),
    **dict.fromkeys((".html", ".htm", ".xhtml"), "html"),
}
OFFICE_SUFFIXES = (".docx", ".odt")
SUFFIXES = (*TEXT_FORMATS, *OFFICE_SUFFIXES)
REFUSED_SUFFIXES = (".pdf", ".doc", ".rtf", ".pages")

ZIP = b"PK\x03\x04"
OLD_OFFICE = b"\xd0\xcf\x11\xe0"
REFUSALS = {
    b"%PDF-": Phrase(
        "pdf-refused",
        "a PDF cannot be checked; check the file that it was made from, or copy its text into a .txt file",
    ),
    OLD_OFFICE: Phrase(
        "doc-refused", "an old .doc, or a file with a password, cannot be checked; save it as .docx with no password"
    ),
    b"{\\rtf": Phrase("rtf-refused", "an RTF file cannot be checked; save it as .docx or .odt"),
}
# For text that comes with no telling name, as on standard input.
_OPENINGS = {
    "html": re.compile(r"\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html)\b", re.IGNORECASE),
    "latex": re.compile(r"(?:\s|%[^\r\n]*+)*+\\documentclass\b"),
}
_DECLARATIONS = {
    "html": re.compile(rb"""<(?:meta[^<>]+charset|\?xml[^<>]+encoding) *= *["']?([\w-]+)""", re.IGNORECASE),
    "latex": re.compile(rb"(?m)^ *\\usepackage\[(\w+)\]\{inputenc\}"),
}
_INPUTENC_NAMES = {"applemac": "mac-roman", "ansinew": "cp1252"}


def read_document(path: Path | str) -> Document:
    try:
        with Path(path).open("rb") as file:
            data = file.read(len(ZIP))
            limit = MAX_ARCHIVE if data == ZIP else MAX_TEXT
            refuse_past(limit, Path(path).stat().st_size, str(path), Phrase("the-file", "the file"))
            data += file.read(limit)  # a pipe has no size
    except OSError as error:
        raise ArchipelError(placed(path, error)) from None
    return parse_document(data, str(path))


def parse_document(data: bytes, name: str) -> Document:
    """The content decides between a word processor's file and text; `name` then tells the kind of text."""
    for signature, refusal in REFUSALS.items():
        if data.startswith(signature):
            raise ArchipelError(placed(name, refusal))
    refuse_past(MAX_ARCHIVE if data.startswith(ZIP) else MAX_TEXT, len(data), name, Phrase("the-file", "the file"))
    if data.startswith(ZIP):
        return _office_document(data, name)
    suffix = PurePath(name).suffix.lower()
    if suffix in OFFICE_SUFFIXES:
        raise ArchipelError(
            "false-suffix",
            "{name}: not a real {suffix} file; open it in a word processor and save it again",
            name=name,
            suffix=suffix,
        )
    text, encoding = decode(data, name, _declared_encoding(data, TEXT_FORMATS.get(suffix, "")))
    return _reader(text, name)(text, name, encoding)


def text_document(text: str, name: str) -> Document:
    """For text that is already decoded, such as an editor's buffer."""
    refuse_past(MAX_TEXT, len(text), name, Phrase("the-text", "the text"))
    return _reader(text, name)(text, name, Encoding())


def _reader(text: str, name: str) -> Callable[[str, str, Encoding], Document]:
    guessed = (format_name for format_name, opening in _OPENINGS.items() if opening.match(text))
    format_name = TEXT_FORMATS.get(PurePath(name).suffix.lower()) or next(guessed, "plain")
    module = import_module(f"archipel.documents.{format_name}")
    reader: Callable[[str, str, Encoding], Document] = getattr(module, f"{format_name.title()}Document")
    return reader


def _declared_encoding(data: bytes, format_name: str) -> str | None:
    declaration = _DECLARATIONS.get(format_name)
    if declaration and (found := declaration.search(data, 0, SAMPLE)):
        return _INPUTENC_NAMES.get(found[1].decode(), found[1].decode())
    return None


def _office_document(data: bytes, name: str) -> Document:
    from archipel.documents.archive import Archive

    archive = Archive(data, name)
    if "mimetype" in archive:
        from archipel.documents.odt import OdtDocument

        return OdtDocument(archive)
    from archipel.documents.docx import DocxDocument

    return DocxDocument(archive)
