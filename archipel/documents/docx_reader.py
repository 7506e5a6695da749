"""Reads the prose of Word's XML as it would stand with all tracked changes accepted."""

from dataclasses import dataclass
from typing import NamedTuple

from archipel.documents.office import StyleKinds, read_characters
from archipel.documents.prose import RAISED, Kind, ProseBuilder, Span, Style
from archipel.documents.xmltree import Element

SKIPPED = frozenset(("w:del", "w:moveFrom", "w:pPr", "w:sdtPr", "w:sectPr", "mc:Fallback"))
EMPHASIS = frozenset(("w:b", "w:i", "w:u", "w:caps", "w:smallCaps", "w:highlight", "w:vertAlign", "w:rStyle"))
HIDING = frozenset(("w:vanish", "w:strike", "w:dstrike"))
OFF = ("0", "false", "off", "none", "baseline")
NOTE_OF_MARK = {"w:footnoteReference": "w:footnote", "w:endnoteReference": "w:endnote"}
BREAKS = {"w:br": "\n", "w:cr": "\n", "w:tab": "\t", "w:ptab": "\t", "w:noBreakHyphen": "-"}


class Text(NamedTuple):
    element: Element  # w:t
    run: Element


@dataclass(slots=True)
class _Field:
    """A citation, a cross-reference or a table of contents: Word computes its text, and would undo a fix."""

    start: int
    paragraph: int
    was_muted: bool
    instruction: str = ""


def value(element: Element | None, *path: str) -> str:
    found = element and element.child(*path)
    return found.attributes.get("w:val", "") if found else ""


class DocxReader:
    def __init__(self, markup: str, styles: StyleKinds, comments: dict[str, str]) -> None:
        self.prose = ProseBuilder(markup)
        self.texts: list[Text] = []
        self.hosts: list[tuple[Span, Element]] = []  # a note or a text box, and the run that it hangs from
        self._styles, self._comments = styles, comments
        self._note_marks: dict[tuple[str, str], Element] = {}
        self._fields: list[_Field] = []
        self._paragraph = 0
        self._continues = False  # the mark that ended the last paragraph is deleted

    def read_part(self, root: Element) -> None:
        self._fields, self._continues, self.prose.muted = [], False, False
        self._read(root, is_fragment=root.name != "w:document")

    def _read(self, parent: Element, *, is_fragment: bool) -> None:
        prose = self.prose
        for element in parent.children:
            name = element.name
            if name == "w:r":
                self._read_run(element)
            elif name == "w:p":
                self._read_paragraph(element, is_fragment)
            elif name in ("m:oMath", "m:oMathPara", "w:fldSimple") and not _is_link(element.attributes.get("w:instr")):
                prose.opaque(element.start, element.end)
            elif name == "w:hyperlink":
                outer, prose.style = prose.style, (*prose.style, f"link {element.start}")
                self._read(element, is_fragment=is_fragment)
                prose.style = outer
            elif name == "w:commentRangeStart":
                self._read_comment(element)
            elif name in NOTE_OF_MARK.values():
                if mark := self._note_marks.get((name, element.attributes.get("w:id", ""))):
                    self.hosts.append(((element.start, element.end), mark))
                    self._read(element, is_fragment=True)
            elif name not in SKIPPED and not element.child("w:sdtPr", "w:showingPlcHdr"):
                self._read(element, is_fragment=is_fragment or name == "w:tc")

    def _read_comment(self, mark: Element) -> None:
        if text := self._comments.pop(mark.attributes.get("w:id", ""), None):
            self.prose.comment(text, mark.start, mark.end)

    def _read_paragraph(self, paragraph: Element, is_fragment: bool) -> None:
        properties = paragraph.child("w:pPr")
        kind = self._styles[value(properties, "w:pStyle")]
        if kind == "code" and not self._fields:
            return
        if not self._continues:
            self._paragraph = paragraph.start
            self.prose.new_block(is_fragment or kind == "fragment" or is_item_or_heading(properties))
        self._read(paragraph, is_fragment=is_fragment)
        self._continues = bool(paragraph.child("w:pPr", "w:rPr", "w:del"))

    def _read_run(self, run: Element) -> None:
        prose = self.prose
        properties = run.child("w:rPr")
        settings = [
            one for one in (properties.children if properties else ()) if one.attributes.get("w:val") not in OFF
        ]
        is_hidden = any(setting.name in HIDING for setting in settings)
        is_code = self._styles[value(properties, "w:rStyle")] == "code"
        outer, prose.style = prose.style, prose.style + _emphasis(settings)
        for element in run.children:
            if element.name == "w:fldChar":
                self._read_field_mark(element.attributes.get("w:fldCharType"), run)
            elif element.name == "w:instrText" and self._fields:
                self._fields[-1].instruction += prose.markup[element.inner_start : element.inner_end][:100]
            elif element.name == "w:commentReference":
                self._read_comment(element)
            elif is_code and element.name == "w:t":
                prose.opaque(run.start, run.end)
            elif not is_hidden:
                self._read_content(element, run)
        prose.style = outer

    def _read_content(self, element: Element, run: Element) -> None:
        prose, name = self.prose, element.name
        if name == "w:t" and not element.children:
            self.texts.append(Text(element, run))
            start, end = element.inner_start, element.inner_end
            if prose.block_is_empty:  # an indent made of spaces, or the space after a note's mark
                start = end - len(prose.markup[start:end].lstrip(" "))
            read_characters(prose, start, end, prose.literal)
        elif name in BREAKS:
            if not prose.block_is_empty:
                prose.add(BREAKS[name], run.start, run.end, Kind.LOCKED)
        elif name in NOTE_OF_MARK:
            self._note_marks[NOTE_OF_MARK[name], element.attributes.get("w:id", "")] = run
        elif name == "w:sym" or (not prose.block_is_empty and (name == "w:object" or element.child("wp:inline"))):
            prose.opaque(run.start, run.end)
        elif element.children and name != "w:rPr":
            self._read_text_boxes(element, run)

    def _read_text_boxes(self, drawing: Element, run: Element) -> None:
        # The fallback is a second copy for old programs, which Word writes anew at each save.
        for box in drawing.descendants("w:txbxContent", "mc:Fallback"):
            if box.name == "w:txbxContent":
                self.hosts.append(((box.start, box.end), run))
                outer, self._continues = (self._paragraph, self._continues), False
                self.prose.open_note()
                self._read(box, is_fragment=True)
                self.prose.close_note()
                self._paragraph, self._continues = outer

    def _read_field_mark(self, mark: str | None, run: Element) -> None:
        """A field is: begin, its instruction, separate, its text, end. Only a link's text is the writer's."""
        fields, prose = self._fields, self.prose
        if mark == "begin":
            fields.append(_Field(run.start, self._paragraph, was_muted=prose.muted))
        elif mark == "separate" and fields:
            prose.muted = prose.muted or not _is_link(fields[-1].instruction)
        elif mark == "end" and fields:
            ended = fields.pop()
            had_text, prose.muted = prose.muted, ended.was_muted
            if had_text and ended.paragraph == self._paragraph:
                prose.opaque(ended.start, run.end)


def is_item_or_heading(properties: Element | None) -> bool:
    """Word says "none" with list number 0 and outline level 9."""
    is_item = value(properties, "w:numPr", "w:numId") not in ("", "0")
    return is_item or value(properties, "w:outlineLvl") not in ("", "9")


def _is_link(instruction: str | None) -> bool:
    return (instruction or "").lstrip().startswith("HYPERLINK")


def _emphasis(settings: list[Element]) -> Style:
    return tuple(
        RAISED if setting.attributes.get("w:val") == "superscript" else setting.name
        for setting in settings
        if setting.name in EMPHASIS
    )
