"""A doubtful spelling that the writer uses again and again is more likely a term or a name of hers than a slip."""

from collections import defaultdict
from collections.abc import Sequence

from archipel.core.candidate import NEAR_WORD, USES, Candidate
from archipel.core.sentence import Sentence
from archipel.engine.whole_text import Found, Outline


class OwnTerms:
    def summarise(self, sentence: Sentence) -> None:
        """The candidates say all that it needs."""

    def review(self, outline: Outline, summaries: Sequence[None], found: Found) -> Found:
        sentences: dict[str, set[int]] = defaultdict(set)
        for number, candidates in enumerate(found):
            for candidate in candidates:
                if NEAR_WORD in candidate.evidence:
                    sentences[outline.written(number, candidate).lower()].add(number)
        repeated = {number for numbers in sentences.values() if len(numbers) > 1 for number in numbers}

        def counted(candidate: Candidate, number: int) -> Candidate:
            uses = len(sentences.get(outline.written(number, candidate).lower(), ()))
            return candidate.with_evidence({USES: uses}) if NEAR_WORD in candidate.evidence else candidate

        return [[counted(one, n) for one in each] if n in repeated else each for n, each in enumerate(found)]
