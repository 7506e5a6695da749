"""Counts the problem words in a JSONL corpus, and how many of them lie in a span that an examiner corrected.

Usage: python benchmarks/problem_words.py CORPUS.jsonl [L1], where L1 keeps only the rows with that "l1".
"""

import sys
from collections import Counter
from pathlib import Path

from corpora import read_rows

from archipel import Checker


def main(corpus: str, l1: str | None = None) -> None:
    checker = Checker()
    marks: Counter[str] = Counter()
    corrected: Counter[str] = Counter()
    words = 0
    for row in read_rows(Path(corpus)):
        if l1 in (None, row.get("l1")):
            words += len(row["text"].split())
            for word in checker.problem_words(row["text"], everything=True):
                marks[word.risk] += 1
                corrected[word.risk] += any(start < word.end and word.start < end for start, end, *_ in row["edits"])
    print(f"{words} words")
    for risk, count in sorted(marks.items()):
        print(f"{risk}: {count} marks, {1000 * count / words:.1f} per 1,000 words, {corrected[risk]} corrected")


if __name__ == "__main__":
    main(*sys.argv[1:])
