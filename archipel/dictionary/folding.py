"""Spellings made alike, so that a word is found however it was typed."""

import re
import unicodedata

_PLAIN = str.maketrans({"’": "'", "‘": "'", "‐": "-", "‑": "-", "œ": "oe", "æ": "ae", "\u00ad": None})
_LIGATURES = str.maketrans({"œ": "oe", "æ": "ae"})


def plain(text: str) -> str:
    """Lower case, with no ligature and one kind of apostrophe and hyphen."""
    return unicodedata.normalize("NFC", text).lower().translate(_PLAIN)


def fold(text: str) -> str:
    """`plain`, and without accents."""
    return "".join(c for c in unicodedata.normalize("NFD", plain(text)) if not unicodedata.combining(c))


def letters(word: str) -> str:
    """No capitals, accents, ligatures, apostrophes or spaces."""
    word = word.lower()
    if word.isascii() and word.isalpha():
        return word
    return "".join(filter(str.isalpha, unicodedata.normalize("NFD", word.translate(_LIGATURES))))


def words_of(text: str) -> list[str]:
    return re.findall(r"\w+", fold(text))
