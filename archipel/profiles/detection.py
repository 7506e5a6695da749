"""Tells which language a text is in, by counting each language's telltale words in a sample of it.

The default language wins whenever the case is unclear. If it plainly fits, no other language's list is even read.
"""

import functools
import re
import unicodedata

from archipel.languages import DEFAULT_LANGUAGE
from archipel.resources.packs import Packs, find_language, languages

PIECES, PIECE_LENGTH = 12, 300  # of the sample, spread evenly over the text
FEWEST_WORDS = 5
PLAIN_SHARE = 0.15  # of the words, for the default language
LEAST_SHARE = 0.25  # for any other
LEAST_LEAD = 3  # times as many telltales as the default language has
_WORD = re.compile(r"[^\W\d_]+(?:'(?=[^\W\d_]{2}|[aeiouy]))?")  # an elided word keeps its apostrophe


def detect_language(text: str, packs: Packs = ()) -> str:
    words = _WORD.findall(unicodedata.normalize("NFC", _sample(text)).lower().replace("’", "'"))
    if len(words) < FEWEST_WORDS or (own := _count(words, DEFAULT_LANGUAGE, packs)) >= PLAIN_SHARE * len(words):
        return DEFAULT_LANGUAGE
    count, lang = max((_count(words, lang, packs), lang) for lang in languages(packs))
    return lang if count >= LEAST_SHARE * len(words) and count > LEAST_LEAD * own else DEFAULT_LANGUAGE


def _sample(text: str) -> str:
    if len(text) <= PIECES * PIECE_LENGTH:
        return text
    return " ".join(text[start : start + PIECE_LENGTH] for start in range(0, len(text), len(text) // PIECES))


def _count(words: list[str], lang: str, packs: Packs) -> int:
    listed, letters = _telltales(lang, packs)
    return sum(word in listed or word.rstrip("'") in listed or not letters.isdisjoint(word) for word in words)


@functools.cache
def _telltales(lang: str, packs: Packs) -> tuple[frozenset[str], frozenset[str]]:
    """A language's words and letters. One that has no list is never detected."""
    path = find_language(lang, packs).path("telltales.txt")
    items = re.sub("#.*", "", path.read_text(encoding="utf-8-sig", errors="replace")).split() if path.is_file() else []
    return frozenset(items), frozenset(item[1:] for item in items if item.startswith("*"))
