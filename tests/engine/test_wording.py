import pytest

from archipel import Checker

RULE = """\
group: trials
automata:
  - id: {id}
    match: "verb:@VERB[lemma=run]"
    fix: "{{verb form=past}}"
    message: {message}
    wrong: ["We [run → ran] home."]
    right: [We walk home.]
"""


@pytest.fixture
def message(tmp_path):
    def of(template, id="trial", **settings):
        (tmp_path / "mine.yaml").write_text(RULE.format(id=id, message=template), encoding="utf-8")
        (finding,) = Checker(rules=tmp_path, only="trials", **settings).check("We run home.")
        return finding.message

    return of


@pytest.mark.parametrize(
    ("template", "hint"),
    [
        ("Write {verb form=past}, not {verb}.", "Write …, not run."),
        ("Schreibe „ran“ statt „{verb}“.", "Schreibe „…“ statt „run“."),
        ("The rule ran over “{verb}”.", "The rule ran over “run”."),
    ],
)
def test_a_hint_masks_the_values_that_give_the_fix_away(message, template, hint):
    assert message(template, hints=True) == hint


def test_a_message_falls_back_on_english(message):
    assert message("Look at {verb}.", explain_in="fr") == "Look at run."
    assert message('{en: "Look at {verb}.", fr: "Voir {verb form=ing}."}', explain_in="fr") == "Voir running."


def test_an_automaton_that_shadows_a_shipped_one_does_not_get_its_translation(message):
    assert message("Mine.", id="third-person-s", explain_in="fr") == "Mine."


def test_stored_values_give_the_message_in_another_language(checker):
    ((finding, values),) = checker.check_with_values("He eat fish.")
    french = checker.changed(explain_in="fr")
    assert french.message(finding.rule, values) == french.check("He eat fish.")[0].message != finding.message
    assert french.message(finding.rule, {}) is french.message("gone", values) is None
