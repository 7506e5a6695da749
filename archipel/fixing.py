"""Applies fixes to a text."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Protocol

from archipel.findings import Finding

Edit = tuple[int, int, str]
MAX_ROUNDS = 8


class Checks(Protocol):
    def check(self, text: str, fragments: Sequence[tuple[int, int]] = ()) -> list[Finding]: ...


def apply(text: str, edits: Iterable[Edit]) -> str:
    pieces, position = [], 0
    for start, end, replacement in sorted(edits):
        pieces += [text[position:start], replacement]
        position = end
    return "".join([*pieces, text[position:]])


def sure_fixes(
    checker: Checks,
    text: str,
    fragments: Sequence[tuple[int, int]] = (),
    keep: Callable[[Finding], bool] = lambda finding: True,
) -> list[Edit]:
    """The edits that leave no sure finding, since one fix may uncover another. Offsets are those of `text`.

    `keep` can refuse a finding; it is shown the whole edit that the finding would lead to.
    """
    edits: list[Edit] = []
    for _ in range(MAX_ROUNDS):
        draft = _Draft(text, edits)
        moved = [(draft.forward(start), draft.forward(end)) for start, end in fragments]
        added: list[Edit] = []
        for finding in checker.check(draft.text, moved):
            if finding.level == "sure" and finding.suggestions:
                start, end, replacement = edit = draft.original_edit(finding)
                free = not added or added[-1][1] <= start
                if free and keep(replace(finding, start=start, end=end, suggestions=[replacement])):
                    added.append(edit)
        if not added:
            break
        starts = [start for start, _, _ in added]
        untouched = [e for e in edits if not (n := bisect_right(starts, e[0])) or added[n - 1][1] <= e[0]]
        edits = sorted(untouched + added)
    return edits


class _Draft:
    """A text with edits applied, and the way between the offsets of the two."""

    def __init__(self, original: str, edits: list[Edit]) -> None:
        self.text = apply(original, edits)
        self._old_ends = [end for _, end, _ in edits]
        self._starts: list[int] = []
        self._shifts = [0]  # before each edit, and after the last
        for start, end, replacement in edits:
            self._starts.append(start + self._shifts[-1])
            self._shifts.append(self._shifts[-1] + len(replacement) - (end - start))
        self._ends = [start + len(edit[2]) for start, edit in zip(self._starts, edits, strict=True)]

    def forward(self, offset: int) -> int:
        return offset + self._shifts[bisect_right(self._old_ends, offset)]

    def original_edit(self, finding: Finding) -> Edit:
        """The finding's fix, widened to take in the earlier edits that it overlaps."""
        first, beyond = bisect_right(self._ends, finding.start), bisect_left(self._starts, finding.end)
        start = min([finding.start, *self._starts[first:beyond]])
        end = max([finding.end, *self._ends[first:beyond]])
        replacement = self.text[start : finding.start] + finding.suggestions[0] + self.text[finding.end : end]
        return start - self._shifts[first], end - self._shifts[beyond], replacement
