"""The entries of `if` and `unless`. An entry holds when all of its tests do."""

from dataclasses import replace
from typing import Any

from archipel.automata.agreement import could_agree
from archipel.automata.frame_queries import FRAME_TESTS, frame_test
from archipel.automata.links import sureness
from archipel.automata.matcher import Match, Span, walk
from archipel.automata.named_conditions import SHARED
from archipel.automata.references import References, mapping_of, text_of, texts_of
from archipel.automata.surroundings import Graphs, Surroundings, Test, starts_within
from archipel.automata.vocabulary import RuleError, Vocabulary, require
from archipel.core.errors import Phrase, either
from archipel.core.sentence import Island, Token

# Whether each looks to the right, and whether it may look past the next token.
CONTEXTS = {
    "followed-by": (True, False),
    "preceded-by": (False, False),
    "later": (True, True),
    "earlier": (False, True),
}
COMPARISONS = ("agree", "disagree", "same-word", "same-lemma")
COMBINATIONS = ("use", "any", "not")
OF_CAPTURES = ("is", "contains", "as-one-word")
TESTS = (*CONTEXTS, *COMPARISONS, *FRAME_TESTS, *COMBINATIONS, *OF_CAPTURES, "sentence-has", "matched", "sure")
KEYS = (*TESTS, "why", "example", "with", "of", "barrier", "within", "agreeing", "in")
# The keys that only say how others work.
HELPERS = {
    "barrier": ("earlier", "later"),
    "within": ("earlier", "later", "sentence-has"),
    "of": (*CONTEXTS, "within"),
    "agreeing": tuple(CONTEXTS),
    "with": ("use",),
}
SURE = 0.9  # what `sure` asks of a link, unless it names a number


class Condition:
    def __init__(self, entry: dict[str, Any], graphs: Graphs, references: References, vocabulary: Vocabulary) -> None:
        self.entry = entry
        self._pattern = graphs
        self._vocabulary = vocabulary
        self._references = references
        for key in entry:
            require(Phrase("what-condition-key", "key of a condition"), key, KEYS)
        for key, served in HELPERS.items():
            if key in entry and entry.keys().isdisjoint(served):
                raise RuleError(
                    "goes-with",
                    "`{key}` goes with {names}",
                    key=key,
                    names=either(f"`{each}`" for each in served),
                )
        text_of("example", entry.get("example", ""))
        self._tests = [test for key in entry if key in TESTS for test in self._compile(key, entry[key])]
        if not self._tests:
            raise RuleError("empty-condition", "a condition needs one of: {names}", names=", ".join(TESTS))

    def holds(self, match: Match) -> bool:
        for test in self._tests:  # noqa: SIM110 - a loop is faster than all() here
            if not test(match):
                return False
        return True

    def describe(self) -> str:
        entry = self.entry
        if "use" in entry:
            return f"{entry['use']['name']}: {entry['why']}" if "why" in entry else str(entry["use"]["name"])
        return str(entry.get("why") or ", ".join(f"{key}: {value}" for key, value in entry.items()))

    def _compile(self, key: str, value: Any) -> list[Test]:
        if key in CONTEXTS:
            return [self._surroundings().beside(text_of(key, value), *CONTEXTS[key])]
        if key in COMPARISONS:
            return [self._comparison(key, [self._references.check(name) for name in texts_of(key, value)])]
        if key in FRAME_TESTS:
            return [frame_test(key, value, self._references, self._vocabulary)]
        if key == "matched":
            reference = self._references.check(text_of(key, value))
            return [lambda match: match.span(reference) is not None]
        if key == "sentence-has":
            return [self._surroundings().anywhere(text_of(key, value))]
        if key == "sure":
            least = value if isinstance(value, dict) else dict.fromkeys(texts_of(key, value), str(SURE))
            return [self._sure(self._references.check(name), sureness(key, least[name])) for name in least]
        if key == "use":
            return [self._named(value["name"], value["means"], value["from"] == "language")]
        if key in ("any", "not"):
            entries = value if key == "any" else [value]
            parts = [Condition(each, self._pattern, self._references, self._vocabulary) for each in entries]
            wanted = key == "any"
            return [lambda match: (any_holds(parts, match) is not None) == wanted]
        if not isinstance(value, dict):
            raise RuleError(
                "takes-captures", "`{key}` takes captures and their patterns, as in {{subject: PRON}}", key=key
            )
        if key == "as-one-word":
            return [self._as_one_word(name, text_of(key, pattern)) for name, pattern in value.items()]
        return [self._inside(key == "is", name, text_of(key, pattern)) for name, pattern in value.items()]

    def _surroundings(self) -> Surroundings:
        return Surroundings(self.entry, self._pattern, self._references, self._vocabulary, self._features())

    def _named(self, name: str, entry: dict[str, Any], is_shared: bool) -> Test:
        references = self._references.renaming(mapping_of("with", self.entry.get("with", {})))
        graphs = (lambda text, forward: self._pattern(SHARED + text, forward)) if is_shared else self._pattern
        try:
            return Condition(entry, graphs, references, self._vocabulary).holds
        except RuleError as error:
            raise RuleError("in-condition", "in the condition {name!r}: {problem}", name=name, problem=error) from None

    def _sure(self, reference: str, least: float) -> Test:
        def test(match: Match) -> bool:
            before, match.sureness = match.sureness, 1.0
            holds = match.span(reference) is not None and match.sureness >= least
            match.sureness = min(before, match.sureness)
            return holds

        return test

    def _inside(self, whole: bool, name: str, pattern: str) -> Test:
        reference, state = self._references.check(name), self._pattern(pattern, True)

        def test(match: Match) -> bool:
            span = match.span(reference)
            if span and whole:
                return walk(state, span.first, _showing(span, match), True, {}, span.last + 1) is not None
            return span is not None and starts_within(state, span.first, span.last, match)

        return test

    def _as_one_word(self, name: str, pattern: str) -> Test:
        reference, state = self._references.check(name), self._pattern(pattern, True)
        dictionary = self._vocabulary.dictionary

        def test(match: Match) -> bool:
            if (span := match.span(reference)) is None:
                return False
            tokens = match.sentence.tokens[span.first : span.last + 1]
            text = "".join(token.text for token in tokens).lower()
            words = (dictionary.word(text, reading.category) for reading in dictionary.readings(text))
            alone = (replace(tokens[0], word=word, index=0, opens=(), closes=()) for word in words)
            return any(walk(state, 0, [token], True, {}) for token in alone)

        return test

    def _features(self) -> list[str]:
        vocabulary = self._vocabulary
        named = texts_of("in", self.entry.get("in", vocabulary.language["agreement"]))
        return [require(Phrase("what-feature", "feature"), feature, vocabulary.features) for feature in named]

    def _comparison(self, key: str, references: list[str]) -> Test:
        vocabulary = self._vocabulary
        if len(references) < 2:
            raise RuleError("takes-two-captures", "`{key}` takes a list of two captures or more", key=key)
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


def any_holds(conditions: list[Condition], match: Match) -> Condition | None:
    """The first that holds. The links that the others followed don't count as used."""
    before = match.sureness
    for condition in conditions:
        if condition.holds(match):
            return condition
        match.sureness = before
    return None


def _showing(span: Span, match: Match) -> list[Token]:
    """The tokens, with the span's island on them even if only a link leads to it."""
    tokens, node = match.sentence.tokens, span.node
    if not isinstance(node, Island) or node in tokens[node.first].opens:
        return tokens
    tokens = tokens.copy()
    tokens[node.first] = replace(tokens[node.first], opens=(node, *tokens[node.first].opens))
    return tokens
