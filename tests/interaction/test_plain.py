import io

import pytest

from archipel.cli.main import run


@pytest.fixture
def dialogue(monkeypatch, capsys, tmp_path):
    monkeypatch.chdir(tmp_path)

    def talk(answers, *arguments):
        monkeypatch.setattr("sys.stdin", io.StringIO("".join(f"{answer}\n" for answer in answers)))
        return run(["edit", *map(str, arguments)]), capsys.readouterr().out

    return talk


def test_a_whole_correction_through_a_pipe(dialogue, essay):
    path = essay("He never eat fish.\n\nThey found in the attic two old paintings.\n")
    status, said = dialogue(["1", "yes", "1", "save", "q"], "--plain", path)
    assert "Line 3: They found [in the attic two old paintings]." in said
    assert (status, "\x1b" in said) == (0, False)
    assert path.read_text() == "He never eats fish.\n\nThey found two old paintings in the attic.\n"


def test_a_sentence_is_retyped_whole(dialogue, essay):
    path = essay("It is late. He never eat fish. Good night.")
    dialogue(["e", "/", "e", "We never eat meat.", "q", "y"], path)
    assert path.read_text() == "It is late. We never eat meat. Good night."


def test_empty_and_unknown_answers_change_nothing(dialogue, essay):
    status, said = dialogue(["", "maybe", "q"], essay("He never eat fish."))
    assert (status, "Use one of the keys" in said) == (0, True)


def test_when_the_input_ends_the_changes_wait_for_the_next_start(dialogue, essay):
    path = essay("He never eat fish.")
    status, said = dialogue(["1"], path)
    assert (status, "offered again" in said, path.read_text()) == (1, True, "He never eat fish.")
    dialogue(["y", "v", "q"], path)
    assert path.read_text() == "He never eats fish."


def test_a_new_text_in_french(dialogue, tmp_path):
    dialogue(["He never eat fish.", ".", "1", "q", "oui", ""], "--explain-in", "fr")
    assert (tmp_path / "mon-texte.txt").read_text() == "He never eats fish.\n"
