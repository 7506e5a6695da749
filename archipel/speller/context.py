"""How well a candidate fits between its neighbours.

Two kinds of evidence, each as pointwise mutual information: the frequency of the word pairs, and how often the
candidate's class (its category with its inflection) stands beside the neighbours in a treebank. A common neighbour
counts as itself and any other as its class, so an article can call for a gender and an auxiliary for a participle.
"""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from archipel.core.sentence import Reading, Word
from archipel.dictionary import Lexicon
from archipel.speller.data import SpellingData
from archipel.speller.guess import Features, Guess
from archipel.speller.index import Index

COMMON_WORDS = 250
WORDS_WITH_OWN_CLASS = 50  # so frequent that only their own contexts can keep them from winning everywhere
NEIGHBOURS_KEPT = 12_000
RAREST_CUE = 25
SMOOTHING = 2.0  # added to the seen and to the expected count, which draws thin evidence towards none
SHARES = (0.8, 0.16, 0.04)  # of a word's categories; the dictionary only says which is likelier
EDGE = "|"
RAREST_PAIR = "rarest pair"  # in the model: a pair that the table lacks is at most this frequent
# For each cue the model has a string, with a character for each class: how much likelier the cue makes that class.
RATIOS = {chr(80 + step): math.exp(step / 8) for step in range(-45, 46)}


class Surroundings(NamedTuple):
    before: str  # the neighbouring words in lower case, or ""
    after: str
    before_zipf: float
    after_zipf: float
    rows: list[str]  # the model's strings for the cues of this place


def class_of(readings: Iterable[Reading], category: str, expected: Sequence[str]) -> str:
    features = {fact for reading in readings if reading.category == category for fact in reading.features}
    return " ".join([category, *sorted([fact for fact in features if fact.partition("=")[0] in expected])])


def classes_of(text: str, readings: Sequence[Reading], expected: Sequence[str], numbers: dict[str, int]) -> list[int]:
    """The numbers of a word's likeliest classes."""
    names = [class_of(readings, category, expected) for category in dict.fromkeys(r.category for r in readings)]
    names = [own if (own := f"{name} {text.lower()}") in numbers else name for name in names]
    return [numbers[name] for name in names if name in numbers][: len(SHARES)]


class Context:
    def __init__(self, model: dict[str, Any], data: SpellingData, lexicon: Lexicon, index: Index) -> None:
        self._model = model
        self.rarest_pair: float = model[RAREST_PAIR]
        self._common = frozenset(model["common"])
        self._numbers = {name: number for number, name in enumerate(model["classes"])}
        self._no_evidence = _character(1) * len(self._numbers)
        self._expected = data["speller"]["expected"]
        self._parts = word_splitter(data)
        self._lexicon = lexicon
        self._index = index
        self._neighbour = lru_cache(NEIGHBOURS_KEPT)(self._describe)

    def surroundings(self, words: Sequence[Word | None]) -> Surroundings:
        """`words` are the two before the place and the one after it; None stands beyond the sentence."""
        (_, before, before_zipf), (_, after, after_zipf) = map(self._neighbour, words[1:])
        return Surroundings(before, after, before_zipf, after_zipf, self.rows(*words))

    def rows(self, second_last: Word | None, last: Word | None, following: Word | None) -> list[str]:
        neighbour, row, none = self._neighbour, self._model["cues"].get, self._no_evidence
        before, after, two_before = _cues((neighbour(second_last)[0], neighbour(last)[0], neighbour(following)[0]))
        return [row(before, none), row(after, none), row(two_before, none)]

    def features(self, candidate: Guess, around: Surroundings) -> Features:
        if candidate.text.isalpha() and candidate.classes:
            first = last = candidate.text.lower()
            first_zipf = last_zipf = candidate.zipf
            features = self.class_fit(self._in_category(candidate.classes, candidate.category), around.rows)
        else:
            parts = self._parts.findall(candidate.text) or [candidate.text]
            first, last = parts[0].lower(), parts[-1].lower()
            first_zipf, last_zipf = self._lexicon.frequency(first), self._lexicon.frequency(last)
            opening, closing = (
                self.class_fit(self._in_category(self._classes_of(part), candidate.category), around.rows)
                for part in (parts[0], parts[-1])
            )
            features = opening | {"class after": closing["class after"], "in parts": 1}
            features["class between"] = opening["class before"] + closing["class after"]
        # A small lack of fit is noise, but an article before a full stop is next to impossible.
        features["class misfit before"] = min(0.0, features["class before"] + 1)
        features["class misfit after"] = min(0.0, features["class after"] + 1)
        if around.before and first.isalpha():
            self._pair_fit(features, "before", f"{around.before} {first}", around.before_zipf + first_zipf - 9)
        if around.after and last.isalpha():
            self._pair_fit(features, "after", f"{last} {around.after}", around.after_zipf + last_zipf - 9)
        return features

    def _pair_fit(self, features: Features, side: str, pair: str, by_chance: float) -> None:
        if seen := self._index.frequency(pair):
            features[f"pair {side}"] = 1
            features[f"pair {side} pull"] = min(3.0, seen - by_chance)
        else:
            features[f"pair {side} lacking"] = max(0.0, by_chance - self.rarest_pair + 1)

    def _classes_of(self, text: str) -> list[int]:
        return classes_of(text, self._lexicon.readings(text), self._expected, self._numbers)

    def _in_category(self, classes: list[int], category: str | None) -> list[int]:
        if category is None:
            return classes
        return [number for number in classes if self._model["classes"][number].startswith(category)] or classes

    @staticmethod
    def class_fit(classes: list[int], rows: list[str]) -> Features:
        total = before = after = two_before = between = 0.0 if classes else 1.0
        for number, share in zip(classes, SHARES, strict=False):
            left, right = RATIOS[rows[0][number]], RATIOS[rows[1][number]]
            total += share
            before += share * left
            after += share * right
            between += share * left * right
            two_before += share * RATIOS[rows[2][number]]
        return {
            "class before": math.log(before / total),
            "class after": math.log(after / total),
            "class between": math.log(between / total),
            "class two before": math.log(two_before / total),
        }

    def _describe(self, word: Word | None) -> tuple[str, str, float]:
        text = word.text.lower() if word and word.text.isalpha() else ""
        return _symbol(word, self._common, self._expected), text, self._lexicon.frequency(text) if text else 0


def word_splitter(data: SpellingData) -> re.Pattern[str]:
    """Finds the words and the clitics of a suggestion."""
    bound, elided = ("|".join(map(re.escape, data["words"].get(name, []))) or "(?!)" for name in ("bound", "elided"))
    return re.compile(rf"{elided}|\w+(?={bound})|{bound}|'?\w+", re.IGNORECASE)


def count_classes(sentences: list[list[Word]], expected: list[str]) -> dict[str, Any]:
    """The model that `Context` reads, from sentences whose categories are right."""
    texts = Counter(word.text.lower() for words in sentences for word in words)
    common = frozenset(text for text, _ in texts.most_common(COMMON_WORDS))
    commonest = frozenset(text for text, _ in texts.most_common(WORDS_WITH_OWN_CLASS) if text.isalpha())
    classes: Counter[str] = Counter()
    cues: dict[str, Counter[str]] = defaultdict(Counter)
    for words in sentences:
        symbols = [_symbol(word, common, expected) for word in (None, None, *words, None)]
        for at, word in enumerate(words):
            name = class_of(word.readings, word.category, expected)
            if word.text.lower() in commonest:
                name += f" {word.text.lower()}"
            classes[name] += 1
            for cue in _cues([symbols[at], symbols[at + 1], symbols[at + 3]]):
                cues[cue][name] += 1
    shares = {name: count / classes.total() for name, count in classes.most_common()}

    def row(seen: Counter[str]) -> str:
        total = seen.total()
        return "".join(_character((seen[name] + SMOOTHING) / (total * shares[name] + SMOOTHING)) for name in shares)

    rows = {cue: row(seen) for cue, seen in cues.items() if seen.total() >= RAREST_CUE}
    return {"common": sorted(common), "classes": list(shares), "cues": rows}


def _character(ratio: float) -> str:
    return chr(80 + max(-45, min(45, round(8 * math.log(ratio)))))


def _cues(symbols: Sequence[str]) -> tuple[str, ...]:
    """From the symbols of the two words before a place and of the word after it."""
    return f"<{symbols[1]}", f">{symbols[2]}", f"<{symbols[0]}<{symbols[1]}"


def _symbol(word: Word | None, common: frozenset[str], expected: Sequence[str]) -> str:
    if word is None:
        return EDGE
    return word.text.lower() if word.text.lower() in common else class_of(word.readings, word.category, expected)
