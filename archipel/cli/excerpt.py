"""Cuts the part of a line around some words that fits the terminal."""

import re

from archipel.cli.terminal import printable, width

ELLIPSIS = "…"
_LINE_BREAK = re.compile("[\n\r]")
_CUT_FIRST_WORD = re.compile(r"^\S{0,15} ")
_CUT_LAST_WORD = re.compile(r" \S{0,15}$")


def excerpt(text: str, start: int, end: int, columns: int) -> tuple[str, str, str]:
    """What stands before `start` on its line, the span, and what follows it: printable, and `columns` wide at most."""
    reach = 4 * columns  # enough even with combining accents, and a huge line costs nothing
    before = printable(_LINE_BREAK.split(text[max(start - reach, 0) : start])[-1]).lstrip()
    after = printable(_LINE_BREAK.split(text[end : end + reach])[0]).rstrip()
    marked = printable(re.sub(r"[ \t]*[\n\r]\s*", " ", text[start:end]))
    if width(marked) > columns - 2:
        half = (columns - 3) // 2
        marked = _head(marked, half) + ELLIPSIS + _tail(marked, half)
    room = columns - width(marked)
    room_before = max(room // 2, room - width(after))
    if width(before) > room_before:
        kept = _tail(before, room_before - 1)
        before = ELLIPSIS + (kept if before.endswith(" " + kept) else _CUT_FIRST_WORD.sub("", kept))
    if width(after) > (room_after := room - width(before)):
        kept = _head(after, room_after - 1)
        after = (kept if after.startswith(kept + " ") else _CUT_LAST_WORD.sub("", kept)) + ELLIPSIS
    return before, marked, after


def _head(text: str, cells: int) -> str:
    text = text[:cells]
    while width(text) > cells:
        text = text[:-1]
    return text


def _tail(text: str, cells: int) -> str:
    text = text[max(len(text) - cells, 0) :]
    while width(text) > cells:
        text = text[1:]
    return text
