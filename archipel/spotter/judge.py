"""Judges what the quick check found in a sentence, and what the automata with `alternatives` propose.

One pass of the model over the sentence lets the head say where it suspects which kind of error. Only there are an
automaton's alternatives written out and compared with what the writer put.
"""

import math
import os
import re
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from archipel.automata.automaton import Automaton, Rule
from archipel.automata.detector import Detector, without_overlaps
from archipel.automata.fixes import narrow
from archipel.automata.matcher import Match
from archipel.automata.rulebook import SPELLING
from archipel.automata.vocabulary import Vocabulary
from archipel.core.edits import Edit, apply
from archipel.core.errors import ArchipelError
from archipel.core.finding import Finding
from archipel.core.sentence import OPAQUE, Sentence
from archipel.core.settings import Settings
from archipel.resources.packs import Language
from archipel.spotter.head import Head, piece_at
from archipel.spotter.model import LanguageModel
from archipel.spotter.preference import Contest, preferences
from archipel.spotter.source import model_folder, read_config

_SPACE = re.compile(r"\s")
_UNREADABLE = re.compile(f"[{OPAQUE}\ud800-\udfff]")
MAX_THREADS = 8
MAX_DOUBT = 0.99
MAX_SUGGESTIONS = 3
RUNNER_UP_GAP = 2.0  # a further alternative is offered if it is this close to the best


@lru_cache(maxsize=1)
def _load(language: Language, name: str | None) -> tuple[LanguageModel, Head]:
    models = language.yaml("judge/judge.yaml")["models"]
    name = name or next(iter(models))
    folder = model_folder(name, models.get(name, {}).get("megabytes"))
    family = read_config(folder).get("model_type")
    heads = [model["head"] for model in models.values() if model["family"] == family]
    if not heads:
        raise ArchipelError(f"{name}: Archipel has no head for this model; use a copy of {' or '.join(models)}")
    model, head = LanguageModel(folder, threads=1), Head(language.path(f"models/{heads[0]}"))
    if not head.fits(model.states([model.pieces("")[0]])[0]):
        raise ArchipelError(f"{name}: the model has another size than {' or '.join(models)}")
    return model, head


class Proposal(NamedTuple):
    rule: Rule
    match: Match
    head_start: float  # what the head's doubt adds to the margin
    versions: list[str]  # of the writer's sentence
    contest: Contest  # the same, as the model reads them


class Reading:
    """A sentence as the model reads it: with the quick fixes made, so that known errors do not mislead it."""

    def __init__(self, sentence: Sentence, findings: list[Finding]) -> None:
        self.origin = sentence.start
        self.written = sentence.source[sentence.start : sentence.end]
        self.edits = [self.edit(f, f.suggestions[0]) for f in findings if f.suggestions and not f.question]

    def edit(self, finding: Finding, suggestion: str) -> Edit:
        return finding.start - self.origin, finding.end - self.origin, suggestion

    def text(self, *changes: Edit) -> str:
        """Each of `changes` takes the place of a quick fix with the same span."""
        edits = {edit[:2]: edit for edit in (*self.edits, *changes)}
        text = apply(self.written, edits.values())
        return _UNREADABLE.sub("X", _SPACE.sub(" ", text)).replace("’", "'")

    def offset(self, position: int) -> int:
        position -= self.origin
        return position + sum(len(new) - (end - start) for start, end, new in self.edits if end <= position)


class Judge:
    def __init__(self, settings: Settings, automata: list[Automaton], vocabulary: Vocabulary) -> None:
        self.model, self._head = _load(vocabulary.folder, settings.judge)
        self._dictionary = vocabulary.dictionary
        self._policy = vocabulary.folder.yaml("judge/judge.yaml")
        self._detector = Detector(automata, vocabulary, settings.explain_in)

    def review_each(self, sentences: list[Sentence], quick: list[list[Finding]]) -> list[list[Finding]]:
        """A sentence to each core: the model's passes are too small to share one well."""
        pool = ThreadPoolExecutor(min(os.cpu_count() or 1, MAX_THREADS))
        try:
            return list(pool.map(self.review, sentences, quick))
        finally:
            pool.shutdown(cancel_futures=True)

    def review(self, sentence: Sentence, quick: list[Finding]) -> list[Finding]:
        """The quick findings, ranked again or vetoed, then the judge's own."""
        kept = without_overlaps(quick)
        if sentence.source[sentence.start : sentence.end].isupper() or len(sentence.tokens) < 3:
            return quick  # the model reads capitals badly, and a word alone has no context
        reviewed = self._second_opinions(sentence, kept)
        vetoed = [old for old, new in zip(kept, reviewed, strict=True) if new is None]
        standing = [finding for finding in reviewed if finding]
        hidden = [f for f in quick if f not in kept and not any(f.start < v.end and v.start < f.end for v in vetoed)]
        return standing + hidden + self.findings(sentence, standing)

    def _second_opinions(self, sentence: Sentence, findings: list[Finding]) -> list[Finding | None]:
        reading = Reading(sentence, findings)
        doubtful = [f for f in findings if f.level == "likely" and f.suggestions]
        contests = []
        for finding in doubtful:
            start, end, _ = reading.edit(finding, "")
            versions = [reading.text((start, end, new)) for new in finding.suggestions[: int(self._policy["rank"])]]
            contests.append(Contest(reading.text((start, end, reading.written[start:end])), versions))
        opinions: dict[int, Finding | None] = {}
        for finding, ranks in zip(doubtful, preferences(self.model, contests), strict=True):
            written = sentence.source[finding.start : finding.end]
            is_non_word = finding.group == SPELLING and not self._dictionary.readings(written)
            if not is_non_word and ranks[0][0] < -float(self._policy["veto"]):
                opinions[finding.start] = None
            else:
                ranks.sort(key=lambda rank: rank[1] * float(self._policy["rank-cost"]) - rank[0])
                order = [finding.suggestions[n] for _, n in ranks] + finding.suggestions[len(ranks) :]
                opinions[finding.start] = replace(finding, suggestions=order)
        return [opinions.get(finding.start, finding) for finding in findings]

    def findings(self, sentence: Sentence, quick: list[Finding]) -> list[Finding]:
        proposals = self.proposals(sentence, quick)
        accepted = []
        for proposal, ranks in zip(proposals, preferences(self.model, [p.contest for p in proposals]), strict=True):
            needed = float(proposal.rule.spec["judge"]["margin"]) - proposal.head_start
            if ranks[0][0] >= needed:
                least = max(needed, ranks[0][0] - RUNNER_UP_GAP)
                chosen = [proposal.versions[n] for margin, n in ranks[:MAX_SUGGESTIONS] if margin >= least]
                if finding := self._detector.finding(proposal.rule, proposal.match, chosen):
                    tentative = ranks[0][0] < needed + float(self._policy["fluent-margin"])
                    accepted.append((ranks[0][0] + proposal.head_start, replace(finding, tentative=tentative)))
        # Two proposals side by side are two repairs of one error.
        findings: list[Finding] = []
        for _, finding in sorted(accepted, key=lambda pair: -pair[0]):
            if not _is_near(sentence, finding.start, finding.end, findings):
                findings.append(finding)
        return findings

    def proposals(self, sentence: Sentence, quick: list[Finding]) -> list[Proposal]:
        matches = list(self._detector.matches(sentence)) if sentence.kind == "sentence" else []
        if not matches:
            return []
        reading = Reading(sentence, quick)
        pieces, ends = self.model.pieces(reading.text())
        doubts = self._head.doubts(self.model.states([pieces])[0])
        proposals = []
        for rule, match in matches:
            judged, span = rule.spec["judge"], match.span(rule.reference("underline"))
            place = piece_at(ends, reading.offset(sentence.tokens[span.first].start)) if span else None
            if place is None:
                continue
            doubt = float(doubts[place, self._head.kinds.index(judged["suspect"])]) if "suspect" in judged else 0.5
            if doubt >= float(self._policy["least-doubt"]) and (versions := self._detector.versions(rule.fixes, match)):
                start, end, changes = narrow(reading.written, versions, 0)
                if not _is_near(sentence, start + reading.origin, end + reading.origin, quick):
                    contest = Contest(reading.text(), [reading.text((start, end, change)) for change in changes])
                    head_start = float(self._policy["doubt-weight"]) * _log_odds(min(doubt, MAX_DOUBT))
                    proposals.append(Proposal(rule, match, head_start, versions, contest))
        return proposals


def _log_odds(probability: float) -> float:
    return math.log(probability / (1 - probability))


def _is_near(sentence: Sentence, start: int, end: int, findings: list[Finding]) -> bool:
    """Whether the stretch overlaps a finding, or has only space between itself and one."""
    source = sentence.source
    return any(not (source[end : other.start] + source[other.end : start]).strip() for other in findings)
