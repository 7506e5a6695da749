"""Labelled sentences from essays, and from correct text with and without made-up errors."""

import random
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from archipel.checker import Checker
from archipel.core.edits import Edit, apply
from archipel.core.finding import Finding
from archipel.core.sentence import OPAQUE, Sentence
from archipel.corpus.scoring.automata import Correction
from archipel.corpus.training.judge import ErrorMaker
from archipel.corpus.training.spotter.essays import Essay
from archipel.corpus.training.spotter.labelling import LONGEST_ERROR, Labeller, Targets
from archipel.spotter.labels import Labels
from archipel.spotter.network import Words, words_of

_CODE = re.compile(r"(:[\w:]+:)?(``.+?``|`.+?`_*)")
_NOT_PROSE = re.compile(r"[*|_\\<>=`#{}\[\]]|::|--")


class Row(NamedTuple):
    words: Words
    targets: Targets
    complete: bool  # otherwise a place with no label may still be wrong


class RowMaker:
    def __init__(self, checker: Checker, labels: Labels) -> None:
        self._checker = checker
        self._labeller = Labeller(labels, checker.dictionary)

    def of_essays(self, essays: Iterable[Essay], complete: bool) -> list[Row]:
        return [row for essay in essays for row in self._of_essay(essay, complete)]

    def of_correct_text(self, texts: Iterable[str], errors: list[dict[str, str]], chance: random.Random) -> list[Row]:
        """A row for each whole sentence in which the automata find nothing, with `errors` put in."""
        maker, rows = ErrorMaker(self._checker, errors, chance), []
        for sentence in (sentence for text in texts for sentence in self._checker.analyse(text)):
            text = sentence.source[sentence.start : sentence.end]
            tidy = text[0].isupper() and not text.isupper() and text[-1] in ".?!" and 5 <= len(sentence.tokens) <= 50
            if tidy and not self._checker.check(text):
                spoilt = self._checker.analyse(maker.spoilt(sentence)[0]) if errors else [sentence]
                if len(spoilt) == 1:
                    rows.append(Row(words_of(spoilt[0]), self._targets(spoilt[0], text), True))
        return rows

    def _of_essay(self, essay: Essay, complete: bool) -> Iterator[Row]:
        findings = [] if complete else self._checker.check(essay.text)
        unmarked = [f for f in findings if all(f.end < start or end < f.start for start, end, _ in essay.corrections)]
        sure = [(f.start, f.end, f.suggestions[0]) for f in unmarked if f.level == "sure" and f.suggestions]
        doubtful = [finding for finding in unmarked if finding.level != "sure"]
        left = sorted([*essay.corrections, *sure], key=lambda correction: correction[:2])
        for sentence in self._checker.analyse(essay.text):
            own = [each for each in left if each[0] < sentence.end or each[0] == each[1] == sentence.end]
            left = [each for each in left if each not in own or each[1] > sentence.end]
            # What joins two sentences cannot be seen in either.
            if all(sentence.start <= start and end <= sentence.end for start, end, _ in own):
                yield Row(words_of(sentence), self._marked(sentence, own, doubtful), complete)

    def _marked(self, sentence: Sentence, corrections: list[Correction], doubtful: list[Finding]) -> Targets:
        text, position = "", sentence.start
        for start, end, fix in _with_fixes(corrections):
            text, position = text + sentence.source[position:start] + fix, end
        targets = self._targets(sentence, text + sentence.source[position : sentence.end])
        for start, end, _ in (correction for correction in corrections if correction[2] is None):
            places = _tokens_in(sentence, start, end)
            targets.words.update(dict.fromkeys(places, () if len(places) < LONGEST_ERROR else None))
        for finding in doubtful:
            for place in _tokens_in(sentence, finding.start, finding.end):
                for known, at in ((targets.words, place), (targets.gaps, place), (targets.gaps, place + 1)):
                    known.setdefault(at, None)
        for token in sentence.tokens:
            if token.index in targets.words and (token.read_as or "known=no" in token.word.facts):
                targets.words[token.index] = None  # the speller's business
        return targets

    def _targets(self, sentence: Sentence, corrected: str) -> Targets:
        new = [token.text for each in self._checker.sentences(corrected) for token in each.tokens]
        return self._labeller.targets([token.read_as or token.text for token in sentence.tokens], new)


def _with_fixes(corrections: list[Correction]) -> Iterator[Edit]:
    """In order, and of those that overlap only the first."""
    position = 0
    for start, end, fix in sorted(corrections, key=lambda correction: correction[:2]):
        if fix is not None and start >= position:
            position = end
            yield start, end, fix


def _tokens_in(sentence: Sentence, start: int, end: int) -> list[int]:
    return [token.index for token in sentence.tokens if token.start < end and start < token.end]


def corrected(essay: Essay) -> str:
    return re.sub(" +(?=[ ,.])", "", apply(essay.text, _with_fixes(essay.corrections)))


def paragraphs_in(folder: Path) -> Iterator[str]:
    """The plain paragraphs of a folder of text or reStructuredText files, with inline code as the checker sees it."""
    for path in sorted(path for path in folder.rglob("*") if path.suffix in (".txt", ".rst") and path.is_file()):
        for block in re.split(r"\n\s*\n", path.read_text(encoding="utf-8-sig", errors="replace")):
            text = _CODE.sub(OPAQUE, " ".join(block.split()))
            if text[:1].isupper() and text[-1] in ".?!" and not _NOT_PROSE.search(text):
                yield text
