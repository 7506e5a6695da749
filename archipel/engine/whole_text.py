"""Passes over the whole text. Each keeps a small summary of every sentence, so that it is cheap to run at each edit."""

from collections.abc import Sequence
from typing import Any, NamedTuple, Protocol

from archipel.core.candidate import Candidate
from archipel.core.sentence import Sentence

Found = list[list[Candidate]]  # for each sentence


class Outline(NamedTuple):
    """A text, and for each of its sentences where it starts and where its paragraph does."""

    text: str
    starts: Sequence[int]
    paragraphs: Sequence[int]

    def written(self, number: int, candidate: Candidate) -> str:
        return self.text[self.starts[number] + candidate.start : self.starts[number] + candidate.end]


class DocumentPass(Protocol):
    def summarise(self, sentence: Sentence) -> Any:
        """Plain data about an analysed sentence, which is remembered in its place."""

    def review(self, outline: Outline, summaries: Sequence[Any], found: Found) -> Found:
        """The candidates again, with more evidence or more candidates. It changes none of the lists it is given."""
