"""The examples inside an automaton: `She [drink → drinks] tea.`, or `[these words]` where there is no fix."""

import re
from collections.abc import Callable
from typing import NamedTuple

from archipel.automata.vocabulary import RuleError

_MARK = re.compile(r"\[([^][→]*?)(?: ?→ ?([^][]*))?\]")
_OPENS, _CLOSES = "⟦⟧"  # carry the mark's place through the markup


class Example(NamedTuple):
    text: str
    start: int
    end: int
    fixed: list[str]  # the whole text after each expected suggestion


def parse_example(example: str, prose: Callable[[str], str] = str) -> Example:
    """`prose` takes the markup out of a text. Markup has brackets too, so a mark with an arrow goes first."""
    example = example.replace(" -> ", " → ")
    marks = list(_MARK.finditer(example))
    marks = [mark for mark in marks if mark[2] is not None] or marks
    if len(marks) != 1:
        raise RuleError(
            "unmarked-example",
            "the example {example!r} needs one mark, as in 'She [drink → drinks] tea.'",
            example=example,
        )
    mark = marks[0]
    before, after = example[: mark.start()], example[mark.end() :]
    fixes = [] if mark[2] is None else mark[2].split("|")
    fixed = [before + fix + (after if fix or not before.endswith(" ") else after.removeprefix(" ")) for fix in fixes]
    text, bracketed = prose(before + mark[1] + after), prose(f"{before}{_OPENS}{mark[1]}{_CLOSES}{after}")
    start = max(bracketed.find(_OPENS), 0)
    return Example(text, start, max(bracketed.find(_CLOSES) - 1, start), list(map(prose, fixed)))
