"""The one step that decides: from evidence to two chances, from those to a level, and which of overlapping ones stays.

A rule's declared level is a ceiling. Of candidates that overlap, one with precedence stays, then the surest, then the
highest priority, then a table's row, then the longest match.
"""

from collections.abc import Callable, Iterable, Mapping
from math import inf
from pathlib import Path
from typing import NamedTuple

from archipel.core import candidate as named
from archipel.core.candidate import Candidate
from archipel.core.finding import LEVELS
from archipel.core.rules import RuleInfo
from archipel.resources.disk_cache import cached_yaml
from archipel.resources.packs import Language

POLICY = Path(__file__).with_suffix(".yaml")


class Chances(NamedTuple):
    error: float  # that this is an error
    first_fix: float  # that the first edit is right


class Choice(NamedTuple):
    candidate: Candidate
    level: str
    origin: int = 0  # where its sentence starts in the text


class Chooser:
    def __init__(self, language: Language, rules: Mapping[str, RuleInfo]) -> None:
        self._rules = rules
        policy = cached_yaml(POLICY) | (language.yaml(POLICY.name) if language.has(POLICY.name) else {})
        self._policy = {name: float(value) for name, value in policy.items()}

    def chances(self, candidate: Candidate) -> Chances:
        evidence, policy = candidate.evidence, self._policy
        error = evidence[named.PRIOR]
        first_fix = evidence.get(named.FIRST_FIX, error)
        if evidence.get(named.MOVES_WORDS):
            first_fix = min(first_fix, policy["moved-fix"])
        if evidence.get(named.PREFERENCE, 0) < -policy["veto"] and not evidence.get(named.NON_WORD):
            error = 0
        if evidence.get(named.FLUENT_TEXT) and evidence.get(named.SPARE_MARGIN, inf) < policy["fluent-margin"]:
            error = 0
        if named.SPOTTED in evidence and not self._is_spotted_surely(evidence):
            error = 0
        is_fluent = evidence.get(named.FLUENT_TEXT, 0) >= policy["plainly-fluent"]
        if (is_fluent and named.LEARNERS_ONLY in evidence) or self._is_a_term(evidence, is_fluent):
            error = 0
        return Chances(error * evidence.get(named.TEXT_AGREES, 1), first_fix)

    def _is_spotted_surely(self, evidence: dict[str, float]) -> bool:
        policy, chance = self._policy, evidence[named.SPOTTED]
        if named.PREFERENCE in evidence:
            chance += policy["preference-weight"] * (evidence[named.PREFERENCE] - policy["even-preference"])
        needed = policy["fluent-spotted"] if evidence.get(named.FLUENT_TEXT) else 0
        return chance >= max(needed, evidence[named.CHANCE_NEEDED])

    def _is_a_term(self, evidence: dict[str, float], is_fluent: bool) -> bool:
        if named.NEAR_WORD not in evidence:
            return False
        policy, may_stand = self._policy, evidence[named.AS_IT_STANDS]
        is_far, is_repeated = evidence[named.NEAR_WORD] < policy["common-word"], evidence.get(named.USES, 1) > 1
        if is_fluent and is_far:
            return is_repeated or may_stand >= policy["term-in-fluent-text"]
        return (is_fluent or (is_repeated and is_far)) and may_stand >= policy["term"]

    def level(self, candidate: Candidate) -> str | None:
        """None for silence."""
        (error, first_fix), policy = self.chances(candidate), self._policy
        ceiling = self._rules[candidate.rule].level
        if ceiling == "sure" and error >= policy["sure"] and first_fix >= policy["sure-fix"]:
            return "sure"
        if ceiling != "question" and error >= policy["likely"]:
            return "likely"
        return "question" if candidate.question and error >= policy["question"] else None

    def choose(
        self, candidates: Iterable[Candidate], origin: int = 0, wanted: Callable[[Choice], bool] | None = None
    ) -> list[Choice]:
        """Of one sentence, in its order. One that is not `wanted` hides no other."""
        choices = [Choice(candidate, level, origin) for candidate in candidates if (level := self.level(candidate))]
        if wanted:
            choices = list(filter(wanted, choices))
        if len(choices) < 2:
            return choices
        kept: list[Choice] = []
        for choice in sorted(choices, key=_strength, reverse=True):
            if not any(choice.candidate.excludes(other.candidate) for other in kept):
                kept.append(choice)
        return sorted(kept, key=lambda choice: choice.candidate.start)


def _strength(choice: Choice) -> tuple[float, ...]:
    get, sureness = choice.candidate.evidence.get, -LEVELS.index(choice.level)
    return get(named.PRECEDENCE, 0), sureness, get(named.PRIORITY, 0), get(named.TABLE_ROW, 0), get(named.ARCS, 0)
