"""XML as a tree whose elements know their place in the text, so that it can be edited without being written anew."""

import html
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from archipel.core.errors import ArchipelError
from archipel.documents.encodings import decode
from archipel.documents.limits import MAX_DEPTH, too_deep
from archipel.documents.prose import Edit
from archipel.documents.splicing import apply

# Names are given the customary prefix of their namespace, whichever prefix the file has chosen.
PREFIXES = {
    "http://schemas.openxmlformats.org/wordprocessingml/2006/main": "w",
    "http://purl.oclc.org/ooxml/wordprocessingml/main": "w",
    "http://schemas.openxmlformats.org/officeDocument/2006/math": "m",
    "http://purl.oclc.org/ooxml/officeDocument/math": "m",
    "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing": "wp",
    "http://purl.oclc.org/ooxml/drawingml/wordprocessingDrawing": "wp",
    "http://schemas.openxmlformats.org/markup-compatibility/2006": "mc",
    "urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0": "fo",
    "urn:oasis:names:tc:opendocument:xmlns:drawing:1.0": "draw",
    **{f"urn:oasis:names:tc:opendocument:xmlns:{name}:1.0": name for name in ("office", "text", "table", "style")},
}
FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_TAG = re.compile(r"""<(?:[^>"']++|"[^"]*+"|'[^']*+')*+>""")
_PREFIX = re.compile(r"<([^\s/>:]+:)?")


@dataclass(slots=True, eq=False)
class Element:
    """It lies from `start` to `end`, and what is between its tags from `inner_start` to `inner_end`."""

    name: str
    attributes: dict[str, str]
    start: int
    inner_start: int
    inner_end: int = 0
    end: int = 0
    children: list["Element"] = field(default_factory=list)

    def child(self, *path: str) -> "Element | None":
        found = next((child for child in self.children if child.name == path[0]), None)
        return found.child(*path[1:]) if found and len(path) > 1 else found

    def descendants(self, *names: str) -> Iterator["Element"]:
        """The outermost ones of these names."""
        pending = self.children[::-1]
        while pending:
            element = pending.pop()
            if element.name in names:
                yield element
            else:
                pending += element.children[::-1]


class XmlPart:
    """A member of an archive. Positions count from `offset`, so that several parts can be read as one text."""

    def __init__(self, data: bytes, member: str, place: str, offset: int) -> None:
        self.member, self.offset = member, offset
        self.text, self._encoding = decode(data, place)
        self.root = _parse(self.text, place, offset)

    def between(self, start: int, end: int) -> str:
        return self.text[start - self.offset : end - self.offset]

    def plain_text(self, element: Element) -> str:
        return html.unescape(_TAG.sub("", self.between(element.inner_start, element.inner_end)))

    def appending(self, element: Element, xml: str) -> Edit:
        """The edit that adds `xml` at the end of an element."""
        if element.inner_end < element.end:
            return element.inner_end, element.inner_end, xml
        name = re.split(r"[\s/]", self.between(element.start + 1, element.end), maxsplit=1)[0]
        return element.end - len("/>"), element.end, f">{xml}</{name}>"

    def edited(self, edits: Iterable[Edit]) -> bytes:
        return self._encoding.encode(apply(self.text, edits, self.offset))


def prefix_at(markup: str, start: int) -> str:
    """The prefix, with its colon, of the tag that starts there."""
    found = _PREFIX.match(markup, start)
    return (found and found[1]) or ""


def escape(text: str) -> str:
    return html.escape(FORBIDDEN.sub("\ufffd", text), quote=False)


class _Names(dict[str, str]):
    def __missing__(self, name: str) -> str:
        namespace, _, local = name.rpartition(" ")
        self[name] = f"{PREFIXES[namespace]}:{local}" if namespace in PREFIXES else local
        return self[name]


def _parse(text: str, place: str, offset: int) -> Element:
    data = text.encode()
    parser = expat.ParserCreate("utf-8", " ")
    names = _Names()
    stack = [Element("", {}, 0, 0)]
    bytes_read = characters_read = 0

    def position() -> int:
        nonlocal bytes_read, characters_read
        index = parser.CurrentByteIndex
        characters_read += len(data[bytes_read:index].decode())
        bytes_read = index
        return characters_read

    def tag_end(start: int) -> int:
        tag = _TAG.match(text, start)
        return offset + (tag.end() if tag else start)

    def open_element(name: str, attributes: dict[str, str]) -> None:
        if len(stack) > MAX_DEPTH:
            raise too_deep(place)
        start = position()
        element = Element(names[name], {names[k]: v for k, v in attributes.items()}, offset + start, tag_end(start))
        stack[-1].children.append(element)
        stack.append(element)

    def close_element(name: str) -> None:
        element = stack.pop()
        if text[element.inner_start - offset - 2] == "/":
            element.inner_end = element.end = element.inner_start
        else:
            start = position()
            element.inner_end, element.end = offset + start, tag_end(start)

    def refuse_doctype(*declaration: object) -> None:
        # Without one there are no entities, neither those that expand to gigabytes nor those that read other files.
        raise ArchipelError(
            "has-doctype",
            "{place}: has a DOCTYPE, which no word processor writes; open it in one and save it again",
            place=place,
        )

    parser.StartElementHandler, parser.EndElementHandler = open_element, close_element
    parser.StartDoctypeDeclHandler = refuse_doctype
    try:
        parser.Parse(data, True)
    except expat.ExpatError as error:
        raise ArchipelError(
            "part-damaged",
            "{place} is damaged ({problem}); open the file in a word processor and save it",
            place=place,
            problem=error,
        ) from None
    return stack[0].children[0]
