"""The whole checker, on short sentences with one error or none."""

import re
from pathlib import Path

import pytest

from archipel import Checker
from archipel.core.edits import apply

MARK = re.compile(r"\[([^][→]*)→([^][]*)\]")
LINES = (Path(__file__).parent / "cases" / "english.txt").read_text(encoding="utf-8").splitlines()
CASES = [line for line in LINES if line and not line.startswith("#")]


@pytest.fixture(scope="module")
def checker():
    return Checker("en", "fr")


def is_mended(checker, case):
    text = MARK.sub(r"\1", case)
    findings = checker.check(text)
    if len(findings) != 1:
        return False
    found = findings[0]
    offered = {apply(text, [(found.start, found.end, fix)]) for fix in found.suggestions[:3]}
    return any(MARK.sub(right, case) in offered for right in MARK.search(case)[2].split("|"))


def test_an_error_gives_one_finding_with_the_fix_among_its_first_three(checker):
    errors = [case for case in CASES if MARK.search(case)]
    assert errors
    assert [case for case in errors if not is_mended(checker, case)] == []


def test_a_correct_sentence_that_looks_like_an_error_raises_nothing(checker):
    correct = [case for case in CASES if not MARK.search(case)]
    assert correct
    assert [case for case in correct if checker.check(case)] == []
