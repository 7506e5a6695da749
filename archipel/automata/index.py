"""Finds the automata that can fire on a sentence, and matches them.

Each word knows, as sets of bits, the patterns whose anchor it can be, those whose anchor can stand next to it, and
those that need it somewhere on one side. A few `&` leave a handful of patterns at each token, and a look at the marks
stops most of these. Only what remains is unpacked and run.
"""

from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import accumulate, zip_longest
from operator import and_, attrgetter, or_

from archipel.automata.arcs import Node
from archipel.automata.automaton import Automaton, Rule
from archipel.automata.matcher import Machine, Match, Taken
from archipel.automata.sieve import Remembered, Sieve, bits_where
from archipel.automata.signatures import EDGE, SEPARATOR, Signature
from archipel.core.sentence import Sentence, Token, Word

# The patterns that a word serves: as their anchor, as its left or right neighbour, and anywhere earlier or later.
Roles = tuple[int, ...]
_COLUMNS = ("left", "right", "earlier", "later", "refused")  # of a signature; then come those of `wanted`
_EFFECTS = ("build", "set", "link")
_BEYOND = Token("", 0, 0, "opaque", -1, marks={EDGE})


class Index:
    """The automata are run in rounds: one for each pass, or a single one."""

    def __init__(self, rounds: Sequence[Sequence[Automaton]]) -> None:
        # Backwards, so that the first pattern has the highest bit, which is the quickest to find.
        self._automata: list[Automaton] = []
        self._signatures: list[Signature] = []
        self._rounds: list[tuple[int, dict[str | None, int]]] = []  # the patterns on tokens, and on each island
        for automata in reversed(rounds):
            start = len(self._signatures)
            for automaton in reversed(automata):
                self._automata += [automaton] * len(automaton.signatures)
                self._signatures += reversed(automaton.signatures)
            kinds = [signature.island for signature in self._signatures[start:]]
            on_kind = {kind: bits_where([each == kind for each in kinds]) << start for kind in set(kinds)}
            self._rounds.insert(0, (on_kind.pop(None, 0), on_kind))
        self._patterns: dict[int, tuple[Rule, Machine, bool]] = {}
        signatures = self._signatures
        self._in_context = [each.in_context for each in signatures]
        self._wishes: dict[frozenset[str], list[int]] = {}  # the patterns whose anchor wants each set of marks
        for number, (wanted, _, _, _) in enumerate(self._in_context):
            if wanted:
                self._wishes.setdefault(wanted, []).append(number)
        self._gates = [self._gate(automata, tokens) for automata, (tokens, _) in zip(rounds, self._rounds, strict=True)]
        self._not_wanting = Remembered(self._without_wish)
        self._any_reading = bits_where([each.any_reading for each in signatures])
        tested = (keys for each in signatures if each.any_reading for keys in (*each.wanted, each.refused))
        self._of_any_reading = frozenset(SEPARATOR.join(tested).split(SEPARATOR))
        columns = [list(map(attrgetter(name), signatures)) for name in _COLUMNS]
        self._sieve = Sieve([*columns, *zip_longest(*[each.wanted for each in signatures], fillvalue="")])
        _, _, self._needs_none_earlier, self._needs_none_later, refuses_nothing, *_ = self._sieve.free
        self._refuses = ((1 << len(signatures)) - 1) ^ refuses_nothing
        # Many words differ only in facts that no pattern asks for, and so share their roles.
        self._by_facts = Remembered(self._roles_of_facts)
        self._by_word = Remembered(self._roles_of_word)
        self._beyond = self._roles_of_facts(frozenset([EDGE]))

    def _gate(self, automata: Sequence[Automaton], on_tokens: int) -> tuple[frozenset[str], int]:
        """The marks that most of a round's anchors want, and the patterns that are left for a token without them."""
        # What the round itself sets is not there yet when its work is listed.
        made = repr([each.spec.get(key) for each in automata if "group" not in each.spec for key in _EFFECTS])
        steady = [marks for marks in self._wishes if not any(p in made for m in marks for p in m.split("="))]
        wishing = {marks: on_tokens & ~self._without_wish(marks) for marks in steady}
        marks = max(wishing, key=lambda each: wishing[each].bit_count(), default=frozenset[str]())
        return marks, on_tokens & ~sum(bits for each, bits in wishing.items() if each <= marks)

    def candidates(self, sentence: Sentence) -> list[int]:
        """For each token, the patterns that the words allow on it, or on an island that it heads."""
        by_word = self._by_word
        roles = [self._beyond, *[by_word[token.word] for token in sentence.tokens], self._beyond]
        anchor, left, right, earlier, later = zip(*roles, strict=True)
        # For each token, the patterns that some word before it serves, and those that some word after it does.
        seen = accumulate(earlier[1:], or_, initial=self._needs_none_earlier)
        to_come = reversed(list(accumulate(later[:1:-1], or_, initial=self._needs_none_later))[1:])
        rows = zip(anchor[1:], right[2:], left, seen, to_come, strict=False)
        return [here & after & before & passed & ahead for here, after, before, passed, ahead in rows]

    def matches(
        self, sentence: Sentence, candidates: list[int], taken: Taken, round_number: int = 0
    ) -> Iterator[tuple[Rule, Match]]:
        """Matches that pass their conditions, from left to right.

        The caller may add to `taken`, and set marks, as it goes.
        """
        tokens, in_context, patterns = [*sentence.tokens, _BEYOND], self._in_context, self._patterns
        not_wanting = self._not_wanting
        for first, _, _, last, node, allowed in self._work(sentence, candidates, round_number):
            before, after, waiting = tokens[first - 1], tokens[last + 1], allowed
            while waiting and first not in taken:
                number = waiting.bit_length() - 1
                waiting ^= 1 << number
                wanted, refused, left, right = in_context[number]
                if wanted and wanted.isdisjoint(node.marks):
                    if waiting:
                        waiting &= not_wanting[wanted]
                    continue
                if (
                    (refused and not refused.isdisjoint(node.marks))
                    or (right and right.isdisjoint(after.marks) and right.isdisjoint(after.word.facts))
                    or (left and left.isdisjoint(before.marks) and left.isdisjoint(before.word.facts))
                ):
                    continue
                rule, machine, asks_more = patterns.get(number) or self._pattern(number)
                match = machine.match(node, sentence) if asks_more else machine.around(node, first, last, sentence)
                if match and not rule.obstacle(match):
                    yield rule, match
                    if node in taken:
                        break
                    waiting = allowed & ((1 << number) - 1)  # the caller may have set a mark that was missing

    def _work(
        self, sentence: Sentence, candidates: list[int], round_number: int
    ) -> list[tuple[int, int, int, int, Node, int]]:
        """Each anchor with its patterns. At one token, the longest and then the newest island comes first."""
        on_tokens, on_islands = self._rounds[round_number]
        work: list[tuple[int, int, int, int, Node, int]] = []
        if on_islands:
            for island in sentence.islands:
                if island.kind in on_islands and (waiting := candidates[island.head.index] & on_islands[island.kind]):
                    work.append((island.first, -island.last, -len(work), island.last, island, waiting))
        if on_tokens:
            gate, ungated = self._gates[round_number]
            for token, allowed in zip(sentence.tokens, candidates, strict=False):
                if waiting := allowed & (ungated if gate.isdisjoint(token.marks) else on_tokens):
                    work.append((token.index, 1, 0, token.index, token, waiting))
        if on_islands:
            work.sort()
        return work

    def _without_wish(self, marks: frozenset[str]) -> int:
        """All the patterns but those whose anchor wants these marks."""
        return ~sum([1 << number for number in self._wishes[marks]])

    def _pattern(self, number: int) -> tuple[Rule, Machine, bool]:
        """With whether its anchor has tests that the signature lacks."""
        rule, machine = self._automata[number].pattern(self._signatures[number])
        asks_more = bool(machine.anchor.others or machine.anchor.wanted_marks[1:])
        return self._patterns.setdefault(number, (rule, machine, asks_more))

    def _roles_of_word(self, word: Word) -> Roles:
        roles = self._by_facts[word.facts & self._sieve.facts]
        if word.all_facts is word.facts or (facts := word.all_facts & self._of_any_reading) <= word.facts:
            return roles
        # The word's other categories bring facts that an `any-reading` anchor tests.
        differences = (roles[0] ^ self._by_facts[facts][0]) & self._any_reading
        return (roles[0] ^ differences, *roles[1:]) if differences else roles

    def _roles_of_facts(self, facts: frozenset[str]) -> Roles:
        left, right, earlier, later, refused, *wanted = self._sieve.passed_by(facts)
        # A pattern that refuses nothing is in `refused` alone, and one that refuses other facts in `_refuses` alone.
        return reduce(and_, wanted, refused ^ self._refuses), left, right, earlier, later
