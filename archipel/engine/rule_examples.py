"""Runs an automaton's own examples, and looks for words in it that no text can have."""

import re
from collections.abc import Callable, Iterator
from functools import partial

from archipel.automata.automaton import Automaton
from archipel.automata.detector import Detector
from archipel.automata.examples import parse_example
from archipel.automata.signatures import SEPARATOR
from archipel.checker import Checker
from archipel.chunker.chunker import Step
from archipel.core.edits import apply
from archipel.core.finding import Finding
from archipel.core.sentence import Sentence


def failures(checker: Checker, automaton: Automaton) -> list[str]:
    run = _finding_failures if "group" in automaton.spec else _island_failures
    return [*run(checker, automaton), *_unknown_lemmas(checker, automaton)]


def _finding_failures(checker: Checker, automaton: Automaton) -> Iterator[str]:
    detector = Detector([automaton], automaton.file.vocabulary, checker.settings.explain_in, checker.settings.l1)

    find: Callable[[Sentence], list[Finding]] = detector.findings
    if "judge" in automaton.spec:
        if not checker.settings.deep:
            yield "it needs the judge: test it with --deep"
            return
        from archipel.spotter.judge import Judge

        find = partial(Judge(checker.settings, [automaton], automaton.file.vocabulary).findings, quick=[])

    def findings(text: str) -> list[Finding]:
        found = [finding for sentence in checker.analyse(text) for finding in find(sentence)]
        return list({finding.start: finding for finding in reversed(found)}.values())

    for written in automaton.spec["wrong"]:
        text, start, end, fixed = parse_example(written)
        found = findings(text)
        if len(found) != 1:
            yield f"{written!r}: {len(found) or 'no'} findings instead of one"
            continue
        finding = found[0]
        fixes = [*finding.suggestions, *(finding.suggestions_if_no or ())]
        versions = [apply(text, [(finding.start, finding.end, fix)]) for fix in fixes]
        underlined = text[finding.start : finding.end]
        if versions[: len(fixed)] != fixed or (versions and not fixed):
            yield f"{written!r}: the fix gives {versions}"
        elif not _within(finding, text, start, end):
            yield f"{written!r}: it underlines {underlined!r}"
        elif versions and findings(versions[0]):
            yield f"{written!r}: it fires again on the fixed {versions[0]!r}"
        if finding.level != automaton.spec["level"]:
            yield f"{written!r}: a fix that moves words cannot be sure"
    for text in automaton.spec["right"]:
        for finding in findings(text):
            yield f"{text!r} is right, but it fires on {text[finding.start : finding.end]!r}"


def _within(finding: Finding, text: str, start: int, end: int) -> bool:
    """The finding lies in the mark, give or take the space that a deletion removes."""
    return not (text[finding.start : start] + text[end : finding.end]).strip()


def _island_failures(checker: Checker, automaton: Automaton) -> Iterator[str]:
    def acted_on(text: str) -> list[tuple[int, int]]:
        spans = []
        for sentence in checker.pipeline.segmenter.sentences(text):
            steps: list[Step] = []
            checker.pipeline.analyse([sentence], steps)
            tokens = sentence.tokens
            spans += [(tokens[first].start, tokens[last].end) for name, first, last in steps if name == automaton.id]
        return spans

    for written in automaton.spec["examples"]:
        text, start, end, _ = parse_example(written)
        if (start, end) not in (spans := acted_on(text)):
            yield f"{written!r}: it acts on {[text[first:last] for first, last in spans] or 'nothing'}"
    for text in automaton.spec.get("right", ()):
        for start, end in acted_on(text):
            yield f"{text!r} is to be left alone, but it acts on {text[start:end]!r}"


def _unknown_lemmas(checker: Checker, automaton: Automaton) -> Iterator[str]:
    """A row whose anchor names an inflected or misspelt word as a lemma would never fire, in silence."""
    dictionary = checker.dictionary
    for signature in automaton.signatures:
        row, key = signature.row, SEPARATOR.join(signature.wanted).split(SEPARATOR)
        for lemma in (fact.removeprefix("lemma=") for fact in key if fact.startswith("lemma=")):
            if f"word={lemma}" in key or re.search(r"[\W\d]", lemma):
                continue
            readings = dictionary.readings(lemma) + dictionary.readings(lemma.capitalize())
            if all(reading.lemma.lower() != lemma for reading in readings):
                yield f"{lemma!r} is not a lemma of the dictionary" + f" (row {row + 1})" * bool(automaton.rows[row])
