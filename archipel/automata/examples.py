"""The examples inside an automaton: `She [drink → drinks] tea.`, or `[these words]` where there is no fix."""

import re
from typing import NamedTuple

from archipel.automata.vocabulary import RuleError

_MARK = re.compile(r"\[([^][→]*?)(?: ?→ ?([^][]*))?\]")


class Example(NamedTuple):
    text: str
    start: int
    end: int
    fixed: list[str]  # the whole text after each expected suggestion


def parse_example(example: str) -> Example:
    example = example.replace(" -> ", " → ")
    marks = list(_MARK.finditer(example))
    if len(marks) != 1:
        raise RuleError(f"the example {example!r} needs one mark, as in 'She [drink → drinks] tea.'")
    mark = marks[0]
    before, after = example[: mark.start()], example[mark.end() :]
    fixes = [] if mark[2] is None else mark[2].split("|")
    fixed = [before + fix + (after if fix or not before.endswith(" ") else after.removeprefix(" ")) for fix in fixes]
    return Example(before + mark[1] + after, len(before), len(before) + len(mark[1]), fixed)
