"""LaTeX, and how new text is written into it."""

import re
from functools import cached_property

from archipel.documents import latex_commands as known
from archipel.documents.encodings import Encoding
from archipel.documents.latex_reader import LatexReader
from archipel.documents.splicing import Unwritable
from archipel.documents.text import TextDocument

_OPEN_COMMAND = re.compile(r"\\[^\W\d_]+\Z")
_PARAGRAPH_BREAK = re.compile(r"\n\s*\n|\r\s*\r")


class LatexDocument(TextDocument):
    def __init__(self, source: str, name: str, encoding: Encoding) -> None:
        super().__init__(source, name, encoding, LatexReader(source, name).read().build())

    def _escaped(self, start: int, end: int, new: str) -> str:
        written = super()._escaped(start, end, new.translate(self._escapes))
        if _PARAGRAPH_BREAK.search(written) and self._is_in_argument(start):
            raise Unwritable("paragraph-in-command", "a paragraph cannot end inside a command")
        # A letter or a bracket must not become part of the command before it.
        following = (written or self.source[end : end + 1])[:1]
        before = self.source[max(0, start - 40) : start]
        if (following.isalpha() or following in ("[", "*")) and _OPEN_COMMAND.search(before):
            return "{}" + written
        if not written and following + before[-1:] in ("``", "''", "--"):  # together they would print another sign
            return "{}"
        return written

    def _is_in_argument(self, position: int) -> bool:
        offset = self.to_prose(position, position)[0]
        is_fragment = any(start <= offset <= end for start, end in self.fragments)
        return is_fragment or (bool(self.prose) and bool(self.layout.pieces[self.layout.index_at(offset)].style))

    @cached_property
    def _escapes(self) -> dict[int, str]:
        """Quotation marks and dashes are written as the file writes them."""
        own = {sign: code for code, sign in known.LIGATURES.items() if sign not in self.source}
        return str.maketrans(known.ESCAPES | own)
