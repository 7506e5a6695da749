"""Files to prose and back: encodings, markup and offsets."""

from archipel.documents.document import Document
from archipel.documents.folders import walk
from archipel.documents.formats import parse_document, read_document, text_document

__all__ = ["Document", "parse_document", "read_document", "text_document", "walk"]
