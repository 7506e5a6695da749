"""Reads a pattern into a tree.

pattern  = sequence (" | " sequence)*
sequence = item*
item     = ["@"] [name ":"] atom [repeat ["?"]]
atom     = head ("|" head)* ["[" tests "]"] | "[" tests "]" | "(" pattern ")" | "<" name ">" | look "(" pattern ")"
head     = word | '"' text '"' | CATEGORY | ISLAND | ANY | START | END
"""

import re
from dataclasses import dataclass

from archipel.automata.arcs import Arc, ArcBuilder
from archipel.automata.vocabulary import RuleError, Vocabulary, require
from archipel.core.errors import Phrase

MAX_DEPTH = 40


@dataclass(frozen=True)
class Sequence:
    items: tuple["Tree", ...]


@dataclass(frozen=True)
class Choice:
    items: tuple["Tree", ...]


@dataclass(frozen=True)
class Repeat:
    item: "Tree"
    least: int
    most: int | None
    lazy: bool = False


@dataclass(frozen=True)
class Capture:
    name: str
    item: "Tree"


@dataclass(frozen=True)
class Anchor:
    item: "Tree"


@dataclass(frozen=True)
class Look:
    """Tests what stands next to this place without taking it in. START is "not after any token"."""

    source: str
    item: "Tree"
    forward: bool
    negated: bool


Tree = Arc | Sequence | Choice | Repeat | Capture | Anchor | Look
ANY = Arc("ANY")
EDGES = {"START": Look("START", ANY, forward=False, negated=True), "END": Look("END", ANY, forward=True, negated=True)}

_HEAD = r""""(?:[^"]+|")"|[\w'’-]+"""
_ARC = re.compile(rf"""((?:{_HEAD})(?:\|(?:{_HEAD}))*)?(?:\[((?:"[^"]*"|[^\]\["])*)\])?""")
_PREFIX = re.compile(r"\s*(@?)(?:([a-z][\w-]*):)?(@?)")
_OPENING = re.compile(r"(?:(not-)?(before|after))?\(")
_NAMED = re.compile(r"<([\w-]+)>")
_REPEAT = re.compile(r"(?:([?*+])|\{(\d{1,3})(?:,(\d{1,3}))?\})(\??)")
_SHORT_REPEATS = {"?": (0, 1), "*": (0, None), "+": (1, None)}
_SEQUENCE_END = re.compile(r"\s*(?=[|)]|\Z)")


class Scope:
    """Parses the patterns of one file, which has named patterns and word classes of its own."""

    def __init__(self, vocabulary: Vocabulary, patterns: dict[str, str], classes: dict[str, str]) -> None:
        self.vocabulary = vocabulary
        self._patterns = patterns
        self._builder = ArcBuilder(vocabulary, classes)
        self._parsed: dict[str, Tree] = {}
        self._arcs: dict[str, Tree] = {}
        # The file's own names win in its patterns, but must not change what a shared pattern means.
        self._outer: Scope = Scope(vocabulary, {}, {}) if patterns or classes else self

    def parse(self, text: str, depth: int = 0) -> Tree:
        tree = self._parsed.get(text)
        if tree is None:
            tree, at = self._choice(text, 0, depth)
            if at < len(text):
                raise RuleError("stray-bracket", "a ')' closes nothing in {text!r}", text=text)
            self._parsed[text] = tree
        return tree

    def _choice(self, text: str, at: int, depth: int) -> tuple[Tree, int]:
        if depth > MAX_DEPTH:
            raise RuleError("pattern-too-deep", "the pattern is nested too deeply, or a named pattern uses itself")
        branches: list[Tree] = []
        while True:
            items = []
            while not (end := _SEQUENCE_END.match(text, at)):
                item, at = self._item(text, at, depth)
                items.append(item)
            at = end.end()
            branches.append(items[0] if len(items) == 1 else Sequence(tuple(items)))
            if not text.startswith("|", at):
                return (branches[0] if len(branches) == 1 else Choice(tuple(branches))), at
            at += 1

    def _item(self, text: str, at: int, depth: int) -> tuple[Tree, int]:
        prefix = _PREFIX.match(text, at)
        assert prefix
        tree, at = self._atom(text, prefix.end(), depth)
        if repeat := _REPEAT.match(text, at):
            least, most = _SHORT_REPEATS.get(repeat[1]) or (int(repeat[2]), int(repeat[3] or repeat[2]))
            if most is not None and (most < least or most == 0):
                raise RuleError("impossible-repeat", "the repeat {repeat} can never match", repeat=repeat[0])
            tree, at = Repeat(tree, least, most, bool(repeat[4])), repeat.end()
        if at < len(text) and not text[at].isspace() and text[at] != ")":
            if text[at] == "|":
                raise RuleError(
                    "bare-choice",
                    "put spaces and brackets around the choice at {excerpt}: (this | that)",
                    excerpt=_excerpt(text, at),
                )
            raise RuleError("unreadable-pattern", "cannot read the pattern at {excerpt}", excerpt=_excerpt(text, at))
        if prefix[1] or prefix[3]:
            tree = Anchor(tree)
        return (Capture(prefix[2], tree) if prefix[2] else tree), at

    def _atom(self, text: str, at: int, depth: int) -> tuple[Tree, int]:
        if opening := _OPENING.match(text, at):
            tree, end = self._choice(text, opening.end(), depth + 1)
            if end == len(text):
                raise RuleError("open-bracket", "the '(' at {excerpt} is never closed", excerpt=_excerpt(text, at))
            if opening[2]:
                tree = Look(text[at : end + 1], tree, opening[2] == "before", bool(opening[1]))
            return tree, end + 1
        if named := _NAMED.match(text, at):
            if named[1] in self._patterns:
                return self.parse(self._patterns[named[1]], depth + 1), named.end()
            shared = self.vocabulary.shared_patterns
            if named[1] not in shared:
                require(Phrase("what-pattern", "pattern"), named[1], [*shared, *self._patterns])
            return self._outer.parse(shared[named[1]], depth + 1), named.end()
        arc = _ARC.match(text, at)
        if not arc or not arc[0]:
            raise RuleError(
                "bare-punctuation",
                'cannot read the pattern at {excerpt}; punctuation goes in quotes, as in ","',
                excerpt=_excerpt(text, at),
            )
        if arc[0] not in self._arcs:
            self._arcs[arc[0]] = self._arc(arc[0], re.findall(_HEAD, arc[1] or "ANY"), arc[2] or "")
        return self._arcs[arc[0]], arc.end()

    def _arc(self, source: str, heads: list[str], tests: str) -> Tree:
        vocabulary, build = self.vocabulary, self._builder.build
        branches: list[Tree] = []
        facts = set()
        for head in heads:
            if head in EDGES:
                branches.append(EDGES[head])
            elif head == "ANY" or head in vocabulary.kinds:
                branches.append(build(source, None if head == "ANY" else head, frozenset(), tests))
            elif len(head) > 1 and head.isalpha() and head.isupper():
                require(
                    Phrase("what-category-or-island", "category or island"),
                    head,
                    [*vocabulary.categories, *vocabulary.kinds, *EDGES, "ANY"],
                )
                facts.add(head)
            elif len(tokens := vocabulary.tokens_of(head[1:-1] if head[0] == '"' else head)) == 1:
                facts.add(f"word={tokens[0]}")
            else:
                arcs = (build(token, None, frozenset([f"word={token}"]), tests) for token in tokens)
                branches.append(Sequence(tuple(arcs)))
        if facts:
            branches.append(build(source, None, frozenset(facts), tests))
        return branches[0] if len(branches) == 1 else Choice(tuple(branches))


def _excerpt(text: str, at: int) -> str:
    return repr(text[at : at + 24]) if at < len(text) else "its end"
