"""The sentence that every stage adds to: tokens, their words, the islands over them and the links between these."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from sys import intern
from typing import NamedTuple

# Stands in the prose for inline code, a formula or a citation, and is read as a name.
OPAQUE = "\ufffc"
LINE_BREAK = re.compile(r"\r\n?|\n")
# The kinds of island that grow by themselves, in a language that declares them.
CLAUSE, OPENING = "CLAUSE", "OPENING"


class Reading(NamedTuple):
    """One way to read a form. Features are "key=value"; a key may have several values, and none means any."""

    lemma: str
    category: str
    features: frozenset[str] = frozenset()


@dataclass(frozen=True, slots=True, eq=False)
class Word:
    """A spelling taken in one category. The dictionary shares one among all the tokens that have it.

    Facts are what arcs test: the category ("VERB"), and "key=value" for everything else.
    """

    text: str
    category: str
    readings: tuple[Reading, ...]  # of this category, the likeliest first
    all_readings: tuple[Reading, ...]
    facts: frozenset[str]
    all_facts: frozenset[str]  # the facts of every category that the spelling can have


UNTAGGED = Word("", "X", (), (), frozenset(), frozenset())


class Link(NamedTuple):
    node: "Token | Island"  # where it leads
    sure: float  # how often such a link is right, from 0 to 1
    automaton: str  # the id of the one that made it


# Given a sentence's tokens and the index of one: the chance of each category that it can have, the likeliest first.
Chances = Callable[[list["Token"], int], dict[str, float]]


class _NoLinks(dict[str, Link]):
    """Shared by all the tokens that have none; a dataclass takes only a hashable default."""

    __hash__ = object.__hash__  # type: ignore[assignment]


NO_LINKS: Mapping[str, Link] = _NoLinks()


@dataclass(slots=True, eq=False)
class Token:
    """`start` and `end` point into the text. `text` is composed, with straight apostrophes and no soft hyphens."""

    text: str
    start: int
    end: int
    kind: str  # word, number, ordinal, punctuation, symbol, address (URL, e-mail, path) or opaque
    index: int  # in its sentence
    word: Word = UNTAGGED
    read_as: str | None = None  # the speller's best candidate, which later stages see in place of `text`
    marks: set[str] = field(default_factory=set)  # "key=value": what holds of this token in this sentence
    opens: tuple["Island", ...] = field(default=(), repr=False)  # islands that start here, the longest first
    closes: tuple["Island", ...] = field(default=(), repr=False)  # islands that end here, the longest first
    links: Mapping[str, Link] = field(default=NO_LINKS, repr=False)  # from this word and the islands it heads
    chances: Chances | None = field(default=None, repr=False)  # set by the tagger, and worked out only on demand


@dataclass(slots=True, eq=False)
class Island:
    """Tokens `first` to `last` inclusive. Islands nest and may overlap; `marks` holds the registers."""

    kind: str
    first: int
    last: int
    head: Token
    word: Word  # the head's, so that an arc tests a token and an island alike
    marks: set[str]


@dataclass(slots=True, eq=False)
class Sentence:
    source: str  # the text that the tokens' offsets point into
    tokens: list[Token]
    kind: str = "sentence"  # or greeting, closing, or fragment (a heading, an item, an address line)
    islands: list[Island] = field(default_factory=list)

    @property
    def start(self) -> int:
        return self.tokens[0].start

    @property
    def end(self) -> int:
        return self.tokens[-1].end

    def text_of(self, first: int, last: int) -> str:
        return self.source[self.tokens[first].start : self.tokens[last].end]

    def add_island(self, kind: str, first: int, last: int, head: Token, marks: set[str]) -> Island:
        island = Island(kind, first, last, head, head.word, marks)
        self.islands.append(island)
        opening, closing = self.tokens[first], self.tokens[last]
        opening.opens = _with(island, opening.opens) if opening.opens else (island,)
        closing.closes = _with(island, closing.closes) if closing.closes else (island,)
        inside, starts, ends, heads = _POSITION_MARKS.get(kind) or _position_marks(kind)
        for token in self.tokens[first : last + 1]:
            token.marks.add(inside)
        opening.marks.add(starts)
        closing.marks.add(ends)
        head.marks.add(heads)
        return island

    def drop_islands(self) -> None:
        """Islands and tokens refer to each other. Untied, they are freed at once and not by the garbage collector."""
        for island in self.islands:
            self.tokens[island.first].opens = self.tokens[island.last].closes = ()
        self.islands.clear()
        for token in self.tokens:
            token.links = NO_LINKS


POSITIONS = ("in", "starts", "ends", "heads")
_POSITION_MARKS: dict[str, tuple[str, ...]] = {}


def _position_marks(kind: str) -> tuple[str, ...]:
    return _POSITION_MARKS.setdefault(kind, tuple(intern(f"{position}={kind}") for position in POSITIONS))


def _with(island: Island, others: tuple[Island, ...]) -> tuple[Island, ...]:
    """The longest first, and then the newest."""
    if island.last - island.first >= others[0].last - others[0].first:
        return island, *others
    return tuple(sorted((island, *others), key=lambda each: each.first - each.last))
