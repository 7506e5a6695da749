"""The entries of `if` and `unless`. An entry holds when all of its tests do."""

from collections.abc import Callable
from typing import Any

from archipel.automata.agreement import could_agree
from archipel.automata.frame_queries import FRAME_TESTS, frame_test
from archipel.automata.matcher import Match, Memo, Path, walk
from archipel.automata.references import References, text_of, texts_of
from archipel.automata.states import State
from archipel.automata.vocabulary import RuleError, Vocabulary, require

Test = Callable[[Match], bool]
Graphs = Callable[[str, bool], State]  # compiles a pattern that runs forward, or else backward
# Whether each looks to the right, and whether it may look past the next token.
CONTEXTS = {
    "followed-by": (True, False),
    "preceded-by": (False, False),
    "later": (True, True),
    "earlier": (False, True),
}
COMPARISONS = ("agree", "disagree", "same-word", "same-lemma")
TESTS = (*CONTEXTS, *COMPARISONS, *FRAME_TESTS, "sentence-has", "is", "contains", "matched")
KEYS = (*TESTS, "why", "of", "barrier", "agreeing", "in")


class Condition:
    def __init__(self, entry: dict[str, Any], graphs: Graphs, references: References, vocabulary: Vocabulary) -> None:
        self.entry = entry
        self._pattern = graphs
        self._vocabulary = vocabulary
        self._references = references
        for key in entry:
            require("key of a condition", key, KEYS)
        if "barrier" in entry and not {"earlier", "later"} & entry.keys():
            raise RuleError("`barrier` goes with `earlier` or `later`")
        for key in ("of", "agreeing"):
            if key in entry and not CONTEXTS.keys() & entry.keys():
                raise RuleError(f"`{key}` goes with one of: {', '.join(CONTEXTS)}")
        self._tests = [test for key in entry if key in TESTS for test in self._compile(key, entry[key])]
        if not self._tests:
            raise RuleError(f"a condition needs one of: {', '.join(TESTS)}")

    def holds(self, match: Match) -> bool:
        for test in self._tests:  # noqa: SIM110 - a loop is faster than all() here
            if not test(match):
                return False
        return True

    def describe(self) -> str:
        return str(self.entry.get("why") or ", ".join(f"{key}: {value}" for key, value in self.entry.items()))

    def _compile(self, key: str, value: Any) -> list[Test]:
        if key in CONTEXTS:
            return [self._context(text_of(key, value), *CONTEXTS[key])]
        if key in COMPARISONS:
            return [self._comparison(key, [self._references.check(name) for name in texts_of(key, value)])]
        if key in FRAME_TESTS:
            return [frame_test(key, value, self._references, self._vocabulary)]
        if key == "matched":
            reference = self._references.check(text_of(key, value))
            return [lambda match: match.span(reference) is not None]
        if key == "sentence-has":
            state = self._pattern(text_of(key, value), True)
            return [lambda match: _starts_within(state, 0, len(match.sentence.tokens) - 1, match)]
        if not isinstance(value, dict):
            raise RuleError(f"`{key}` takes captures and their patterns, as in {{subject: PRON}}")
        return [self._inside(key == "is", name, text_of(key, pattern)) for name, pattern in value.items()]

    def _context(self, pattern: str, forward: bool, far: bool) -> Test:
        state = self._pattern(pattern, forward)
        reference = self._references.check(text_of("of", self.entry["of"])) if "of" in self.entry else None
        barrier = self._pattern(text_of("barrier", self.entry["barrier"]), forward) if "barrier" in self.entry else []
        partners = [self._references.check(name) for name in texts_of("agreeing", self.entry.get("agreeing", []))]
        features, vocabulary = self._features(), self._vocabulary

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
            for at in range(span.last + 1, len(tokens) + 1) if forward else range(span.first, -1, -1):
                if (path := walk(state, at, tokens, forward, memo)) and (not partners or agrees(path, match)):
                    return True
                if not far or (barrier and walk(barrier, at, tokens, forward, memo)):
                    break
            return False

        return test

    def _inside(self, whole: bool, name: str, pattern: str) -> Test:
        reference, state = self._references.check(name), self._pattern(pattern, True)

        def test(match: Match) -> bool:
            span = match.span(reference)
            if span and whole:
                return walk(state, span.first, match.sentence.tokens, True, {}, span.last + 1) is not None
            return span is not None and _starts_within(state, span.first, span.last, match)

        return test

    def _features(self) -> list[str]:
        vocabulary = self._vocabulary
        named = texts_of("in", self.entry.get("in", vocabulary.language["agreement"]))
        return [require("feature", feature, vocabulary.features) for feature in named]

    def _comparison(self, key: str, references: list[str]) -> Test:
        vocabulary = self._vocabulary
        if len(references) < 2:
            raise RuleError(f"`{key}` takes a list of two captures or more")
        features = self._features()

        def test(match: Match) -> bool:
            nodes = [span.node for reference in references if (span := match.span(reference))]
            if len(nodes) < 2:
                return False
            if key == "same-word":
                return len({node.word.text.lower() for node in nodes}) == 1
            if key == "same-lemma":
                return bool(set.intersection(*({reading.lemma for reading in node.word.readings} for node in nodes)))
            return could_agree(nodes, features, vocabulary) == (key == "agree")

        return test


def _starts_within(state: State, first: int, last: int, match: Match) -> bool:
    memo: Memo = {}
    return any(walk(state, at, match.sentence.tokens, True, memo) for at in range(first, last + 1))
