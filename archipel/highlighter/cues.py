"""Cues: the context that tells the right use of a problem word from the wrong one.

A cue is a row of slots. With a slot that names the problem word (`~`, or the word itself), the others must stand
right beside it: "public ~", "borrow ... from". Without one, the row may stand anywhere nearby: "buy".
A slot is a word or lemma, a category or a fact of the dictionary ("form=ing"), or several of them joined by "/".
"""

from collections.abc import Sequence
from typing import NamedTuple

from archipel.core.sentence import Token

SELF = "~"
GAP = "..."
LONGEST_GAP = 4
NEARBY = 12  # tokens to either side

Slot = frozenset[str] | None  # the facts of which a token needs one; None is a gap


class Cue(NamedTuple):
    before: tuple[Slot, ...]  # the nearest first
    after: tuple[Slot, ...]
    attached: bool  # if not, `after` is the whole row

    def holds(self, tokens: Sequence[Token], index: int) -> bool:
        if self.attached:
            return _follows(self.before, tokens, index - 1, -1) and _follows(self.after, tokens, index + 1, 1)
        starts = range(max(0, index - NEARBY), index + NEARBY + 1)
        return any(start != index and _follows(self.after, tokens, start, 1) for start in starts)


def parse_cues(text: str, word: str, set_words: Sequence[str] = ()) -> list[Cue]:
    """The comma-separated cues that apply to `word`. Those that name only other words of its set are left out."""
    cues = []
    for row in filter(None, (cue.split() for cue in text.split(","))):
        slots = tuple(_slot(written) for written in row)
        places = [place for place, written in enumerate(row) if written == SELF or word in written.split("/")]
        if places:
            cues.append(Cue(slots[: places[0]][::-1], slots[places[0] + 1 :], attached=True))
        elif not any(choice in set_words for written in row for choice in written.split("/")):
            cues.append(Cue((), slots, attached=False))
    return cues


def evidence(cues: Sequence[Cue], tokens: Sequence[Token], index: int) -> int:
    """2 if an attached cue holds, 1 if only one from nearby does, else 0."""
    return max((1 + cue.attached for cue in cues if cue.holds(tokens, index)), default=0)


def _slot(written: str) -> Slot:
    if written == GAP:
        return None
    facts = set()
    for choice in written.split("/"):
        facts.update([choice] if choice.isupper() or "=" in choice else [f"word={choice}", f"lemma={choice}"])
    return frozenset(facts)


def _follows(slots: tuple[Slot, ...], tokens: Sequence[Token], index: int, step: int) -> bool:
    if not slots:
        return True
    if not 0 <= index < len(tokens):
        return False
    slot, rest = slots[0], slots[1:]
    if slot is None:
        return any(_follows(rest, tokens, index + step * skipped, step) for skipped in range(LONGEST_GAP + 1))
    return not slot.isdisjoint(tokens[index].word.facts) and _follows(rest, tokens, index + step, step)
