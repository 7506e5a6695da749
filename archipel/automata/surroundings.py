"""The tests of a condition that look around a match: next to it, further off, or anywhere in a clause."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from archipel.automata.agreement import could_agree
from archipel.automata.clauses import own_words
from archipel.automata.matcher import Match, Memo, Path, Span, walk
from archipel.automata.references import References, text_of, texts_of
from archipel.automata.states import State
from archipel.automata.vocabulary import Vocabulary
from archipel.core.sentence import CLAUSE

Test = Callable[[Match], bool]
Graphs = Callable[[str, bool], State]  # compiles a pattern that runs forward, or else backward


@dataclass
class Surroundings:
    """Makes the tests of one entry, as its `of`, `barrier`, `within` and `agreeing` say."""

    _entry: dict[str, Any]
    _pattern: Graphs
    _references: References
    _vocabulary: Vocabulary
    _features: list[str]

    def anywhere(self, pattern: str) -> Test:
        state, reach, reference = self._pattern(pattern, True), self._reach(), self._origin()
        if reach is None:
            return lambda match: starts_within(state, 0, len(match.sentence.tokens) - 1, match)

        def test(match: Match) -> bool:
            span = match.span(reference)
            places = enumerate(reach(match, span) if span else ())
            return any(inside and starts_within(state, at, at, match) for at, inside in places)

        return test

    def beside(self, pattern: str, forward: bool, far: bool) -> Test:
        state = self._pattern(pattern, forward)
        reference, reach = self._origin(), self._reach() if far else None
        barrier = self._pattern(text_of("barrier", self._entry["barrier"]), forward) if "barrier" in self._entry else []
        partners = [self._references.check(name) for name in texts_of("agreeing", self._entry.get("agreeing", []))]
        features, vocabulary = self._features, self._vocabulary

        def agrees(path: Path, match: Match) -> bool:
            """Whether the nearest word or island of what was found could agree with the partners."""
            nodes = [span.node for name in partners if (span := match.span(name))]
            return could_agree([*nodes, *(node for _, node in path[1:][-1:])], features, vocabulary)

        def test(match: Match) -> bool:
            span = match.span(reference)
            if span is None:
                return False
            tokens = match.sentence.tokens
            memo: Memo = {}
            inside = [*reach(match, span), False] if reach else None
            for at in range(span.last + 1, len(tokens) + 1) if forward else range(span.first, -1, -1):
                if inside and not inside[at if forward else at - 1]:
                    continue
                if (path := walk(state, at, tokens, forward, memo)) and (not partners or agrees(path, match)):
                    return True
                if not far or (barrier and walk(barrier, at, tokens, forward, memo)):
                    break
            return False

        return test

    def _reach(self) -> Callable[[Match, Span], list[bool]] | None:
        """Tells for each token whether a search may start there."""
        if "within" not in self._entry:
            return None
        if text_of("within", self._entry["within"]) == "clause" and CLAUSE in self._vocabulary.islands:
            minor = frozenset(f"kind={kind}" for kind in self._vocabulary.islands[CLAUSE].get("minor", ()))
            return lambda match, span: own_words(match.sentence, span.head.index, span.head.index, minor)
        reference = self._references.check(self._entry["within"])

        def reach(match: Match, _: Span) -> list[bool]:
            span = match.span(reference)
            return [bool(span and span.first <= token.index <= span.last) for token in match.sentence.tokens]

        return reach

    def _origin(self) -> str | None:
        return self._references.check(text_of("of", self._entry["of"])) if "of" in self._entry else None


def starts_within(state: State, first: int, last: int, match: Match) -> bool:
    memo: Memo = {}
    return any(walk(state, at, match.sentence.tokens, True, memo) for at in range(first, last + 1))
