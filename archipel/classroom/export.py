"""The findings as CSV for a spreadsheet, and the annotated texts as XML."""

import csv
import io
import re
from collections.abc import Mapping
from pathlib import PurePath
from xml.etree.ElementTree import Element, SubElement, tostring

from archipel.classroom.essay import REJECTED, Essay, Mark
from archipel.classroom.names import Masker
from archipel.documents.xmltree import FORBIDDEN

XML_VERSION = 1
ESSAY_FIELDS = ("pupil", "assignment", "date", "file", "lang", "words")
MARK_FIELDS = ("kind", "status", "fix", "rule", "level", "message")
_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")


class Export:
    """With `pseudonyms`, by name, the pupils' names are replaced in the texts too, and no file is named."""

    def __init__(self, essays: list[Essay], pseudonyms: Mapping[str, str] | None = None) -> None:
        self._pseudonyms = pseudonyms
        self._masker = Masker(pseudonyms) if pseudonyms else None
        # The order of the names would give the pseudonyms away.
        self._essays = sorted(essays, key=lambda essay: pseudonyms[essay.pupil]) if pseudonyms else essays

    def csv(self, separator: str) -> bytes:
        """A row for each mark. The byte-order mark tells a spreadsheet that this is UTF-8."""
        output = io.StringIO()
        # All quoted, so that a spreadsheet which expects the other separator starts no cell inside a text.
        writer = csv.writer(output, delimiter=separator, quoting=csv.QUOTE_ALL)
        writer.writerow([*ESSAY_FIELDS, "text", *MARK_FIELDS, "sentence"])
        for essay in self._essays:
            about = self._about(essay).values()
            for mark in essay.marks:
                quote = [self._masked(part, essay) for part in essay.quote(mark.start, mark.end)]
                fields = self._fields(mark, essay)
                cells = [*about, quote[1], *(fields.get(name, "") for name in MARK_FIELDS), "".join(quote)]
                writer.writerow("'" + cell if _FORMULA.match(cell) else cell for cell in cells)
        return output.getvalue().encode("utf-8-sig")

    def xml(self) -> bytes:
        """Each text whole, with an element around each error. Rejected findings are left out."""
        root = Element("class", version=str(XML_VERSION))
        root.text = "\n"
        for essay in self._essays:
            element = SubElement(root, "essay", self._about(essay))
            element.tail = "\n"
            for text, mark in essay.pieces([mark for mark in essay.marks if mark.verdict != REJECTED]):
                if mark:
                    SubElement(element, "error", self._fields(mark, essay)).text = self._masked(text, essay)
                elif len(element):
                    element[-1].tail = self._masked(text, essay)
                else:
                    element.text = self._masked(text, essay)
        document = FORBIDDEN.sub(" ", tostring(root, encoding="unicode"))
        return f'<?xml version="1.0" encoding="UTF-8"?>\n{document}\n'.encode()

    def _about(self, essay: Essay) -> dict[str, str]:
        who, file = (
            (self._pseudonyms[essay.pupil], "") if self._pseudonyms else (essay.pupil, PurePath(essay.path).name)
        )
        values = who, self._masked(essay.assignment, essay), essay.date, file, essay.lang, str(essay.words)
        return dict(zip(ESSAY_FIELDS, values, strict=True))

    def _fields(self, mark: Mark, essay: Essay) -> dict[str, str]:
        fix = mark.fix and self._masked(mark.fix, essay)
        values = mark.kind, mark.status, fix, mark.rule, mark.level, self._masked(mark.explanation, essay)
        return {name: value for name, value in zip(MARK_FIELDS, values, strict=True) if value is not None}

    def _masked(self, text: str, essay: Essay) -> str:
        return self._masker(text, essay.lang, essay.packs) if self._masker else text
