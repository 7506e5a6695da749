"""Links between islands: how a language declares them, and how an automaton of a pass makes them.

A link is kept on the head word of its source, so a word, its island and a longer island with that head all share it.
The way back is kept on the head word of the target, and on its first word.
"""

import re
from dataclasses import dataclass
from sys import intern
from typing import Any

from archipel.automata.matcher import Match, Span
from archipel.automata.references import References, mapping_of, text_of
from archipel.automata.vocabulary import RuleError, Vocabulary, require
from archipel.core.errors import Phrase
from archipel.core.sentence import Link, Sentence

KEYS = ("from", "as", "to", "sure")


def sureness(key: str, value: Any) -> float:
    if not re.fullmatch(r"0?\.[0-9]+|1(\.0+)?", text_of(key, value)):
        raise RuleError("takes-fraction", "`{key}` takes a number from 0 to 1, such as 0.9", key=key)
    return float(value)


@dataclass(frozen=True, slots=True)
class _Kind:
    """A link's name, the name of the way back, and the marks that it leaves."""

    name: str
    back: str | None
    on_source: str
    on_target: str
    on_first: str
    on_last: str


class Linker:
    """Makes one link of an automaton."""

    def __init__(self, spec: Any, references: References, vocabulary: Vocabulary, automaton: str) -> None:
        spec = mapping_of("link", spec)
        for key in spec:
            require(Phrase("what-link-key", "key of a link"), key, KEYS)
        if missing := [key for key in KEYS if key not in spec]:
            raise RuleError("link-incomplete", "a link needs `{missing}`", missing=missing[0])
        name = require(Phrase("what-link", "link"), text_of("as", spec["as"]), vocabulary.links)
        marks = (intern(f"{key}={name}") for key in ("has", "is", "starts", "ends"))
        self._kind = _Kind(intern(str(name)), vocabulary.links[name].get("back"), *marks)
        self.source, self.target = (references.check(text_of(key, spec[key])) for key in ("from", "to"))
        self._sure = sureness("sure", spec["sure"])
        self._automaton = automaton
        # What is reached through another link has its own part to play, and is only borrowed.
        self._borrows = not vocabulary.link_steps.isdisjoint(self.target.split(".")[1:])

    def apply(self, match: Match, built: Span | None) -> Span | None:
        """Return the target. `built` takes its place, where the automaton has made an island of it."""
        source = match.span(self.source)
        match.sureness = 1.0
        target = built or match.span(self.target)
        if source is None or target is None:
            return None
        kind, head = self._kind, source.head
        sure = min(self._sure, match.sureness)
        if kind.name in head.links:
            self._unmark(match.sentence, head.links[kind.name], source)
        head.links = {**head.links, kind.name: Link(target.node, sure, self._automaton)}
        head.marks.add(kind.on_source)
        source.node.marks.add(kind.on_source)
        if not self._borrows:
            tokens, other = match.sentence.tokens, target.head
            target.node.marks.add(kind.on_target)
            other.marks.add(kind.on_target)
            tokens[target.first].marks.add(kind.on_first)
            tokens[target.last].marks.add(kind.on_last)
            if kind.back:
                back = Link(source.node, sure, self._automaton)
                other.links = {kind.back: back, **other.links}
                if other.index != target.first:
                    tokens[target.first].links = {kind.back: back, **tokens[target.first].links}
        return target

    def _unmark(self, sentence: Sentence, old: Link, source: Span) -> None:
        """A later pass has thought better of a link."""
        kind, target = self._kind, Span.of(old.node)
        target.node.marks.discard(kind.on_target)
        target.head.marks.discard(kind.on_target)
        sentence.tokens[target.first].marks.discard(kind.on_first)
        sentence.tokens[target.last].marks.discard(kind.on_last)
        for token in (target.head, sentence.tokens[target.first]):
            token.links = {n: link for n, link in token.links.items() if n != kind.back or link.node is not source.node}
