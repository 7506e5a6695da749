"""What correctors often let go waits until the text has nothing graver to mend."""

from collections.abc import Sequence

from archipel.core.candidate import GRAVER_ERRORS, OPTIONAL, Candidate
from archipel.core.sentence import Sentence
from archipel.engine.choosing import Chooser
from archipel.engine.whole_text import Found, Outline


class OptionalLast:
    def __init__(self, chooser: Chooser) -> None:
        self._chooser = chooser

    def summarise(self, sentence: Sentence) -> None:
        return None

    def review(self, outline: Outline, summaries: Sequence[None], found: Found) -> Found:
        if not any(self._is_grave(candidate) for each in found for candidate in each):
            return found
        return [each and list(map(_outweighed, each)) for each in found]

    def _is_grave(self, candidate: Candidate) -> bool:
        return OPTIONAL not in candidate.evidence and self._chooser.level(candidate) in ("sure", "likely")


def _outweighed(candidate: Candidate) -> Candidate:
    return candidate.with_evidence({GRAVER_ERRORS: 1}) if OPTIONAL in candidate.evidence else candidate
