"""OpenDocument text, as LibreOffice writes it. Tracked deletions lie apart from the text, and are not read."""

import html
import re

from archipel.documents.archive import Archive
from archipel.documents.office import OfficeDocument, StyleKinds, read_characters
from archipel.documents.prose import RAISED, Kind, ProseBuilder, Style
from archipel.documents.xmltree import Element, XmlPart

MIMETYPE = b"application/vnd.oasis.opendocument.text"
MANIFEST = "META-INF/manifest.xml"
PARAGRAPHS = ("text:p", "text:h")
FRAGMENT_CONTAINERS = ("text:list-item", "text:list-header", "table:table-cell")
GENERATED = ("text:tracked-changes", "text:index-body", "office:annotation")
TRANSPARENT = ("text:span", "text:a", "text:meta", "text:ruby", "text:ruby-base")
EMPHASIS = ("fo:font-weight", "fo:font-style", "fo:font-variant", "style:text-underline-style")
HIDDEN = "hidden"
MAX_SPACES = 100
_NEEDS_ELEMENT = re.compile(r"\r\n?|[\n\t]|(?<= ) ")
_ELEMENTS = {" ": "s", "\t": "tab"}
_TEXT_PREFIX = re.compile(r"""xmlns:([\w.-]+)=["']urn:oasis:names:tc:opendocument:xmlns:text:1\.0""")


class OdtDocument(OfficeDocument):
    def __init__(self, archive: Archive) -> None:
        if not archive.read("mimetype").startswith(MIMETYPE):
            raise archive.not_a_document()
        if MANIFEST in archive and b"encryption-data" in archive.read(MANIFEST):
            raise archive.locked()
        parts = [archive.xml("content.xml")]
        if "styles.xml" in archive:  # which also holds the headers and footers
            parts.append(archive.xml("styles.xml", len(parts[0].text)))
        self._markup = "".join(part.text for part in parts)
        prefix = _TEXT_PREFIX.search(self._markup)
        self._prefix = f"{prefix[1]}:" if prefix else ""
        super().__init__(archive, parts, _Reader(self._markup, parts).read().build())

    def _escaped(self, start: int, end: int, new: str) -> str:
        written = html.escape(new, quote=False)
        written = _NEEDS_ELEMENT.sub(lambda found: self._element(_ELEMENTS.get(found[0], "line-break")), written)
        # Two spaces in a row count as one, even with a tag between them, unless one is an element.
        if written.startswith(" ") and self._markup[start - 1] in " >":
            written = self._element("s") + written[1:]
        if written.endswith(" ") and self._markup[end] in " <":
            written = written[:-1] + self._element("s")
        return written

    def _element(self, name: str) -> str:
        return f"<{self._prefix}{name}/>"


class _Reader:
    def __init__(self, markup: str, parts: list[XmlPart]) -> None:
        self._prose = ProseBuilder(markup)
        self._parts = parts
        self._part = parts[0]
        self._kinds = StyleKinds()
        self._emphasis: dict[str, Style] = {}

    def read(self) -> ProseBuilder:
        self._read_styles(self._parts[-1], "office:styles")
        for part in self._parts:
            self._part = part
            self._read_styles(part, "office:automatic-styles")  # each part has its own, under the same names
            for top in part.root.descendants("office:text", "office:master-styles"):
                self._read_blocks(top, is_fragment=top.name != "office:text")
        return self._prose

    def _read_styles(self, part: XmlPart, section: str) -> None:
        styles = part.root.child(section)
        for style in styles.descendants("style:style") if styles else ():
            key = style.attributes.get("style:name", "")
            self._kinds.add(key, key.replace("_20_", " "), style.attributes.get("style:parent-style-name", ""))
            properties = style.child("style:text-properties")
            self._emphasis[key] = _emphasis(properties.attributes if properties else {})

    def _read_blocks(self, parent: Element, *, is_fragment: bool) -> None:
        for element in parent.children:
            if element.name in PARAGRAPHS:
                kind = self._kinds[element.attributes.get("text:style-name", "")]
                if kind != "code":
                    self._prose.new_block(is_fragment or kind == "fragment" or element.name == "text:h")
                    self._read_inline(element)
            elif element.name not in GENERATED:
                self._read_blocks(element, is_fragment=is_fragment or element.name in FRAGMENT_CONTAINERS)

    def _read_inline(self, parent: Element) -> None:
        prose = self._prose
        position = parent.inner_start
        reference: Element | None = None  # the start of a citation that Zotero or the like has written
        for element in parent.children:
            if reference is None:
                read_characters(prose, position, element.start, prose.words)
                self._read_element(element)
                reference = element if _starts_citation(element) else None
            elif element.name == "text:reference-mark-end":
                prose.opaque(reference.start, element.end)
                reference = None
            position = element.end
        read_characters(prose, position, parent.inner_end, prose.words)

    def _read_element(self, element: Element) -> None:
        prose, name, span = self._prose, element.name, (element.start, element.end)
        if name in TRANSPARENT:
            self._read_span(element)
        elif name == "text:s":
            count = element.attributes.get("text:c", "1")
            if not prose.block_is_empty:
                prose.add(" " * min(int(count[:4]) if count.isdecimal() else 1, MAX_SPACES), *span, Kind.CODED)
        elif name == "text:tab":
            if not prose.block_is_empty:
                prose.add("\t", *span, Kind.CODED)
        elif name == "text:line-break":
            prose.line_break(*span)
        elif name == "office:annotation":
            prose.comment("\n".join(map(self._part.plain_text, element.descendants("text:p"))), *span)
        elif name == "text:note" or name.startswith("draw:"):
            is_in_line = element.attributes.get("text:anchor-type") == "as-char"
            if is_in_line and (element.child("draw:object") or not prose.block_is_empty):
                prose.opaque(*span)
            prose.open_note()
            self._read_blocks(element, is_fragment=True)
            prose.close_note()
        elif element.inner_start < element.inner_end and name != "text:ruby-text":
            prose.opaque(*span)  # a field: a date, a page number, a cross-reference

    def _read_span(self, span: Element) -> None:
        prose, key = self._prose, span.attributes.get("text:style-name", "")
        emphasis = self._emphasis.get(key, ()) + ((f"link {span.start}",) if span.name == "text:a" else ())
        if self._kinds[key] == "code":
            prose.opaque(span.start, span.end)
        elif HIDDEN not in emphasis:
            outer, prose.style = prose.style, prose.style + emphasis
            self._read_inline(span)
            prose.style = outer


def _starts_citation(element: Element) -> bool:
    return element.name == "text:reference-mark-start" and "CITATION" in element.attributes.get("text:name", "")


def _emphasis(properties: dict[str, str]) -> Style:
    if properties.get("text:display") == "none" or properties.get("style:text-line-through-style", "none") != "none":
        return (HIDDEN,)
    is_raised = not properties.get("style:text-position", "0").startswith(("0", "-", "sub"))
    return (RAISED,) * is_raised + tuple(
        name for name in EMPHASIS if properties.get(name) not in (None, "normal", "none")
    )
