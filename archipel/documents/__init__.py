"""Files to prose and back: encodings, markup and offsets."""

from collections.abc import Sequence

from archipel.core.finding import Finding
from archipel.documents.document import Document
from archipel.documents.folders import walk
from archipel.documents.formats import parse_document, read_document, text_document

__all__ = ["Document", "annotate", "parse_document", "read_document", "text_document", "walk"]


def annotate(document: Document, findings: Sequence[Finding]) -> bytes:
    """A .docx with the findings of `document.check` as comments. Other formats give a bare copy of their prose."""
    from archipel.documents.seal import sealed
    from archipel.documents.word_comments import with_comments

    return sealed(with_comments(document, findings))
