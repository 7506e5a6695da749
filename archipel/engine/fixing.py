"""Applies the sure fixes to a text, until none is left."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Protocol

from archipel.core.edits import Draft, Edit
from archipel.core.finding import Finding

MAX_ROUNDS = 8


class Checks(Protocol):
    def check(self, text: str, fragments: Sequence[tuple[int, int]] = ()) -> list[Finding]: ...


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
        draft = Draft(text, tuple(edits))
        moved = [draft.from_original(start, end) for start, end in fragments]
        added: list[Edit] = []
        for finding in checker.check(draft.text(), moved):
            if finding.level == "sure" and finding.suggestions:
                edit = draft.original_edit((finding.start, finding.end, finding.suggestions[0]))
                start, end, replacement = edit
                free = not added or added[-1][1] <= start
                if free and keep(replace(finding, start=start, end=end, suggestions=[replacement])):
                    added.append(edit)
        if not added:
            break
        starts = [start for start, _, _ in added]
        untouched = [e for e in edits if not (n := bisect_right(starts, e[0])) or added[n - 1][1] <= e[0]]
        edits = sorted(untouched + added)
    return edits
