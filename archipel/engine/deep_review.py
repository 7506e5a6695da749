"""Deep mode's turn at a sentence: the judge weighs the likely candidates and the spotter's, and proposes its own."""

import os
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import TYPE_CHECKING

from archipel.core.candidate import OWN_RULE, SPOTTED, Candidate
from archipel.core.sentence import Sentence
from archipel.engine.choosing import Chooser
from archipel.engine.whole_text import Found

if TYPE_CHECKING:
    from archipel.spotter.judge import Judge

MAX_THREADS = 8
FEWEST_TOKENS = 3


def reviewed(judge: "Judge", chooser: Chooser, sentences: list[Sentence], quick: Found) -> Found:
    """A sentence to each core: the model's passes are too small to share one well."""
    pool = ThreadPoolExecutor(min(os.cpu_count() or 1, MAX_THREADS))
    try:
        return list(pool.map(partial(review, judge, chooser), sentences, quick))
    finally:
        pool.shutdown(cancel_futures=True)


def review(judge: "Judge", chooser: Chooser, sentence: Sentence, quick: list[Candidate]) -> list[Candidate]:
    if sentence.source[sentence.start : sentence.end].isupper() or len(sentence.tokens) < FEWEST_TOKENS:
        return quick  # the model reads capitals badly, and a word alone has no context
    choices = chooser.choose(quick)
    known = [choice.candidate for choice in choices]
    doubtful = [one for one, level, _ in choices if level == "likely" and one.edits and not one.evidence.get(OWN_RULE)]
    doubtful += [one for one in quick if SPOTTED in one.evidence and not chooser.level(one) and _is_clear(one, known)]
    weighed = judge.weigh(sentence, known, doubtful)
    vetoed = [one for one in weighed if not chooser.level(one)]
    standing = [one for one in known if one not in doubtful] + [one for one in weighed if one not in vetoed]
    hidden = [one for one in quick if one not in known and one not in doubtful and _is_clear(one, vetoed)]
    return standing + hidden + judge.propose(sentence, standing)


def _is_clear(one: Candidate, others: list[Candidate]) -> bool:
    return not any(map(one.overlaps, others))
