"""Edits of a text. However many follow each other, they are kept as edits of the original.

A file is saved by replaying those edits, so that its markup and its untouched bytes stay.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

Edit = tuple[int, int, str]


def apply(text: str, edits: Iterable[Edit]) -> str:
    pieces, position = [], 0
    for start, end, replacement in sorted(edits):
        pieces += [text[position:start], replacement]
        position = end
    return "".join([*pieces, text[position:]])


@dataclass(frozen=True)
class Draft:
    """A text as its original plus edits, and the way between the offsets of the two."""

    original: str
    edits: tuple[Edit, ...] = ()  # against the original, in order

    def text(self) -> str:
        return apply(self.original, self.edits)

    def replace(self, change: Edit) -> "Draft":
        """`change` is against the current text. It swallows the edits that it touches."""
        first, beyond = bisect_left(self._ends, change[0]), bisect_right(self._starts, change[1])
        start, end, replacement = edit = self._merged(change, first, beyond)
        merged = [] if replacement == self.original[start:end] else [edit]
        return Draft(self.original, (*self.edits[:first], *merged, *self.edits[beyond:]))

    def original_edit(self, change: Edit) -> Edit:
        """A change of the current text as an edit of the original, widened to take in those that it overlaps."""
        return self._merged(change, bisect_right(self._ends, change[0]), bisect_left(self._starts, change[1]))

    def to_original(self, offset: int) -> int:
        """An offset inside new text gives the start of what that text replaced."""
        passed = bisect_right(self._ends, offset)
        return min([offset, *self._starts[passed : passed + 1]]) - self._shifts[passed]

    def from_original(self, start: int, end: int) -> tuple[int, int]:
        """Where a stretch of the original is now. It takes in the new text that touches it."""
        first = bisect_left(self.edits, start, key=lambda edit: edit[1])
        beyond = bisect_right(self.edits, end, key=lambda edit: edit[0])
        if first < beyond:
            start, end = min(start, self.edits[first][0]), max(end, self.edits[beyond - 1][1])
        return start + self._shifts[first], end + self._shifts[beyond]

    def _merged(self, change: Edit, first: int, beyond: int) -> Edit:
        """One edit of the original for `change` and for `edits[first:beyond]`."""
        start, end, replacement = change
        if first < beyond:
            left, right = self._starts[first], self._starts[beyond - 1]
            head, tail = self.edits[first][2][: max(start - left, 0)], self.edits[beyond - 1][2][end - right :]
            start, end, replacement = min(start, left), max(end, self._ends[beyond - 1]), head + replacement + tail
        return start - self._shifts[first], end - self._shifts[beyond], replacement

    @cached_property
    def _shifts(self) -> list[int]:
        """How much the text has grown before each edit, and after the last."""
        return [0, *accumulate(len(new) - (end - start) for start, end, new in self.edits)]

    @cached_property
    def _starts(self) -> list[int]:
        return [start + shift for (start, _, _), shift in zip(self.edits, self._shifts, strict=False)]

    @cached_property
    def _ends(self) -> list[int]:
        return [end + shift for (_, end, _), shift in zip(self.edits, self._shifts[1:], strict=True)]
