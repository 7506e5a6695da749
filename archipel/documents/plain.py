"""Plain text. Its prose is its source, less any switch in square brackets: [archipel: off]."""

import re

from archipel.core.finding import Finding
from archipel.documents.encodings import Encoding
from archipel.documents.prose import Edit, Prose, ProseBuilder
from archipel.documents.switches import SWITCH
from archipel.documents.text import TextDocument

_COMMENT = re.compile(rf"\[(?P<text>{SWITCH}) *\]")
_REST_OF_LINE = re.compile(r"[ \t]*(?:\r\n?|\n)?")
_BARE_NEWLINE = re.compile(r"(?<!\r)\n")


class PlainDocument(TextDocument):
    def __init__(self, source: str, name: str, encoding: Encoding) -> None:
        super().__init__(source, name, encoding, _read(source))

    def _in_source(self, finding: Finding) -> Finding:
        new = "".join([*finding.suggestions, *(finding.suggestions_if_no or ())])
        is_as_in_prose = len(self.prose) == len(self.source) and new.isascii() and "\n" not in new
        return finding if is_as_in_prose else super()._in_source(finding)

    def _splices(self, edit: Edit) -> list[Edit]:
        # The prose has the file's own line ends and accents, so the new text needs them before the two are compared.
        start, end, new = edit
        if not _BARE_NEWLINE.search(self.prose, start, end):
            new = _BARE_NEWLINE.sub(self._newline, new)
        return super()._splices((start, end, self._with_own_accents(new)))

    def _escaped(self, start: int, end: int, new: str) -> str:
        return new


def _read(source: str) -> Prose:
    prose = ProseBuilder(source)
    position = 0
    for comment in _COMMENT.finditer(source):
        start, end = comment.span()
        prose.comment(comment["text"], start, end)
        # The space or the line that the comment takes up goes with it.
        if (start == 0 or source[start - 1] in "\r\n") and (rest := _REST_OF_LINE.match(source, end)):
            end = rest.end()
        elif start > position and source[start - 1] == " ":
            start -= 1
        prose.literal(position, start)
        position = end
    prose.literal(position, len(source))
    return prose.build()
