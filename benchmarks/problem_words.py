"""Counts the problem words in a JSONL corpus, and how many of them lie in a span that an examiner corrected."""

import argparse
from collections import Counter
from pathlib import Path

from archipel import ArchipelError, Checker
from archipel.corpus.scoring.automata import CorrectedText, read_corpus


def main(corpus: list[CorrectedText], l1: str | None) -> None:
    checker = Checker()
    marks: Counter[str] = Counter()
    corrected: Counter[str] = Counter()
    words = 0
    for row in corpus:
        if l1 in (None, row.l1):
            words += len(row.text.split())
            for word in checker.problem_words(row.text, everything=True):
                marks[word.risk] += 1
                corrected[word.risk] += any(start < word.end and word.start < end for start, end, _ in row.corrections)
    print(f"{words} words")
    for risk, count in sorted(marks.items()):
        print(f"{risk}: {count} marks, {1000 * count / words:.1f} per 1,000 words, {corrected[risk]} corrected")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("l1", nargs="?", help='keep only the rows with this "l1"')
    arguments = parser.parse_args()
    try:
        main(read_corpus(arguments.corpus), arguments.l1)
    except (ArchipelError, OSError) as error:
        parser.error(str(error))
