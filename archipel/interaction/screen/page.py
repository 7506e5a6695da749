"""The writer's text on the screen: its rows, the marks and their signs in the margin, scrolling, and the cursor."""

import re
from bisect import bisect_right
from itertools import pairwise

from archipel.core.sentence import LINE_BREAK
from archipel.interaction.characters import glyph, neighbour, visible
from archipel.interaction.screen.wrapping import cells, joined, row_starts
from archipel.interaction.views.view import Line, Mark

SIGNS = {"sure": "!", "likely": "~", "question": "?", "problem": "*"}
MARGIN = 5
_CONTEXT = 2  # rows kept in view around the cursor
_WORD_START = re.compile(r"(?<!\w)\w")


class Page:
    def __init__(self) -> None:
        self._text, self._width, self._height = "", 0, 1
        self._rows = [(0, 0)]  # the start and end of each, without line ends
        self._top = 0

    def draw(self, text: str, marks: list[Mark], cursor: int, width: int, height: int) -> tuple[list[Line], int, int]:
        """The rows in view, and the cursor's place among them: a row, and the characters before it."""
        self._lay_out(text, width - MARGIN - 2)
        self._height = height
        row = self._row_of(cursor)
        last = max([row] + [self._row_of(mark.end - 1) for mark in marks if mark.style == "current"])
        context = min(_CONTEXT, (height - 1) // 2)
        self._top = min(max(self._top, last + context + 1 - height), row - context, len(self._rows) - height)
        self._top = max(self._top, 0)
        rows = self._rows[self._top : self._top + height]
        in_view = [mark for mark in marks if mark.start <= rows[-1][1] and mark.end > rows[0][0]]
        lines = [self._draw_row(start, end, in_view) for start, end in rows]
        lines += [[("rule", "│".rjust(MARGIN - 1))]] * (height - len(lines))
        return lines, row - self._top, MARGIN + len(visible(text[self._rows[row][0] : cursor]))

    def move(self, text: str, cursor: int, key: str) -> int | None:
        """Where a key takes the cursor; None if it is not a key that moves."""
        self._lay_out(text, self._width)
        row = self._row_of(cursor)
        steps = {"up": -1, "down": 1, "pageup": -self._height, "pagedown": self._height}
        if key in steps:
            return self._at(min(max(row + steps[key], 0), len(self._rows) - 1), self._column(cursor))
        if key in ("left", "right"):
            return neighbour(text, cursor, 1 if key == "right" else -1)
        if key == "c-right":
            return found.start() if (found := _WORD_START.search(text, cursor + 1)) else len(text)
        if key == "c-left":
            since = self._rows[max(row - 2, 0)][0]
            return max((word.start() for word in _WORD_START.finditer(text, since, cursor)), default=since)
        return {"home": self._rows[row][0], "end": self._last_place(row), "c-home": 0, "c-end": len(text)}.get(key)

    def _lay_out(self, text: str, width: int) -> None:
        if (text, width) == (self._text, self._width):
            return
        self._text, self._width, self._rows = text, width, []
        offset = 0
        for end, following in [*(found.span() for found in LINE_BREAK.finditer(text)), (len(text), 0)]:
            starts = [offset + start for start in row_starts(text[offset:end], max(width, 1))]
            self._rows += pairwise([*starts, end])
            offset = following

    def _row_of(self, offset: int) -> int:
        return bisect_right(self._rows, offset, key=lambda row: row[0]) - 1

    def _column(self, offset: int) -> int:
        return sum(map(cells, self._text[self._rows[self._row_of(offset)][0] : offset]))

    def _last_place(self, row: int) -> int:
        end = self._rows[row][1]
        return end if self._row_of(end) == row else neighbour(self._text, end, -1)

    def _at(self, row: int, column: int) -> int:
        offset, last = self._rows[row][0], self._last_place(row)
        while offset < last and self._column(offset) < column:
            offset = neighbour(self._text, offset, 1)
        return offset

    def _draw_row(self, start: int, end: int, marks: list[Mark]) -> Line:
        styles = [""] * (end - start)
        signs = []
        for mark in marks:
            if mark.start < end and mark.end > start:
                for place in range(max(mark.start, start) - start, min(mark.end, end) - start):
                    styles[place] += f" {mark.style}"
                if mark.style in SIGNS:
                    signs.append((f"{mark.style} sign", SIGNS[mark.style]))
        signs = signs[: MARGIN - 2]
        margin = [("", " " * (MARGIN - 2 - len(signs))), *signs, ("rule", "│ ")]
        characters = list(zip(styles, map(glyph, self._text[start:end]), strict=True))
        return [*margin, *joined(characters), ("", " ")]  # a last cell for the cursor
