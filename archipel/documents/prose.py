"""Prose as a row of pieces, each of which knows the stretch of markup that it came from.

A reader tells a `ProseBuilder` what it meets, in the order of the file. The `Prose` that results maps offsets both
ways. Markup that no piece covers is never touched by a fix.
"""

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from archipel.core.sentence import OPAQUE

Span = tuple[int, int]
Edit = tuple[int, int, str]
Style = tuple[str, ...]  # the emphasis, links and so on around a piece; each link has a name of its own

BLOCK_BREAK = "\n\n"
RAISED = "raised"  # the style of a superscript
_WORDS_OR_SPACE = re.compile(r"([^ \t\r\n\f]++(?: [^ \t\r\n\f]++)*+)|[ \t\r\n\f]+")

_NOTE_MARK = re.compile(r"[][()\d\s,*†‡+−–-]+")


class Kind(Enum):
    LITERAL = "the same characters as in the markup"
    CODED = "stands for an entity, an escape or a run of spaces, and is replaced whole"
    LOCKED = "no fix may change it: code, a formula, a break"


class Piece(NamedTuple):
    text: str
    start: int
    end: int
    kind: Kind
    style: Style = ()


class Comment(NamedTuple):
    text: str
    start: int
    end: int


@dataclass(slots=True)
class _Block:
    is_fragment: bool = False
    pieces: list[Piece] = field(default_factory=list)
    space: Piece | None = None  # held back until text follows it


class ProseBuilder:
    def __init__(self, markup: str) -> None:
        self.markup = markup
        self.style: Style = ()
        self.muted = False
        self.comments: list[Comment] = []
        self._blocks: list[_Block] = []
        self._block = _Block()
        self._interrupted: list[tuple[_Block, Style]] = []

    @property
    def block_is_empty(self) -> bool:
        return not self._block.pieces

    def literal(self, start: int, end: int) -> None:
        self.add(self.markup[start:end], start, end, Kind.LITERAL)

    def words(self, start: int, end: int, wrap: str = " ") -> None:
        """Text in which a run of spaces counts as one, or as `wrap` if it ends a line."""
        for run in _WORDS_OR_SPACE.finditer(self.markup, start, end):
            if run[1]:
                self.literal(*run.span())
            else:
                self.space(*run.span(), wrap if "\n" in run[0] or "\r" in run[0] else " ")

    def space(self, start: int, end: int, text: str = " ") -> None:
        block = self._block
        if block.pieces and not block.space and not self.muted and block.pieces[-1].text != "\n":
            block.space = Piece(text, start, end, Kind.CODED, self.style)

    def opaque(self, start: int, end: int) -> None:
        pieces = self._block.pieces
        if pieces and pieces[-1].text == OPAQUE and not self._block.space and not self.muted:
            pieces[-1] = pieces[-1]._replace(end=end)  # two that touch are one name
        else:
            self.add(OPAQUE, start, end, Kind.LOCKED)

    def line_break(self, start: int, end: int) -> None:
        if not self.block_is_empty and not self.muted:
            self._block.space = None
            self.add("\n", start, end, Kind.LOCKED)

    def add(self, text: str, start: int, end: int, kind: Kind) -> None:
        # A raised number or sign is a note's mark or an exponent, not the end of the word before it.
        if self.muted or not text or (RAISED in self.style and _NOTE_MARK.fullmatch(text)):
            return
        block = self._block
        if not block.pieces:
            self._blocks.append(block)
        if block.space:
            block.pieces.append(block.space)
            block.space = None
        block.pieces.append(Piece(text, start, end, kind, self.style))

    def comment(self, text: str, start: int, end: int) -> None:
        self.comments.append(Comment(text, start, end))

    def new_block(self, is_fragment: bool = False) -> None:
        self._block = _Block(is_fragment)

    def open_note(self) -> None:
        """A note or a caption within a sentence is read after the block that it interrupts."""
        self._interrupted.append((self._block, self.style))
        self._block, self.style = _Block(is_fragment=True), ()

    def close_note(self) -> None:
        self._block, self.style = self._interrupted.pop()

    def build(self) -> "Prose":
        pieces: list[Piece] = []
        fragments = []
        position = 0
        for block in self._blocks:
            if pieces:
                pieces.append(Piece(BLOCK_BREAK, pieces[-1].end, pieces[-1].end, Kind.LOCKED))
                position += len(BLOCK_BREAK)
            pieces += block.pieces
            start, position = position, position + sum(len(piece.text) for piece in block.pieces)
            if block.is_fragment:
                fragments.append((start, position))
        return Prose(pieces, tuple(fragments), self.comments)


class Prose:
    def __init__(self, pieces: list[Piece], fragments: tuple[Span, ...], comments: list[Comment]) -> None:
        self.pieces = pieces
        self.fragments = fragments
        self.comments = comments
        self.text = "".join(piece.text for piece in pieces)
        self.offsets = list(accumulate((len(piece.text) for piece in pieces), initial=0))

    def index_at(self, position: int) -> int:
        """Which piece holds the character at `position`; the last one at the end of the text."""
        return min(bisect_right(self.offsets, position), len(self.pieces)) - 1

    def to_markup(self, start: int, end: int) -> Span:
        if not self.pieces:
            return 0, 0
        first = self._edge(self.index_at(start), start, is_end=start >= len(self.text))
        if end <= start:
            return first, first
        return first, max(first, self._edge(self.index_at(end - 1), end, is_end=True))

    def _edge(self, index: int, position: int, *, is_end: bool) -> int:
        piece = self.pieces[index]
        if piece.kind is Kind.LITERAL:
            return min(piece.start + position - self.offsets[index], piece.end)
        return piece.end if is_end else piece.start

    def from_markup(self, start: int, end: int) -> Span:
        """The prose within a stretch of markup. Where there is none, the place of the next prose."""
        order, pieces = self._in_file_order, self.pieces
        following = bisect_right(order, start, key=lambda index: pieces[index].end)
        if following == len(order):
            return len(self.text), len(self.text)
        first = self._offset(order[following], start, is_end=False)
        last = bisect_left(order, end, key=lambda index: pieces[index].start) - 1
        if end <= start or last < following:
            return first, first
        return first, max(first, self._offset(order[last], end, is_end=True))

    def _offset(self, index: int, position: int, *, is_end: bool) -> int:
        piece = self.pieces[index]
        if piece.kind is Kind.LITERAL:
            return self.offsets[index] + min(max(position - piece.start, 0), len(piece.text))
        return self.offsets[index + is_end]

    @cached_property
    def _in_file_order(self) -> list[int]:
        real = (index for index, piece in enumerate(self.pieces) if piece.end > piece.start)
        return sorted(real, key=lambda index: self.pieces[index].start)
