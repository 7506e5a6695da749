"""Putting text on a terminal: safely, aligned, and in colour only where colour is wanted."""

import os
import re
import shutil
import sys
import textwrap
from typing import TextIO

from archipel.cli.language import said

NARROWEST, WIDEST = 30, 100  # columns of running text

# Control characters, line separators, the marks that reverse the direction of writing, and undecodable bytes.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_SPACE_AT_PUNCTUATION = re.compile("(?<=«) | (?=[»:;?!])")


def printable(text: str) -> str:
    """One line of the same length that cannot command the terminal: breaks and tabs become spaces, the rest �."""
    return _UNPRINTABLE.sub(lambda found: " " if found[0].isspace() else "\ufffd", text)


def width(text: str) -> int:
    """How many cells printable `text` takes."""
    if text.isascii() or all(character < "\u0300" or character in "‘’“”–—…" for character in text):
        return len(text)
    from wcwidth import wcswidth

    return max(int(wcswidth(text)), 0)


def text_columns() -> int:
    """How wide running text is set: as the terminal, within what reads well."""
    return max(NARROWEST, min(shutil.get_terminal_size((WIDEST, 0)).columns, WIDEST))


def wrapped(text: str, columns: int, indent: int = 0) -> list[str]:
    """Printable lines, indented after the first. Punctuation that is set off by a space stays with its word."""
    glued = _SPACE_AT_PUNCTUATION.sub("\0", printable(text))
    lines = textwrap.wrap(glued, max(columns, 1), subsequent_indent=" " * indent, break_on_hyphens=False)
    return [line.replace("\0", " ") for line in lines]


def wants_colour(stream: TextIO) -> bool:
    return stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def is_interactive() -> bool:
    """Whether a full-screen program can run."""
    return sys.stdin.isatty() and sys.stdout.isatty() and os.environ.get("TERM") != "dumb"


def print_error(message: str | Exception) -> None:
    print(f"archipel: {printable(said(message))}", file=sys.stderr)
