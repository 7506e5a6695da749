import pytest

from archipel.dictionary.learnt_words import learnt_words
from archipel.dictionary.own_words import load_words

TWO = "He never eat fish. I recieved it."
QUESTION = "They found in the attic two old paintings."


def test_skipping_and_going_back(program, essay):
    editor = program(essay(TWO)).keys("s", "s")
    assert "You skipped 2" in editor.screen()
    assert editor.keys("b", "b", "enter").desk.text == "He never eats fish. I recieved it."


def test_enter_does_not_answer_a_question(program, essay):
    assert program(essay(QUESTION)).keys("enter", "enter", "1").desk.text == QUESTION


def test_not_knowing_explains_the_term_and_leaves_the_question_open(program, essay):
    editor = program(essay(QUESTION))
    explanation = editor.desk.correction.pending[0].question_help[:30]
    assert explanation not in editor.screen()
    assert explanation in editor.keys("?").screen()
    assert editor.keys("y", "enter").desk.text == "They found two old paintings in the attic."


def test_an_own_fix_replaces_the_offered_text_or_edits_it(program, essay):
    editor = program(essay(TWO)).keys("t", "end", "s", "enter", "t", *"got", "enter")
    assert editor.desk.text == "He never eats fish. I got it."


def test_with_hints_the_writer_types_the_fix(program, essay):
    editor = program(essay("He never eat fish."), hints=True)
    assert "eats" not in editor.screen()
    assert "0 left" in editor.keys("enter", *"eats", "enter").screen()


def test_fixing_all(program, essay):
    editor = program(essay("I recieved it. We recieved it.")).keys("a", "enter")
    assert editor.desk.text == "I received it. We received it."


def test_an_added_word_is_known_at_once_and_next_time(program, essay):
    editor = program(essay("The gardner is here. The gardner's hat is red.")).keys("w")
    assert (editor.desk.correction.findings, load_words(None)) == ([], ("gardner",))


def test_a_group_is_switched_off_in_the_checklist(program, essay):
    editor = program(essay(TWO))
    place = [group.name for group in editor.desk.correction.checker.groups()].index("spelling")
    editor.keys("k", *["down"] * place, " ", "escape")
    assert [finding.text for finding in editor.desk.correction.findings] == ["eat"]


def test_free_editing_keeps_line_ends_whole(program, essay):
    path = essay("One.\r\nTwo.\r\n")
    program(path).keys("e", "down", "backspace", " ", "end", "enter", *"Three.", "c-s")
    assert path.read_bytes() == b"One. Two.\r\nThree.\r\n"


def test_a_half_typed_word_is_not_marked(program):
    editor = program(None).keys(*"It is beautifu")
    assert "│ It is" in editor.screen().splitlines()[1]
    assert editor.desk.views[-1].marks() == []
    assert len(editor.keys(" ").desk.views[-1].marks()) == 1


def test_a_refused_change_is_explained(program, essay):
    editor = program(essay("`make` is good.\n", "a.md")).keys("e", "delete")
    assert "cannot hold that change" in editor.screen()


@pytest.mark.parametrize(
    ("keys", "shown"),
    [("d", "manger"), ("c", "eaten"), ("g", "verb"), (["x", *"en revanche", "enter"], "other hand")],
)
def test_aids_open_on_the_word_under_the_cursor_and_close(program, essay, keys, shown):
    editor = program(essay(TWO)).keys(*keys)
    assert shown in editor.screen(80, 200)
    assert "I recieved it" not in editor.screen()
    assert "I recieved it" in editor.keys("escape").screen()


def test_a_problem_word_is_glossed_explained_and_learnt(program, essay):
    editor = program(essay("We met at the library.")).keys("p")
    assert "bibliothèque" in editor.screen()
    assert "0 left" in editor.screen()
    assert "bookshop" in editor.keys("enter").screen()
    editor.keys("escape", "l")
    assert "library" in learnt_words()
