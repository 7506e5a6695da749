"""Markdown: CommonMark with tables, footnotes, maths, citations and front matter."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from markdown_it.token import Token

from archipel.core.errors import ArchipelError
from archipel.core.sentence import LINE_BREAK
from archipel.documents.encodings import Encoding
from archipel.documents.html import HtmlReader, escape_html
from archipel.documents.limits import too_deep
from archipel.documents.lines import Lines
from archipel.documents.markdown_parser import MAX_NESTING, parser
from archipel.documents.prose import Edit, Kind, ProseBuilder
from archipel.documents.splicing import Unwritable, apply
from archipel.documents.text import TextDocument

_FRONT_MATTER = re.compile(r"(---|\+\+\+)[ \t]*(?:\r\n?|\n)(?=\S).*?[\r\n](?:\1|\.\.\.)[ \t]*(?![^\r\n])", re.DOTALL)
_SPECIAL = re.compile(r"[][\\`*_<>|$~{@]|&(?![ \w]*+ )")
_HARMLESS = re.compile(r"(?:[^\W\d_]|[ ,'’])*")
_CONTINUATION = re.compile(r"(?:\r\n?|\n)[ \t>]*")
FRAGMENT_CONTAINERS = ("heading", "list_item", "table", "footnote_reference")
TEXT_TOKENS = ("text", "text_special", "softbreak", "hardbreak", "inline", "paragraph_open", "paragraph_close")
CONTEXT = 500  # characters to each side of a change that are parsed again


class _Block(NamedTuple):
    start: int
    end: int
    kind: str  # paragraph, html, or line: a heading or a cell


class MarkdownDocument(TextDocument):
    def __init__(self, source: str, name: str, encoding: Encoding) -> None:
        reader = _Reader(source, name)
        super().__init__(source, name, encoding, reader.read().build())
        self._blocks = reader.blocks or [_Block(0, len(source), "paragraph")]

    def _block_at(self, position: int) -> _Block:
        return self._blocks[bisect_right(self._blocks, position, key=lambda block: block.start) - 1]

    def _escaped(self, start: int, end: int, new: str) -> str:
        new = super()._escaped(start, end, new)
        kind = self._block_at(start).kind
        if kind == "line" and LINE_BREAK.search(new):
            raise Unwritable("must-stay-one-line", "a heading or a cell must stay on one line")
        return escape_html(new) if kind == "html" else _SPECIAL.sub(r"\\\g<0>", new)

    def _markup_edits(self, edit: Edit) -> list[Edit]:
        changes = super()._markup_edits(edit)
        if not self._keeps_markup(changes):
            raise Unwritable("marks-would-change", "Markdown would read the marks around it differently")
        return changes

    def _file_with(self, changes: list[Edit]) -> bytes:
        if not self._keeps_markup(changes):
            raise ArchipelError(
                "markup-would-break",
                "{name}: together these changes would break the markup, so none was written",
                name=self.name,
            )
        return super()._file_with(changes)

    def _keeps_markup(self, changes: list[Edit]) -> bool:
        """What a mark means depends on its neighbours: `*the cat*` less "the" is an item of a list."""
        for block, group in groupby(changes, key=lambda change: self._block_at(change[0])):
            inside = list(group)
            if block.kind == "html" or all(map(self._is_among_words, inside)):
                continue
            start, end = max(block.start, inside[0][0] - CONTEXT), min(block.end, inside[-1][1] + CONTEXT)
            before = self.source[start:end]
            lead = "# " if block.kind == "line" else ""
            if _marks(lead + before) != _marks(lead + apply(before, inside, start)):
                return False
        return True

    def _is_among_words(self, change: Edit) -> bool:
        start, end, new = change
        return start > 3 and bool(_HARMLESS.fullmatch(self.source[start - 3 : end + 1] + new))


def _marks(text: str) -> list[str]:
    blocks = parser().parse(_CONTINUATION.sub("\n", text))
    tokens = [token for block in blocks for token in (block, *(block.children or ()))]
    has_emphasis = any(token.tag in ("em", "strong") for token in tokens)
    marks: list[str] = []
    for token in tokens:
        if token.type not in TEXT_TOKENS:
            marks.append(token.type)
        elif token.type == "text" and has_emphasis:  # a stray star must not take over from one that emphasises
            marks += "*" * token.content.count("*")
    return marks


class _Reader:
    def __init__(self, source: str, name: str) -> None:
        self.source, self.name = source, name
        self.blocks: list[_Block] = []
        self._prose = ProseBuilder(source)
        self._html = HtmlReader(self._prose, name)
        self._line_starts = [*Lines(source).starts, len(source)]
        self._cursor = 0  # the end of the last text that was placed
        self._anchors: list[tuple[int, int]] = []  # offsets in the current block's content, and in the source

    def read(self) -> ProseBuilder:
        text = self.source
        if front := _FRONT_MATTER.match(text):
            text = "\n" * len(LINE_BREAK.findall(front[0])) + text[front.end() :]
        containers: list[str] = []
        for token in parser().parse(text):
            if token.level >= MAX_NESTING - 1:
                raise too_deep(f"{self.name}:{token.map[0] + 1}" if token.map else self.name)
            if token.nesting > 0:
                containers.append(token.type.removesuffix("_open"))
            elif token.nesting < 0:
                containers.pop()
            elif token.type == "html_block" and token.map:
                self._read_html(token, token.map[0])
            elif token.type == "inline" and token.map and token.content:
                self._prose.new_block(any(container in FRAGMENT_CONTAINERS for container in containers))
                self._read_inline(token, token.map[0], containers[-1])
        return self._prose

    def _read_html(self, token: Token, line: int) -> None:
        self._prose.new_block(is_fragment=True)
        parts = list(self._place(token.content, line, "html"))
        if parts:
            # Within a quotation, the ">" before each line is no text: the lines are read one by one.
            is_quoted = ">" in self.source[self._line_starts[line] : parts[0][1]]
            spans = [(start, start + length) for _, start, length in parts]
            self.blocks.append(_Block(spans[0][0], spans[-1][1], "html"))
            for start, end in spans if is_quoted else [self.blocks[-1][:2]]:
                self._html.read(start, end)
                self._prose.words(end, min(end + 1, len(self.source)))
            self._html.close_all(spans[-1][1])

    def _place(self, content: str, first_line: int, container: str) -> Iterator[tuple[int, int, int]]:
        """The parser has cut indents and marks from a block's lines. Yields each part's two offsets and its length."""
        is_cell = container in ("th", "td")
        offset = 0
        for number, line in enumerate(content.split("\n"), first_line):
            for part in re.split(r"(?=\|)", line) if is_cell else [line]:  # a cell's "\|" has become "|"
                if text := part.lstrip(" \t"):
                    low, high = max(self._cursor, self._line_starts[number]), self._line_starts[number + 1]
                    from_left = is_cell or container == "heading"
                    if container == "heading" and text.startswith("#"):
                        low = self.source.find(" " + text, low, high) + 1 or low
                    start = (self.source.find if from_left else self.source.rfind)(text, low, high)
                    if start < 0:
                        raise ArchipelError(
                            "unreadable-markdown",
                            "{name}:{line}: the Markdown on this line cannot be read",
                            name=self.name,
                            line=number + 1,
                        )
                    self._cursor = start + len(text)
                    yield offset + len(part) - len(text), start, len(text)
                offset += len(part)
            offset += 1

    def _in_source(self, offset: int) -> int:
        index = max(bisect_right(self._anchors, offset, key=lambda anchor: anchor[0]) - 1, 0)
        content_offset, source_offset = self._anchors[index]
        return source_offset + offset - content_offset

    def _read_inline(self, block: Token, line: int, container: str) -> None:
        prose = self._prose
        self._anchors = [(offset, start) for offset, start, _ in self._place(block.content, line, container)]
        if not self._anchors:
            return
        self.blocks.append(
            _Block(self._anchors[0][1], self._cursor, "paragraph" if container == "paragraph" else "line")
        )
        position, styles = 0, []
        link: Token | None = None
        for token in block.children or ():
            length = len(token.content if token.type == "text" else token.markup)
            following = position + 1 if token.type == "link_open" else token.meta.get("end", position + length)
            start, end = self._in_source(position), self._in_source(following)
            if token.nesting > 0:
                styles.append(token.tag if token.tag == "s" else f"{token.tag} {start}")
                link = token if token.type == "link_open" else link
            elif token.nesting < 0:
                styles.pop()
                link = None if token.type == "link_close" else link
            elif "s" not in styles:  # struck-out text is no longer part of its sentence
                html_style, prose.style = prose.style, (*prose.style, *styles)
                if token.type == "html_inline":
                    prose.style = html_style
                    self._html.read(start, end)
                else:
                    self._read_token(token, position, following, link)
                    prose.style = html_style
            position = following
        self._html.close_all(self._cursor)

    def _read_token(self, token: Token, offset: int, following: int, link: Token | None) -> None:
        prose = self._prose
        start, end = self._in_source(offset), self._in_source(following)
        if link and link.markup == "autolink":
            closer = self.source.find(">", start)
            prose.add(self.source[start:closer], start - 1, closer + 1, Kind.LOCKED)
        elif token.type in ("text", "text_special"):
            if link and link.meta["text_is_label"]:
                prose.add(token.content, start, end, Kind.LOCKED)
            elif token.type == "text_special":
                prose.add(token.content, start, end, Kind.CODED)
            elif end - start == len(token.content):
                prose.words(start, end)
            else:
                self._read_text_with_pipes(start, end)
        elif token.type == "softbreak":
            prose.space(start, end, "\n")
        elif token.type == "hardbreak":
            prose.line_break(start, end)
        elif token.type in ("code_inline", "opaque") or (token.type == "image" and not prose.block_is_empty):
            prose.opaque(start, end)

    def _read_text_with_pipes(self, start: int, end: int) -> None:
        while (pipe := self.source.find("\\|", start, end)) >= 0:
            self._prose.words(start, pipe)
            self._prose.add("|", pipe, start := pipe + 2, Kind.CODED)
        self._prose.words(start, end)
