"""Grows clauses from their beginnings.

An automaton finds only how a clause begins: from its first word to its verb. Where it ends follows from the others.
Taken from left to right, a clause stays open until

- the clause around it goes on, with its own core (its subject, as a rule) or verb;
- an independent clause begins;
- a clause begins that continues an outer one, as a joined verb does;
- a stop, or punctuation and then another clause, comes; these two end only a dependent clause.

So a clause holds those that depend on it. The first independent clause also takes in all that stands
before it, unless it has a conjunction of its own.
"""

from dataclasses import dataclass

from archipel.automata.vocabulary import Vocabulary
from archipel.core.sentence import CLAUSE, OPENING, Island, Sentence, Token


@dataclass(slots=True, eq=False)
class Beginning:
    first: int
    last: int
    core: int
    verb: int  # where its verb group starts
    head: Token
    marks: set[str]
    continues: Token | None  # the head of the clause that holds this one, and gives it its kind


class Clauses:
    def __init__(self, vocabulary: Vocabulary) -> None:
        declared = vocabulary.islands[CLAUSE]
        self._independent = frozenset(f"kind={kind}" for kind in declared.get("independent", ()))
        self._kinds = frozenset(f"kind={kind}" for kind in vocabulary.registers[CLAUSE].get("kind", ()))
        self._stops = frozenset(declared.get("stops", ()))
        self._has_openings = OPENING in vocabulary.islands
        self._joiners = frozenset(f"word={word}" for word in declared.get("joiners", ()))

    def grow(self, sentence: Sentence, beginnings: list[Beginning]) -> None:
        tokens = sentence.tokens
        independent = [each for each in beginnings if not (each.continues or self._independent.isdisjoint(each.marks))]
        if independent and independent[0].first == independent[0].core:
            self._take_in_start(independent[0], tokens)
        if len(beginnings) > 1:
            beginnings.sort(key=lambda each: (each.first, -each.last))
        stack: list[Beginning] = []
        for clause in beginnings:
            while stack and (end := self._end(stack, clause, clause in independent, tokens)) is not None:
                self._close(stack, end, independent, sentence)
            if clause.continues and (outer := next((c for c in stack if c.head is clause.continues), None)):
                clause.marks |= outer.marks & self._kinds if self._kinds.isdisjoint(clause.marks) else set()
            stack.append(clause)
        while stack:
            self._close(stack, (len(stack) > 1 and self._resumption(stack)) or len(tokens), independent, sentence)

    def _take_in_start(self, clause: Beginning, tokens: list[Token]) -> None:
        first = 0
        while first < clause.first and tokens[first].kind == "punctuation":
            first += 1
        clause.first = first

    def _resumption(self, stack: list[Beginning]) -> int | None:
        """Where an outer clause goes on after the innermost."""
        after = stack[-1].last
        return min((at for outer in stack[:-1] for at in (outer.core, outer.verb) if at > after), default=None)

    def _end(self, stack: list[Beginning], next_one: Beginning, independent: bool, tokens: list[Token]) -> int | None:
        """The place where the innermost clause ends, unless it holds the next one."""
        inner, at = stack[-1], next_one.first
        if at <= inner.last:
            return None
        if len(stack) > 1 and (resumption := self._resumption(stack)) and resumption <= at:
            return resumption
        if next_one.continues:
            return at if any(outer.head is next_one.continues for outer in stack[:-1]) else None
        if independent or (len(stack) > 1 and tokens[at - 1].kind == "punctuation"):
            return at
        return None

    def _close(self, stack: list[Beginning], end: int, independent: list[Beginning], sentence: Sentence) -> None:
        clause, tokens = stack.pop(), sentence.tokens
        if clause not in independent:
            end = next((at for at in range(clause.last + 1, end) if tokens[at].text in self._stops), end)
        last = _without_punctuation(tokens, clause.last, end - 1)
        if self._has_openings and clause.first < clause.core and clause in independent:
            self._add_opening(clause, sentence)
        sentence.add_island(CLAUSE, clause.first, last, clause.head, clause.marks)

    def _add_opening(self, clause: Beginning, sentence: Sentence) -> None:
        """What stands between the conjunction, if there is one, and the core."""
        tokens = sentence.tokens
        word = tokens[clause.first].word
        is_joined = word.category == "CCONJ" or (clause.first > 0 and not self._joiners.isdisjoint(word.facts))
        first = clause.first + is_joined
        while first < clause.core and tokens[first].kind in ("punctuation", "symbol"):
            first += 1
        last = _without_punctuation(tokens, first, clause.core - 1)
        if first < clause.core and tokens[last].word.category != "CCONJ":
            clausal = any(first <= i.first and i.last <= last for i in sentence.islands if i.kind == CLAUSE)
            sentence.add_island(OPENING, first, last, tokens[first], {"clausal=yes"} if clausal else set())


def _without_punctuation(tokens: list[Token], least: int, last: int) -> int:
    while last > least and tokens[last].kind == "punctuation":
        last -= 1
    return max(last, least)


def own_words(sentence: Sentence, first: int, last: int, minor: frozenset[str]) -> list[bool]:
    """For each token, whether it is in the same clause as these. A clause with a `minor` mark is part of its host."""
    clauses: list[Island] = [i for i in sentence.islands if i.kind == CLAUSE and minor.isdisjoint(i.marks)]
    around = (clause for clause in clauses if clause.first <= first and last <= clause.last)
    own = min(around, key=lambda clause: clause.last - clause.first, default=None)
    start, end = (own.first, own.last) if own else (0, len(sentence.tokens) - 1)
    inside = [start <= index <= end for index in range(len(sentence.tokens))]
    for clause in clauses:
        if clause is not own and start <= clause.first and clause.last <= end:
            inside[clause.first : clause.last + 1] = [False] * (clause.last - clause.first + 1)
    return inside
