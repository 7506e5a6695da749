"""Passes over the whole text. Each keeps a small summary of every sentence, so that it is cheap to run at each edit."""

from collections.abc import Sequence
from typing import Any, Protocol

from archipel.core.candidate import Candidate
from archipel.core.sentence import Sentence

Found = list[list[Candidate]]  # for each sentence


class DocumentPass(Protocol):
    def summarise(self, sentence: Sentence) -> Any:
        """Plain data about an analysed sentence, which is remembered in its place."""

    def review(self, summaries: Sequence[Any], found: Found) -> Found:
        """The candidates again, with more evidence or more candidates. It changes none of the lists it is given."""
