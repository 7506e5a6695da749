from dataclasses import replace

import pytest

from archipel.core.candidate import Candidate
from archipel.core.finding import LEVELS
from archipel.core.rules import RuleInfo
from archipel.engine.choosing import Chooser
from archipel.engine.fluency import Fluency
from archipel.resources.packs import find_language

CHOOSER = Chooser(find_language("en"), {level: RuleInfo(level, "g", "t", "", level, {}) for level in LEVELS})


def candidate(ceiling="sure", start=0, question="", **evidence):
    named = {"prior": 0.99} | {name.replace("_", "-"): value for name, value in evidence.items()}
    return Candidate(rule=ceiling, start=start, end=start + 2, edits=(), values={}, evidence=named, question=question)


@pytest.mark.parametrize(
    ("given", "level"),
    [
        ({}, "sure"),
        ({"ceiling": "likely"}, "likely"),
        ({"ceiling": "question", "question": "means"}, "question"),
        ({"first_fix": 0.5}, "likely"),
        ({"moves_words": 1}, "likely"),
        ({"prior": 0.8}, "likely"),
        ({"prior": 0.5}, None),
        ({"prior": 0.5, "question": "means"}, "question"),
        ({"prior": 0.1, "question": "means"}, None),
        ({"preference": -9}, None),
        ({"preference": -9, "non_word": 1}, "sure"),
    ],
)
def test_evidence_decides_the_level_up_to_the_rules_own(given, level):
    assert CHOOSER.level(candidate(**given)) == level


@pytest.mark.parametrize(
    ("stronger", "weaker"),
    [
        ({"precedence": 1, "prior": 0.8}, {}),
        ({}, {"prior": 0.8, "priority": 5}),
        ({"priority": 1}, {"table_row": 1}),
        ({"table_row": 1}, {"arcs": 9}),
        ({"arcs": 3}, {"arcs": 2}),
    ],
)
def test_of_overlapping_candidates_one_stays(stronger, weaker):
    one, other, apart = candidate(start=1, **stronger), candidate(**weaker), candidate(start=3)
    assert [choice.candidate for choice in CHOOSER.choose([apart, other, one])] == [one, apart]


def test_a_candidate_that_is_not_wanted_hides_no_other():
    hidden = candidate("likely")
    (choice,) = CHOOSER.choose([candidate(), hidden], wanted=lambda choice: choice.level == "likely")
    assert choice.candidate == hidden


@pytest.mark.parametrize(("words", "errors", "kept"), [(40, 0, 2), (300, 3, 2), (300, 2, 1)])
def test_a_fluent_writer_is_spared_what_the_model_barely_prefers(words, errors, kept):
    proposed = [candidate("likely", spare_margin=1), candidate("likely", start=5, spare_margin=9)]
    found = Fluency(CHOOSER).review(None, [words], [proposed, *[[candidate()]] * errors])
    assert len(CHOOSER.choose(found[0])) == kept


@pytest.mark.parametrize(("rereads", "slip", "kept"), [(0, "sure", [0, 5]), (1, "sure", [5]), (1, "likely", [0])])
def test_of_a_slip_and_a_finding_that_rests_on_its_word_only_the_stronger_stays(rereads, slip, kept):
    grammar = replace(candidate("likely", priority=1), grounds=(0, 5))
    chosen = CHOOSER.choose([grammar, candidate(slip, start=5, rereads=rereads)])
    assert [choice.candidate.start for choice in chosen] == kept
