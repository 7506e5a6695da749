"""Runs the set tests of thousands of patterns at once.

A set of patterns is one large integer with a bit for each, so that `&` and `|` take the place of a loop.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from functools import reduce
from itertools import compress, zip_longest
from operator import or_
from typing import TypeVar

from archipel.automata.signatures import SEPARATOR, Packed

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


def bits_where(conditions: Sequence[object]) -> int:
    return int("0" + "".join(["1" if condition else "0" for condition in reversed(conditions)]), 2)


class AnyOf:
    """Each pattern has one set of keys, or none."""

    def __init__(self, keys: Sequence[Packed]) -> None:
        self.free = bits_where([not packed for packed in keys])  # the patterns that have no keys
        groups = defaultdict(list)
        for number, packed in compress(enumerate(keys), keys):
            groups[packed].append(number)
        self._groups: dict[str, tuple[list[int], ...]] = {}
        for packed, numbers in groups.items():
            alone = (numbers,)
            for fact in packed.split(SEPARATOR):
                self._groups[fact] = self._groups.get(fact, ()) + alone
        self.facts = self._groups.keys()
        # Made on demand: a text has few of the words that the patterns name.
        self._bits: Remembered[str, int] = Remembered(self._bits_of)

    def _bits_of(self, fact: str) -> int:
        return sum([1 << number for numbers in self._groups[fact] for number in numbers])

    def met_by(self, facts: frozenset[str]) -> int:
        """The patterns that have one of these facts among their keys."""
        return reduce(or_, map(self._bits.__getitem__, filter(self._groups.__contains__, facts)), 0)


class AllOf:
    """Each pattern has the tests of an arc: sets of keys that must all be met, and one that must not."""

    def __init__(self, wanted: Sequence[tuple[Packed, ...]], refused: Sequence[Packed]) -> None:
        self._wanted = [AnyOf(keys) for keys in zip_longest(*wanted, fillvalue="")]
        self._refused = AnyOf(refused)
        self._all = (1 << len(refused)) - 1
        self.facts = frozenset(self._refused.facts).union(*(keys.facts for keys in self._wanted))

    def passed_by(self, facts: frozenset[str]) -> int:
        found = self._all ^ self._refused.met_by(facts)
        for keys in self._wanted:
            found &= keys.free | keys.met_by(facts)
        return found
