"""Runs the set tests of thousands of patterns at once.

A set of patterns is one large integer with a bit for each, so that `&` and `|` take the place of a loop.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import partial
from itertools import compress
from typing import TypeVar

from archipel.automata.signatures import SEPARATOR, Packed
from archipel.dictionary.frames import FACT_PREFIXES

K = TypeVar("K", bound=Hashable)
V = TypeVar("V")
MEMO_SIZE = 12_000
# Without these, the facts of all words come in a few hundred combinations.
_NARROW = ("word=", "lemma=", "class=", *FACT_PREFIXES)


class Remembered(dict[K, V]):
    """A function's results. Looking one up is faster than a call to `lru_cache`; it starts afresh when it is full."""

    def __init__(self, function: Callable[[K], V]) -> None:
        self._function = function

    def __missing__(self, key: K) -> V:
        if len(self) > MEMO_SIZE:
            self.clear()
        self[key] = value = self._function(key)
        return value


def bits_where(conditions: Sequence[object]) -> int:
    return int("0" + "".join(["1" if condition else "0" for condition in reversed(conditions)]), 2)


class Column:
    """One test of every pattern: a set of keys, of which a word must have one."""

    def __init__(self, keys: Sequence[Packed]) -> None:
        self.free = bits_where([not packed for packed in keys])  # the patterns that have no keys
        groups = defaultdict(list)
        for number, packed in compress(enumerate(keys), keys):
            groups[packed].append(number)
        self.groups: dict[str, tuple[list[int], ...]] = {}  # the patterns that have each key
        for packed, numbers in groups.items():
            alone = (numbers,)
            for fact in packed.split(SEPARATOR):
                self.groups[fact] = self.groups.get(fact, ()) + alone


class Sieve:
    def __init__(self, columns: Iterable[Sequence[Packed]]) -> None:
        self._columns = [Column(keys) for keys in columns]
        self.free = [column.free for column in self._columns]
        self.facts = frozenset().union(*(column.groups for column in self._columns))
        self._broad = frozenset([fact for fact in self.facts if not fact.startswith(_NARROW)])
        # Made on demand: a text has few of the words that the patterns name.
        self._by_fact = Remembered(self._bits_of)
        self._by_broad_facts = Remembered(partial(self._with, self.free))

    def passed_by(self, facts: frozenset[str]) -> list[int]:
        """For each column, the patterns that have no keys there, or one of these facts among them."""
        return self._with(self._by_broad_facts[facts & self._broad], facts - self._broad)

    def _with(self, passed: list[int], facts: frozenset[str]) -> list[int]:
        passed = passed.copy()
        for fact in facts:
            for place, bits in self._by_fact[fact]:
                passed[place] |= bits
        return passed

    def _bits_of(self, fact: str) -> list[tuple[int, int]]:
        return [
            (place, sum([1 << number for numbers in column.groups[fact] for number in numbers]))
            for place, column in enumerate(self._columns)
            if fact in column.groups
        ]
