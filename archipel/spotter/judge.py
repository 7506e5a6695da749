"""Weighs what the quick check found in a sentence, and what the automata with `alternatives` propose.

One pass of the model over the sentence lets the head say where it suspects which kind of error. Only there are an
automaton's alternatives written out and compared with what the writer put.
"""

import math
import re
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from archipel.automata.automaton import Rule
from archipel.automata.detector import Detector
from archipel.automata.fixes import narrow
from archipel.automata.matcher import Match
from archipel.core.candidate import OF_MODEL, PRECEDENCE, PREFERENCE, READ, SPARE_MARGIN, SUSPECTED, Candidate
from archipel.core.edits import Edit, apply
from archipel.core.errors import ArchipelError, either
from archipel.core.sentence import OPAQUE, Sentence
from archipel.resources.packs import Language
from archipel.spotter.head import Head, piece_at
from archipel.spotter.model import LanguageModel
from archipel.spotter.preference import Contest, preferences
from archipel.spotter.source import model_folder, read_config

_SPACE = re.compile(r"\s")
_UNREADABLE = re.compile(f"[{OPAQUE}\ud800-\udfff]")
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
        raise ArchipelError(
            "no-head",
            "{name}: Archipel has no head for this model; use a copy of {names}",
            name=name,
            names=either(models),
        )
    model, head = LanguageModel(folder, threads=1), Head(language.path(f"models/{heads[0]}"))
    if not head.fits(model.states([model.pieces("")[0]])[0]):
        raise ArchipelError(
            "other-model-size", "{name}: the model has another size than {names}", name=name, names=either(models)
        )
    return model, head


class Proposal(NamedTuple):
    rule: Rule
    match: Match
    head_start: float  # what the head's doubt adds to the margin
    versions: list[str]  # of the writer's sentence
    contest: Contest  # the same, as the model reads them


class Reading:
    """A sentence as the model reads it: with the quick fixes made, so that known errors do not mislead it."""

    def __init__(self, sentence: Sentence, known: list[Candidate]) -> None:
        self.origin = sentence.start
        self.written = sentence.source[sentence.start : sentence.end]
        self.edits = [(one.start, one.end, one.edits[0]) for one in known if one.edits and not one.question]

    def text(self, *changes: Edit) -> str:
        """Each of `changes` takes the place of a quick fix with the same span."""
        edits = {edit[:2]: edit for edit in (*self.edits, *changes)}
        text = apply(self.written, edits.values())
        return _UNREADABLE.sub("X", _SPACE.sub(" ", text)).replace("’", "'")

    def offset(self, position: int) -> int:
        position -= self.origin
        return position + sum(len(new) - (end - start) for start, end, new in self.edits if end <= position)


class Judge:
    """`known` are the candidates that stand in the sentence so far, none overlapping."""

    def __init__(self, language: Language, name: str | None, detector: Detector) -> None:
        self.model, self._head = _load(language, name)
        self._policy = language.yaml("judge/judge.yaml")
        self._detector = detector

    def weigh(self, sentence: Sentence, known: list[Candidate], doubtful: list[Candidate]) -> list[Candidate]:
        """The doubtful ones with the model's preference as evidence, and their first edits in its order."""
        reading, contests = Reading(sentence, known), []
        for one in doubtful:
            versions = [reading.text((one.start, one.end, new)) for new in one.edits[: int(self._policy["rank"])]]
            contests.append(Contest(reading.text((one.start, one.end, reading.written[one.start : one.end])), versions))
        weighed = []
        for one, ranks in zip(doubtful, preferences(self.model, contests), strict=True):
            order = sorted(ranks, key=lambda rank: rank[1] * float(self._policy["rank-cost"]) - rank[0])
            edits = (*(one.edits[number] for _, number in order), *one.edits[len(ranks) :])
            weighed.append(replace(one, edits=edits).with_evidence({PREFERENCE: ranks[0][0]}))
        return weighed

    def propose(self, sentence: Sentence, known: list[Candidate]) -> list[Candidate]:
        proposals = self._proposals(sentence, known)
        accepted = []
        for proposal, ranks in zip(proposals, preferences(self.model, [p.contest for p in proposals]), strict=True):
            needed = float(proposal.rule.spec["judge"]["margin"]) - proposal.head_start
            if ranks[0][0] >= needed:
                least = max(needed, ranks[0][0] - RUNNER_UP_GAP)
                chosen = [proposal.versions[n] for margin, n in ranks[:MAX_SUGGESTIONS] if margin >= least]
                if found := self._detector.candidate(proposal.rule, proposal.match, chosen):
                    evidence = {SPARE_MARGIN: ranks[0][0] - needed, PRECEDENCE: OF_MODEL}
                    accepted.append((ranks[0][0] + proposal.head_start, found.with_evidence(evidence)))
        # Two proposals side by side are two repairs of one error.
        apart: list[Candidate] = []
        written = sentence.source[sentence.start : sentence.end]
        for _, found in sorted(accepted, key=lambda pair: -pair[0]):
            if not any(other.is_near(written, found.start, found.end) for other in apart):
                apart.append(found)
        return apart

    def _proposals(self, sentence: Sentence, known: list[Candidate]) -> list[Proposal]:
        matches = list(filter(_is_open, self._detector.matches(sentence))) if sentence.kind == "sentence" else []
        if not matches:
            return []
        reading = Reading(sentence, known)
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
                if not any(other.is_near(reading.written, start, end) for other in known):
                    contest = Contest(reading.text(), [reading.text((start, end, change)) for change in changes])
                    head_start = float(self._policy["doubt-weight"]) * _log_odds(min(doubt, MAX_DOUBT))
                    proposals.append(Proposal(rule, match, head_start, versions, contest))
        return proposals


def _is_open(matched: tuple[Rule, Match]) -> bool:
    """What the small spotter has read and does not doubt is left alone, except by a user's own automaton."""
    rule, match = matched
    tokens = match.sentence.tokens[match.first : match.last + 1]
    return rule.automaton.is_own or any(SUSPECTED in token.marks or READ not in token.marks for token in tokens)


def _log_odds(probability: float) -> float:
    return math.log(probability / (1 - probability))
