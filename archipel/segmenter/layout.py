"""What the line breaks of a text mean.

A blank line ends a paragraph. A single break is a space where the text was wrapped to a width, and a boundary where
the writer chose it: around a greeting or closing, before a list item, after a line that stops well short of the width.
"""

import re
from collections.abc import Iterator
from itertools import pairwise

from archipel.segmenter.conventions import Conventions

Span = tuple[int, int]

LIST_MARKER = re.compile(r"(?:[-–—*•·▪‣◦+]|\(?(?:\d{1,2}(?:\.\d{1,2}){0,3}|[a-z]|[ivx]{2,4})[.)]|[A-Z]\))(?=[^\S\r\n])")

_BLANK_LINE = re.compile(r"\r\n?+[^\S\r\n]*+[\r\n]|\n[^\S\r\n]*+[\r\n]|\u2029")
_LINE = re.compile(r"\S[^\r\n\x0b\x0c\x85\u2028]*+")
_FIRST_WORD = re.compile(r"\W{0,3}(\w{0,30})")
# Texts are wrapped to a width between these. A line is short if it leaves this share of the width unused.
_NARROWEST, _WIDEST, _SLACK = 36, 135, 0.25


def paragraphs(text: str) -> Iterator[Span]:
    start = 0
    for blank in _BLANK_LINE.finditer(text):
        yield from _trimmed(text, start, blank.start())
        start = blank.end()
    yield from _trimmed(text, start, len(text))


def _trimmed(text: str, start: int, end: int) -> Iterator[Span]:
    while start < end and text[start].isspace():
        start += 1
    while start < end and text[end - 1].isspace():
        end -= 1
    if start < end:
        yield start, end


def blocks(text: str, start: int, end: int, conventions: Conventions) -> Iterator[Span]:
    """The runs of lines in a paragraph that no sentence crosses."""
    lines = [span for line in _LINE.finditer(text, start, end) for span in _trimmed(text, *line.span())]
    if len(lines) > 1:
        width = _wrapping_width(text, lines)
        for line, following in pairwise(lines):
            if _is_boundary(text, line, following, width, bool(LIST_MARKER.match(text, start)), conventions):
                yield start, line[1]
                start = following[0]
    yield start, end


def _wrapping_width(text: str, lines: list[Span]) -> int | None:
    width = max(end - start for start, end in lines)
    if width < _NARROWEST:
        return width if any(text[start].islower() for start, _ in lines[1:]) else None
    return width if width <= _WIDEST else None


def _is_boundary(
    text: str, line: Span, following: Span, width: int | None, in_list: bool, conventions: Conventions
) -> bool:
    written = text[slice(*line)]
    match = _FIRST_WORD.match(text, *following)
    next_word = match[1] if match else ""
    is_short = width is None or len(written) + len(next_word) < width * (1 - _SLACK)
    if LIST_MARKER.match(text, *following) and (in_list or is_short or written[-1] in ":.!?"):
        return True
    if conventions.formula(text, *line) and (is_short or written[-1] in ",:!"):
        return True
    if written.rsplit(None, 1)[-1].lower() in conventions.never_last or text[following[0]] in ".,;:!?)":
        return False
    if conventions.formula(text, *following) and (is_short or not next_word.islower()):
        return True
    if next_word[:1].islower() or written[-1] in ",;":
        return False
    if is_short:
        return True
    # A full line, then "The" or "We": the writer has left out a stop.
    between_words = written[-1].isalnum() and text[following[0]].isalpha()
    return between_words and next_word in conventions.openers and next_word.istitle() and len(next_word) > 1
