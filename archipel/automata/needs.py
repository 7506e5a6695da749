"""Works out a pattern's signature: what its anchor, its neighbours and the sentence must have."""

from archipel.automata.arcs import Arc, breadth
from archipel.automata.compiler import Variant
from archipel.automata.matcher import Machine
from archipel.automata.signatures import EDGE, SEPARATOR, Keys, Packed, Signature
from archipel.automata.states import DONE, Check, State
from archipel.automata.syntax import ANY, Choice, Look, Repeat, Sequence, Tree

_BROAD = ("shape=lower", "known=yes", "frequency=", "could=", "usually=")


def signature_of(cut: Variant, machine: Machine, row: int = 0, number: int = 0) -> Signature:
    anchor = cut.anchor
    by_word: list[Keys] = []
    in_context: list[Keys] = []
    for start, forward in ((machine.left, False), (machine.right, True)):
        marks: set[str] = set()
        keys = _neighbour_keys(start, forward, marks)
        # The neighbours of an island are not those of its head word.
        settled = not marks and not anchor.island
        by_word.append(keys if settled else None)
        in_context.append(None if settled else keys)
    return Signature(
        row,
        number,
        anchor.island,
        anchor.any_reading,
        tuple(map(_packed, anchor.wanted)),
        _packed(anchor.refused),
        _packed(by_word[0]),
        _packed(by_word[1]),
        _packed(_side_keys(cut.left, forward=False)),
        _packed(_side_keys(cut.right, forward=True)),
        (min(anchor.wanted_marks, key=len, default=None), anchor.refused_marks, in_context[0], in_context[1]),
    )


def _packed(keys: Keys) -> Packed:
    return SEPARATOR.join(sorted(keys or ()))


def _neighbour_keys(state: State, forward: bool, marks: set[str]) -> Keys:
    """Facts or marks of which the next token must have one. The marks are also added to `marks`."""
    keys: set[str] = set()
    for arc, _, then in state:
        found: Keys = None
        if isinstance(arc, Check):
            if arc.forward == forward and not arc.negated:
                found = _neighbour_keys(arc.start, forward, marks)
            elif arc.forward == forward and arc.start[0][0] is ANY and arc.start[0][2] is DONE:
                found = frozenset([EDGE])
            found = found or _neighbour_keys(then, forward, marks)
        elif arc and arc.island:
            found = frozenset([f"{'starts' if forward else 'ends'}={arc.island}"])
            marks |= found
        elif arc:
            found = _sure_key(arc)
            if arc.wanted_marks and (found is None or _share(found) > 1):
                found = min(arc.wanted_marks, key=len)
                marks |= found
        if found is None:
            return None
        keys |= found
    return frozenset(keys)


def _share(facts: frozenset[str]) -> float:
    """Like `breadth`, but a feature is narrower than the category that has it."""
    features = {fact for fact in facts if "=" in fact and not fact.startswith(_BROAD)}
    return breadth(facts - features) + sum(min(breadth(frozenset([fact])), 5) for fact in features)


def _sure_key(arc: Arc) -> Keys:
    """The most telling facts that the word must have in the category that the tagger chose."""
    sure = (facts for facts in arc.wanted if not arc.any_reading or all(fact.startswith("word=") for fact in facts))
    return min(sure, key=_share, default=None)


def _side_keys(tree: Tree, forward: bool) -> Keys:
    match tree:
        case Arc():
            return _sure_key(tree)
        case Sequence():
            return min(filter(None, (_side_keys(item, forward) for item in tree.items)), key=_share, default=None)
        case Choice():
            keys = [key for item in tree.items if (key := _side_keys(item, forward))]
            return frozenset().union(*keys) if len(keys) == len(tree.items) else None
        case Repeat(least=0) | Look(negated=True):
            return None
        case Look() if tree.forward != forward:
            return None
    return _side_keys(tree.item, forward)
