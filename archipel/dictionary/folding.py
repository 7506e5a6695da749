"""Spellings made alike, so that a word is found however it was typed."""

import re
import unicodedata

_PLAIN = str.maketrans({"’": "'", "‘": "'", "‐": "-", "‑": "-", "œ": "oe", "æ": "ae", "\u00ad": None})


def plain(text: str) -> str:
    """Lower case, with no ligature and one kind of apostrophe and hyphen."""
    return unicodedata.normalize("NFC", text).lower().translate(_PLAIN)


def fold(text: str) -> str:
    """`plain`, and without accents."""
    return "".join(c for c in unicodedata.normalize("NFD", plain(text)) if not unicodedata.combining(c))


def words_of(text: str) -> list[str]:
    return re.findall(r"\w+", fold(text))
