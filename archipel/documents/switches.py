"""Comments that switch rules off: `archipel: off` until `archipel: on`, or `archipel: ignore` for one line.

Each may name rules and groups; without names it holds for all. Where several apply, the latest wins.
"""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable

from archipel.documents.lines import Lines
from archipel.documents.prose import Comment

SWITCH = r"(?i:archipel\s?:\s*(?P<action>off|on|ignore))(?![\w-])(?P<names>(?:[ \t,]++\w[\w./-]*+)*+)"
_SWITCH = re.compile(r"[\s%]*" + SWITCH)
_INDENT = re.compile(r"[ \t>]*")
_TO_LINE_END = re.compile(r"[ \t]*(?![^\r\n])")
_VISIBLE = re.compile(r"\S")
ALL = ""


class Switches:
    """Positions are in the source."""

    def __init__(self, source: str, comments: Iterable[Comment]) -> None:
        self._changes: dict[str, list[tuple[int, int, bool]]] = defaultdict(list)  # position, rank, is off
        self._ignored: set[tuple[int, str]] = set()
        self.names: dict[str, int] = {}  # the line on which each first stands
        found = [(comment, switch) for comment in comments if (switch := _SWITCH.match(comment.text))]
        self._lines = Lines(source if found else "")
        for rank, (comment, switch) in enumerate(sorted(found, key=lambda pair: pair[0].start)):
            action = switch["action"].lower()
            names = [name.rstrip(".") for name in switch["names"].replace(",", " ").split()]
            for name in names:
                self.names.setdefault(name, self._lines.number(comment.start))
            if action == "ignore":
                line = self._line_meant(source, comment)
                self._ignored.update((line, name) for name in names or [ALL])
            else:
                for name in names or [ALL]:
                    self._changes[name].append((comment.start, rank, action == "off"))

    def __bool__(self) -> bool:
        return bool(self._changes or self._ignored)

    def _line_meant(self, source: str, comment: Comment) -> int:
        """The comment's own line or, if it stands alone there, the next one that is not blank."""
        line = self._lines.number(comment.start)
        is_first = _INDENT.fullmatch(source, self._lines.starts[line - 1], comment.start)
        if is_first and _TO_LINE_END.match(source, comment.end) and (visible := _VISIBLE.search(source, comment.end)):
            return self._lines.number(visible.start())
        return line

    def is_off(self, names: Iterable[str], position: int) -> bool:
        line = self._lines.number(position)
        latest = (-1, -1, False)
        for name in (*names, ALL):
            if (line, name) in self._ignored:
                return True
            changes = self._changes.get(name, [])
            if before := bisect_right(changes, position, key=lambda change: change[0]):
                latest = max(latest, changes[before - 1])
        return latest[2]
