"""A lone pattern of the rule language, outside any automaton."""

from collections.abc import Iterator

from archipel.automata.arcs import Node
from archipel.automata.compiler import cut_at_anchor
from archipel.automata.matcher import Match
from archipel.automata.syntax import Anchor, Scope
from archipel.automata.vocabulary import Vocabulary
from archipel.core.sentence import Sentence, Token


class Pattern:
    def __init__(self, vocabulary: Vocabulary, text: str, *, anchored: bool = True) -> None:
        """Raises RuleError. Unless `anchored`, the text need not name an anchor."""
        tree = Scope(vocabulary, {}, {}).parse(text)
        self._machines = [cut.compiled() for cut in cut_at_anchor(tree if anchored else Anchor(tree))]

    def at(self, token: Token, sentence: Sentence) -> bool:
        """Whether it matches with its anchor on this token."""
        return any(machine.match(token, sentence) for machine in self._machines if not machine.anchor.island)

    def matches(self, sentence: Sentence) -> Iterator[Match]:
        for machine in self._machines:
            kind = machine.anchor.island
            nodes: list[Node] = [i for i in sentence.islands if i.kind == kind] if kind else list(sentence.tokens)
            yield from filter(None, (machine.match(node, sentence) for node in nodes))
