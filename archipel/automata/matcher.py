"""Runs compiled automata over a sentence.

A place is a gap between tokens: 0 is before the first. The search goes depth first, so it finds the preferred match,
and it remembers each state and place that led nowhere, so it tries none twice and takes polynomial time.
"""

from dataclasses import dataclass
from typing import Any

from archipel.automata.arcs import Arc, Node
from archipel.automata.states import DONE, Check, Names, State
from archipel.core.sentence import CLAUSE, OPENING, Island, Sentence, Token

# The place where the match ended, then (names, node) for each arc, from the last to the first.
Path = list[Any]
# What a pass has done with: the index of each token that no anchor may start on, and anchors to try no more on.
Taken = set[int | Node]
Memo = dict[tuple[int, int], bool]
_NO_PHRASES = (CLAUSE, OPENING, "UNIT")


def walk(state: State, at: int, tokens: list[Token], forward: bool, memo: Memo, goal: int = -1) -> Path | None:
    """Match from place `at`; with a `goal`, the match must end there.

    The hottest code of the checker: it repeats itself where that saves a call.
    """
    index = at if forward else at - 1
    token = tokens[index] if 0 <= index < len(tokens) else None
    for arc, names, then in state:
        if type(arc) is Arc:
            if token is None:
                continue
            if arc.island is None:
                if arc.guard and arc.guard.isdisjoint(token.word.facts):
                    continue
                if arc.tests_more and not arc.accepts(token, tokens):
                    continue
                to = at + 1 if forward else index
                if then is DONE and goal < 0:
                    return [to, (names, token)]
                if (key := (id(then), to)) not in memo:
                    if path := walk(then, to, tokens, forward, memo, goal):
                        path.append((names, token))
                        return path
                    memo[key] = False
                continue
            for island in token.opens if forward else token.closes:
                if island.kind == arc.island and arc.accepts(island, tokens):
                    to = island.last + 1 if forward else island.first
                    if then is DONE and goal < 0:
                        return [to, (names, island)]
                    if (key := (id(then), to)) not in memo:
                        if path := walk(then, to, tokens, forward, memo, goal):
                            path.append((names, island))
                            return path
                        memo[key] = False
        elif type(arc) is Check:
            found = memo.get(key := (id(arc), at))
            if found is None:
                found = memo[key] = walk(arc.start, at, tokens, arc.forward, memo) is not None
            if found == arc.negated:
                continue
            if then is DONE and goal < 0:
                return [at]
            if (key := (id(then), at)) not in memo:
                if path := walk(then, at, tokens, forward, memo, goal):
                    return path
                memo[key] = False
        elif goal < 0 or at == goal:
            return [at]
    return None


def bounds(node: Node) -> tuple[int, int]:
    return (node.first, node.last) if isinstance(node, Island) else (node.index, node.index)


@dataclass(slots=True)
class Span:
    """Tokens `first` to `last`. `node` stands for them: their first island, or else their last token."""

    first: int
    last: int
    node: Node

    @staticmethod
    def of(node: Node) -> "Span":
        return Span(node.first, node.last, node) if isinstance(node, Island) else Span(node.index, node.index, node)

    @property
    def head(self) -> Token:
        return self.node.head if isinstance(self.node, Island) else self.node


@dataclass(slots=True)
class Match:
    sentence: Sentence
    first: int
    last: int
    anchor: Node
    steps: list[tuple[Names, Node]]  # in the order of the text
    sureness: float = 1.0  # of the least sure link that has been followed

    def span(self, reference: str | None) -> Span | None:
        """Resolve `name`, `name.head`, `name.first`, `name.last`, `name.NP`, `name.subject` or `one..other`.

        None is the whole match. The result is None for an optional capture that matched nothing, or a missing link.
        """
        if reference is None:
            return Span(self.first, self.last, self.anchor)
        if "." not in reference:
            return self._capture(reference)
        if ".." in reference:
            ends = [span for part in reference.split("..") if (span := self.span(part))]
            return Span(min(s.first for s in ends), max(s.last for s in ends), ends[0].node) if ends else None
        rest, _, step = reference.rpartition(".")
        span = self.span(rest) if "." in rest else self._capture(rest)
        node = span and self._step(span, step)
        return Span.of(node) if node else None

    def _capture(self, name: str) -> Span | None:
        span = None
        for names, node in self.steps:
            if name not in names:
                continue
            if span is None:
                span = (
                    Span(node.first, node.last, node)
                    if isinstance(node, Island)
                    else Span(node.index, node.index, node)
                )
            else:
                span.last = node.last if isinstance(node, Island) else node.index
                span.node = span.node if isinstance(span.node, Island) else node
        return span

    def _step(self, span: Span, step: str) -> Node | None:
        if step == "first":
            return self.sentence.tokens[span.first]
        if step in ("head", "last"):
            return span.head if step == "head" else self.sentence.tokens[span.last]
        if step.islower():
            return self._follow(span, step)
        if isinstance(span.node, Island) and span.node.kind == CLAUSE and step != CLAUSE:
            return next((i for i in span.head.closes if i.kind == step and i.head is span.head), None)
        smallest, first, last = None, span.first, span.last
        for island in self.sentence.islands:
            around = island.kind == step and island.first <= first and last <= island.last
            if around and (smallest is None or island.last - island.first < smallest.last - smallest.first):
                smallest = island
        return smallest

    def _follow(self, span: Span, name: str) -> Node | None:
        """An auxiliary or a determiner has the links of the phrase that it is in."""
        node = span.node
        link = (node.head if isinstance(node, Island) else node).links.get(name)
        if link is None and not isinstance(node, Island) and not node.links:
            around = (i for i in self.sentence.islands if i.first <= node.index <= i.last and i.kind not in _NO_PHRASES)
            phrase = min(around, key=lambda island: island.last - island.first, default=None)
            link = phrase.head.links.get(name) if phrase else None
        if link is None:
            return None
        self.sureness = min(self.sureness, link.sure)
        return link.node

    def text(self, span: Span) -> str:
        return self.sentence.text_of(span.first, span.last)


@dataclass(slots=True, eq=False)
class Machine:
    """A compiled `Variant`."""

    left: State
    anchor: Arc
    names: Names
    right: State
    _left_first: bool = False  # the side that failed last is the likelier to fail, so it is tried first

    def match(self, node: Node, sentence: Sentence) -> Match | None:
        """The preferred match that has `node` as its anchor."""
        return self.around(node, *bounds(node), sentence) if self.anchor.accepts(node, sentence.tokens) else None

    def around(self, node: Node, first: int, last: int, sentence: Sentence) -> Match | None:
        """`match`, for a node that the anchor is known to accept."""
        tokens = sentence.tokens
        memo: Memo = {}
        left = None
        if self._left_first and not (left := walk(self.left, first, tokens, False, memo)):
            return None
        right = [last + 1] if self.right is DONE else walk(self.right, last + 1, tokens, True, memo)
        if right and not left:
            left = [first] if self.left is DONE else walk(self.left, first, tokens, False, memo)
        if not right or not left:
            self._left_first = bool(right)
            return None
        return Match(sentence, left[0], right[0] - 1, node, [*left[1:], (self.names, node), *right[:0:-1]])
