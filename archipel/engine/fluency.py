"""The same oddity is more often an error in a learner's text than in a fluent writer's, who needs surer evidence."""

from collections.abc import Sequence

from archipel.core.candidate import FLUENT_TEXT, LEARNERS_ONLY, NEAR_WORD, SPARE_MARGIN, SPOTTED, Candidate
from archipel.core.sentence import Sentence
from archipel.engine.choosing import Chooser
from archipel.engine.whole_text import Found, Outline

LEAST_WORDS = 150  # fewer say too little about the writer
WORDS_PER_ERROR = 100
_NEED_A_LEARNER = (SPARE_MARGIN, SPOTTED, LEARNERS_ONLY)


class Fluency:
    """Tells the candidates that they stand in a long text in which little is plainly wrong."""

    def __init__(self, chooser: Chooser) -> None:
        self._chooser = chooser

    def summarise(self, sentence: Sentence) -> int:
        return len(sentence.source[sentence.start : sentence.end].split())

    def review(self, outline: Outline, summaries: Sequence[int], found: Found) -> Found:
        words = sum(summaries)
        if words < LEAST_WORDS:
            return found
        errors = 0
        for each in filter(None, found):
            errors += len({candidate.start for candidate in each if self._is_plain_error(candidate)})
            if errors * WORDS_PER_ERROR >= words:
                return found
        evidence = {FLUENT_TEXT: words / WORDS_PER_ERROR - errors}
        return [[candidate.with_evidence(evidence) for candidate in each] for each in found]

    def _is_plain_error(self, candidate: Candidate) -> bool:
        """None of those whose fate depends on the writer's fluency."""
        level = candidate.evidence.keys().isdisjoint(_NEED_A_LEARNER) and self._chooser.level(candidate)
        return level == "sure" or (level == "likely" and NEAR_WORD not in candidate.evidence)
