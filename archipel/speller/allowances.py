"""What speaks for leaving an unknown word alone: it may be a name, a term or a new derivative."""

from functools import cached_property

from archipel.core.candidate import AS_IT_STANDS, NEAR_WORD
from archipel.dictionary import Lexicon
from archipel.speller.data import SpellingData
from archipel.speller.guess import FUSED_WORDS
from archipel.speller.ranking import Ranker, Verdict
from archipel.speller.suspects import Suspect


class Allowances:
    def __init__(self, data: SpellingData, lexicon: Lexicon, ranker: Ranker) -> None:
        self._data = data
        self._lexicon = lexicon
        self._ranker = ranker

    def may_be_right(self, suspect: Suspect, verdict: Verdict) -> bool:
        limits = self._data["speller"]["leave-alone"]
        use = "in-use" if verdict.in_use else "never-seen"
        limit = limits[suspect.shape][use]
        best = verdict.ranked[0][1] if verdict.ranked else None
        if best and suspect.shape == "lower" and self._ranker.is_translation(best):
            return False
        if best and suspect.shape in ("capital", "upper") and best.zipf < float(limits["rarest-fix-of-a-name"]):
            return best.rule is None or verdict.right_as_it_stands >= float(limit)
        if verdict.well_formed and (best is None or best.rule in (None, FUSED_WORDS)):
            if not (best and self._ranker.is_close(suspect.text, best)):
                return True
            limit = limits["likely-word"]
        elif verdict.in_use and best and not best.rule and not self._ranker.is_close(suspect.text, best):
            limit = limits["likely-word"]
        if "with-no-likely-fix" in limits and not self._ranker.has_likely_fix(suspect.text, verdict.ranked):
            if not set(suspect.text.lower()).issubset(self._data["speller"]["letters"] + "'"):
                return True
            limit = limits["with-no-likely-fix"].get(suspect.shape, {}).get(use, limit)
        return verdict.right_as_it_stands >= float(limit)

    def signs_of_a_term(self, suspect: Suspect, verdict: Verdict) -> dict[str, float]:
        near = [guess.zipf for _, guess in verdict.ranked[:3] if self._ranker.is_explained(suspect.text, guess)]
        return {NEAR_WORD: max(near, default=0), AS_IT_STANDS: verdict.right_as_it_stands}

    @cached_property
    def terms(self) -> frozenset[str]:
        listed = [
            (lemma, category) for category, words in self._data.get("terms", {}).items() for lemma in words.split()
        ]
        return frozenset(form for lemma, category in listed for form, _ in self._lexicon.regular_forms(lemma, category))
