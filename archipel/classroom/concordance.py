"""Finds places in the essays: by their words, by the kind of error there, or by a pattern of the rule language."""

import functools
import re
import unicodedata
from collections.abc import Iterator

from archipel.classroom.essay import Essay
from archipel.classroom.marking import checker_for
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
    return list(_apart(checker_for(options, essay).workbench.spans(pattern, essay.text)))


def _apart(spans: set[Span]) -> Iterator[Span]:
    reached = 0
    for start, end in sorted(spans, key=lambda span: (span[0], -span[1])):
        if start >= reached:
            yield start, end
            reached = end


def common(one: list[Span], other: list[Span]) -> list[Span]:
    """The spans of `one` that touch a span of `other`."""
    return [(start, end) for start, end in one if any(start < right and left < end for left, right in other)]
