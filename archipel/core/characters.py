"""Characters that stand for one another, or for nothing, in a word."""

import unicodedata

INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
APOSTROPHES = "'’‘ʼ´`′"
HYPHENS = "\u2010\u2011-"
_CLEAN = str.maketrans(dict.fromkeys(INVISIBLE) | dict.fromkeys(APOSTROPHES, "'") | dict.fromkeys(HYPHENS, "-"))


def clean(text: str) -> str:
    """A word as the dictionary spells it."""
    if text.isascii():
        return text.replace("`", "'")
    return unicodedata.normalize("NFC", text.translate(_CLEAN))
