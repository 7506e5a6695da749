import re
from itertools import pairwise

from hypothesis import given, settings
from hypothesis import strategies as st

from archipel import Checker, Finding
from archipel.automata.examples import parse_example
from archipel.fixing import apply, sure_fixes


class Rewriter:
    """Stands for a checker whose fixes uncover further errors."""

    def __init__(self, **fixes):
        self.fixes = fixes

    def check(self, text, fragments):
        same = {"rule": "r", "group": "g", "level": "sure", "message": "", "type": "t", "topic": "t"}
        return [
            Finding(start=found.start(), end=found.end(), suggestions=[self.fixes[found[0]]], **same)
            for found in re.finditer("|".join(self.fixes), text)
        ]


@settings(max_examples=300, derandomize=True, database=None)
@given(st.text("abcd ", max_size=6))
def test_edits_of_several_rounds_are_given_against_the_original(text):
    rewriter = Rewriter(ab="c", cc="ddd", dd="e", ec="")
    edits = sure_fixes(rewriter, text)
    assert all(one[1] <= other[0] for one, other in pairwise(edits))
    assert rewriter.check(apply(text, edits), ()) == []


def test_a_fix_inside_an_earlier_fix_is_merged_with_it():
    assert sure_fixes(Rewriter(ab="c", cc="d"), "x abc y") == [(2, 5, "d")]


def test_a_refused_finding_is_left():
    assert sure_fixes(Rewriter(a="b"), "a a", keep=lambda finding: finding.start > 0) == [(2, 3, "b")]


def test_fixing_twice_changes_nothing_the_second_time():
    checker = Checker()
    examples = [example for automaton in checker.pipeline.rulebook.detectors for example in automaton.spec["wrong"]]
    text = "\n\n".join(parse_example(example).text for example in examples)
    fixed = apply(text, sure_fixes(checker, text))
    assert fixed != text
    assert sure_fixes(checker, fixed) == []
