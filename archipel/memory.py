"""Remembers what was found in each paragraph and sentence, so that checking after an edit costs only what changed."""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate
from typing import Generic, TypeVar

from archipel.segmenter import Segmenter
from archipel.sentence import Sentence

T = TypeVar("T")
Stretch = tuple[int, int]


class Memory(Generic[T]):
    def __init__(self, segmenter: Segmenter, examine: Callable[[Sentence], list[T]], capacity: int = 2_000_000) -> None:
        self._capacity = capacity  # in characters
        self._segmenter = segmenter
        self._examine = examine
        self._paragraphs: dict[tuple[str, tuple[Stretch, ...]], list[tuple[int, list[T]]]] = {}
        self._sentences: dict[tuple[str, str], tuple[int, list[T]]] = {}
        self._characters = 0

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
                found = list(self._paragraph(*key))
                self._make_room(end - start)
                self._paragraphs[key] = found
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
                self._make_room(end - start)
                known = self._sentences[key] = start, self._examine(sentence)
            if known[1]:
                yield start - known[0], known[1]

    def _make_room(self, characters: int) -> None:
        self._characters += characters
        if self._characters > self._capacity:
            self._paragraphs, self._sentences, self._characters = {}, {}, characters
