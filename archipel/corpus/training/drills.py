"""Makes training sentences from a small grammar, for the constructions that the treebanks have too few of."""

from collections.abc import Iterator
from itertools import count
from random import Random
from typing import Any

from archipel.corpus.examples import Example, Examples, Labelled
from archipel.dictionary import Dictionary


class Drills:
    """`grammar` is a language's drills.yaml, which explains its notation."""

    def __init__(self, grammar: dict[str, Any], examples: Examples, dictionary: Dictionary, random: Random) -> None:
        self._grammar = grammar
        self._labelled = examples.labelled
        self._dictionary = dictionary
        self._random = random
        self._phrases = count()

    def sentences(self, model: str) -> Iterator[Example]:
        for _ in range(int(self._grammar["counts"].get(model, 0))):
            first, *rest = self._expand(model)
            yield [first._replace(text=first.text[0].upper() + first.text[1:]), *rest]

    def _expand(self, item: str) -> Iterator[Labelled]:
        if item.endswith("?") and len(item) > 1:
            if self._random.random() < float(self._grammar["optional"]):
                yield from self._expand(item[:-1])
        elif item.startswith("<"):
            phrase = next(self._phrases)
            yield from (token._replace(phrase=phrase) for token in self._expand(item[1:-1]))
        elif "/" in item:
            words, category = item.rsplit("/", 1)
            yield self._labelled(self._random.choice(words.split("|")), category)
        elif item in self._grammar["patterns"]:
            for part in self._random.choice(self._grammar["patterns"][item]).split():
                yield from self._expand(part)
        else:
            name, _, feature = item.partition(":")
            category, words = self._grammar["words"][name]["category"], self._grammar["words"][name]["words"]
            word = self._random.choice(words.split())
            inflected = self._dictionary.inflect(word, category, frozenset([feature])) if feature else None
            yield self._labelled(inflected or word, category)
