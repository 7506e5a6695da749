"""Every shipped automaton passes its own examples."""

from functools import cache

import pytest

from archipel import Checker
from archipel.engine.rule_examples import failures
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
    automata = [a for a in checker.pipeline.rulebook.automata.values() if a.path == str(SHIPPED / file)]
    assert automata
    assert [f"{automaton.id}: {problem}" for automaton in automata for problem in failures(checker, automaton)] == []


@pytest.mark.parametrize("lang", languages())
def test_each_automaton_is_in_a_described_group_and_speaks_both_languages(lang):
    groups = read_yaml(find_language(lang).path() / "groups.yaml")
    automata = checker_for(lang).pipeline.rulebook.detectors
    assert [a.id for a in automata if a.group not in groups or set(a.spec["message"]) != {"en", "fr"}] == []


@pytest.mark.parametrize("lang", languages())
def test_there_are_fewer_than_ten_question_patterns(lang):
    assert len(read_yaml(find_language(lang).path() / "questions.yaml")) < 10
