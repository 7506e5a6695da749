"""Stores the compiled patterns of a file, so that a check neither parses nor compiles one.

Arcs, looks, graphs of states and machines are numbered parts, each marshalled by itself, and equal parts are stored
once. A text needs few of them, so a part is unpacked only when it is first asked for.
"""

import marshal
import sys
from collections.abc import Iterable
from itertools import accumulate
from typing import Any

from archipel.automata.arcs import Arc, AtEdge, FactOrMark, RunnerUp, Spelled
from archipel.automata.matcher import Machine
from archipel.automata.states import ACCEPT, DONE, Check, State
from archipel.resources.disk_cache import MARSHAL_VERSION

_ARC, _CHECK, _GRAPH, _MACHINE, _AT_EDGE, _FIRST_TEST = range(6)
_TESTS = (Spelled, FactOrMark, RunnerUp)  # numbered from `_FIRST_TEST` on
_OFFSET = 4  # bytes


class Packer:
    def __init__(self) -> None:
        self._numbers: dict[tuple[Any, ...], int] = {}
        self._labels: dict[Arc | Check, int] = {}

    def machine(self, machine: Machine) -> int:
        left, right = self.graph(machine.left, forward=False), self.graph(machine.right, forward=True)
        return self._number(_MACHINE, left, self._label(machine.anchor), machine.names, right)

    def graph(self, start: State, forward: bool) -> int:
        # The matcher remembers dead ends by state, so graphs that run opposite ways must not become one.
        return self._number(_GRAPH, forward, tuple(self._states(start)))

    def packed(self) -> tuple[bytes, bytes]:
        """The arguments of `Parts`."""
        parts = [marshal.dumps(_interned(fields), MARSHAL_VERSION) for fields in self._numbers]
        return b"".join(parts), b"".join(start.to_bytes(_OFFSET) for start in accumulate(map(len, parts), initial=0))

    def _number(self, *fields: Any) -> int:
        return self._numbers.setdefault(fields, len(self._numbers))

    def _label(self, label: Arc | Check) -> int:
        if label not in self._labels:
            self._labels[label] = self._arc(label) if isinstance(label, Arc) else self._check(label)
        return self._labels[label]

    def _check(self, check: Check) -> int:
        return self._number(_CHECK, check.source, self.graph(check.start, check.forward), check.forward, check.negated)

    def _arc(self, arc: Arc) -> int:
        others = []
        for test in arc.others:
            if isinstance(test, AtEdge):
                others.append(self._number(_AT_EDGE, test.edge, self._label(test.arc), test.negated))
            else:
                others.append(self._number(_FIRST_TEST + _TESTS.index(type(test)), *test))
        sets = arc.wanted, arc.refused, arc.wanted_marks, arc.refused_marks
        return self._number(_ARC, arc.source, arc.island, arc.any_reading, *sets, tuple(others))

    def _states(self, start: State) -> Iterable[tuple[Any, ...]]:
        """Each transition names the next state by its place. An empty transition accepts, as does an empty state."""
        states, places = [start], {id(start): 0}
        for state in states:
            for arc, _, then in state:
                if arc and places.setdefault(id(then), len(states)) == len(states):
                    states.append(then)  # the outer loop will come to it
            steps = ((self._label(arc), names, places[id(then)]) if arc else () for arc, names, then in state)
            yield () if state is DONE else tuple(steps)


def _interned(value: Any) -> Any:
    """Marshal interns such texts again as it loads them, and a set then finds a fact without comparing letters."""
    if isinstance(value, tuple | frozenset):
        return type(value)(map(_interned, value))
    return sys.intern(str(value)) if isinstance(value, str) else value


class Parts(dict[int, Any]):
    """What a `Packer` was given, by number."""

    def __init__(self, data: bytes, starts: bytes) -> None:
        self._data = memoryview(data)
        self._starts = starts

    def __missing__(self, number: int) -> Any:
        start = int.from_bytes(self._starts[number * _OFFSET : (number + 1) * _OFFSET])
        return self.setdefault(number, self._unpacked(*marshal.loads(self._data[start:])))

    def _unpacked(self, kind: int, *fields: Any) -> Any:
        if kind == _GRAPH:
            states: list[State] = [[] if steps else DONE for steps in fields[1]]
            for state, steps in zip(states, fields[1], strict=True):
                for step in steps:
                    state.append((self[step[0]], step[1], states[step[2]]) if step else ACCEPT)
            return states[0]
        if kind == _ARC:
            return Arc(*fields[:-1], others=tuple(map(self.__getitem__, fields[-1])))  # type: ignore[misc]
        if kind == _MACHINE:
            return Machine(self[fields[0]], self[fields[1]], fields[2], self[fields[3]])
        if kind == _CHECK:
            return Check(fields[0], self[fields[1]], *fields[2:])
        if kind == _AT_EDGE:
            return AtEdge(fields[0], self[fields[1]], fields[2])
        return _TESTS[kind - _FIRST_TEST](*fields)
