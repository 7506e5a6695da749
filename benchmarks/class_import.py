"""How long a school's worth of essays takes to import and to report on: python benchmarks/class_import.py [ESSAYS]

The essays are sentences of the sample class with their nouns drawn by lot. No sentence stands twice, so the checker's
memory of sentences saves nothing. The real commands are run; their CPU time includes the worker processes.
"""

import random
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from costs import ARCHIPEL, cost_of

from archipel import Checker
from archipel.core.sentence import Token

SAMPLE = Path(__file__).parents[1] / "examples" / "class"
ASSIGNMENTS = 10
WORDS = 250


def new_sentences() -> Iterator[str]:
    text = "\n\n".join(path.read_text("utf-8") for path in sorted(SAMPLE.glob("*.txt")))
    sentences = Checker().analyse(text)

    def is_slot(token: Token) -> bool:
        return token.word.category == "NOUN" and token.text.islower() and not token.read_as

    nouns = sorted({token.text for sentence in sentences for token in sentence.tokens if is_slot(token)})
    by_ending = {plural: [noun for noun in nouns if noun.endswith("s") == plural] for plural in (False, True)}
    lot, seen = random.Random(1), set()
    while True:
        sentence = lot.choice(sentences)
        made, position = "", sentence.start
        for token in filter(is_slot, sentence.tokens):
            made += text[position : token.start] + lot.choice(by_ending[token.text.endswith("s")])
            position = token.end
        made += text[position : sentence.end]
        if made not in seen:
            seen.add(made)
            yield made


def write_essays(folder: Path, count: int) -> int:
    """Returns the number of words."""
    sentences, total = new_sentences(), 0
    for number in range(count):
        pupil, assignment = divmod(number, ASSIGNMENTS)
        words: list[str] = []
        while len(words) < WORDS:
            words += next(sentences).split()
        total += len(words)
        name = f"Pupil {pupil + 1}_Essay {assignment + 1}_2026-{assignment + 1:02}-15.txt"
        (folder / name).write_text(" ".join(words), "utf-8")
    return total


def timed(title: str, folder: Path, *arguments: str) -> None:
    cost = cost_of(*ARCHIPEL, "class", *arguments, folder=folder)
    print(f"{title:12}{cost.wall:6.1f} s{cost.cpu:6.1f} s of CPU", flush=True)


def main(count: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        print(f"{count} essays, {write_essays(folder, count)} words", flush=True)
        timed("add", folder, "add", ".")
        timed("add again", folder, "add", ".")
        timed("report", folder, "report")
        timed("search", folder, "search", "since")
        timed("export", folder, "export", "--pseudonyms")
        for file in ("class.sqlite", "report.html"):
            print(f"{file:12}{(folder / file).stat().st_size / 1e6:6.1f} MB")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 2000)
