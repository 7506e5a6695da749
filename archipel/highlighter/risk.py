"""Moves a problem word's usual risk by its context, which an entry's cues describe in the rule language.

A cue with an anchor stands at the word. One with none may start anywhere nearby, and weighs less.
"""

import re
from functools import lru_cache

from archipel.automata.search import Pattern
from archipel.automata.vocabulary import RuleError, Vocabulary
from archipel.core.errors import ArchipelError, placed
from archipel.core.sentence import Sentence, Token
from archipel.highlighter.entries import Cue, Entry

NEARBY = 12  # tokens to either side
_QUOTED = re.compile(r'"(?:[^"]+|")"')


def risk_at(vocabulary: Vocabulary, entry: Entry, token: Token, sentence: Sentence) -> str:
    quiet, alert = (_weight(vocabulary, cues, token, sentence) for cues in (entry.quiet, entry.alert))
    if quiet == alert:
        return entry.risk
    return "high" if alert > quiet else "low"


def _weight(vocabulary: Vocabulary, cues: list[Cue], token: Token, sentence: Sentence) -> int:
    """2 if an anchored cue holds, 1 if only one from nearby does, else 0."""
    patterns = [compiled(vocabulary, cue) for cue in cues]
    if any(pattern.at(token, sentence) for pattern, is_anchored in patterns if is_anchored):
        return 2
    nearby = sentence.tokens[max(0, token.index - NEARBY) : token.index + NEARBY + 1]
    loose = (pattern for pattern, is_anchored in patterns if not is_anchored)
    return int(any(pattern.at(other, sentence) for pattern in loose for other in nearby if other is not token))


@lru_cache(maxsize=2048)
def compiled(vocabulary: Vocabulary, cue: Cue) -> tuple[Pattern, bool]:
    """The pattern, and whether the cue has an anchor. If it has none, the pattern stands where the cue starts."""
    text, place = cue
    unquoted = _QUOTED.sub(" ", text)
    try:
        if islands := set(re.findall(r"\w+", unquoted)).intersection(vocabulary.kinds):
            raise RuleError(
                "island-in-cue", "a cue sees words alone, and no island such as {island}", island=min(islands)
            )
        if "@" in unquoted:
            return Pattern(vocabulary, text), True
        Pattern(vocabulary, text, anchored=False)  # so that a mistake is shown in the author's own text
        return Pattern(vocabulary, f"before({text}) @ANY"), False
    except RuleError as error:
        raise ArchipelError(placed(place, error)) from None
