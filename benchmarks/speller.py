"""Times a suggestion, beside Hunspell's where that is installed: python benchmarks/speller.py [PAIRS.tsv]

The words are the distinct misspellings of the list, or without one, slips made in the dictionary's common words.
None is met twice, so the speller's memory of words is of no use. Times are CPU times, without start-up.
"""

import random
import resource
import shutil
import subprocess
import sys
import time
from pathlib import Path

from archipel import Checker
from archipel.corpus.training.speller.examples import read_pairs
from archipel.speller import Speller
from archipel.tagger import Tagger

WORDS = 1000
HUNSPELL_WORDS = 200  # it is slow
HUNSPELL = ["hunspell", "-a", "-d", "en_US"]


def made_misspellings(checker: Checker) -> list[str]:
    chance, dictionary = random.Random(0), checker.dictionary
    common = sorted(word for word in dictionary.forms() if len(word) > 4 and dictionary.frequency(word) > 4)
    slips = []
    for word in chance.sample(common, 2 * WORDS):
        at = chance.randrange(1, len(word))
        slips.append(word[:at].lower() + chance.choice(["", "a", "e", word[at] * 2]) + word[at + 1 :])
    return slips


def time_per_suggestion(words: list[str] | None = None) -> dict[str, float]:
    """Milliseconds: for the first unknown word, which opens the files; for each later one; and for Hunspell's."""
    checker = Checker()
    given = dict.fromkeys(words or made_misspellings(checker))
    words = [word for word in given if word.isalpha() and not checker.dictionary.readings(word)][:WORDS]
    speller = Speller(checker.settings, checker.dictionary, checker.workbench.vocabulary)
    tagger = Tagger(checker.dictionary)
    sentences = list(checker.sentences("".join(f"We saw the {word} again.\n\n" for word in words)))
    times = []
    for sentence in sentences:
        tagger.tag(sentence)
        start = time.process_time()
        speller.check(sentence)
        times.append(1000 * (time.process_time() - start))
    figures = {"first word": times[0], "Archipel": sum(times[1:]) / len(times[1:])}
    if shutil.which(HUNSPELL[0]) and (idle := _hunspell_seconds([])) is not None:
        sample = words[:HUNSPELL_WORDS]
        figures["Hunspell"] = 1000 * ((_hunspell_seconds(sample) or idle) - idle) / len(sample)
    return figures


def _hunspell_seconds(words: list[str]) -> float | None:
    """None if Hunspell lacks its dictionary."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(HUNSPELL, input="\n".join(words).encode(), capture_output=True, check=False)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return None if done.returncode else after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


if __name__ == "__main__":
    listed = [wrong for wrong, _ in read_pairs(Path(sys.argv[1]))] if sys.argv[1:] else None
    for name, milliseconds in time_per_suggestion(listed).items():
        print(f"{name:<12}{milliseconds:8.2f} ms")
