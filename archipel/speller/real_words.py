"""Finds a word of the dictionary that stands for another: "the hole world".

A word's rivals are a slip away from it or sound like it. They are listed when the speller is built, each with the odds
that it was meant before any context is seen. A rival wins if the word is out of place, and the rival fits both
neighbours so much better that it makes up for those odds. The cheap tests come first, and let most words off.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import marisa_trie

from archipel.core.errors import ArchipelError
from archipel.core.sentence import Token
from archipel.resources.atomic_write import write_atomically
from archipel.speller.guess import Features
from archipel.speller.index import FIRST_CLASS
from archipel.speller.ranking import Ranker, read_json

RIVALS, WEIGHTS = "rivals.marisa", "rival-weights.json"
WORDS_KEPT = 12_000
PAIRS_KEPT = 30_000
STRONGEST_PULL = 2.5
# A word that fits better than its best rival's odds plus this is let off: first by its pairs, then with its class.
SLACK_OF_PAIRS, SLACK = 2.7, 2.2
CLASS_WORTH = 0.45  # of a class's fit, beside a pair's pull
LEAST_GAIN_BETWEEN, LEAST_GAIN_TWO_BEFORE = -0.3, -0.7


@dataclass(slots=True, eq=False)
class Spelling:
    text: str
    zipf: float  # in the texts that the word pairs were counted in
    classes: list[int]
    rivals: dict[str, float]  # with the logarithm of their odds
    best_odds: float = 0.0


NO_WORD = Spelling("", 0, [], {})


class Evidence:
    """Measures how well a word fits its place."""

    def __init__(self, ranker: Ranker) -> None:
        self._context = ranker.context
        self._frequency = lru_cache(PAIRS_KEPT)(ranker.index.frequency)

    def pull(self, one: Spelling, other: Spelling) -> float:
        """How much commoner than chance the pair is. A pair that the table lacks can only count against."""
        if not (one.zipf and other.zipf):
            return 0.0
        by_chance = one.zipf + other.zipf - 9
        if seen := self._frequency(f"{one.text} {other.text}"):
            return min(STRONGEST_PULL, seen - by_chance)
        return min(0.0, self._context.rarest_pair - 1 - by_chance)

    def rows(self, tokens: list[Token], at: int) -> list[str]:
        return self._context.rows(
            tokens[at - 2].word if at > 1 else None,
            tokens[at - 1].word if at else None,
            tokens[at + 1].word if at + 1 < len(tokens) else None,
        )

    def class_fit(self, word: Spelling, rows: list[str]) -> Features:
        return self._context.class_fit(word.classes, rows)

    def fit(self, before: Spelling, word: Spelling, after: Spelling, class_fit: Features) -> Features:
        # A small lack of fit is noise, so a large one has a weight of its own.
        features = class_fit | {f"{name} misfit": min(0.0, value + 1) for name, value in class_fit.items()}
        for side, one, other in (("before", before, word), ("after", word, after)):
            features[f"pair {side}"] = self.pull(one, other)
            features[f"pair {side} seen"] = bool(self._frequency(f"{one.text} {other.text}"))
        return features


class RealWords:
    def __init__(self, ranker: Ranker, folder: Path, least_score: float) -> None:
        try:
            self._records = marisa_trie.Trie().mmap(str(folder / RIVALS))
        except (OSError, RuntimeError):
            raise ArchipelError(
                "file-damaged", "{path}: missing or damaged; install again", path=folder / RIVALS
            ) from None
        self._weights: Features = read_json(folder / WEIGHTS)
        self._least_score = least_score
        self._evidence = Evidence(ranker)
        self._spelling = lru_cache(WORDS_KEPT)(self._look_up)

    def find(self, tokens: list[Token]) -> Iterator[tuple[Token, str]]:
        """The tokens that seem to stand for another word, each with that word."""
        evidence, spelling = self._evidence, self._spelling
        words = [NO_WORD, *[spelling(token.word.text) for token in tokens], NO_WORD]
        pull_after = 0.0
        for token, before, word, after in zip(tokens, words, words[1:], words[2:], strict=False):
            if not word.rivals:
                continue
            pull_before = pull_after if before.rivals else evidence.pull(before, word)
            pull_after = evidence.pull(word, after)
            lead = pull_before + pull_after - word.best_odds
            if lead >= SLACK_OF_PAIRS:
                continue
            rows = evidence.rows(tokens, token.index)
            class_fit = evidence.class_fit(word, rows)
            if lead + CLASS_WORTH * class_fit["class between"] < SLACK:
                score, text = max(self._scores(before, word, after, rows, class_fit), default=(0, ""))
                if text and score >= self._least_score:
                    yield token, text

    def _scores(
        self, before: Spelling, word: Spelling, after: Spelling, rows: list[str], class_fit: Features
    ) -> Iterator[tuple[float, str]]:
        evidence = self._evidence
        for text, odds in word.rivals.items():
            if text == word.text[1:]:
                continue  # a stray first letter is rare, and what is left fits anywhere: "pin", "in"
            rival = self._spelling(text)
            its_class_fit = evidence.class_fit(rival, rows)
            if (
                its_class_fit["class between"] - class_fit["class between"] < LEAST_GAIN_BETWEEN
                or its_class_fit["class two before"] - class_fit["class two before"] < LEAST_GAIN_TWO_BEFORE
            ):
                continue
            on_left = its_class_fit["class before"] - class_fit["class before"]
            on_right = its_class_fit["class after"] - class_fit["class after"]
            if (
                evidence.pull(before, rival) - evidence.pull(before, word) + CLASS_WORTH * on_left > 0
                and evidence.pull(rival, after) - evidence.pull(word, after) + CLASS_WORTH * on_right > 0
            ):
                written = evidence.fit(before, word, after, class_fit)
                gain = gains(evidence.fit(before, rival, after, its_class_fit), written)
                yield odds + sum(self._weights.get(name, 0) * value for name, value in gain.items()), text

    def _look_up(self, text: str) -> Spelling:
        for record in self._records.keys(f"{text.lower()}\t") if text.isprintable() else ():
            word, zipf, classes, *rivals = record.split("\t")
            odds = {rival: int(tenths) / 10 for rival, tenths in map(str.split, rivals)}
            numbers = [ord(number) - FIRST_CLASS for number in classes]
            return Spelling(word, int(zipf) / 10, numbers, odds, max(odds.values(), default=0.0))
        return NO_WORD


def gains(rival: Features, written: Features) -> Features:
    return {name: value - written[name] for name, value in rival.items()}


def write_rivals(folder: Path, spellings: list[Spelling]) -> None:
    records = []
    for word in spellings:
        fields = [word.text, str(round(10 * word.zipf)), "".join(chr(FIRST_CLASS + number) for number in word.classes)]
        records.append("\t".join([*fields, *(f"{rival} {round(10 * odds)}" for rival, odds in word.rivals.items())]))
    write_atomically(folder / RIVALS, marisa_trie.Trie(records).tobytes())
