"""What .docx and .odt share. Their XML is no source that a writer would know, so reports point into the prose."""

import html
import re
from collections.abc import Callable, Iterable

from archipel.core.sentence import OPAQUE
from archipel.documents.archive import Archive
from archipel.documents.document import Document
from archipel.documents.prose import Comment, Edit, Kind, Prose, ProseBuilder, Span
from archipel.documents.splicing import Unwritable
from archipel.documents.xmltree import FORBIDDEN, XmlPart

MAX_INHERITANCE = 10  # styles may be based on each other in a circle
_NOT_LITERAL = re.compile(r"(?P<entity>&[^;]+;)|<!\[CDATA\[(?P<cdata>.*?)\]\]>|<!--.*?-->|<\?.*?\?>", re.DOTALL)
_PADDING = re.compile(r"(?<=&#)0+(?=\d)")
_CODE_STYLE = re.compile(r"\bcode\b|verbatim|preformatted|source text|teletype|bibliography", re.IGNORECASE)
_FRAGMENT_STYLE = re.compile(r"heading|title|caption|list|signature|address|date\b|closing|author", re.IGNORECASE)


class OfficeDocument(Document):
    def __init__(self, archive: Archive, parts: list[XmlPart], layout: Prose) -> None:
        places = ((comment, layout.from_markup(comment.start, comment.start)[0]) for comment in layout.comments)
        comments = [Comment(comment.text, place, place) for comment, place in places]
        super().__init__(archive.name, layout.text, layout, comments)
        self.archive = archive
        self.parts = parts

    def locate(self, start: int, end: int) -> Span:
        return start, end

    def to_prose(self, start: int, end: int) -> Span:
        return start, end

    def _splices(self, edit: Edit) -> list[Edit]:
        changes = super()._splices(edit)
        if any(OPAQUE in new for _, _, new in changes):
            raise Unwritable("would-move-object", "it would move a formula, a picture or a field")
        return changes

    def _check_characters(self, written: str) -> None:
        if forbidden := FORBIDDEN.search(written):
            raise Unwritable(
                "forbidden-character", "a word processor's file cannot hold {forbidden}", forbidden=repr(forbidden[0])
            )

    def _file_with(self, changes: list[Edit]) -> bytes:
        return self.archive.with_members(self.edited_parts(changes))

    def edited_parts(self, changes: Iterable[Edit]) -> dict[str, bytes]:
        ordered = sorted(changes, key=lambda change: change[:2])
        edited = {}
        for part in self.parts:
            if inside := [change for change in ordered if 0 <= change[0] - part.offset < len(part.text)]:
                edited[part.member] = part.edited(inside)
        return edited


def read_characters(prose: ProseBuilder, start: int, end: int, read_literal: Callable[[int, int], None]) -> None:
    """The character data between two tags."""
    for special in _NOT_LITERAL.finditer(prose.markup, start, end):
        read_literal(start, special.start())
        start = special.end()
        if special["entity"]:
            prose.add(html.unescape(_PADDING.sub("", special[0])), *special.span(), Kind.CODED)
        elif special["cdata"]:
            prose.add(special["cdata"], *special.span(), Kind.CODED)
    read_literal(start, end)


class StyleKinds:
    """Whether a style is for "code", a "fragment" or "text". Files keep the English names of built-in styles."""

    def __init__(self) -> None:
        self._styles: dict[str, tuple[str, str]] = {}

    def add(self, key: str, name: str, parent: str, *, is_fragment: bool = False) -> None:
        is_fragment = is_fragment or bool(_FRAGMENT_STYLE.search(name))
        self._styles[key] = "code" if _CODE_STYLE.search(name) else "fragment" if is_fragment else "", parent

    def __getitem__(self, key: str) -> str:
        for _ in range(MAX_INHERITANCE):
            kind, key = self._styles.get(key, ("text", ""))
            if kind:
                return kind
        return "text"
