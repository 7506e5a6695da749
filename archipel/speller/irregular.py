"""A regular ending on an irregular verb can stand for two forms, and the words before it tell which.

The pairs that the ranking is fitted on are mostly slips, so it favours a near word (derived for drived) and the
commoner form (chosen for choosed). Here the form that the grammar calls for goes first.
"""

from archipel.dictionary import Lexicon
from archipel.speller.guess import IRREGULAR_FORM, Guess
from archipel.speller.suspects import Suspect

Ranked = list[tuple[float, Guess]]
CONTENDERS = 3


def expected_form_first(ranked: Ranked, suspect: Suspect, forms: dict[str, str], lexicon: Lexicon) -> Ranked:
    """`forms` gives the `auxiliaries`, as facts, and the feature wanted `after-one` and `otherwise`."""
    before = [word for word in suspect.neighbours[:2] if word]
    follows_auxiliary = any(not word.facts.isdisjoint(forms["auxiliaries"].split()) for word in before)
    wanted = forms["after-one" if follows_auxiliary else "otherwise"]
    for place, (_, candidate) in enumerate(ranked[:CONTENDERS] if before else ()):
        if candidate.rule == IRREGULAR_FORM and any(wanted in r.features for r in lexicon.readings(candidate.text)):
            # Where this overrules the ranking, it is never sure.
            chance = ranked[0][0] if place == 0 else min(ranked[0][0], 0.5)
            return [(chance, candidate), *ranked[:place], *ranked[place + 1 :]]
    return ranked
