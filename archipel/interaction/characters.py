"""A writer's text at the level of characters: what a terminal may be shown, and where a cursor may stand."""

import re
import unicodedata
from functools import lru_cache

from archipel.core.sentence import LINE_BREAK, OPAQUE
from archipel.documents.lines import newline_of

_WORD = re.compile(r"[^\W\d_](?:[^\W\d_]|[\u0300-\u036f\xad]|['’-](?=[^\W\d_]))*")
_LONGEST_WORD = 60


@lru_cache(maxsize=4096)
def glyph(character: str) -> str:
    """What stands for a character on a terminal. No text can move the cursor, change colours or reverse a line."""
    if character == OPAQUE:
        return "□"
    if character.isspace():
        return " "
    category = unicodedata.category(character)
    return "" if category == "Cf" else "\ufffd" if category in ("Cc", "Cs") else character


def visible(text: str) -> str:
    return "".join(map(glyph, LINE_BREAK.sub(" ", text)))


def neighbour(text: str, offset: int, step: int) -> int:
    """One place to the right (1) or left (-1): never inside CRLF, nor between a letter and its accent."""
    offset += step
    while 0 < offset < len(text) and (text[offset - 1 : offset + 1] == "\r\n" or _clings(text[offset])):
        offset += step
    return min(max(offset, 0), len(text))


def word_at(text: str, offset: int) -> str:
    """The word that holds or ends at `offset`; empty if there is none."""
    words = _WORD.finditer(text, max(0, offset - _LONGEST_WORD), offset + _LONGEST_WORD)
    return next((unicodedata.normalize("NFC", visible(w[0])) for w in words if w.start() <= offset <= w.end()), "")


def typed_into(text: str, typed: str) -> str:
    """Typed or pasted characters as they go into `text`: with its own line ends, and no control characters."""
    lines = ("".join(c for c in line if glyph(c) != "\ufffd" and c != OPAQUE) for line in LINE_BREAK.split(typed))
    return newline_of(text).join(lines)


def _clings(character: str) -> bool:
    return unicodedata.category(character) in ("Mn", "Cf")
