"""Tells each candidate whose automaton has `in-text` whether the other sentences show what it expects."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence

from archipel.automata.automaton import Automaton
from archipel.automata.in_text import PARAGRAPH, TEXT, Expectation, lemma_of
from archipel.core.candidate import TEXT_AGREES, Candidate
from archipel.core.sentence import Sentence
from archipel.engine.whole_text import Found, Outline

Note = tuple[str, str]  # a mark, and the lemma of the word that has it


class OtherSentences:
    def __init__(self, automata: Iterable[Automaton]) -> None:
        self._expected = {each.id: each.rule(0).expectations for each in automata if "in-text" in each.spec}
        self._marks = frozenset(one.mark for expected in self._expected.values() for one in expected)

    def summarise(self, sentence: Sentence) -> tuple[Note, ...]:
        marks = self._marks
        noted = [token for token in sentence.tokens if not marks.isdisjoint(token.marks)]
        return tuple([(mark, lemma_of(token)) for token in noted for mark in marks & token.marks])

    def review(self, outline: Outline, summaries: Sequence[tuple[Note, ...]], found: Found) -> Found:
        waiting = {number for number, each in enumerate(found) for one in each if TEXT_AGREES in one.evidence}
        if not waiting:
            return found
        places: dict[Note | str, list[int]] = defaultdict(list)  # the sentences, once for each word
        for number, notes in enumerate(summaries):
            for note in notes:
                places[note].append(number)
                places[note[0]].append(number)

        def is_met(expected: Expectation, number: int, candidate: Candidate) -> bool:
            key = (expected.mark, candidate.values[expected.value_name]) if expected.reference else expected.mark
            count = _count(places[key], number, *_reach(expected, number, outline.paragraphs))
            return expected.least <= count and (expected.most is None or count <= expected.most)

        def weighed(candidate: Candidate, number: int) -> Candidate:
            expected = self._expected.get(candidate.rule) if TEXT_AGREES in candidate.evidence else None
            agrees = expected and all(is_met(one, number, candidate) for one in expected)
            return candidate.with_evidence({TEXT_AGREES: 1}) if agrees else candidate

        return [[weighed(one, n) for one in each] if n in waiting else each for n, each in enumerate(found)]


def _reach(expected: Expectation, number: int, paragraphs: Sequence[int]) -> tuple[int, int]:
    """The first and the last sentence to look at."""
    first, last = 0, len(paragraphs) - 1
    if expected.within != TEXT:
        first, last = bisect_left(paragraphs, paragraphs[number]), bisect_right(paragraphs, paragraphs[number]) - 1
        if expected.within != PARAGRAPH:
            first, last = max(first, number - int(expected.within)), min(last, number + int(expected.within))
    return number if expected.where == "after" else first, number if expected.where == "before" else last


def _count(places: list[int], own: int, first: int, last: int) -> int:
    return (
        bisect_left(places, own) - bisect_left(places, first) + bisect_right(places, last) - bisect_right(places, own)
    )
