"""A writer's change to a text, and how it is found from the text before and after."""

import re
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein, Postfix, Prefix

_PIECE = re.compile(r"\w+|\r\n|.", re.DOTALL)


class Change(NamedTuple):
    start: int
    end: int
    replacement: str

    @property
    def growth(self) -> int:
        return len(self.replacement) - (self.end - self.start)


def change_between(old: str, new: str) -> Change:
    """The one change that turns `old` into `new`."""
    start = Prefix.similarity(old, new)
    kept = Postfix.similarity(old[start:], new[start:])
    return Change(start, len(old) - kept, new[start : len(new) - kept])


def differences(old: str, new: str, offset: int = 0) -> list[Change]:
    """The changes, word by word, that turn `old` into `new`; `old` stands at `offset`."""
    old_pieces, new_pieces = _PIECE.findall(old), _PIECE.findall(new)
    changes = []
    for step in Levenshtein.opcodes(old_pieces, new_pieces):
        end = offset + sum(map(len, old_pieces[step.src_start : step.src_end]))
        if step.tag != "equal":
            changes.append(Change(offset, end, "".join(new_pieces[step.dest_start : step.dest_end])))
        offset = end
    return changes
