"""What was released keeps its name: a rule that is merged away stays as an alias, in the same group."""

from pathlib import Path

import pytest

from archipel import Checker
from archipel.resources.data_files import read_yaml

RELEASED = read_yaml(Path(__file__).parents[1] / "formats" / "names-1.yaml")


@pytest.mark.parametrize(("lang", "l1"), [("en", "fr"), ("fr", "en")])
def test_each_released_id_names_a_rule_or_branch_of_its_group(lang, l1, fake_judge):
    rules = Checker(lang, l1, deep=lang == "en").workbench.rules.values()
    known = [(rule.group, name) for rule in rules for name in (rule.id, *rule.aliases)]
    released = {(group, name) for group, names in RELEASED[lang]["groups"].items() for name in names.split()}
    assert sorted(released.difference(known)) == []


def test_an_id_that_was_split_still_switches_the_part_that_moved():
    checker, text = Checker(l1=None), "She takes care about her brother."
    assert [finding.rule for finding in checker.check(text)] == ["preposition-in-verb-phrase"]
    assert checker.changed(disable="preposition-after-object").check(text) == []


@pytest.mark.parametrize("lang", RELEASED)
def test_the_names_that_users_automata_may_use_are_all_there(lang):
    vocabulary = Checker(lang).workbench.vocabulary
    known = {
        "patterns": vocabulary.shared_patterns,
        "classes": vocabulary.dictionary.class_names,
        "topics": vocabulary.topics,
        "types": vocabulary.types,
        "questions": vocabulary.questions,
    }
    assert [name for kind, names in known.items() for name in RELEASED[lang][kind].split() if name not in names] == []
