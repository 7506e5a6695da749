"""Remembers what was found in each paragraph and sentence, so that checking after an edit costs only what changed."""

import gc
from bisect import bisect_right
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import accumulate, chain, starmap
from typing import Any, Generic, TypeVar

from archipel.core.sentence import Sentence
from archipel.segmenter import Segmenter

T = TypeVar("T")
Row = TypeVar("Row", bound=tuple[Any, ...])  # its second item is a key, which starts with a text
Stretch = tuple[int, int]
Paragraph = tuple[str, tuple[Stretch, ...]]  # its text and its fragments
Placed = list[tuple[int, T]]
BATCH = 48_000  # characters that go through each stage together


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

    def take_from(self, other: "_Store[T]", is_outdated: Callable[[str], bool]) -> None:
        for key, value in list(other.items()):
            if not is_outdated(key[0]):
                self.keep(key, value)


class Memo(Generic[T]):
    """`examine` gives the result of each of a list of sentences."""

    def __init__(
        self, segmenter: Segmenter, examine: Callable[[list[Sentence]], list[T]], capacity: int = 1_000_000
    ) -> None:
        self._segmenter = segmenter
        self._examine = examine
        self._paragraphs: _Store[Placed[T]] = _Store(capacity)
        self._sentences: _Store[T] = _Store(capacity)

    def results(self, text: str, fragments: Sequence[Stretch] = ()) -> Iterator[tuple[int, int, T]]:
        """Where each sentence starts, where its paragraph does, and its result."""
        return self._results(self._paragraphs_of(text, fragments))

    def prepare(self, texts: Iterable[tuple[str, Sequence[Stretch]]]) -> None:
        """Examine short texts together, which is quicker, so that their results are ready."""
        deque(self._results(chain.from_iterable(starmap(self._paragraphs_of, texts))), maxlen=0)

    def texts(self) -> list[str]:
        return [text for text, _ in [*self._sentences, *self._paragraphs]]

    def take_from(self, other: "Memo[T]", is_outdated: Callable[[str], bool]) -> None:
        """Remember what `other` does, but for the texts that would now give another result."""
        self._paragraphs.take_from(other._paragraphs, is_outdated)
        self._sentences.take_from(other._sentences, is_outdated)

    def _results(self, paragraphs: Iterator[tuple[int, Paragraph]]) -> Iterator[tuple[int, int, T]]:
        for batch in _batches(paragraphs):
            found = {key: self._paragraphs.get(key) for _, key in batch}
            if new := [key for key, known in found.items() if known is None]:
                with _collector_paused():
                    found |= {key: self._paragraphs.keep(key, placed) for key, placed in self._examined(new).items()}
            for start, key in batch:
                for shift, result in found[key] or ():
                    yield start + shift, start, result

    def _paragraphs_of(self, text: str, fragments: Sequence[Stretch]) -> Iterator[tuple[int, Paragraph]]:
        fragments = sorted(fragments)
        ends = list(accumulate((end for _, end in fragments), max))
        for start, end in self._segmenter.paragraphs(text):
            inside = []
            for number in range(bisect_right(ends, start), len(fragments)):
                if fragments[number][0] >= end:
                    break
                inside.append((fragments[number][0] - start, fragments[number][1] - start))
            yield start, (text[start:end], tuple(inside))

    def _examined(self, paragraphs: list[Paragraph]) -> dict[Paragraph, Placed[T]]:
        placed: dict[Paragraph, Placed[T]] = {paragraph: [] for paragraph in paragraphs}
        for batch in _batches(chain.from_iterable(map(self._sentences_of, paragraphs))):
            found = {key: self._sentences.get(key) for _, key, _ in batch}
            new = {key: sentence for _, key, sentence in batch if found[key] is None}
            for key, result in zip(new, self._examine(list(new.values())), strict=True):
                found[key] = self._sentences.keep(key, result)
            for paragraph, key, sentence in batch:
                if (known := found[key]) is not None:
                    placed[paragraph].append((sentence.start, known))
        return placed

    def _sentences_of(self, paragraph: Paragraph) -> Iterator[tuple[Paragraph, tuple[str, str], Sentence]]:
        text, fragments = paragraph
        for sentence in self._segmenter.sentences(text):
            start, end = sentence.start, sentence.end
            if sentence.kind == "sentence" and any(first < end and start < last for first, last in fragments):
                sentence.kind = "fragment"
            yield paragraph, (text[start:end], sentence.kind), sentence


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A batch makes many objects that die together, which the garbage collector would walk again and again."""
    if was_on := gc.isenabled():
        gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _batches(rows: Iterable[Row]) -> Iterator[list[Row]]:
    batch: list[Row] = []
    room = BATCH
    for row in rows:
        batch.append(row)
        room -= len(row[1][0])
        if room <= 0:
            yield batch
            batch, room = [], BATCH
    if batch:
        yield batch
