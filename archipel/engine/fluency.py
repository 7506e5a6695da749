"""The same oddity is more often an error in a learner's text than in a fluent writer's, who needs a surer model."""

from collections.abc import Sequence

from archipel.core.candidate import FLUENT_TEXT, SPARE_MARGIN
from archipel.core.sentence import Sentence
from archipel.engine.choosing import Chooser
from archipel.engine.whole_text import Found, Outline

LEAST_WORDS = 150  # fewer say too little about the writer
WORDS_PER_ERROR = 100


class Fluency:
    """Tells what a model proposed that it stands in a long text in which the quick check finds little."""

    def __init__(self, chooser: Chooser) -> None:
        self._chooser = chooser

    def summarise(self, sentence: Sentence) -> int:
        return len(sentence.source[sentence.start : sentence.end].split())

    def review(self, outline: Outline, summaries: Sequence[int], found: Found) -> Found:
        words = sum(summaries)
        errors = sum(len(self._chooser.choose(c for c in each if SPARE_MARGIN not in c.evidence)) for each in found)
        if words < LEAST_WORDS or errors * WORDS_PER_ERROR >= words:
            return found
        return [
            [c.with_evidence({FLUENT_TEXT: 1}) if SPARE_MARGIN in c.evidence else c for c in each] for each in found
        ]
