"""Turns a pattern's tree into finite-state automata.

A pattern is cut at its anchor. What follows becomes an automaton that runs to the right, and what precedes becomes one
that runs to the left.
"""

from dataclasses import dataclass
from typing import Any

from archipel.automata.arcs import Arc, breadth
from archipel.automata.matcher import Machine
from archipel.automata.states import ACCEPT, DONE, Check, Names, State
from archipel.automata.syntax import EDGES, Anchor, Capture, Choice, Look, Repeat, Sequence, Tree
from archipel.automata.vocabulary import RuleError

MAX_SIZE = 5000
MAX_VARIANTS = 200


@dataclass(frozen=True, eq=False)
class Variant:
    """One way to cut a pattern: an anchor on a choice gives one for each branch."""

    left: Tree
    anchor: Arc
    names: Names
    right: Tree

    @property
    def captures(self) -> set[str]:
        return {*self.names, *_capture_names(self.left), *_capture_names(self.right)}

    def compiled(self) -> Machine:
        left, right = compile_tree(self.left, forward=False), compile_tree(self.right, forward=True)
        return Machine(left, self.anchor, self.names, right)


def compile_tree(tree: Tree, forward: bool) -> State:
    return _Compiler().compile(tree, forward)


class _Compiler:
    def __init__(self) -> None:
        self.size = 0

    def compile(self, tree: Tree, forward: bool) -> State:
        return _flatten(self._build(tree, DONE, (), forward))

    def _build(self, tree: Tree, then: list[Any], names: Names, forward: bool) -> list[Any]:
        """Return a draft state that matches `tree` and goes on to `then`. A draft may list other drafts."""
        self.size += 1
        if self.size > MAX_SIZE:
            raise RuleError(
                "repeats-too-large", "the pattern is too large once its repeats and named patterns are written out"
            )
        match tree:
            case Arc():
                return [(tree, names, then)]
            case Look():
                return [
                    (Check(tree.source, self.compile(tree.item, tree.forward), tree.forward, tree.negated), (), then)
                ]
            case Sequence():
                for item in reversed(tree.items) if forward else tree.items:
                    then = self._build(item, then, names, forward)
                return then
            case Choice():
                return [self._build(item, then, names, forward) for item in tree.items]
            case Capture():
                return self._build(tree.item, then, (*names, tree.name), forward)
            case Repeat():
                return self._repeat(tree, then, names, forward)
        raise RuleError(
            "misplaced-anchor",
            "an @ stands once in `match`, outside any choice, repeat or look, and never in a condition",
        )

    def _repeat(self, tree: Repeat, then: list[Any], names: Names, forward: bool) -> list[Any]:
        order = -1 if tree.lazy else 1
        state = then
        if tree.most is None:
            state = []
            state += [self._build(tree.item, state, names, forward), then][::order]
        else:
            for _ in range(tree.most - tree.least):
                state = [self._build(tree.item, state, names, forward), then][::order]
        for _ in range(tree.least):
            state = self._build(tree.item, state, names, forward)
        if tree.most != 1 and can_be_empty(tree.item):
            raise RuleError("empty-repeat", "something that can match no word at all cannot be repeated")
        return state


def _flatten(start: list[Any]) -> State:
    pending = [] if start is DONE else [start]
    states: dict[int, State] = {id(start): [], id(DONE): DONE}
    while pending:
        draft = pending.pop()
        state, seen, stack = states[id(draft)], set(), [draft]
        while stack:
            item: Any = stack.pop()
            if id(item) in seen:
                continue
            seen.add(id(item))
            if isinstance(item, list):
                stack += reversed(item)
            elif item is ACCEPT:
                state.append(ACCEPT)
                break
            else:
                arc, names, then = item
                if id(then) not in states:
                    states[id(then)] = []
                    pending.append(then)
                state.append((arc, names, states[id(then)]))
    return states[id(start)]


def can_be_empty(tree: Tree) -> bool:
    match tree:
        case Sequence():
            return all(map(can_be_empty, tree.items))
        case Choice():
            return any(map(can_be_empty, tree.items))
        case Repeat():
            return tree.least == 0 or can_be_empty(tree.item)
        case Capture() | Anchor():
            return can_be_empty(tree.item)
    return isinstance(tree, Look)


def cut_at_anchor(tree: Tree) -> list[Variant]:
    _check_size(tree, [MAX_SIZE])
    variants = _cut(tree, chosen=False)
    if not variants:
        raise RuleError("no-anchor", "the pattern has no anchor: put @ before its rarest arc, one that is not optional")
    if len(variants) > MAX_VARIANTS:
        raise RuleError("wide-anchor", "the anchor has too many branches; use a table")
    for cut in variants:
        if _needs(cut.left, EDGES["END"]) or _needs(cut.right, EDGES["START"]):
            raise RuleError(
                "misplaced-edge", "START stands after the anchor, or END before it, so the pattern can never match"
            )
    return variants


def _needs(tree: Tree, edge: Look) -> bool:
    return tree is edge or (isinstance(tree, Sequence | Capture) and any(_needs(i, edge) for i in _children(tree)))


def _check_size(tree: Tree, budget: list[int]) -> None:
    """Named patterns that use each other can make a short text into a huge tree."""
    budget[0] -= 1
    if budget[0] < 0:
        raise RuleError("pattern-too-large", "the pattern is too large once its named patterns are written out")
    for item in _children(tree):
        _check_size(item, budget)


def _children(tree: Tree) -> tuple[Tree, ...]:
    return () if isinstance(tree, Arc) else tree.items if isinstance(tree, Sequence | Choice) else (tree.item,)


def _cut(tree: Tree, chosen: bool) -> list[Variant]:
    """Inside an @ (`chosen`) any arc that must be there can be the anchor, and the rarest is taken."""
    nothing = Sequence(())
    match tree:
        case Arc() if chosen:
            return [Variant(nothing, tree, (), nothing)]
        case Anchor():
            return _cut(tree.item, chosen=True)
        case Capture(name=name):
            return [
                Variant(Capture(name, cut.left), cut.anchor, (name, *cut.names), Capture(name, cut.right))
                for cut in _cut(tree.item, chosen)
            ]
        case Choice():
            branches = [_cut(item, chosen) for item in tree.items]
            return [cut for branch in branches for cut in branch] if all(branches) else []
        case Sequence(items=items):
            options = [(at, cuts) for at, item in enumerate(items) if (cuts := _cut(item, chosen))]
            if options:
                at, cuts = min(options, key=lambda option: sum(_anchor_breadth(cut.anchor) for cut in option[1]))
                before, after = items[:at], items[at + 1 :]
                return [
                    Variant(Sequence((*before, cut.left)), cut.anchor, cut.names, Sequence((cut.right, *after)))
                    for cut in cuts
                ]
    return []


def _anchor_breadth(arc: Arc) -> float:
    key = arc.key()
    return breadth(key) if key else 1000


def _capture_names(tree: Tree) -> set[str]:
    if isinstance(tree, Look):
        return set()
    names = {name for item in _children(tree) for name in _capture_names(item)}
    return names | {tree.name} if isinstance(tree, Capture) else names
