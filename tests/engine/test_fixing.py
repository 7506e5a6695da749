import re
from itertools import pairwise

from hypothesis import given, settings
from hypothesis import strategies as st

from archipel import Checker, Finding
from archipel.automata.examples import parse_example
from archipel.core.edits import Draft, apply
from archipel.engine.fixing import sure_fixes

texts = st.text("ab \r\né", max_size=12)
changes = st.lists(st.tuples(st.integers(0, 20), st.integers(0, 4), texts), max_size=8)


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
    examples = [example for automaton in checker.workbench.detectors for example in automaton.spec["wrong"]]
    text = "\n\n".join(parse_example(example).text for example in examples)
    fixed = apply(text, sure_fixes(checker, text))
    assert fixed != text
    assert sure_fixes(checker, fixed) == []


@settings(derandomize=True, max_examples=300, deadline=None)
@given(texts, changes)
def test_any_run_of_changes_folds_into_separate_edits_of_the_original(text, changes):
    draft = Draft(text)
    for start, length, new in changes:
        start, end = min(start, len(text)), min(start + length, len(text))
        draft, text = draft.replace((start, end, new)), text[:start] + new + text[end:]
        assert draft.text() == text
        assert all(left[1] < right[0] for left, right in pairwise(draft.edits))


def test_changing_a_word_back_leaves_no_edit():
    assert Draft("one two").replace((0, 3, "three")).replace((0, 5, "one")).edits == ()


def test_offsets_go_both_ways():
    draft = Draft("one two three").replace((4, 7, "twenty"))
    assert [draft.to_original(offset) for offset in (2, 4, 8, 10, 11)] == [2, 4, 4, 7, 8]
    assert draft.from_original(8, 13) == (11, 16)
    assert draft.from_original(0, 7) == (0, 10)
