"""From the network's numbers to suspicions: a place, the chance of an error there, and the sentences that mend it."""

import re
from collections.abc import Iterator
from itertools import pairwise, product
from math import sqrt
from typing import NamedTuple

from archipel.core.edits import Edit, apply
from archipel.core.sentence import Sentence
from archipel.dictionary import Dictionary
from archipel.spotter.labels import OTHER, Labels, rewritings
from archipel.spotter.network import Chances

LABELS_TRIED = 6
JOINT_EDITS = 3  # of each of two neighbours
_BEFORE_VOWEL = re.compile(r"\ban\b")


class Suspicion(NamedTuple):
    first: int  # the tokens that it touches; a gap touches both its neighbours
    last: int
    chance: float
    versions: dict[str, float]  # the chance that each is the right one, by `Versions.key`


class _Place(NamedTuple):
    position: float  # a token's number, or halfway between two
    chance: float
    edits: dict[Edit, float]


class Versions:
    """Tells when two rewritings of one sentence are the same, though only an automaton's mends what lies around."""

    def __init__(self, sentence: Sentence) -> None:
        self.written = sentence.source[sentence.start : sentence.end]
        self._unchanged = _folded(self.written)

    def key(self, version: str) -> str:
        folded = _folded(version)
        return version if folded == self._unchanged else folded


def _folded(text: str) -> str:
    return "".join(_BEFORE_VOWEL.sub("a", text.lower().replace("’", "'")).split())


def suspicions(
    sentence: Sentence, chances: Chances, labels: Labels, dictionary: Dictionary, least: float
) -> list[Suspicion]:
    """Those of two neighbours together come first, since "has went" may be one error. Then the likeliest."""
    places = sorted([*_words(sentence, chances, labels, dictionary, least), *_gaps(sentence, chances, labels, least)])
    versions = Versions(sentence)

    def suspicion(together: tuple[_Place, ...], options: Iterator[tuple[list[Edit], float]]) -> Suspicion:
        keyed: dict[str, float] = {}
        for edits, chance in options:
            key = versions.key(apply(versions.written, edits))
            keyed[key] = keyed.get(key, 0) + chance
        first, last = int(together[0].position), int(together[-1].position + 0.5)
        return Suspicion(first, last, max(place.chance for place in together), keyed)

    joint = [suspicion(two, _joint(*two)) for two in pairwise(places) if two[1].position - two[0].position <= 1]
    single = [suspicion((one,), (([edit], chance) for edit, chance in one.edits.items())) for one in places]
    return [one for each in (joint, single) for one in sorted(each, key=lambda one: -one.chance)]


def _joint(left: _Place, right: _Place) -> Iterator[tuple[list[Edit], float]]:
    both = min(left.chance, right.chance) / max(left.chance, right.chance)
    best = (sorted(place.edits.items(), key=lambda pair: -pair[1])[:JOINT_EDITS] for place in (left, right))
    for (one, its_chance), (other, other_chance) in product(*best):
        if one[1] <= other[0]:
            yield [one, other], sqrt(its_chance * other_chance * both)


def _words(
    sentence: Sentence, chances: Chances, labels: Labels, dictionary: Dictionary, least: float
) -> Iterator[_Place]:
    tokens, origin = sentence.tokens, sentence.start
    for number in (chances.words >= least).nonzero()[0].tolist():
        if tokens[number].read_as:
            continue  # the network saw the speller's guess, and not this word
        edits: dict[Edit, float] = {}
        for choice in (-chances.word_edits[number]).argsort()[:LABELS_TRIED].tolist():
            label = labels.words[choice]
            for text in rewritings(label, [token.text for token in tokens[number : number + 2]], dictionary)[:1]:
                edit = tokens[number].start - origin, tokens[number + label.width - 1].end - origin, text
                edits[edit] = edits.get(edit, 0) + float(chances.word_edits[number, choice])
        yield _Place(number, float(chances.words[number]), edits)


def _gaps(sentence: Sentence, chances: Chances, labels: Labels, least: float) -> Iterator[_Place]:
    for number in (chances.gaps >= least).nonzero()[0].tolist():
        at = sentence.tokens[number - 1].end - sentence.start if number else 0
        best = (-chances.gap_edits[number]).argsort()[:LABELS_TRIED].tolist()
        named = [choice for choice in best if labels.gaps[choice].kind != OTHER]
        edits = {(at, at, f" {labels.gaps[each].value} "): float(chances.gap_edits[number, each]) for each in named}
        yield _Place(number - 0.5, float(chances.gaps[number]), edits)
