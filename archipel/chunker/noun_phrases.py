"""Finds simple noun phrases: a noun or pronoun with its determiners and modifiers, possessors included.

A conditional random field labels each token as Beginning a phrase, Inside one or Outside, from the categories and
words around it.
"""

from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from archipel.core.sentence import Sentence, Word
from archipel.resources.packs import Language
from archipel.tagger.crf import Attributes, Crf, encoded, model_path
from archipel.tagger.features import FUNCTION_CATEGORIES

MODEL = "noun-phrases"
HEAD_CATEGORIES = frozenset({"NOUN", "PROPN", "PRON"})

_TELLING_FACTS = {"NOUN": ("number=plur",), "VERB": ("form=ing", "form=participle"), "NUM": ("shape=number",)}
_REMEMBERED_WORDS = 20_000
_EDGE = (b"^ ", b"^ ", b"w^", b"-^", b"+^")


class NounPhraseModel:
    def __init__(self, language: Language, model: Path | None = None) -> None:
        self._crf = Crf(model or model_path(language, MODEL))
        head = language.yaml("training.yaml")["noun-phrases"]["head"]
        self._head = {"first": 0, "last": -1}[head]

    def spans(self, sentence: Sentence) -> list[tuple[int, int, int]]:
        """The first, last and head token of each phrase of a tagged sentence. Every noun and pronoun is in one."""
        words = [token.word for token in sentence.tokens]
        labels = [*self._crf.label(attributes(words)), "O"]
        found = []
        first = 0
        nouns: list[int] = []
        for index, word in enumerate(words):
            if word.category in HEAD_CATEGORIES:
                nouns.append(index)
            if labels[index + 1] != "I" or labels[index] == "O":
                if nouns:
                    found.append((first, index, nouns[self._head]))
                    nouns = []
                first = index + 1
        return found


def attributes(words: Sequence[Word]) -> Attributes:
    row = [_EDGE, _EDGE, *map(_seen_as, words), _EDGE, _EDGE]
    return [
        [
            word,
            last[3],
            following[4],
            b"a" + (pair := last[0] + category),
            b"b" + last[1] + sign,
            b"c" + sign + following[1],
            b"d" + pair + following[0],
            b"e" + second_last[1] + pair,
            b"f" + category + following[1] + second[0],
            b"g" + last[0] + word,
            b"h" + second_last[3] + last[3],
        ]
        for second_last, last, (category, sign, word, _, _), following, second in zip(
            row, row[1:], row[2:], row[3:], row[4:], strict=False
        )
    ]


@lru_cache(_REMEMBERED_WORDS)
def _seen_as(word: Word) -> tuple[bytes, ...]:
    """Its category; a finer sign; and its spelling as this token's, the previous and the next."""
    category = word.category
    lower = word.text.lower()
    if category in FUNCTION_CATEGORIES:
        sign = category + lower
    else:
        sign = category + "".join([fact for fact in _TELLING_FACTS.get(category, ()) if fact in word.facts])
    return tuple(map(encoded, (f"{category} ", f"{sign} ", f"w{lower} {category}", f"-{lower}", f"+{lower}")))
