"""Finds places in the essays: by their words, by the kind of error there, or by a pattern of the rule language."""

import functools
import re
import unicodedata
from collections.abc import Iterator

from archipel.automata.arcs import Node
from archipel.automata.compiler import cut_at_anchor
from archipel.automata.matcher import Machine
from archipel.automata.syntax import Anchor, Scope
from archipel.automata.vocabulary import RuleError, Vocabulary
from archipel.classroom.essay import Essay
from archipel.classroom.marking import checker_for
from archipel.core.errors import ArchipelError
from archipel.profiles import Options

Span = tuple[int, int]


def word_spans(text: str, words: str) -> list[Span]:
    """Whole words in any case, across line ends. A * stands for any letters; all else is taken as it is."""
    return [found.span() for found in _expression(words).finditer(text) if found[0]]


@functools.lru_cache(maxsize=16)
def _expression(words: str) -> re.Pattern[str]:
    words = re.sub(r"\*+", "*", " ".join(words.split()))
    special = {" ": r"\s+", "*": r"\w*", "'": "['’]", "’": "['’]"}
    forms = {unicodedata.normalize(form, words) for form in ("NFC", "NFD")}
    body = "|".join("".join(special.get(character, re.escape(character)) for character in form) for form in forms)
    opening = r"(?<!\w)" if re.match(r"[\w*]", words) else ""
    closing = r"(?!\w)" if re.search(r"[\w*]$", words) else ""
    return re.compile(f"{opening}(?:{body}){closing}", re.IGNORECASE)


def pattern_spans(options: Options, pattern: str, essay: Essay) -> list[Span]:
    """The matches from left to right, the longest first, none overlapping."""
    checker = checker_for(options, essay)
    machines = _machines(checker.pipeline.rulebook.vocabulary, pattern)
    found = set()
    for sentence in checker.analyse(essay.text):
        for machine in machines:
            kind = machine.anchor.island
            nodes: list[Node] = [i for i in sentence.islands if i.kind == kind] if kind else list(sentence.tokens)
            for match in filter(None, (machine.match(node, sentence) for node in nodes)):
                found.add((sentence.tokens[match.first].start, sentence.tokens[match.last].end))
    return list(_apart(found))


@functools.lru_cache(maxsize=4)
def _machines(vocabulary: Vocabulary, pattern: str) -> list[Machine]:
    try:
        # The anchor only speeds matching up, so a search need not name one.
        return [cut.compiled() for cut in cut_at_anchor(Anchor(Scope(vocabulary, {}, {}).parse(pattern)))]
    except RuleError as error:
        raise ArchipelError(f"--pattern: {error}") from None


def _apart(spans: set[Span]) -> Iterator[Span]:
    reached = 0
    for start, end in sorted(spans, key=lambda span: (span[0], -span[1])):
        if start >= reached:
            yield start, end
            reached = end


def common(one: list[Span], other: list[Span]) -> list[Span]:
    """The spans of `one` that touch a span of `other`."""
    return [(start, end) for start, end in one if any(start < right and left < end for left, right in other)]
