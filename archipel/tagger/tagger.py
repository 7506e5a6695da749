"""Chooses among the categories that the dictionary allows for each token."""

from functools import lru_cache
from itertools import starmap
from pathlib import Path

from archipel.core.sentence import Sentence, Token
from archipel.dictionary import Lexicon
from archipel.tagger.crf import Crf, model_path
from archipel.tagger.features import Features, attributes

MODEL = "tagger"


class Tagger:
    def __init__(self, dictionary: Lexicon, model: Path | None = None) -> None:
        self._word = dictionary.word
        self._spelling = Features(dictionary).spelling
        self._crf = Crf(model or model_path(dictionary.language, MODEL))
        self._weighed = lru_cache(maxsize=32)(self._weigh)

    def tag(self, *sentences: Sentence) -> None:
        """Set each token's `word`. A token that has a `read_as` is taken as that."""
        spelling, word, chances = self._spelling, self._word, self.chances
        rows = [[spelling(token.read_as or token.text, token.kind) for token in each.tokens] for each in sentences]
        inputs = [(attributes(spellings), [each.categories for each in spellings]) for spellings in rows]
        labels = list(starmap(self._crf.label, inputs))
        for sentence, categories in zip(sentences, labels, strict=True):
            for token, category in zip(sentence.tokens, categories, strict=True):
                token.word = word(token.read_as or token.text, category, token.kind)
                token.chances = chances

    def chances(self, tokens: list[Token], index: int) -> dict[str, float]:
        """The chance of each category that a token of this sentence can have, the likeliest first."""
        return self._weighed(tuple((token.read_as or token.text, token.kind) for token in tokens))[index]

    def _weigh(self, words: tuple[tuple[str, str], ...]) -> list[dict[str, float]]:
        spellings = list(starmap(self._spelling, words))
        return self._crf.chances(attributes(spellings), [each.categories for each in spellings])
