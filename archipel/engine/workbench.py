"""What a rule's author needs of a pipeline: its automata, their own examples run, traces, and lone patterns."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator
from functools import lru_cache

from archipel.automata.automaton import Automaton
from archipel.automata.examples import parse_example
from archipel.automata.search import Pattern
from archipel.automata.showing import description
from archipel.automata.signatures import SEPARATOR
from archipel.automata.trace import trace
from archipel.automata.vocabulary import RuleError, Vocabulary
from archipel.chunker.chunker import Step
from archipel.core.candidate import CHANCE_NEEDED
from archipel.core.edits import apply
from archipel.core.errors import ArchipelError, Phrase, placed, unknown_name
from archipel.core.finding import Finding
from archipel.core.sentence import Sentence
from archipel.dictionary import Lexicon
from archipel.engine.other_sentences import OtherSentences
from archipel.engine.pipeline import Pipeline
from archipel.engine.whole_text import Outline
from archipel.engine.wording import Wording

EXAMPLE_CHANCE = 0.5  # an example shows what an automaton explains, and not how sure the spotter is
# Takes the markup out of an example; the second argument is the kind that its automaton declares, if it does.
Reader = Callable[[str, str | None], str]


class Workbench:
    def __init__(self, pipeline: Pipeline, wording: Wording) -> None:
        self._pipeline = pipeline
        self._wording = wording
        self.rules = pipeline.rules
        self.automata = pipeline.rulebook.automata  # those that build islands too
        self.detectors = pipeline.rulebook.detectors
        self.vocabulary = pipeline.rulebook.vocabulary

    def automaton(self, name: str) -> Automaton:
        """By its id, or by an alias."""
        merged = {alias: rule.id for rule in self.rules.values() for alias in rule.aliases}
        if found := self.automata.get(name) or self.automata.get(merged.get(name, "")):
            return found
        if name in self.rules:
            raise ArchipelError("speller-method", "{name} is a method of the speller, not an automaton", name=name)
        raise ArchipelError(unknown_name(Phrase("what-automaton", "automaton"), name, self.automata))

    def analyse(self, text: str) -> list[Sentence]:
        sentences = list(self._pipeline.segmenter.sentences(text))
        self._pipeline.analyse(sentences)
        return sentences

    def describe(self, sentence: Sentence) -> list[str]:
        return description(sentence, self._pipeline.dictionary.frames)

    def trace(self, automaton: Automaton, sentence: Sentence) -> list[str]:
        return trace(automaton, sentence, self._pipeline.detector)

    def spans(self, pattern: str, text: str) -> set[tuple[int, int]]:
        """Where a pattern matches. The anchor only speeds matching up, so it need not name one."""
        compiled = _pattern(self.vocabulary, pattern)
        matches = (match for sentence in self.analyse(text) for match in compiled.matches(sentence))
        return {(m.sentence.tokens[m.first].start, m.sentence.tokens[m.last].end) for m in matches}

    def failures(self, automaton: Automaton, prose_of: Reader = lambda example, _: example) -> list[str]:
        """What its own examples show to be wrong with it, and the words in it that no text can have."""
        run = self._finding_failures if "group" in automaton.spec else self._island_failures
        return [
            *run(automaton, lambda text: prose_of(text, automaton.spec.get("markup"))),
            *_unknown_lemmas(self._pipeline.dictionary, automaton),
        ]

    def finder(self, automaton: Automaton) -> Callable[[str], list[Finding]]:
        """Checks a text with this automaton alone."""
        pipeline, detector = self._pipeline, self._pipeline.detector_of([automaton])
        judge = pipeline.judge_of([automaton]) if "judge" in automaton.spec else None
        spotter = pipeline.spotter_of([automaton]) if "spotter" in automaton.spec else None
        others = OtherSentences([automaton])

        def findings(text: str) -> list[Finding]:
            sentences = self.analyse(text)
            if spotter:
                lenient = {CHANCE_NEEDED: EXAMPLE_CHANCE}
                found = [[each.with_evidence(lenient) for each in spotter.review(one, [], [])] for one in sentences]
            else:
                found = [judge.propose(one, []) for one in sentences] if judge else detector.propose(sentences)
            starts, opening = [one.start for one in sentences], [at for at, _ in pipeline.segmenter.paragraphs(text)]
            outline = Outline(text, starts, [bisect_right(opening, start) for start in starts])
            placed = zip(sentences, others.review(outline, list(map(others.summarise, sentences)), found), strict=True)
            choices = [choice for one, each in placed for choice in pipeline.chooser.choose(each, one.start)]
            return self._wording.findings(text, choices)

        return findings

    def _finding_failures(self, automaton: Automaton, prose: Callable[[str], str]) -> Iterator[str]:
        if "judge" in automaton.spec and not self._pipeline.settings.deep:
            yield "it needs the judge: test it with --deep"
            return
        if "spotter" in automaton.spec and not self._pipeline.spots:
            yield "it needs the spotter: name its pack with --pack"
            return
        findings = self.finder(automaton)
        for written in automaton.spec["wrong"]:
            text, start, end, fixed = parse_example(written, prose)
            found = findings(text)
            if len(found) != 1:
                yield f"{written!r}: {len(found) or 'no'} findings instead of one"
                continue
            finding = found[0]
            fixes = [*finding.suggestions, *(finding.suggestions_if_no or ())]
            versions = [apply(text, [(finding.start, finding.end, fix)]) for fix in fixes]
            if versions[: len(fixed)] != fixed or (versions and not fixed):
                yield f"{written!r}: the fix gives {versions}"
            elif not _within(finding, text, start, end):
                yield f"{written!r}: it underlines {finding.text!r}"
            elif versions and findings(versions[0]):
                yield f"{written!r}: it fires again on the fixed {versions[0]!r}"
            if finding.level != automaton.spec["level"]:
                yield f"{written!r}: a fix that moves words cannot be sure"
        for text in map(prose, automaton.spec["right"]):
            for finding in findings(text):
                yield f"{text!r} is right, but it fires on {finding.text!r}"

    def _island_failures(self, automaton: Automaton, prose: Callable[[str], str]) -> Iterator[str]:
        def acted_on(text: str) -> list[tuple[int, int]]:
            spans = []
            for sentence in self._pipeline.segmenter.sentences(text):
                steps: list[Step] = []
                self._pipeline.analyse([sentence], steps)
                tokens = sentence.tokens
                spans += [(tokens[one].start, tokens[last].end) for name, one, last in steps if name == automaton.id]
            return spans

        for written in automaton.spec["examples"]:
            text, start, end, _ = parse_example(written, prose)
            if (start, end) not in (spans := acted_on(text)):
                yield f"{written!r}: it acts on {[text[first:last] for first, last in spans] or 'nothing'}"
        for text in map(prose, automaton.spec.get("right", ())):
            for start, end in acted_on(text):
                yield f"{text!r} is to be left alone, but it acts on {text[start:end]!r}"


@lru_cache(maxsize=4)
def _pattern(vocabulary: Vocabulary, text: str) -> Pattern:
    try:
        return Pattern(vocabulary, text, anchored=False)
    except RuleError as error:
        raise ArchipelError(placed("--pattern", error)) from None


def _within(finding: Finding, text: str, start: int, end: int) -> bool:
    """The finding lies in the mark, give or take the space that a deletion removes."""
    return not (text[finding.start : start] + text[end : finding.end]).strip()


def _unknown_lemmas(lexicon: Lexicon, automaton: Automaton) -> Iterator[str]:
    """A row whose anchor names an inflected or misspelt word as a lemma would never fire, in silence."""
    for signature in automaton.signatures:
        row, key = signature.row, SEPARATOR.join(signature.wanted).split(SEPARATOR)
        for lemma in (fact.removeprefix("lemma=") for fact in key if fact.startswith("lemma=")):
            if f"word={lemma}" in key or re.search(r"[\W\d]", lemma):
                continue
            readings = lexicon.readings(lemma) + lexicon.readings(lemma.capitalize())
            if all(reading.lemma.lower() != lemma for reading in readings):
                yield f"{lemma!r} is not a lemma of the dictionary" + f" (row {row + 1})" * bool(automaton.rows[row])
