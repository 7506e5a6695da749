"""The notation of a word's line: the frames that it allows, then those that it refuses and what takes their place.

    apply: alone object (reflexive) for object+to|for; never at|on (job post visa) → for

A frame is a complement, a preposition or a particle, alone or after the language's `first` complement and a +.
"""

import re
from collections.abc import Mapping, Set
from typing import Any, NamedTuple

from archipel.core.errors import Phrase, PhrasedError, unknown_name

STRENGTHS = ("never", "not")
PREPOSITION = "preposition"  # stands for any of them
_REFUSAL = re.compile(rf"({'|'.join(STRENGTHS)}) (\S+) (?:\(([^()]+)\) )?(?:→|->) (\S+)")


class LineError(PhrasedError):
    """A mistake in a line. The loader adds the file and the line's number."""


class Kind(NamedTuple):
    """A kind of word, which has one of some facts and none of some others."""

    wanted: frozenset[str]
    spared: frozenset[str] = frozenset()

    def holds(self, facts: Set[str]) -> bool:
        return not self.wanted.isdisjoint(facts) and self.spared.isdisjoint(facts)


class Refusal(NamedTuple):
    strength: str
    frames: tuple[str, ...]
    instead: tuple[str, ...]  # the best first
    only: tuple[Kind, ...]  # of what comes next; none means anything
    spared: tuple[Kind, ...]

    def fits(self, frame: str, following: Set[str]) -> bool:
        if frame not in self.frames or any(kind.holds(following) for kind in self.spared):
            return False
        return not self.only or any(kind.holds(following) for kind in self.only)

    @property
    def is_general(self) -> bool:
        return not (self.only or self.spared)


class Line(NamedTuple):
    allowed: tuple[str, ...]  # frames and qualities, in the order of the line
    uncommon: frozenset[str]
    refusals: tuple[Refusal, ...]


class Notation:
    """The names that a language's frames.yaml declares."""

    def __init__(self, declared: Mapping[str, Any]) -> None:
        self.complements: dict[str, str] = declared.get("complements", {})
        self.shown: dict[str, str] = declared.get("shown", {})
        self.first: str = declared.get("first", "")
        self.prepositions = frozenset(declared.get("prepositions", "").split())
        self.qualities: list[str] = declared.get("qualities", "").split()
        parts = [*self.complements, *sorted(self.prepositions), *declared.get("particles", "").split()]
        self.frames = dict.fromkeys([*parts, *(f"{self.first}+{part}" for part in parts if self.first)])
        self._kinds: dict[str, str] = declared.get("kinds", {})

    def in_general(self, frame: str) -> str:
        """The frame with `preposition` in the place of the one that it has."""
        front, plus, last = frame.rpartition("+")
        return front + plus + PREPOSITION if last in self.prepositions else frame

    def read(self, text: str) -> Line:
        listed, *refused = (" ".join(part.split()) for part in text.split(";"))
        allowed: list[str] = []
        uncommon: set[str] = set()
        for item in listed.split():
            is_uncommon = item[0] == "(" and item[-1] == ")"
            names = self._frames(item[1:-1] if is_uncommon else item, self.qualities)
            allowed += names
            uncommon.update(names if is_uncommon else ())
        if not allowed:
            raise LineError("allows-nothing", "it allows nothing; list its frames before the first semicolon")
        return Line(tuple(allowed), frozenset(uncommon), tuple(map(self._refusal, refused)))

    def check(self, text: str) -> None:
        line = self.read(text)
        for refusal in line.refusals:
            for frame in refusal.instead:
                if frame not in line.allowed:
                    raise LineError(
                        "fix-not-allowed",
                        "{frame!r} stands after an arrow, but not among the frames that it allows",
                        frame=frame,
                    )
            for frame in refusal.frames if refusal.is_general else ():
                if frame in line.allowed and (refusal.strength == "never" or frame not in line.uncommon):
                    raise LineError(
                        "allowed-and-refused",
                        "{frame!r} is both allowed and refused; say in brackets before which words",
                        frame=frame,
                    )

    def _frames(self, text: str, others: list[str] | None = None) -> tuple[str, ...]:
        front, plus, choices = text.rpartition("+")
        frames = tuple(front + plus + choice for choice in choices.split("|"))
        for frame in frames:
            if frame not in self.frames and frame not in (others or ()):
                raise LineError(unknown_name(Phrase("what-frame", "frame"), frame, [*self.frames, *(others or ())]))
        return frames

    def _refusal(self, text: str) -> Refusal:
        parts = _REFUSAL.fullmatch(text)
        if not parts:
            raise LineError(
                "not-a-refusal",
                "{text!r} is not a refusal, such as: never of|from → on, or: not at (job post) → for",
                text=text,
            )
        only, spared = (tuple(map(self._kind, names)) for names in _at_except(parts[3] or ""))
        return Refusal(parts[1], self._frames(parts[2]), self._frames(parts[4]), only, spared)

    def _kind(self, name: str) -> Kind:
        return Kind(*map(_facts, _at_except(self._kinds.get(name, name))))


def _at_except(text: str) -> tuple[list[str], list[str]]:
    before, _, after = f" {text} ".partition(" except ")
    return before.split(), after.split()


def _facts(names: list[str]) -> frozenset[str]:
    """A name is a category, a fact or else a word."""
    facts = ([name] if "=" in name or name.isupper() else [f"lemma={name}", f"word={name}"] for name in names)
    return frozenset(fact for some in facts for fact in some)
