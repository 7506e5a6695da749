"""Lines and columns of a text, whichever way its lines end."""

from bisect import bisect_right

from archipel.core.sentence import LINE_BREAK


class Lines:
    def __init__(self, text: str) -> None:
        self.starts = [0, *(line_break.end() for line_break in LINE_BREAK.finditer(text))]

    def number(self, position: int) -> int:
        """From 1."""
        return bisect_right(self.starts, position)

    def column(self, position: int) -> int:
        return position - self.starts[self.number(position) - 1] + 1


def line_of(text: str, position: int) -> int:
    return Lines(text).number(position)


def newline_of(text: str) -> str:
    first = LINE_BREAK.search(text)
    return first[0] if first else "\n"
