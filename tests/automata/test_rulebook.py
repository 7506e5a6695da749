import pytest

from archipel import ArchipelError, Checker


@pytest.mark.parametrize("taken", ["third-person-s", "spelling-french-pattern"])
def test_a_users_automaton_shadows_the_shipped_rule_of_its_id(automaton, checker, taken):
    text = "He eat fish at this adress."
    mine = Checker(rules=automaton("@fish", id=taken, fix="meat").path)
    assert taken in [finding.rule for finding in checker.check(text)]
    assert [(one.text, one.group) for one in mine.check(text) if one.rule == taken] == [("fish", "trials")]


def test_an_id_that_a_pass_has_leaves_the_islands_alone(automaton, checker):
    taken = next(name for name, one in checker.workbench.automata.items() if one.spec.get("build") == "VG")
    mine = Checker(rules=automaton("@fish", id=taken, fix="meat").path)
    assert [one.text for one in mine.check("He eat fish.")] == ["eat", "fish"]


def test_two_of_the_users_automata_may_not_share_an_id(automaton):
    with pytest.raises(ArchipelError, match="already used at"):
        Checker(rules=[automaton("@fish").path, automaton("@meat").path])


def test_a_files_own_names_win_over_shared_ones(automaton):
    own = {"classes": {"human": "robot"}, "patterns": {"subject": "the"}}
    assert automaton("<subject> @[human]", own).spans("The robot met the doctor and a robot.") == ["The robot"]


def test_type_and_topic_may_be_left_out(tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_text("{group: mine, automata: [{id: a, match: '@fish', message: No., wrong: '[fish]', right: meat}]}")
    assert [(one.type, one.topic) for one in Checker(rules=path).check("I like fish.")] == [("other", "")]


def test_a_fix_makes_with_a_helping_word_the_degree_that_a_word_lacks(automaton):
    text = "It is expensive than that, and cheap than this."
    assert automaton("word:@ADJ before(than)", fix="{word degree=comparative}").fixed(text) == (
        "It is more expensive than that, and cheaper than this."
    )
    assert automaton("word:@ADJ before(than)", fix="{word degree=comparative one-word=yes}").spans(text) == ["cheap"]
