"""The small spotter as a proposer. The network notices; an edit is kept only if an automaton has it as an alternative.

The first automaton that has the likeliest edit explains it, even one that is switched off: the finding then stays
hidden, and does not come back under another name.
"""

from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from archipel.automata.automaton import Rule
from archipel.automata.detector import Detector
from archipel.automata.matcher import Match
from archipel.core import candidate as named
from archipel.core.candidate import Candidate
from archipel.core.edits import apply
from archipel.core.sentence import Sentence
from archipel.dictionary import Dictionary
from archipel.resources.packs import Language
from archipel.spotter import MODEL
from archipel.spotter.network import Chances, Network, words_of
from archipel.spotter.suspicions import Suspicion, Versions, suspicions

FEWEST_TOKENS = 4
MAX_SUGGESTIONS = 3


@lru_cache(maxsize=2)
def _network(folder: Path) -> Network:
    return Network(folder)


class _Explanation(NamedTuple):
    rule: Rule
    match: Match
    versions: list[tuple[float, str]]  # with their chances, the likeliest first


class Spotter:
    def __init__(self, language: Language, dictionary: Dictionary, detector: Detector, order: list[str]) -> None:
        """`order` has the ids of the detector's automata: of two that have an edit, the earlier one explains it."""
        self._network = _network(language.path(MODEL))
        self._policy = {name: float(value) for name, value in language.yaml("spotter/spotter.yaml").items()}
        self._dictionary = dictionary
        self._detector = detector
        self._rank = {name: number for number, name in enumerate(order)}

    def review(self, sentence: Sentence, quick: list[Candidate], known: list[Candidate]) -> list[Candidate]:
        """The quick candidates with their edits ranked, then the network's own, clear of the `known` ones."""
        is_prose = sentence.kind == "sentence" and len(sentence.tokens) >= FEWEST_TOKENS
        chances = self._network.chances(words_of(sentence)) if is_prose else None
        if chances is None:
            return quick
        suspected = suspicions(sentence, chances, self._network.labels, self._dictionary, self._policy["least-chance"])
        versions = Versions(sentence)
        ranked = [_ranked(one, sentence, suspected, versions) for one in quick]
        proposed = self._proposed(sentence, suspected, versions, known) if suspected else []
        _mark(sentence, chances, self._policy["least-for-judge"])
        return ranked + proposed

    def _proposed(
        self, sentence: Sentence, suspected: list[Suspicion], versions: Versions, known: list[Candidate]
    ) -> list[Candidate]:
        matches = sorted(self._detector.matches(sentence), key=lambda pair: self._rank[pair[0].automaton.id])
        found: list[Candidate] = []
        for suspicion in suspected:
            explanation = self._explanation(suspicion, matches, versions)
            candidate = explanation and self._candidate(suspicion, explanation)
            if candidate and not any(_is_beside(candidate, other, versions.written) for other in (*known, *found)):
                found.append(candidate)
        return found

    def _explanation(
        self, suspicion: Suspicion, matches: list[tuple[Rule, Match]], versions: Versions
    ) -> _Explanation | None:
        best = None
        for rule, match in matches:
            if match.first <= suspicion.last and suspicion.first <= match.last:
                offered = self._detector.versions(rule.fixes, match)
                rated = [(suspicion.versions.get(versions.key(version), 0), version) for version in offered]
                rated.sort(key=lambda pair: -pair[0])
                if rated and rated[0][0] > (best.versions[0][0] if best else 0):
                    best = _Explanation(rule, match, rated)
        return best

    def _candidate(self, suspicion: Suspicion, explanation: _Explanation) -> Candidate | None:
        rule, match, rated = explanation
        first_fix = min(rated[0][0], 1)
        if first_fix < self._policy["least-fix"]:
            return None
        others = [version for chance, version in rated[1:MAX_SUGGESTIONS] if chance >= self._policy["least-other-fix"]]
        found = self._detector.candidate(rule, match, [rated[0][1], *others])
        evidence = {named.SPOTTED: suspicion.chance, named.FIRST_FIX: first_fix, named.PRECEDENCE: named.OF_MODEL}
        return found and found.with_evidence(evidence | {named.CHANCE_NEEDED: float(rule.spec["spotter"]["chance"])})


def _mark(sentence: Sentence, chances: Chances, least: float) -> None:
    """For deep mode's judge, which looks only where the network has some doubt."""
    for token, *doubts in zip(sentence.tokens, chances.words, chances.gaps, chances.gaps[1:], strict=False):
        token.marks.update((named.READ, named.SUSPECTED) if max(doubts) >= least else (named.READ,))


def _ranked(one: Candidate, sentence: Sentence, suspected: list[Suspicion], versions: Versions) -> Candidate:
    """With its edits in the network's order, where that has one."""
    start, end = sentence.start + one.start, sentence.start + one.end
    inside = [token for token in sentence.tokens if token.start < end and start < token.end]
    if not inside or any(token.read_as for token in inside) or one.evidence.get(named.OWN_RULE):
        return one
    first, last = inside[0].index, inside[-1].index
    near = [each.versions for each in suspected if each.first <= last and first <= each.last]

    def support(edit: str) -> float:
        key = versions.key(apply(versions.written, [(one.start, one.end, edit)]))
        return max((each.get(key, 0) for each in near), default=0)

    return replace(one, edits=tuple(sorted(one.edits, key=support, reverse=True)))


def _is_beside(one: Candidate, other: Candidate, text: str) -> bool:
    """Two findings side by side are most often two repairs of one error. A misspelling is an error of its own."""
    if other.evidence.get(named.NON_WORD):
        return one.overlaps(other)
    return other.is_near(text, one.start, one.end)
