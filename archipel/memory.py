"""Remembers what was found in each paragraph and sentence, so that checking after an edit costs only what changed."""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate
from typing import Any, Generic, TypeVar

from archipel.segmenter import Segmenter
from archipel.sentence import Sentence

T = TypeVar("T")
Stretch = tuple[int, int]


class _Store(dict[tuple[str, Any], T]):
    """Keyed by a text and its circumstances. It starts afresh when the texts outgrow its capacity in characters."""

    def __init__(self, capacity: int) -> None:
        self._capacity = capacity
        self._used = 0

    def keep(self, key: tuple[str, Any], value: T) -> T:
        if self._used > self._capacity:
            self.clear()
            self._used = 0
        self._used += len(key[0])
        self[key] = value
        return value


class Memory(Generic[T]):
    def __init__(self, segmenter: Segmenter, examine: Callable[[Sentence], list[T]], capacity: int = 1_000_000) -> None:
        self._segmenter = segmenter
        self._examine = examine
        self._paragraphs: _Store[list[tuple[int, list[T]]]] = _Store(capacity)
        self._sentences: _Store[tuple[int, list[T]]] = _Store(capacity)

    def results(self, text: str, fragments: Sequence[Stretch] = ()) -> Iterator[tuple[int, list[T]]]:
        """The results of each sentence that has some, and what to add to their offsets to make them the text's."""
        fragments = sorted(fragments)
        ends = list(accumulate((end for _, end in fragments), max))
        for start, end in self._segmenter.paragraphs(text):
            inside = []
            for number in range(bisect_right(ends, start), len(fragments)):
                if fragments[number][0] >= end:
                    break
                inside.append((fragments[number][0] - start, fragments[number][1] - start))
            key = text[start:end], tuple(inside)
            found = self._paragraphs.get(key)
            if found is None:
                found = self._paragraphs.keep(key, list(self._paragraph(*key)))
            for shift, results in found:
                yield start + shift, results

    def _paragraph(self, text: str, fragments: tuple[Stretch, ...]) -> Iterator[tuple[int, list[T]]]:
        for sentence in self._segmenter.sentences(text):
            start, end = sentence.start, sentence.end
            if sentence.kind == "sentence" and any(first < end and start < last for first, last in fragments):
                sentence.kind = "fragment"
            key = text[start:end], sentence.kind
            known = self._sentences.get(key)
            if known is None:
                known = self._sentences.keep(key, (start, self._examine(sentence)))
            if known[1]:
                yield start - known[0], known[1]
