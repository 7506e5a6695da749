"""Writes findings as Word comments, each on its own words. The text itself stays as it is."""

import posixpath
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from xml.sax.saxutils import quoteattr

from archipel.core.errors import ArchipelError
from archipel.core.finding import Finding
from archipel.documents.document import Document
from archipel.documents.docx import PRESERVE, DocxDocument, relations_member
from archipel.documents.prose import Edit, Span
from archipel.documents.word_copy import (
    CONTENT_TYPE,
    CONTENT_TYPES,
    DECLARATION,
    NO_RELATIONS,
    RELATION_TYPES,
    STRICT_WORD,
    WORD,
    WordCopy,
)
from archipel.documents.xmltree import XmlPart, escape, prefix_at

AUTHOR = "Archipel"


def with_comments(document: Document, findings: Sequence[Finding]) -> bytes:
    if isinstance(document, DocxDocument):
        docx = document
        spans = [(finding.start, finding.end) for finding in findings]
    else:
        copy = WordCopy(document)
        docx, spans = copy.docx, [copy.span_of(finding) for finding in findings]
    places = _Places(docx)
    namespace = STRICT_WORD if STRICT_WORD in docx.parts[0].between(0, docx.parts[0].root.inner_start) else WORD
    w = prefix_at(docx.markup, docx.parts[0].root.start)
    if not w:
        raise ArchipelError(
            "cannot-take-comments",
            "{name}: cannot take comments as it is; open it in Word and save it again",
            name=document.name,
        )
    marks: dict[int, str] = defaultdict(str)
    comments = []
    for number, (finding, span) in enumerate(zip(findings, spans, strict=True), _free_number(docx.comments_part)):
        start, end = places.of(span)
        key = f'{w}id="{number}"'
        marks[start] += f"<{w}commentRangeStart {key}/>"
        marks[end] += f"<{w}commentRangeEnd {key}/><{w}r><{w}commentReference {key}/></{w}r>"
        comments.append(_comment(number, finding, namespace))
    if not comments:
        return docx.archive.data
    changes = {change for position, xml in marks.items() for change in _inserting(docx, position, xml, w)}
    return docx.archive.with_members(docx.edited_parts(changes) | _comment_members(docx, "".join(comments), namespace))


class _Places:
    """Where in the body's XML a comment goes.

    Word takes none in a header or a text box, so those, and notes too, hang from the place that calls them.
    """

    def __init__(self, docx: DocxDocument) -> None:
        self._docx = docx
        self._hosts = sorted(docx.hosts, key=lambda host: host[0])
        self._body_end = len(docx.parts[0].text)

    def of(self, span: Span) -> Span:
        start, end = self._docx.layout.to_markup(*span)
        while index := bisect_right(self._hosts, start, key=lambda host: host[0][0]):
            (_, host_end), run = self._hosts[index - 1]
            if start >= host_end or run.start >= start:
                break
            start, end = run.start, run.end
        if 0 < start < self._body_end:
            return self._outside_run(start), self._outside_run(end)
        first = next(self._docx.parts[0].root.descendants("w:r"), None)
        if not first:
            raise ArchipelError("empty-body", "{name}: the body has no text to hold the comments", name=self._docx.name)
        return first.start, first.end

    def _outside_run(self, position: int) -> int:
        """At the edge of a run there is no need to cut it."""
        if text := self._docx.text_at(position):
            content = [child for child in text.run.children if child.name != "w:rPr"]
            if position == text.element.inner_start and text.element is content[0]:
                return text.run.start
            if position == text.element.inner_end and text.element is content[-1]:
                return text.run.end
        return position


def _inserting(docx: DocxDocument, position: int, xml: str, w: str) -> list[Edit]:
    """Marks stand between runs, so a run is cut in two where a finding starts or ends inside it."""
    text = docx.text_at(position)
    if not text:
        return [(position, position, xml)]
    properties = text.run.child("w:rPr")
    look = docx.markup[properties.start : properties.end] if properties else ""
    opening = docx.markup[text.run.start : text.run.inner_start]
    return [
        (position, position, f"</{w}t></{w}r>{xml}{opening}{look}<{w}t{PRESERVE}>"),
        *docx.preserving_spaces(text),
    ]


def _free_number(comments: XmlPart | None) -> int:
    numbers = (comment.attributes.get("w:id", "") for comment in comments.root.children) if comments else ()
    return max((int(number) for number in numbers if number.isdecimal() and len(number) < 10), default=-1) + 1


def _comment(number: int, finding: Finding, namespace: str) -> str:
    def fixes(sign: str, suggestions: list[str] | None) -> str:
        choices = " / ".join(suggestion or "∅" for suggestion in suggestions or ())
        return choices and " ".join(f"{sign} {finding.text} → {choices}".split())

    lines = [
        finding.message,
        finding.question,
        fixes("✓" if finding.question else "", finding.suggestions),
        fixes("✗", finding.suggestions_if_no),
    ]
    paragraphs = "".join(f"<w:p><w:r>{_text(line)}</w:r></w:p>" for line in lines if line)
    return (
        f'<w:comment xmlns:w="{namespace}" w:id="{number}" w:author="{AUTHOR}" w:initials="{AUTHOR[0]}">'
        f"{paragraphs}</w:comment>"
    )


def _text(text: str) -> str:
    return f"<w:t{PRESERVE}>{escape(text)}</w:t>"


def _comment_members(docx: DocxDocument, comments: str, namespace: str) -> dict[str, bytes]:
    if part := docx.comments_part:
        return {part.member: _with_child(part, comments)}
    archive, main = docx.archive, docx.parts[0].member
    member = posixpath.join(posixpath.dirname(main), "comments.xml")
    listing = relations_member(main)
    relations = archive.xml(listing) if listing in archive else XmlPart(NO_RELATIONS.encode(), listing, listing, 0)
    types = archive.xml(CONTENT_TYPES)
    relation = f'Relationship Id="rIdArchipel" Type="{RELATION_TYPES[namespace]}/comments" Target="comments.xml"/>'
    override = f'Override PartName={quoteattr("/" + member)} ContentType="{CONTENT_TYPE.format("comments")}"/>'
    members = {
        member: f'{DECLARATION}<w:comments xmlns:w="{namespace}">{comments}</w:comments>'.encode(),
        listing: _with_child(relations, f"<{prefix_at(relations.text, relations.root.start)}{relation}"),
    }
    if all(entry.attributes.get("PartName") != "/" + member for entry in types.root.children):
        members[CONTENT_TYPES] = _with_child(types, f"<{prefix_at(types.text, types.root.start)}{override}")
    return members


def _with_child(part: XmlPart, xml: str) -> bytes:
    return part.edited([part.appending(part.root, xml)])
