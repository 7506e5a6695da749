"""Every shipped automaton passes its own examples."""

from functools import cache

import pytest

from archipel import Checker
from archipel.resources.data_files import read_yaml, yaml_files
from archipel.resources.packs import SHIPPED, find_language, languages

FILES = [
    path.relative_to(SHIPPED).as_posix()
    for pattern in ("*/islands", "*/rules", "*/l1/*/rules")
    for folder in sorted(SHIPPED.glob(pattern))
    for path in yaml_files(folder)
]
checker_for = cache(Checker)


@pytest.mark.parametrize("file", FILES)
def test_the_examples_of_each_automaton_hold(file):
    lang, folder, *rest = file.split("/")
    checker = checker_for(lang, rest[0] if folder == "l1" else None)
    automata = [a for a in checker.workbench.automata.values() if a.path == str(SHIPPED / file)]
    assert automata
    assert [
        f"{automaton.id}: {problem}" for automaton in automata for problem in checker.workbench.failures(automaton)
    ] == []


@pytest.mark.parametrize("lang", languages())
def test_each_automaton_is_in_a_described_group(lang):
    groups = read_yaml(find_language(lang).path() / "groups.yaml")
    automata = checker_for(lang).workbench.detectors
    assert [a.id for a in automata if a.group not in groups] == []


@pytest.mark.parametrize("lang", languages())
def test_there_are_fewer_than_ten_question_patterns(lang):
    assert len(read_yaml(find_language(lang).path() / "questions.yaml")) < 10
