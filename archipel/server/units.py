"""Offsets as clients count them. Archipel counts code points; most clients count an emoji as two units."""

import re
from bisect import bisect_left, bisect_right
from itertools import accumulate

# For each encoding, the characters that take more than one unit.
_WIDE = {"utf-8": re.compile(r"[^\x00-\x7f]"), "utf-16": re.compile(r"[^\x00-\uffff]"), "utf-32": re.compile(r"(?!)")}


class Units:
    def __init__(self, text: str, encoding: str = "utf-16") -> None:
        self._wide = [character.start() for character in _WIDE[encoding].finditer(text)]
        extra = (len(text[at].encode(errors="surrogatepass")) - 1 if encoding == "utf-8" else 1 for at in self._wide)
        self._extra = [0, *accumulate(extra)]  # before each wide character, and after the last
        self._ends = [at + 1 + extra for at, extra in zip(self._wide, self._extra[1:], strict=True)]

    def from_offset(self, offset: int) -> int:
        return offset + self._extra[bisect_left(self._wide, offset)]

    def to_offset(self, units: int) -> int:
        """The middle of a character gives its start."""
        passed = bisect_right(self._ends, units)
        return min([units - self._extra[passed], *self._wide[passed : passed + 1]])
