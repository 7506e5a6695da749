"""An arc tests one token or one island.

Everything known of a word is a set of facts, and everything found in the sentence is a set of marks, so a test is a
few set operations: each wanted set must meet the facts, and the refused set must not.
"""

import re
from dataclasses import dataclass, field, replace
from fnmatch import translate
from functools import cache
from typing import NamedTuple

from archipel.automata.vocabulary import WORD, RuleError, Vocabulary, require
from archipel.core.errors import Phrase
from archipel.core.sentence import Island, Token, Word
from archipel.dictionary.frames import FACT_PREFIXES

Node = Token | Island
ANY_READING = "any-reading"
LEAST_CHANCE = 0.02  # of a runner-up
_LEXICAL = ("word=", "lemma=")
_LISTED = ("class=", *FACT_PREFIXES)
_SINGLE_VALUED = ("word", "shape", "known", "frequency", "usually")


class Spelled(NamedTuple):
    wildcards: tuple[str, ...]
    negated: bool

    def holds(self, node: Node, _: list[Token]) -> bool:
        return bool(_expression(self.wildcards).match(node.word.text)) != self.negated


@cache
def _expression(wildcards: tuple[str, ...]) -> re.Pattern[str]:
    return re.compile("|".join(map(translate, wildcards)), re.IGNORECASE)


class FactOrMark(NamedTuple):
    facts: frozenset[str]
    marks: frozenset[str]

    def holds(self, node: Node, _: list[Token]) -> bool:
        return not (self.facts.isdisjoint(node.word.facts) and self.marks.isdisjoint(node.marks))


class RunnerUp(NamedTuple):
    """Tests the category that the tagger would take next, if it gives that a chance worth weighing."""

    categories: frozenset[str]
    negated: bool

    def holds(self, node: Node, tokens: list[Token]) -> bool:
        return (runner_up(node.head if isinstance(node, Island) else node, tokens) in self.categories) != self.negated


def runner_up(token: Token, tokens: list[Token]) -> str | None:
    chances = token.chances(tokens, token.index) if token.chances else {}
    rivals = (category for category, chance in chances.items() if chance >= LEAST_CHANCE)
    return next((category for category in rivals if category != token.word.category), None)


class AtEdge(NamedTuple):
    """Tests the first, last or head token of an island."""

    edge: str
    arc: "Arc"
    negated: bool

    def holds(self, node: Node, tokens: list[Token]) -> bool:
        assert isinstance(node, Island)
        token = node.head if self.edge == "head" else tokens[node.first if self.edge == "first" else node.last]
        return self.arc.accepts(token, tokens) != self.negated


@dataclass(eq=False, slots=True)
class Arc:
    source: str
    island: str | None = None
    any_reading: bool = False
    wanted: tuple[frozenset[str], ...] = ()
    refused: frozenset[str] = frozenset()
    wanted_marks: tuple[frozenset[str], ...] = ()
    refused_marks: frozenset[str] = frozenset()
    others: tuple[Spelled | FactOrMark | RunnerUp | AtEdge, ...] = ()
    guard: frozenset[str] | None = field(init=False)  # one of `wanted`, where it holds of the tagger's category
    tests_more: bool = field(init=False)  # than its guard

    def __post_init__(self) -> None:
        self.guard = self.wanted[0] if self.wanted and not self.any_reading else None
        unguarded = len(self.wanted) - bool(self.guard)
        self.tests_more = bool(unguarded or self.refused or self.wanted_marks or self.refused_marks or self.others)

    def accepts(self, node: Node, tokens: list[Token]) -> bool:
        # The hottest code of the checker: `accepts_word` is repeated here to save a call.
        facts = node.word.all_facts if self.any_reading else node.word.facts
        for choices in self.wanted:
            if choices.isdisjoint(facts):
                return False
        if self.refused and not self.refused.isdisjoint(facts):
            return False
        for choices in self.wanted_marks:
            if choices.isdisjoint(node.marks):
                return False
        if self.refused_marks and not self.refused_marks.isdisjoint(node.marks):
            return False
        for test in self.others:  # noqa: SIM110 - a loop is faster than all() here
            if not test.holds(node, tokens):
                return False
        return True

    def accepts_word(self, word: Word) -> bool:
        facts = word.all_facts if self.any_reading else word.facts
        return self.refused.isdisjoint(facts) and not any(choices.isdisjoint(facts) for choices in self.wanted)

    def key(self) -> frozenset[str] | None:
        """The most telling set of facts of which the word must have one."""
        return min(self.wanted, key=breadth, default=None)


def breadth(facts: frozenset[str]) -> float:
    """A rough guess at how many tokens have one of these facts. Long words are rarer than short ones."""
    return sum(
        1 / len(fact) ** 2 if fact.startswith(_LEXICAL) else 1 if fact.startswith(_LISTED) else 10 + ("=" in fact)
        for fact in facts
    )


class ArcBuilder:
    """Reads the tests between an arc's brackets."""

    def __init__(self, vocabulary: Vocabulary, local_classes: dict[str, str]) -> None:
        self.vocabulary = vocabulary
        self.local_classes = local_classes

    def build(self, source: str, island: str | None, heads: frozenset[str], tests: str) -> Arc:
        arc = Arc(source, island, wanted=(heads,) if heads else ())
        for test in re.findall(r'(?:"[^"]*"|\S)+', tests):
            self._add(arc, test)
        self._check_possible(arc)
        return replace(arc)  # with the guard of the tests that it now has

    def _add(self, arc: Arc, test: str) -> None:
        if test == ANY_READING:
            arc.any_reading = True
            return
        parts = re.fullmatch(r"(!?)(?:([a-z.-]+)(!?)=)?(.+)", test)
        assert parts
        negated, key = bool(parts[1] or parts[3]), parts[2]
        values = [quoted or plain for quoted, plain in re.findall(r'"([^"]+)"|([^|]+)', parts[4])]
        if not values:
            raise RuleError("test-without-value", "the test {test!r} has no value", test=test)
        if key and key.startswith(("first.", "last.", "head.")):
            arc.others += (self._edge_test(arc, key, parts[4], negated),)
        elif key == "spelled":
            arc.others += (Spelled(tuple(values), negated),)
        elif key == "runner-up":
            categories = frozenset(
                require(Phrase("what-category", "category"), value, self.vocabulary.categories) for value in values
            )
            arc.others += (RunnerUp(categories, negated),)
        else:
            self._add_sets(arc, key, values, negated)

    def _add_sets(self, arc: Arc, key: str | None, values: list[str], negated: bool) -> None:
        registers = self.vocabulary.registers[arc.island or WORD]
        if key is None:
            flags = (name for name in values if registers.get(name) == ["yes"])
            marks = frozenset(f"{name}=yes" for name in flags if name not in self.local_classes)
            names = [name for name in values if f"{name}=yes" not in marks]
            facts = frozenset(fact for name in names for fact in self._named(name, registers))
        elif key in registers:
            marks = frozenset(
                f"{key}={require(Phrase('what-value', 'value of {key}', key=key), value, registers[key])}"
                for value in values
            )
            facts = frozenset()
        else:
            marks = frozenset()
            facts = frozenset(fact for value in values for fact in self._facts(key, value, registers))
        if negated:
            arc.refused |= facts
            arc.refused_marks |= marks
        elif facts and marks:
            arc.others += (FactOrMark(facts, marks),)
        elif facts:
            arc.wanted += (facts,)
        else:
            arc.wanted_marks += (marks,)

    def _named(self, name: str, registers: dict[str, list[str]]) -> list[str]:
        if name in self.vocabulary.categories:
            return [name]
        if name in self.local_classes:
            words = [self._one_token(word) for word in self.local_classes[name].split()]
            return [f"{key}{word}" for word in words for key in _LEXICAL]
        shared = self.vocabulary.dictionary.class_names
        if name not in shared:
            flags = [flag for flag, values in registers.items() if values == ["yes"]]
            require(
                Phrase("what-word-class", "word class"),
                name,
                [*shared, *self.local_classes, *flags, *self.vocabulary.categories],
            )
        return [f"class={name}"]

    def _facts(self, key: str, value: str, registers: dict[str, list[str]]) -> list[str]:
        if key in ("word", "lemma"):
            return [f"{key}={self._one_token(value)}"]
        if key == "class":
            return self._named(value, {})
        known = self.vocabulary.fact_values
        require(
            Phrase("what-test", "test"), key, [*known, *registers, "word", "lemma", "class", "spelled", "runner-up"]
        )
        require(Phrase("what-value", "value of {key}", key=key), value, known[key])
        return [value if key == "category" else f"{key}={value}"]

    def _one_token(self, word: str) -> str:
        tokens = self.vocabulary.tokens_of(word)
        if len(tokens) != 1:
            raise RuleError(
                "not-one-token",
                "{word!r} is not one token, so this can never match; write it outside the brackets",
                word=word,
            )
        return tokens[0]

    def _edge_test(self, arc: Arc, key: str, values: str, negated: bool) -> AtEdge:
        edge, inner_key = key.split(".", 1)
        if arc.island is None:
            raise RuleError(
                "not-an-island",
                "{key!r} looks inside an island, but {source!r} is a single word",
                key=key,
                source=arc.source,
            )
        return AtEdge(edge, self.build(key, None, frozenset(), f"{inner_key}={values}"), negated)

    def _check_possible(self, arc: Arc) -> None:
        impossible = any(choices <= arc.refused for choices in arc.wanted)
        impossible |= any(choices <= arc.refused_marks for choices in arc.wanted_marks)
        single: dict[str, frozenset[str]] = {}
        for choices in arc.wanted:
            keys = {fact.rpartition("=")[0] for fact in choices}
            key = keys.pop()
            if not keys and (key in _SINGLE_VALUED or (not key and not arc.any_reading)):
                single[key] = single.get(key, choices) & choices
        if impossible or not all(single.values()):
            raise RuleError(
                "contradictory-tests",
                "the tests of {source!r} contradict each other, so it can never match",
                source=arc.source,
            )
