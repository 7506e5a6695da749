"""Runs the set tests of thousands of patterns at once.

A set of patterns is one large integer with a bit for each, so that `&` and `|` take the place of a loop.
"""

from collections.abc import Callable, Hashable, Sequence
from typing import TypeVar

from archipel.automata.signatures import Keys, Tests

K = TypeVar("K", bound=Hashable)
V = TypeVar("V")
MEMO_SIZE = 12_000


class Remembered(dict[K, V]):
    """A function's results. Looking one up is faster than a call to `lru_cache`; it starts afresh when it is full."""

    def __init__(self, function: Callable[[K], V]) -> None:
        self._function = function

    def __missing__(self, key: K) -> V:
        if len(self) > MEMO_SIZE:
            self.clear()
        self[key] = value = self._function(key)
        return value


class AnyOf:
    """Each pattern has one set of keys, or none."""

    def __init__(self, keys: Sequence[Keys]) -> None:
        patterns: dict[Keys, int] = {}
        for number, choices in enumerate(keys):
            if choices:
                patterns[choices] = patterns.get(choices, 0) | 1 << number
        self.by_fact: dict[str, int] = {}
        self.free = (1 << len(keys)) - 1  # the patterns that have no keys
        for choices, bits in patterns.items():
            self.free ^= bits
            for fact in choices or ():
                self.by_fact[fact] = self.by_fact[fact] | bits if fact in self.by_fact else bits

    def met_by(self, facts: frozenset[str]) -> int:
        """The patterns that have one of these facts among their keys."""
        found, by_fact = 0, self.by_fact
        for fact in facts:
            if fact in by_fact:
                found |= by_fact[fact]
        return found


class AllOf:
    """Each pattern has the tests of an arc."""

    def __init__(self, tests: Sequence[Tests]) -> None:
        depth = max((len(wanted) for wanted, _ in tests), default=0)
        self._wanted = [AnyOf([row[at] if at < len(row) else None for row, _ in tests]) for at in range(depth)]
        self._refused = AnyOf([refused for _, refused in tests])
        self._all = (1 << len(tests)) - 1
        self.facts = frozenset(self._refused.by_fact).union(*(keys.by_fact for keys in self._wanted))

    def passed_by(self, facts: frozenset[str]) -> int:
        found = self._all ^ self._refused.met_by(facts)
        for keys in self._wanted:
            found &= keys.free | keys.met_by(facts)
        return found
