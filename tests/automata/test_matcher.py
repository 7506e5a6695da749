"""The compiled matcher against a naive one that tries every way through the pattern's tree."""

from itertools import islice
from types import SimpleNamespace

from hypothesis import given, settings
from hypothesis import strategies as st

from archipel.automata import matcher
from archipel.automata.arcs import Arc
from archipel.automata.compiler import can_be_empty, cut_at_anchor
from archipel.automata.index import Index
from archipel.automata.matcher import bounds
from archipel.automata.needs import signature_of
from archipel.automata.packing import Packer, Parts
from archipel.automata.syntax import EDGES, Anchor, Capture, Choice, Look, Repeat, Sequence
from archipel.core.sentence import Sentence, Token, Word

WORDS = {letter: Word(letter, "X", (), (), frozenset([f"word={letter}"]), frozenset()) for letter in "abc"}


def arc(letters, island=None):
    return Arc(letters, island, wanted=(frozenset(f"word={letter}" for letter in letters),))


def sentence_of(letters, islands=()):
    tokens = [Token(letter, n, n + 1, "word", n, WORDS[letter]) for n, letter in enumerate(letters)]
    sentence = Sentence(letters, tokens)
    for one, other in islands:
        first, last = sorted((one % len(tokens), other % len(tokens)))
        sentence.add_island("NP", first, last, tokens[last], set())
    return sentence


def ways(tree, at, tokens, forward, names=()):
    """Every match as (place reached, steps), the preferred one first."""
    if isinstance(tree, Arc):
        index = at if forward else at - 1
        if 0 <= index < len(tokens):
            token = tokens[index]
            for node in (token.opens if forward else token.closes) if tree.island else [token]:
                if not tree.wanted or node.word.text in tree.source:
                    yield (bounds(node)[1] + 1 if forward else bounds(node)[0]), [(names, node)]
    elif isinstance(tree, Look):
        if bool(list(islice(ways(tree.item, at, tokens, tree.forward), 1))) != tree.negated:
            yield at, []
    elif isinstance(tree, Capture):
        yield from ways(tree.item, at, tokens, forward, (*names, tree.name))
    elif isinstance(tree, Choice):
        for item in tree.items:
            yield from ways(item, at, tokens, forward, names)
    elif isinstance(tree, Repeat):
        stop = [(at, [])] if tree.least == 0 else []
        yield from stop if tree.lazy else []
        if tree.most != 0:
            rest = Repeat(tree.item, max(tree.least - 1, 0), tree.most and tree.most - 1, tree.lazy)
            yield from one_then_other(tree.item, rest, at, tokens, forward, names)
        yield from [] if tree.lazy else stop
    elif tree.items:
        near, far = (tree.items[0], tree.items[1:]) if forward else (tree.items[-1], tree.items[:-1])
        yield from one_then_other(near, Sequence(far), at, tokens, forward, names)
    else:
        yield at, []


def one_then_other(one, other, at, tokens, forward, names):
    for middle, steps in ways(one, at, tokens, forward, names):
        for end, more in ways(other, middle, tokens, forward, names):
            yield end, steps + more


def repeat(item, limits, lazy):
    return Repeat(item, *((0, 1) if can_be_empty(item) else limits), lazy)


arcs = st.builds(arc, st.sampled_from(["a", "b", "c", "ab", "abc"]), st.sampled_from([None, None, "NP"]))
trees = st.recursive(
    arcs | st.sampled_from(list(EDGES.values())),
    lambda inner: st.one_of(
        st.lists(inner, max_size=3).map(lambda items: Sequence(tuple(items))),
        st.lists(inner, min_size=2, max_size=3).map(lambda items: Choice(tuple(items))),
        st.builds(repeat, inner, st.sampled_from([(0, 1), (0, None), (1, None), (1, 2), (2, 2)]), st.booleans()),
        st.builds(Capture, st.sampled_from("xy"), inner),
        st.builds(Look, st.just("look"), inner, st.booleans(), st.booleans()),
    ),
    max_leaves=6,
)
sentences = st.builds(
    sentence_of,
    st.text("abc", min_size=1, max_size=7),
    st.lists(st.tuples(st.integers(0, 6), st.integers(0, 6)), max_size=3),
)


def cut_of(left, anchor, right):
    # Inside a choice, an edge that can never be met is not refused.
    (cut,) = cut_at_anchor(Sequence((Choice((left,)), Anchor(anchor), Choice((right,)))))
    return cut


def all_matches(machine, sentence):
    nodes = sentence.islands if machine.anchor.island else sentence.tokens
    return [(node, machine.match(node, sentence)) for node in nodes]


def stored(machine):
    packer = Packer()
    number = packer.machine(machine)
    return Parts(*packer.packed())[number]


@settings(max_examples=600, derandomize=True, deadline=None, database=None)
@given(trees, arcs, trees, sentences, st.booleans())
def test_the_matcher_finds_the_match_that_the_naive_matcher_prefers(left, anchor, right, sentence, is_stored):
    machine = cut_of(left, anchor, right).compiled()
    for node, match in all_matches(stored(machine) if is_stored else machine, sentence):
        first, last = bounds(node)
        before = next(ways(left, first, sentence.tokens, False), None)
        after = next(ways(right, last + 1, sentence.tokens, True), None)
        expected = None
        if before and after and node.word.text in anchor.source:
            expected = before[0], after[0] - 1, [*before[1][::-1], ((), node), *after[1]]
        assert (match and (match.first, match.last, match.steps)) == expected


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(trees, arcs, trees, sentences)
def test_the_index_gives_the_matches_that_trying_every_anchor_gives(left, anchor, right, sentence):
    cut = cut_of(left, anchor, right)
    machine = cut.compiled()
    rule = SimpleNamespace(obstacle=lambda _: None)
    automaton = SimpleNamespace(spec={}, signatures=[signature_of(cut, machine)], pattern=lambda _: (rule, machine))
    index = Index([[automaton]])
    found = {match.anchor for _, match in index.matches(sentence, index.candidates(sentence), set())}
    assert found == {node for node, match in all_matches(machine, sentence) if match}


def test_stored_graphs_that_mirror_each_other_do_not_share_their_dead_ends():
    # Both looks read "a or b, then b", and both take their second step from the middle of "ba".
    ahead = Look("ahead", Sequence((arc("ab"), arc("b"))), forward=True, negated=True)
    behind = Look("behind", Sequence((arc("b"), arc("ab"))), forward=False, negated=False)
    machine = stored(cut_of(Sequence(()), arc("c"), Sequence((ahead, arc("b"), arc("a"), behind))).compiled())
    sentence = sentence_of("cba")
    assert machine.match(sentence.tokens[0], sentence).last == 2


def test_nested_repeats_and_looks_take_a_polynomial_number_of_steps(monkeypatch):
    calls = []
    walk = matcher.walk
    monkeypatch.setattr(matcher, "walk", lambda *arguments: calls.append(1) or walk(*arguments))
    tree = Repeat(Choice((arc("a"), Repeat(arc("ab"), 1, None))), 1, None)
    for _ in range(4):
        tree = Repeat(Sequence((Look("look", Sequence((tree, arc("c"))), True, True), arc("a"))), 1, None)
    sentence = sentence_of("a" * 100)
    machine = cut_of(Sequence(()), arc("a"), Sequence((tree, arc("c")))).compiled()
    assert machine.match(sentence.tokens[0], sentence) is None
    assert 100 < len(calls) < 4 * 100**2
