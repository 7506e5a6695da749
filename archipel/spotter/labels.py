"""The edits that the spotter can name, and what each makes of a word.

A label is written as its kind, then a colon and a value if it has one:

    word:the                      this small word or mark, in a word's place or in a gap
    inflect:to {VERB form=base}   another form of the word, with any words that go with it
    family:ADJ                    the member of the word's family in that category
    capital, lower, delete
    swap, join, hyphen            these also take in the next word
    other                         wrong, in a way that no label says
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from archipel.dictionary import Dictionary

OTHER = "other"
WITH_NEXT = {"swap": "{1} {0}", "join": "{0}{1}", "hyphen": "{0}-{1}"}
_TEMPLATE = re.compile(r"(.*)\{(\w+) (.+)\}(.*)")


class Label(NamedTuple):
    kind: str
    value: str = ""

    @classmethod
    def parse(cls, name: str) -> "Label":
        return cls(*name.split(":", 1))

    def __str__(self) -> str:
        return f"{self.kind}:{self.value}" if self.value else self.kind

    @property
    def width(self) -> int:
        """How many tokens it rewrites."""
        return 2 if self.kind in WITH_NEXT else 1


class Labels(NamedTuple):
    """In the order of the network's outputs. The words' labels of the kind `word` come first."""

    words: tuple[Label, ...]
    gaps: tuple[Label, ...]

    @classmethod
    def parse(cls, names: dict[str, list[str]]) -> "Labels":
        return cls(*(tuple(map(Label.parse, names[field])) for field in cls._fields))

    def names(self) -> dict[str, list[str]]:
        return {field: list(map(str, labels)) for field, labels in zip(self._fields, self, strict=True)}

    def small_words(self) -> dict[str, int]:
        """The number of each label that puts a small word in a word's place, by that word in lower case."""
        return {label.value.lower(): number for number, label in enumerate(self.words) if label.kind == "word"}


def rewritings(label: Label, words: Sequence[str], dictionary: Dictionary) -> list[str]:
    """What the label may write for the first of `words` (the first two, if it is that wide), the likeliest first.

    There is nothing if the label does not apply. A capital that only opens the sentence is the caller's to put back.
    """
    word = words[0]
    if label.kind in WITH_NEXT:
        return [WITH_NEXT[label.kind].format(*words)] if len(words) > 1 else []
    if label.kind in ("capital", "lower"):
        changed = word.lower() if label.kind == "lower" else word[0].upper() + word[1:]
        return [changed] if changed != word else []
    if label.kind == "inflect":
        texts = _inflected(label.value, word, dictionary)
    elif label.kind == "family":
        texts = _relatives(label.value, word, dictionary)
    else:
        texts = [] if label.kind == OTHER else [label.value]
    return [text for text in texts if text.lower() != word.lower()]


def _inflected(template: str, word: str, dictionary: Dictionary) -> list[str]:
    """The tagger's category is not asked for: it is least reliable at an error."""
    before, category, features, after = _TEMPLATE.findall(template)[0]
    if all(reading.category != category for reading in dictionary.readings(word)):
        return []
    form = dictionary.inflect(word, category, frozenset(features.split()))
    return [before + form + after] if form else []


def _relatives(category: str, word: str, dictionary: Dictionary) -> list[str]:
    own = dict.fromkeys(reading.category for reading in dictionary.readings(word) if reading.category != category)
    return list(dict.fromkeys(lemma for each in own for lemma in dictionary.derive(word, each, category)))
