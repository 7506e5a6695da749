import pytest

from archipel.interaction.correction import ChangeRefusedError

QUESTION = "They found in the attic two old paintings."


def texts(findings):
    return [finding.text for finding in findings]


def accept_first(correction):
    correction.accept(correction.pending[0], correction.pending[0].suggestions[0])


def test_a_fix_moves_the_later_findings_and_can_be_undone(correction):
    essay = correction("He never eat fish. I recieved it.")
    accept_first(essay)
    assert essay.text == "He never eats fish. I recieved it."
    assert [(finding.text, finding.start) for finding in essay.pending] == [("recieved", 22)]
    assert essay.undo() == 9
    assert texts(essay.pending) == ["eat", "recieved"]
    assert essay.undo() is None


def test_the_writers_own_fix_is_checked_too(correction):
    essay = correction("He never eat fish.")
    essay.accept(essay.pending[0], "recieves")
    assert texts(essay.pending) == ["recieves"]


def test_yes_offers_the_new_order_and_changes_nothing_yet(correction):
    essay = correction(QUESTION)
    essay.answer(essay.pending[0], True)
    assert (essay.text, essay.pending[0].question) == (QUESTION, None)
    accept_first(essay)
    assert essay.text == "They found two old paintings in the attic."


def test_a_question_is_not_asked_again_after_changes_before_and_inside_it(correction):
    essay = correction(QUESTION)
    essay.answer(essay.pending[0], False)
    essay.type(0, 0, "It was late. ")
    essay.rewrite(0, len(essay.text), essay.text.replace("old", "small"))
    assert essay.checker.check(essay.text)[0].question
    assert essay.findings == []


def test_an_answer_holds_for_its_own_sentence_alone(correction):
    essay = correction(f"{QUESTION} {QUESTION}")
    essay.answer(essay.pending[0], False)
    assert [finding.start > len(QUESTION) for finding in essay.pending] == [True]


def test_no_can_choose_the_other_fix(correction):
    essay = correction("Paul is the more tall.")
    essay.answer(essay.pending[0], False)
    accept_first(essay)
    assert essay.text == "Paul is the tallest."


def test_a_skipped_finding_stays_marked_but_is_not_pending(correction):
    essay = correction("I recieved it. He never eat fish.")
    essay.skip(essay.pending[1])
    accept_first(essay)
    assert (texts(essay.findings), essay.pending) == (["eat"], [])


def test_an_ignored_rule_is_quiet_everywhere_until_undone(correction):
    essay = correction("He never eat fish. She never drink tea. I recieved it.")
    essay.ignore_rule(essay.pending[0])
    assert texts(essay.findings) == ["recieved"]
    essay.undo()
    assert len(essay.findings) == 3


def test_replacing_everywhere_spares_the_right_uses_and_is_one_step(correction):
    text = "He never eat fish. We eat fish. She never eat meat."
    essay = correction(text)
    assert essay.replace_everywhere(essay.pending[0], "eats") == 2
    assert essay.text == "He never eats fish. We eat fish. She never eats meat."
    essay.undo()
    assert essay.text == text


@pytest.mark.parametrize(("fix", "capital"), [("because", "Because"), ("as", "As")])
def test_replacing_everywhere_keeps_capitals(correction, fix, capital):
    essay = correction("I left becuase it rained. Becuase it rained, I left.")
    essay.replace_everywhere(essay.pending[0], fix)
    assert essay.text == f"I left {fix} it rained. {capital} it rained, I left."


def test_typing_is_undone_word_by_word(correction):
    essay = correction("")
    for place, letter in enumerate("good day"):
        essay.type(place, place, letter)
    essay.undo()
    assert essay.text == "good "


def test_groups_go_off_and_on_even_when_only_some_were_asked_for(correction):
    essay = correction("He never eat fish. I recieved it.", only=("spelling",))
    essay.switch_groups(on=["agreement"], off=["spelling"])
    assert texts(essay.findings) == ["eat"]


def test_a_group_goes_off_with_those_of_its_rules_that_were_asked_for_by_name(correction):
    essay = correction("He never eat fish.", enable=("third-person-s",))
    essay.switch_groups(on=[], off=["agreement"])
    assert essay.findings == []
    essay.switch_groups(on=["agreement"], off=[])
    assert texts(essay.findings) == ["eat"]


def test_markup_between_two_changes_of_a_sentence_stays(correction):
    essay = correction("# Food\n\nHe eat **fresh** fish at [home](a.html) evry day.\n", "essay.md")
    essay.rewrite(0, len(essay.text), essay.text.replace("eat", "eats").replace("evry", "every"))
    assert essay.data() == b"# Food\n\nHe eats **fresh** fish at [home](a.html) every day.\n"


def test_an_off_switch_still_holds_after_the_text_before_it_has_grown(correction):
    essay = correction(
        "Hi.\n\n<!-- archipel: off -->\n\nHe never eat.\n\n<!-- archipel: on -->\n\nI recieved it.\n", "a.md"
    )
    essay.type(0, 0, "This is a rather long new sentence. ")
    assert texts(essay.findings) == ["recieved"]


def test_a_change_that_would_remove_code_is_refused(correction):
    essay = correction("Run `make` now.\n", "essay.md")
    with pytest.raises(ChangeRefusedError):
        essay.type(4, 5, "")
    assert (essay.data(), essay.undo()) == (b"Run `make` now.\n", None)
