"""What the tagger, the speller and the fixes may ask about a word.

Every question is about one word, and none lists them all: a lexicon may analyse compounds or endings as it is asked.
"""

from collections.abc import Iterable
from typing import Protocol

from archipel.core.sentence import Reading, Word
from archipel.dictionary.morphology import Paradigm
from archipel.resources.packs import Language


class Lexicon(Protocol):
    @property
    def language(self) -> Language: ...

    def readings(self, text: str, /) -> tuple[Reading, ...]:
        """The likeliest first; none if the word is unknown."""

    def word(self, text: str, category: str, kind: str = "word", /) -> Word:
        """The facts of a spelling in a category, guessed if it has no such reading."""

    def frequency(self, text: str, /) -> float:
        """On the Zipf scale: 3 is once in a million words, 6 once in a thousand, and 0 is unknown."""

    def built_near(self, text: str, edits: int, /) -> Iterable[str]:
        """Words within so many edits that the lexicon builds when asked, and that no index can therefore list."""

    def is_own(self, text: str, /) -> bool:
        """Whether the writer vouches for the word."""

    def paradigm(self, lemma: str, category: str, /) -> Paradigm: ...

    def regular_forms(self, lemma: str, category: str, /) -> Paradigm: ...

    def inflect(self, text: str, category: str, wanted: frozenset[str], lemma: str | None = None, /) -> str | None: ...

    def derive(self, text: str, category: str, to_category: str, /) -> list[str]: ...

    def dialect(self, text: str, /) -> str | None: ...

    def in_dialect(self, text: str, dialect: str, /) -> str | None: ...

    def offensive(self, text: str, /) -> bool: ...
