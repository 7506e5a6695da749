"""What a pattern needs of a sentence, in a form that can be stored, and tested without the pattern.

A signature may let through a place where the pattern fails, but never stops one where it matches.
It holds all that the anchor asks of its word.
"""

from typing import NamedTuple

EDGE = "EDGE"  # the one fact of the place beyond either end of the sentence

Keys = frozenset[str] | None  # one of these must be there; None if anything may do
Packed = str  # keys as one text, which loads many times faster than a set; empty if there are none
SEPARATOR = "\n"


class Signature(NamedTuple):
    row: int
    machine: int  # its number in the file
    island: str | None
    any_reading: bool
    wanted: tuple[Packed, ...]  # facts of the anchor
    refused: Packed
    left: Packed  # facts of the next word on this side
    right: Packed
    earlier: Packed  # facts of any word on this side
    later: Packed
    # What words alone cannot settle: marks that the anchor wants and refuses, then marks or facts of its neighbours.
    in_context: tuple[Keys, Keys, Keys, Keys]
