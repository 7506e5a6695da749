"""Turns a sentence and its corrected form into a label for each word and gap.

The two are compared token by token, so it does not matter how widely the corrector drew each edit.
"""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from functools import cache, lru_cache
from typing import NamedTuple

from archipel.dictionary import Dictionary
from archipel.resources.packs import Language
from archipel.spotter.labels import OTHER, WITH_NEXT, Label, Labels, rewritings

LONGEST_ERROR = 3  # in tokens; more is a rewording, which does not say which words were wrong
SENTENCE_ENDS = (".", "?", "!")
# What is known of a place: the labels that mend it, none if it is wrong in an unknown way, and None if it may be right.
Target = tuple[int, ...] | None


class Targets(NamedTuple):
    """Places that are not listed are right."""

    words: dict[int, Target]
    gaps: dict[int, Target]


def read_labels(language: Language) -> Labels:
    listed = language.yaml("spotter/labels.yaml")
    words = [Label("word", word) for word in listed["replace"].split()]
    words += [Label(kind, value) for kind in ("inflect", "family") for value in listed[kind]]
    words += [Label(kind) for kind in ("capital", "lower", "delete", *WITH_NEXT, OTHER)]
    gaps = [Label("word", text) for text in [*listed["insert"].split(), *listed["insert-phrases"]]]
    return Labels(tuple(words), (*gaps, Label(OTHER)))


def _key(words: Sequence[str]) -> str:
    return " ".join(words).lower().replace(" '", "'").replace("“", '"').replace("”", '"')


class Labeller:
    def __init__(self, labels: Labels, dictionary: Dictionary) -> None:
        self._labels, self._dictionary = labels, dictionary
        self._numbers = {label.kind: number for number, label in enumerate(labels.words) if not label.value}
        self._insertions = {_key([label.value]): number for number, label in enumerate(labels.gaps) if label.value}
        self._edits = lru_cache(5000)(self._edits_of)

    def targets(self, written: Sequence[str], corrected: Sequence[str]) -> Targets:
        found = Targets({}, {})
        old, new = [_key([word]) for word in written], [_key([word]) for word in corrected]
        for start, end, new_start, new_end in _differences(old, new):
            if end - start > LONGEST_ERROR or new_end - new_start > LONGEST_ERROR + 1:
                found.words.update(dict.fromkeys(range(start, end)))
                found.gaps.update(dict.fromkeys(range(start, end + 1)))
                continue
            for is_gap, place, target in self._cheapest(written[start:end], corrected[new_start:new_end]):
                (found.gaps if is_gap else found.words)[start + place] = target
        for start, new_start, size in SequenceMatcher(None, old, new, autojunk=False).get_matching_blocks():
            for at, new_at in zip(range(start, start + size), range(new_start, new_start + size), strict=True):
                # A capital that comes or goes with the start of a sentence follows from another edit.
                if written[at] != corrected[new_at] and _opens(written, at) == _opens(corrected, new_at):
                    kind = "lower" if corrected[new_at].islower() else "capital"
                    if corrected[new_at] in rewritings(Label(kind), [written[at]], self._dictionary):
                        found.words.setdefault(at, None if kind == "lower" and at == 0 else (self._numbers[kind],))
        return found

    def _edits_of(self, word: str) -> dict[str, tuple[int, ...]]:
        """The labels that give each text. Several may: a past and a participle are often spelt alike."""
        edits: dict[str, tuple[int, ...]] = {}
        for number, label in enumerate(self._labels.words):
            for text in rewritings(label, [word], self._dictionary) if label.value else ():
                edits[_key([text])] = (*edits.get(_key([text]), ()), number)
        return edits

    def _cheapest(self, old: Sequence[str], new: Sequence[str]) -> tuple[tuple[bool, int, Target], ...]:
        """The fewest edits that turn `old` into `new`, with those that have a label preferred."""

        @cache
        def onwards(at: int, new_at: int, may_insert: bool) -> tuple[float, tuple[tuple[bool, int, Target], ...]]:
            if at == len(old) and new_at == len(new):
                return 0, ()
            ways = []
            for cost, taken, given, target in self._steps(old[at:], new[new_at:]):
                if taken or may_insert:
                    rest, edits = onwards(at + taken, new_at + given, bool(taken))
                    ways.append((cost + rest, ((not taken, at, target), *edits) if cost else edits))
            return min(ways, key=lambda way: way[0], default=(float("inf"), ()))

        return onwards(0, 0, True)[1]

    def _steps(self, old: Sequence[str], new: Sequence[str]) -> Iterator[tuple[float, int, int, tuple[int, ...]]]:
        """Each edit that could come first: its cost, the tokens that it takes and gives, and its labels."""
        for given in range(1, len(new) + 1):
            text = _key(new[:given])
            if old and text == _key(old[:1]):
                yield 0, 1, given, ()
            elif old and (labels := self._edits(old[0]).get(text)):
                related = any(self._labels.words[label].kind != "word" for label in labels)
                yield 0.8 if related else 1 + self._unlikeness(old[0], new[0]), 1, given, labels
            elif old:
                yield 0.5 + 0.9 * given + self._unlikeness(old[0], new[0]), 1, given, (self._numbers[OTHER],)
            for kind, template in WITH_NEXT.items() if len(old) > 1 else ():
                if _key([template.format(*old)]) == text:
                    yield 0.8, 2, given, (self._numbers[kind],)
            if text in self._insertions:
                yield 1, 0, given, (self._insertions[text],)
            else:
                yield 0.5 + 0.9 * given, 0, given, (len(self._labels.gaps) - 1,)
        if old:
            yield 1, 1, 0, (self._numbers["delete"],)

    def _unlikeness(self, one: str, other: str) -> float:
        """So that in "of → on the" it is the preposition that replaces the preposition."""
        mine, theirs = ({reading.category for reading in self._dictionary.readings(word)[:2]} for word in (one, other))
        return 0 if mine & theirs or mine == theirs else 0.3


def _opens(words: Sequence[str], at: int) -> bool:
    return at == 0 or words[at - 1] in SENTENCE_ENDS


def _differences(old: list[str], new: list[str]) -> list[tuple[int, int, int, int]]:
    """The stretches that differ. A word that is taken out and put back next door makes one stretch."""
    stretches: list[tuple[int, int, int, int]] = []
    for kind, start, end, new_start, new_end in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        if kind != "equal":
            if stretches and old[stretches[-1][0] : end] == new[stretches[-1][2] : new_end][::-1]:
                start, _, new_start, _ = stretches.pop()
            stretches.append((start, end, new_start, new_end))
    return stretches
