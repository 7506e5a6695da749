"""Keys under which a misspelling meets its word. Each forgets something that writers get wrong.

letters     no capitals, accents, ligatures, apostrophes or spaces
sound       what the spelling sounds like, by the language's table
skeleton    the consonants of that sound
letter set  which letters there are, in no order and each once
"""

import re
import unicodedata
from collections.abc import Callable
from typing import Any

from archipel.dictionary.folding import letters

_REPEATED = re.compile(r"(.)(?=\1)")


def single(word: str) -> str:
    """The word with no letter doubled."""
    return _REPEATED.sub("", word)


def letter_set(word: str) -> str:
    return "".join(sorted(set(letters(word))))


class Sounds:
    def __init__(self, table: dict[str, Any]) -> None:
        self.vowels: str = table["vowels"]
        self._no_vowels = str.maketrans("", "", self.vowels)
        self._read = _rewriter(table["spellings"])
        self._pronunciations = table.get("pronunciations")

    def of_spelling(self, word: str) -> str:
        # Accents are dropped last, since the table may give them sounds.
        sound = self._read("".join(filter(str.isalpha, word.lower())))
        return single(sound if sound.isascii() else "".join(filter(str.isalpha, unicodedata.normalize("NFD", sound))))

    def pronouncer(self) -> Callable[[str], str]:
        """Gives the sound key of a pronunciation, or nothing if the language has no table for them."""
        if not self._pronunciations:
            return lambda _: ""
        read = _rewriter(self._pronunciations)
        return lambda pronunciation: single(read(pronunciation))

    def skeleton(self, sound: str) -> str:
        return sound.translate(self._no_vowels)


def _rewriter(table: dict[str, str]) -> Callable[[str], str]:
    """Rewrites a word in one pass, with the first pattern that fits at each place."""
    sounds = {f"_{number}": sound for number, sound in enumerate(table.values())}
    # The empty group comes last, so that the matcher can reject a branch by its first letter.
    pattern = re.compile("|".join(f"(?:{spelling})(?P<_{number}>)" for number, spelling in enumerate(table)))
    return lambda word: pattern.sub(lambda match: sounds[match.lastgroup or ""], word)
