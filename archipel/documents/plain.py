"""Plain text."""

from collections.abc import Iterable

from archipel.documents.document import Document, Edit
from archipel.documents.encodings import Encoding


class PlainDocument(Document):
    def __init__(self, source: str, name: str, encoding: Encoding) -> None:
        self.name, self.source, self.prose, self.encoding = name, source, source, encoding

    def fixed(self, edits: Iterable[Edit]) -> bytes:
        text = self.source
        for start, end, replacement in sorted(edits, reverse=True):
            text = text[:start] + replacement + text[end:]
        return self.encoding.encode(text, self.name)
