"""Finds the automata that can fire on a sentence, and matches them.

Automata are indexed by a fact that their anchor needs, so a word meets only its own. Before one runs, three set tests
ask whether the anchor's neighbours and the sentence have what it needs; most stop there, still uncompiled.
"""

from collections.abc import Iterable, Iterator

from archipel.automata.arcs import Node
from archipel.automata.automaton import Automaton, Rule
from archipel.automata.compiler import EDGE, Keys
from archipel.automata.matcher import Machine, Match
from archipel.sentence import Sentence, Word

MEMO_SIZE = 20_000
_BEYOND = frozenset([EDGE])


class Entry:
    __slots__ = ("automaton", "machine", "order", "row", "rule", "variant")

    def __init__(self, order: int, automaton: Automaton, row: int, variant: int) -> None:
        self.order, self.automaton, self.row, self.variant = order, automaton, row, variant
        self.machine: Machine | None = None

    def compile(self) -> Machine:
        self.rule = self.automaton.rule(self.row)
        self.machine = self.rule.machine(self.variant)
        return self.machine


Candidate = tuple[Keys, Keys, Keys, Entry]  # what the left neighbour, the right one and the sentence need


class _Anchors(dict[Word, list[Candidate]]):
    """The candidates whose anchor is one kind of node, remembered by word."""

    def __init__(self) -> None:
        self.by_fact: dict[str, list[Candidate]] = {}
        self.for_all: list[Candidate] = []

    def __missing__(self, word: Word) -> list[Candidate]:
        if len(self) > MEMO_SIZE:
            self.clear()
        found = {c[3].order: c for fact in word.all_facts if fact in self.by_fact for c in self.by_fact[fact]}
        found |= {candidate[3].order: candidate for candidate in self.for_all}
        self[word] = candidates = [found[order] for order in sorted(found)]
        return candidates


class Index:
    def __init__(self, automata: Iterable[Automaton]) -> None:
        self._words = _Anchors()
        self._islands: dict[str, _Anchors] = {}
        order = 0
        for automaton in automata:
            for row, variant, island, key, left, right, elsewhere in automaton.signatures:
                order += 1
                anchors = self._islands.setdefault(island, _Anchors()) if island else self._words
                candidate = left, right, elsewhere, Entry(order, automaton, row, variant)
                for fact in key or ():
                    anchors.by_fact.setdefault(fact, []).append(candidate)
                if not key:
                    anchors.for_all.append(candidate)

    def matches(self, sentence: Sentence, facts: set[str], taken: set[int]) -> Iterator[tuple[Rule, Match]]:
        """Matches that pass their conditions, from left to right. `facts` are those of all the sentence's words.

        No anchor is tried on a token whose index is in `taken`, which the caller may add to as it goes.
        """
        tokens, words, islands = sentence.tokens, self._words, self._islands
        count = len(tokens)
        for first, token in enumerate(tokens):
            work: list[tuple[Node, int, list[Candidate]]] = []
            if islands:
                for island in token.opens:
                    if island.kind in islands:
                        work.append((island, island.last, islands[island.kind][island.word]))
            if candidates := words[token.word]:
                work.append((token, first, candidates))
            for node, last, candidates in work:
                if first in taken:
                    break
                before = tokens[first - 1] if first else None
                after = tokens[last + 1] if last + 1 < count else None
                left_facts, left_marks = (before.word.facts, before.marks) if before else (_BEYOND, _BEYOND)
                right_facts, right_marks = (after.word.facts, after.marks) if after else (_BEYOND, _BEYOND)
                for left, right, elsewhere, entry in candidates:
                    if (
                        (elsewhere and elsewhere.isdisjoint(facts))
                        or (right and right.isdisjoint(right_facts) and right.isdisjoint(right_marks))
                        or (left and left.isdisjoint(left_facts) and left.isdisjoint(left_marks))
                    ):
                        continue
                    match = (entry.machine or entry.compile()).match(node, sentence)
                    if match and not entry.rule.obstacle(match):
                        yield entry.rule, match
                        if first in taken:
                            break


def facts_of(sentence: Sentence) -> set[str]:
    return set().union(*[token.word.facts for token in sentence.tokens])
