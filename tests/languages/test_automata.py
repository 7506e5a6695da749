"""Every shipped automaton passes its own examples, and they prove each of its exceptions."""

import json
import re
from collections import defaultdict
from dataclasses import replace

import pytest

from archipel import Checker
from archipel.resources.packs import find_language, languages


def test_the_examples_of_each_automaton_hold(its_checker, its_automata):
    failures = [f"{one.id}: {problem}" for one in its_automata for problem in its_checker.workbench.failures(one)]
    assert not failures, "\n".join(failures)


def silent_sentences(automaton):
    examples = [entry["example"] for entry in automaton.spec.get("unless", ()) if "example" in entry]
    return list(dict.fromkeys([*automaton.spec["right"], *examples]))


def correct_sentences(automaton):
    """An exception's example with [marked words] has an error, which this automaton would mend wrongly."""
    return [text for text in silent_sentences(automaton) if text in automaton.spec["right"] or "[" not in text]


def test_a_right_example_is_silent_under_the_whole_checker(its_checker, its_detectors):
    default = its_checker.changed(l1="default") if its_checker.settings.l1 is None else its_checker
    texts = [(automaton.id, text) for automaton in its_detectors for text in correct_sentences(automaton)]
    alarms = [f"{name}: {text!r} gets {found.rule}" for name, text in texts for found in default.check(text)]
    assert not alarms, "\n".join(alarms)


def unneeded_exceptions(checker, automaton):
    """An exception is needed if one of the examples would get a finding, but for it alone."""
    bare = replace(automaton, spec={key: value for key, value in automaton.spec.items() if key != "unless"}, _rules={})
    detector, needed = checker._pipeline.detector_of([bare]), set()
    for sentence in checker.analyse(re.sub(r"[][]", "", "\n\n".join(silent_sentences(automaton)))):
        for rule, match in detector.matches(sentence):
            exceptions = automaton.rule(automaton.rows.index(rule.row)).exceptions
            holding = [number for number, exception in enumerate(exceptions) if exception.holds(match)]
            if len(holding) == 1 and detector.candidate(rule, match):
                needed.update(holding)
    return [
        exception.describe() for number, exception in enumerate(automaton.rule(0).exceptions) if number not in needed
    ]


def test_each_exception_has_an_example_that_needs_it(its_checker, its_detectors):
    guarded = [automaton for automaton in its_detectors if automaton.spec.get("unless")]
    unneeded = [f"{one.id}: {why}" for one in guarded for why in unneeded_exceptions(its_checker, one)]
    assert not unneeded, "\n".join(["delete these exceptions, or give each an `example`:", *unneeded])


@pytest.mark.parametrize("lang", languages())
def test_each_automaton_is_in_a_described_group_and_has_a_kind_and_a_page(lang):
    groups = find_language(lang).yaml("groups.yaml")
    rules = Checker(lang).workbench.rules.values()
    assert [rule.id for rule in rules if rule.group not in groups or rule.type == "other" or not rule.topic] == []


@pytest.mark.parametrize("lang", languages())
def test_there_are_fewer_than_ten_question_patterns(lang):
    assert len(find_language(lang).yaml("questions.yaml")) < 10


def test_no_automaton_patches_another_from_a_negative_priority(its_detectors):
    yielding = {automaton.id for automaton in its_detectors if int(automaton.spec.get("priority", 0)) < 0}
    assert yielding <= {"fr-guillemets"}  # which covers a whole quotation


@pytest.mark.parametrize(("lang", "l1"), [("en", "fr"), ("fr", "en")])
def test_no_exception_is_written_twice(lang, l1):
    """One that two automata need has a name."""
    users = defaultdict(list)
    for automaton in Checker(lang, l1).workbench.detectors:
        for entry in automaton.spec.get("unless", ()):
            tests = {key: value for key, value in entry.items() if key not in ("why", "example")}
            if "use" not in tests:
                users[json.dumps(tests, sort_keys=True)].append(automaton.id)
    twice = [f"{', '.join(names)}: {tests}" for tests, names in users.items() if len(names) > 1]
    assert not twice, "\n".join(twice)
