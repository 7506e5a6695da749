"""How well a candidate fits between its neighbours.

Two kinds of evidence, each as pointwise mutual information: the frequency of the word pairs, and how often the
candidate's class (its category with its inflection) stands beside the neighbours in a treebank. A common neighbour
counts as itself and any other as its class, so an article can call for a gender and an auxiliary for a participle.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from archipel.dictionary import Dictionary
from archipel.sentence import Word
from archipel.speller.candidate import Candidate, Features
from archipel.speller.index import Index

COMMON_WORDS = 250
SMOOTHING = 3.0  # added to the seen and to the expected count, which draws thin evidence towards none
EDGE = "|"
RAREST_PAIR = "rarest pair"  # in the model: a pair that the table lacks is at most this frequent


class Surroundings(NamedTuple):
    before: str  # the neighbouring words in lower case, or ""
    after: str
    cues: tuple[str, ...]  # as `cues_of` gives them


def class_of(word: Word, expected: Sequence[str]) -> str:
    features = {fact for reading in word.readings for fact in reading.features if fact.partition("=")[0] in expected}
    return " ".join([word.category, *sorted(features)])


def cues_of(symbols: Sequence[str]) -> tuple[str, ...]:
    """From the symbols of the two words before a place and of the word after it."""
    return f"<{symbols[1]}", f">{symbols[2]}", f"<{symbols[0]}<{symbols[1]}"


class Context:
    def __init__(self, model: dict[str, Any], expected: list[str], dictionary: Dictionary, index: Index) -> None:
        self._model = model
        self._common = frozenset(model["common"])
        self._expected = expected
        self._dictionary = dictionary
        self._index = index
        self._classes = lru_cache(20_000)(self._classes_of)

    def surroundings(self, words: Sequence[Word | None]) -> Surroundings:
        """`words` are the two before the place and the one after it; None stands beyond the sentence."""
        before, after = (word.text.lower() if word and word.text.isalpha() else "" for word in words[1:])
        return Surroundings(before, after, cues_of([_symbol(word, self._common, self._expected) for word in words]))

    def features(self, candidate: Candidate, around: Surroundings, memo: dict[Any, Features]) -> Features:
        """`memo` lasts for one place, whose candidates share few classes."""
        words = candidate.text.lower().split()
        classes = self._classes(candidate.text, candidate.category)
        if classes not in memo:
            memo[classes] = self._class_fit(classes, around.cues)
        features = dict(memo[classes])
        zipf = candidate.zipf if len(words) == 1 else None
        for side, neighbour, word, pair in (
            ("before", around.before, words[0], f"{around.before} {words[0]}"),
            ("after", around.after, words[-1], f"{words[-1]} {around.after}"),
        ):
            if neighbour and "'" not in word:
                by_chance = self._dictionary.frequency(neighbour) + (zipf or self._dictionary.frequency(word)) - 9
                if seen := self._index.frequency(pair):
                    features[f"pair {side}"] = 1
                    features[f"pair {side} pull"] = min(3.0, seen - by_chance)
                else:
                    features[f"pair {side} lacking"] = max(0.0, by_chance - self._model[RAREST_PAIR] + 1)
        return features

    def _class_fit(self, classes: tuple[tuple[str, float], ...], cues: tuple[str, ...]) -> Features:
        shares, counts = self._model["classes"], self._model["cues"]
        ratios = []
        for cue in cues:
            seen = counts.get(cue, {})
            total = seen.get("", 0)
            ratios.append(
                [(seen.get(name, 0) + SMOOTHING) / (total * shares.get(name, 0) + SMOOTHING) for name, _ in classes]
            )
        if not classes:
            return {}
        ratios.append([before * after for before, after in zip(ratios[0], ratios[1], strict=True)])
        return {
            f"class {name}": math.log(sum([ratio * share for ratio, (_, share) in zip(row, classes, strict=True)]))
            for name, row in zip(("before", "after", "two before", "between"), ratios, strict=True)
        }

    def _classes_of(self, text: str, category: str | None) -> tuple[tuple[str, float], ...]:
        """The word's classes with their shares; the dictionary only says which is likelier."""
        known = dict.fromkeys(reading.category for reading in self._dictionary.readings(text))
        categories = [category] if category in known else list(known)[:3]
        weights = [0.2**place for place in range(len(categories))]
        return tuple(
            (class_of(self._dictionary.word(text, name), self._expected), weight / sum(weights))
            for name, weight in zip(categories, weights, strict=True)
        )


def _symbol(word: Word | None, common: frozenset[str], expected: Sequence[str]) -> str:
    if word is None:
        return EDGE
    return word.text.lower() if word.text.lower() in common else class_of(word, expected)


def count_classes(sentences: Iterable[list[Word]], expected: list[str]) -> dict[str, Any]:
    """The model that `Context` reads, from sentences whose categories are right."""
    sentences = list(sentences)
    texts = Counter(word.text.lower() for words in sentences for word in words)
    common = frozenset(text for text, _ in texts.most_common(COMMON_WORDS))
    classes: Counter[str] = Counter()
    cues: dict[str, Counter[str]] = defaultdict(Counter)
    for words in sentences:
        symbols = [_symbol(word, common, expected) for word in (None, None, *words, None)]
        for at, word in enumerate(words):
            name = class_of(word, expected)
            classes[name] += 1
            for cue in cues_of([symbols[at], symbols[at + 1], symbols[at + 3]]):
                cues[cue].update((name, ""))
    return {
        "common": sorted(common),
        "classes": {name: round(count / classes.total(), 6) for name, count in classes.items()},
        "cues": {cue: dict(seen) for cue, seen in cues.items() if seen[""] >= 25},
    }
