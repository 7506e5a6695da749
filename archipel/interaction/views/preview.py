"""A stretch of text shown in its sentence."""

from archipel.interaction.desk import Desk
from archipel.interaction.views.view import Line, View


def in_context(desk: Desk[View], start: int, end: int, shown: tuple[str, str], reach: int) -> Line:
    """The sentence with `shown` (style, text) in place of the span, and whole words within `reach` to either side."""
    first, last = desk.sentence_at(start, end)
    before, after = desk.text[first:start], desk.text[end:last]
    if len(before) > reach:
        before = "…" + before[-reach:].partition(" ")[2]
    if len(after) > reach:
        after = after[:reach].rpartition(" ")[0] + "…"
    return [("", before), shown, ("", after)]
