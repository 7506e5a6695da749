"""Runs Archipel and Harper side by side, and holds each ratio against its target. Needs `pip install ".[bench]"`.

The exit status is 0 if every target that could be measured holds, and 1 if not. docs/figures.md gives the method.
"""

import argparse
import json
import os
import random
import statistics
import sys
import tempfile
import time
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from corpora import example_texts, read_rows, write_texts
from costs import CHECK, Cost, cost_of
from keypress import LIMIT_MS, keypress_times, learner_text
from long_texts import text_of
from speller import time_per_suggestion

from archipel import Checker
from archipel.engine import many_cores

WORDS_BESIDE_HARPER = 60_000  # of each corpus, so that the whole run takes minutes
WORDS_ON_TWO_CORES = 150_000
WORDS_WITH_MORE_AUTOMATA = 10_000
MORE_AUTOMATA = 1000
SHORT_TEXT = 15_000  # characters
REPEATS = 3  # taken in turns; other work only ever slows a run, so the best one counts
SHORT_REPEATS = 6  # of runs that take about a second


class Figure(NamedTuple):
    name: str
    detail: str
    value: float | None = None  # None if it could not be measured
    least: float = 0
    most: float = float("inf")

    @property
    def is_missed(self) -> bool:
        return self.value is not None and not self.least <= self.value <= self.most

    def __str__(self) -> str:
        if self.value is None:
            return f"{self.name:44}not measured: {self.detail}"
        target = f"≥ {self.least:g}" if self.least else f"≤ {self.most:g}"
        return f"{self.name:44}{self.value:6.2f}  {target:7}{'MISSED' if self.is_missed else 'holds':8}{self.detail}"


class Bench:
    def __init__(self, folder: Path, learner: list[str], native: list[str]) -> None:
        self._folder = folder
        self._texts = {"learner": learner, "native": native}
        self._report = folder / "harper.json"

    def archipel(self, *arguments: str | Path, cores: int = 1) -> Cost:
        return cost_of(*CHECK, "--jobs", str(cores), *arguments, cores=cores, folder=self._folder)

    def harper(self, *files: Path) -> Cost:
        adapter = Path(__file__).resolve().with_name("harper_check.py")
        return cost_of(sys.executable, adapter, self._report, *files, cores=1, folder=self._folder)

    def start(self) -> Iterator[Figure]:
        essays = sorted(self._texts["learner"], key=len)
        (essay,), words = write_texts(self._folder / "essay", [essays[len(essays) // 2]], 1)
        runs = [(self.archipel(essay), self.harper(essay)) for _ in range(SHORT_REPEATS)][1:]  # the first compiles
        ours, theirs = (Cost(*map(statistics.median, zip(*costs, strict=True))) for costs in zip(*runs, strict=True))
        detail = f"{ours.cpu:.2f} s, Harper {theirs.cpu:.2f} s; {words} words"
        yield Figure("cold start on one essay, to Harper's", detail, ours.cpu / theirs.cpu, most=0.5)
        yield _memory("one essay", ours, theirs)

    def throughput(self) -> Iterator[Figure]:
        for kind, texts in self._texts.items():
            files, words = write_texts(self._folder / kind, texts, WORDS_BESIDE_HARPER)
            runs = [(self.archipel(*files), self.harper(*files)) for _ in range(REPEATS)]
            ours, theirs = map(min, zip(*runs, strict=True))
            detail = f"{words / ours.cpu:,.0f}, Harper {words / theirs.cpu:,.0f}; {words:,} words"
            yield Figure(f"words a second, {kind} text, to Harper's", detail, theirs.cpu / ours.cpu, least=3)
            yield _memory(f"{kind} text", ours, theirs)

    def two_cores(self) -> Iterator[Figure]:
        name = "speed on two cores, to that on one"
        if many_cores.cores() < 2:
            yield Figure(name, "there is only one core")
            return
        texts = [*self._texts["learner"], *self._texts["native"]]
        files, words = write_texts(self._folder / "all", texts, WORDS_ON_TWO_CORES)
        runs = [[self.archipel(*files, cores=cores).wall for cores in (1, 2)] for _ in range(REPEATS)]
        one, two = map(min, zip(*runs, strict=True))
        yield Figure(name, f"{two:.1f} s, on one {one:.1f} s; {words:,} words", one / two, least=1.7)

    def edit(self) -> Iterator[Figure]:
        checker, text = Checker(), learner_text()
        versions = [text.replace(f" {number} ", f" {number} new ", 1) for number in range(10, 290, 7)]
        checker.check(text)
        ours = 1000 * statistics.median(_seconds_to_check(checker, version) for version in versions)
        self.harper(*write_texts(self._folder / "edits", [text, *versions[:REPEATS]], sys.maxsize)[0])
        theirs = 1000 * statistics.median(row["seconds"] for row in json.loads(self._report.read_bytes())[1:])
        detail = f"Harper {theirs:.0f} ms, {theirs / ours:.0f} times as long; {len(text.split()):,} words"
        yield Figure("ms to check again after an edit", detail, ours, most=10)
        keys = [taken for times in keypress_times().values() for taken in times]
        yield Figure(
            "ms for the editor's slowest key", f"median {statistics.median(keys):.1f}", max(keys), most=LIMIT_MS
        )

    def speller(self) -> Iterator[Figure]:
        name, times = "time for a suggestion, to Hunspell's", time_per_suggestion()
        if "Hunspell" in times:
            detail = f"{times['Archipel']:.2f} ms, Hunspell {times['Hunspell']:.1f} ms"
            yield Figure(name, detail, times["Archipel"] / times["Hunspell"], most=1)
        else:
            yield Figure(name, f"{times['Archipel']:.2f} ms, but Hunspell or its en_US dictionary is not installed")

    def growth(self) -> Iterator[Figure]:
        checker, seeds = Checker(), iter(range(1000))

        def seconds(size: int) -> float:
            return _seconds_to_check(checker, text_of(size, ". ", next(seeds)))

        seconds(SHORT_TEXT)
        runs = [(sum(map(seconds, [SHORT_TEXT] * 10)) / 10, seconds(10 * SHORT_TEXT)) for _ in range(SHORT_REPEATS)]
        short, long = map(min, zip(*runs, strict=True))
        yield Figure("time for ten times the text", f"{long:.2f} s, against {short:.3f} s", long / short, most=11)

    def more_automata(self) -> Iterator[Figure]:
        files, words = write_texts(self._folder / "sample", self._texts["learner"], WORDS_WITH_MORE_AUTOMATA)
        rules = self._folder / "rare.yaml"
        rules.write_text(_rare_automata(), encoding="utf-8")
        self.archipel("--rules", rules, files[0])  # compiles them
        runs = [(self.archipel(*files).cpu, self.archipel("--rules", rules, *files).cpu) for _ in range(SHORT_REPEATS)]
        without, with_them = map(min, zip(*runs, strict=True))
        detail = f"{with_them:.2f} s, without {without:.2f} s; {words:,} words"
        yield Figure(f"time with {MORE_AUTOMATA:,} more rare automata", detail, with_them / without, most=1.1)


def _memory(what: str, ours: Cost, theirs: Cost) -> Figure:
    detail = f"{ours.megabytes:.0f} MB, Harper {theirs.megabytes:.0f} MB"
    return Figure(f"peak memory on {what}, to Harper's", detail, ours.megabytes / theirs.megabytes, most=1)


def _seconds_to_check(checker: Checker, text: str) -> float:
    start = time.process_time()
    checker.check(text)
    return time.process_time() - start


def _rare_automata() -> str:
    dictionary = Checker().dictionary
    words = sorted(word for word in dictionary.forms() if word.isalpha() and word.islower())
    rare = [word for word in random.Random(0).sample(words, 20 * MORE_AUTOMATA) if 1 < dictionary.frequency(word) < 3]
    shared = {"underline": "wrong", "fix": "to", "message": {"en": "Use “to”."}, "wrong": ["[a → b]"], "right": ["b"]}
    automata = [
        {"id": f"rare-{number}", "match": f"DET? @{word} wrong:ADP NP", **shared}
        for number, word in enumerate(rare[:MORE_AUTOMATA])
    ]
    return json.dumps({"group": "rare", "type": "preposition", "topic": "prepositions", "automata": automata})


def _texts(corpus: Path | None, with_errors: bool) -> list[str]:
    return [row["text"] for row in read_rows(corpus)] if corpus else example_texts(with_errors)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for kind, default in (("learner", "wrong"), ("native", "right")):
        about = f'a {{"text": …}} on each line; by default the automata\'s `{default}` examples'
        parser.add_argument(f"--{kind}", type=Path, metavar="FILE.jsonl", help=about)
    arguments = parser.parse_args()
    if find_spec("harper") is None:
        parser.error('Harper is not installed: in Archipel\'s folder, run `pip install ".[bench]"`')
    missed = 0
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        # No profile or word list of the user's, and Python's bytecode kept, as it is after an install.
        os.environ |= {"ARCHIPEL_HOME": str(folder / "home"), "PYTHONPYCACHEPREFIX": str(folder / "bytecode")}
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        bench = Bench(folder, _texts(arguments.learner, with_errors=True), _texts(arguments.native, with_errors=False))
        parts = bench.start, bench.throughput, bench.two_cores, bench.edit, bench.speller, bench.growth
        for part in (*parts, bench.more_automata):
            for figure in part():
                print(figure, flush=True)
                missed += figure.is_missed
    sys.exit(f"Targets missed: {missed}." if missed else 0)


if __name__ == "__main__":
    main()
