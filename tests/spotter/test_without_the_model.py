import pytest

from archipel import ArchipelError, Checker

JUDGED = """\
group: trials
automata:
  - id: trial
    type: preposition
    topic: prepositions
    match: "@at"
    alternatives: [in, on]
    judge: {suspect: wrong-preposition, margin: 3}
    message: {en: Wrong.}
    wrong: ["It is [at → in] my bag."]
    right: [It is at home.]
"""


def test_a_missing_extra_names_the_command_that_installs_it(refusal, monkeypatch):
    monkeypatch.setattr("importlib.util.find_spec", lambda _: None)
    assert 'pip install ".[deep]"' in refusal()


def test_without_the_judge_its_automata_are_silent(tmp_path):
    (tmp_path / "mine.yaml").write_text(JUDGED, encoding="utf-8")
    assert Checker(rules=tmp_path, only="trials").check("It is at my bag.") == []


def test_a_profile_may_name_a_judged_automaton_outside_deep_mode():
    assert Checker(disable="deep-wrong-preposition").check("It is in my bag.") == []


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("wrong-preposition", "wrong-prep", "nearest: 'wrong-preposition'"),
        ("margin: 3", "margin: high", "takes a number"),
        (", margin: 3", "", "needs a `margin`"),
        ("alternatives", "fix", "`alternatives` is missing"),
        ("    message", "    level: sure\n    message", "is `likely`"),
    ],
)
def test_a_mistake_in_a_judged_automaton_is_reported(tmp_path, old, new, said):
    (tmp_path / "mine.yaml").write_text(JUDGED.replace(old, new), encoding="utf-8")
    with pytest.raises(ArchipelError, match=said):
        Checker(rules=tmp_path)
