"""A message's template: text with blanks, `{verb}` or `$column`, that a candidate's values fill.

The words that a template cites, between quotation marks, are values too, only ones that never change.
"""

import re
from collections.abc import Callable, Collection, Mapping
from functools import lru_cache

BLANK = re.compile(r"(\{[^{}]*\}|\$[a-z][a-z0-9_]*)")
_CITATION = re.compile(r"""(“[^”]*”|«[^»]*»|„[^“”]*[“”]|"[^"]*")""")
_WORD = re.compile(r"\w+(?:['’-]\w+)*")
HIDDEN = "…"

Mask = Callable[[str], str]


def blanks(template: str) -> list[str]:
    return BLANK.findall(template)


def filled(template: str, values: Mapping[str, str], mask: Mask | None = None) -> str:
    """`mask` says what to show of each value. Raises KeyError for a blank that has none."""
    if mask is None:
        return _filled(template, values)
    masked = {blank: mask(value) for blank, value in values.items()}
    text = ""
    for number, piece in enumerate(_CITATION.split(template)):
        text += piece[0] + mask(_filled(piece[1:-1], values)) + piece[-1] if number % 2 else _filled(piece, masked)
    return text


def hiding(fixes: Collection[str], written: str) -> Mask:
    """For hint mode: hides a value that is a fix, and in any other the words that only a fix has."""
    new = {*_WORD.findall(" ".join(fixes).lower())} - {*_WORD.findall(written.lower())}

    def mask(value: str) -> str:
        if value.strip() and value.strip() in fixes:
            return value.replace(value.strip(), HIDDEN)
        return _WORD.sub(lambda word: HIDDEN if word[0].lower() in new else word[0], value)

    return mask


def as_template(message: str) -> tuple[str, dict[str, str]]:
    """For a message that was stored without its values: a template and values that give it back."""
    return message, {blank: blank for blank in blanks(message)}


def _filled(template: str, values: Mapping[str, str]) -> str:
    text, *rest = _pieces(template)
    for blank, following in zip(rest[::2], rest[1::2], strict=True):
        value = values[blank]
        # An optional capture that matched nothing leaves no double space.
        text += value + (following if value or text[-1:] not in ("", " ") else following.lstrip(" "))
    return " ".join(text.split()) if "\n" in text or "\r" in text else text


_pieces = lru_cache(maxsize=4096)(BLANK.split)
