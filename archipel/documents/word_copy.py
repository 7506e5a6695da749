"""A bare .docx with the prose of a document in another format, so that it too can take Word comments."""

import io
import re
import zipfile
from bisect import bisect_right

from archipel.core.finding import Finding
from archipel.core.sentence import LINE_BREAK, OPAQUE
from archipel.documents.archive import Archive
from archipel.documents.document import Document
from archipel.documents.docx import PRESERVE, DocxDocument
from archipel.documents.prose import Span
from archipel.documents.xmltree import escape

SCHEMAS = "http://schemas.openxmlformats.org"
WORD = f"{SCHEMAS}/wordprocessingml/2006/main"
STRICT_WORD = "http://purl.oclc.org/ooxml/wordprocessingml/main"
RELATION_TYPES = {
    WORD: f"{SCHEMAS}/officeDocument/2006/relationships",
    STRICT_WORD: "http://purl.oclc.org/ooxml/officeDocument/relationships",
}
CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.{}+xml"
CONTENT_TYPES = "[Content_Types].xml"
DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
NO_RELATIONS = f'{DECLARATION}<Relationships xmlns="{SCHEMAS}/package/2006/relationships"></Relationships>'
MAIN = "word/document.xml"
_LINE = re.compile(r"\S[^\r\n]*")


class WordCopy:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._starts: list[int] = []  # of each line in the prose
        self._shifts: list[int] = []  # from there to the copy's prose
        xml: list[str] = []
        length = previous_end = 0
        for line in _LINE.finditer(document.prose):
            if xml:
                is_new_paragraph = len(LINE_BREAK.findall(document.prose, previous_end, line.start())) > 1
                xml.append("</w:r></w:p><w:p><w:r>" if is_new_paragraph else "<w:br/>")
                length += 2 if is_new_paragraph else 1
            self._starts.append(line.start())
            self._shifts.append(length - line.start())
            xml.append(f"<w:t{PRESERVE}>{escape(line[0].replace(OPAQUE, '□'))}</w:t>")
            length, previous_end = length + len(line[0]), line.end()
        self.docx = DocxDocument(Archive(_package(f"<w:p><w:r>{''.join(xml)}</w:r></w:p>"), document.name))

    def span_of(self, finding: Finding) -> Span:
        start, end = self._document.to_prose(finding.start, finding.end)
        return self._moved(start), self._moved(end)

    def _moved(self, position: int) -> int:
        index = max(bisect_right(self._starts, position) - 1, 0)
        return max(position + self._shifts[index], 0) if self._shifts else 0


def _package(body: str) -> bytes:
    relation = f'<Relationship Id="rId1" Type="{RELATION_TYPES[WORD]}/officeDocument" Target="{MAIN}"/>'
    members = {
        CONTENT_TYPES: (
            f'{DECLARATION}<Types xmlns="{SCHEMAS}/package/2006/content-types">'
            '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
            '<Default Extension="xml" ContentType="application/xml"/>'
            f'<Override PartName="/{MAIN}" ContentType="{CONTENT_TYPE.format("document.main")}"/></Types>'
        ),
        "_rels/.rels": NO_RELATIONS.replace("</", relation + "</"),
        MAIN: f'{DECLARATION}<w:document xmlns:w="{WORD}"><w:body>{body}</w:body></w:document>',
    }
    result = io.BytesIO()
    with zipfile.ZipFile(result, "w") as archive:
        for name, xml in members.items():
            archive.writestr(zipfile.ZipInfo(name), xml, zipfile.ZIP_DEFLATED)
    return result.getvalue()
