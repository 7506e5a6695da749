"""A text as its original plus edits.

A file is saved by replaying edits on the original, so that markup and untouched bytes stay. The writer's changes
come against the current text, one after the other; `Draft.replace` folds each into the edits against the original.
"""

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from archipel.fixing import apply

_PIECE = re.compile(r"\w+|\r\n|.", re.DOTALL)


class Edit(NamedTuple):
    start: int
    end: int
    replacement: str

    @property
    def growth(self) -> int:
        return len(self.replacement) - (self.end - self.start)


@dataclass(frozen=True)
class Draft:
    original: str
    edits: tuple[Edit, ...] = ()  # against the original, in order, never touching

    def text(self) -> str:
        return apply(self.original, self.edits)

    def replace(self, change: Edit) -> "Draft":
        """`change` is against the current text. It swallows the edits that it touches."""
        first, beyond = bisect_left(self._ends, change.start), bisect_right(self._starts, change.end)
        start, end, replacement = change
        if first < beyond:
            left, right = self._starts[first], self._starts[beyond - 1]
            head = self.edits[first].replacement[: max(start - left, 0)]
            replacement = head + replacement + self.edits[beyond - 1].replacement[end - right :]
            start, end = min(start, left), max(end, self._ends[beyond - 1])
        start, end = start - self._shifts[first], end - self._shifts[beyond]
        merged = [] if replacement == self.original[start:end] else [Edit(start, end, replacement)]
        return Draft(self.original, (*self.edits[:first], *merged, *self.edits[beyond:]))

    def to_original(self, offset: int) -> int:
        """An offset inside new text gives the start of what that text replaced."""
        passed = bisect_right(self._ends, offset)
        return min([offset, *self._starts[passed : passed + 1]]) - self._shifts[passed]

    def from_original(self, start: int, end: int) -> tuple[int, int]:
        """Where a stretch of the original is now. It takes in the new text that touches it."""
        first = bisect_left(self.edits, start, key=lambda edit: edit.end)
        beyond = bisect_right(self.edits, end, key=lambda edit: edit.start)
        if first < beyond:
            start, end = min(start, self.edits[first].start), max(end, self.edits[beyond - 1].end)
        return start + self._shifts[first], end + self._shifts[beyond]

    @cached_property
    def _shifts(self) -> list[int]:
        """How much the text has grown before each edit, and after the last."""
        return [0, *accumulate(edit.growth for edit in self.edits)]

    @cached_property
    def _starts(self) -> list[int]:
        return [edit.start + shift for edit, shift in zip(self.edits, self._shifts, strict=False)]

    @cached_property
    def _ends(self) -> list[int]:
        return [edit.end + shift for edit, shift in zip(self.edits, self._shifts[1:], strict=True)]


def differences(old: str, new: str, offset: int = 0) -> list[Edit]:
    """The edits, word by word, that turn `old` into `new`; `old` stands at `offset`."""
    old_pieces, new_pieces = _PIECE.findall(old), _PIECE.findall(new)
    edits = []
    for step in Levenshtein.opcodes(old_pieces, new_pieces):
        end = offset + sum(map(len, old_pieces[step.src_start : step.src_end]))
        if step.tag != "equal":
            edits.append(Edit(offset, end, "".join(new_pieces[step.dest_start : step.dest_end])))
        offset = end
    return edits
