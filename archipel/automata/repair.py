"""Repairs the agreement of a whole phrase at the least cost.

Each combination of features (feminine plural, say) is a guess at what the writer meant. Each word has a cost for each
guess: nothing if it fits, the cost of a slip if another of its forms does, and no way at all otherwise. The costs are
added up, and the cheapest guess is the repair.
"""

from functools import lru_cache
from itertools import product
from typing import Any, NamedTuple

from archipel.automata.agreement import agreeing_readings, bundles
from archipel.automata.arcs import Node
from archipel.automata.costs import FILE, Costs, load_agreement
from archipel.automata.matcher import Match
from archipel.automata.references import References, mapping_of, texts_of
from archipel.automata.vocabulary import RuleError, Vocabulary, require
from archipel.core.errors import Phrase
from archipel.core.sentence import Island, Reading, Token, Word
from archipel.dictionary import Lexicon

Guess = tuple[str, ...]  # a "feature=value" for each feature
Replacement = tuple[int, int, str]  # the first and last token, and their new text
_ROLES = ("words", "keep", "heed")
_REMEMBERED_WORDS = 10_000


class Option(NamedTuple):
    cost: int
    form: str | None = None  # None if the word stays as it is


class Repair:
    """An automaton's `repair`: the captures that may change, those that may not, and those that only have a say."""

    def __init__(self, spec: Any, references: References, vocabulary: Vocabulary) -> None:
        for key in mapping_of("repair", spec):
            require(Phrase("what-repair-key", "key of a repair"), key, [*_ROLES, "in", "ignoring"])
        if not spec.get("words"):
            raise RuleError("repair-without-words", "a `repair` needs `words`, the captures that it may change")
        if not vocabulary.folder.has(FILE):
            raise RuleError("no-repair-costs", "this language has no {file} to give the costs of a `repair`", file=FILE)
        self.words, self.keep, self.heed = (
            frozenset(
                require(Phrase("what-capture", "capture"), name, references.captures)
                for name in texts_of(role, spec.get(role, []))
            )
            for role in _ROLES
        )
        named = texts_of("in", spec.get("in", vocabulary.language["agreement"]))
        self.features = tuple(
            require(Phrase("what-feature", "feature"), feature, vocabulary.features) for feature in named
        )
        facts = [f"{name}={value}" for name, values in vocabulary.features.items() for value in values]
        ignored = texts_of("ignoring", spec.get("ignoring", []))
        self.ignoring = frozenset(
            require(Phrase("what-feature-value", "feature and value"), fact, facts) for fact in ignored
        )


class Repairer:
    def __init__(self, vocabulary: Vocabulary, lexicon: Lexicon, l1: str | None) -> None:
        self._lexicon = lexicon
        data = load_agreement(vocabulary, l1)
        self._vocabulary = vocabulary
        self._costs = Costs(data, vocabulary)
        self._runner_up = int(data["runner-up"])
        self._only_before: dict[str, str] = data.get("only-before", {})
        self._contractions: dict[str, str] = data.get("contractions", {})
        self._contracted = frozenset(data.get("contracted", "").split())
        self._joined = {parts: whole for whole, parts in self._contractions.items()}
        self._fitting = lru_cache(_REMEMBERED_WORDS)(self._fitting_guesses)
        self._options = lru_cache(_REMEMBERED_WORDS)(self._word_options)

    def repairs(self, repair: Repair, match: Match) -> list[list[Replacement]]:
        """The cheapest repair, then those near it that change no more words; none if the phrase agrees."""
        tokens, features = match.sentence.tokens, repair.features
        words, heeded = ([_head(node) for node in _nodes(match, names)] for names in (repair.words, repair.heed))
        guesses = self._guesses(features)
        for node in _nodes(match, repair.keep):
            ways = bundles(node, list(features), self._vocabulary)
            guesses = [g for g in guesses if any(_fits(g, frozenset().union(*way.values())) for way in ways)]
        keys = [(token.word, features, self._barred(tokens, token) | repair.ignoring) for token in words]
        if set(guesses).intersection(*(self._fitting(*key) for key in keys)):
            return []
        keys += [(token.word, features, self._barred(tokens, token)) for token in heeded]
        options = [self._options(*key) for key in keys]
        costs = {g: sum(each[g].cost for each in options) for g in guesses if all(g in each for each in options)}
        changes = {guess: sum(each[guess].form is not None for each in options) for guess in costs}
        ranked = sorted(costs, key=costs.__getitem__)
        return [
            [self._placed(tokens, t, form) for t, each in zip(words, options, strict=False) if (form := each[g].form)]
            for g in ranked
            if costs[g] <= costs[ranked[0]] * self._runner_up and changes[g] <= changes[ranked[0]]
        ]

    def _guesses(self, features: tuple[str, ...]) -> list[Guess]:
        return list(product(*([f"{name}={value}" for value in self._vocabulary.features[name]] for name in features)))

    def _barred(self, tokens: list[Token], token: Token) -> frozenset[str]:
        """The features of the forms that cannot stand before the next word."""
        following = tokens[min(token.index + 1, len(tokens) - 1)].word.facts
        return frozenset([feature for feature, fact in self._only_before.items() if fact not in following])

    def _readings(self, word: Word, barred: frozenset[str]) -> list[Reading]:
        readings = agreeing_readings(word, self._vocabulary)
        return [reading for reading in readings if barred.isdisjoint(reading.features)] or readings

    def _fitting_guesses(self, word: Word, features: tuple[str, ...], barred: frozenset[str]) -> set[Guess]:
        readings = self._readings(word, barred)
        return {guess for guess in self._guesses(features) if any(_fits(guess, r.features) for r in readings)}

    def _word_options(self, word: Word, features: tuple[str, ...], barred: frozenset[str]) -> dict[Guess, Option]:
        fitting = self._fitting(word, features, barred)
        options = dict.fromkeys(fitting, Option(0))
        for guess in set(self._guesses(features)) - fitting:
            changed = {name for n, name in enumerate(features) if all(other[n] != guess[n] for other in fitting)}
            for forms in self._other_forms(word, features, barred):
                written = word.text.lower()
                costed = [
                    Option(self._costs.of(written, f, word.category, changed), f) for f, r in forms if _fits(guess, r)
                ]
                if costed:
                    options[guess] = min(costed, key=lambda option: option.cost)
                    break
        return options

    def _other_forms(
        self, word: Word, features: tuple[str, ...], barred: frozenset[str]
    ) -> list[list[tuple[str, frozenset[str]]]]:
        """For each reading, the likeliest first: the forms that differ from it in `features` alone."""
        lexicon, front = self._lexicon, ""
        if word.text.lower() in self._contractions and not self._contracted.isdisjoint(word.facts):
            front, _, last = self._contractions[word.text.lower()].partition(" ")
            word = lexicon.word(last, lexicon.readings(last)[0].category)

        def is_alike(one: Reading, other: Reading) -> bool:
            rest = (fact for fact in one.features if fact not in self._only_before)
            shared = {fact.partition("=")[0] for fact in one.features & other.features}
            return {fact.partition("=")[0] for fact in rest} <= shared.union(features)

        return [
            [
                (self._joined.get(f"{front} {form}", f"{front} {form}".lstrip()), other.features)
                for form, other in lexicon.paradigm(reading.lemma, reading.category)
                if is_alike(reading, other) and barred.isdisjoint(other.features)
            ]
            for reading in self._readings(word, barred)
        ]

    def _placed(self, tokens: list[Token], token: Token, form: str) -> Replacement:
        first = token
        if token.index and (whole := self._joined.get(f"{tokens[token.index - 1].text.lower()} {form}")):
            first, form = tokens[token.index - 1], whole
        if first.text[0].isupper():
            form = form.upper() if first.text[1:].isupper() else form[0].upper() + form[1:]
        return first.index, token.index, form


def _nodes(match: Match, captures: frozenset[str]) -> list[Node]:
    return [node for names, node in match.steps if not captures.isdisjoint(names)] if captures else []


def _head(node: Node) -> Token:
    return node.head if isinstance(node, Island) else node


def _fits(guess: Guess, features: frozenset[str]) -> bool:
    """A feature that a reading lacks may have any value."""
    return all(
        fact in features or not any(other.startswith(fact[: fact.index("=") + 1]) for other in features)
        for fact in guess
    )
