"""Word's .docx. A fix changes the characters inside the runs that hold the words, and no run is added or removed."""

import html
import posixpath
import re
from bisect import bisect_right
from urllib.parse import unquote

from archipel.documents.archive import Archive
from archipel.documents.docx_reader import DocxReader, Text, is_item_or_heading, value
from archipel.documents.office import OfficeDocument, StyleKinds
from archipel.documents.prose import Edit
from archipel.documents.splicing import Unwritable, apply
from archipel.documents.xmltree import XmlPart, prefix_at

PROSE_PARTS = ("footnotes", "endnotes", "header", "footer")  # read after the body, in this order
PRESERVE = ' xml:space="preserve"'
_SPACE_ATTRIBUTE = re.compile(r"""\s+xml:space\s*=\s*["'](\w*)["']""")
_BREAK = re.compile(r"\r\n?|[\n\t]")


class DocxDocument(OfficeDocument):
    def __init__(self, archive: Archive) -> None:
        main = related(archive, "").get("officeDocument")
        parts = [archive.xml(main[0])] if main else []
        if not parts or parts[0].root.name != "w:document":
            raise archive.not_a_document()
        self.relations = related(archive, parts[0].member)
        members = (member for kind in PROSE_PARTS for member in self.relations.get(kind, ()))
        for member in dict.fromkeys(member for member in members if member != parts[0].member):
            parts.append(archive.xml(member, parts[-1].offset + len(parts[-1].text)))
        self.markup = "".join(part.text for part in parts)
        self.comments_part = self._optional_part(archive, "comments")
        reader = DocxReader(self.markup, _styles(self._optional_part(archive, "styles")), _comments(self.comments_part))
        for part in parts:
            reader.read_part(part.root)
        super().__init__(archive, parts, reader.prose.build())
        self._texts = reader.texts
        self.hosts = reader.hosts

    def _optional_part(self, archive: Archive, kind: str) -> XmlPart | None:
        return archive.xml(self.relations[kind][0]) if kind in self.relations else None

    def text_at(self, position: int) -> Text | None:
        index = bisect_right(self._texts, position, key=lambda text: text.element.inner_start) - 1
        return self._texts[index] if index >= 0 and position <= self._texts[index].element.inner_end else None

    def _escaped(self, start: int, end: int, new: str) -> str:
        text = self.text_at(start)
        if not text:
            raise Unwritable("nowhere-to-add", "there is no text at that place to add it to")
        w = prefix_at(self.markup, text.element.start)

        def element(found: re.Match[str]) -> str:
            name = "tab" if found[0] == "\t" else "br"
            return f"</{w}t><{w}{name}/><{w}t{PRESERVE}>"

        return _BREAK.sub(element, html.escape(new, quote=False))

    def _file_with(self, changes: list[Edit]) -> bytes:
        by_text: dict[Text, list[Edit]] = {}
        for change in changes:
            if text := self.text_at(change[0]):
                by_text.setdefault(text, []).append(change)
        preserving = []
        for text, inside in by_text.items():
            start, end = text.element.inner_start, text.element.inner_end
            content = apply(self.markup[start:end], inside, start).partition("</")[0]
            if content != content.strip(" "):
                preserving += self.preserving_spaces(text)
        return super()._file_with(changes + preserving)

    def preserving_spaces(self, text: Text) -> list[Edit]:
        """Word drops a space at either end of a text unless its tag says otherwise."""
        tag = text.element
        attribute = _SPACE_ATTRIBUTE.search(self.markup, tag.start, tag.inner_start)
        if not attribute:
            return [(tag.inner_start - 1, tag.inner_start - 1, PRESERVE)]
        return [] if attribute[1] == "preserve" else [(*attribute.span(), PRESERVE)]


def relations_member(member: str) -> str:
    folder, name = posixpath.split(member)
    return posixpath.join(folder, "_rels", name + ".rels")


def related(archive: Archive, member: str) -> dict[str, list[str]]:
    """The members that `member` refers to, by kind."""
    found: dict[str, list[str]] = {}
    if relations_member(member) in archive:
        for relation in archive.xml(relations_member(member)).root.children:
            path = posixpath.join("/", posixpath.dirname(member), unquote(relation.attributes.get("Target", "")))
            if (target := posixpath.normpath(path).lstrip("/")) in archive:
                found.setdefault(relation.attributes.get("Type", "").rpartition("/")[2], []).append(target)
    return found


def _styles(part: XmlPart | None) -> StyleKinds:
    kinds = StyleKinds()
    for style in part.root.descendants("w:style") if part else ():
        key, name, parent = style.attributes.get("w:styleId", ""), value(style, "w:name"), value(style, "w:basedOn")
        kinds.add(key, name, parent, is_fragment=is_item_or_heading(style.child("w:pPr")))
    return kinds


def _comments(part: XmlPart | None) -> dict[str, str]:
    if not part:
        return {}
    return {
        comment.attributes.get("w:id", ""): "\n".join(map(part.plain_text, comment.children))
        for comment in part.root.descendants("w:comment")
    }
